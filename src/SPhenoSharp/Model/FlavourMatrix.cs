using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SPhenoSharp.Numerics;
using Lane = System.Runtime.Intrinsics.Vector128<double>;

namespace SPhenoSharp.Model;

/// <summary>A complex 3 × 3 matrix over the generations, which are counted from 0.</summary>
public readonly partial struct FlavourMatrix : IEquatable<FlavourMatrix>
{
    // As single fields, the entries can stay in registers.
    private readonly Lane m00, m01, m02, m10, m11, m12, m20, m21, m22;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private FlavourMatrix(Lane a, Lane b, Lane c, Lane d, Lane e, Lane f, Lane g, Lane h, Lane i) =>
        (m00, m01, m02, m10, m11, m12, m20, m21, m22) = (a, b, c, d, e, f, g, h, i);

    /// <summary>The unit matrix.</summary>
    public static FlavourMatrix Identity => Diagonal(Triple.All(1));

    /// <summary>The real parts of the diagonal.</summary>
    public Triple RealDiagonal => new(m00[0], m11[0], m22[0]);

    /// <summary>An entry.</summary>
    public Complex this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Entries(in this)[Index(row, column)];
    }

    /// <summary>Whether all entries are equal.</summary>
    public static bool operator ==(FlavourMatrix a, FlavourMatrix b) => a.Equals(b);

    /// <summary>Whether an entry differs.</summary>
    public static bool operator !=(FlavourMatrix a, FlavourMatrix b) => !a.Equals(b);

    /// <summary>A real, diagonal matrix.</summary>
    public static FlavourMatrix Diagonal(Triple values) => new(
        Vector128.CreateScalar(values.First), Lane.Zero, Lane.Zero,
        Lane.Zero, Vector128.CreateScalar(values.Second), Lane.Zero,
        Lane.Zero, Lane.Zero, Vector128.CreateScalar(values.Third));

    /// <summary>The matrix whose entries a function of row and column gives.</summary>
    public static FlavourMatrix Of(Func<int, int, Complex> entry)
    {
        ArgumentNullException.ThrowIfNull(entry);
        FlavourMatrix result = default;
        for (int i = 0; i < 9; i++)
        {
            Entries(in result)[i] = entry(i / 3, i % 3);
        }

        return result;
    }

    /// <summary>This matrix with one entry replaced.</summary>
    public FlavourMatrix With(int row, int column, Complex value)
    {
        FlavourMatrix result = this;
        Entries(in result)[Index(row, column)] = value;
        return result;
    }

    /// <inheritdoc/>
    public bool Equals(FlavourMatrix other) => Entries(in this).SequenceEqual(Entries(in other));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is FlavourMatrix other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(this[0, 0], this[0, 1], this[1, 1], this[2, 2]);

    /// <inheritdoc/>
    public override string ToString() => string.Join(", ", Entries(in this).ToArray());

    /// <summary>
    /// Right · this · Left† is diagonal with the values, for a Yukawa matrix with its right-handed index first. A
    /// nearly diagonal matrix keeps its order, and Left has a real, positive diagonal.
    /// </summary>
    internal (Triple Values, FlavourMatrix Right, FlavourMatrix Left) SingularValues()
    {
        FlavourMatrix right = this, left = default;
        Three<double> values = default;
        Jacobi.SingularValues(Entries(in right), Entries(in left), values);
        return (new Triple(values[0], values[1], values[2]), right, left);
    }

    /// <summary>The same for a symmetric matrix, with Left the conjugate of Right, also if values coincide.</summary>
    internal (Triple Values, FlavourMatrix Right, FlavourMatrix Left) MajoranaValues()
    {
        // Among equal values, a symmetric and unitary block is left. Its real and imaginary parts commute, so one real
        // rotation makes both diagonal; it is found from a mixture of the two that has no special meaning.
        FlavourMatrix right = SingularValues().Right, block = right * this * right.Transposed;
        FlavourMatrix mixture = default, rotation = default;
        for (int i = 0; i < 9; i++)
        {
            Entries(in mixture)[i] = Entries(in block)[i].Real + 0.6180339887 * Entries(in block)[i].Imaginary;
        }

        Jacobi.Diagonalise(Entries(in mixture), Entries(in rotation), 3);
        right = rotation * right;
        FlavourMatrix diagonal = right * this * right.Transposed;
        right = Of((i, j) => i == j ? Complex.Sqrt(diagonal[i, i].Unit).Conj : 0) * right;
        return (Triple.Of(i => diagonal[i, i].Size), right, right.Conjugate);
    }

    /// <summary>The matrix that puts, in each row, the row that a function names.</summary>
    internal static FlavourMatrix Permutation(Func<int, int> source) => Of((i, j) => j == source(i) ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Complex> Entries(ref readonly FlavourMatrix matrix) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<FlavourMatrix, Complex>(ref Unsafe.AsRef(in matrix)), 9);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Index(int row, int column)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)column, 2u, nameof(column));
        return 3 * row + column;
    }
}
