namespace SPhenoSharp.Model;

/// <summary>An MS-bar quark mass and the scale at which it is given, both in GeV.</summary>
/// <param name="Value">The mass.</param>
/// <param name="Scale">The scale; equal to the mass for m(m).</param>
public readonly record struct RunningMass(double Value, double Scale);

/// <summary>The measured Standard Model values. The defaults are those of the SPheno 2.2 manual.</summary>
public sealed partial record StandardModelInputs
{
    /// <summary>The defaults of SPheno 4.0.5.</summary>
    public static StandardModelInputs SPheno4 => new()
    {
        InverseAlphaAtZero = 137.035999074,
        FermiConstant = 1.1663787e-5,
        AlphaS = 0.1184,
        WWidth = 2.085,
        ElectronMass = 0.51099893e-3,
        MuonMass = 0.1056583715,
        TauMass = 1.77682,
        UpMass = new(0.0025, 2),
        DownMass = new(0.005, 2),
        StrangeMass = new(0.095, 2),
        CharmMass = new(1.27, 1.27),
        BottomMass = 4.18,
        TopMass = 173.1,
    };

    /// <summary>1 / α at zero momentum.</summary>
    public double InverseAlphaAtZero { get; init; } = 137.0359998;

    /// <summary>1 / α(m_Z) in the MS-bar scheme without the top; if null it follows from α(0).</summary>
    public double? InverseAlphaAtZ { get; init; }

    /// <summary>G_F in GeV⁻².</summary>
    public double FermiConstant { get; init; } = 1.16639e-5;

    /// <summary>α_s(m_Z) in the MS-bar scheme with five flavours.</summary>
    public double AlphaS { get; init; } = 0.1172;

    /// <summary>The Z pole mass in GeV.</summary>
    public double ZMass { get; init; } = 91.1876;

    /// <summary>The Z width in GeV.</summary>
    public double ZWidth { get; init; } = 2.4952;

    /// <summary>The W width in GeV.</summary>
    public double WWidth { get; init; } = 2.118;

    /// <summary>The electron pole mass in GeV.</summary>
    public double ElectronMass { get; init; } = 0.51099890e-3;

    /// <summary>The muon pole mass in GeV.</summary>
    public double MuonMass { get; init; } = 0.105658357;

    /// <summary>The tau pole mass in GeV.</summary>
    public double TauMass { get; init; } = 1.777;

    /// <summary>The up quark's mass.</summary>
    public RunningMass UpMass { get; init; } = new(0.003, 2);

    /// <summary>The down quark's mass.</summary>
    public RunningMass DownMass { get; init; } = new(0.007, 2);

    /// <summary>The strange quark's mass.</summary>
    public RunningMass StrangeMass { get; init; } = new(0.12, 2);

    /// <summary>The charm quark's mass.</summary>
    public RunningMass CharmMass { get; init; } = new(1.2, 2);

    /// <summary>The MS-bar mass m_b(m_b) in GeV.</summary>
    public double BottomMass { get; init; } = 4.25;

    /// <summary>The top pole mass in GeV.</summary>
    public double TopMass { get; init; } = 175;

    /// <summary>The mass of a flavour as it is given here; zero for neutrinos.</summary>
    internal double MassOf(Flavour f) => f.Code switch
    {
        1 => DownMass.Value,
        2 => UpMass.Value,
        3 => StrangeMass.Value,
        4 => CharmMass.Value,
        5 => BottomMass,
        6 => TopMass,
        11 => ElectronMass,
        13 => MuonMass,
        15 => TauMass,
        _ => 0,
    };
}
