using System.Numerics;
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
    public Complex M1Phase { get; init; } = 1;

    public Complex M2Phase { get; init; } = 1;

    public Complex M3Phase { get; init; } = 1;

    public Complex MuPhase { get; init; } = 1;

    /// <summary>Im Bμ, which balances the CP-odd tadpole.</summary>
    public double ImaginaryBMu { get; init; }

    /// <summary>Rows u, c, t; columns d, s, b.</summary>
    public FlavourMatrix Ckm { get; init; } = FlavourMatrix.Identity;

    /// <summary>Rows e, μ, τ; columns ν₁, ν₂, ν₃.</summary>
    public FlavourMatrix Pmns { get; init; } = FlavourMatrix.Identity;

    /// <summary>T - Y A, in V = f̃_R† T f̃_L H + h.c.</summary>
    public FlavourMatrix TU { get; init; }

    /// <inheritdoc cref="TU"/>
    public FlavourMatrix TD { get; init; }

    /// <inheritdoc cref="TU"/>
    public FlavourMatrix TE { get; init; }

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
}
