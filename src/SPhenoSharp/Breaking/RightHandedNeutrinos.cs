using SPhenoSharp.Model;

namespace SPhenoSharp.Breaking;

/// <summary>
/// Three right-handed neutrinos of one mass, with Yukawa couplings √(2 M m_ν) / v₂ at that mass for v = 246 GeV. The
/// SPheno manual lacks the 2, and so gives half the light masses. <see cref="FittedSeesawI"/> also lets these run.
/// </summary>
/// <param name="Mass">Their common mass M in GeV.</param>
/// <param name="LightMasses">The light neutrinos' masses m_ν in GeV.</param>
public sealed record RightHandedNeutrinos(double Mass, Triple LightMasses);
