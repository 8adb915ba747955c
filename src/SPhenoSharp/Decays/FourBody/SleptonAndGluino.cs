using SPhenoSharp.Decays.ThreeBody;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>
/// l̃ → g̃ l q q′ and g̃ → l̃ l q q′, through an off-shell neutralino or chargino and a squark. They are all that is
/// left if the gluino and a slepton lie below the other sparticles.
/// </summary>
/// <remarks>
/// For each chirality of the lepton, whose mass counts only in the phase space, the inos of off-shell mass q act as one
/// fermion on shell. Its vertex with a squark sums theirs, times (q̸ + M) / (M² - q²), so that one chirality gets q and
/// the other M. The width is an integral over q of a two-body and a three-body width.
/// </remarks>
internal sealed class SleptonAndGluino
{
    private readonly DecayContext context;
    private readonly Vertices v;
    private readonly Flavour flavour;
    private readonly int state;
    private readonly double slepton, gluino;
    private readonly Virtual[] inos = new Virtual[Ino.Electroweak.Length];

    private SleptonAndGluino(DecayContext context, Flavour flavour, int state)
    {
        (this.context, v, this.flavour, this.state) = (context, context.Vertices, flavour, state);
        (slepton, gluino) = (v.Basis.SfermionMass(flavour, state), Math.Abs(v.Basis.GluinoMass));
        foreach (Ino ino in Ino.Electroweak)
        {
            BreitWigner shape = context.Propagator(ino.Code);
            shape = shape with { Width = Math.Max(shape.Width, 1e-10 * shape.Mass) };
            inos[ino.Index] = slepton > gluino
                ? Virtual.OfTwoBody(shape, slepton - v.Basis.FermionMass[ino.Companion(flavour)], slepton - gluino)
                : Virtual.OfThreeBody(shape, gluino, gluino - slepton);
        }
    }

    /// <summary>Adds those of a sparticle, each times a weight.</summary>
    public static void Add(ChannelList list, DecayContext context, int parent, double weight)
    {
        double others = list.Width, gluino = Math.Abs(context.Basis.GluinoMass);
        foreach (Flavour f in Flavour.All)
        {
            for (int j = 0; j < f.Sfermions && !f.IsQuark; j++)
            {
                double slepton = context.Basis.SfermionMass(f, j);
                if (parent == (slepton > gluino ? Pdg.Sfermion(f, j) : Pdg.Gluino) && slepton != gluino
                    && Blend.Step(Rough(context.Basis, slepton, gluino) / others, 1e-3, 1e-2) is > 0 and double share)
                {
                    new SleptonAndGluino(context, f, j).AddTo(list, weight * share);
                }
            }
        }
    }

    /// <summary>The order of the width: that of g̃ → χ̃⁰ q q̄, times a loop factor for the neutralino.</summary>
    private static double Rough(MassBasis basis, double slepton, double gluino)
    {
        double squark = double.PositiveInfinity, parent = Math.Max(slepton, gluino), gap = Math.Abs(slepton - gluino);
        foreach (Flavour f in Flavour.All)
        {
            squark = f.IsQuark ? Math.Min(squark, basis.SfermionMass(f, basis.LighterSfermion(f))) : squark;
        }

        double neutralino = Math.Max(parent, Math.Abs(basis.NeutralinoMass[0]));
        return 1e-8 * parent * Square(gap * Square(gap / Math.Max(parent, squark)) / neutralino);
    }

    private void AddTo(ChannelList list, double weight)
    {
        foreach (Flavour quark in Flavour.All)
        {
            if (quark.IsQuark)
            {
                Add(flavour, quark, quark);
                if (quark.IsUpper == flavour.IsUpper)
                {
                    Add(flavour.Partner, quark, quark.Partner);
                }
            }
        }

        void Add(Flavour lepton, Flavour quark, Flavour anti)
        {
            int daughter = slepton > gluino ? Pdg.Gluino : -Pdg.Sfermion(flavour, state);
            double width = weight * Width(lepton, quark, anti);
            var channel = new Channel(width, daughter, lepton.Code, quark.Code, -anti.Code);
            list.Add(channel);
            if (slepton < gluino)
            {
                list.Add(channel.Conjugate);
            }
        }
    }

    private double Width(Flavour lepton, Flavour quark, Flavour anti)
    {
        double light = v.Basis.FermionMass[lepton], pair = v.Basis.FermionMass[quark] + v.Basis.FermionMass[anti];
        (double from, double to) =
            slepton > gluino ? (gluino + pair, slepton - light) : (slepton + light, gluino - pair);
        double sum = 0;
        foreach ((double x, double share) in to > from ? GaussRule.Eight : [])
        {
            double q = from + x * (to - from);
            double twoBody = slepton > gluino
                ? TwoBody.ScalarToFermions(new Chiral(1, 0), slepton, q, light)
                : TwoBody.FermionToFermionScalar(new Chiral(1, 0), q, light, slepton);
            sum += share * twoBody * (ThreeBody(q, quark, anti, left: true) + ThreeBody(q, quark, anti, left: false));
        }

        return 2 * (to - from) * sum / Math.PI;
    }

    /// <summary>The width between the gluino and the inos of mass q, as in <see cref="InoThreeBody"/>.</summary>
    private double ThreeBody(double q, Flavour quark, Flavour anti, bool left)
    {
        Amplitude<FourFermionDiagram> amplitude = context.FourFermions;
        bool fromGluino = slepton < gluino, charged = quark != anti;
        (double parent, double daughter) = fromGluino ? (v.Basis.GluinoMass, q) : (q, v.Basis.GluinoMass);
        if (!amplitude.Start(parent, daughter, v.Basis.FermionMass[quark], v.Basis.FermionMass[anti]))
        {
            return 0;
        }

        for (int n = 0; n < 4; n++)
        {
            // The parent emits the quark in channel 1, and the antiquark in channel 2.
            (int channel, int j) = (1 + n / 2, n % 2);
            bool ofQuark = (channel == 1) == fromGluino;
            Flavour squark = ofQuark ? quark : anti;
            Chiral atInos = default, atGluino = v.SquarkGluino(squark, j);
            foreach (Ino ino in charged ? Ino.Charginos : Ino.Neutralinos)
            {
                Virtual pole = inos[ino.Index];
                Chiral lepton = v.Sfermion(ino, flavour, state), vertex = v.Sfermion(ino, squark, j);
                double mass = Math.CopySign(pole.Mass, ino.Mass(v.Basis));
                atInos = atInos.Plus(
                    (ofQuark ? vertex : vertex.Swapped).Times(left ? new Chiral(q, mass) : new Chiral(mass, q)),
                    (left ? lepton.L : lepton.R) * pole.Propagator(q, 0).Real);
            }

            atGluino = ofQuark ? atGluino.Swapped : atGluino;
            if (atInos != default && amplitude.Admits(channel, Pdg.Sfermion(squark, j)))
            {
                amplitude.Add(fromGluino
                    ? FourFermionDiagram.Scalar(channel, atGluino, atInos)
                    : FourFermionDiagram.Scalar(channel, atInos, atGluino));
            }
        }

        return amplitude.Width(fromGluino ? -0.25 : -2, 0);
    }
}
