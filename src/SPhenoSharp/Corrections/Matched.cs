using SPhenoSharp.Model;

namespace SPhenoSharp.Corrections;

/// <summary>What matching the MSSM to the measurements gives.</summary>
/// <param name="Couplings">The DR-bar couplings.</param>
/// <param name="Vev">The DR-bar vev.</param>
/// <param name="Scale">The scale of both.</param>
/// <param name="WMass">The W pole mass.</param>
internal readonly record struct Matched(Couplings Couplings, double Vev, double Scale, double WMass);
