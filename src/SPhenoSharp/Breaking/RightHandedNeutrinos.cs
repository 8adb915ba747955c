using SPhenoSharp.Model;

namespace SPhenoSharp.Breaking;

/// <summary>Three right-handed neutrinos of one mass, with Yukawa couplings √(M m_ν) / v₂ at that mass.</summary>
/// <param name="Mass">Their common mass M in GeV.</param>
/// <param name="LightMasses">The light neutrinos' masses m_ν in GeV.</param>
public sealed record RightHandedNeutrinos(double Mass, Triple LightMasses);
