using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>
/// An SLHA input with some entries left open. Each point goes through the reader of a single run, and so gets the same
/// checks and the same numbers.
/// </summary>
internal sealed class InputTemplate
{
    /// <summary>The line number of the first open entry; the others follow. No file has so many lines.</summary>
    public const int FirstOpenLine = InputText.MaxBytes + 2;

    private readonly SlhaDocument document;
    private readonly SlhaKey[] varied;
    private readonly List<(int Block, int Line, int Key)> places = [];

    /// <param name="source">The input.</param>
    /// <param name="own">The keys of the points.</param>
    /// <param name="question">It has the further keys that are solved for or set.</param>
    /// <exception cref="ScanException">A key is given twice, or has the wrong number of indices.</exception>
    public InputTemplate(SlhaDocument source, IReadOnlyList<DrivenKey> own, Question question)
    {
        DrivenKey[] keys = [.. own, .. question.Keys];
        Model = (int?)(Array.Exists(keys, IsModel)
            ? question.Settings.Where(s => IsModel(s.Key)).Select(s => (double?)s.Value).FirstOrDefault()
            : source.Value("MODSEL.1"));
        keys = Array.ConvertAll(keys, key => key.In(source, Model));
        if (keys.GroupBy(key => key.Key.ToString()).FirstOrDefault(group => group.Count() > 1) is { } twice)
        {
            string uses = string.Join(" and ", twice.Select(key => $"{key.Verb} {key.Name}"));
            throw new ScanException(twice.All(key => key.Verb == "vary")
                ? $"{twice.Key} is varied twice"
                : $"cannot {uses}: both are {twice.Key}");
        }

        // Such a key would make a line that reads as another entry.
        if (keys.FirstOrDefault(key => Rank(key.Key.Block) is int rank && rank != key.Key.Indices.Length) is { } odd)
        {
            string form = odd.Key.Block + (Rank(odd.Key.Block) == 1 ? ".1" : ".3.3");
            throw new ScanException($"cannot {odd.Verb} {odd.Name}: a key of this block has the form {form}");
        }

        Keys = keys;
        varied = [.. keys.Where(key => key.Verb != "set").Select(key => key.Key)];

        // An entry of a Hermitian matrix takes its mirror image with it.
        source = keys.Select(key => key.Key).Where(key => ComplexOverrides.IsHermitian(key.Block))
            .Where(key => key.Indices is [int i, int j] && i != j)
            .Aggregate(source, (rest, key) => rest.Without(key with { Indices = [key.Indices[1], key.Indices[0]] }));
        document = keys.Aggregate(source, (open, key) => open.With(key.Key, 0));
        for (int b = 0; b < document.Blocks.Count; b++)
        {
            SlhaBlock block = document.Blocks[b];
            for (int k = 0; k < keys.Length; k++)
            {
                SlhaKey key = keys[k].Key;
                places.AddRange(Enumerable.Range(0, block.Name == key.Block ? block.Lines.Count : 0)
                    .Where(line => key.Matches(block.Lines[line]))
                    .Select(line => (b, line, k)));
            }
        }
    }

    public IReadOnlyList<DrivenKey> Keys { get; }

    /// <summary>The value of MODSEL 1; null if it is missing or varied.</summary>
    public int? Model { get; }

    public string Name => document.Name;

    /// <summary>A checksum of the fixed entries. Comments and spacing do not count.</summary>
    public string Fingerprint()
    {
        var checksum = new Checksum();
        foreach (SlhaBlock block in document.Blocks)
        {
            checksum.Add(block.Name);
            foreach (SlhaLine line in block.Lines.Prepend(block.Header))
            {
                checksum.Add(string.Join(' ', line.Words));
            }
        }

        return checksum.ToString();
    }

    /// <summary>The input with a value for each key.</summary>
    /// <exception cref="InputException">It has faults.</exception>
    public RunInput Read(double[] values) =>
        RunInput.FromSlha(Fill(Array.ConvertAll(values, FortranNumber.Text), marked: false));

    /// <summary>The document with a word for each key.</summary>
    /// <param name="words">The values as text.</param>
    /// <param name="marked">Whether their lines are numbered from <see cref="FirstOpenLine"/> on.</param>
    public SlhaDocument Fill(string[] words, bool marked)
    {
        SlhaBlock[] blocks = [.. document.Blocks];
        SlhaLine[] lines = [];
        int copied = -1;
        foreach ((int block, int line, int key) in places)
        {
            if (block != copied)
            {
                (lines, copied) = ([.. blocks[block].Lines], block);
                blocks[block] = blocks[block] with { Lines = lines };
            }

            string[] entry = [.. lines[line].Words];
            entry[^1] = words[key];
            lines[line] = new SlhaLine(marked ? FirstOpenLine + key : lines[line].Number, entry);
        }

        return new SlhaDocument(document.Name, blocks) { VariedKeys = varied };
    }

    private static bool IsModel(DrivenKey key) => key.Key is ("MODSEL", [1]);

    private static int? Rank(string block) => block switch
    {
        "MODSEL" or "SMINPUTS" or "MINPAR" or "EXTPAR" or "SPHENOINPUT" => 1,
        "QEXTPAR" or "MSOFTIN" or "HMIXIN" or "VCKMIN" or "UPMNSIN" or "FMASS" or "FLIFE" => 1,
        ['I', 'M', .. string real] => Rank(real),
        ['M', 'S', _, '2', 'I', 'N'] or ['A' or 'T', _, 'I', 'N'] or "MNURNURIN" or "FCONST" => 2,
        _ => null,
    };
}
