namespace SPhenoSharp.Model;

/// <summary>What the flavour observables need of one meson.</summary>
/// <param name="Mass">In GeV.</param>
/// <param name="Lifetime">In seconds.</param>
/// <param name="DecayConstant">In GeV, normalised such that the pion's is 0.130.</param>
public readonly record struct Meson(double Mass, double Lifetime, double DecayConstant);

/// <summary>
/// The hadronic inputs of the flavour observables (Blocks FMASS, FLIFE and FCONST). The masses and lifetimes are the
/// PDG's of 2024, and the decay constants FLAG's averages for four flavours (arXiv:2111.09849).
/// </summary>
public sealed record HadronicInputs
{
    /// <summary>ħ in GeV s.</summary>
    internal const double HBar = 6.582119569e-25;

    /// <summary>The W mass in GeV that the Standard Model's amplitudes are written with (PDG 2024).</summary>
    internal const double WMass = 80.369;

    /// <summary>ΔΓ / 2Γ of B_s (HFLAV, arXiv:2206.07501). That of B⁰ is negligible.</summary>
    internal const double BsWidthSplitting = 0.064;

    /// <summary>
    /// BR(B → X_c e ν) = 0.1067 over the phase-space ratio C = 0.568 (Czakon et al., arXiv:1503.01791). It is the rate
    /// to a massless quark with the coupling V_cb, and normalises the inclusive decays.
    /// </summary>
    internal const double SemileptonicRate = 0.1067 / 0.568;

    /// <summary>|V_ts V_tb / V_cb|² for which the next two hold (Czakon et al., arXiv:1503.01791).</summary>
    internal const double InclusiveCkm = 0.9626;

    /// <summary>The Standard Model's BR(B → X_s γ) above 1.6 GeV (Misiak et al., arXiv:2002.01548).</summary>
    internal const double BToSGamma = 3.40e-4;

    /// <summary>Its BR(B → X_s μ⁺μ⁻) for q² from 1 to 6 GeV² (Huber et al., arXiv:2007.04191).</summary>
    internal const double BToSMuMu = 1.73e-6;

    /// <summary>m(K_L) - m(K_S) in GeV (PDG 2024).</summary>
    internal const double KaonSplitting = 3.484e-15;

    /// <summary>The long-distance factor of ε_K (Buras, Guadagnoli and Isidori, arXiv:1002.3612).</summary>
    internal const double KappaEpsilon = 0.94;

    /// <summary>κ₊ (1 + Δ_EM) and κ_L of K → π ν ν for λ = 0.225 (Mescia and Smith, arXiv:0705.2025).</summary>
    internal const double KappaPlus = 5.173e-11 * 0.997, KappaLong = 2.231e-10;

    /// <summary>P_c + δP_c,u of K⁺ → π⁺ ν ν for λ = 0.2252 (Buras et al., arXiv:1503.02693).</summary>
    internal const double CharmLoop = 0.404;

    /// <summary>The B⁰ (511).</summary>
    public Meson B0 { get; init; } = new(5.27972, 1.517e-12, 0.1900);

    /// <summary>The B⁺ (521).</summary>
    public Meson BPlus { get; init; } = new(5.27941, 1.638e-12, 0.1900);

    /// <summary>The B_s (531), with the mean of its two widths.</summary>
    public Meson Bs { get; init; } = new(5.36693, 1.520e-12, 0.2303);

    /// <summary>The K⁰ (311), with the lifetime of the K_L (130).</summary>
    public Meson K0 { get; init; } = new(0.497611, 5.116e-8, 0.1557);

    /// <summary>The K⁺ (321), of which only the lifetime enters.</summary>
    public Meson KPlus { get; init; } = new(0.493677, 1.2380e-8, 0.1557);

    internal static HadronicInputs Default { get; } = new();

    /// <summary>HPQCD, arXiv:1907.01025, whose Q₄ and Q₅ keep the terms 1/6 and 3/2 beside the chiral factor.</summary>
    internal static MixingElements B0Mixing { get; } =
        new(4.18, 4.184, 1.222, [0.806, 0.769, 0.747, 1.077, 0.973], HasAxialTerms: true);

    /// <inheritdoc cref="B0Mixing"/>
    internal static MixingElements BsMixing { get; } =
        new(4.18, 4.258, 1.232, [0.813, 0.817, 0.816, 1.033, 0.941], HasAxialTerms: true);

    /// <summary>B_K of FLAG, arXiv:2111.09849; the others of RBC and UKQCD, arXiv:1609.03334, run to 2 GeV.</summary>
    internal static MixingElements K0Mixing { get; } =
        new(2, 0.0982, 0.7625, [0.557, 0.468, 0.713, 0.883, 0.679], HasAxialTerms: false);
}

/// <summary>The matrix elements of a neutral meson's mixing, in the MS-bar scheme.</summary>
/// <param name="Scale">Their scale in GeV.</param>
/// <param name="QuarkMasses">The sum of the two quarks' masses there (PDG 2024).</param>
/// <param name="InvariantBag">The scale-invariant bag factor of Q₁.</param>
/// <param name="Bags">The bag factors of Q₁ to Q₅.</param>
/// <param name="HasAxialTerms">Whether those of Q₄ and Q₅ multiply the whole vacuum insertion.</param>
internal sealed record MixingElements(
    double Scale, double QuarkMasses, double InvariantBag, double[] Bags, bool HasAxialTerms);

// The mesons.
public sealed partial record StandardModelInputs
{
    /// <summary>The hadronic inputs. They enter the low-energy observables alone.</summary>
    public HadronicInputs Hadrons { get; init; } = HadronicInputs.Default;
}
