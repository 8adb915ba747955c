using System.Numerics;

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

    /// <summary>The matrix of the charged current, with the doublets' upper members as its rows.</summary>
    public FlavourMatrix ChargedCurrent(bool ofQuarks) => ofQuarks ? Ckm : Pmns.Adjoint;
}
