using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Model;

/// <summary>
/// What a point with phases or generation mixing has beyond its real, diagonal <see cref="RunningParameters"/>. The
/// basis is the super-CKM and super-PMNS one of arXiv:0801.0045, with real vevs.
/// </summary>
/// <remarks>
/// Nothing stands in both: a mass term is the real one times its phase, and a matrix is the real diagonal plus its
/// remainder here. So the solver can change a real value, such as |μ|, without a thought of these.
/// </remarks>
internal sealed record ComplexTerms
{
    private readonly FlavourMatrix ckm = FlavourMatrix.Identity, pmns = FlavourMatrix.Identity, tu, td, te;

    public Complex M1Phase { get; init; } = 1;

    public Complex M2Phase { get; init; } = 1;

    public Complex M3Phase { get; init; } = 1;

    public Complex MuPhase { get; init; } = 1;

    /// <summary>Im Bμ, which balances the CP-odd tadpole.</summary>
    public double ImaginaryBMu { get; init; }

    /// <summary>Rows u, c, t; columns d, s, b.</summary>
    public FlavourMatrix Ckm { get => ckm; init => ckm = value; }

    /// <summary>Rows e, μ, τ; columns ν₁, ν₂, ν₃.</summary>
    public FlavourMatrix Pmns { get => pmns; init => pmns = value; }

    /// <summary>T - Y A, in V = f̃_R† T f̃_L H + h.c.</summary>
    public FlavourMatrix TU { get => tu; init => tu = value; }

    /// <inheritdoc cref="TU"/>
    public FlavourMatrix TD { get => td; init => td = value; }

    /// <inheritdoc cref="TU"/>
    public FlavourMatrix TE { get => te; init => te = value; }

    /// <summary>The same for the sneutrinos, above the mass of the right-handed ones.</summary>
    public FlavourMatrix TN { get; init; }

    /// <summary>
    /// The entries off the diagonal, in V = f̃† m² f̃ and in the basis of the doublet's lower member.
    /// </summary>
    public FlavourMatrix MQ2 { get; init; }

    /// <inheritdoc cref="MQ2"/>
    public FlavourMatrix ML2 { get; init; }

    /// <summary>The entries off the diagonal, in V = f̃_R† m² f̃_R.</summary>
    public FlavourMatrix MU2 { get; init; }

    /// <inheritdoc cref="MU2"/>
    public FlavourMatrix MD2 { get; init; }

    /// <inheritdoc cref="MU2"/>
    public FlavourMatrix ME2 { get; init; }

    /// <inheritdoc cref="MU2"/>
    public FlavourMatrix MN2 { get; init; }

    /// <summary>False if there are only phases.</summary>
    public bool Mixes => !(ckm.IsIdentity && pmns.IsIdentity && tu.IsDiagonal && td.IsDiagonal && te.IsDiagonal
        && TN.IsDiagonal && MQ2.IsZero && ML2.IsZero && MU2.IsZero && MD2.IsZero && ME2.IsZero && MN2.IsZero);

    /// <summary>A mass term as a real number and a phase, which stays on the side of an earlier one.</summary>
    public static (double Value, Complex Phase) Split(Complex mass, Complex earlier)
    {
        double value = mass.Dot(earlier) < 0 ? -mass.Size : mass.Size;
        return (value, value == 0 ? earlier : mass / value);
    }

    /// <summary>A mass matrix as its real diagonal and the remainder.</summary>
    public static (Triple Diagonal, FlavourMatrix Remainder) Split(in FlavourMatrix masses) =>
        (masses.RealDiagonal, masses.HermitianPart - FlavourMatrix.Diagonal(masses.RealDiagonal));

    /// <summary>A T matrix as real A terms and the remainder. Without a Yukawa coupling, A stays as it was.</summary>
    public static (Triple A, FlavourMatrix Remainder) Split(in FlavourMatrix t, Triple yukawas, Triple earlier)
    {
        Triple diagonal = t.RealDiagonal, a = new(A(0), A(1), A(2));
        return (a, t - Trilinears(yukawas, a));

        double A(int i) => Math.Abs(yukawas[i]) > 1e-12 ? diagonal[i] / yukawas[i] : earlier[i];
    }

    /// <summary>The diagonal matrix Y A.</summary>
    public static FlavourMatrix Trilinears(Triple yukawas, Triple a) =>
        FlavourMatrix.Diagonal(new(yukawas.First * a.First, yukawas.Second * a.Second, yukawas.Third * a.Third));

    /// <summary>The matrix of the charged current, with the doublets' upper members as its rows.</summary>
    public FlavourMatrix ChargedCurrent(bool ofQuarks) => ofQuarks ? Ckm : Pmns.Adjoint;

    /// <summary>One of its entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Complex ChargedCurrent(bool ofQuarks, int upper, int lower) =>
        ofQuarks ? ckm[upper, lower] : pmns[lower, upper].Conj;

    /// <summary>The entry of <see cref="TU"/>, <see cref="TD"/> or <see cref="TE"/> between two flavours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Complex Trilinear(Flavour f, Flavour g) =>
        (!f.IsQuark ? ref te : ref f.IsUpper ? ref tu : ref td)[f.Generation, g.Generation];
}
