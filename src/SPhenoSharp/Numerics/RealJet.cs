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
    public static RealJet Linear(double value, double first, double second, double imaginary) =>
        new(value, Vector128.Create(first, second), imaginary);

    public static RealJet operator +(in RealJet a, in RealJet b) => Sum(1, a, 1, b);

    public static RealJet operator -(in RealJet a, in RealJet b) => Sum(1, a, -1, b);

    public static RealJet operator *(double a, in RealJet b) => new(
        a * b.Value, a * b.Gradient, a * b.OddSlope, a * b.Diagonal, a * b.Mixed, a * b.EvenOdd, a * b.Odd);

    public static RealJet operator *(in RealJet a, in RealJet b) =>
        Chain(a, b, new Partials(a.Value * b.Value, b.Value, a.Value, 0, 1, 0));

    /// <summary>f(x, y), given the derivatives of f at their values.</summary>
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
    private static RealJet Sum(double a, in RealJet x, double b, in RealJet y) => new(
        a * x.Value + b * y.Value,
        a * x.Gradient + b * y.Gradient,
        a * x.OddSlope + b * y.OddSlope,
        a * x.Diagonal + b * y.Diagonal,
        a * x.Mixed + b * y.Mixed,
        a * x.EvenOdd + b * y.EvenOdd,
        a * x.Odd + b * y.Odd);
}
