using SPhenoSharp.Model;
using SPhenoSharp.Running;
using SPhenoSharp.Solver;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>The low-energy observables that constrain a spectrum.</summary>
public sealed record LowEnergyObservables
{
    private LowEnergyObservables()
    {
    }

    /// <summary>The branching ratio of B → X_s γ for photons above 1.6 GeV, Standard Model included.</summary>
    public double BToSGamma { get; private init; }

    /// <summary>The sparticles' part of a_μ = (g - 2) / 2.</summary>
    public double MuonAnomaly { get; private init; }

    /// <summary>The sfermions' part of Δρ.</summary>
    public double DeltaRhoSfermions { get; private init; }

    /// <summary>All of Δρ beyond the Standard Model: sfermions, charginos, neutralinos and Higgs bosons.</summary>
    public double DeltaRho { get; private init; }

    /// <summary>The observables of a spectrum at one loop, from its pole masses and its couplings at m_Z.</summary>
    public static LowEnergyObservables Compute(Spectrum spectrum)
    {
        ArgumentNullException.ThrowIfNull(spectrum);
        StandardModelInputs sm = spectrum.StandardModel;
        RunningParameters p = spectrum.Parameters;
        Couplings atZ = spectrum.Running.Run(new ScaledCouplings(p.Couplings, p.Scale), sm.ZMass).Couplings;
        Vertices vertices = new(new RunningParameters { Couplings = atZ, Vev = p.Vev }, spectrum.Basis);
        QcdRunning qcd = spectrum.Qcd;

        // The ratio is taken at the sparticles' scale, where it holds Δ_b and no logarithm of their masses.
        double treeMass = InverseSqrt2 * p.Yukawa(Flavour.Bottom) * p.Vev * p.CosBeta;
        RadiativeBottomDecay decay = new(vertices, sm.FermiConstant, treeMass / qcd.Mass(Flavour.Bottom, p.Scale));
        Triple quarkMass = new(sm.UpMass.Value, sm.CharmMass.Value, qcd.TopMassAtZ());
        double sfermions = RhoParameter.Sfermions(spectrum.Basis, sm.FermiConstant);
        return new LowEnergyObservables
        {
            BToSGamma = RadiativeBottomDecay.BranchingRatio(decay.ChargedHiggs(quarkMass) + decay.Charginos()),
            MuonAnomaly = MuonMoment.Anomaly(vertices),
            DeltaRhoSfermions = sfermions,
            DeltaRho = sfermions + RhoParameter.HiggsBosons(spectrum.Basis, sm.FermiConstant)
                + RhoParameter.CharginosAndNeutralinos(p),
        };
    }
}
