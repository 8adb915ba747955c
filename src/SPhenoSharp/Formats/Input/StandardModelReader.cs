using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>Reads the Standard Model values of Block SMINPUTS and Block SPhenoInput.</summary>
internal static class StandardModelReader
{
    // Wide enough for any study of parametric errors, and narrow enough to catch a value under the wrong key.
    public static Allowed InverseAlpha => new(100, 160);

    public static Allowed FermiConstant => new(5e-6, 2e-5);

    public static Allowed AlphaS => new(0.08, 0.14);

    public static Allowed ZMass => new(80, 100);

    public static Allowed Width => new(1e-3, 20);

    public static Allowed TopMass => new(100, 300);

    public static Allowed BottomMass => new(2.5, 10);

    public static Allowed CharmMass => new(0, 2.4);

    public static Allowed TauMass => new(0.5, 5);

    public static Allowed LightMass => new(0, 2);

    public static Allowed QuarkScale => new(1, 1000);

    public static StandardModelInputs Defaults(Conventions conventions) =>
        conventions == Conventions.SPheno4 ? StandardModelInputs.SPheno4 : new StandardModelInputs();

    /// <summary>Where both blocks give a mass, Block SPhenoInput counts.</summary>
    public static StandardModelInputs Read(
        NumberBlock sm, NumberBlock switches, StandardModelInputs defaults, InputLog log)
    {
        double scale = switches.Value(61, "the scale of the light quark masses", QuarkScale) ?? 2;
        double? charm = sm.Value(24, "m_c(m_c)", CharmMass);
        RunningMass defaultCharm = charm is { } mc ? new RunningMass(mc, mc) : defaults.CharmMass;
        var inputs = new StandardModelInputs
        {
            InverseAlphaAtZero = switches.Value(40, "1/alpha(0)", InverseAlpha) ?? defaults.InverseAlphaAtZero,
            InverseAlphaAtZ = sm.Value(1, "1/alpha(m_Z)", InverseAlpha),
            FermiConstant = sm.Value(2, "G_F", FermiConstant) ?? defaults.FermiConstant,
            AlphaS = sm.Value(3, "alpha_s(m_Z)", AlphaS) ?? defaults.AlphaS,
            ZMass = sm.Value(4, "m_Z", ZMass) ?? defaults.ZMass,
            BottomMass = sm.Value(5, "m_b(m_b)", BottomMass) ?? defaults.BottomMass,
            TopMass = sm.Value(6, "m_t", TopMass) ?? defaults.TopMass,
            TauMass = sm.Value(7, "m_tau", TauMass) ?? defaults.TauMass,
            ZWidth = switches.Value(41, "the Z width", Width) ?? defaults.ZWidth,
            WWidth = switches.Value(42, "the W width", Width) ?? defaults.WWidth,
            ElectronMass = Lepton(11, 51, "m_e") ?? defaults.ElectronMass,
            MuonMass = Lepton(13, 52, "m_mu") ?? defaults.MuonMass,
            DownMass = Quark(21, 64, "m_d") ?? defaults.DownMass,
            UpMass = Quark(22, 62, "m_u") ?? defaults.UpMass,
            StrangeMass = Quark(23, 65, "m_s") ?? defaults.StrangeMass,
            CharmMass = AtScale(switches.Value(63, "m_c", LightMass), scale) ?? defaultCharm,
        };

        if (inputs.MuonMass == 0)
        {
            log.Warn(sm.LineOf(13), "the muon is massless, so its g-2 comes out as zero");
        }

        // Neutrino masses do not enter the MSSM.
        sm.Accept(8, 12, 14);
        return inputs;

        double? Lepton(int key, int switchKey, string name)
        {
            double? standard = sm.Value(key, name, LightMass);
            return switches.Value(switchKey, name, LightMass) ?? standard;
        }

        RunningMass? Quark(int key, int switchKey, string name)
        {
            RunningMass? standard = AtScale(sm.Value(key, name, LightMass), 2);
            return AtScale(switches.Value(switchKey, name, LightMass), scale) ?? standard;
        }
    }

    private static RunningMass? AtScale(double? mass, double scale) => mass is { } m ? new RunningMass(m, scale) : null;
}
