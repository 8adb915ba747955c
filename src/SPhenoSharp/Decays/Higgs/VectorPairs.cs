using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>
/// A neutral Higgs boson into WW and ZZ, with both bosons off shell up to well above their threshold (HDECAY,
/// hep-ph/9704448).
/// </summary>
internal static class VectorPairs
{
    /// <summary>The least mass in GeV that the lines with one real boson leave for the pair beside it.</summary>
    private const double LeastGap = 0.01;

    /// <summary>For a coupling over the Standard Model's.</summary>
    public static void Add(ChannelList list, DecayContext context, int k, double coupling)
    {
        if (coupling == 0)
        {
            return;
        }

        // W W and Z Z share some states of four fermions.
        ChannelList target = context.Basis.HiggsMass(k) < context.Basis.ZMass + LeastGap ? new() : list;
        Add(target, context, k, coupling, Pdg.Z);
        Add(target, context, k, coupling, Pdg.W);
        if (target != list)
        {
            list.AddMerged(target);
        }
    }

    private static void Add(ChannelList list, DecayContext context, int k, double coupling, int boson)
    {
        double mass = context.Basis.HiggsMass(k), pole = context.Basis.SignedMass(boson);
        ChannelList pairs = context.DirectChannels(boson);
        var shape = new BreitWigner(pole, pairs.Width);
        double offShell = Threshold.Fade(mass, 3 * pole, 3.5 * pole);
        double width = (1 - offShell) * new Pair(mass, pole).At(pole);
        if (offShell > 0)
        {
            // The first boson is the heavier one. The limit of the second has a kink at half the mass.
            var first = new HeavierBoson(mass, shape);
            width += 2 * offShell * (shape.Fold(first, 0, 0.5 * mass) + shape.Fold(first, 0.5 * mass, mass));
        }

        width *= (boson == Pdg.W ? 2 : 1) * Square(coupling)
            * context.Spectrum.StandardModel.FermiConstant * mass * mass * mass / (16 * Sqrt2 * Math.PI);
        if (mass >= 2 * pole || !context.Options.FoldOffShellBosons)
        {
            list.Add(width, boson, Channel.Antiparticle(boson));
        }
        else if (mass < pole + LeastGap)
        {
            AddFourFermions(list, width, pairs, context.Basis, mass);
        }
        else if (boson == Pdg.Z)
        {
            list.AddFolded(width, Pdg.Z, pairs, context.Basis, mass - pole);
        }
        else
        {
            int from = list.Count;
            list.AddFolded(0.5 * width, -Pdg.W, pairs, context.Basis, mass - pole);
            list.AddConjugates(from);
        }
    }

    /// <summary>Shares out the width of a Higgs boson that is too light for even one real W or Z.</summary>
    private static void AddFourFermions(ChannelList list, double width, ChannelList pairs, MassBasis basis, double mass)
    {
        var open = new ChannelList();
        foreach (Channel a in pairs.Items)
        {
            foreach (Channel b in pairs.Items)
            {
                bool fits = Mass(a) + Mass(b) < mass;
                open.Add(new Channel(fits ? a.Width * b.Width : 0, a.First, a.Second, -b.Second, -b.First));
            }
        }

        foreach (Channel channel in open.Items)
        {
            list.Add(channel with { Width = width * channel.Width / open.Width });
        }

        double Mass(Channel pair) => basis.SignedMass(pair.First) + basis.SignedMass(pair.Second);
    }

    /// <summary>λ^½ (λ + 12 x₁ x₂), with the squared masses x of the bosons over the Higgs boson's.</summary>
    private readonly struct Pair(double higgs, double first) : IIntegrand
    {
        private readonly double inverse = 1 / (higgs * higgs);

        public double At(double x)
        {
            double root = TwoBody.RootKallen(higgs, first, x) * inverse;
            return root * (root * root + 12 * Square(first * x * inverse));
        }
    }

    private readonly struct HeavierBoson(double higgs, BreitWigner shape) : IIntegrand
    {
        public double At(double x) => shape.Fold(new Pair(higgs, x), 0, Math.Min(x, higgs - x));
    }
}
