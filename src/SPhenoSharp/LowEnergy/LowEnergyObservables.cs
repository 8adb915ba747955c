using SPhenoSharp.Solver;

namespace SPhenoSharp.LowEnergy;

/// <summary>The low-energy observables that constrain a spectrum.</summary>
public sealed record LowEnergyObservables
{
    private LowEnergyObservables()
    {
    }

    /// <summary>The branching ratio of B → X_s γ, Standard Model included.</summary>
    public double BToSGamma { get; private init; }

    /// <summary>The sparticles' part of a_μ = (g - 2) / 2.</summary>
    public double MuonAnomaly { get; private init; }

    /// <summary>The sfermions' part of Δρ.</summary>
    public double DeltaRhoSfermions { get; private init; }

    /// <summary>All of Δρ beyond the Standard Model: sfermions, charginos, neutralinos and Higgs bosons.</summary>
    public double DeltaRho { get; private init; }

    /// <summary>The observables of a spectrum.</summary>
    public static LowEnergyObservables Compute(Spectrum spectrum)
    {
        ArgumentNullException.ThrowIfNull(spectrum);
        return new LowEnergyObservables();
    }
}
