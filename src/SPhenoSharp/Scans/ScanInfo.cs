using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>Which scan a table belongs to. It is kept beside the table, as lines of <c>name: value</c>.</summary>
/// <param name="Header">The table's first line.</param>
/// <param name="Count">The number of points in the whole scan.</param>
/// <param name="Points">Where they come from.</param>
/// <param name="Input">A checksum of the input.</param>
/// <param name="Options">The options that change the results.</param>
internal sealed record ScanInfo(string Header, long Count, string Points, string Input, string Options)
{
    /// <summary>The option that leaves rows out. It is the last of <see cref="Options"/>.</summary>
    public const string DropCut = "--drop-cut";

    private const string FormatName = "spheno scan format";
    private const long Format = 1;

    /// <summary>The release that computed the rows.</summary>
    public string Program { get; init; } = $"{SlhaWriter.Program} {SlhaWriter.Version}";

    /// <summary>The part of the scan that the table is for.</summary>
    public Shard Shard { get; init; } = Shard.Whole;

    /// <summary>The value of MODSEL 1, if it is known to be the same at all points.</summary>
    public int? Model { get; init; }

    /// <summary>Whether the table of the whole scan leaves out the points that were cut.</summary>
    public bool DropsCut => Options.EndsWith(DropCut, StringComparison.Ordinal);

    /// <summary>Whether this table does. A shard keeps them, as proof that none of its points is missing.</summary>
    public bool LacksCut => DropsCut && Shard == Shard.Whole;

    // All that the shards of one scan have in common.
    private (string Name, string Value)[] Identity =>
    [
        ("program", Program), ("header", Header), ("count", Cells.Integer(Count)), ("points", Points),
        ("input", Input), ("options", Options),
    ];

    /// <exception cref="ScanException">The text is damaged, or of a later format.</exception>
    public static ScanInfo Parse(string text, string name)
    {
        Dictionary<string, string> fields = [];
        foreach (string line in text.Split('\n').SkipLast(1))
        {
            if (line.Split(':', 2, StringSplitOptions.TrimEntries) is [string key, string value])
            {
                fields[key] = value;
            }
        }

        if (Number(FormatName) != Format)
        {
            throw new ScanException($"{name} has format {Field(FormatName)}, which needs a later release of spheno");
        }

        return new ScanInfo(Field("header"), Number("count"), Field("points"), Field("input"), Field("options"))
        {
            Program = Field("program"),
            Shard = Shard.TryParse(Field("shard")) ?? throw Damaged("shard"),
            Model = FortranNumber.TryParseInteger(fields.GetValueOrDefault("model"), out int model) ? model : null,
        };

        string Field(string key) => fields.GetValueOrDefault(key) ?? throw Damaged(key);

        long Number(string key) => Cells.TryParseInteger(Field(key), out long n) && n > 0 ? n : throw Damaged(key);

        ScanException Damaged(string key) => new($"{name} is damaged: it has no valid line '{key}'");
    }

    /// <summary>In what another table's scan differs from this; null if they are the same but for the shard.</summary>
    public string? Difference(ScanInfo other) => Identity.Zip(other.Identity)
        .Where(pair => pair.First != pair.Second)
        .Select(pair => pair.First.Name == "input"
            ? "the contents of the input differ"
            : $"it has {pair.First.Name} '{pair.Second.Value}', not '{pair.First.Value}'")
        .FirstOrDefault();

    public override string ToString() => string.Concat(Identity
        .Prepend((Name: FormatName, Value: Cells.Integer(Format)))
        .Append((Name: "shard", Value: Shard.ToString()))
        .Concat(Model is { } model ? [(Name: "model", Value: Cells.Integer(model))] : [])
        .Select(field => $"{field.Name}: {field.Value}".TrimEnd() + "\n"));
}
