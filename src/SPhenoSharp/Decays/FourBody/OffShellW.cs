using SPhenoSharp.Decays.Hadrons;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>A decay that emits an off-shell W.</summary>
internal interface IWSource
{
    /// <summary>The largest mass of the W.</summary>
    double Gap { get; }

    /// <summary>
    /// The mass squared times the width into a vector of that mass, for the polarisation sum -g + k k / k² (spin 1) or
    /// k k / k² (spin 0).
    /// </summary>
    double At(int spin, double mass);
}

/// <summary>
/// Turns the W of a source into leptons, quarks and hadrons, with the strength G_F:
/// Γ = (g² / 48π²) ∫ ds [R₁ s Γ₁ / |s - m_W² + i m_W Γ_W|² + R₀ s Γ₀ / m_W⁴].
/// </summary>
internal sealed class OffShellW
{
    private readonly IWSource source;
    private readonly MassBasis basis;
    private readonly double strength, quarks;

    public OffShellW(DecayContext context, IWSource source)
    {
        (this.source, basis) = (source, context.Basis);
        double g2 = 4 * Sqrt2 * context.Spectrum.StandardModel.FermiConstant * Square(basis.WMass);
        FermiFactor = g2 / Square(context.Spectrum.Parameters.Couplings.G2);
        strength = FermiFactor * g2 / (48 * PiSquared);
        quarks = 3 * (1 + context.Spectrum.Qcd.AlphaS(Math.Max(2, 0.7 * source.Gap)) / Math.PI);
        Width = g2 * basis.WMass * (3 + 2 * quarks) / (48 * Math.PI);
    }

    /// <summary>The upper members of the pairs: u, ν_e, c, ν_μ and ν_τ.</summary>
    public static ReadOnlySpan<int> Pairs => [2, 12, 4, 14, 16];

    /// <summary>g² from G_F over g² at the scale of the spectrum.</summary>
    public double FermiFactor { get; }

    /// <summary>The sum of the partial widths of the W with these couplings, so that they add up at its pole.</summary>
    public double Width { get; }

    /// <summary>G_F² Δ⁵ / 15π³, the width of a heavy doublet's member to the other and a pair of leptons.</summary>
    public static double LeptonicWidth(DecayContext context, double gap) =>
        Square(context.Spectrum.StandardModel.FermiConstant * gap * gap) * gap / (15 * Math.PI * PiSquared);

    /// <summary>The width into a doublet, less its share of the decay to a W on shell.</summary>
    public double ToPair(Flavour upper)
    {
        double a = basis.FermionMass[upper], b = basis.FermionMass[upper.Partner], w = basis.WMass;
        double spin1 = Fold(new HadronicMode(1, a + b, 1, mass => PairShape(1, mass, a, b)));
        double spin0 = Fold(new HadronicMode(0, a + b, 1, mass => PairShape(0, mass, a, b)));
        double onShell = strength * Math.PI / (w * Width) * PairShape(1, w, a, b) * source.At(1, w);
        return (upper.IsQuark ? quarks * (1 - SmallGap.HadronShare(source.Gap)) : 1) * (spin1 + spin0 - onShell);
    }

    /// <summary>Adds the hadronic channels, which count by <see cref="SmallGap.HadronShare(double)"/>.</summary>
    /// <param name="list">The channels.</param>
    /// <param name="others">The one or two other products, with a factor for the width.</param>
    /// <param name="charge">The charge of the W.</param>
    public void AddHadrons(ChannelList list, Channel others, int charge)
    {
        double factor = others.Width * SmallGap.HadronShare(source.Gap) * ChargedCurrent.ShortDistance;
        if (factor == 0 || source.Gap <= MesonMass.Pion)
        {
            return;
        }

        foreach ((HadronicMode mode, Channel state) in ChargedHadrons.States)
        {
            // A quark comes first for either charge, as it does among free quarks.
            Channel h = charge > 0 ? state : mode.Code != 0 ? state.Conjugate : new(1, -state.Second, -state.First);
            double width = factor * state.Width * Fold(mode);
            list.Merge(others.Second == 0
                ? new Channel(width, others.First, h.First, h.Second, h.Third)
                : new Channel(width, others.First, others.Second, h.First, h.Second, h.Third));
        }
    }

    /// <summary>R of a left-handed pair with these masses.</summary>
    private static double PairShape(int spin, double mass, double a, double b)
    {
        double s = mass * mass, sum = (a * a + b * b) / s, difference = Square((a - b) * (a + b) / s);
        return TwoBody.RootKallen(mass, a, b) / s
            * (spin == 1 ? 1 - 0.5 * (sum + difference) : 1.5 * (sum - difference));
    }

    private double Fold(HadronicMode mode) => strength * mode.Fold(new Propagated(this, mode.Spin), source.Gap);

    private readonly struct Propagated(OffShellW w, int spin) : IIntegrand
    {
        public double At(double x)
        {
            double pole = w.basis.WMass;
            return w.source.At(spin, x)
                / (spin == 0 ? Square(pole * pole) : Square((pole - x) * (pole + x)) + Square(pole * w.Width));
        }
    }
}
