using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SPhenoSharp.Numerics;

/// <summary>A value and its derivatives by s₁ and s₂, at p = 0, where everything is real.</summary>
internal readonly struct FirstOrderJet(double value, Vector128<double> gradient) : IJet<FirstOrderJet>
{
    public double Value { get; } = value;

    public Vector128<double> Gradient { get; } = gradient;

    public FirstOrderJet Conjugate => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FirstOrderJet Linear(double value, double first, double second, double imaginary) =>
        new(value, Vector128.Create(first, second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FirstOrderJet Constant(Complex value) => Linear(value.Real, 0, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FirstOrderJet operator +(in FirstOrderJet a, in FirstOrderJet b) =>
        new(a.Value + b.Value, a.Gradient + b.Gradient);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FirstOrderJet operator +(in FirstOrderJet a, double b) => new(a.Value + b, a.Gradient);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FirstOrderJet operator -(in FirstOrderJet a, in FirstOrderJet b) =>
        new(a.Value - b.Value, a.Gradient - b.Gradient);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FirstOrderJet operator *(in FirstOrderJet a, in FirstOrderJet b) =>
        new(a.Value * b.Value, a.Value * b.Gradient + b.Value * a.Gradient);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FirstOrderJet operator *(Complex a, in FirstOrderJet b) => a.Real * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FirstOrderJet operator *(double a, in FirstOrderJet b) => new(a * b.Value, a * b.Gradient);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FirstOrderJet Dot(in FirstOrderJet a, in FirstOrderJet b) => a * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FirstOrderJet Chain(in FirstOrderJet x, double f, double slope, double curvature) =>
        new(f, slope * x.Gradient);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FirstOrderJet Chain(in FirstOrderJet x, in FirstOrderJet y, in Partials f) =>
        new(f.Value, f.X * x.Gradient + f.Y * y.Gradient);
}
