using SPhenoSharp.Model;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

// The decays and the mixing of B mesons and kaons.
public sealed partial record LowEnergyObservables
{
    /// <summary>The branching ratio of B → X_s γ for photons above 1.6 GeV.</summary>
    public double BToSGamma
    {
        get
        {
            StandardModelInputs sm = spectrum.StandardModel;
            RunningParameters p = spectrum.Parameters;
            Couplings atZ = spectrum.Running.Run(new ScaledCouplings(p.Couplings, p.Scale), sm.ZMass).Couplings;
            Vertices vertices = new(new RunningParameters { Couplings = atZ, Vev = p.Vev }, spectrum.Basis);
            QcdRunning qcd = spectrum.Qcd;
            double treeMass = InverseSqrt2 * p.Yukawa(Flavour.Bottom) * p.Vev * p.CosBeta;
            RadiativeBottomDecay decay = new(vertices, sm.FermiConstant, treeMass / qcd.Mass(Flavour.Bottom, p.Scale));
            Triple quarkMass = new(sm.UpMass.Value, sm.CharmMass.Value, qcd.TopMassAtZ());
            return RadiativeBottomDecay.BranchingRatio(decay.ChargedHiggs(quarkMass) + decay.Charginos());
        }
    }
}

internal sealed partial record Observable
{
    private static Observable[] OfQuarks() => [new(1, "bsgamma", "BR(b -> s gamma)", o => o.BToSGamma)];
}
