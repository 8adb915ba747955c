using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The one-loop self-energy matrix of the pairs of scalars in a <see cref="Block{T}"/>, with mass² = tree mass² - Π, as
/// a list of generic diagrams (Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, appendix D). Each takes the couplings
/// c_a of the conjugate scalars, and adds a multiple of c_a c_b*. The list is built once and then evaluated at any
/// momentum. A real matrix keeps the real part of that product, as real scalars with complex couplings need it.
/// </summary>
internal sealed class ScalarSelfEnergy<T>
    where T : unmanaged, INumberBase<T>
{
    /// <summary>A diagram with couplings this small moves a mass by about 1e-9 or less, and is dropped.</summary>
    private const double Negligible = 1e-7;

    /// <summary>The diagrams of a neutral Higgs boson on a real point fit in.</summary>
    private const int Room = 88;

    private readonly T[] constant = new T[Block<T>.Size * (2 * Block<T>.Size + 1)];

    // Each diagram is (fixed + p² slope) B0(p², A, B), with the lower triangles of the two matrices in turns.
    private (LoopMass A, LoopMass B)[] lines = GC.AllocateUninitializedArray<(LoopMass, LoopMass)>(Room);
    private T[] terms = GC.AllocateUninitializedArray<T>(Room * 2 * 3);
    private int count, size;
    private double typical;

    /// <summary>The number of scalars.</summary>
    public int Size => Num<T>.IsComplex ? size : 2;

    /// <summary>A second room to work in, which is kept with this one.</summary>
    public ScalarSelfEnergy<Complex> ForComplex => field ??= new();

    private int Entries => Num<T>.IsComplex ? size * (size + 1) >> 1 : 3;

    /// <summary>Starts a new self-energy, given the lightest external mass, for one pair or three.</summary>
    public void Start(double lightestSquared, bool mixes = false)
    {
        (count, typical, size) = (0, lightestSquared, mixes ? 6 : 2);
        constant.AsSpan().Clear();
        if (Num<T>.IsComplex && terms.Length < 2 * Entries * lines.Length)
        {
            terms = GC.AllocateUninitializedArray<T>(2 * Entries * lines.Length);
        }
    }

    /// <summary>16 π² times the seagull terms between two pairs, the first of which is not before the second.</summary>
    public void AddSeagulls(int row, int column, in Matrix2<T> seagulls)
    {
        for (int i = 0; i < 2; i++)
        {
            for (int j = 0; j < (row == column ? i + 1 : 2); j++)
            {
                constant[Index(2 * row + i, 2 * column + j)] += seagulls[i, j];
            }
        }
    }

    /// <summary>Two scalars, or two gauge bosons with their ghosts: weight × c c* B0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddBosons<TC>(double weight, ReadOnlySpan<TC> c, LoopMass a, LoopMass b)
        where TC : unmanaged, INumberBase<TC> => AddProduct(c, 0, weight, 0, a, b);

    /// <summary>A scalar and a gauge boson, with the seagull of that boson: weight × c c* (F + 4 A0).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddVector<TC>(double weight, ReadOnlySpan<TC> c, LoopMass scalar, LoopMass vector)
        where TC : unmanaged, INumberBase<TC> => AddProduct(
        c, weight * (scalar.A0 + 2 * vector.A0), weight * (vector.Squared - 2 * scalar.Squared), -2 * weight, scalar,
        vector);

    /// <summary>Two fermions whose signed masses have the product <paramref name="masses"/>.</summary>
    public void AddFermions<TC>(double weight, ReadOnlySpan<Chiral<TC>> c, double masses, LoopMass a, LoopMass b)
        where TC : unmanaged, INumberBase<TC>
    {
        Span<T> next = Next(), sum = constant;
        double strength = 0, closed = -(a.A0 + b.A0), squares = -(a.Squared + b.Squared);
        for (int i = 0, at = 0; i < Size; i++)
        {
            for (int j = 0; j <= i; j++, at++)
            {
                T same = weight * (Product(c[i].L, c[j].L) + Product(c[i].R, c[j].R));
                T flip = Product(c[i].L, c[j].R) + Product(c[i].R, c[j].L);
                sum[at] += same * closed;
                (next[2 * at], next[2 * at + 1]) = (same * squares + flip * (-2 * weight * masses), same);
                strength += i == j ? Math.Abs(next[2 * at].Re) + typical * same.Re : 0;
            }
        }

        Keep(strength, a, b);
    }

    /// <summary>Π between two pairs, the first of which is not before the second.</summary>
    public Matrix2<T> At(double p2, int row = 0, int column = 0)
    {
        (row, column) = Num<T>.IsComplex ? (row, column) : (0, 0);
        int upper = Index(2 * row, 2 * column), lower = Index(2 * row + 1, 2 * column);
        T m00 = constant[upper], m01 = constant[upper + 1], m10 = constant[lower], m11 = constant[lower + 1];
        for (int i = 0; i < count; i++)
        {
            double b0 = PassarinoVeltman.B0(p2, lines[i].A, lines[i].B);
            ReadOnlySpan<T> term = terms.AsSpan(2 * Entries * i, 2 * Entries);
            m00 += (term[2 * upper] + term[2 * upper + 1] * p2) * b0;
            m10 += (term[2 * lower] + term[2 * lower + 1] * p2) * b0;
            m11 += (term[2 * lower + 2] + term[2 * lower + 3] * p2) * b0;
            m01 += row == column ? T.Zero : (term[2 * upper + 2] + term[2 * upper + 3] * p2) * b0;
        }

        return LoopFactor * new Matrix2<T>(m00, row == column ? m10.Conj : m01, m10, m11);
    }

    /// <summary>The pole of a pair's first scalar on its own, searched from the given p².</summary>
    public double Pole(double tree, double start, double precision, int pair = 0)
    {
        PoleSearch search = new(start, precision);
        while (!search.Accept(tree - At(search.Momentum, pair, pair).M00.Re))
        {
        }

        return search.Momentum;
    }

    /// <summary>The two poles of a pair on its own, searched from the given p², and the mixing at the lower.</summary>
    public (double Lower, double Upper, Matrix2<T> Mixing) Poles(
        in Matrix2<T> tree, double lower, double upper, double precision, int pair = 0)
    {
        PoleSearch light = new(lower, precision), heavy = new(upper, precision);
        Matrix2<T> mixing;
        do
        {
            (lower, _, mixing) = (tree - At(light.Momentum, pair, pair)).Eigensystem();
        }
        while (!light.Accept(lower));

        while (!heavy.Accept((tree - At(heavy.Momentum, pair, pair)).Eigensystem().Upper))
        {
        }

        return (light.Momentum, heavy.Momentum, mixing);
    }

    private static int Index(int row, int column) => row * (row + 1) / 2 + column;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Product<TC>(TC a, TC b)
        where TC : unmanaged, INumberBase<TC> => Num<T>.Of(a.Dot(b), a.Im * b.Re - a.Re * b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddProduct<TC>(ReadOnlySpan<TC> c, double closed, double @fixed, double slope, LoopMass a, LoopMass b)
        where TC : unmanaged, INumberBase<TC>
    {
        double norm = 0;
        foreach (TC coupling in c)
        {
            norm += coupling.Norm;
        }

        double strength = norm * (Math.Abs(@fixed) - 0.5 * typical * slope);
        if (strength < Negligible * typical && norm * closed == 0)
        {
            return;
        }

        Span<T> next = Next(), sum = constant;
        for (int i = 0, at = 0; i < Size; i++)
        {
            for (int j = 0; j <= i; j++, at++)
            {
                T product = Product(c[i], c[j]);
                sum[at] += product * closed;
                (next[2 * at], next[2 * at + 1]) = (product * @fixed, product * slope);
            }
        }

        Keep(strength, a, b);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<T> Next()
    {
        if (count == lines.Length)
        {
            Array.Resize(ref lines, 3 * count);
            Array.Resize(ref terms, 3 * terms.Length);
        }

        return terms.AsSpan(2 * Entries * count, 2 * Entries);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep(double strength, LoopMass a, LoopMass b)
    {
        lines[count] = (a, b);
        count += strength < Negligible * typical ? 0 : 1;
    }
}
