using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using static System.FormattableString;

namespace SPhenoSharp.Formats;

/// <summary>A number that is compared.</summary>
/// <param name="Value">The number; NaN if the file has something else in its place.</param>
/// <param name="Floor">What a relative difference refers to, if the value is nearer to zero.</param>
/// <param name="Table">The decay table or collider that lists it; null for the entry of a block.</param>
internal sealed record Quantity(double Value, double Floor = 0, string? Table = null);

/// <summary>The numbers of a spectrum file, in a form that no convention for signs, phases or order changes.</summary>
internal sealed class SpectrumNumbers
{
    private readonly Dictionary<string, Dictionary<string, Quantity>> groups = [];
    private readonly HashSet<string> tables = [];
    private readonly SlhaDocument document;
    private readonly FlavourSwitches? switches;
    private readonly CommonCodes? codes;

    // A file may be incomplete. What it lacks, or has wrong, shows as a difference and not as a fault.
    private readonly InputLog unheard;

    /// <exception cref="InputException">The file has neither masses nor an error message.</exception>
    public SpectrumNumbers(SlhaDocument document)
        : this(document, null)
    {
    }

    private SpectrumNumbers(SlhaDocument document, CommonCodes? codes)
    {
        (this.document, this.codes, unheard) = (document, codes, new InputLog(document.Name));
        Failed = document.Named("SPINFO").Any(block => block.Lines.Any(line => line.Words[0] == "4"));
        if (!Failed && !document.Named("MASS").Any())
        {
            throw new InputException(new InputFault(document.Name, 0, "this is not a spectrum: it has no Block MASS"));
        }

        var masses = new NumberBlock(document, "MASS", 1, unheard);
        NumberBlock modsel = new(document, "MODSEL", 1, unheard), input = new(document, "SPhenoInput", 1, unheard);
        switches = SpectrumSurvey.Switches(document, new FlavourReader(document, modsel, input, unheard));
        var file = new ExternalMasses(document, masses, unheard);
        MassBasis basis = codes is null
            ? file.Read(new StandardModelInputs())
            : new ComplexMasses(document, file, unheard).Read(new StandardModelInputs(), new(document, unheard));
        ReadMasses(masses, basis);
        if (codes is null)
        {
            ReadMixing(basis);
        }
        else
        {
            ComplexInvariants.Add(document, basis, codes, Group(ComparisonGroup.Mixing));
        }

        ReadRunningParameters(Math.Sqrt(basis.SfermionMass(Flavour.Top, 0) * basis.SfermionMass(Flavour.Top, 1)));
        ReadDecays();
        ReadCrossSections();
        foreach (Entry entry in new NumberBlock(document, "SPhenoLowEnergy", 1, unheard).Entries)
        {
            Group(ComparisonGroup.LowEnergy)[Invariant($"SPhenoLowEnergy {entry.Key}")] = new Quantity(entry.Value);
        }
    }

    public string Name => document.Name;

    /// <summary>Whether the file reports an error in Block SPINFO.</summary>
    public bool Failed { get; }

    /// <summary>Two files in one form: the general one, if either has phases or generation mixing.</summary>
    public static (SpectrumNumbers First, SpectrumNumbers Second) Alike(SpectrumNumbers first, SpectrumNumbers second)
    {
        if ((first.switches ?? second.switches) is null)
        {
            return (first, second);
        }

        (FlavourSwitches a, FlavourSwitches b) = (first.switches ?? default, second.switches ?? default);
        var either = new FlavourSwitches { Mixing = a.Mixing || b.Mixing, Cp = a.Cp > b.Cp ? a.Cp : b.Cp };
        return (General(first.document), General(second.document));

        SpectrumNumbers General(SlhaDocument file) => new(file, new CommonCodes(file, first.document, either));
    }

    public bool HasTable(string? table) => table is not null && tables.Contains(table);

    public Dictionary<string, Quantity> Group(string name) =>
        groups.TryGetValue(name, out Dictionary<string, Quantity>? group) ? group : groups[name] = [];

    private static double Number(string word) => FortranNumber.TryParse(word, out double value) ? value : double.NaN;

    // Programs differ in which of two conjugate states they list, and in the flavour that they give a neutrino.
    private string FinalState(IEnumerable<string> products) => string.Join(' ', products
        .Select(code => code.TrimStart('-', '+')).Select(code => code is "14" or "16" ? "12" : Pool(code))
        .OrderByDescending(code => code.Length).ThenBy(code => code, StringComparer.Ordinal));

    private string Pool(string code) => codes?.Pool(code) ?? code;

    private void ReadMasses(NumberBlock masses, MassBasis basis)
    {
        foreach (Entry entry in masses.Entries.Where(e => e.Key >= Pdg.W))
        {
            // In the second accord, a sfermion's code need not tell its flavour.
            double sorted = Pdg.IsSfermion(entry.Key) && codes is null ? basis.SignedMass(entry.Key) : 0;
            int code = codes?.Rank(entry.Key) ?? entry.Key;
            string group = code == Pdg.LightHiggs ? ComparisonGroup.Higgs : ComparisonGroup.Mass;
            Group(group)[Invariant($"MASS {code}")] = new Quantity(sorted > 0 ? sorted : Math.Abs(entry.Value));
        }
    }

    // Each product has one row twice, so the row's sign drops out. The basis has real rows and signed masses.
    private void ReadMixing(MassBasis basis)
    {
        Dictionary<string, Quantity> group = Group(ComparisonGroup.Mixing);
        foreach (SfermionFamily family in SfermionFamily.All)
        {
            Matrix2 r = basis.SfermionMixing[new Flavour(family.Kind, 2)];
            if (family.ThirdGenerationBlock is { } name && r != default
                && document.Named(name).Concat(document.Named(family.FlavourBlock)).Any())
            {
                (group[name + " 11*11"], group[name + " 11*12"]) = (new(r.M00 * r.M00), new(r.M00 * r.M01));
            }
        }

        for (int i = 0; i < 4 && basis.NeutralinoMass[3] != 0; i++)
        {
            for (int j = 0; j < 4; j++)
            {
                for (int k = j; k < 4; k++)
                {
                    group[Invariant($"NMIX {i + 1}{j + 1}*{i + 1}{k + 1}")] = new(basis.N[i, j] * basis.N[i, k]);
                }
            }
        }

        for (int n = 0; n < 8 && basis.U != default; n++)
        {
            (int i, int j, int k) = (n / 4, n / 2 % 2, n % 2);
            group[Invariant($"UMIX {i + 1}{j + 1}*VMIX {i + 1}{k + 1}")] = new(basis.U[i, j] * basis.V[i, k]);
        }

        if (new NumberBlock(document, "ALPHA", 0, unheard).Value(0) is { } alpha)
        {
            group["sin 2 alpha"] = new(Math.Sin(2 * alpha));
        }
    }

    // Those at the scale nearest to the stops. Of the matrices, the third generation's entry.
    private void ReadRunningParameters(double stops)
    {
        double? nearest = document.Blocks.Where(block => block.Name is "GAUGE" or "HMIX" or "MSOFT")
            .Select(block => block.Scale).Where(scale => scale > 0)
            .MinBy(scale => Math.Abs(Math.Log(scale!.Value / (stops > 0 ? stops : 1000))));
        if (nearest is not { } q)
        {
            return;
        }

        Dictionary<string, Quantity> group = Group(ComparisonGroup.Running);
        group["Q"] = new Quantity(q);
        foreach (string name in (string[])["GAUGE", "HMIX", "MSOFT"])
        {
            foreach (Entry entry in At(name, 1).Entries)
            {
                bool isSquare = (name, entry.Key) is ("MSOFT", 21 or 22) or ("HMIX", 4);
                group[Invariant($"{name} {entry.Key}")] = new Quantity(entry.Value, isSquare ? q * q / 4 : 0);
                if (codes is not null && (name, entry.Key) is ("MSOFT", <= 3) or ("HMIX", 1))
                {
                    double imaginary = At("IM" + name, 1).Value(entry.Key) ?? 0;
                    Set(Invariant($"{name} {entry.Key}"), entry.Value, double.Hypot(entry.Value, imaginary));
                    Set(Invariant($"IM{name} {entry.Key}"), imaginary, double.Hypot(entry.Value, imaginary));
                }
            }
        }

        foreach ((int key, string name) in SoftKeys.MassMatrices)
        {
            foreach (Entry entry in At(name, 2).Entries.Where(e => e.Key == e.Column))
            {
                group[Invariant($"MSOFT {key + entry.Key - 1}")] = new Quantity(SoftKeys.SignedRoot(entry.Value));
            }
        }

        foreach (char letter in "UDE")
        {
            double? yukawa = At($"Y{letter}", 2).Value(3, 3);
            Set($"Y{letter} 3 3", yukawa, 0);
            Set($"A{letter} 3 3", At($"A{letter}", 2).Value(3, 3) ?? At($"T{letter}", 2).Value(3, 3) / yukawa, q / 2);
            double? imaginary = At($"IMA{letter}", 2).Value(3, 3) ?? At($"IMT{letter}", 2).Value(3, 3) / yukawa;
            Set($"IMA{letter} 3 3", codes is null ? null : imaginary ?? 0, q / 2);
        }

        NumberBlock At(string name, int rank) =>
            new(document.Named(name).Where(block => Math.Abs(block.Scale / q - 1 ?? 0) < 1e-4), name, rank, unheard);

        void Set(string label, double? value, double floor)
        {
            if (value is not null)
            {
                group[label] = new Quantity(value.Value, floor);
            }
        }
    }

    private void ReadDecays()
    {
        foreach (SlhaBlock table in document.Named(SlhaBlock.Decay))
        {
            if (table.Header.Words is not [string code, string width, ..])
            {
                continue;
            }

            Dictionary<string, Quantity> widths = Group(ComparisonGroup.Width);
            (string parent, int states) = (Pool(code), codes?.PoolSize(code) ?? 1);
            double earlier = states > 1 ? widths.GetValueOrDefault("DECAY " + parent)?.Value ?? 0 : 0;

            // A table of only a width says nothing about the channels.
            widths["DECAY " + parent] = new Quantity(earlier + Number(width) / states, double.Epsilon);
            if (table.Lines.Count > 0 || Number(width) == 0)
            {
                tables.Add(parent);
            }

            foreach (string[] words in table.Lines.Select(line => line.Words))
            {
                string label = $"BR {parent} -> {FinalState(words.Skip(2))}";
                Sum(ComparisonGroup.BranchingRatio, label, new(Number(words[0]) / states, 0, parent));
            }
        }
    }

    private void ReadCrossSections()
    {
        // Cross sections of less than this, in fb, lie near the threshold below which files leave them out.
        const double Floor = 0.01;
        string collider = "";
        foreach (string[] words in document.Named("SPHENOCROSSSECTIONS").SelectMany(b => b.Lines).Select(l => l.Words))
        {
            if (words[0].Equals("XS", StringComparison.OrdinalIgnoreCase))
            {
                collider = "XS " + string.Join('/', words.Skip(3).Select(w => FortranNumber.Text(Number(w) + 0.0)));
                tables.Add(collider);
            }
            else
            {
                string label = $"{collider} {FinalState(words.Skip(2))}";
                Sum(ComparisonGroup.CrossSection, label, new(Number(words[0]), Floor, collider));
            }
        }
    }

    private void Sum(string group, string label, Quantity part) =>
        Group(group)[label] = part with { Value = part.Value + (Group(group).GetValueOrDefault(label)?.Value ?? 0) };
}
