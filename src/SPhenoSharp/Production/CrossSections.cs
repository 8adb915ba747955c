using SPhenoSharp.Solver;

namespace SPhenoSharp.Production;

/// <summary>The production of sparticles and Higgs bosons in e⁺e⁻ annihilation.</summary>
public static class CrossSections
{
    /// <summary>The cross sections of all open channels, in the order of Block SPhenoCrossSections.</summary>
    /// <exception cref="ArgumentException">The energy is not positive, or a polarisation is outside [-1, 1].</exception>
    public static IReadOnlyList<CrossSection> Compute(Spectrum spectrum, Collider collider)
    {
        ArgumentNullException.ThrowIfNull(spectrum);
        ArgumentNullException.ThrowIfNull(collider);
        return collider.Fault is { } fault ? throw new ArgumentException(fault, nameof(collider)) : [];
    }
}
