using SPhenoSharp.Breaking;

namespace SPhenoSharp.Formats;

/// <summary>The imaginary parts of the soft terms, and the entries that mix generations (arXiv:0801.0045).</summary>
internal sealed class ComplexOverrides
{
    private static readonly (string Block, SoftTerm Term)[] Terms =
    [
        ("AUIN", SoftTerm.Au), ("ADIN", SoftTerm.Ad), ("AEIN", SoftTerm.Ae),
        ("TUIN", SoftTerm.TU), ("TDIN", SoftTerm.TD), ("TEIN", SoftTerm.TE),
        ("MSQ2IN", SoftTerm.MQ2), ("MSU2IN", SoftTerm.MU2), ("MSD2IN", SoftTerm.MD2),
        ("MSL2IN", SoftTerm.ML2), ("MSE2IN", SoftTerm.ME2),
    ];

    private readonly List<SoftEntry> entries = [];
    private readonly List<NumberBlock> imaginaryMatrices = [];
    private readonly NumberBlock extended, minimal;
    private readonly FlavourReader flavour;
    private readonly InputLog log;
    private readonly Dictionary<int, double> minimalValues = [];

    /// <param name="document">The input.</param>
    /// <param name="matrices">The real parts of the matrix blocks that have entries.</param>
    /// <param name="flavour">The switches, which the entries turn on.</param>
    /// <param name="log">Where faults go.</param>
    public ComplexOverrides(SlhaDocument document, List<NumberBlock> matrices, FlavourReader flavour, InputLog log)
    {
        (this.flavour, this.log) = (flavour, log);
        (extended, minimal) = (new(document, "IMEXTPAR", 1, log), new(document, "IMMINPAR", 1, log));
        ReadExtended(new(document, "IMMSOFTIN", 1, log), new(document, "IMHMIXIN", 1, log));
        foreach ((string name, SoftTerm term) in Terms)
        {
            if (matrices.Find(block => block.Name == name) is { } real)
            {
                ReadMatrix(real, term, isImaginary: false);
            }

            if (document.Named("IM" + name).Any())
            {
                imaginaryMatrices.Add(new NumberBlock(document, "IM" + name, 2, log));
                ReadMatrix(imaginaryMatrices[^1], term, isImaginary: true);
            }
        }
    }

    /// <summary>Whether a soft term has an imaginary part of its own, or mixes generations.</summary>
    public bool Any { get; private set; }

    /// <summary>Block IMEXTPAR, whose entry 23 is the business of <see cref="MuPhaseReader"/>.</summary>
    public NumberBlock Extended => extended;

    /// <summary>Block IMMINPAR; likewise its entry 4.</summary>
    public NumberBlock Minimal => minimal;

    /// <summary>Whether a block holds imaginary parts that are read here.</summary>
    public static bool Reads(string block) => block is ['I', 'M', .. string real]
        && (real is "MINPAR" or "EXTPAR" or "MSOFTIN" or "HMIXIN" || Array.Exists(Terms, term => term.Block == real));

    /// <summary>Whether a block holds a Hermitian matrix, or its imaginary part.</summary>
    public static bool IsHermitian(string block) => block is [.., 'M', 'S', _, '2', 'I', 'N'];

    /// <summary>Reads the phases of the minimal model. They go to the terms that are not given one by one.</summary>
    public void ReadMinimal(ModelForm form, SoftOverrides soft)
    {
        List<SoftEntry> common = [];
        foreach (ModelParameter p in form.Parameters.Where(p => minimal.Has(p.Key)))
        {
            bool isGaugino = (form.Number, p.Key) is (ModelForm.Sugra, 2);
            if (!isGaugino && (form.Number, p.Key) is not ((ModelForm.Sugra, 5) or (ModelForm.Gauge, 8)))
            {
                bool isOverall = (form.Number, p.Key) is (ModelForm.Gauge, 1) or (ModelForm.Anomaly, 2);
                RefuseImaginary(minimal, p.Key, isOverall ? "; its phase acts as one of mu, see IMMINPAR 4" : "");
            }
            else if (Imaginary(minimal, p.Key, p.Name) is { } value)
            {
                minimalValues[p.Key] = value;
                common.AddRange(Enumerable.Range(0, isGaugino ? 3 : 12)
                    .Where(i => isGaugino ? !soft.Has(i + 1) : i >= 9 || !soft.HasTrilinear(11 + i / 3, i % 3))
                    .Select(i => isGaugino ? new SoftEntry(SoftTerm.M1 + i) : new(SoftTerm.Au + i / 3, i % 3))
                    .Select(entry => entry with { Imaginary = value }));
            }
        }

        entries.InsertRange(0, common);
        minimal.Accept(ModelForm.SignMuKey);
        RefuseImaginary(minimal, ModelForm.TanBetaKey);
        minimal.WarnOfUnused($"has no meaning in the {form.Comment}");
    }

    /// <summary>The entries for the model. Zeros count only under their switch, so a real input stays real.</summary>
    public SoftEntry[] ForModel() =>
    [
        .. entries.Where(entry => (entry.Imaginary is null || flavour.Switches.Cp == CpViolation.All)
            && (entry.Term < SoftTerm.TU || entry.Row == entry.Column || flavour.Switches.Mixing)),
    ];

    /// <summary>Notes the imaginary parts for the output to repeat.</summary>
    public void Record(ModelEntries model)
    {
        if (flavour.Switches.Cp != CpViolation.All)
        {
            return;
        }

        foreach ((int key, double value) in minimalValues)
        {
            model.ImaginaryMinimal[key] = value;
        }

        foreach (Entry entry in extended.Entries.Where(e => e.Key is 1 or 2 or 3 or 11 or 12 or 13 or 23))
        {
            model.ImaginaryExtended[entry.Key] = entry.Value;
        }

        foreach (NumberBlock matrix in imaginaryMatrices.Where(block => block.Entries.Count > 0))
        {
            model.AddMatrix(matrix, flavour.Switches.Mixing);
        }
    }

    /// <summary>An imaginary part in GeV, which turns the switch on.</summary>
    public double? Imaginary(NumberBlock block, int key, string name)
    {
        double? value = block.Value(key, $"Im {name}", SoftKeys.Mass);
        if (value is not null && flavour.IsAtWork(block, new Entry(key, 0, value.Value, 0)))
        {
            flavour.NeedPhases(block.Label(key), block.LineOf(key));
        }

        return value;
    }

    private void ReadExtended(NumberBlock soft, NumberBlock higgs)
    {
        foreach (int key in (ReadOnlySpan<int>)[.. SoftKeys.Gauginos, 21, 22, .. SoftKeys.Sfermions])
        {
            extended.Adopt(key, soft, key);
        }

        extended.Adopt(23, higgs, 1);
        RefuseImaginary(higgs, HiggsSectorReader.BMuKey, "; its imaginary part follows from the minimum");
        foreach (int key in extended.Entries.Select(entry => entry.Key).Distinct().Where(key => key != 23))
        {
            if (key is not (1 or 2 or 3 or 11 or 12 or 13))
            {
                RefuseImaginary(extended, SoftKeys.Name(key) is null ? 0 : key);
            }
            else if (Imaginary(extended, key, SoftKeys.Name(key)!) is { } value)
            {
                SoftEntry term = key < 11 ? new(SoftTerm.M1 + (key - 1)) : new(SoftTerm.Au + (key - 11), 2, 2);
                entries.Add(term with { Imaginary = value });
                Any |= value != 0;
            }
        }

        extended.Accept(23);
        extended.WarnOfUnused("is unknown");
        soft.WarnOfUnused("is unknown");
        higgs.WarnOfUnused("is not an input here");
    }

    private void RefuseImaginary(NumberBlock block, int key, string advice = "")
    {
        if (block.Value(key) is not (null or 0 or double.NaN))
        {
            log.Fault(block.LineOf(key), $"{block.Label(key)} must be zero: this parameter is real{advice}");
        }
    }

    // The real diagonal is the business of SoftOverrides.
    private void ReadMatrix(NumberBlock block, SoftTerm term, bool isImaginary)
    {
        bool isMass = term >= SoftTerm.MQ2;
        foreach (Entry entry in block.Entries.Where(e => e.Key is < 1 or > 3 || e.Column is < 1 or > 3))
        {
            log.Fault(entry.Line, $"{block.Label(entry)}: the indices must be 1, 2 or 3");
        }

        for (int k = 0; k < 9; k++)
        {
            (int i, int j) = (k / 3 + 1, k % 3 + 1);
            if (i == j && !isImaginary || block.Value(i, j) is not { } given)
            {
                continue;
            }

            var entry = new Entry(i, j, given, block.LineOf(i, j));
            string label = block.Label(entry);
            double value = (isMass ? SoftKeys.MassSquared : SoftKeys.Mass).Check(given, label, entry.Line, log);
            if (isMass && i >= j && block.Value(j, i) is { } mirror)
            {
                CheckMirror(block, entry, isImaginary ? -mirror : mirror, isImaginary);
            }
            else if (term < SoftTerm.TU && i != j)
            {
                if (value is not (0 or double.NaN))
                {
                    log.Fault(entry.Line, $"{label}: A terms are diagonal; give this entry in T{block.Name[^3..]}");
                }
            }
            else
            {
                Add(block, entry, new SoftEntry(term, i - 1, j - 1), isImaginary);
            }
        }
    }

    private void Add(NumberBlock block, Entry entry, SoftEntry term, bool isImaginary)
    {
        if (flavour.IsAtWork(block, entry))
        {
            Any = true;
            if (term.Row != term.Column)
            {
                flavour.NeedMixing(block.Label(entry), entry.Line);
            }

            if (isImaginary)
            {
                flavour.NeedPhases(block.Label(entry), entry.Line);
            }
        }

        int key = 11 + (term.Term - SoftTerm.Au) % 4;
        if (term is { Term: < SoftTerm.MQ2, Row: 2, Column: 2 } && extended.Value(key) is not (null or 0))
        {
            log.Drop(extended.LineOf(key), $"{extended.Label(key)} is ignored, as {block.Label(entry)} sets this term");
        }

        entries.Add(isImaginary ? term with { Imaginary = entry.Value } : term with { Real = entry.Value });
    }

    // Other programs print both triangles, each rounded by itself.
    private void CheckMirror(NumberBlock block, Entry entry, double expected, bool isImaginary)
    {
        if (Math.Abs(entry.Value - expected) > 1e-6 * (1 + Math.Abs(expected)))
        {
            string other = block.Label(entry with { Key = entry.Column, Column = entry.Key });
            log.Fault(entry.Line, $"{block.Label(entry)} makes the matrix not Hermitian: " + (entry.Key == entry.Column
                ? "it must be zero"
                : $"it must be {(isImaginary ? "minus " : "equal to ")}{other}, or be left out"));
        }
    }
}
