using System.Numerics;
using System.Runtime.Intrinsics;

namespace SPhenoSharp.Numerics;

/// <summary>A jet of second order with complex coefficients, for a potential that violates CP.</summary>
internal readonly struct ComplexJet : IJet<ComplexJet>
{
    public readonly RealJet Real;

    private readonly RealJet imaginary;

    // Most jets are real, and their products cost a quarter.
    private readonly bool isComplex;

    private ComplexJet(in RealJet real) => Real = real;

    private ComplexJet(in RealJet real, in RealJet imaginary) =>
        (Real, this.imaginary, isComplex) = (real, imaginary, true);

    public double Value => Real.Value;

    public ComplexJet Conjugate => isComplex ? new(Real, -1 * imaginary) : this;

    public static ComplexJet Linear(double value, double first, double second, double imaginary)
    {
        RealJet real = new(value, Vector128.Create(first, second));
        return imaginary == 0 ? new(real) : new(real, new RealJet(0, OddSlope: imaginary));
    }

    public static ComplexJet Constant(Complex value) => new(new RealJet(value.Real), new RealJet(value.Imaginary));

    public static ComplexJet operator +(in ComplexJet a, in ComplexJet b) =>
        a.isComplex || b.isComplex ? new(a.Real + b.Real, a.imaginary + b.imaginary) : new(a.Real + b.Real);

    public static ComplexJet operator +(in ComplexJet a, double b) => a + new ComplexJet(new RealJet(b));

    public static ComplexJet operator -(in ComplexJet a, in ComplexJet b) =>
        a.isComplex || b.isComplex ? new(a.Real - b.Real, a.imaginary - b.imaginary) : new(a.Real - b.Real);

    public static ComplexJet operator *(in ComplexJet a, in ComplexJet b) => a.isComplex || b.isComplex
        ? new(a.Real * b.Real - a.imaginary * b.imaginary, a.Real * b.imaginary + a.imaginary * b.Real)
        : new(a.Real * b.Real);

    public static ComplexJet operator *(double a, in ComplexJet b) =>
        b.isComplex ? new(a * b.Real, a * b.imaginary) : new(a * b.Real);

    public static ComplexJet operator *(Complex a, in ComplexJet b) => new(
        RealJet.Sum(a.Real, b.Real, -a.Imaginary, b.imaginary), RealJet.Sum(a.Imaginary, b.Real, a.Real, b.imaginary));

    public static ComplexJet Dot(in ComplexJet a, in ComplexJet b) =>
        new(a.isComplex && b.isComplex ? a.Real * b.Real + a.imaginary * b.imaginary : a.Real * b.Real);

    public static ComplexJet Chain(in ComplexJet x, double f, double slope, double curvature) =>
        Chain(x, x, new Partials(f, slope, 0, curvature, 0, 0));

    public static ComplexJet Chain(in ComplexJet x, in ComplexJet y, in Partials f) =>
        new(RealJet.Chain(x.Real, y.Real, f));
}
