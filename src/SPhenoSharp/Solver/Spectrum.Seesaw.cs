using SPhenoSharp.Model;

namespace SPhenoSharp.Solver;

/// <summary>What a seesaw gives.</summary>
/// <param name="LightMasses">
/// The running masses of the light neutrinos at M_EWSB, in GeV. They ascend, but a fit keeps the order of its input.
/// </param>
/// <param name="Pmns">Their mixing matrix U there, with rows e, μ, τ; Uᵀ m U is diagonal and positive.</param>
/// <param name="Yukawa">The heavy fields' matrix of couplings at the model's scale, as given or as fitted.</param>
public sealed record SeesawResult(Triple LightMasses, FlavourMatrix Pmns, FlavourMatrix Yukawa);

// The neutrinos.
public sealed partial class Spectrum
{
    /// <summary>The light neutrinos, if the model has a <see cref="Breaking.Seesaw"/>.</summary>
    public SeesawResult? Neutrinos => Boundary?.Neutrinos;

    /// <summary>The running to and from the model's scale, as the last round left it; null if there was none.</summary>
    internal ModelBoundary? Boundary { get; init; }
}
