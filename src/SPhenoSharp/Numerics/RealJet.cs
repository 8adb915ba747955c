using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SPhenoSharp.Numerics;

/// <summary>A real function of s₁, s₂ and p with all its first and second derivatives, at p = 0.</summary>
/// <param name="Value">The function.</param>
/// <param name="Gradient">∂/∂s₁ and ∂/∂s₂.</param>
/// <param name="OddSlope">∂/∂p.</param>
/// <param name="Diagonal">∂²/∂s₁² and ∂²/∂s₂².</param>
/// <param name="Mixed">∂²/∂s₁∂s₂.</param>
/// <param name="EvenOdd">∂²/∂s₁∂p and ∂²/∂s₂∂p.</param>
/// <param name="Odd">∂²/∂p².</param>
internal readonly record struct RealJet(
    double Value,
    Vector128<double> Gradient = default,
    double OddSlope = 0,
    Vector128<double> Diagonal = default,
    double Mixed = 0,
    Vector128<double> EvenOdd = default,
    double Odd = 0) : IJetPart<RealJet>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealJet Linear(double value, double first, double second, double imaginary) =>
        new(value, Vector128.Create(first, second), imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealJet operator +(in RealJet a, in RealJet b) => Sum(1, a, 1, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealJet operator -(in RealJet a, in RealJet b) => Sum(1, a, -1, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealJet operator *(double a, in RealJet b) => new(
        a * b.Value, a * b.Gradient, a * b.OddSlope, a * b.Diagonal, a * b.Mixed, a * b.EvenOdd, a * b.Odd);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealJet operator *(in RealJet a, in RealJet b) => new(
        a.Value * b.Value,
        b.Value * a.Gradient + a.Value * b.Gradient,
        b.Value * a.OddSlope + a.Value * b.OddSlope,
        b.Value * a.Diagonal + a.Value * b.Diagonal + 2 * (a.Gradient * b.Gradient),
        b.Value * a.Mixed + a.Value * b.Mixed + b.Gradient[0] * a.Gradient[1] + a.Gradient[0] * b.Gradient[1],
        b.Value * a.EvenOdd + a.Value * b.EvenOdd + b.Gradient * a.OddSlope + a.Gradient * b.OddSlope,
        b.Value * a.Odd + a.Value * b.Odd + 2 * a.OddSlope * b.OddSlope);

    /// <summary>f(x, y), given the derivatives of f at their values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealJet Chain(in RealJet x, in RealJet y, in Partials f)
    {
        // The first derivatives of ∂f/∂x and ∂f/∂y.
        Vector128<double> ofX = f.XX * x.Gradient + f.XY * y.Gradient, ofY = f.XY * x.Gradient + f.YY * y.Gradient;
        double oddOfX = f.XX * x.OddSlope + f.XY * y.OddSlope, oddOfY = f.XY * x.OddSlope + f.YY * y.OddSlope;
        return new(
            f.Value,
            f.X * x.Gradient + f.Y * y.Gradient,
            f.X * x.OddSlope + f.Y * y.OddSlope,
            f.X * x.Diagonal + f.Y * y.Diagonal + ofX * x.Gradient + ofY * y.Gradient,
            f.X * x.Mixed + f.Y * y.Mixed + ofX[0] * x.Gradient[1] + ofY[0] * y.Gradient[1],
            f.X * x.EvenOdd + f.Y * y.EvenOdd + ofX * x.OddSlope + ofY * y.OddSlope,
            f.X * x.Odd + f.Y * y.Odd + oddOfX * x.OddSlope + oddOfY * y.OddSlope);
    }

    /// <summary>a x + b y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static RealJet Sum(double a, in RealJet x, double b, in RealJet y) => new(
        a * x.Value + b * y.Value,
        a * x.Gradient + b * y.Gradient,
        a * x.OddSlope + b * y.OddSlope,
        a * x.Diagonal + b * y.Diagonal,
        a * x.Mixed + b * y.Mixed,
        a * x.EvenOdd + b * y.EvenOdd,
        a * x.Odd + b * y.Odd);
}
