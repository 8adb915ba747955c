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

    /// <summary>Single entries, real or imaginary, that replace those of the base after <see cref="Modify"/>.</summary>
    public IReadOnlyList<SoftEntry> Entries { get; init; } = [];

    /// <inheritdoc/>
    public double MuPhase { get; init; } = Base.MuPhase;

    /// <inheritdoc/>
    public FlavourSwitches Flavour { get; init; } = Base.Flavour;

    /// <inheritdoc/>
    public double TanBeta { get; init; } = Base.TanBeta;

    /// <inheritdoc/>
    public int SignMu { get; init; } = Base.SignMu;

    /// <inheritdoc/>
    public BoundaryScale Scale { get; init; } = Base.Scale;

    /// <inheritdoc/>
    bool ISusyBreakingModel.IsLowScale => Base.IsLowScale || Base.Scale == BoundaryScale.Ewsb;

    /// <inheritdoc/>
    public BoundaryScale? TanBetaScale { get; init; } = Base.TanBetaScale;

    /// <inheritdoc/>
    public HiggsInput? Higgs { get; init; } = Base.Higgs;

    /// <inheritdoc/>
    public RightHandedNeutrinos? Neutrinos { get; init; } = Base.Neutrinos;

    /// <inheritdoc/>
    public Seesaw? Seesaw { get; init; } = Base.Seesaw;

    /// <inheritdoc/>
    public double? GravitinoMass { get; init; } = Base.GravitinoMass;

    /// <inheritdoc/>
    public SoftTerms SoftTermsAt(Couplings couplings) =>
        ComplexSoftTermsAt(couplings, FlavourMatrix.Identity)?.Split().Soft
        ?? Modified(Base.SoftTermsAt(couplings), couplings);

    /// <inheritdoc/>
    public ComplexSoftTerms? ComplexSoftTermsAt(Couplings couplings, FlavourMatrix ckm)
    {
        if (Base.ComplexSoftTermsAt(couplings, ckm)?.Split() is (SoftTerms soft, ComplexTerms beyond, Triple an))
        {
            return new ComplexSoftTerms(Modified(soft, couplings), couplings, beyond) { ImaginaryAn = an }
                .With(Entries);
        }

        return Entries.Count == 0
            ? null
            : new ComplexSoftTerms(Modified(Base.SoftTermsAt(couplings), couplings), couplings).With(Entries);
    }

    private SoftTerms Modified(SoftTerms soft, Couplings couplings) => Modify is null ? soft : Modify(soft, couplings);
}
