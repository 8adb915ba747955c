using System.Numerics;
using System.Runtime.CompilerServices;

namespace SPhenoSharp.Numerics;

/// <summary>A jet with complex coefficients, for a potential that violates CP.</summary>
/// <typeparam name="T">Its real and its imaginary part, whose order it has.</typeparam>
[SkipLocalsInit]
internal readonly struct ComplexJet<T> : IJet<ComplexJet<T>>
    where T : struct, IJetPart<T>
{
    public readonly T Real;

    private readonly T imaginary;

    // Most jets are real, and their products cost a quarter.
    private readonly bool isComplex;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ComplexJet(in T real) => Real = real;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ComplexJet(in T real, in T imaginary) => (Real, this.imaginary, isComplex) = (real, imaginary, true);

    public double Value => Real.Value;

    public ComplexJet<T> Conjugate => isComplex ? new(Real, -1 * imaginary) : this;

    public static ComplexJet<T> Linear(double value, double first, double second, double imaginary) => imaginary == 0
        ? new(T.Linear(value, first, second))
        : new(T.Linear(value, first, second), T.Linear(0, imaginary: imaginary));

    public static ComplexJet<T> Constant(Complex value) => new(T.Linear(value.Real), T.Linear(value.Imaginary));

    public static ComplexJet<T> operator +(in ComplexJet<T> a, in ComplexJet<T> b) =>
        a.isComplex || b.isComplex ? new(a.Real + b.Real, a.imaginary + b.imaginary) : new(a.Real + b.Real);

    public static ComplexJet<T> operator +(in ComplexJet<T> a, double b) => a + new ComplexJet<T>(T.Linear(b));

    public static ComplexJet<T> operator -(in ComplexJet<T> a, in ComplexJet<T> b) =>
        a.isComplex || b.isComplex ? new(a.Real - b.Real, a.imaginary - b.imaginary) : new(a.Real - b.Real);

    public static ComplexJet<T> operator *(in ComplexJet<T> a, in ComplexJet<T> b) => a.isComplex || b.isComplex
        ? new(a.Real * b.Real - a.imaginary * b.imaginary, a.Real * b.imaginary + a.imaginary * b.Real)
        : new(a.Real * b.Real);

    public static ComplexJet<T> operator *(double a, in ComplexJet<T> b) =>
        b.isComplex ? new(a * b.Real, a * b.imaginary) : new(a * b.Real);

    public static ComplexJet<T> operator *(Complex a, in ComplexJet<T> b) =>
        new(a.Real * b.Real - a.Imaginary * b.imaginary, a.Imaginary * b.Real + a.Real * b.imaginary);

    public static ComplexJet<T> Dot(in ComplexJet<T> a, in ComplexJet<T> b) =>
        new(a.isComplex && b.isComplex ? a.Real * b.Real + a.imaginary * b.imaginary : a.Real * b.Real);

    public static ComplexJet<T> Chain(in ComplexJet<T> x, double f, double slope, double curvature) =>
        Chain(x, x, new Partials(f, slope, 0, curvature, 0, 0));

    public static ComplexJet<T> Chain(in ComplexJet<T> x, in ComplexJet<T> y, in Partials f) =>
        new(T.Chain(x.Real, y.Real, f));
}
