using SPhenoSharp.Model;

namespace SPhenoSharp.Breaking;

/// <summary>Minimal supergravity: universal soft terms at M_GUT, with or without right-handed neutrinos.</summary>
/// <param name="M0">The scalar mass in GeV.</param>
/// <param name="M12">The gaugino mass in GeV.</param>
/// <param name="A0">The trilinear parameter in GeV.</param>
/// <param name="TanBeta">tan β at m_Z.</param>
/// <param name="SignMu">The sign of μ.</param>
public sealed record MSugra(double M0, double M12, double A0, double TanBeta, int SignMu = 1) : ISusyBreakingModel
{
    /// <inheritdoc/>
    public RightHandedNeutrinos? Neutrinos { get; init; }

    /// <inheritdoc/>
    public Seesaw? Seesaw { get; init; }

    /// <inheritdoc/>
    public SoftTerms SoftTermsAt(Couplings couplings) => SoftTerms.Universal(M0, M12, A0);
}
