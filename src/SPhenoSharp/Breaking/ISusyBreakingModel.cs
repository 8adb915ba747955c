using SPhenoSharp.Model;

namespace SPhenoSharp.Breaking;

/// <summary>A model of SUSY breaking: the soft terms at one scale, and what fixes the Higgs sector.</summary>
/// <remarks>An implementation must be a pure function of its own values: the solver calls it many times.</remarks>
public interface ISusyBreakingModel
{
    /// <summary>tan β, at m_Z unless <see cref="TanBetaScale"/> says otherwise.</summary>
    double TanBeta { get; }

    /// <summary>The sign of μ, +1 or -1. Not used if <see cref="Higgs"/> gives μ.</summary>
    int SignMu { get; }

    /// <summary>The scale at which <see cref="SoftTermsAt"/> applies.</summary>
    BoundaryScale Scale => BoundaryScale.Unification;

    /// <summary>Whether that scale is meant to lie near the sparticles, so that it also serves as M_EWSB.</summary>
    bool IsLowScale => false;

    /// <summary>The scale at which <see cref="TanBeta"/> is given; null for m_Z.</summary>
    BoundaryScale? TanBetaScale => null;

    /// <summary>μ and m_A, if they are given instead of m²(H_d) and m²(H_u).</summary>
    HiggsInput? Higgs => null;

    /// <summary>The right-handed neutrinos, if the model has them.</summary>
    RightHandedNeutrinos? Neutrinos => null;

    /// <summary>The heavy fields of a seesaw, in place of <see cref="Neutrinos"/>. They switch on mixing.</summary>
    Seesaw? Seesaw => null;

    /// <summary>The gravitino mass in GeV, if sparticles can decay into it.</summary>
    double? GravitinoMass => null;

    /// <summary>A phase in radians by which μ is multiplied, whether it is found or given.</summary>
    double MuPhase => 0;

    /// <summary>Whether generations mix and CP is violated. Soft terms that need either switch it on.</summary>
    FlavourSwitches Flavour => default;

    /// <summary>The soft terms at <see cref="Scale"/>, given the couplings there.</summary>
    SoftTerms SoftTermsAt(Couplings couplings);

    /// <summary>
    /// The soft terms with their phases and as matrices, in the super-CKM basis at <see cref="Scale"/>; null if
    /// <see cref="SoftTermsAt"/> says all. Otherwise that serves only for the first guess, and can be rough.
    /// </summary>
    /// <param name="couplings">The couplings at that scale.</param>
    /// <param name="ckm">The CKM matrix at that scale; the unit matrix if generations do not mix.</param>
    ComplexSoftTerms? ComplexSoftTermsAt(Couplings couplings, FlavourMatrix ckm) => null;
}
