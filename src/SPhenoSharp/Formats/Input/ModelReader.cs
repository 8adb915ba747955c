using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>Builds the model that MODSEL, MINPAR and EXTPAR describe.</summary>
internal sealed class ModelReader(
    SlhaDocument document,
    NumberBlock modsel,
    NumberBlock measured,
    FlavourReader flavour,
    Conventions conventions,
    InputLog log)
{
    private readonly NumberBlock minpar = new(document, "MINPAR", 1, log), extpar = new(document, "EXTPAR", 1, log);
    private readonly NumberBlock msoft = new(document, "MSOFTIN", 1, log), hmix = new(document, "HMIXIN", 1, log);

    /// <summary>The scales that count as near the weak scale.</summary>
    public static Allowed LowScale => new(10, 1e7);

    public static Allowed NeutrinoMass => new(1e4, 1e18);

    public static Allowed LightNeutrinoMass => new(0, 1e-6, Words: "between 0 and 1e-6, in GeV");

    public static Allowed PseudoscalarMass => new(1, 1e9);

    /// <summary>The entries that were used; set by <see cref="Read"/>.</summary>
    public ModelEntries? Entries { get; private set; }

    /// <summary>The model; null if a fault has been logged.</summary>
    public ISusyBreakingModel? Read()
    {
        AdoptInputBlocks();
        var soft = new SoftOverrides(document, extpar, flavour, log);
        RefuseUnimplementedEntries();
        if (ReadForm(soft) is not { } form)
        {
            return null;
        }

        Entries = new ModelEntries(form);
        new SeesawReader(document, modsel, measured, flavour, log).ReadInto(Entries);
        MirageReader.ReadInto(Entries, extpar);
        bool isLowScale = form.Number == ModelForm.LowScale;
        var higgsSector = new HiggsSectorReader(extpar, hmix, log);
        var phases = new MuPhaseReader(minpar, soft.Complex, flavour, log);
        Complex? mu = phases.Given(extpar);
        if (isLowScale && conventions == Conventions.SPheno4)
        {
            higgsSector.PreferSoftMasses();
        }

        double givenTanBeta = extpar.Value(25) ?? minpar.Value(ModelForm.TanBetaKey) ?? double.NaN;
        HiggsInput? higgs = higgsSector.Read(isLowScale, soft.IsComplete, givenTanBeta, mu?.Imaginary ?? 0);
        ReadMinimalParameters(form, soft);
        soft.Complex.ReadMinimal(form, soft);
        double? runningTanBeta = Extended(25, ModelForm.TanBeta);
        double tanBeta = Minimal(ModelForm.TanBetaKey, "tan beta", ModelForm.TanBeta, runningTanBeta is null);
        Complex phase = ReadPhaseOfMu(phases, mu, isDerived: !isLowScale || soft.Has(21));
        double? gravitinoMass = Extended(Pdg.Gravitino, Allowed.PositiveMass);
        (BoundaryScale? softScale, BoundaryScale higgsScale) =
            ReadScales(form, soft, higgs is not null || runningTanBeta is not null);
        var scales = new OwnScales(document, extpar, Entries, log);
        BoundaryScale tanBetaScale = scales.TanBeta(higgsScale);
        higgs = higgs is null ? null : higgs with { Scale = scales.Higgs(higgs, higgsScale) };
        scales.Finish(soft, softScale ?? (isLowScale ? BoundaryScale.Ewsb : null));
        msoft.WarnOfUnused("is unknown");
        hmix.WarnOfUnused("is not an input here");
        minpar.WarnOfUnused($"has no meaning in the {form.Comment}");
        extpar.WarnOfUnused("is unknown");
        if (log.HasFaults)
        {
            return null;
        }

        (int sign, double angle) = MuPhaseReader.Split(phase);
        Entries.BMu = higgs?.BMu;
        Record(soft, phase);
        ISusyBreakingModel model = form.Create(Entries, runningTanBeta ?? tanBeta, sign);
        model = model is MSugra sugra ? sugra with { Neutrinos = Entries.Neutrinos, Seesaw = Entries.Seesaw } : model;
        bool isPlain = Entries.Extended.Count + Entries.Matrices.Count == 0 && flavour.Switches == default;
        return isPlain ? model : new ModifiedModel(model)
        {
            Flavour = flavour.Switches,
            MuPhase = angle,
            Entries = soft.Complex.ForModel(),
            Modify = soft.Any ? soft.Apply : null,
            Scale = softScale ?? model.Scale,
            TanBetaScale = runningTanBeta is null ? null : tanBetaScale,
            Higgs = higgs,
            GravitinoMass = gravitinoMass ?? model.GravitinoMass,
        };
    }

    // exp(iφ) of μ. One that is given beside the Higgs masses, and so dropped, still stands in for MINPAR 4.
    private Complex ReadPhaseOfMu(MuPhaseReader phases, Complex? mu, bool isDerived)
    {
        bool isGiven = extpar.Has(23) || mu is { Magnitude: > 0 } && !minpar.Has(ModelForm.SignMuKey);
        if (isGiven || !isDerived)
        {
            // That entry may then hold anything: some programs write zero there.
            minpar.Value(ModelForm.SignMuKey);
            phases.IgnoreMinimal(mu ?? 1);
            return mu / mu?.Magnitude ?? 1;
        }

        return phases.Minimal() * (MuPhaseReader.HasVevPhase(document) ? phases.OfVev(extpar) : 1);
    }

    private double? Extended(int key, Allowed allowed) => extpar.Value(key, SoftKeys.Name(key)!, allowed);

    private double Minimal(int key, string name, Allowed allowed, bool required)
    {
        // An entry that EXTPAR overrides may hold anything: some programs write zero there.
        double? value = required ? minpar.Required(key, name, allowed) : minpar.Value(key);
        if (value is not null && (required || allowed.Contains(value.Value)))
        {
            Entries!.Minimal[key] = value.Value;
        }

        return value ?? 0;
    }

    // SARAH and FlexibleSUSY give the entries of EXTPAR in blocks that have the keys of MSOFT and HMIX.
    private void AdoptInputBlocks()
    {
        foreach (int key in (ReadOnlySpan<int>)[.. SoftKeys.Gauginos, 21, 22, .. SoftKeys.Sfermions])
        {
            extpar.Adopt(key, msoft, key);
        }

        extpar.Adopt(23, hmix, 1);
        extpar.Adopt(25, hmix, 2);
        extpar.Adopt(24, hmix, 4);
        foreach (SlhaBlock block in document.Blocks)
        {
            if (block.Name is "MSOFTIN" or "HMIXIN" && block.Scale is { } scale && scale != extpar.Value(0))
            {
                log.Warn(block.Header.Number, $"the scale of Block {block.Name} is ignored; give it in EXTPAR 0");
            }
        }
    }

    private ModelForm? ReadForm(SoftOverrides soft)
    {
        if (modsel.Value(1) is not { } number)
        {
            return ModelGuess.Find(document, minpar, extpar, soft, modsel.Line, log);
        }

        ModelForm? form = double.IsInteger(number) ? ModelForm.Of((int)number) : null;
        if (form is null && number is not double.NaN)
        {
            string entry = $"MODSEL 1 = {FortranNumber.Text(number)}";
            log.Fault(modsel.LineOf(1), $"{entry} is a model that is not implemented; choose {ModelGuess.Choices}");
        }

        return form;
    }

    private void RefuseUnimplementedEntries()
    {
        foreach (Entry entry in extpar.Entries.Where(e => e.Key is (>= 51 and <= 53) or (>= 61 and <= 70)))
        {
            extpar.Accept(entry.Key);
            if (entry.Key is >= 51 and <= 53)
            {
                log.Drop(entry.Line, $"{extpar.Label(entry)} (a messenger index) is not implemented and is ignored");
            }
            else if (entry.Value != 0)
            {
                log.Fault(entry.Line, $"{extpar.Label(entry)} belongs to the NMSSM, which is not implemented");
            }
        }
    }

    // A parameter of the minimal model is needed unless all terms that it sets are given one by one.
    private void ReadMinimalParameters(ModelForm form, SoftOverrides soft)
    {
        int[] gauginos = [.. SoftKeys.Gauginos], trilinears = [11, 12, 13], sfermions = [.. SoftKeys.Sfermions];
        if (form.Number == ModelForm.LowScale)
        {
            foreach (int key in gauginos.Concat(trilinears).Concat(sfermions).Where(key => !soft.Has(key)))
            {
                log.Fault(extpar.Line, $"{extpar.Label(key)} ({SoftKeys.Name(key)}) is missing");
            }
        }

        foreach (ModelParameter p in form.Parameters.Where(p => p.Default is null || minpar.Has(p.Key)))
        {
            bool overridden = form.Number == ModelForm.Sugra && p.Key switch
            {
                1 => sfermions.All(soft.Has) && (extpar.Has(23) || soft.Has(21) && soft.Has(22)),
                2 => gauginos.All(soft.Has),
                _ => trilinears.All(soft.Has),
            };
            Minimal(p.Key, p.Name, p.Allowed, !overridden);
        }

        Dictionary<int, double> values = Entries!.Minimal;
        if (form.Number == ModelForm.Gauge && values[1] >= values[2])
        {
            log.Fault(minpar.LineOf(1), "Lambda must be below the messenger mass, or a messenger is a tachyon");
        }

        if (form.Number == ModelForm.Gauge && values[5] + values.GetValueOrDefault(7) == 0)
        {
            log.Fault(minpar.LineOf(5), "there are no messengers: N_5 and N_10 are both zero");
        }
    }

    // The scale of the soft terms, if it is not the model's own, and the scale of EXTPAR 23 to 25.
    private (BoundaryScale? Soft, BoundaryScale Higgs) ReadScales(
        ModelForm form, SoftOverrides soft, bool hasHiggsInput)
    {
        bool isLowScale = form.Number == ModelForm.LowScale;
        double? value = extpar.Value(0) is 0 or -1 ? extpar.Value(0) : Extended(0, OwnScales.Scale);
        if (value is null or 0 or double.NaN)
        {
            return (null, BoundaryScale.Ewsb);
        }

        BoundaryScale scale = value == -1 ? BoundaryScale.Ewsb : BoundaryScale.At(value.Value);
        bool isLow = value <= LowScale.Maximum;
        int line = extpar.LineOf(0);
        if (form.Number == ModelForm.Gauge && (!isLow || value == Entries!.Minimal[2] || soft.Any || !hasHiggsInput))
        {
            if (Math.Abs(value.Value / Entries!.Minimal[2] - 1) > 1e-6)
            {
                log.Drop(line, "EXTPAR 0 is ignored: GMSB has its soft terms at the messenger mass");
            }

            return (null, BoundaryScale.Ewsb);
        }

        if (isLowScale)
        {
            return (scale, scale);
        }

        if (isLow && !soft.Any)
        {
            if (!hasHiggsInput)
            {
                log.Drop(line, "EXTPAR 0 is ignored: it is a low scale, and no entry of EXTPAR is given there");
            }

            return (null, scale);
        }

        if (isLow || hasHiggsInput)
        {
            log.Warn(line, isLow
                ? "all soft terms, those of MINPAR too, are set at the low scale of EXTPAR 0, as the accord has it"
                : "EXTPAR 0 is the scale of the soft terms; EXTPAR 23 to 25 are taken at M_EWSB");
        }

        return (scale, isLow ? scale : BoundaryScale.Ewsb);
    }

    private void Record(SoftOverrides soft, Complex phase)
    {
        Entries!.Minimal[ModelForm.SignMuKey] = phase.Real;
        Entries.Mixing = flavour.MixingValue;
        foreach (Entry entry in extpar.Entries.Where(e => SoftKeys.Name(e.Key) is not null))
        {
            Entries.Extended[entry.Key] = entry.Value;
        }

        foreach (NumberBlock matrix in soft.Matrices)
        {
            Entries.AddMatrix(matrix, flavour.Switches.Mixing);
        }

        soft.Complex.Record(Entries);
        if (!extpar.Has(23))
        {
            Entries.ImaginaryExtended.Remove(23);
        }

        if (phase.Imaginary != 0)
        {
            Entries.ImaginaryMinimal[ModelForm.SignMuKey] = phase.Imaginary;
        }
    }
}
