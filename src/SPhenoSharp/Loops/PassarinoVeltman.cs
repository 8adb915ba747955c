using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Loops;

/// <summary>
/// The real, finite parts of the two-point functions, with the signs of Pierce, Bagger, Matchev and Zhang,
/// hep-ph/9606211, appendix B. Closed forms, and a series in p² where those cancel. The absolute error of B0 is
/// below 1e-10, and that of B1 and of B22 / m² below 1e-8 at the change of method and far smaller elsewhere.
/// </summary>
internal static class PassarinoVeltman
{
    /// <summary>The series serves for |p²| below this times the sum of the squared masses.</summary>
    public const double SmallMomentum = 0.015;

    public static double B0(double p2, LoopMass a, LoopMass b) =>
        IsSmall(p2, a, b) ? Expansion(p2, a, b).B0 : ClosedForm(p2, a, b);

    /// <summary>B0, and B1 = ∫ x (-ln Δ) dx, where x is the Feynman parameter of <paramref name="b"/>.</summary>
    public static (double B0, double B1) B0AndB1(double p2, LoopMass a, LoopMass b)
    {
        (double b0, double skew) = WithSkew(p2, a, b);
        return (b0, 0.5 * (b0 + skew));
    }

    /// <summary>B0, and B22 - (A0(a) + A0(b)) / 4, which is B22 with the seagull of a gauge boson added.</summary>
    public static (double B0, double B22) B0AndB22(double p2, LoopMass a, LoopMass b)
    {
        (double b0, double skew) = WithSkew(p2, a, b);
        double sum = a.Squared + b.Squared;
        return (b0, ((sum - 0.5 * p2) * b0 - 0.5 * (a.Squared - b.Squared) * skew + sum - p2 * (1.0 / 3)
            - a.A0 - b.A0) * (1.0 / 6));
    }

    /// <summary>B0(p²), and (m_a² - m_b²) (B0(p²) - B0(0)) / p².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double B0, double Skew) WithSkew(double p2, LoopMass a, LoopMass b)
    {
        if (IsSmall(p2, a, b))
        {
            return Expansion(p2, a, b);
        }

        double b0 = ClosedForm(p2, a, b);
        return (b0, ((a.Squared - b.Squared) * b0 - (a.A0 - b.A0)) / p2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSmall(double p2, LoopMass a, LoopMass b) =>
        Math.Abs(p2) < SmallMomentum * (a.Squared + b.Squared);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ClosedForm(double p2, LoopMass a, LoopMass b)
    {
        double x = a.Squared, y = b.Squared, ratio = 0.5 * (a.Log - b.Log), s = x + y - p2;
        double kallen = (x - y) * (x - y) - p2 * (x + y + s), root = Math.Sqrt(Math.Abs(kallen));
        double cut = kallen > 0
            ? Math.CopySign(root, s) * (Math.Log((Math.Abs(s) + root) / (2 * x)) + ratio)
            : -root * Arctangent.Angle(root, s);
        return 2 - 0.5 * (a.Log + b.Log) + (cut - (x - y) * ratio) / p2;
    }

    /// <summary>
    /// To fourth order in x = p² / (m_a² + m_b²), as a function of z = (m_a² - m_b²) / (m_a² + m_b²). The differential
    /// equation of B0 in p² gives (n + 1) z² c_n = (2n - 1) c_(n-1) - (n - 2) c_(n-2) for the terms c_n xⁿ, n ≥ 3.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double B0, double Skew) Expansion(double p2, LoopMass a, LoopMass b)
    {
        double inverse = 1 / (a.Squared + b.Squared), z = (a.Squared - b.Squared) * inverse, w = z * z;

        // Σ wᵏ / (2k + 5), which is (artanh z - z - z³/3) / z⁵. The first three coefficients follow from it.
        bool close = w < 0.01;
        double overZ = close ? 0 : (a.Squared + b.Squared) / (a.Squared - b.Squared), overW = overZ * overZ;
        double tail = close
            ? 1.0 / 5 + w * (1.0 / 7 + w * (1.0 / 9 + w * (1.0 / 11 + w * (1.0 / 13 + w * (1.0 / 15)))))
            : (0.5 * (a.Log - b.Log) * overZ - 1 - w * (1.0 / 3)) * (overW * overW);
        double third = 1.0 / 3 + w * tail, x = p2 * inverse;
        double c1 = 0.5 * (1 - (1 - w) * third), c2 = 0.5 * (third - tail);
        double c3 = close ? 2.0 / 105 + w * (4.0 / 315) : 0.25 * (5 * c2 - c1) * overW;
        double c4 = close ? 2.0 / 315 : 0.2 * (7 * c3 - 2 * c2) * overW;
        double slope = c1 + x * (c2 + x * (c3 + x * c4));
        return (x * slope - 0.5 * (a.Log + b.Log) - w * third, z * slope);
    }
}
