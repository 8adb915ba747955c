using SPhenoSharp.Model;
using SPhenoSharp.Production;
using SPhenoSharp.Solver;
using static SPhenoSharp.Formats.StandardModelReader;

namespace SPhenoSharp.Formats;

/// <summary>Reads the four input files of SPheno 2 (the SPheno manual, appendix B).</summary>
internal static class LegacyReader
{
    public const string HighScale = "HighScale.in", Control = "Control.in";
    public const string StandardModel = "StandardModel.in", CrossSections = "CrossSections.in";

    /// <summary>Whether a text starts with the name of a model, as HighScale.in does.</summary>
    public static bool IsHighScale(LegacyFile file) =>
        HighScaleReader.Keyword(new ListDirectedReader(file, new InputLog(file.Name)).Peek()) is not null;

    /// <param name="highScale">HighScale.in.</param>
    /// <param name="open">Gives the optional file of a name, or null if it is absent.</param>
    public static RunInput Read(LegacyFile highScale, Func<string, LegacyFile?> open)
    {
        var log = new InputLog(highScale.Name);
        List<SlhaBlock> blocks = new HighScaleReader(new ListDirectedReader(highScale, log), log).Read();
        (ErrorLevel level, bool decays, bool crossSections) =
            Optional(Control, ReadControl, (ErrorLevel.AllWarnings, true, true));
        StandardModelInputs? standardModel =
            Optional<StandardModelInputs?>(StandardModel, file => ReadStandardModel(file, log), null);
        Collider collider = Optional(CrossSections, ReadCollider, new Collider(500));
        log.ThrowIfFaulty();

        log.File = highScale.Name;
        RunInput input = SlhaReader.Read(new SlhaDocument(highScale.Name, blocks), log);
        return input with
        {
            Solver = input.Solver with { Matching = MatchingScheme.WeakScale },
            ErrorLevel = level,
            WriteDecays = decays,
            WriteCrossSections = crossSections,
            StandardModel = standardModel ?? new(),
            DatedDefaults = standardModel is null ? input.DatedDefaults : [],
            Colliders = [collider],
        };

        T Optional<T>(string name, Func<ListDirectedReader, T> read, T absent)
        {
            if (open(name) is not { } file)
            {
                return absent;
            }

            log.File = file.Name;
            var reader = new ListDirectedReader(file, log);
            T result = read(reader);
            reader.Finish();
            return result;
        }
    }

    private static (ErrorLevel, bool, bool) ReadControl(ListDirectedReader file) => (
        (ErrorLevel)(int)file.Number("the error level", SwitchReader.ErrorLevels),
        file.Switch("the switch for branching ratios"),
        file.Switch("the switch for cross sections"));

    private static Collider ReadCollider(ListDirectedReader file) => new(
        file.Number("the energy", SwitchReader.Energy),
        file.Number("the electron polarisation", SwitchReader.Polarisation),
        file.Number("the positron polarisation", SwitchReader.Polarisation),
        file.Switch("the switch for initial-state radiation"));

    private static StandardModelInputs ReadStandardModel(ListDirectedReader file, InputLog log)
    {
        double zMass = file.Number("m_Z", ZMass), zWidth = file.Number("Gamma_Z", Width);
        Unused("Br(Z -> l l)", 0.0336, 0.0336, 0.037);
        Unused("Br(Z -> invisible)", 0.2);
        double wWidth = file.Number("Gamma_W", Width);
        Unused("Br(W -> l nu)", 0.1, 0.1, 0.1);
        double electron = file.Number("m_e", LightMass), muon = file.Number("m_mu", LightMass);
        double tau = file.Number("m_tau", TauMass);
        double scale = file.Number("the scale of the light quark masses", QuarkScale);

        // The initialisers run in the order of the file's lines.
        var inputs = new StandardModelInputs
        {
            ZMass = zMass,
            ZWidth = zWidth,
            WWidth = wWidth,
            ElectronMass = electron,
            MuonMass = muon,
            TauMass = tau,
            UpMass = new RunningMass(file.Number("m_u", LightMass), scale),
            CharmMass = new RunningMass(file.Number("m_c", LightMass), scale),
            TopMass = file.Number("m_t", TopMass),
            DownMass = new RunningMass(file.Number("m_d", LightMass), scale),
            StrangeMass = new RunningMass(file.Number("m_s", LightMass), scale),
            BottomMass = file.Number("m_b", BottomMass),
            InverseAlphaAtZero = file.Number("1/alpha", InverseAlpha),
            AlphaS = file.Number("alpha_s(m_Z)", AlphaS),
            FermiConstant = file.Number("G_F", FermiConstant),
        };
        Unused("s12 of the CKM matrix", 0.224);
        Unused("s23 of the CKM matrix", 0.0413);
        Unused("s13 of the CKM matrix", 0.00363);
        Unused("the phase of the CKM matrix", 0);
        Unused("the life time of the muon", 2.19709e-6);
        Unused("the life time of the tau", 3.4e-13);
        return inputs;

        // Whoever changes a value from the manual's expects it to matter.
        void Unused(string name, params double[] usual)
        {
            if (!file.Numbers(name, usual.Length, Allowed.Any).SequenceEqual(usual))
            {
                log.Warn(file.Line, $"{name} enters no result and is ignored");
            }
        }
    }
}
