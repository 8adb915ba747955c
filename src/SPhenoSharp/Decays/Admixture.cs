using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays;

/// <summary>
/// What a sfermion is made of. Special cases go by these shares, which change smoothly where a state's name jumps.
/// </summary>
internal static class Admixture<T>
    where T : unmanaged, INumberBase<T>
{
    /// <summary>Whether two flavours are of one <see cref="Block{T}"/>.</summary>
    public static bool Mixes(Flavour f, Flavour g) => Num<T>.IsComplex ? f.Kind == g.Kind : f == g;

    /// <summary>Whether a W or a Z can join their sfermions.</summary>
    public static bool Joins(Flavour f, Flavour g) => Mixes(f, g) || Mixes(f, g.Partner);

    /// <summary>The share of a flavour's left and right fields in a state.</summary>
    public static double Share(MassBasis basis, Flavour f, int state, Flavour fields) =>
        !Mixes(f, fields) ? 0
        : !Num<T>.IsComplex ? 1
        : basis.Sfermions<T>(f, fields)[state, 0].Norm + basis.Sfermions<T>(f, fields)[state, 1].Norm;

    /// <summary>One for a state with a fair share of the stops, and zero for one with hardly any.</summary>
    public static double Stop(MassBasis basis, Flavour f, int state) =>
        Blend.Step(Share(basis, f, state, Flavour.Top), 0.01, 0.1);

    /// <summary>The same, unless the lighter states hold nearly a whole stop. This singles out t̃₁.</summary>
    public static double LighterStop(MassBasis basis, Flavour f, int state)
    {
        if (!Num<T>.IsComplex || !Mixes(f, Flavour.Top))
        {
            return f == Flavour.Top && state == 0 ? 1 : 0;
        }

        double below = 0;
        foreach (Flavour g in new Block<T>(f))
        {
            for (int j = 0; j < 2; j++)
            {
                bool isLighter = basis.SfermionMass2[g][j] < basis.SfermionMass2[f][state];
                below += isLighter ? Share(basis, g, j, Flavour.Top) : 0;
            }
        }

        return Stop(basis, f, state) * Threshold.Fade(below, 0.7, 0.9);
    }
}
