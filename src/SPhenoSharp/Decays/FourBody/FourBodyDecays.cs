using System.Numerics;
using SPhenoSharp.Decays.Hadrons;
using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>
/// The decays between a sfermion and a neutralino or the gluino that are closer together than the fermion's mass:
/// t̃ → χ̃⁰ b f f′, τ̃ → χ̃⁰ ν_τ with leptons or hadrons, their like for μ̃ and b̃, and the reverse decays of the inos.
/// </summary>
internal readonly struct FourBodyDecays<T>(ChannelList list, DecayContext<T> context, int parent, double weight)
    where T : unmanaged, INumberBase<T>
{
    private readonly double others = list.Width, mass = context.Spectrum.Mass(parent);

    private static ReadOnlySpan<int> HeavyFermions => [13, Pdg.Tau, Pdg.Bottom, Pdg.Top];

    /// <summary>Adds those of the sparticle, each times the weight.</summary>
    public void Add()
    {
        foreach (int code in HeavyFermions)
        {
            var heavy = Flavour.FromCode(code);
            foreach (Flavour f in new Block<T>(heavy))
            {
                for (int state = 0; state < 2; state++)
                {
                    Add(f, state, heavy);
                }
            }
        }
    }

    private void Add(Flavour f, int state, Flavour heavy)
    {
        int sfermion = Pdg.Sfermion(f, state);
        foreach (Ino ino in Ino.All)
        {
            if ((parent == sfermion || parent == ino.Code) && (ino.IsGluino ? f.IsQuark : ino.IsNeutralino))
            {
                // The fermions that the off-shell one turns into. A point's own CKM matrix brings the rarer ones.
                double gap = mass - context.Spectrum.Mass(parent == sfermion ? ino.Code : sfermion);
                Flavour usual = heavy == Flavour.Bottom ? Flavour.Charm : heavy.Partner;
                foreach (Flavour product in new Block<T>(usual))
                {
                    if (product == usual || (heavy.IsQuark && !context.EstimatesCkm))
                    {
                        double share = Admixture<T>.Share(context.Basis, f, state, heavy);
                        Add((f, state), ino, heavy, product, weight * Weight(heavy, product, gap, share));
                    }
                }
            }
        }
    }

    /// <summary>
    /// Zero unless the decay is open and could reach a branching ratio of 1e-4. Above the threshold of the W, what the
    /// three-body channel lacks of the full width fades out.
    /// </summary>
    private double Weight(Flavour heavy, Flavour product, double gap, double share)
    {
        MassBasis basis = context.Basis;
        double largest = gap - basis.FermionMass[product];
        if (largest <= 1e-9 * mass || gap > 1.1 * basis.FermionMass[heavy] || share == 0)
        {
            return 0;
        }

        // With a chargino at its threshold, the width is about 2e-4 of this.
        double bound = share * Square(context.Spectrum.StandardModel.FermiConstant * gap * gap * gap) / mass;
        return (1 - Threshold.Fade(bound / others, 0.02, 0.1)) * Threshold.Fade(largest / basis.WMass, 1.25, 1.5);
    }

    /// <summary>
    /// The vertices, and the factor that they lack. Without a CKM matrix of the point's own, the measured entry is
    /// common to all diagrams that change a quark's generation.
    /// </summary>
    private (Vertices<T> Vertices, double Ckm) Mixing(Flavour heavy, Flavour product)
    {
        if (product == heavy.Partner || !context.EstimatesCkm)
        {
            return (context.Vertices, 1);
        }

        double ckm = SquarkMixing.Ckm(heavy, product.Generation);
        RunningParameters p = context.Vertices.Parameters;
        if (p.Beyond is not { } terms)
        {
            return (context.Vertices, ckm);
        }

        terms = terms with { Ckm = default(FlavourMatrix).With(product.Generation, heavy.Generation, 1) };
        return (new Vertices<T>(p with { Beyond = terms }, context.Basis), ckm);
    }

    private void Add((Flavour Flavour, int State) sfermion, Ino ino, Flavour heavy, Flavour product, double factor)
    {
        if (factor == 0)
        {
            return;
        }

        (Vertices<T> vertices, double ckm) = Mixing(heavy, product);
        if (new Emission<T>(context, vertices, sfermion, ino, heavy, product) is not { IsNeeded: true } emission)
        {
            return;
        }

        bool crossed = emission.IsCrossed, scalars = !crossed && ino.IsNeutralino && product == heavy.Partner;
        double colour = !crossed ? ino.IsGluino ? 4.0 / 3 : 1 : 0.5 * (ino.IsGluino ? 0.5 : heavy.Colours);
        var w = new OffShellW(context, new BosonSpectrum<T>(emission, colour * ckm * ckm));
        Channel line = new(factor, crossed ? -Pdg.Sfermion(sfermion.Flavour, sfermion.State) : ino.Code, product.Code);
        var channels = new ChannelList();
        foreach (int code in OffShellW.Pairs)
        {
            var upper = Flavour.FromCode(code);
            double free = upper.IsQuark ? 1 - SmallGap.HadronShare(emission.Gap) : 1;
            foreach (Flavour lower in new Block<T>(upper.Partner))
            {
                (Flavour first, Flavour second) = heavy.IsUpper ? (upper, lower) : (lower, upper);
                double width = lower == upper.Partner ? w.ToPair(upper) : 0;
                if (scalars && free > 0)
                {
                    width += free * ScalarExchange<T>.Width(context, emission, first, second, w.FermiFactor);
                }

                channels.Add(line with { Width = factor * width, Third = first.Code, Fourth = -second.Code });
            }
        }

        w.AddHadrons(channels, line, heavy.IsUpper ? 1 : -1);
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
