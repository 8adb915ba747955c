namespace SPhenoSharp.Scans;

/// <summary>Points that are input files.</summary>
internal sealed class FilePoints : ListedPoints
{
    /// <param name="name">What messages call the list.</param>
    /// <param name="paths">The names of the files.</param>
    /// <exception cref="ScanException">There is none.</exception>
    public FilePoints(string name, IEnumerable<string> paths)
        : base(name, paths)
    {
        var checksum = new Checksum();
        foreach ((int line, string path) in Lines)
        {
            checksum.Add(path.Contains('\0')
                ? throw new ScanException($"{name}:{Cells.Integer(line)}: this is not a list of one file name a line")
                : path);
            Count++;
        }

        Description = Count > 0 ? $"files {checksum}" : throw new ScanException($"{name} names no file");
    }

    protected override ScanPoint Parse(long index, int line, string text) => new(index, [], text);
}
