using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using static System.FormattableString;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>One line of a decay table. Antiparticles have the codes of their particles.</summary>
internal sealed record Branch(double Ratio, int[] Products);

/// <summary>
/// The masses and decay tables in any generator's file, with the codes of the first accord. A picture needs no more,
/// so the file may lack mixing blocks and particles, and may violate flavour or CP.
/// </summary>
internal sealed class SpectrumFile
{
    private const double HeaviestMass = 1e20;

    private readonly Dictionary<int, int> renamed = [];
    private readonly InputLog log;

    /// <exception cref="InputException">It has no masses, or a line that cannot be read.</exception>
    public SpectrumFile(SlhaDocument document)
    {
        log = new InputLog(document.Name);
        foreach (SfermionFamily family in SfermionFamily.All.Where(f => document.Named(f.FlavourBlock).Any()))
        {
            NameByFlavour(document, family);
        }

        foreach ((int written, int usual) in new ExternalHiggs(document, log).ByParity.Zip(ExternalHiggs.Codes))
        {
            renamed[written] = usual;
        }

        var block = new NumberBlock(document, "MASS", 1, log);
        ReadMasses(block);
        foreach (SlhaBlock table in document.Named(SlhaBlock.Decay))
        {
            ReadTable(table);
        }

        // Some generators write masses in spite of an error.
        bool isEmpty = Masses.Keys.All(code => code == Pdg.Gravitino);
        Action<int, string> report = isEmpty ? log.Fault : (line, message) => log.Warn(line, message);
        foreach ((int line, string[] words) in document.Named("SPINFO").SelectMany(info => info.Lines))
        {
            if (words is ["4", .. string[] cause])
            {
                string text = string.Concat(string.Join(' ', cause).Where(c => !char.IsControl(c)));
                report(line, "the file reports an error: " + text);
            }
        }

        if (isEmpty && !log.HasFaults)
        {
            log.Fault(block.Line, "there is no Block MASS with a Higgs boson or a sparticle; for an input file "
                + "use --running, and for the table of a scan --x and --y");
        }

        log.ThrowIfFaulty();
    }

    /// <summary>The masses in GeV of the Higgs bosons and sparticles, never negative.</summary>
    public SortedDictionary<int, double> Masses { get; } = [];

    /// <summary>The channels of each of them that has any.</summary>
    public Dictionary<int, List<Branch>> Decays { get; } = [];

    public IEnumerable<InputFault> Warnings => log.Warnings.Select(warning => warning.Remark);

    private int Code(int written) => written == int.MinValue ? 0
        : renamed.GetValueOrDefault(Math.Abs(written), Math.Abs(written));

    // In the second accord a code names a row of the mixing block. Each row is named after its largest part.
    private void NameByFlavour(SlhaDocument document, SfermionFamily family)
    {
        NumberBlock real = new(document, family.FlavourBlock, 2, log);
        NumberBlock imaginary = new(document, "IM" + family.FlavourBlock, 2, log);
        List<int> rows = [.. Enumerable.Range(0, family.Size)];
        int states = family.Size / 3;
        for (int g = 2; g >= 0 && real.Entries.Count > 0; g--)
        {
            // The rows are in order of mass, as the third generation's names are. The others go by chirality.
            int[] chosen = [.. rows.OrderByDescending(row => Weight(row, g) + Weight(row, g + 3)).Take(states)
                .OrderBy(row => g == 2 ? row : -Weight(row, g))];
            for (int state = 0; state < states; state++)
            {
                renamed[family.Code(chosen[state])] = family.Code(g + 3 * state);
                rows.Remove(chosen[state]);
            }
        }

        double Weight(int row, int column) =>
            Math.Pow(real.Value(row + 1, column + 1) ?? 0, 2) + Math.Pow(imaginary.Value(row + 1, column + 1) ?? 0, 2);
    }

    private void ReadMasses(NumberBlock block)
    {
        foreach (int key in block.Entries.Select(entry => entry.Key).Where(key => key >= Pdg.LightHiggs).Distinct())
        {
            if (Symbols.Particle(key) is null)
            {
                log.Warn(block.LineOf(key), Invariant($"particle {key} is not known and is not drawn"));
            }
            else if (key != Pdg.Gravitino || !(block.Value(key) > 1e19))
            {
                // ISAJET gives a gravitino that plays no part a mass above the Planck mass.
                Masses[Code(key)] = Math.Abs(block.Value(key, "a mass", new Allowed(-HeaviestMass, HeaviestMass)) ?? 0);
            }
        }
    }

    private void ReadTable(SlhaBlock table)
    {
        if (table.Header.Words is not [string word, ..] || !FortranNumber.TryParseInteger(word, out int parent))
        {
            log.Fault(table.Header.Number, "DECAY must be followed by a PDG code");
            return;
        }

        // Of repeated tables the last counts, but an antiparticle's does not replace its particle's.
        if (!Masses.ContainsKey(Code(parent)) || table.Lines.Count == 0
            || parent < 0 && Decays.ContainsKey(Code(parent)))
        {
            return;
        }

        List<Branch> branches = Decays[Code(parent)] = [];
        foreach ((int line, string[] words) in table.Lines)
        {
            int[] integers = [.. words.Skip(1)
                .Select(w => FortranNumber.TryParseInteger(w, out int value) ? value : 0)
                .TakeWhile(value => value != 0)];
            if (!FortranNumber.TryParse(words[0], out double ratio))
            {
                log.Fault(line, "the branching ratio " + FortranNumber.Explain(words[0]));
            }
            else if (integers is not [int count, .. int[] products] || count != products.Length)
            {
                log.Fault(line, "a decay needs a branching ratio, the number of products and that many PDG codes");
            }
            else if (Math.Abs(ratio) > 1.01)
            {
                log.Fault(line, $"the branching ratio {InputLog.Quote(words[0])} is larger than one");
            }
            else
            {
                // Event generators mark a channel that is switched off with a minus sign.
                branches.Add(new Branch(Math.Abs(ratio), [.. products.Select(Code)]));
            }
        }
    }
}
