using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SPhenoSharp.Numerics;

/// <summary>
/// A value with its first and second derivatives by s₁, s₂ and p at p = 0. The derivatives that mix s and p are left
/// out: they are imaginary, and feed no other entry.
/// </summary>
internal readonly struct SecondOrderJet(
    double value, double imaginary, Vector128<double> gradient, Vector128<double> diagonal, double mixed, double odd)
    : IJet<SecondOrderJet>
{
    public double Value { get; } = value;

    /// <summary>The imaginary part of ∂/∂p, which has no real part.</summary>
    public double Imaginary { get; } = imaginary;

    /// <summary>∂/∂s₁ and ∂/∂s₂.</summary>
    public Vector128<double> Gradient { get; } = gradient;

    /// <summary>∂²/∂s₁² and ∂²/∂s₂².</summary>
    public Vector128<double> Diagonal { get; } = diagonal;

    /// <summary>∂²/∂s₁∂s₂.</summary>
    public double Mixed { get; } = mixed;

    /// <summary>∂²/∂p².</summary>
    public double Odd { get; } = odd;

    public SecondOrderJet Conjugate => new(Value, -Imaginary, Gradient, Diagonal, Mixed, Odd);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SecondOrderJet Linear(double value, double first, double second, double imaginary) =>
        new(value, imaginary, Vector128.Create(first, second), default, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SecondOrderJet Constant(Complex value) => Linear(value.Real, 0, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SecondOrderJet operator +(in SecondOrderJet a, in SecondOrderJet b) => new(
        a.Value + b.Value, a.Imaginary + b.Imaginary, a.Gradient + b.Gradient,
        a.Diagonal + b.Diagonal, a.Mixed + b.Mixed, a.Odd + b.Odd);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SecondOrderJet operator +(in SecondOrderJet a, double b) =>
        new(a.Value + b, a.Imaginary, a.Gradient, a.Diagonal, a.Mixed, a.Odd);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SecondOrderJet operator -(in SecondOrderJet a, in SecondOrderJet b) => new(
        a.Value - b.Value, a.Imaginary - b.Imaginary, a.Gradient - b.Gradient,
        a.Diagonal - b.Diagonal, a.Mixed - b.Mixed, a.Odd - b.Odd);

    public static SecondOrderJet operator *(in SecondOrderJet a, in SecondOrderJet b) =>
        Product(a, b, a.Value * b.Imaginary + b.Value * a.Imaginary, -a.Imaginary * b.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SecondOrderJet operator *(Complex a, in SecondOrderJet b) => a.Real * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SecondOrderJet operator *(double a, in SecondOrderJet b) =>
        new(a * b.Value, a * b.Imaginary, a * b.Gradient, a * b.Diagonal, a * b.Mixed, a * b.Odd);

    public static SecondOrderJet Dot(in SecondOrderJet a, in SecondOrderJet b) =>
        Product(a, b, 0, a.Imaginary * b.Imaginary);

    public static SecondOrderJet Chain(in SecondOrderJet x, double f, double slope, double curvature)
    {
        Vector128<double> change = curvature * x.Gradient;
        return new(
            f, 0, slope * x.Gradient, slope * x.Diagonal + change * x.Gradient,
            slope * x.Mixed + change[0] * x.Gradient[1], slope * x.Odd);
    }

    public static SecondOrderJet Chain(in SecondOrderJet x, in SecondOrderJet y, in Partials f)
    {
        Vector128<double> ofX = f.XX * x.Gradient + f.XY * y.Gradient, ofY = f.XY * x.Gradient + f.YY * y.Gradient;
        return new(
            f.Value,
            0,
            f.X * x.Gradient + f.Y * y.Gradient,
            f.X * x.Diagonal + f.Y * y.Diagonal + ofX * x.Gradient + ofY * y.Gradient,
            f.X * x.Mixed + f.Y * y.Mixed + ofX[0] * x.Gradient[1] + ofY[0] * y.Gradient[1],
            f.X * x.Odd + f.Y * y.Odd);
    }

    /// <summary>Leibniz's rule, given the first derivative by p and the product of the factors' ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SecondOrderJet Product(in SecondOrderJet a, in SecondOrderJet b, double imaginary, double cross) =>
        new(
            a.Value * b.Value,
            imaginary,
            a.Value * b.Gradient + b.Value * a.Gradient,
            a.Value * b.Diagonal + b.Value * a.Diagonal + 2 * a.Gradient * b.Gradient,
            a.Value * b.Mixed + b.Value * a.Mixed + a.Gradient[0] * b.Gradient[1] + a.Gradient[1] * b.Gradient[0],
            a.Value * b.Odd + b.Value * a.Odd + 2 * cross);
}
