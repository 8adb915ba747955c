using System.Numerics;
using System.Runtime.CompilerServices;
using static SPhenoSharp.Numerics.Dilogarithm;
using static SPhenoSharp.Numerics.DilogarithmSeries;

namespace SPhenoSharp.Loops;

/// <summary>
/// The function Φ(u, v) of Davydychev and Tausk, Nucl. Phys. B397 (1993) 123, which holds the dilogarithms of the
/// two-loop vacuum integral, for squared masses x ≤ y ≤ z with u = x / z and v = y / z.
/// </summary>
/// <remarks>
/// With the Källén function λ² = (1 - u - v)² - 4uv and w± = (1 + u - v ± λ) / 2,
/// λ Φ = 2 Li₂(w₊) - 2 Li₂(w₋) + ln u ln[(1 - w₊) / (1 - w₋)]. This form keeps its relative accuracy, about 1e-14, for
/// u → 0 at v → 1. A Taylor series takes over near λ = 0.
/// </remarks>
internal readonly struct TriangleFunction
{
    /// <summary>The half-width of the series' range around the threshold, in units of 2√(uv).</summary>
    private const double ThresholdWindow = 0.05;

    private const int ThresholdTerms = 11;

    /// <param name="u">x / z.</param>
    /// <param name="v">y / z.</param>
    /// <param name="gap">(z - y) / z, which is more accurate than 1 - v.</param>
    /// <param name="logU">ln u.</param>
    /// <param name="logV">ln v, with a small relative error.</param>
    public TriangleFunction(double u, double v, double gap, double logU, double logV)
    {
        double sigma = gap - u, product = 4 * u * v, kallen = sigma * sigma - product;
        if (sigma > 0 && Math.Abs(kallen) < 2 * ThresholdWindow * product)
        {
            (Value, Slope) = NearThreshold(u, v, sigma, logV - logU);
            return;
        }

        double lambda = Math.Sqrt(Math.Abs(kallen)), inverse = 1 / kallen;
        Value = lambda * inverse * (kallen > 0
            ? RealRoots(u, 0.5 * (gap + u + lambda), logU, logV)
            : -ComplexRoots(Math.Atan(lambda / (1 + v - u)), logU, logV));
        Slope = (sigma * Value + (gap + u) * logU + (1 + v - u) * logV) * inverse;
    }

    /// <summary>Φ(u, v).</summary>
    public double Value { get; }

    /// <summary>-z² ∂(Φ / z)/∂z at fixed x and y.</summary>
    public double Slope { get; }

    /// <summary>λ Φ for a real λ, given w₊.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double RealRoots(double u, double plus, double logU, double logV)
    {
        double low = -LogOnePlus(-u / plus), high = -logV - low;
        return 2 * (Li2(plus, high) - Li2FromLog(low)) - logU * (high - low);
    }

    /// <summary>|λ| Φ for an imaginary λ, given the argument of 1 - w₋.</summary>
    private static double ComplexRoots(double angle, double logU, double logV) =>
        4 * Li2FromLog(new Complex(-0.5 * logV, angle)).Imaginary - 2 * logU * angle;

    /// <summary>
    /// Ψ = Φ / z obeys (σ² - 4xy) ∂Ψ/∂z + σΨ = (x - y) ln(y / x) / z + ln(z² / xy) with σ = z - x - y. Its regular
    /// solution at z₀ = (√x + √y)² is a power series in z - z₀, each of whose coefficients gives the next.
    /// </summary>
    private static (double Value, double Slope) NearThreshold(double u, double v, double sigma, double logRatio)
    {
        double sigma0 = 2 * Math.Sqrt(u * v), z0 = u + v + sigma0, distance = sigma - sigma0;
        double a = Math.Sqrt(u / z0), pole = (u - v) * logRatio / z0;
        double coefficient = -4 * (a * Math.Log(a) + (1 - a) * LogOnePlus(-a)) / sigma0;
        double value = coefficient, slope = 0, power = 1, inversePower = 1;
        for (int n = 1; n < ThresholdTerms; n++)
        {
            inversePower /= -z0;
            coefficient = (inversePower * (pole - 2.0 / n) - n * coefficient) / ((2 * n + 1) * sigma0);
            slope -= n * coefficient * power;
            power *= distance;
            value += coefficient * power;
        }

        return (value, slope);
    }
}
