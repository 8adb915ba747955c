using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>
/// The decays of a Higgs boson to a lighter one and a W, a Z or a second Higgs boson, which may be off shell. The
/// couplings are those of the weak scale, from G_F and the pole masses.
/// </summary>
internal sealed class HiggsToHiggs<T>
    where T : unmanaged, INumberBase<T>
{
    private const int Charged = MassBasis.ChargedHiggs;

    private readonly DecayContext<T> context;
    private readonly ChannelList found = new();
    private readonly Vertices<T> v;
    private readonly double mass, vev, negligible;
    private bool hasPairs;

    private HiggsToHiggs(DecayContext<T> context, double mass, double otherWidth)
    {
        (this.context, this.mass, v) = (context, mass, context.Vertices);
        vev = 1 / Math.Sqrt(Sqrt2 * context.Spectrum.StandardModel.FermiConstant);
        negligible = 0.01 * context.Options.IntegrationAccuracy * otherWidth;
    }

    public static void AddNeutral(ChannelList list, DecayContext<T> context, int k)
    {
        Vertices<T> v = context.Vertices;
        var decays = new HiggsToHiggs<T>(context, v.Basis.HiggsMass(k), list.Width);
        foreach (int l in NeutralHiggs.All)
        {
            if (l != k)
            {
                decays.AddVector(v.ZHiggs(Math.Min(k, l), Math.Max(k, l)) / v.GZ, NeutralHiggs.Code(l), Pdg.Z);
            }
        }

        int from = decays.found.Count;
        decays.AddVector(v.WHiggs(Charged, k).Size / v.G, -Pdg.ChargedHiggs, Pdg.W);
        decays.found.AddConjugates(from);
        decays.AddPairs(k);
        decays.AddTo(list);
    }

    public static void AddCharged(ChannelList list, DecayContext<T> context)
    {
        Vertices<T> v = context.Vertices;
        var decays = new HiggsToHiggs<T>(context, v.Basis.ChargedHiggsMass(), list.Width);
        foreach (int k in NeutralHiggs.All)
        {
            decays.AddVector(v.WHiggs(Charged, k).Size / v.G, NeutralHiggs.Code(k), Pdg.W);
        }

        decays.AddTo(list);
    }

    private void AddTo(ChannelList list)
    {
        // A Z* and an A* beside an A make the same pairs.
        if (hasPairs)
        {
            list.AddMerged(found);
            return;
        }

        foreach (Channel channel in found.Items)
        {
            list.Add(channel);
        }
    }

    /// <summary>For a vertex over its gauge coupling.</summary>
    private void AddVector(double vertex, int higgs, int boson)
    {
        double pole = v.Basis.SignedMass(boson), daughter = v.Basis.SignedMass(higgs), gap = mass - daughter;
        var atMass = new OffShellVector(2 * vertex / vev, mass, daughter);
        double width = atMass.At(pole);

        // Far below the threshold, all pairs together have less than G_F² Δ⁵ / 50.
        if (vertex != 0 && OffShell.IsNear(pole, 0, gap)
            && (gap > 0.5 * pole || 0.01 * gap * Math.Pow(gap / vev, 4) > negligible))
        {
            ChannelList pairs = context.DirectChannels(boson);
            width = OffShell.Width(atMass, width, new BreitWigner(pole, pairs.Width), 0, gap);
            if (gap <= pole && context.Options.FoldOffShellBosons)
            {
                found.AddFolded(width, higgs, pairs, v.Basis, gap);
                return;
            }
        }

        found.Add(width, higgs, boson);
    }

    private void AddPairs(int k)
    {
        var couplings = new SelfCouplings<T>(v, vev);
        foreach (int l in NeutralHiggs.All)
        {
            AddPair(couplings.Neutral(k, l, l), l);
            foreach (int m in NeutralHiggs.All)
            {
                if (l < m && l != k && m != k)
                {
                    double first = v.Basis.HiggsMass(l), second = v.Basis.HiggsMass(m);
                    double width = TwoBody.ScalarToScalars(couplings.Neutral(k, l, m), mass, first, second);
                    found.Add(width, NeutralHiggs.Code(l), NeutralHiggs.Code(m));
                }
            }
        }

        double charged = v.Basis.ChargedHiggsMass();
        found.Add(
            TwoBody.ScalarToScalars(couplings.Charged(k), mass, charged, charged), Pdg.ChargedHiggs, -Pdg.ChargedHiggs);
    }

    /// <summary>An off-shell Higgs boson goes to its pairs of light fermions, mostly b b̄.</summary>
    private void AddPair(double coupling, int l)
    {
        int code = NeutralHiggs.Code(l);
        double pole = v.Basis.HiggsMass(l), gap = mass - pole, lowest = 2 * context.Fermions.PoleMass(Flavour.Bottom);
        double width = 0.5 * TwoBody.ScalarToScalars(coupling, mass, pole, pole);
        if (coupling != 0 && OffShell.IsNear(pole, lowest, gap))
        {
            ChannelList all = context.DirectChannels(code), pairs = new();
            foreach (Channel c in all.Items)
            {
                pairs.Add(c.Bodies == 2 && Pdg.IsFermion(c.First) && c.First != Pdg.Top ? c : default);
            }

            var atMass = new OffShellHiggs(coupling * Math.Sqrt(0.5 * pairs.Width / all.Width) / pole, mass, pole);
            width = OffShell.Width(atMass, width, new BreitWigner(pole, 2 * all.Width), lowest, gap);
            if (gap <= pole && context.Options.FoldOffShellBosons)
            {
                found.AddFolded(width, code, pairs, v.Basis, gap);
                hasPairs = true;
                return;
            }
        }

        found.Add(width, code, code);
    }

    /// <summary>The vector's m Γ grows as its squared mass, so the coupling may be taken to grow as its mass.</summary>
    private readonly struct OffShellVector(double couplingOverMass, double m, double scalar) : IIntegrand
    {
        public double At(double x) => TwoBody.ScalarToScalarVector(couplingOverMass * x, m, scalar, x);
    }

    private readonly struct OffShellHiggs(double couplingOverMass, double m, double other) : IIntegrand
    {
        public double At(double x) => TwoBody.ScalarToScalars(couplingOverMass * x, m, other, x);
    }
}
