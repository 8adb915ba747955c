namespace SPhenoSharp.Formats;

/// <summary>A file in the format of the SUSY Les Houches Accord, split into blocks. It never changes.</summary>
/// <remarks>Lines are judged only when they are used, so other programs' blocks may hold anything.</remarks>
public sealed class SlhaDocument
{
    private const string DefaultName = "LesHouches.in";

    private readonly SlhaBlock[] all;

    internal SlhaDocument(string name, IReadOnlyList<SlhaBlock> blocks) => (Name, all) = (name, [.. blocks]);

    /// <summary>The file name that messages use.</summary>
    public string Name { get; }

    /// <summary>All blocks and decay tables in the order of the file.</summary>
    internal IReadOnlyList<SlhaBlock> Blocks => all;

    /// <summary>The keys that a scan varies. All its points must be read alike, whatever their values.</summary>
    internal IReadOnlyList<SlhaKey> VariedKeys { get; init; } = [];

    /// <summary>Splits a text into blocks.</summary>
    /// <param name="text">The contents of the file.</param>
    /// <param name="name">The file name that messages use.</param>
    /// <exception cref="InputException">It is not a text, or it is longer than 16 MB.</exception>
    public static SlhaDocument Parse(string text, string name = DefaultName)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new SlhaDocument(name, SlhaParser.Parse(InputText.Lines(text, name)));
    }

    /// <summary>Splits the bytes of a file in UTF-8, UTF-16, UTF-32 or Latin-1 into blocks.</summary>
    /// <param name="bytes">The contents of the file.</param>
    /// <param name="name">The file name that messages use.</param>
    /// <exception cref="InputException">It is not a text, or it is longer than 16 MB.</exception>
    public static SlhaDocument Parse(ReadOnlySpan<byte> bytes, string name) =>
        Parse(InputText.Decode(bytes, name), name);

    /// <summary>The last number under a key such as <c>MASS.25</c> or <c>NMIX.1.2</c>; null if there is none.</summary>
    /// <exception cref="ArgumentException">The key is not a block name followed by integers.</exception>
    public double? Value(string key)
    {
        var entry = SlhaKey.Parse(key);
        string[]? words = Named(entry.Block).SelectMany(block => block.Lines).LastOrDefault(entry.Matches).Words;
        return words is not null && FortranNumber.TryParse(words[entry.Indices.Length], out double value)
            ? value
            : null;
    }

    /// <summary>A copy in which one entry, such as <c>MINPAR.1</c>, is replaced or added.</summary>
    /// <exception cref="ArgumentException">The key is not a block name followed by integers.</exception>
    public SlhaDocument With(string key, double value) => With(SlhaKey.Parse(key), value);

    internal SlhaDocument With(SlhaKey key, double value)
    {
        string[] words = [.. key.Indices.Select(i => FortranNumber.Text(i)), FortranNumber.Text(value)];
        List<SlhaBlock> blocks = [.. Blocks];
        bool found = false;
        for (int i = 0; i < blocks.Count; i++)
        {
            if (blocks[i].Name == key.Block && blocks[i].Lines.Any(key.Matches))
            {
                SlhaLine[] lines = [.. blocks[i].Lines.Select(l => key.Matches(l) ? l with { Words = words } : l)];
                (blocks[i], found) = (blocks[i] with { Lines = lines }, true);
            }
        }

        if (!found)
        {
            SlhaLine header = Named(key.Block).LastOrDefault()?.Header ?? new SlhaLine(0, []);
            blocks.Add(new SlhaBlock(key.Block, header, [new SlhaLine(0, words)]));
        }

        return new SlhaDocument(Name, blocks) { VariedKeys = VariedKeys };
    }

    /// <summary>A copy without an entry.</summary>
    internal SlhaDocument Without(SlhaKey key) => new(Name,
    [
        .. Blocks.Select(b => b.Name == key.Block ? b with { Lines = [.. b.Lines.Where(l => !key.Matches(l))] } : b),
    ]);

    /// <summary>All blocks of a name, in any letter case.</summary>
    internal IEnumerable<SlhaBlock> Named(string name)
    {
        List<SlhaBlock>? found = null;
        foreach (SlhaBlock block in all)
        {
            if (block.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                (found ??= []).Add(block);
            }
        }

        return found ?? Enumerable.Empty<SlhaBlock>();
    }
}
