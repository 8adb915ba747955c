using System.Numerics;

namespace SPhenoSharp.Numerics;

/// <summary>
/// A truncated Taylor series for automatic differentiation. The variables are two CP-even fields s₁ and s₂, and a
/// CP-odd one p. All but <see cref="ComplexJet{T}"/> assume that CP is conserved: they take the real part of a complex
/// factor, so that the reversal of p is complex conjugation.
/// </summary>
internal interface IJet<T> : IJetPart<T>
    where T : struct, IJet<T>
{
    T Conjugate { get; }

    static abstract T Constant(Complex value);

    static abstract T operator +(in T a, double b);

    static abstract T operator *(Complex a, in T b);

    /// <summary>Re(a* b).</summary>
    static abstract T Dot(in T a, in T b);

    /// <summary>f(x) for a real x, given f and its two derivatives at the value of x.</summary>
    static abstract T Chain(in T x, double f, double slope, double curvature);
}

/// <summary>What of that the real or the imaginary part of a <see cref="ComplexJet{T}"/> needs.</summary>
internal interface IJetPart<T>
    where T : struct, IJetPart<T>
{
    /// <summary>The real part of the value.</summary>
    double Value { get; }

    /// <summary>value + first s₁ + second s₂ + i imaginary p; in a real part, without the i.</summary>
    static abstract T Linear(double value, double first = 0, double second = 0, double imaginary = 0);

    static abstract T operator +(in T a, in T b);

    static abstract T operator -(in T a, in T b);

    static abstract T operator *(in T a, in T b);

    static abstract T operator *(double a, in T b);

    /// <summary>f(x, y) for real x and y, given the derivatives of f at their values.</summary>
    static abstract T Chain(in T x, in T y, in Partials f);
}

/// <summary>A function of x and y at one point, with its first and second partial derivatives.</summary>
internal readonly record struct Partials(double Value, double X, double Y, double XX, double XY, double YY);
