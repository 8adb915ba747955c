using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>Turns an SLHA document into the input of a run.</summary>
internal static class SlhaReader
{
    private static readonly string[] InputBlocks =
        ["MODSEL", "SMINPUTS", "MINPAR", "EXTPAR", "QEXTPAR", "SPHENOINPUT"];

    public static RunInput Read(SlhaDocument document, InputLog log)
    {
        CheckStructure(document, log);
        NumberBlock modsel = new(document, "MODSEL", 1, log), switches = new(document, "SPhenoInput", 1, log);
        int? scaleCount = (int?)modsel.Value(11, "the number of output scales", new Allowed(0, 1000, true));
        double? largestScale = modsel.Value(12, "the largest output scale", new Allowed(-1e19, 1e19));
        if (largestScale is > 0 and < 10)
        {
            log.Fault(modsel.LineOf(12), "MODSEL 12 (the largest output scale) must be at least 10 GeV");
        }

        bool external = switches.Value(Reading.SpectrumKey, "an external spectrum", Allowed.Switch) == 1;
        Conventions conventions = Reading.ConventionsOf(switches);
        ForeignSwitches.Remove(switches, conventions);
        MissingPhysics.Refuse(document, modsel, external, log);
        var settings = new SwitchReader(switches, conventions, log);
        var flavour = new FlavourReader(document, modsel, switches, log);
        RunInput input = external
            ? new RunInput(ExternalSpectrum.Read(document, switches, flavour, log))
            {
                Entries = ModelEntries.CopyOf(document),
            }
            : ReadModel(document, modsel, switches, flavour, log);
        return settings.ApplyTo(input) with
        {
            OutputScaleCount = scaleCount > 0 ? scaleCount.Value : largestScale > 0 ? 1 : 0,
            LargestOutputScale = largestScale > 0 ? largestScale : null,
            InputWarnings = log.Warnings,
        };
    }

    private static RunInput ReadModel(
        SlhaDocument document, NumberBlock modsel, NumberBlock switches, FlavourReader flavour, InputLog log)
    {
        var measured = new NumberBlock(document, "SMINPUTS", 1, log);
        Conventions conventions = Reading.ConventionsOf(switches);
        StandardModelInputs standardModel =
            StandardModelReader.Read(measured, switches, StandardModelReader.Defaults(conventions), log);
        document = AbsentSleptons.Complete(document, modsel, log);
        var reader = new ModelReader(document, modsel, measured, flavour, conventions, log);
        ISusyBreakingModel? model = reader.Read();
        standardModel = flavour.WithMixing(standardModel);
        measured.WarnOfUnused("is not an input here");
        modsel.WarnOfUnused("is not implemented");
        if (switches.Value(2) == 1 && model is { TanBetaScale: null })
        {
            log.Warn(switches.LineOf(2), "MINPAR 3 is tan beta at m_Z; the SPA convention has it in EXTPAR 25");
        }

        if (switches.Value(55) == 0 && reader.Entries?.Form.Number > ModelForm.LowScale)
        {
            log.Fault(switches.LineOf(55), "SPhenoInput 55 = 0 (tree-level masses) needs MODSEL 1 = 0");
        }

        if (!switches.Has(Reading.SpectrumKey))
        {
            PointOutSpectrum(document, log);
        }

        log.ThrowIfFaulty();
        if (modsel.Value(1) == ModelForm.LowScale && switches.Value(55) != 0
            && !reader.Entries!.Extended.ContainsKey(0))
        {
            log.Warn(modsel.LineOf(1), "without EXTPAR 0 the soft terms are taken at M_EWSB, and not at M_GUT as in "
                + "the accord; EXTPAR 0 = -1 says so");
        }

        return new RunInput(model!)
        {
            StandardModel = standardModel,
            Entries = reader.Entries,
            DatedDefaults = conventions == Conventions.Manual ? DatedDefaults(measured) : [],
        };
    }

    private static string[] DatedDefaults(NumberBlock measured) => (measured.Has(6), measured.Has(3)) switch
    {
        (true, true) => [],
        (true, false) => ["alpha_s"],
        (false, true) => ["m_t"],
        _ => ["m_t", "alpha_s"],
    };

    // Whoever hands in masses may expect them to be used.
    private static void PointOutSpectrum(SlhaDocument document, InputLog log)
    {
        const string Remedy = "--use-spectrum or SPhenoInput 3 = 1 takes the spectrum from the file";
        if (document.Named("MASS").FirstOrDefault(block => block.Lines.Any(HasNewParticle)) is not { } masses)
        {
            return;
        }

        if (log.HasFaults)
        {
            log.Fault(masses.Header.Number, $"Block MASS is not used, so the file needs a valid model; {Remedy}");
        }
        else
        {
            log.Warn(masses.Header.Number, $"Block MASS is ignored, and the model is solved again; {Remedy}");
        }

        static bool HasNewParticle(SlhaLine line) =>
            FortranNumber.TryParseInteger(line.Words[0], out int code) && code >= Pdg.LightHiggs;
    }

    // Lines that no reader will look at, although their author may have meant them.
    private static void CheckStructure(SlhaDocument document, InputLog log)
    {
        if (document.Blocks.All(block => block.Name is SlhaBlock.Nameless or SlhaBlock.SwitchedOff))
        {
            log.Fault(0, "the file has no SLHA block; it needs Block MODSEL at least");
            log.ThrowIfFaulty();
        }

        foreach (SlhaBlock block in document.Blocks)
        {
            if (block.Name == SlhaBlock.SwitchedOff)
            {
                string name = InputLog.Quote(block.Header.Words[0]);
                log.Warn(block.Header.Number, $"the header of block {name} is commented out, so its lines are ignored");
            }
            else if (block.Name == SlhaBlock.Nameless)
            {
                foreach (SlhaLine line in block.Lines.Where(l => FortranNumber.TryParse(l.Words[0], out _)).Take(1))
                {
                    log.Fault(line.Number, "these numbers stand in no named block");
                }
            }
            else if (!InputBlocks.Contains(block.Name)
                && Array.Find(InputBlocks, name => DiffersByOneLetter(name, block.Name)) is { } meant)
            {
                log.Warn(block.Header.Number, $"block {InputLog.Quote(block.Name)} is ignored; is {meant} meant?");
            }
            else if (InputBlocks.Contains(block.Name) && block.Header.Words is [string key, _, ..]
                && FortranNumber.TryParseInteger(key, out _))
            {
                log.Fault(block.Header.Number, $"an entry stands on the header line of Block {block.Name}");
            }
        }
    }

    private static bool DiffersByOneLetter(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        int common = a.CommonPrefixLength(b), rest = Math.Max(a.Length, b.Length) - common - 1;
        return rest >= 0 && Math.Abs(a.Length - b.Length) <= 1 && a[^rest..].SequenceEqual(b[^rest..]);
    }
}
