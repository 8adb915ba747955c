using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The Higgs pole mass of the Standard Model from MS-bar parameters, M² = λ v² + Δ₁(M²) + Δ₂(M²), in Feynman gauge.
/// Each Δ is a self-energy less its tadpole, in GeV².
/// </summary>
internal static class SmHiggsMass
{
    private const int MaxIterations = 30;
    private const double Precision = 1e-11;

    /// <summary>M² in GeV², which is negative for a tachyon. Most accurate at a scale near the top mass.</summary>
    public static double PoleMassSquared(in SmParameters p)
    {
        double fixedPart = p.Lambda * Square(p.Vev) + TwoLoopAtZeroMomentum(p), mass2 = fixedPart;
        for (int i = 0; i < MaxIterations; i++)
        {
            double previous = mass2;
            mass2 = fixedPart + OneLoop(p, mass2) + TwoLoopMomentumPart(p, mass2);
            if (Math.Abs(mass2 - previous) < Precision * Square(p.Vev))
            {
                break;
            }
        }

        return mass2;
    }

    /// <summary>
    /// Δ₁(p²), complete. The one-point functions of the self-energy cancel against the tadpole. The terms of W and Z
    /// include their Goldstone bosons and ghosts. A negative λ v² counts as zero inside the Higgs loop.
    /// </summary>
    public static double OneLoop(in SmParameters p, double p2)
    {
        double v2 = Square(p.Vev), scale = p.Scale, quartic = Square(p.Lambda) * v2, g2 = Square(p.G2);
        return LoopFactor * (
            3 * (Fermion(p.Yt) + Fermion(p.Yb)) + Fermion(p.Ytau)
            + Vector(g2) + 0.5 * Vector(g2 + Square(Couplings.HyperchargeNormalisation * p.G1))
            - 4.5 * quartic * B0(p.Lambda * v2));

        double Fermion(double y) => y * y * (2 * y * y * v2 - p2) * B0(0.5 * y * y * v2);

        double Vector(double coupling2)
        {
            double mass2 = 0.25 * coupling2 * v2;
            return 2 * coupling2 * mass2 - (coupling2 * (3 * mass2 - p2) + quartic) * B0(mass2);
        }

        double B0(double mass2)
        {
            LoopMass mass = LoopMass.FromSquare(mass2, scale);
            return PassarinoVeltman.B0(p2, mass, mass);
        }
    }

    /// <summary>
    /// Δ₂(0) of order α_t α_s and α_t², from the effective potential (Degrassi et al., arXiv:1205.6497). The α_t² term
    /// belongs with a Δ₁ taken at the pole mass.
    /// </summary>
    public static double TwoLoopAtZeroMomentum(in SmParameters p)
    {
        (double top, double log) = Top(p);
        return Square(LoopFactor * p.Yt) * top * (
            32 * Square(p.G3) * log * (3 * log + 1) - 2 * Square(p.Yt) * (9 * log * log - 21 * log + 6 + PiSquared));
    }

    /// <summary>
    /// Δ₂(p²) - Δ₂(0) of order α_t α_s (Martin and Robertson, arXiv:1407.4336), to second order in p² / m_t².
    /// </summary>
    public static double TwoLoopMomentumPart(in SmParameters p, double p2)
    {
        (double top, double log) = Top(p);
        return Square(LoopFactor * p.Yt * p.G3) * p2 * (37.0 / 3 - 20 * log - 12 * log * log - 122.0 / 135 * p2 / top);
    }

    private static LoopMass Top(in SmParameters p) => LoopMass.FromSquare(0.5 * Square(p.Yt * p.Vev), p.Scale);
}
