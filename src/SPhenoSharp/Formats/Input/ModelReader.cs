using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>Builds the model that MODSEL, MINPAR and EXTPAR describe.</summary>
internal sealed class ModelReader(SlhaDocument document, NumberBlock modsel, NumberBlock measured, InputLog log)
{
    private readonly NumberBlock minpar = new(document, "MINPAR", 1, log), extpar = new(document, "EXTPAR", 1, log);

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
        var soft = new SoftOverrides(document, extpar, log);
        RefuseUnimplementedEntries();
        if (ReadForm() is not { } form)
        {
            return null;
        }

        Entries = new ModelEntries(form) { Neutrinos = ReadNeutrinos(form) };
        bool isLowScale = form.Number == ModelForm.LowScale;
        HiggsInput? higgs = ReadHiggsSector(isLowScale);
        ReadMinimalParameters(form, soft);
        double? runningTanBeta = Extended(25, ModelForm.TanBeta);
        double tanBeta = Minimal(ModelForm.TanBetaKey, "tan beta", ModelForm.TanBeta, runningTanBeta is null);
        bool needsSign = !extpar.Has(23) && (!isLowScale || soft.Has(21));
        double sign = Minimal(ModelForm.SignMuKey, "the sign of mu", Allowed.Sign, needsSign);
        double? gravitinoMass = Extended(Pdg.Gravitino, Allowed.PositiveMass);
        (BoundaryScale? softScale, BoundaryScale higgsScale) =
            ReadScales(form, soft, higgs is not null || runningTanBeta is not null);
        minpar.WarnOfUnused($"has no meaning in the {form.Comment}");
        extpar.WarnOfUnused("is unknown");
        if (log.HasFaults)
        {
            return null;
        }

        sign = higgs is null ? sign : Math.Sign(higgs.Mu);
        Record(soft, sign);
        ISusyBreakingModel model = form.Create(
            key => Entries.Minimal.GetValueOrDefault(key, Array.Find(form.Parameters, p => p.Key == key)?.Default ?? 0),
            runningTanBeta ?? tanBeta,
            (int)sign);
        model = model is MSugra sugra ? sugra with { Neutrinos = Entries.Neutrinos } : model;
        return Entries.Extended.Count + Entries.Matrices.Count == 0 ? model : new ModifiedModel(model)
        {
            Modify = soft.Any ? soft.Apply : null,
            Scale = softScale ?? model.Scale,
            TanBetaScale = runningTanBeta is null ? null : higgsScale,
            Higgs = higgs is null ? null : higgs with { Scale = higgsScale },
            GravitinoMass = gravitinoMass ?? model.GravitinoMass,
        };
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

    private ModelForm? ReadForm()
    {
        const string Choices = "0 (MSSM), 1 (mSUGRA), 2 (GMSB), 3 (AMSB) or 101 to 103 (string models)";
        double? number = modsel.Value(1);
        ModelForm? form = number is { } n && double.IsInteger(n) ? ModelForm.Of((int)n) : null;
        if (form is null && number is not double.NaN)
        {
            log.Fault(modsel.LineOf(1), number is { } unknown
                ? $"MODSEL 1 = {FortranNumber.Text(unknown)} is a model that is not implemented; choose {Choices}"
                : $"MODSEL 1 (the model) is missing; choose {Choices}");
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
                log.Warn(entry.Line, $"{extpar.Label(entry)} (a messenger index) is not implemented and is ignored");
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

    private HiggsInput? ReadHiggsSector(bool isLowScale)
    {
        const string Forms = "give m_Hd^2 and m_Hu^2 (EXTPAR 21, 22), "
            + "or mu (23) with one of m_A^2 (24), the pole m_A (26) and the pole m_H+ (27)";
        double? mu = Extended(23, SoftKeys.Mass), square = Extended(24, SoftKeys.MassSquared);
        double? pole = Extended(26, PseudoscalarMass);
        double? charged = extpar.Value(27) == 0 ? null : Extended(27, new Allowed(81, 1e9));
        int[] given = [.. ((int[])[21, 22, 23, 24, 26, 27]).Where(k => k == 27 ? charged is not null : extpar.Has(k))];
        if (mu == 0)
        {
            log.Fault(extpar.LineOf(23), "EXTPAR 23 (mu) must not be zero");
        }

        switch (given)
        {
            case [23, 24]:
                return HiggsInput.WithRunningMassSquared(mu!.Value, square!.Value);
            case [23, 26]:
                return HiggsInput.WithPoleMass(mu!.Value, pole!.Value);
            case [23, 27]:
                return HiggsInput.WithChargedPoleMass(mu!.Value, charged!.Value);
            case [21, 22]:
            case [] or [21] or [22] when !isLowScale:
                return null;
            default:
                string places = string.Join(", ", given.Select(key =>
                    $"{extpar.Label(key)} on line {FortranNumber.Text(extpar.LineOf(key))}"));
                log.Fault(given is [.., int last] ? extpar.LineOf(last) : extpar.Line, given.Length switch
                {
                    0 => $"the Higgs sector is missing; {Forms}",
                    1 => $"the Higgs sector is incomplete with {extpar.Label(given[0])} alone; {Forms}",
                    _ => $"the Higgs inputs contradict each other ({places}); {Forms}",
                });
                return null;
        }
    }

    // The scale of the soft terms, if it is not the model's own, and the scale of EXTPAR 23 to 25.
    private (BoundaryScale? Soft, BoundaryScale Higgs) ReadScales(
        ModelForm form, SoftOverrides soft, bool hasHiggsInput)
    {
        bool isLowScale = form.Number == ModelForm.LowScale;
        double? value = extpar.Value(0) is 0 or -1 ? extpar.Value(0)
            : Extended(0, new Allowed(10, 1e19, Words: "-1 for M_EWSB, or a scale between 10 and 1e19 GeV"));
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
                log.Warn(line, "EXTPAR 0 is ignored: GMSB has its soft terms at the messenger mass");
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
                log.Warn(line, "EXTPAR 0 is ignored: it is a low scale, and no entry of EXTPAR is given there");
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

    private RightHandedNeutrinos? ReadNeutrinos(ModelForm form)
    {
        var heavy = new NumberBlock(document, "MNURNURIN", 2, log);
        if (modsel.Value(3) is not (MissingPhysics.OneNeutrinoScale or MissingPhysics.ThreeNeutrinoScales))
        {
            heavy.WarnOfUnused("needs MODSEL 3 = 3");
            return null;
        }

        double[] masses = [.. heavy.Entries.Where(e => e.Key == e.Column).Select(e => e.Value).Distinct()];
        bool isDiagonal = heavy.Entries.All(e => e.Key == e.Column || e.Value == 0);
        if (form.Number != ModelForm.Sugra || masses.Length != 1 || !isDiagonal)
        {
            log.Fault(
                modsel.LineOf(3),
                "right-handed neutrinos are implemented for mSUGRA only, with one common mass in Block MNURNURIN");
            return null;
        }

        return new RightHandedNeutrinos(
            NeutrinoMass.Check(masses[0], "the right-handed neutrinos' mass", heavy.Line, log),
            new Triple(Light(12, "m_nu_1"), Light(14, "m_nu_2"), Light(8, "m_nu_3")));

        double Light(int key, string name) => measured.Required(key, name, LightNeutrinoMass);
    }

    private void Record(SoftOverrides soft, double sign)
    {
        Entries!.Minimal[ModelForm.SignMuKey] = sign;
        foreach (Entry entry in extpar.Entries.Where(e => SoftKeys.Name(e.Key) is not null && e is not (27, _, 0, _)))
        {
            Entries.Extended[entry.Key] = entry.Value;
        }

        foreach (NumberBlock matrix in soft.Matrices)
        {
            Entries.Matrices.Add((matrix.Name, [matrix.Value(1, 1), matrix.Value(2, 2), matrix.Value(3, 3)]));
        }
    }
}
