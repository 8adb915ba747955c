namespace SPhenoSharp.Production;

/// <summary>The beams of an e⁺e⁻ collider.</summary>
/// <param name="Energy">The centre-of-mass energy in GeV.</param>
/// <param name="ElectronPolarisation">From -1 for left-handed electrons to 1 for right-handed ones.</param>
/// <param name="PositronPolarisation">From -1 for left-handed positrons to 1 for right-handed ones.</param>
/// <param name="InitialStateRadiation">Whether the beams radiate photons before they collide.</param>
public sealed record Collider(
    double Energy, double ElectronPolarisation = 0, double PositronPolarisation = 0, bool InitialStateRadiation = true)
{
    /// <summary>What is wrong with these beams, in words; null if nothing is.</summary>
    internal string? Fault =>
        !(Energy > 0 && double.IsFinite(Energy)) ? "The centre-of-mass energy must be positive and finite."
        : !(Math.Abs(ElectronPolarisation) <= 1) ? "The electron polarisation must lie between -1 and 1."
        : !(Math.Abs(PositronPolarisation) <= 1) ? "The positron polarisation must lie between -1 and 1."
        : null;
}
