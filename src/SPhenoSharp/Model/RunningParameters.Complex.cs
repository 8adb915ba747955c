using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Model;

// The parameters with their phases and their mixing, for a real or a complex type. Two flavours are of one block.
public readonly partial record struct RunningParameters
{
    /// <summary>M₁, M₂, M₃ and μ on any point.</summary>
    internal (Complex M1, Complex M2, Complex M3, Complex Mu) MassTerms => Beyond is null
        ? (Soft.M1, Soft.M2, Soft.M3, Mu)
        : (M1<Complex>(), M2<Complex>(), M3<Complex>(), MuTerm<Complex>());

    /// <summary>Whether generations mix.</summary>
    internal bool Mixes => Beyond is { Mixes: true };

    internal T M1<T>()
        where T : unmanaged, INumberBase<T> =>
            Num<T>.IsComplex ? Num<T>.Of(Soft.M1 * Beyond!.M1Phase) : Num<T>.Of(Soft.M1);

    internal T M2<T>()
        where T : unmanaged, INumberBase<T> =>
            Num<T>.IsComplex ? Num<T>.Of(Soft.M2 * Beyond!.M2Phase) : Num<T>.Of(Soft.M2);

    internal T M3<T>()
        where T : unmanaged, INumberBase<T> =>
            Num<T>.IsComplex ? Num<T>.Of(Soft.M3 * Beyond!.M3Phase) : Num<T>.Of(Soft.M3);

    internal T MuTerm<T>()
        where T : unmanaged, INumberBase<T> => Num<T>.IsComplex ? Num<T>.Of(Mu * Beyond!.MuPhase) : Num<T>.Of(Mu);

    /// <summary>The same parameters with other masses for the bino, the wino and the higgsinos.</summary>
    internal RunningParameters WithMassTerms<T>(T m1, T m2, T mu)
        where T : unmanaged, INumberBase<T> => !Num<T>.IsComplex
        ? this with { Soft = Soft with { M1 = m1.Re, M2 = m2.Re }, Mu = mu.Re }
        : this with
        {
            Soft = Soft with { M1 = m1.Size, M2 = m2.Size },
            Mu = mu.Size,
            Beyond = Beyond! with
            {
                M1Phase = m1.Unit.AsComplex,
                M2Phase = m2.Unit.AsComplex,
                MuPhase = mu.Unit.AsComplex,
            },
        };

    /// <summary>The same parameters with their phases, but without generation mixing.</summary>
    internal RunningParameters WithoutMixing()
    {
        return Beyond is not { } all ? this : this with
        {
            Beyond = new()
            {
                M1Phase = all.M1Phase,
                M2Phase = all.M2Phase,
                M3Phase = all.M3Phase,
                MuPhase = all.MuPhase,
                TU = Diagonal(all.TU),
                TD = Diagonal(all.TD),
                TE = Diagonal(all.TE),
            },
        };

        static FlavourMatrix Diagonal(FlavourMatrix m) => FlavourMatrix.Of((i, j) => i == j ? m[i, j] : 0);
    }

    /// <summary>V for an upper flavour and its partner's kind, and V* for a lower one: CKM, or PMNS†.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal T Link<T>(Flavour f, Flavour partner)
        where T : unmanaged, INumberBase<T>
    {
        if (!Num<T>.IsComplex)
        {
            return T.One;
        }

        (int upper, int lower) = f.IsUpper ? (f.Generation, partner.Generation) : (partner.Generation, f.Generation);
        Complex link = Beyond!.ChargedCurrent(f.IsQuark, upper, lower);
        return Num<T>.Of(f.IsUpper ? link : link.Conj);
    }

    /// <summary>T in V = f̃_R* T g̃_L H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal T Trilinear<T>(Flavour f, Flavour g)
        where T : unmanaged, INumberBase<T>
    {
        double diagonal = !Num<T>.IsComplex || f == g ? Yukawa(f) * A(f) : 0;
        return !Num<T>.IsComplex || f.Sfermions == 1
            ? Num<T>.Of(diagonal)
            : Num<T>.Of(Beyond!.Trilinear(f, g)) + diagonal;
    }

    /// <summary>m² in V = f̃_L* m² g̃_L.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal T LeftMass2<T>(Flavour f, Flavour g)
        where T : unmanaged, INumberBase<T> => Num<T>.IsComplex
        ? Num<T>.Of(LeftEntry(f, g))
        : Num<T>.Of((f.IsQuark ? Soft.MQ2 : Soft.ML2)[f.Generation]);

    /// <summary>m² in V = f̃_R* m² g̃_R.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal T RightMass2<T>(Flavour f, Flavour g)
        where T : unmanaged, INumberBase<T> => !Num<T>.IsComplex || f == g
        ? Num<T>.Of((!f.IsQuark ? Soft.ME2 : f.IsUpper ? Soft.MU2 : Soft.MD2)[f.Generation])
        : Num<T>.Of((!f.IsQuark ? Beyond!.ME2 : f.IsUpper ? Beyond!.MU2 : Beyond!.MD2)[f.Generation, g.Generation]);

    private Complex LeftEntry(Flavour f, Flavour g)
    {
        Triple diagonal = f.IsQuark ? Soft.MQ2 : Soft.ML2;
        FlavourMatrix lower = f.IsQuark ? Beyond!.MQ2 : Beyond!.ML2;
        if (!f.IsUpper)
        {
            return lower[f.Generation, g.Generation] + (f == g ? diagonal[f.Generation] : 0);
        }

        Complex sum = 0;
        for (int a = 0; a < 3; a++)
        {
            Complex link = Beyond.ChargedCurrent(f.IsQuark, f.Generation, a);
            for (int b = 0; b < 3 && link != 0; b++)
            {
                sum += link * (lower[a, b] + (a == b ? diagonal[a] : 0))
                    * Beyond.ChargedCurrent(f.IsQuark, g.Generation, b).Conj;
            }
        }

        return sum;
    }
}
