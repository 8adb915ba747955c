using SPhenoSharp.Model;

namespace SPhenoSharp.Breaking;

/// <summary>The MSSM with its running parameters given near the weak scale.</summary>
/// <param name="Soft">The soft terms. The two Higgs masses in it count only if <see cref="Higgs"/> is null.</param>
/// <param name="TanBeta">tan β, at m_Z unless <see cref="TanBetaScale"/> is set.</param>
public sealed record LowScaleMssm(SoftTerms Soft, double TanBeta) : ISusyBreakingModel
{
    /// <inheritdoc/>
    public int SignMu { get; init; } = 1;

    /// <summary>The scale of the soft terms; M_EWSB unless set.</summary>
    public BoundaryScale Scale { get; init; } = BoundaryScale.Ewsb;

    /// <inheritdoc/>
    bool ISusyBreakingModel.IsLowScale => true;

    /// <inheritdoc/>
    public BoundaryScale? TanBetaScale { get; init; }

    /// <inheritdoc/>
    public HiggsInput? Higgs { get; init; }

    /// <inheritdoc/>
    public SoftTerms SoftTermsAt(Couplings couplings) => Soft;
}
