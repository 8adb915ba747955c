using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Corrections;

/// <summary>
/// One-loop sfermion masses. The two tree-level eigenstates of a flavour are solved as a pair, each at its own momentum
/// and their mixing at the lighter one's. Where generations mix, what the loops put between the pairs is added last.
/// </summary>
internal static class SfermionPoles<T>
    where T : unmanaged, INumberBase<T>
{
    /// <summary>Stores the masses and the mixing of one block.</summary>
    /// <param name="s">What runs in the loops.</param>
    /// <param name="corrected">The parameters with the loop-corrected μ.</param>
    /// <param name="member">A flavour of the block.</param>
    /// <param name="self">Its self-energy, from <see cref="SfermionSelfEnergy{T}"/>.</param>
    /// <param name="precision">As for <see cref="PoleSearch"/>.</param>
    /// <param name="poles">Receives the result.</param>
    public static void Solve(
        LoopSpectrum s, in RunningParameters corrected, Flavour member, ScalarSelfEnergy<T> self, double precision,
        MassBasis poles)
    {
        SfermionBlock<T> tree = new(member, stackalloc Matrix2<T>[SfermionBlock<T>.Length], s.Mixes);
        tree.SetMasses(corrected);
        Span<Pair> pairs = stackalloc Pair[Block<T>.Size];
        foreach (Flavour f in s.BlockOf<T>(member))
        {
            pairs[Block<T>.Place(f, s.Mixes)] = SolvePair(s, f, tree.Between(s.Basis, f, f), self, precision);
        }

        if (!Num<T>.IsComplex || !s.Mixes)
        {
            Pair pair = pairs[0];
            SfermionBlock<T>.Store(
                poles, member, pair.Lower, pair.Upper, pair.Mixing * s.Basis.Sfermions<T>(member, member));
            return;
        }

        SfermionBlock<T> whole = new(member, stackalloc Matrix2<T>[SfermionBlock<T>.Length]);
        foreach (Flavour f in s.BlockOf<T>(member))
        {
            Pair own = pairs[f.Generation];
            whole[f, f] = own.Mixing.Adjoint * Matrix2<T>.Diagonal(own.Lower, own.Upper) * own.Mixing;
            foreach (Flavour g in s.BlockOf<T>(member))
            {
                if (g.Generation < f.Generation)
                {
                    whole[f, g] = tree.Between(s.Basis, f, g) - Joining(self, f, own, g, pairs[g.Generation]);
                    whole[g, f] = whole[f, g].Adjoint;
                }
            }
        }

        whole.ToFields(s.Basis, tree);
        tree.Diagonalise(poles);
    }

    private static Pair SolvePair(
        LoopSpectrum s, Flavour f, in Matrix2<T> tree, ScalarSelfEnergy<T> self, double precision)
    {
        double first = s.Sfermions[f][0].Squared, second = s.Sfermions[f][f.Sfermions - 1].Squared;
        int place = Block<T>.Place(f, s.Mixes);
        if (f.Sfermions == 1)
        {
            double single = self.Pole(tree.M00.Re, first, precision, place);
            double at = double.IsFinite(precision) ? single : first;
            return new(single, single, Matrix2<T>.Identity, Matrix2<T>.Identity, at, at);
        }

        if (!double.IsFinite(precision))
        {
            return AtRunningMasses(tree, self, first, second, place);
        }

        (double lower, double upper, Matrix2<T> mixing) =
            self.Poles(tree, Math.Min(first, second), Math.Max(first, second), precision, place);
        return new(lower, upper, mixing, mixing, lower, upper);
    }

    // Each state keeps its own momentum, also where the loops reverse the order of the two.
    private static Pair AtRunningMasses(
        in Matrix2<T> tree, ScalarSelfEnergy<T> self, double first, double second, int place)
    {
        Matrix2<T> a = self.At(first, place, place), b = self.At(second, place, place), least = first < second ? a : b;
        (double lower, double upper, Matrix2<T> mixing) =
            (tree - new Matrix2<T>(a.M00, least.M01, least.M10, b.M11)).Eigensystem();
        return new(lower, upper, mixing, Matrix2<T>.Identity, first, second);
    }

    /// <summary>Π between two pairs, with each entry at the momentum of the lighter of its two states.</summary>
    private static Matrix2<T> Joining(ScalarSelfEnergy<T> self, Flavour f, in Pair a, Flavour g, in Pair b)
    {
        Four<T> entries = default;
        for (int i = 0; i < (f.Sfermions == 1 ? 1 : 4); i++)
        {
            double p2 = Math.Min(i < 2 ? a.AtFirst : a.AtSecond, i % 2 == 0 ? b.AtFirst : b.AtSecond);
            entries[i] = (a.States * self.At(p2, f.Generation, g.Generation) * b.States.Adjoint)[i / 2, i % 2];
        }

        return a.States.Adjoint * new Matrix2<T>(entries[0], entries[1], entries[2], entries[3]) * b.States;
    }

    /// <summary>
    /// Two squared masses and their mixing, and two states with the p² of each, all in terms of the tree-level states.
    /// </summary>
    private readonly record struct Pair(
        double Lower, double Upper, Matrix2<T> Mixing, Matrix2<T> States, double AtFirst, double AtSecond);
}
