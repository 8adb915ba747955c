using System.Numerics;
using System.Runtime.CompilerServices;

namespace SPhenoSharp.Numerics;

/// <summary>A 4 × 4 matrix. As a mixing matrix, each row is one mass eigenstate.</summary>
internal struct Matrix4<T>
    where T : unmanaged, INumberBase<T>
{
    private Elements elements;

    public static Matrix4<T> Identity => new() { [0, 0] = T.One, [1, 1] = T.One, [2, 2] = T.One, [3, 3] = T.One };

    public T this[int row, int column]
    {
        readonly get => elements[4 * row + column];
        set => elements[4 * row + column] = value;
    }

    public static Matrix4<T> operator *(in Matrix4<T> a, in Matrix4<T> b)
    {
        Matrix4<T> product = default;
        for (int i = 0; i < 4; i++)
        {
            for (int j = 0; j < 4; j++)
            {
                product[i, j] = a[i, 0] * b[0, j] + a[i, 1] * b[1, j] + a[i, 2] * b[2, j] + a[i, 3] * b[3, j];
            }
        }

        return product;
    }

    public readonly Matrix4<T> Transposed()
    {
        Matrix4<T> result = default;
        for (int i = 0; i < 4; i++)
        {
            for (int j = 0; j < 4; j++)
            {
                result[i, j] = this[j, i];
            }
        }

        return result;
    }

    public readonly Matrix4<T> Conj()
    {
        Matrix4<T> result = this;
        for (int i = 0; Num<T>.IsComplex && i < 16; i++)
        {
            result.elements[i] = elements[i].Conj;
        }

        return result;
    }

    /// <summary>N* · this · N†: a matrix of Majorana masses in the basis of the rows of N.</summary>
    public readonly Matrix4<T> Rotated(in Matrix4<T> n) => n.Conj() * this * n.Conj().Transposed();

    /// <summary>
    /// For a symmetric matrix, the N that makes <see cref="Rotated"/> diagonal, and that diagonal in order of rising
    /// magnitude. A real matrix gets a real N and signed values, and a complex one positive values.
    /// </summary>
    public readonly (Four<double> Values, Matrix4<T> Mixing) Eigensystem()
    {
        Four<double> values = default;
        Matrix4<T> a = this, mixing = default;
        if (Num<T>.IsComplex)
        {
            Jacobi.Takagi<T>(a.elements, mixing.elements, values);
        }
        else
        {
            Jacobi.Diagonalise<T>(a.elements, mixing.elements, 4);
            for (int i = 0; i < 4; i++)
            {
                values[i] = a[i, i].Re;
            }
        }

        mixing.SortRows(values);
        return (values, mixing);
    }

    /// <summary>Puts values in order of rising magnitude, and the rows with them.</summary>
    public void SortRows(Span<double> values)
    {
        for (int i = 1; i < 4; i++)
        {
            for (int j = i; j > 0 && Math.Abs(values[j]) < Math.Abs(values[j - 1]); j--)
            {
                (values[j], values[j - 1]) = (values[j - 1], values[j]);
                for (int k = 0; k < 4; k++)
                {
                    (this[j, k], this[j - 1, k]) = (this[j - 1, k], this[j, k]);
                }
            }
        }
    }

    [InlineArray(16)]
    private struct Elements
    {
        private T element;
    }
}
