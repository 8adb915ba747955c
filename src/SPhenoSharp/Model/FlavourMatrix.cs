using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Model;

/// <summary>A complex 3 × 3 matrix over the generations, which are counted from 0.</summary>
public readonly partial struct FlavourMatrix : IEquatable<FlavourMatrix>
{
    private readonly Elements elements;

    private FlavourMatrix(in Elements elements) => this.elements = elements;

    /// <summary>The unit matrix.</summary>
    public static FlavourMatrix Identity => Diagonal(Triple.All(1));

    /// <summary>The real parts of the diagonal.</summary>
    public Triple RealDiagonal => new(elements[0].Real, elements[4].Real, elements[8].Real);

    /// <summary>An entry.</summary>
    public Complex this[int row, int column] => (uint)column < 3
        ? elements[3 * row + column]
        : throw new ArgumentOutOfRangeException(nameof(column));

    /// <summary>Whether all entries are equal.</summary>
    public static bool operator ==(FlavourMatrix a, FlavourMatrix b) => a.Equals(b);

    /// <summary>Whether an entry differs.</summary>
    public static bool operator !=(FlavourMatrix a, FlavourMatrix b) => !a.Equals(b);

    /// <summary>A real, diagonal matrix.</summary>
    public static FlavourMatrix Diagonal(Triple values)
    {
        Elements result = default;
        (result[0], result[4], result[8]) = (values.First, values.Second, values.Third);
        return new(result);
    }

    /// <summary>The matrix whose entries a function of row and column gives.</summary>
    public static FlavourMatrix Of(Func<int, int, Complex> entry)
    {
        ArgumentNullException.ThrowIfNull(entry);
        Elements result = default;
        for (int i = 0; i < 9; i++)
        {
            result[i] = entry(i / 3, i % 3);
        }

        return new(result);
    }

    /// <summary>This matrix with one entry replaced.</summary>
    public FlavourMatrix With(int row, int column, Complex value)
    {
        Elements result = elements;
        result[(uint)column < 3 ? 3 * row + column : throw new ArgumentOutOfRangeException(nameof(column))] = value;
        return new(result);
    }

    /// <inheritdoc/>
    public bool Equals(FlavourMatrix other) => ((ReadOnlySpan<Complex>)elements).SequenceEqual(other.elements);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is FlavourMatrix other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(elements[0], elements[1], elements[4], elements[8]);

    /// <inheritdoc/>
    public override string ToString() => string.Join(", ", ((ReadOnlySpan<Complex>)elements).ToArray());

    /// <summary>
    /// Right · this · Left† is diagonal with the values, for a Yukawa matrix with its right-handed index first. A
    /// nearly diagonal matrix keeps its order, and Left has a real, positive diagonal.
    /// </summary>
    internal (Triple Values, FlavourMatrix Right, FlavourMatrix Left) SingularValues()
    {
        Elements right = elements, left = default;
        Three<double> values = default;
        Jacobi.SingularValues(right, left, values);
        return (new Triple(values[0], values[1], values[2]), new(right), new(left));
    }

    /// <summary>The same for a symmetric matrix, with Left the conjugate of Right, also if values coincide.</summary>
    internal (Triple Values, FlavourMatrix Right, FlavourMatrix Left) MajoranaValues()
    {
        // Among equal values, a symmetric and unitary block is left. Its real and imaginary parts commute, so one real
        // rotation makes both diagonal; it is found from a mixture of the two that has no special meaning.
        FlavourMatrix right = SingularValues().Right, block = right * this * right.Transposed;
        Elements mixture = default, rotation = default;
        for (int i = 0; i < 9; i++)
        {
            mixture[i] = block.elements[i].Real + 0.6180339887 * block.elements[i].Imaginary;
        }

        Jacobi.Diagonalise<Complex>(mixture, rotation, 3);
        right = new FlavourMatrix(rotation) * right;
        FlavourMatrix diagonal = right * this * right.Transposed;
        right = Of((i, j) => i == j ? Complex.Sqrt(diagonal[i, i].Unit).Conj : 0) * right;
        return (Triple.Of(i => diagonal[i, i].Size), right, right.Conjugate);
    }

    /// <summary>The matrix that puts, in each row, the row that a function names.</summary>
    internal static FlavourMatrix Permutation(Func<int, int> source) => Of((i, j) => j == source(i) ? 1 : 0);

    [InlineArray(9)]
    private struct Elements
    {
        private Complex element;
    }
}
