using SPhenoSharp.Loops;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Corrections.TwoLoop;

/// <summary>
/// The matrix Γ of a term φ f̃† Γ g̃ + h.c. in the scalar potential, for a complex Higgs field φ and two sfermions in
/// the basis (L, R).
/// </summary>
internal readonly struct ScalarVertex<T>(in T ll, in T lr, in T rl, in T rr)
    where T : struct, IJet<T>
{
    private readonly T ll = ll, lr = lr, rl = rl, rr = rr;

    /// <summary>Σ |Γ_ij|² I(f̃_i, g̃_j, φ) over mass eigenstates, written as a trace.</summary>
    public T Sunset(in Sfermion<T> f, in Sfermion<T> g, in SquaredMass higgs)
    {
        ScalarVertex<T> left = FromLeft(f.Asymmetry, f.Mixing), right = FromRight(g.Asymmetry, g.Mixing);
        T evenEven = Dot(this, this), evenOdd = Dot(this, right), oddEven = Dot(left, this), oddOdd = Dot(left, right);

        // With the same sfermion on both lines, I(i, j) = I(j, i) is needed once.
        bool same = f.Poles == g.Poles;
        if (same)
        {
            evenOdd = oddEven = 0.5 * (evenOdd + oddEven);
        }

        T sum = default;
        for (int i = 0; i < f.Poles.Length; i++)
        {
            ref readonly Pole<T> first = ref f.Poles[i];
            T even = first.Even * evenEven + first.Odd * oddEven, odd = first.Even * evenOdd + first.Odd * oddOdd;
            for (int j = same ? i : 0; j < g.Poles.Length; j++)
            {
                ref readonly Pole<T> second = ref g.Poles[j];
                T term = (even * second.Even + odd * second.Odd) * Propagator<T>.I(first.Line, second.Line, higgs);
                sum += (same && j > i ? 2 : 1) * term;
            }
        }

        return sum;
    }

    /// <summary>Re tr(a† b).</summary>
    private static T Dot(in ScalarVertex<T> a, in ScalarVertex<T> b) =>
        T.Dot(a.ll, b.ll) + T.Dot(a.lr, b.lr) + T.Dot(a.rl, b.rl) + T.Dot(a.rr, b.rr);

    /// <summary>N Γ, for N = [[δ, ξ*], [ξ, -δ]].</summary>
    private ScalarVertex<T> FromLeft(double delta, in T xi) =>
        new(delta * ll + xi.Conjugate * rl, delta * lr + xi.Conjugate * rr, xi * ll - delta * rl, xi * lr - delta * rr);

    /// <summary>Γ N.</summary>
    private ScalarVertex<T> FromRight(double delta, in T xi) =>
        new(delta * ll + xi * lr, xi.Conjugate * ll - delta * lr, delta * rl + xi * rr, xi.Conjugate * rl - delta * rr);
}
