using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>The switches for flavour and CP violation, and the CKM and PMNS matrices (arXiv:0801.0045).</summary>
internal sealed class FlavourReader
{
    public const int CpKey = 5, MixingKey = 6, LabelsKey = 4;

    /// <summary>The value of MODSEL 6 for quarks and leptons. The other two mean the same here, as in SPheno.</summary>
    public const int AllMixing = 3;

    private readonly SlhaDocument document;
    private readonly InputLog log;

    public FlavourReader(SlhaDocument document, NumberBlock modsel, NumberBlock switches, InputLog log)
    {
        (this.document, this.log) = (document, log);
        MixingValue = Level(MixingKey, "flavour violation", AllMixing);
        Switches = new FlavourSwitches
        {
            Cp = (CpViolation)Level(CpKey, "CP violation", (int)CpViolation.All),
            Mixing = MixingValue > 0,
            NumberByFlavour = switches.Value(LabelsKey) is not (null or 0),
        };

        int Level(int key, string meaning, int highest) =>
            modsel.Value(key, meaning, new Allowed(0, highest, true)) is > 0 and double value ? (int)value : 0;
    }

    /// <summary>The switches, with those that the entries read so far have turned on.</summary>
    public FlavourSwitches Switches { get; private set; }

    /// <summary>The value of MODSEL 6.</summary>
    public int MixingValue { get; private set; }

    /// <summary>Whether an entry needs its switch. One that a scan varies does so at zero too.</summary>
    public bool IsAtWork(NumberBlock block, Entry entry) => entry.Value is not (0 or double.NaN)
        || document.VariedKeys.Any(key => key.Block == block.Name && key.Indices is [int first, ..]
            && first == entry.Key && key.Indices.ElementAtOrDefault(1) == entry.Column);

    public void NeedMixing(string entry, int line)
    {
        if (!Switches.Mixing)
        {
            (Switches, MixingValue) = (Switches with { Mixing = true }, AllMixing);
            log.Warn(line, $"{entry} mixes generations, so MODSEL 6 is switched on"
                + (Switches.NumberByFlavour ? "" : ", and the sfermions are numbered by mass"));
        }
    }

    public void NeedPhases(string entry, int line)
    {
        if (Switches.Cp != CpViolation.All)
        {
            Switches = Switches with { Cp = CpViolation.All };
            log.Warn(line, $"{entry} violates CP, so MODSEL 5 is set to 2, and h, H and A are numbered by mass");
        }
    }

    /// <summary>Adds VCKMIN, UPMNSIN and the mesons. They turn no switch on: ordinary points have them too.</summary>
    public StandardModelInputs WithMixing(StandardModelInputs sm)
    {
        NumberBlock quarks = new(document, "VCKMIN", 1, log), leptons = new(document, "UPMNSIN", 1, log);
        Allowed apex = new(-2, 2), angle = new(-7, 7, Words: "between -7 and 7, in radians");
        var ckm = new CkmInputs
        {
            Lambda = quarks.Value(1, "lambda", new Allowed(0, 0.5)) ?? sm.Ckm.Lambda,
            A = quarks.Value(2, "A", new Allowed(0, 2)) ?? sm.Ckm.A,
            RhoBar = quarks.Value(3, "rho bar", apex) ?? sm.Ckm.RhoBar,
            EtaBar = quarks.Value(4, "eta bar", apex) ?? sm.Ckm.EtaBar,
        };
        var pmns = new PmnsInputs
        {
            Theta12 = leptons.Value(1, "theta_12", angle) ?? 0,
            Theta23 = leptons.Value(2, "theta_23", angle) ?? 0,
            Theta13 = leptons.Value(3, "theta_13", angle) ?? 0,
            Delta = leptons.Value(4, "delta", angle) ?? 0,
            Alpha1 = leptons.Value(5, "alpha_1", angle) ?? 0,
            Alpha2 = leptons.Value(6, "alpha_2", angle) ?? 0,
        };
        quarks.WarnOfUnused("is unknown");
        leptons.WarnOfUnused("is unknown");
        foreach (Entry entry in leptons.Entries.Where(e => !Switches.Mixing && e.Value != 0).Take(1))
        {
            log.Drop(entry.Line, "Block UPMNSIN is ignored: without MODSEL 6 the leptons do not mix");
        }

        // Some programs fill the block with zeros when they have no use for it.
        bool isBlank = !Switches.Mixing && quarks.Entries.All(entry => entry.Value == 0);
        return sm with { Ckm = isBlank ? sm.Ckm : ckm, Pmns = pmns, Hadrons = HadronReader.Read(document, log) };
    }
}
