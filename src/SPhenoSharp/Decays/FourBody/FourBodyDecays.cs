using SPhenoSharp.Decays.Hadrons;
using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>
/// The decays between a sfermion and a neutralino or the gluino that are closer together than the fermion's mass:
/// t̃ → χ̃⁰ b f f′, τ̃ → χ̃⁰ ν_τ with leptons or hadrons, their like for μ̃ and b̃, and the reverse decays of the inos.
/// </summary>
internal static class FourBodyDecays
{
    private static ReadOnlySpan<int> HeavyFermions => [13, Pdg.Tau, Pdg.Bottom, Pdg.Top];

    /// <summary>Adds those of a sparticle, each times a weight.</summary>
    public static void Add(ChannelList list, DecayContext context, int parent, double weight)
    {
        double others = list.Width, mass = context.Spectrum.Mass(parent);
        foreach (int code in HeavyFermions)
        {
            var f = Flavour.FromCode(code);
            for (int state = 0; state < 2; state++)
            {
                foreach (Ino ino in Ino.All)
                {
                    int sfermion = Pdg.Sfermion(f, state);
                    if ((parent == sfermion || parent == ino.Code) && (ino.IsGluino ? f.IsQuark : ino.IsNeutralino))
                    {
                        double gap = mass - context.Spectrum.Mass(parent == sfermion ? ino.Code : sfermion);
                        Add(list, context, f, state, ino, weight * Weight(context, f, mass, gap, others));
                    }
                }
            }
        }
    }

    /// <summary>The fermion that an off-shell one turns into.</summary>
    private static Flavour Product(Flavour f) => f == Flavour.Bottom ? Flavour.Charm : f.Partner;

    /// <summary>
    /// Zero unless the decay is open and could reach a branching ratio of 1e-4. Above the threshold of the W, what the
    /// three-body channel lacks of the full width fades out.
    /// </summary>
    private static double Weight(DecayContext context, Flavour f, double mass, double gap, double others)
    {
        MassBasis basis = context.Basis;
        double largest = gap - basis.FermionMass[Product(f)];
        if (largest <= 1e-9 * mass || gap > 1.1 * basis.FermionMass[f])
        {
            return 0;
        }

        // With a chargino at its threshold, the width is about 2e-4 of this.
        double bound = Square(context.Spectrum.StandardModel.FermiConstant * gap * gap * gap) / mass;
        return (1 - Threshold.Fade(bound / others, 0.02, 0.1)) * Threshold.Fade(largest / basis.WMass, 1.25, 1.5);
    }

    private static void Add(ChannelList list, DecayContext context, Flavour f, int state, Ino ino, double weight)
    {
        if (weight == 0 || new Emission(context, f, state, ino, Product(f)) is not { IsNeeded: true } emission)
        {
            return;
        }

        bool crossed = emission.IsCrossed, sameGeneration = emission.Fermion == f.Partner;
        double colour = !crossed ? ino.IsGluino ? 4.0 / 3 : 1 : 0.5 * (ino.IsGluino ? 0.5 : f.Colours);
        double ckm = sameGeneration ? 1 : SquarkMixing.Ckm(f, emission.Fermion.Generation);
        var w = new OffShellW(context, new BosonSpectrum(emission, colour * ckm * ckm));
        Channel others = new(weight, crossed ? -Pdg.Sfermion(f, state) : ino.Code, emission.Fermion.Code);
        var channels = new ChannelList();
        foreach (int code in OffShellW.Pairs)
        {
            var upper = Flavour.FromCode(code);
            double width = w.ToPair(upper), free = upper.IsQuark ? 1 - SmallGap.HadronShare(emission.Gap) : 1;
            if (!crossed && ino.IsNeutralino && sameGeneration && free > 0)
            {
                width += free * ScalarExchange.Width(context, emission, upper, w.FermiFactor);
            }

            (Flavour first, Flavour second) = f.IsUpper ? (upper, upper.Partner) : (upper.Partner, upper);
            channels.Add(others with { Width = weight * width, Third = first.Code, Fourth = -second.Code });
        }

        w.AddHadrons(channels, others, f.IsUpper ? 1 : -1);
        foreach (Channel channel in channels.Items)
        {
            list.Add(channel);
            if (crossed)
            {
                list.Add(channel.Conjugate);
            }
        }
    }
}
