using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Corrections;

/// <summary>What matching the MSSM to the measurements gives.</summary>
/// <param name="Couplings">The DR-bar couplings.</param>
/// <param name="Vev">The DR-bar vev.</param>
/// <param name="Scale">The scale of both.</param>
/// <param name="WMass">The W pole mass.</param>
internal readonly record struct Matched(Couplings Couplings, double Vev, double Scale, double WMass)
{
    /// <summary>The DR-bar CKM matrix at that scale; null for a real, diagonal point.</summary>
    public FlavourMatrix? Ckm { get; init; }

    /// <summary>The weighted mean with another result at the same scale. tan β stays.</summary>
    public Matched Towards(Matched other, double weight)
    {
        Couplings x = Couplings, y = other.Couplings;
        return new Matched(
            x with
            {
                G1 = Mix(x.G1, y.G1),
                G2 = Mix(x.G2, y.G2),
                G3 = Mix(x.G3, y.G3),
                Yu = Triple.Of(i => Mix(x.Yu[i], y.Yu[i])),
                Yd = Triple.Of(i => Mix(x.Yd[i], y.Yd[i])),
                Ye = Triple.Of(i => Mix(x.Ye[i], y.Ye[i])),
            },
            Mix(Vev, other.Vev),
            Scale,
            Mix(WMass, other.WMass))
        {
            Ckm = Ckm is { } own && other.Ckm is { } second ? own + weight * (second - own) : null,
        };

        double Mix(double first, double second) => Blend.Between(first, second, weight);
    }
}
