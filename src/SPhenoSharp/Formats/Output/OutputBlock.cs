namespace SPhenoSharp.Formats;

/// <summary>The columns of a block, which are those of SPheno 4: scripts cut its files by position.</summary>
/// <param name="First">The width of the first index.</param>
/// <param name="Value">The width of the value.</param>
/// <param name="Gap">The spaces before the comment.</param>
/// <param name="IsInteger">Whether small whole values are written as integers.</param>
internal readonly record struct Columns(int First, int Value, int Gap, bool IsInteger = false)
{
    public static Columns Selection => new(5, 5, 4, true);

    public static Columns Input => new(5, 18, 2);

    public static Columns Wide => new(10, 19, 2);

    public static Columns Running => new(4, 18, 2);

    public static Columns Yukawa => new(3, 19, 3);

    public static Columns Mixing => new(4, 19, 3);
}

/// <summary>One number of the output with its indices.</summary>
internal readonly record struct OutputEntry(int[] Indices, double Value, string Comment);

/// <summary>A block of the output as numbers. It can be searched without being written.</summary>
/// <param name="name">The name as it is written.</param>
/// <param name="comment">The rest of the header line, from the spaces before its '#' on.</param>
/// <param name="columns">Where its numbers stand.</param>
/// <param name="scale">The scale of its running parameters.</param>
internal sealed class OutputBlock(string name, string comment, Columns columns, double? scale = null)
{
    public string Name => name;

    public double? Scale => scale;

    public List<OutputEntry> Entries { get; } = [];

    /// <summary>A comment line before the header.</summary>
    public string? Above { get; init; }

    /// <summary>A comment line after the header.</summary>
    public string? Legend { get; init; }

    /// <summary>A comment line after the entries.</summary>
    public string? Below { get; init; }

    public OutputBlock Add(int key, double value, string remark) => Add([key], value, remark);

    public OutputBlock Add(int[] indices, double value, string remark)
    {
        Entries.Add(new OutputEntry(indices, value, remark));
        return this;
    }

    public double? Find(SlhaKey key)
    {
        if (!name.Equals(key.Block, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        int[] wanted = key.Indices;
        for (int i = 0; i < Entries.Count; i++)
        {
            int[] indices = Entries[i].Indices;
            if ((indices is [] || wanted is [] || indices[0] == wanted[0]) && indices.AsSpan().SequenceEqual(wanted))
            {
                return Entries[i].Value;
            }
        }

        return null;
    }

    public void Write(ColumnWriter writer)
    {
        Remark(Above);
        writer.Text("Block ").Text(name);
        (scale is { } q ? writer.Text(" Q=").Scientific(q, 16) : writer).Line(comment);
        Remark(Legend);
        foreach ((int[] indices, double value, string remark) in Entries)
        {
            for (int i = 0; i < indices.Length; i++)
            {
                writer.Integer(indices[i], i == 0 ? columns.First : 3);
            }

            bool whole = columns.IsInteger && double.IsInteger(value) && Math.Abs(value) <= 1000;
            (whole ? writer.Integer((int)value, columns.Value) : writer.Scientific(value, columns.Value))
                .Text("", columns.Gap).Text("# ").Line(remark);
        }

        Remark(Below);

        void Remark(string? line)
        {
            if (line is not null)
            {
                writer.Line(line);
            }
        }
    }
}
