using System.Numerics;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Numerics.Dilogarithm;

namespace SPhenoSharp.Loops;

/// <summary>
/// The three-point integrals of a radiative decay through a loop of one fermion and one boson (Haber and Wyler,
/// Nucl. Phys. B323 (1989) 267, with other signs). With D = x M² + (1 - x) m² - x (1 - x) p² - iε, each is an integral
/// over x from 0 to 1, averaged over p² between the squared masses of the daughter (τ = 0) and the parent (τ = 1).
/// </summary>
/// <param name="Fermion">Of (1 - x) / D.</param>
/// <param name="Boson">Of x / D.</param>
/// <param name="Parent">Of τ x (1 - x) / D.</param>
/// <param name="Daughter">Of (1 - τ) x (1 - x) / D.</param>
internal readonly record struct DipoleIntegrals(Complex Fermion, Complex Boson, Complex Parent, Complex Daughter)
{
    /// <summary>
    /// They are differences of closed forms at the two values of p². Where these are too close for that, the interval
    /// is widened to this share of the largest squared mass, which also bounds the relative error away from thresholds.
    /// </summary>
    private const double ShortestInterval = 3e-5;

    /// <summary>All four arguments are squared masses.</summary>
    public static DipoleIntegrals Of(double parent, double daughter, double fermion, double boson)
    {
        fermion = Math.Max(fermion, 1e-14 * boson);
        double interval = Math.Max(parent - daughter, ShortestInterval * Math.Max(parent, Math.Max(fermion, boson)));
        double low = 0.5 * (parent + daughter - interval), slope = -1 / interval;
        (Complex overX, Complex overRest, Complex plain) = Logarithms(low + interval, fermion, boson);
        (Complex overX0, Complex overRest0, Complex plain0) = Logarithms(low, fermion, boson);
        Complex i = slope * (overX - overX0), j = slope * (overRest - overRest0), both = slope * (plain - plain0);
        Complex k = slope * (1 - fermion * i - boson * j + low * both);
        return new DipoleIntegrals(i, j, k, both - k);
    }

    /// <summary>
    /// The integrals of ln(D / m²) / x, ln(D / M²) / (1 - x) and ln(D / m²) + 2, from D = m² (1 - r₁ x)(1 - r₂ x).
    /// </summary>
    private static (Complex OverX, Complex OverRest, Complex Plain) Logarithms(double p2, double m2, double boson)
    {
        double half = 0.5 * (m2 + p2 - boson) / m2, product = p2 / m2, discriminant = half * half - product;
        if (discriminant < 0)
        {
            Complex r = new(half, Math.Sqrt(-discriminant)), li2 = Li2(r);
            Complex log = new(0.5 * LogOnePlus((boson - m2) / m2), Math.Atan2(-r.Imaginary, 1 - half));
            return (-2 * li2.Real, (2 * li2 + log * log).Real, 2 * (log - log * Complex.Conjugate(r) / product).Real);
        }

        double r1 = half + Math.CopySign(Math.Sqrt(discriminant), half), r2 = r1 == 0 ? 0 : product / r1;

        // 1 - r₁ cancels when the boson is light, but (1 - r₁)(1 - r₂) = M² / m² is known.
        double log2 = r2 < 1 ? LogOnePlus(-r2) : Math.Log(r2 - 1);
        double log1 = Math.Abs(r1) < 0.5 ? LogOnePlus(-r1) : Math.Log(boson / m2) - log2;
        double dilogarithms = Li2(r1) + Li2(r2), overRest = dilogarithms + 0.5 * (Square(log1) + Square(log2));
        double plain = (r1 == 0 ? 1 : log1 - log1 / r1) + (r2 == 0 ? 1 : log2 - log2 / r2);
        if (r2 <= 1)
        {
            return (-dilogarithms, overRest, plain);
        }

        // Above threshold, D is negative for x between 1 / r₁ and 1 / r₂.
        double ratio = Math.Log(r1 / r2);
        return (
            new Complex(-dilogarithms, -Math.PI * ratio),
            new Complex(overRest - PiSquared, -Math.PI * (log1 - log2 - ratio)),
            new Complex(plain, -Math.PI * (1 / r2 - 1 / r1)));
    }
}
