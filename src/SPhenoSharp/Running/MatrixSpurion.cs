using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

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

    TSelf Transposed { get; }

    /// <summary>Y Y†.</summary>
    TSelf Square { get; }

    /// <summary>Y G Y† for a Hermitian G.</summary>
    TSelf Around(in TSelf inner);

    void Add(double factor, in TSelf term);

    /// <summary>Adds a multiple of a Hermitian matrix.</summary>
    void AddProduct(TScalar factor, in TSelf term);

    /// <summary>Adds a number to the diagonal, in the first generations.</summary>
    void AddToDiagonal(TScalar value, int generations);
}

/// <summary>Matrices of numbers, which give the running of the couplings.</summary>
[SkipLocalsInit]
internal struct PlainMatrix(in FlavourMatrix value) : IGenerationMatrix<PlainMatrix, double>
{
    public FlavourMatrix Value = value;

    public readonly bool IsZero => Value.IsZero;

    public readonly double Trace => Value.Trace.Real;

    public readonly PlainMatrix Transposed => new(Value.Transposed);

    public readonly PlainMatrix Square => new(Value * Value.Adjoint);

    public readonly PlainMatrix Around(in PlainMatrix inner) => new(Value * inner.Value * Value.Adjoint);

    public void Add(double factor, in PlainMatrix term) => FlavourMatrix.Add(ref Value, factor, term.Value);

    public void AddProduct(double factor, in PlainMatrix term) => Add(factor, term);

    public void AddToDiagonal(double value, int generations) =>
        FlavourMatrix.AddToDiagonal(ref Value, value, generations);
}

/// <summary>A <see cref="Spurion"/> with a phase: its θ̄² component is the conjugate of Theta.</summary>
internal readonly record struct ComplexSpurion(double Value, Complex Theta, double ThetaTheta)
    : IAdditionOperators<ComplexSpurion, ComplexSpurion, ComplexSpurion>,
    ISubtractionOperators<ComplexSpurion, ComplexSpurion, ComplexSpurion>,
    IMultiplyOperators<ComplexSpurion, ComplexSpurion, ComplexSpurion>,
    IMultiplyOperators<ComplexSpurion, double, ComplexSpurion>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexSpurion operator +(ComplexSpurion a, ComplexSpurion b) =>
        new(a.Value + b.Value, a.Theta + b.Theta, a.ThetaTheta + b.ThetaTheta);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexSpurion operator -(ComplexSpurion a, ComplexSpurion b) =>
        new(a.Value - b.Value, a.Theta - b.Theta, a.ThetaTheta - b.ThetaTheta);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexSpurion operator *(ComplexSpurion a, double b) =>
        new(a.Value * b, new(a.Theta.Real * b, a.Theta.Imaginary * b), a.ThetaTheta * b);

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

    public readonly ComplexSpurion Trace => new(Value.Trace.Real, Theta.Trace, ThetaTheta.Trace.Real);

    public readonly MatrixSpurion Transposed =>
        new() { Value = Value.Transposed, Theta = Theta.Transposed, ThetaTheta = ThetaTheta.Transposed };

    public readonly MatrixSpurion Square
    {
        get
        {
            FlavourMatrix y = Value.Adjoint;
            MatrixSpurion result = default;
            FlavourMatrix.AddProduct(ref result.Value, Value, y);
            FlavourMatrix.AddProduct(ref result.Theta, Theta, y);
            FlavourMatrix.AddProduct(ref result.ThetaTheta, Theta, Theta.Adjoint);
            FlavourMatrix.AddProduct(ref result.ThetaTheta, 2 * ThetaTheta, y);
            return result;
        }
    }

    public readonly MatrixSpurion Around(in MatrixSpurion inner)
    {
        // Y G, with a term of the last component twice in place of its Hermitian conjugate.
        FlavourMatrix y = Value.Adjoint, mixed = Value * inner.Theta, theta = mixed, last = Value * inner.ThetaTheta;
        FlavourMatrix.AddProduct(ref theta, Theta, inner.Value);
        FlavourMatrix.AddProduct(ref last, 2 * ThetaTheta, inner.Value);
        MatrixSpurion result = default;
        FlavourMatrix.AddProduct(ref result.Value, Value * inner.Value, y);
        FlavourMatrix.AddProduct(ref result.Theta, theta, y);
        FlavourMatrix.AddProduct(ref result.ThetaTheta, last, y);
        FlavourMatrix.AddProduct(ref result.ThetaTheta, theta + mixed, Theta.Adjoint);
        return result;
    }

    public void Add(double factor, in MatrixSpurion term)
    {
        FlavourMatrix.Add(ref Value, factor, term.Value);
        FlavourMatrix.Add(ref Theta, factor, term.Theta);
        FlavourMatrix.Add(ref ThetaTheta, factor, term.ThetaTheta);
    }

    public void AddProduct(ComplexSpurion factor, in MatrixSpurion term)
    {
        Add(factor.Value, term);
        FlavourMatrix.Add(ref Theta, factor.Theta, term.Value);
        FlavourMatrix.Add(ref ThetaTheta, factor.ThetaTheta, term.Value);
        FlavourMatrix.Add(ref ThetaTheta, 2 * factor.Theta.Conj, term.Theta);
    }

    public void AddToDiagonal(ComplexSpurion value, int generations)
    {
        FlavourMatrix.AddToDiagonal(ref Value, value.Value, generations);
        FlavourMatrix.AddToDiagonal(ref Theta, value.Theta, generations);
        FlavourMatrix.AddToDiagonal(ref ThetaTheta, value.ThetaTheta, generations);
    }
}
