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

    [InlineArray(9)]
    private struct Elements
    {
        private Complex element;
    }
}
