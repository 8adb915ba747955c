using SPhenoSharp.Model;

namespace SPhenoSharp.Breaking;

/// <summary>
/// Another model with some of its values replaced, as entries of Block EXTPAR replace those of MINPAR.
/// </summary>
/// <param name="Base">The model that gives everything not set here.</param>
public sealed record ModifiedModel(ISusyBreakingModel Base) : ISusyBreakingModel
{
    /// <summary>Turns the base model's soft terms into this one's, given the couplings at the boundary.</summary>
    public Func<SoftTerms, Couplings, SoftTerms>? Modify { get; init; }

    /// <inheritdoc/>
    public double TanBeta { get; init; } = Base.TanBeta;

    /// <inheritdoc/>
    public int SignMu { get; init; } = Base.SignMu;

    /// <inheritdoc/>
    public BoundaryScale Scale { get; init; } = Base.Scale;

    /// <inheritdoc/>
    public BoundaryScale? TanBetaScale { get; init; } = Base.TanBetaScale;

    /// <inheritdoc/>
    public HiggsInput? Higgs { get; init; } = Base.Higgs;

    /// <inheritdoc/>
    public RightHandedNeutrinos? Neutrinos { get; init; } = Base.Neutrinos;

    /// <inheritdoc/>
    public double? GravitinoMass { get; init; } = Base.GravitinoMass;

    /// <inheritdoc/>
    public SoftTerms SoftTermsAt(Couplings couplings)
    {
        SoftTerms soft = Base.SoftTermsAt(couplings);
        return Modify is null ? soft : Modify(soft, couplings);
    }
}
