using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Hadrons;

/// <summary>
/// The hadrons that a W⁺ of up to a few GeV turns into, CKM factors included. The size of each mode is set by the
/// tau's branching ratio into it (Particle Data Group), through
/// B / B_e = S_EW ∫ 2 (1 - x)² (1 + 2 J x) R dx for spin J and x = s / m_τ².
/// The shapes of two and three pions are those of Kühn and Santamaria, Z. Phys. C48 (1990) 445.
/// </summary>
internal static class ChargedCurrent
{
    /// <summary>S_EW, the short-distance factor of the tau's hadronic widths, which R does not hold.</summary>
    public const double ShortDistance = 1.02;

    /// <summary>|V_us|², and one less |V_ud|².</summary>
    public const double StrangeShare = 0.0505;

    /// <summary>R of a pair of light quarks: three colours, and 1 + α_s / π at about 2 GeV.</summary>
    public const double FreeQuarks = 3 * 1.1;

    private const double TauMass = 1.77693, ElectronRatio = 0.1782;

    /// <summary>The tails of the resonances give way to the continuum between these masses.</summary>
    private const double TailStart = 1.5, TailEnd = 1.9;

    public static HadronicMode Pion { get; } = Scaled(new(0, MesonMass.Pion, 1) { Code = Pdg.Pion }, 0.1082);

    public static HadronicMode Kaon { get; } = Scaled(new(0, MesonMass.Kaon, 1) { Code = Pdg.Kaon }, 0.00696);

    /// <summary>π⁺ π⁰.</summary>
    public static HadronicMode Rho { get; } = Resonance(Pdg.Rho, 2 * MesonMass.Pion, TwoPions, 0.2549);

    /// <summary>K⁰ π⁺ and K⁺ π⁰, as two to one.</summary>
    public static HadronicMode KStar { get; } =
        Resonance(Pdg.KStar, MesonMass.NeutralKaon + MesonMass.Pion, KaonAndPion, 0.0127);

    /// <summary>π⁺ π⁺ π⁻ and π⁺ π⁰ π⁰, in equal parts.</summary>
    public static HadronicMode A1 { get; } = Resonance(Pdg.A1, 3 * MesonMass.Pion, ThreePions, 0.1825);

    /// <summary>All else without strangeness, mostly four pions. It starts at ω π and passes into u d̄.</summary>
    public static HadronicMode MultiPion { get; } =
        Continuum(1, MesonMass.Omega + MesonMass.Pion, 1 - StrangeShare, 0.0732);

    /// <summary>All else with strangeness. It starts at K π π and passes into u s̄.</summary>
    public static HadronicMode MultiStrange { get; } =
        Continuum(3, MesonMass.Kaon + 2 * MesonMass.Pion, StrangeShare, 0.0094);

    public static IReadOnlyList<HadronicMode> Modes { get; } = [Pion, Kaon, Rho, KStar, A1, MultiPion, MultiStrange];

    /// <summary>The tau's branching ratio into a mode.</summary>
    internal static double TauRatio(HadronicMode mode) =>
        ElectronRatio * ShortDistance * mode.Fold(new TauWeight(mode.Spin), TauMass);

    private static HadronicMode Scaled(HadronicMode mode, double ratio) =>
        mode with { Strength = ratio / TauRatio(mode) };

    private static HadronicMode Resonance(int code, double threshold, Func<double, double> shape, double ratio) =>
        Scaled(
            new(1, threshold, 1, m => shape(m) * Threshold.Fade(m, TailStart, TailEnd)) { Code = code, End = TailEnd },
            ratio);

    /// <summary>A smooth step up to a share of free quarks, as long as the tau's branching ratio demands.</summary>
    internal static HadronicMode Continuum(int antiquark, double threshold, double share, double ratio)
    {
        HadronicMode Rising(double end) =>
            new(1, threshold, share * FreeQuarks, m => Blend.Step(m, threshold, end)) { Quarks = (2, -antiquark) };

        double low = threshold, high = 3;
        while (high - low > 1e-4)
        {
            double middle = 0.5 * (low + high);
            (low, high) = TauRatio(Rising(middle)) > ratio ? (middle, high) : (low, middle);
        }

        return Rising(high);
    }

    /// <summary>β³ |F_π|² / 4, with the ρ and the ρ(1450) in the form factor.</summary>
    private static double TwoPions(double m)
    {
        const double Pi = MesonMass.Pion, Excited = -0.145;
        Complex form = (PWave(m, 0.773, 0.145, Pi, Pi) + Excited * PWave(m, 1.37, 0.51, Pi, Pi)) / (1 + Excited);
        return 0.25 * VelocityCubed(m, Pi, Pi) * Square(form.Magnitude);
    }

    private static double KaonAndPion(double m) => VelocityCubed(m, MesonMass.NeutralKaon, MesonMass.Pion)
        * Square(PWave(m, 0.8955, 0.0473, MesonMass.NeutralKaon, MesonMass.Pion).Magnitude);

    private static double ThreePions(double m)
    {
        const double Pole = 1.251, Width = 0.599;
        double running = ThreePionSpace(m * m) / ThreePionSpace(Pole * Pole);
        return running / (m * m * (Square(Pole * Pole - m * m) + Square(Pole * Width * running)));
    }

    /// <summary>The phase space of a₁ → ρ π → 3π, below and above the threshold of ρ π.</summary>
    private static double ThreePionSpace(double s)
    {
        double d = s - 9 * MesonMass.Pion * MesonMass.Pion;
        return s < Square(0.773 + MesonMass.Pion)
            ? 4.1 * d * d * d * (1 - 3.3 * d + 5.8 * d * d)
            : 1.623 * s + 10.38 - 9.32 / s + 0.65 / (s * s);
    }

    /// <summary>A resonance that decays to two mesons in a P wave; one at zero mass.</summary>
    private static Complex PWave(double m, double pole, double width, double a, double b) => pole * pole
        / new Complex(pole * pole - m * m, -width * m * m / pole * VelocityCubed(m, a, b) / VelocityCubed(pole, a, b));

    private static double VelocityCubed(double m, double a, double b)
    {
        double velocity = TwoBody.RootKallen(m, a, b) / (m * m);
        return velocity * velocity * velocity;
    }

    private readonly struct TauWeight(int spin) : IIntegrand
    {
        public double At(double x)
        {
            double share = Square(x / TauMass);
            return 2 * Square((1 - share) / TauMass) * (1 + 2 * spin * share);
        }
    }
}
