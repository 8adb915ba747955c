using System.Runtime.CompilerServices;

namespace SPhenoSharp.Numerics;

/// <summary>A real 4 × 4 matrix. As a mixing matrix, each row is one mass eigenstate.</summary>
internal struct Matrix4
{
    private Elements elements;

    public static Matrix4 Identity => new() { [0, 0] = 1, [1, 1] = 1, [2, 2] = 1, [3, 3] = 1 };

    public double this[int row, int column]
    {
        readonly get => elements[4 * row + column];
        set => elements[4 * row + column] = value;
    }

    public static Matrix4 operator *(in Matrix4 a, in Matrix4 b)
    {
        Matrix4 product = default;
        for (int i = 0; i < 4; i++)
        {
            for (int j = 0; j < 4; j++)
            {
                product[i, j] = a[i, 0] * b[0, j] + a[i, 1] * b[1, j] + a[i, 2] * b[2, j] + a[i, 3] * b[3, j];
            }
        }

        return product;
    }

    public readonly Matrix4 Transposed()
    {
        Matrix4 result = default;
        for (int i = 0; i < 4; i++)
        {
            for (int j = 0; j < 4; j++)
            {
                result[i, j] = this[j, i];
            }
        }

        return result;
    }

    /// <summary>
    /// The signed eigenvalues of a symmetric matrix in order of rising magnitude, and the eigenvectors as rows.
    /// Jacobi rotations stay accurate for degenerate values and allocate nothing.
    /// </summary>
    public readonly (Four<double> Values, Matrix4 Mixing) Eigensystem()
    {
        Matrix4 a = this, mixing = Identity;
        bool rotated = true;
        for (int sweep = 0; sweep < 20 && rotated; sweep++)
        {
            rotated = false;
            for (int p = 0; p < 3; p++)
            {
                for (int q = p + 1; q < 4; q++)
                {
                    if (Math.Abs(a[p, q]) > 1e-15 * (Math.Abs(a[p, p]) + Math.Abs(a[q, q])))
                    {
                        Annihilate(ref a, ref mixing, p, q);
                        rotated = true;
                    }
                }
            }
        }

        Four<double> values = default;
        for (int i = 0; i < 4; i++)
        {
            values[i] = a[i, i];
            for (int j = i; j > 0 && Math.Abs(values[j]) < Math.Abs(values[j - 1]); j--)
            {
                (values[j], values[j - 1]) = (values[j - 1], values[j]);
                for (int k = 0; k < 4; k++)
                {
                    (mixing[j, k], mixing[j - 1, k]) = (mixing[j - 1, k], mixing[j, k]);
                }
            }
        }

        return (values, mixing);
    }

    private static void Annihilate(ref Matrix4 a, ref Matrix4 mixing, int p, int q)
    {
        double off = a[p, q], half = 0.5 * (a[q, q] - a[p, p]);
        double tan = off / (half + Math.CopySign(Math.Sqrt(half * half + off * off), half));
        double cos = 1 / Math.Sqrt(1 + tan * tan), sin = tan * cos;
        a[p, p] -= tan * off;
        a[q, q] += tan * off;
        a[p, q] = a[q, p] = 0;
        for (int k = 0; k < 4; k++)
        {
            if (k != p && k != q)
            {
                double x = a[p, k], y = a[q, k];
                a[p, k] = a[k, p] = cos * x - sin * y;
                a[q, k] = a[k, q] = sin * x + cos * y;
            }

            double u = mixing[p, k], v = mixing[q, k];
            mixing[p, k] = cos * u - sin * v;
            mixing[q, k] = sin * u + cos * v;
        }
    }

    [InlineArray(16)]
    private struct Elements
    {
        private double element;
    }
}
