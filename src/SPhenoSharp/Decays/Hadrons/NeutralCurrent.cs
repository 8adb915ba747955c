using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Hadrons;

/// <summary>
/// The hadrons of the neutral currents of u, d and s, for currents of the norm of ū γ_μ P_L d. Those of isospin one are
/// the <see cref="ChargedCurrent"/>'s without |V_ud|².
/// </summary>
internal static class NeutralCurrent
{
    /// <summary>
    /// The mixing of η and η′ among the flavours, and f_q and f_s (Feldmann, Kroll and Stech, hep-ph/9802409).
    /// </summary>
    public const double EtaAngle = 39.3 * Math.PI / 180, LightConstant = 1.07 * 0.1302, StrangeConstant = 1.34 * 0.1302;

    public static HadronicMode Pion { get; } = Rotated(ChargedCurrent.Pion) with { Threshold = MesonMass.NeutralPion };

    public static HadronicMode Rho { get; } = Rotated(ChargedCurrent.Rho);

    public static HadronicMode A1 { get; } = Rotated(ChargedCurrent.A1);

    /// <summary>For a decay constant of 1 GeV, since two currents make it.</summary>
    public static HadronicMode Eta { get; } = Narrow(0, MesonMass.Eta, 1);

    /// <summary>For a decay constant of 1 GeV.</summary>
    public static HadronicMode EtaPrime { get; } = Narrow(0, MesonMass.EtaPrime, 1);

    /// <summary>The decay constant follows from a width of 0.63 keV into electrons.</summary>
    public static HadronicMode Omega { get; } = Narrow(1, MesonMass.Omega, 0.199);

    /// <summary>The decay constant follows from a width of 1.27 keV into electrons.</summary>
    public static HadronicMode Phi { get; } = Narrow(1, MesonMass.Phi, 0.229);

    /// <summary>The continuum of the isovector vector current, which is 6.2 % of the tau's decays.</summary>
    public static HadronicMode EarlyContinuum { get; } = HalfContinuum(0.062);

    /// <summary>That of the axial current, which is the other 1.1 %. It also stands for the isoscalar ones.</summary>
    public static HadronicMode LateContinuum { get; } = HalfContinuum(0.0112);

    private static HadronicMode Rotated(HadronicMode mode) =>
        mode with { Strength = mode.Strength / (1 - ChargedCurrent.StrangeShare) };

    private static HadronicMode HalfContinuum(double ratio) => Rotated(ChargedCurrent.Continuum(
        1, MesonMass.Omega + MesonMass.Pion, 0.5 * (1 - ChargedCurrent.StrangeShare), ratio));

    private static HadronicMode Narrow(int spin, double mass, double decayConstant) =>
        new(spin, mass, 6 * PiSquared * Square(decayConstant));
}
