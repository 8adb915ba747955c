using System.Numerics;
using System.Runtime.CompilerServices;

namespace SPhenoSharp.Numerics;

/// <summary>
/// Li₂(z) = Σ B_n uⁿ⁺¹ / (n + 1)! with Bernoulli's numbers, for callers who know u = -ln(1 - z) already. The relative
/// error is below 1e-14 for |u| ≤ π/3. Estrin's scheme keeps the chain of dependent operations short.
/// </summary>
internal static class DilogarithmSeries
{
    // B(2n) / (2n + 1)!
    private const double C1 = 1.0 / 36, C2 = -1.0 / 3600, C3 = 1.0 / 211680, C4 = -1.0 / 10886400;
    private const double C5 = 1.0 / 526901760, C6 = -691.0 / 16999766784000, C7 = 1.0 / 1120863744000;
    private const double C8 = -3617.0 / 181400588328960000;

    /// <summary>Li₂(z) for 0 ≤ z ≤ 1 and any u, by reflection where u is large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Li2(double z, double u)
    {
        if (u < 1)
        {
            return Li2FromLog(u);
        }

        double log = Math.Log(z);
        return Constants.Zeta2 + log * u - Li2FromLog(-log);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Li2FromLog(double u)
    {
        double u2 = u * u, u4 = u2 * u2;
        double low = C1 + C2 * u2 + u4 * (C3 + C4 * u2), high = C5 + C6 * u2 + u4 * (C7 + C8 * u2);
        return u - 0.25 * u2 + u * u2 * (low + u4 * u4 * high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex Li2FromLog(Complex u)
    {
        Complex u2 = u * u, u4 = u2 * u2;
        Complex low = C1 + C2 * u2 + u4 * (C3 + C4 * u2), high = C5 + C6 * u2 + u4 * (C7 + C8 * u2);
        return u - 0.25 * u2 + u * u2 * (low + u4 * u4 * high);
    }
}
