using System.Numerics;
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
internal sealed class SleptonAndGluino<T>
    where T : unmanaged, INumberBase<T>
{
    private readonly DecayContext<T> context;
    private readonly Vertices<T> v;
    private readonly Flavour flavour;
    private readonly int state;
    private readonly double slepton, gluino;
    private readonly Virtual[] inos = new Virtual[Ino.Electroweak.Length];

    /// <summary>The sum of the widths so far, beside which a change of generation may be negligible.</summary>
    private double found;

    private SleptonAndGluino(DecayContext<T> context, Flavour flavour, int state)
    {
        (this.context, v, this.flavour, this.state) = (context, context.Vertices, flavour, state);
        (slepton, gluino) = (v.Basis.SfermionMass(flavour, state), Math.Abs(v.Basis.GluinoMass));
    }

    /// <summary>Adds those of a sparticle, each times a weight.</summary>
    public static void Add(ChannelList list, DecayContext<T> context, int parent, double weight)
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
                    new SleptonAndGluino<T>(context, f, j).AddTo(list, weight * share);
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
        // Those channels come first that keep all generations.
        for (int changes = 0; changes < (Num<T>.IsComplex ? 2 : 1); changes++)
        {
            foreach (Flavour quark in Flavour.All)
            {
                if (quark.IsQuark)
                {
                    AddBlocks(flavour, quark, quark, changes > 0);
                    if (quark.IsUpper == flavour.IsUpper)
                    {
                        AddBlocks(flavour.Partner, quark, quark.Partner, changes > 0);
                    }
                }
            }
        }

        void AddBlocks(Flavour ownLepton, Flavour quark, Flavour ownAnti, bool changes)
        {
            foreach (Flavour lepton in new Block<T>(ownLepton))
            {
                foreach (Flavour anti in new Block<T>(ownAnti))
                {
                    if ((lepton != ownLepton || anti != ownAnti) == changes)
                    {
                        Add(lepton, quark, anti, changes ? 100 * found : 0);
                    }
                }
            }
        }

        void Add(Flavour lepton, Flavour quark, Flavour anti, double scale)
        {
            int daughter = slepton > gluino ? Pdg.Gluino : -Pdg.Sfermion(flavour, state);
            double width = Width(lepton, quark, anti, scale);
            found += width;
            var channel = new Channel(weight * width, daughter, lepton.Code, quark.Code, -anti.Code);
            list.Add(channel);
            if (slepton < gluino)
            {
                list.Add(channel.Conjugate);
            }
        }
    }

    /// <summary>The width, to the accuracy of the three-body integrals times a scale.</summary>
    private double Width(Flavour lepton, Flavour quark, Flavour anti, double scale)
    {
        foreach (Ino ino in Ino.Electroweak)
        {
            BreitWigner shape = context.Propagator(ino.Code);
            shape = shape with { Width = Math.Max(shape.Width, 1e-10 * shape.Mass) };
            inos[ino.Index] = slepton > gluino
                ? Virtual.OfTwoBody(shape, slepton - v.Basis.FermionMass[lepton], slepton - gluino)
                : Virtual.OfThreeBody(shape, gluino, gluino - slepton);
        }

        double light = v.Basis.FermionMass[lepton], pair = v.Basis.FermionMass[quark] + v.Basis.FermionMass[anti];
        (double from, double to) =
            slepton > gluino ? (gluino + pair, slepton - light) : (slepton + light, gluino - pair);
        double sum = 0;
        foreach ((double x, double share) in to > from ? GaussRule.Eight : [])
        {
            double q = from + x * (to - from);
            double twoBody = slepton > gluino
                ? TwoBody.ScalarToFermions(Chiral<T>.Of(1, 0), slepton, q, light)
                : TwoBody.FermionToFermionScalar(Chiral<T>.Of(1, 0), q, light, slepton);
            double other = scale * Math.PI / (2 * (to - from) * twoBody);
            sum += share * twoBody * (ThreeBody(q, lepton, quark, anti, left: true, other)
                + ThreeBody(q, lepton, quark, anti, left: false, other));
        }

        return 2 * (to - from) * sum / Math.PI;
    }

    /// <summary>The width between the gluino and the inos of mass q, as in <see cref="InoThreeBody{T}"/>.</summary>
    private double ThreeBody(double q, Flavour lepton, Flavour quark, Flavour anti, bool left, double otherWidth)
    {
        Amplitude<FourFermionDiagram<T>> amplitude = context.FourFermions;
        bool fromGluino = slepton < gluino, charged = quark.Kind != anti.Kind;
        (double parent, double daughter) = fromGluino ? (v.Basis.GluinoMass, q) : (q, v.Basis.GluinoMass);
        if (!amplitude.Start(parent, daughter, v.Basis.FermionMass[quark], v.Basis.FermionMass[anti]))
        {
            return 0;
        }

        // By ino: the lepton's vertex with the propagator, and the signed mass.
        Span<(T Factor, double Mass)> line = stackalloc (T, double)[inos.Length];
        ReadOnlySpan<Ino> exchanged = charged ? Ino.Charginos : Ino.Neutralinos;
        foreach (Ino ino in exchanged)
        {
            Virtual pole = inos[ino.Index];
            Chiral<T> vertex = v.Sfermion(ino, flavour, state, lepton).Conj;
            line[ino.Index] = (
                (left ? vertex.L : vertex.R) * pole.Propagator(q, 0).Real, Math.CopySign(pole.Mass, ino.Mass(v.Basis)));
        }

        for (int n = 0; n < 4; n++)
        {
            // The parent emits the quark in channel 1, and the antiquark in channel 2.
            (int channel, int j) = (1 + n / 2, n % 2);
            bool ofQuark = (channel == 1) == fromGluino;
            foreach (Flavour squark in new Block<T>(ofQuark ? quark : anti))
            {
                Chiral<T> atInos = default, atGluino = v.SquarkGluino(squark, j, ofQuark ? quark : anti);
                foreach (Ino ino in exchanged)
                {
                    (T factor, double mass) = line[ino.Index];
                    Chiral<T> vertex = v.Sfermion(ino, squark, j, ofQuark ? anti : quark);
                    Chiral<T> numerator = left ? Chiral<T>.Of(q, mass) : Chiral<T>.Of(mass, q);
                    atInos = atInos.Plus((ofQuark ? vertex : vertex.Adjoint).Times(numerator).Times(factor));
                }

                atGluino = ofQuark ? atGluino.Adjoint : atGluino;
                if (atInos.Norm * atGluino.Norm != 0 && amplitude.Admits(channel, Pdg.Sfermion(squark, j)))
                {
                    amplitude.Add(fromGluino
                        ? FourFermionDiagram<T>.Scalar(channel, atGluino, atInos)
                        : FourFermionDiagram<T>.Scalar(channel, atInos, atGluino));
                }
            }
        }

        return amplitude.Width(fromGluino ? -0.25 : -2, otherWidth);
    }
}
