using System.Runtime.CompilerServices;

namespace SPhenoSharp.Numerics;

/// <summary>A real 2 × 2 matrix. As a mixing matrix, each row is one mass eigenstate.</summary>
internal readonly record struct Matrix2(double M00, double M01, double M10, double M11)
{
    public static Matrix2 Identity => new(1, 0, 0, 1);

    public Matrix2 Transposed => new(M00, M10, M01, M11);

    public double this[int row, int column] => row == 0 ? column == 0 ? M00 : M01 : column == 0 ? M10 : M11;

    public static Matrix2 Symmetric(double m00, double m01, double m11) => new(m00, m01, m01, m11);

    public static Matrix2 Diagonal(double m00, double m11) => new(m00, 0, 0, m11);

    /// <summary>The rotation whose first row is (cos, sin).</summary>
    public static Matrix2 Rotation(double cos, double sin) => new(cos, sin, -sin, cos);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix2 operator +(Matrix2 a, Matrix2 b) =>
        new(a.M00 + b.M00, a.M01 + b.M01, a.M10 + b.M10, a.M11 + b.M11);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix2 operator -(Matrix2 a, Matrix2 b) =>
        new(a.M00 - b.M00, a.M01 - b.M01, a.M10 - b.M10, a.M11 - b.M11);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix2 operator *(double a, Matrix2 b) => new(a * b.M00, a * b.M01, a * b.M10, a * b.M11);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix2 operator *(Matrix2 a, Matrix2 b) => new(
        a.M00 * b.M00 + a.M01 * b.M10, a.M00 * b.M01 + a.M01 * b.M11,
        a.M10 * b.M00 + a.M11 * b.M10, a.M10 * b.M01 + a.M11 * b.M11);

    /// <summary>The eigenvalues of a symmetric matrix, and the rotation whose rows are the eigenvectors.</summary>
    public (double Lower, double Upper, Matrix2 Mixing) Eigensystem()
    {
        double half = 0.5 * (M11 - M00), radius = Math.Sqrt(half * half + M01 * M01);
        if (radius == 0)
        {
            return (M00, M11, Identity);
        }

        // The tangent of the smaller rotation angle, in a form without cancellation.
        double tan = M01 / (Math.Abs(half) + radius), cos = 1 / Math.Sqrt(1 + tan * tan);
        return half >= 0
            ? (M00 - tan * M01, M11 + tan * M01, Rotation(cos, -tan * cos))
            : (M11 - tan * M01, M00 + tan * M01, Rotation(-tan * cos, cos));
    }

    /// <summary>Rotations U and V with U · this · Vᵀ = diag(Lower, Upper), both not negative.</summary>
    public (double Lower, double Upper, Matrix2 U, Matrix2 V) SingularValues()
    {
        // A rotation from the left makes the matrix symmetric; its eigenvectors do the rest.
        double trace = M00 + M11, skew = M01 - M10, norm = Math.Sqrt(trace * trace + skew * skew);
        Matrix2 turn = norm == 0 ? Identity : Rotation(trace / norm, -skew / norm);
        (double a, double b, Matrix2 v) = (turn * this).Eigensystem();
        Matrix2 u = Diagonal(a < 0 ? -1 : 1, b < 0 ? -1 : 1) * v * turn;
        Matrix2 swap = new(0, 1, 1, 0);
        (a, b) = (Math.Abs(a), Math.Abs(b));
        return a <= b ? (a, b, u, v) : (b, a, swap * u, swap * v);
    }
}
