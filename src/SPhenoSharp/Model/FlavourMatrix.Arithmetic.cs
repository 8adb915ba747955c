using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lane = System.Runtime.Intrinsics.Vector128<double>;

namespace SPhenoSharp.Model;

// Each entry is handled as one vector of its real and imaginary parts.
[SkipLocalsInit]
public readonly partial struct FlavourMatrix
{
    /// <summary>The transposed matrix.</summary>
    public FlavourMatrix Transposed
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(m00, m10, m20, m01, m11, m21, m02, m12, m22);
    }

    /// <summary>The Hermitian conjugate.</summary>
    public FlavourMatrix Adjoint => Transposed.Conjugate;

    internal FlavourMatrix Conjugate
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Scaled(Vector128.Create(1.0, -1.0));
    }

    /// <summary>Half the sum with its Hermitian conjugate.</summary>
    internal FlavourMatrix HermitianPart => 0.5 * (this + Transposed.Conjugate);

    internal Complex Trace
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ToComplex(m00 + m11 + m22);
    }

    internal bool IsZero
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (m00 | m11 | m22) == Lane.Zero && IsDiagonal;
    }

    internal bool IsDiagonal
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (m01 | m02 | m10 | m12 | m20 | m21) == Lane.Zero;
    }

    internal bool IsIdentity
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsDiagonal && m00 == Vector128.CreateScalar(1.0) && m11 == m00 && m22 == m00;
    }

    /// <summary>The root of the sum of the entries' squared magnitudes.</summary>
    internal double Size => Math.Sqrt(Dot(this));

    /// <summary>The sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FlavourMatrix operator +(in FlavourMatrix a, in FlavourMatrix b) => new(
        a.m00 + b.m00, a.m01 + b.m01, a.m02 + b.m02, a.m10 + b.m10, a.m11 + b.m11, a.m12 + b.m12, a.m20 + b.m20,
        a.m21 + b.m21, a.m22 + b.m22);

    /// <summary>The difference.</summary>
    public static FlavourMatrix operator -(in FlavourMatrix a, in FlavourMatrix b) => a + -1.0 * b;

    /// <summary>A real multiple.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FlavourMatrix operator *(double a, in FlavourMatrix b) => b.Scaled(Vector128.Create(a));

    /// <summary>A complex multiple.</summary>
    public static FlavourMatrix operator *(Complex a, in FlavourMatrix b)
    {
        FlavourMatrix result = default;
        Add(ref result, a, b);
        return result;
    }

    /// <summary>The product.</summary>
    public static FlavourMatrix operator *(in FlavourMatrix a, in FlavourMatrix b)
    {
        FlavourMatrix result = default;
        AddProduct(ref result, 1, a, b);
        return result;
    }

    /// <summary>Re Tr(this† other).</summary>
    internal double Dot(in FlavourMatrix other) => Vector128.Sum(
        m00 * other.m00 + m01 * other.m01 + m02 * other.m02 + (m10 * other.m10 + m11 * other.m11 + m12 * other.m12)
        + (m20 * other.m20 + m21 * other.m21 + m22 * other.m22));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex ToComplex(Lane z) => new(z[0], z[1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private FlavourMatrix Scaled(Lane s) =>
        new(s * m00, s * m01, s * m02, s * m10, s * m11, s * m12, s * m20, s * m21, s * m22);
}
