using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>Finds whether a spectrum file has phases or generation mixing.</summary>
internal static class SpectrumSurvey
{
    /// <summary>Turns on the switches that the file's numbers need, and returns those that it is read with.</summary>
    /// <returns>Null for a real, diagonal spectrum, whatever its Block MODSEL allows.</returns>
    public static FlavourSwitches? Switches(SlhaDocument document, FlavourReader flavour)
    {
        // The faults come to light when the file is read in earnest.
        var unheard = new InputLog(document.Name);
        var real = new ExternalMasses(document, new NumberBlock(document, "MASS", 1, unheard), unheard);
        var higgs = new ExternalHiggs(document, unheard);
        real.Read(new StandardModelInputs());
        if (real.GenerationMixing is (string mixed, int at))
        {
            flavour.NeedMixing("Block " + mixed, at);
        }

        // Complex sfermions may come from the CKM phase.
        bool mixes = flavour.Switches.Mixing && SfermionFamily.All.Any(f => document.Named(f.FlavourBlock).Any());
        (string Block, int Line)? phase = (mixes && flavour.Switches.Cp != CpViolation.None ? null : real.InoPhase)
            ?? Imaginary("IMHMIX") ?? Imaginary("IMMSOFT")
            ?? (mixes ? null : real.SfermionPhase ?? (higgs.MixesParities is { } line ? ("CVHMIX", line) : null));
        if (phase is (string name, int place) && !(mixes && flavour.Switches.Cp == CpViolation.CkmPhase))
        {
            flavour.NeedPhases("Block " + name, place);
        }

        // FeynHiggs sets MODSEL 5 = 2 on real points too, and keeps the codes of h, H and A there.
        FlavourSwitches switches = flavour.Switches with { Mixing = mixes };
        bool hasPhases = phase is not null || real.InoPhase is not null || higgs.MixesParities is not null
            || higgs.HasAccordsMatrix && switches.Cp == CpViolation.All;
        return hasPhases ? switches
            : mixes ? switches with { Cp = switches.Cp == CpViolation.All ? CpViolation.CkmPhase : switches.Cp }
            : null;

        (string, int)? Imaginary(string block) => new NumberBlock(document, block, 1, unheard).Entries
            .Where(entry => entry.Key <= 3 && Math.Abs(entry.Value) > 1e-3)
            .Select(entry => ((string, int)?)(block, entry.Line)).FirstOrDefault();
    }
}
