namespace SPhenoSharp.Production;

/// <summary>The beams of an e⁺e⁻ collider.</summary>
/// <param name="Energy">The centre-of-mass energy in GeV, at most 10⁷.</param>
/// <param name="ElectronPolarisation">From -1 for left-handed electrons to 1 for right-handed ones.</param>
/// <param name="PositronPolarisation">From -1 for left-handed positrons to 1 for right-handed ones.</param>
/// <param name="InitialStateRadiation">Whether the beams radiate photons before they collide.</param>
public sealed record Collider(
    double Energy, double ElectronPolarisation = 0, double PositronPolarisation = 0, bool InitialStateRadiation = true)
{
    /// <summary>Far above any collider; beyond it, rounding spoils the exchange of a light sparticle.</summary>
    internal const double HighestEnergy = 1e7;

    /// <summary>What is wrong with these beams, in words; null if nothing is.</summary>
    internal string? Fault =>
        !(Energy is > 0 and <= HighestEnergy) ? "The centre-of-mass energy must be positive and at most 1e7 GeV."
        : !(Math.Abs(ElectronPolarisation) <= 1) ? "The electron polarisation must lie between -1 and 1."
        : !(Math.Abs(PositronPolarisation) <= 1) ? "The positron polarisation must lie between -1 and 1."
        : null;

    /// <summary>The share of collisions with these helicities, each -1 for left or 1 for right.</summary>
    internal double Share(int electron, int positron) =>
        0.25 * (1 + electron * ElectronPolarisation) * (1 + positron * PositronPolarisation);
}
