using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Model;

/// <summary>
/// The three-point couplings of the MSSM between mass eigenstates: each is the coefficient of the Lagrangian term in
/// its summary, so the Feynman rule is i times it. They follow from the superpotential and gaugino couplings of
/// Martin, hep-ph/9709356, with D = ∂ + i g A and metric (+,-,-,-).
/// </summary>
/// <remarks>
/// S_k is h, H, G⁰ or A for k = 0 to 3, and H⁺_m is G⁺ or H⁺ for m = 0 or 1. For a <see cref="Chiral{T}"/>, Γ is
/// L P_L + R P_R. A sfermion is a flavour and a state, and couples to the flavours of its <see cref="Block{T}"/>.
/// </remarks>
/// <typeparam name="T">
/// <see cref="Complex"/>, or <see cref="double"/> for a real, diagonal point. There Majorana masses keep their signs,
/// and a coupling that is odd in G⁰ and A is imaginary: the value returned is its imaginary part.
/// </typeparam>
internal sealed partial class Vertices<T> : GaugeCouplings
    where T : unmanaged, INumberBase<T>
{
    public readonly RunningParameters Parameters;

    private readonly Twelve<double> yukawa, trilinear;

    // H_i⁰ = (v_i + Σ (even + i odd) S_k) / √2.
    private readonly Four<Two<double>> even, odd;

    private readonly bool mixes;

    public Vertices(in RunningParameters parameters, MassBasis basis)
        : base(parameters.Couplings)
    {
        if (Num<T>.IsComplex != basis.Beyond is not null)
        {
            throw new ArgumentException("The vertices are complex if and only if the mixing is.", nameof(basis));
        }

        (Parameters, Basis) = (parameters, basis);
        mixes = Num<T>.IsComplex && (basis.Mixes || parameters.Mixes);
        Mu = parameters.MuTerm<T>();
        V1 = parameters.Vev * parameters.CosBeta;
        V2 = V1 * parameters.Couplings.TanBeta;
        foreach (Flavour f in Flavour.All)
        {
            yukawa[f] = parameters.Yukawa(f);
            trilinear[f] = yukawa[f] * parameters.A(f);
        }

        for (int k = 0; k < 4; k++)
        {
            for (int i = 0; i < 2; i++)
            {
                (even[k][i], odd[k][i]) = basis.HiggsShare(k, i);
            }
        }
    }

    public MassBasis Basis { get; }

    /// <summary>Whether a block has more than one flavour.</summary>
    public bool Mixes => Num<T>.IsComplex && mixes;

    public T Mu { get; }

    public double V1 { get; }

    public double V2 { get; }

    /// <summary>
    /// The square of the factor that the couplings of S_k lack: -1 for G⁰ and A on a real point, and otherwise 1. The
    /// Hermitian conjugate of such a coupling is this times its complex conjugate.
    /// </summary>
    public static int Parity(int k) => Num<T>.IsComplex || k < 2 ? 1 : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Block<T> BlockOf(Flavour f) => new(f, Mixes);

    public double Yukawa(Flavour f) => yukawa[f];

    /// <summary>The share of S_k in the neutral field of doublet 0 (H_d) or 1 (H_u).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T NeutralShare(int k, int doublet) =>
        Num<T>.IsComplex ? Num<T>.Of(even[k][doublet], odd[k][doublet]) : Num<T>.Of(even[k][doublet] + odd[k][doublet]);

    /// <summary>The share of H⁺_m in doublet 0 (H_d) or 1 (H_u).</summary>
    public double ChargedShare(int m, int doublet) => Basis.GoldstoneMixing[m, doublet];

    /// <summary>The share of S_k in the conjugate of that field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T ConjugateShare(int k, int doublet) => Parity(k) * NeutralShare(k, doublet).Conj;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Trilinear(Flavour f, Flavour g) =>
        Num<T>.IsComplex ? Parameters.Trilinear<T>(f, g) : Num<T>.Of(trilinear[f]);
}
