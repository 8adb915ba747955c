using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Loops;

/// <summary>A squared mass x ≥ 0 with ln(x / Q²) and 1 / x, which are taken once and set to zero for x = 0.</summary>
internal readonly record struct SquaredMass(double Value, double Log, double Inverse)
{
    /// <summary>A value in GeV² below which a mass counts as zero, so that 1 / x cannot overflow.</summary>
    private const double Massless = 1e-100;

    /// <summary>The mass at the scale Q. A negative value counts as zero.</summary>
    public static SquaredMass At(double value, double scaleSquared) =>
        value < Massless ? default : new(value, Math.Log(value / scaleSquared), 1 / value);

    /// <summary>The one-loop vacuum integral J(x) = x [ln(x / Q²) - 1].</summary>
    public double J => Value * (Log - 1);
}

/// <summary>
/// The renormalised two-loop vacuum integral I(x, y, z) of Ford, Jack and Jones, in the convention of Martin,
/// hep-ph/0111209, with its derivatives.
/// </summary>
/// <remarks>
/// With logarithms of x / Q² and the symmetric function Ψ = Φ(x / z, y / z) / z,
/// ∂I/∂x = [ln y ln z - ln x ln y - ln x ln z - 1 - (x - y - z) Ψ] / 2 + ln x and ∂²I/∂x∂y = -z ∂Ψ/∂z.
/// Dimensional analysis gives the rest: I = Σ x (∂I/∂x + ln x - 2), and
/// x ∂²I/∂x² = 1 - ln x - y ∂²I/∂x∂y - z ∂²I/∂x∂z.
/// </remarks>
internal static class VacuumIntegrals
{
    /// <summary>A squared mass below this fraction of the largest counts as zero.</summary>
    private const double Negligible = 1e-17;

    /// <summary>
    /// I with its derivatives by x and y. Those by a vanishing mass diverge and are returned as zero, the limit of
    /// their product with that mass.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Partials I(in SquaredMass x, in SquaredMass y, in SquaredMass z)
    {
        Leg a, b, c;
        if (x.Value <= y.Value)
        {
            if (y.Value <= z.Value)
            {
                Ordered(x, y, z, out a, out b, out c);
            }
            else if (x.Value <= z.Value)
            {
                Ordered(x, z, y, out a, out c, out b);
            }
            else
            {
                Ordered(z, x, y, out c, out a, out b);
            }
        }
        else if (x.Value <= z.Value)
        {
            Ordered(y, x, z, out b, out a, out c);
        }
        else if (y.Value <= z.Value)
        {
            Ordered(y, z, x, out b, out c, out a);
        }
        else
        {
            Ordered(z, y, x, out c, out b, out a);
        }

        double value = x.Value * (a.Slope + x.Log - 2) + y.Value * (b.Slope + y.Log - 2)
            + z.Value * (c.Slope + z.Log - 2);
        return new Partials(
            value,
            a.Slope,
            b.Slope,
            (1 - x.Log - y.Value * c.Opposite - z.Value * b.Opposite) * a.Inverse,
            c.Opposite,
            (1 - y.Log - x.Value * c.Opposite - z.Value * a.Opposite) * b.Inverse);
    }

    /// <summary>The derivatives for x ≤ y ≤ z.</summary>
    private static void Ordered(in SquaredMass x, in SquaredMass y, in SquaredMass z, out Leg a, out Leg b, out Leg c)
    {
        double heaviest = z.Log - 0.5 * (z.Log * z.Log + 1);
        if (y.Value <= Negligible * z.Value)
        {
            (a, b, c) = (default, default, z.Value > 0 ? new Leg(z.Inverse, heaviest - Zeta2, 0) : default);
            return;
        }

        double u = x.Value * z.Inverse, v = y.Value * z.Inverse, gap = (z.Value - y.Value) * z.Inverse;
        double logV = gap < 0.25 ? Dilogarithm.LogOnePlus(-gap) : y.Log - z.Log;
        if (u <= Negligible)
        {
            double dilogarithm = DilogarithmSeries.Li2(gap, -logV);
            a = new Leg(0, 0, gap > 0 ? -logV / gap * z.Inverse : z.Inverse);
            b = new Leg(y.Inverse, dilogarithm + 0.5 * (z.Log * z.Log - 1) + y.Log * (1 - z.Log), 0);
            c = new Leg(z.Inverse, heaviest - dilogarithm, 0);
            return;
        }

        double logU = x.Log - z.Log;
        TriangleFunction phi = new(u, v, gap, logU, logV);

        // The other two derivatives of Ψ, from their sum and their difference.
        double sum = phi.Value - phi.Slope, difference = logU - logV - (u - v) * phi.Slope;
        double xy = x.Log * y.Log, xz = x.Log * z.Log, yz = y.Log * z.Log, half = 0.5 * z.Inverse;
        a = new(x.Inverse, x.Log + 0.5 * (yz - xy - xz - 1 + (1 + v - u) * phi.Value), (sum + difference) * half);
        b = new(y.Inverse, y.Log + 0.5 * (xz - xy - yz - 1 + (gap + u) * phi.Value), (sum - difference) * half);
        c = new(z.Inverse, z.Log + 0.5 * (xy - xz - yz - 1 - (gap - u) * phi.Value), phi.Slope * z.Inverse);
    }

    /// <summary>
    /// For one squared mass: its inverse (zero if it is negligible), the derivative of I by it, and the mixed
    /// derivative by the other two.
    /// </summary>
    private readonly record struct Leg(double Inverse, double Slope, double Opposite);
}
