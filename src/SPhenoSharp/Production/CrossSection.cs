namespace SPhenoSharp.Production;

/// <summary>The total cross section of e⁺e⁻ into two particles, for one assignment of their charges.</summary>
/// <param name="First">The PDG code of the first particle.</param>
/// <param name="Second">The PDG code of the second particle, negative for an antiparticle.</param>
/// <param name="Femtobarn">The cross section in fb.</param>
public readonly record struct CrossSection(int First, int Second, double Femtobarn);
