using System.Numerics;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Model;

/// <summary>
/// A Hermitian matrix over the sfermions of one <see cref="Block{T}"/>, as a 2 × 2 matrix for each pair of flavours.
/// A sneutrino's second state is not used.
/// </summary>
internal readonly ref struct SfermionBlock<T>(Flavour member, Span<Matrix2<T>> room, bool mixes = true)
    where T : unmanaged, INumberBase<T>
{
    private readonly Span<Matrix2<T>> entries = room;

    /// <summary>The length of the room that it needs.</summary>
    public static int Length => Block<T>.Size * Block<T>.Size;

    public ref Matrix2<T> this[Flavour f, Flavour g] =>
        ref entries[Block<T>.Size * Block<T>.Place(f) + Block<T>.Place(g)];

    /// <summary>Makes this the tree-level matrix of squared masses.</summary>
    public void SetMasses(in RunningParameters p)
    {
        foreach (Flavour f in new Block<T>(member, mixes))
        {
            foreach (Flavour g in new Block<T>(member, mixes))
            {
                this[f, g] = TreeMasses.Sfermions<T>(p, f, g);
            }
        }
    }

    /// <summary>
    /// Takes this for a matrix over the fields, and gives its part between the states of two flavours.
    /// </summary>
    public Matrix2<T> Between(MassBasis basis, Flavour f, Flavour g)
    {
        Matrix2<T> sum = default;
        foreach (Flavour a in new Block<T>(member, mixes))
        {
            foreach (Flavour b in new Block<T>(member, mixes))
            {
                sum += basis.Sfermions<T>(f, a) * this[a, b] * basis.Sfermions<T>(g, b).Adjoint;
            }
        }

        return sum;
    }

    /// <summary>Takes this for a matrix over the states of a basis, and writes it over the fields.</summary>
    public void ToFields(MassBasis basis, SfermionBlock<T> fields)
    {
        fields.entries.Clear();
        foreach (Flavour f in new Block<T>(member, mixes))
        {
            foreach (Flavour b in new Block<T>(member, mixes))
            {
                Matrix2<T> half = default;
                foreach (Flavour g in new Block<T>(member, mixes))
                {
                    half += this[f, g] * basis.Sfermions<T>(g, b);
                }

                foreach (Flavour a in new Block<T>(member, mixes))
                {
                    fields[a, b] += basis.Sfermions<T>(f, a).Adjoint * half;
                }
            }
        }
    }

    /// <summary>Takes this for the squared masses of the left and right fields, and stores its eigenstates.</summary>
    public void Diagonalise(MassBasis basis)
    {
        if (!Num<T>.IsComplex || !mixes)
        {
            (double lower, double upper, Matrix2<T> mixing) = this[member, member].Eigensystem();
            Store(basis, member, lower, upper, mixing);
            return;
        }

        int states = member.Sfermions, n = 3 * states;
        Span<T> a = stackalloc T[n * n], rows = stackalloc T[n * n];
        for (int i = 0; i < n * n; i++)
        {
            (int row, int column) = Math.DivRem(i, n);
            a[i] = entries[3 * (row / states) + column / states][row % states, column % states];
        }

        Jacobi.Diagonalise(a, rows, n);
        Span<double> values = stackalloc double[n];
        for (int i = 0; i < n; i++)
        {
            values[i] = a[n * i + i].Re;
        }

        Label(basis, values, rows);
    }

    /// <summary>
    /// Stores the eigenstates of one flavour on its own, in the order that <see cref="MassBasis"/> wants.
    /// </summary>
    public static void Store(MassBasis basis, Flavour f, double lower, double upper, Matrix2<T> mixing)
    {
        bool byChirality = f.Generation < 2 || f.Sfermions == 1;
        if (byChirality && mixing.M00.Size < mixing.M01.Size)
        {
            (lower, upper, mixing) = (upper, lower, new(mixing.M10, mixing.M11, mixing.M00, mixing.M01));
        }

        T phase = mixing.M00.Unit.Conj;
        (basis.SfermionMass2[f][0], basis.SfermionMass2[f][1]) = (lower, upper);
        basis.Sfermions<T>(f, f) = Matrix2<T>.Rotation(phase * mixing.M00, phase * mixing.M01);
    }

    /// <summary>Gives each generation the states that have most of it, the purest first.</summary>
    private void Label(MassBasis basis, ReadOnlySpan<double> values, Span<T> rows)
    {
        int states = member.Sfermions, n = values.Length, taken = 0;
        basis.Beyond!.SfermionsMix = true;
        Three<Two<int>> chosen = default;
        Three<int> filled = default;
        for (int round = 0; round < n; round++)
        {
            (int Row, int Generation, double Share) best = (0, 0, -1);
            for (int i = 0; i < 3 * n; i++)
            {
                (int row, int g) = Math.DivRem(i, 3);
                double share = rows[n * row + states * g].Norm + (states == 2 ? rows[n * row + 2 * g + 1].Norm : 0);
                best = (taken >> row & 1) == 0 && filled[g] < states && !(share <= best.Share) ? (row, g, share) : best;
            }

            taken |= 1 << best.Row;
            chosen[best.Generation][filled[best.Generation]++] = best.Row;
        }

        foreach (Flavour f in new Block<T>(member, mixes))
        {
            (int first, int second) = (chosen[f.Generation][0], chosen[f.Generation][states - 1]);
            int left = states * f.Generation, right = left + states - 1;
            bool swap = f.Generation == 2
                ? values[second] < values[first]
                : rows[n * first + left].Norm - rows[n * first + right].Norm
                    < rows[n * second + left].Norm - rows[n * second + right].Norm;
            (first, second) = swap ? (second, first) : (first, second);
            (basis.SfermionMass2[f][0], basis.SfermionMass2[f][1]) = (values[first], values[second]);
            T upper = rows[n * first + left].Unit.Conj, lower = rows[n * second + right].Unit.Conj;
            foreach (Flavour g in new Block<T>(member, mixes))
            {
                int at = states * g.Generation;
                basis.Sfermions<T>(f, g) = states == 1
                    ? new(upper * rows[n * first + at], T.Zero, T.Zero, f == g ? T.One : T.Zero)
                    : new(upper * rows[n * first + at], upper * rows[n * first + at + 1],
                        lower * rows[n * second + at], lower * rows[n * second + at + 1]);
            }
        }
    }
}
