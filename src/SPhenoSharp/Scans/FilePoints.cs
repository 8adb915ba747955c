namespace SPhenoSharp.Scans;

/// <summary>Points that are input files.</summary>
internal sealed class FilePoints : PointSource
{
    private readonly string name;
    private readonly IEnumerable<string> lines;

    /// <param name="name">What messages call the list.</param>
    /// <param name="lines">The names of the files and blank lines, which are read anew for each pass.</param>
    /// <exception cref="ScanException">There is no name.</exception>
    public FilePoints(string name, IEnumerable<string> lines)
    {
        (this.name, this.lines) = (name, lines);
        var checksum = new Checksum();
        foreach ((int line, string path) in Paths)
        {
            checksum.Add(path.Contains('\0')
                ? throw new ScanException($"{name}:{Cells.Integer(line)}: this is not a list of one file name a line")
                : path);
            Count++;
        }

        Description = Count > 0 ? $"files {checksum}" : throw new ScanException($"{name} names no file");
    }

    private IEnumerable<(int Line, string Path)> Paths =>
        lines.Select((text, i) => (Line: i + 1, Path: text)).Where(line => !string.IsNullOrWhiteSpace(line.Path));

    public override IEnumerable<ScanPoint> Read(long first, long stride)
    {
        long index = 0;
        foreach ((_, string path) in Paths)
        {
            if (++index >= first && index <= Count && (index - first) % stride == 0)
            {
                yield return new ScanPoint(index, [], path);
            }
        }

        if (index < Count)
        {
            throw new ScanException($"{name} has become shorter since the scan began");
        }
    }
}
