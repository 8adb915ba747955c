using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Model.FlavourMatrix;

namespace SPhenoSharp.Running;

/// <summary>
/// Matrices over the generations, as the anomalous dimensions need them. A value is either a Yukawa matrix or
/// Hermitian, as γ is.
/// </summary>
internal interface IGenerationMatrix<TSelf, TScalar>
    where TSelf : unmanaged
{
    /// <summary>Whether a Yukawa matrix vanishes, as it does below the mass of one of its fields.</summary>
    bool IsZero { get; }

    TScalar Trace { get; }

    void Clear();

    void SetTransposed(in TSelf other);

    /// <summary>Makes this a multiple of a Hermitian matrix.</summary>
    void SetMultiple(TScalar factor, in TSelf other);

    /// <summary>Adds a multiple of Y Y†.</summary>
    void AddSquare(double factor, in TSelf y);

    /// <summary>Adds a multiple of Y G Y†, for a Hermitian G.</summary>
    void AddAround(double factor, in TSelf y, in TSelf inner);

    /// <summary>Adds a number to the diagonal, in the first generations.</summary>
    void AddToDiagonal(TScalar value, int generations);
}

/// <summary>Matrices of numbers, which give the running of the couplings.</summary>
[SkipLocalsInit]
internal struct PlainMatrix : IGenerationMatrix<PlainMatrix, double>
{
    public FlavourMatrix Value;

    public readonly bool IsZero => Value.IsZero;

    public readonly double Trace => Value.Trace.Real;

    public void Clear() => FlavourMatrix.Clear(out Value);

    public void SetTransposed(in PlainMatrix other) => Value = other.Value.Transposed;

    public void SetMultiple(double factor, in PlainMatrix other) => Value = factor * other.Value;

    public void AddSquare(double factor, in PlainMatrix y) => AddHermitian(ref Value, factor, y.Value, y.Value);

    public void AddAround(double factor, in PlainMatrix y, in PlainMatrix inner)
    {
        FlavourMatrix.Clear(out FlavourMatrix half);
        AddProduct(ref half, 1, y.Value, inner.Value);
        AddHermitian(ref Value, factor, half, y.Value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddToDiagonal(double value, int generations) =>
        FlavourMatrix.AddToDiagonal(ref Value, value, generations);
}

/// <summary>A <see cref="Spurion"/> with a phase: its θ̄² component is the conjugate of Theta.</summary>
internal readonly record struct ComplexSpurion(double Value, Complex Theta, double ThetaTheta)
    : IAdditionOperators<ComplexSpurion, ComplexSpurion, ComplexSpurion>,
    ISubtractionOperators<ComplexSpurion, ComplexSpurion, ComplexSpurion>,
    IMultiplyOperators<ComplexSpurion, ComplexSpurion, ComplexSpurion>,
    IMultiplyOperators<ComplexSpurion, double, ComplexSpurion>,
    IMultiplicativeIdentity<ComplexSpurion, ComplexSpurion>
{
    public static ComplexSpurion MultiplicativeIdentity => new(1, default, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexSpurion operator +(ComplexSpurion a, ComplexSpurion b) =>
        new(a.Value + b.Value, a.Theta + b.Theta, a.ThetaTheta + b.ThetaTheta);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexSpurion operator -(ComplexSpurion a, ComplexSpurion b) =>
        new(a.Value - b.Value, a.Theta - b.Theta, a.ThetaTheta - b.ThetaTheta);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexSpurion operator *(ComplexSpurion a, double b) =>
        new(a.Value * b, new(a.Theta.Real * b, a.Theta.Imaginary * b), a.ThetaTheta * b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexSpurion operator *(ComplexSpurion a, ComplexSpurion b) => new(
        a.Value * b.Value,
        a.Value * b.Theta + a.Theta * b.Value,
        a.Value * b.ThetaTheta + a.ThetaTheta * b.Value + 2 * a.Theta.Dot(b.Theta));

    /// <summary>A squared gauge coupling with its gaugino mass.</summary>
    public static ComplexSpurion Gauge(double squared, Complex mass)
    {
        var real = Spurion.Gauge(squared, mass.Size);
        return new(real.Value, real.Theta * mass.Unit, real.ThetaTheta);
    }
}

/// <summary>
/// A <see cref="Spurion"/> of matrices, whose products keep their order (Jack and Jones, hep-ph/9709364). A Yukawa
/// matrix is Y + θ² T + θ²θ̄² ½ Σ m² Y, summed over its three fields. A Hermitian one has Theta† as its θ̄² component,
/// and only the Hermitian part of its ThetaTheta counts.
/// </summary>
[SkipLocalsInit]
internal struct MatrixSpurion : IGenerationMatrix<MatrixSpurion, ComplexSpurion>
{
    public FlavourMatrix Value, Theta, ThetaTheta;

    public readonly bool IsZero => Value.IsZero && Theta.IsZero;

    public readonly ComplexSpurion Trace
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Value.Trace.Real, Theta.Trace, ThetaTheta.Trace.Real);
    }

    public void Clear()
    {
        FlavourMatrix.Clear(out Value);
        FlavourMatrix.Clear(out Theta);
        FlavourMatrix.Clear(out ThetaTheta);
    }

    public void SetTransposed(in MatrixSpurion other)
    {
        Value = other.Value.Transposed;
        Theta = other.Theta.Transposed;
        ThetaTheta = other.ThetaTheta.Transposed;
    }

    public void SetMultiple(ComplexSpurion factor, in MatrixSpurion other)
    {
        Value = factor.Value * other.Value;
        Theta = factor.Value * other.Theta;
        ThetaTheta = factor.Value * other.ThetaTheta;
        Add(ref Theta, factor.Theta, other.Value);
        Add(ref ThetaTheta, factor.ThetaTheta, other.Value);
        Add(ref ThetaTheta, 2 * factor.Theta.Conj, other.Theta);
    }

    public void AddSquare(double factor, in MatrixSpurion y)
    {
        AddHermitian(ref Value, factor, y.Value, y.Value);
        AddTimesAdjoint(ref Theta, factor, y.Theta, y.Value);
        AddHermitian(ref ThetaTheta, factor, y.Theta, y.Theta);
        AddTimesAdjoint(ref ThetaTheta, 2 * factor, y.ThetaTheta, y.Value);
    }

    public void AddAround(double factor, in MatrixSpurion y, in MatrixSpurion inner)
    {
        // The parts of Y G. In the last component, a term stands twice in place of its Hermitian conjugate.
        Unsafe.SkipInit(out MatrixSpurion half);
        half.Clear();
        FlavourMatrix.Clear(out FlavourMatrix mixed);
        AddProduct(ref mixed, 1, y.Value, inner.Theta);
        AddProduct(ref half.Value, 1, y.Value, inner.Value);
        AddProduct(ref half.Theta, 1, y.Theta, inner.Value);
        AddProduct(ref half.ThetaTheta, 1, y.Value, inner.ThetaTheta);
        AddProduct(ref half.ThetaTheta, 2, y.ThetaTheta, inner.Value);
        Add(ref half.Theta, 1, mixed);
        Add(ref mixed, 1, half.Theta);
        AddHermitian(ref Value, factor, half.Value, y.Value);
        AddTimesAdjoint(ref Theta, factor, half.Theta, y.Value);
        AddTimesAdjoint(ref ThetaTheta, factor, half.ThetaTheta, y.Value);
        AddTimesAdjoint(ref ThetaTheta, factor, mixed, y.Theta);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddToDiagonal(ComplexSpurion value, int generations)
    {
        FlavourMatrix.AddToDiagonal(ref Value, value.Value, generations);
        FlavourMatrix.AddToDiagonal(ref Theta, value.Theta, generations);
        FlavourMatrix.AddToDiagonal(ref ThetaTheta, value.ThetaTheta, generations);
    }
}
