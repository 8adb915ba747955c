using SPhenoSharp.Model;

namespace SPhenoSharp.Breaking;

/// <summary>General supergravity: every soft term has its own value at M_GUT.</summary>
/// <param name="Soft">The soft terms.</param>
/// <param name="TanBeta">tan β at m_Z.</param>
/// <param name="SignMu">The sign of μ.</param>
public sealed record GeneralSugra(SoftTerms Soft, double TanBeta, int SignMu = 1) : ISusyBreakingModel
{
    /// <inheritdoc/>
    public SoftTerms SoftTermsAt(Couplings couplings) => Soft;
}
