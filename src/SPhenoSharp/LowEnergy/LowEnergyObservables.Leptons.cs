namespace SPhenoSharp.LowEnergy;

// The moments, and lepton flavour violation.
public sealed partial record LowEnergyObservables
{
    /// <summary>In GeV cm.</summary>
    private const double HBarC = 1.973269804593025e-14;

    /// <summary>The neutron's electric dipole moment in e cm, in the chiral quark model.</summary>
    public double NeutronEdm => IsOrdinary ? 0 : HBarC * Neutron.ChiralQuark;

    /// <summary>The neutron's electric dipole moment in e cm, in the parton model.</summary>
    public double NeutronEdmParton => IsOrdinary ? 0 : HBarC * Neutron.Parton;

    /// <summary>The sparticles' part of a_e = (g - 2) / 2.</summary>
    public double ElectronAnomaly => Leptons.Anomaly(0);

    /// <summary>The sparticles' part of a_μ = (g - 2) / 2.</summary>
    public double MuonAnomaly => Leptons.Anomaly(1);

    /// <summary>The sparticles' part of a_τ = (g - 2) / 2.</summary>
    public double TauAnomaly => Leptons.Anomaly(2);

    /// <summary>The electron's electric dipole moment in e cm.</summary>
    public double ElectronEdm => Edm(0);

    /// <summary>The muon's electric dipole moment in e cm.</summary>
    public double MuonEdm => Edm(1);

    /// <summary>The tau's electric dipole moment in e cm.</summary>
    public double TauEdm => Edm(2);

    /// <summary>The branching ratio of μ → e γ.</summary>
    public double MuonToElectronGamma => Radiative(0, 1);

    /// <summary>The branching ratio of τ → e γ.</summary>
    public double TauToElectronGamma => Radiative(0, 2);

    /// <summary>The branching ratio of τ → μ γ.</summary>
    public double TauToMuonGamma => Radiative(1, 2);

    /// <summary>The branching ratio of μ → 3 e.</summary>
    public double MuonToThreeElectrons => ThreeBody(0, 1);

    /// <summary>The branching ratio of τ → 3 e.</summary>
    public double TauToThreeElectrons => ThreeBody(0, 2);

    /// <summary>The branching ratio of τ → 3 μ.</summary>
    public double TauToThreeMuons => ThreeBody(1, 2);

    /// <summary>The branching ratio of Z → e μ, summed over both charges.</summary>
    public double ZToElectronMuon => ZDecay(0, 1);

    /// <summary>The branching ratio of Z → e τ, summed over both charges.</summary>
    public double ZToElectronTau => ZDecay(0, 2);

    /// <summary>The branching ratio of Z → μ τ, summed over both charges.</summary>
    public double ZToMuonTau => ZDecay(1, 2);

    /// <summary>Without phases and generation mixing, electric moments and changes of lepton flavour vanish.</summary>
    private bool IsOrdinary => spectrum.Basis.Beyond is null;

    private LeptonDipoles Leptons => field ??= new(Point);

    private NeutronMoment Neutron => field ??= new(Point, Leptons.BarrZee);

    private double Edm(int generation) => IsOrdinary ? 0 : HBarC * Leptons.Electric(generation);

    private double Radiative(int to, int from) => IsOrdinary ? 0 : LeptonDecays.Radiative(Leptons, to, from);

    private double ThreeBody(int to, int from) => IsOrdinary ? 0 : LeptonDecays.ThreeBody(Leptons, to, from);

    private double ZDecay(int to, int from) => IsOrdinary
        ? 0
        : ZDecays.Width(Leptons.Loops, spectrum.StandardModel.ZMass, to, from) / spectrum.StandardModel.ZWidth;
}

internal sealed partial record Observable
{
    private static Observable[] OfLeptons() =>
    [
        new(14, "edmn", "neutron EDM in e cm, chiral quark model", o => o.NeutronEdm),
        new(15, "edmnparton", "neutron EDM in e cm, parton model", o => o.NeutronEdmParton),
        new(20, "a_e", "Delta(g-2)_electron/2", o => o.ElectronAnomaly),
        new(21, "amu", "Delta(g-2)_muon/2", o => o.MuonAnomaly),
        new(22, "a_tau", "Delta(g-2)_tau/2", o => o.TauAnomaly),
        new(23, "edme", "electron EDM in e cm", o => o.ElectronEdm),
        new(24, "edmmu", "muon EDM in e cm", o => o.MuonEdm),
        new(25, "edmtau", "tau EDM in e cm", o => o.TauEdm),
        new(26, "muegamma", "BR(mu -> e gamma)", o => o.MuonToElectronGamma),
        new(27, "tauegamma", "BR(tau -> e gamma)", o => o.TauToElectronGamma),
        new(28, "taumugamma", "BR(tau -> mu gamma)", o => o.TauToMuonGamma),
        new(29, "mu3e", "BR(mu -> 3 e)", o => o.MuonToThreeElectrons),
        new(30, "tau3e", "BR(tau -> 3 e)", o => o.TauToThreeElectrons),
        new(31, "tau3mu", "BR(tau -> 3 mu)", o => o.TauToThreeMuons),
        new(40, "zemu", "BR(Z -> e mu)", o => o.ZToElectronMuon),
        new(41, "zetau", "BR(Z -> e tau)", o => o.ZToElectronTau),
        new(42, "zmutau", "BR(Z -> mu tau)", o => o.ZToMuonTau),
    ];
}
