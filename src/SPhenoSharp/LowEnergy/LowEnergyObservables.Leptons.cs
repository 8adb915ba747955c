using SPhenoSharp.Model;
using SPhenoSharp.Running;

namespace SPhenoSharp.LowEnergy;

// The moments, and lepton flavour violation.
public sealed partial record LowEnergyObservables
{
    /// <summary>The sparticles' part of a_μ = (g - 2) / 2.</summary>
    public double MuonAnomaly
    {
        get
        {
            RunningParameters p = spectrum.Parameters;
            ScaledCouplings atZ =
                spectrum.Running.Run(new ScaledCouplings(p.Couplings, p.Scale), spectrum.StandardModel.ZMass);
            return MuonMoment.Anomaly(
                new(new RunningParameters { Couplings = atZ.Couplings, Vev = p.Vev }, spectrum.Basis));
        }
    }
}

internal sealed partial record Observable
{
    private static Observable[] OfLeptons() => [new(21, "amu", "Delta(g-2)_muon/2", o => o.MuonAnomaly)];
}
