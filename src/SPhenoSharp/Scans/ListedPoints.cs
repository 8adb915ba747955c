namespace SPhenoSharp.Scans;

/// <summary>Points that stand one to a line in a text, which is read anew for each pass.</summary>
/// <param name="name">What messages call the text.</param>
/// <param name="lines">Its lines.</param>
internal abstract class ListedPoints(string name, IEnumerable<string> lines) : PointSource
{
    protected string Name => name;

    /// <summary>The lines that are not blank, with their numbers.</summary>
    protected IEnumerable<(int Number, string Text)> Lines => lines
        .Select((text, i) => (Number: i + 1, Text: text))
        .Where(line => !string.IsNullOrWhiteSpace(line.Text));

    /// <summary>The lines that are points.</summary>
    protected virtual IEnumerable<(int Number, string Text)> Rows => Lines;

    public override IEnumerable<ScanPoint> Read(long first, long stride)
    {
        long index = 0;
        foreach ((int number, string text) in Rows)
        {
            if (++index >= first && index <= Count && (index - first) % stride == 0)
            {
                yield return Parse(index, number, text);
            }
        }

        if (index < Count)
        {
            throw new ScanException($"{name} has become shorter since the scan began");
        }
    }

    protected abstract ScanPoint Parse(long index, int line, string text);
}
