using System.Numerics;
using System.Runtime.CompilerServices;

namespace SPhenoSharp.Numerics;

/// <summary>
/// Small matrices, stored by rows, made diagonal by Jacobi rotations. These stay accurate for degenerate and for very
/// different values, leave vanishing entries alone, and allocate nothing.
/// </summary>
internal static class Jacobi
{
    /// <summary>
    /// Replaces a Hermitian matrix by R · it · R†, which is diagonal, and writes R. Nothing is sorted, so a nearly
    /// diagonal matrix gets an R near the identity.
    /// </summary>
    public static void Diagonalise<T>(Span<T> a, Span<T> mixing, int n)
        where T : unmanaged, INumberBase<T>
    {
        SetIdentity(mixing, n);
        bool rotated = true;
        for (int sweep = 0; sweep < 20 && rotated; sweep++)
        {
            rotated = false;
            for (int p = 0; p < n - 1; p++)
            {
                for (int q = p + 1; q < n; q++)
                {
                    double first = a[n * p + p].Re, second = a[n * q + q].Re;
                    if (a[n * p + q].Size > 1e-15 * (Math.Abs(first) + Math.Abs(second)))
                    {
                        (double cos, T sin, double shift) = Rotation(first, second, a[n * p + q]);
                        RotateRows(a, n, p, q, cos, sin);
                        RotateRows(mixing, n, p, q, cos, sin);
                        for (int k = 0; k < n; k++)
                        {
                            (a[n * k + p], a[n * k + q]) = (a[n * p + k].Conj, a[n * q + k].Conj);
                        }

                        (a[n * p + p], a[n * q + q]) = (Num<T>.Of(first - shift), Num<T>.Of(second + shift));
                        a[n * p + q] = a[n * q + p] = T.Zero;
                        rotated = true;
                    }
                }
            }
        }
    }

    /// <summary>
    /// Replaces a square matrix by the unitary U, and writes V and the values, such that U · it · V† is diagonal and
    /// not negative. Nothing is sorted, and V has a real, positive diagonal.
    /// </summary>
    public static void SingularValues(Span<Complex> a, Span<Complex> v, Span<double> values)
    {
        // The rows of V · a† are made orthogonal, from the last one on, which is the largest in a Yukawa matrix.
        int n = values.Length;
        Span<Complex> rows = stackalloc Complex[n * n];
        for (int i = 0; i < n * n; i++)
        {
            rows[i] = a[n * (i % n) + i / n].Conj;
        }

        SetIdentity(v, n);
        bool rotated = true;
        for (int sweep = 0; sweep < 20 && rotated; sweep++)
        {
            rotated = false;
            for (int q = n - 1; q > 0; q--)
            {
                for (int p = 0; p < q; p++)
                {
                    double first = Overlap(rows, n, p, p).Real, second = Overlap(rows, n, q, q).Real;
                    Complex off = Overlap(rows, n, p, q);
                    if (off.Norm > 1e-30 * first * second && off.Norm > 1e-200)
                    {
                        (double cos, Complex sin, _) = Rotation(first, second, off);
                        RotateRows(rows, n, p, q, cos, sin);
                        RotateRows(v, n, p, q, cos, sin);
                        rotated = true;
                    }
                }
            }
        }

        // A row that should vanish shrinks until the sweeps give it up, and its direction means nothing.
        for (int i = 0; i < n; i++)
        {
            Complex phase = v[n * i + i].Unit.Conj;
            values[i] = Math.Sqrt(Overlap(rows, n, i, i).Real);
            for (int k = 0; k < n; k++)
            {
                v[n * i + k] *= phase;
                a[n * i + k] = values[i] > 1e-40 ? phase * rows[n * i + k] / values[i] : 0;
            }
        }

        for (int i = 0; i < n; i++)
        {
            for (int trial = 0; trial < n && Overlap(a, n, i, i).Real < 0.5; trial++)
            {
                CompleteRow(a, n, i, (i + trial) % n);
            }
        }
    }

    /// <summary>
    /// For a complex symmetric matrix, which is used up, writes N and the values, such that N* · it · N† is diagonal
    /// and not negative. Nothing is sorted.
    /// </summary>
    public static void Takagi<T>(Span<T> a, Span<T> mixing, Span<double> values)
        where T : unmanaged, INumberBase<T>
    {
        // With a real diagonal, a real rotation removes the real part of an entry, and an imaginary one the rest.
        int n = values.Length;
        SetIdentity(mixing, n);
        bool rotated = true;
        for (int sweep = 0; sweep < 30 && rotated; sweep++)
        {
            rotated = false;
            for (int p = 0; p < n; p++)
            {
                rotated |= MakePositive(a, mixing, n, p);
            }

            for (int p = 0; p < n - 1; p++)
            {
                for (int q = p + 1; q < n; q++)
                {
                    rotated |= TurnPair(a, mixing, n, p, q, imaginary: false);
                    rotated |= TurnPair(a, mixing, n, p, q, imaginary: true);
                }
            }
        }

        for (int i = 0; i < n * n; i++)
        {
            mixing[i] = mixing[i].Conj;
        }

        for (int i = 0; i < n; i++)
        {
            values[i] = a[n * i + i].Size;
        }
    }

    /// <summary>Turns the phase of a diagonal entry of a symmetric matrix away; false if it had none.</summary>
    private static bool MakePositive<T>(Span<T> a, Span<T> mixing, int n, int p)
        where T : unmanaged, INumberBase<T>
    {
        T entry = a[n * p + p];
        if (!(Math.Abs(entry.Im) > 1e-15 * entry.Re))
        {
            return false;
        }

        // The root of the conjugate phase halves its angle.
        double size = entry.Size;
        T phase = (entry.Re >= 0 ? Num<T>.Of(size + entry.Re, -entry.Im) : Num<T>.Of(-entry.Im, size - entry.Re)).Unit;
        for (int k = 0; k < n; k++)
        {
            mixing[n * p + k] *= phase;
            a[n * k + p] = a[n * p + k] *= phase;
        }

        a[n * p + p] = Num<T>.Of(size);
        return true;
    }

    /// <summary>Removes one part of an entry of a symmetric matrix; false if it had none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TurnPair<T>(Span<T> a, Span<T> mixing, int n, int p, int q, bool imaginary)
        where T : unmanaged, INumberBase<T>
    {
        T x = a[n * p + p], y = a[n * q + q], b = a[n * p + q];
        double off = imaginary ? b.Im : b.Re;
        if (!(Math.Abs(off) > 1e-15 * (Math.Abs(x.Re) + Math.Abs(y.Re))))
        {
            return false;
        }

        (double cos, double size, _) = Rotation(imaginary ? -x.Re : x.Re, y.Re, off);
        T sin = imaginary ? Num<T>.Of(0, size) : Num<T>.Of(size);
        RotateRows(a, n, p, q, cos, sin);
        RotateRows(mixing, n, p, q, cos, sin);
        (x, b, y) = (cos * a[n * p + p] - sin * a[n * p + q], sin.Conj * a[n * p + p] + cos * a[n * p + q],
            sin.Conj * a[n * q + p] + cos * a[n * q + q]);
        (a[n * p + p], a[n * q + q]) = (x, y);
        a[n * q + p] = a[n * p + q] = imaginary ? Num<T>.Of(b.Re) : Num<T>.Of(0, b.Im);
        for (int k = 0; k < n; k++)
        {
            (a[n * k + p], a[n * k + q]) = (a[n * p + k], a[n * q + k]);
        }

        return true;
    }

    private static void SetIdentity<T>(Span<T> matrix, int n)
        where T : unmanaged, INumberBase<T>
    {
        matrix[..(n * n)].Clear();
        for (int i = 0; i < n; i++)
        {
            matrix[n * i + i] = T.One;
        }
    }

    /// <summary>
    /// The smaller rotation that removes an entry, and what it moves from one diagonal entry to the other.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Cos, T Sin, double Shift) Rotation<T>(double first, double second, T off)
        where T : unmanaged, INumberBase<T>
    {
        double half = 0.5 * (second - first);
        if (off.Norm < 1e-16 * half * half)
        {
            T angle = off / (2 * half);
            return (1, angle, angle.Dot(off));
        }

        T tan = off / (half + Math.CopySign(Math.Sqrt(half * half + off.Norm), half));
        double cos = 1 / Math.Sqrt(1 + tan.Norm);
        return (cos, tan * cos, tan.Dot(off));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void RotateRows<T>(Span<T> a, int n, int p, int q, double cos, T sin)
        where T : unmanaged, INumberBase<T>
    {
        Span<T> first = a.Slice(n * p, n), second = a.Slice(n * q, n);
        for (int k = 0; k < first.Length; k++)
        {
            (first[k], second[k]) = (cos * first[k] - sin * second[k], sin.Conj * first[k] + cos * second[k]);
        }
    }

    private static Complex Overlap(ReadOnlySpan<Complex> a, int n, int p, int q)
    {
        Complex sum = 0;
        for (int k = 0; k < n; k++)
        {
            sum += a[n * p + k] * a[n * q + k].Conj;
        }

        return sum;
    }

    /// <summary>
    /// Fills an empty row with the part of a unit vector that the other rows leave, if that is not small.
    /// </summary>
    private static void CompleteRow(Span<Complex> a, int n, int row, int axis)
    {
        Span<Complex> rest = stackalloc Complex[n];
        for (int k = 0; k < n; k++)
        {
            rest[k] = k == axis ? 1 : 0;
            for (int other = 0; other < n; other++)
            {
                rest[k] -= a[n * other + axis].Conj * a[n * other + k];
            }
        }

        for (int k = 0; k < n && rest[axis].Real > 0.5 / n; k++)
        {
            a[n * row + k] = rest[k] / Math.Sqrt(rest[axis].Real);
        }
    }
}
