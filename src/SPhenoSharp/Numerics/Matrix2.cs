using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lane = System.Runtime.Intrinsics.Vector128<double>;

namespace SPhenoSharp.Numerics;

/// <summary>A 2 × 2 matrix. As a mixing matrix, each row is one mass eigenstate.</summary>
internal readonly record struct Matrix2<T>(T M00, T M01, T M10, T M11)
    where T : unmanaged, INumberBase<T>
{
    public static Matrix2<T> Identity => Diagonal(1, 1);

    public Matrix2<T> Transposed => new(M00, M10, M01, M11);

    public Matrix2<T> Conj => new(M00.Conj, M01.Conj, M10.Conj, M11.Conj);

    public Matrix2<T> Adjoint => new(M00.Conj, M10.Conj, M01.Conj, M11.Conj);

    public T this[int row, int column] => row == 0 ? column == 0 ? M00 : M01 : column == 0 ? M10 : M11;

    public static Matrix2<T> Symmetric(T m00, T m01, T m11) => new(m00, m01, m01, m11);

    public static Matrix2<T> Hermitian(double m00, T m01, double m11) =>
        new(Num<T>.Of(m00), m01, m01.Conj, Num<T>.Of(m11));

    public static Matrix2<T> Diagonal(double m00, double m11) => Hermitian(m00, T.Zero, m11);

    /// <summary>The unitary matrix of determinant 1 whose first row is (cos, sin).</summary>
    public static Matrix2<T> Rotation(T cos, T sin) => new(cos, sin, -sin.Conj, cos.Conj);

    /// <summary>A real type drops the imaginary parts.</summary>
    public static Matrix2<T> Of<TOther>(in Matrix2<TOther> m)
        where TOther : unmanaged, INumberBase<TOther> => new(
        Num<T>.Of(m.M00.AsComplex), Num<T>.Of(m.M01.AsComplex), Num<T>.Of(m.M10.AsComplex), Num<T>.Of(m.M11.AsComplex));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix2<T> operator +(Matrix2<T> a, Matrix2<T> b) =>
        new(a.M00 + b.M00, a.M01 + b.M01, a.M10 + b.M10, a.M11 + b.M11);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix2<T> operator -(Matrix2<T> a, Matrix2<T> b) =>
        new(a.M00 - b.M00, a.M01 - b.M01, a.M10 - b.M10, a.M11 - b.M11);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix2<T> operator *(double a, Matrix2<T> b) => new(a * b.M00, a * b.M01, a * b.M10, a * b.M11);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix2<T> operator *(Matrix2<T> a, Matrix2<T> b) => new(
        a.M00 * b.M00 + a.M01 * b.M10, a.M00 * b.M01 + a.M01 * b.M11,
        a.M10 * b.M00 + a.M11 * b.M10, a.M10 * b.M01 + a.M11 * b.M11);

    /// <summary>Adds a · b to a third matrix, with each complex entry as one vector.</summary>
    public static void AddProduct(ref Matrix2<T> sum, in Matrix2<T> a, in Matrix2<T> b)
    {
        if (!Num<T>.IsComplex)
        {
            sum += a * b;
            return;
        }

        ref Lane right = ref Unsafe.As<Matrix2<T>, Lane>(ref Unsafe.AsRef(in b));
        Lane p = right, q = Unsafe.Add(ref right, 1), r = Unsafe.Add(ref right, 2), s = Unsafe.Add(ref right, 3);
        for (int i = 0; i < 2; i++)
        {
            ref double row = ref Unsafe.Add(ref Unsafe.As<Matrix2<T>, double>(ref Unsafe.AsRef(in a)), 4 * i);
            ref Lane target = ref Unsafe.Add(ref Unsafe.As<Matrix2<T>, Lane>(ref sum), 2 * i);
            Lane x = Vector128.Create(row), u = Vector128.Create(Unsafe.Add(ref row, 1));
            Lane y = Vector128.Create(Unsafe.Add(ref row, 2)), v = Vector128.Create(Unsafe.Add(ref row, 3));
            target += x * p + y * r + TimesI(u * p + v * r);
            Unsafe.Add(ref target, 1) += x * q + y * s + TimesI(u * q + v * s);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Lane TimesI(Lane z) => Vector128.Shuffle(z, Vector128.Create(1L, 0L)) ^ Vector128.Create(-0.0, 0.0);
    }

    public Matrix2<T> Times(T factor) => new(factor * M00, factor * M01, factor * M10, factor * M11);

    /// <summary>The eigenvalues of a Hermitian matrix, and the rotation R with R · this · R† diagonal.</summary>
    public (double Lower, double Upper, Matrix2<T> Mixing) Eigensystem()
    {
        double first = M00.Re, second = M11.Re, half = 0.5 * (second - first);
        double radius = Math.Sqrt(half * half + M01.Norm);
        if (radius == 0)
        {
            return (first, second, Identity);
        }

        // The tangent of the smaller rotation angle, in a form without cancellation.
        T tan = M01 / (Math.Abs(half) + radius);
        double cos = 1 / Math.Sqrt(1 + tan.Norm), shift = tan.Dot(M01);
        return half >= 0
            ? (first - shift, second + shift, Rotation(Num<T>.Of(cos), -tan * cos))
            : (second - shift, first + shift, Rotation(-tan.Conj * cos, Num<T>.Of(cos)));
    }

    /// <summary>Unitary U and V with U* · this · V† = diag(Lower, Upper), both not negative.</summary>
    public (double Lower, double Upper, Matrix2<T> U, Matrix2<T> V) SingularValues()
    {
        // With a real determinant, a rotation from the left makes the matrix Hermitian; its eigenvectors do the rest.
        T phase = Num<T>.IsComplex ? Num<T>.Of(Complex.Sqrt((M00 * M11 - M01 * M10).Unit.AsComplex)).Conj : T.One;
        Matrix2<T> m = Num<T>.IsComplex ? Times(phase) : this;
        T trace = m.M00.Conj + m.M11, skew = m.M01 - m.M10.Conj;
        double norm = Math.Sqrt(trace.Norm + skew.Norm);
        Matrix2<T> turn = norm == 0 ? Identity : Rotation(trace / norm, -skew / norm);
        (double a, double b, Matrix2<T> v) = (turn * m).Eigensystem();
        Matrix2<T> u = Diagonal(a < 0 ? -1 : 1, b < 0 ? -1 : 1) * v * turn;
        u = Num<T>.IsComplex ? u.Times(phase).Conj : u;
        var swap = Hermitian(0, T.One, 0);
        (a, b) = (Math.Abs(a), Math.Abs(b));
        return a <= b ? (a, b, u, v) : (b, a, swap * u, swap * v);
    }

    // The record's own would print the properties that are matrices, without end.
    public override string ToString() => $"(({M00}, {M01}), ({M10}, {M11}))";
}
