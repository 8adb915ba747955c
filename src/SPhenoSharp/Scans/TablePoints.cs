using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>The rows of a table whose headers are keys, as <see cref="PointColumns"/> reads them.</summary>
internal sealed class TablePoints : PointSource
{
    private readonly string name;
    private readonly IEnumerable<string> lines;
    private readonly PointColumns? live;

    /// <summary>Reads the whole table once, so that its faults show before any point is computed.</summary>
    /// <param name="name">What messages call the table.</param>
    /// <param name="lines">Its lines, which are read anew for each pass.</param>
    /// <exception cref="InputException">It has faults.</exception>
    public TablePoints(string name, IEnumerable<string> lines)
    {
        (this.name, this.lines) = (name, lines);
        var log = new InputLog(name);
        using var columns = new PointColumns(lines, log, isLive: false);
        var checksum = new Checksum();
        while (columns.Next() is { } row)
        {
            ScanPoint point = columns.Point(++Count, row);
            string values = string.Join(',', point.Values.Select(FortranNumber.Text));
            checksum.Add(point.Name is null ? values : $"{values} {point.Name}");
        }

        if (Count == 0 && !log.HasFaults)
        {
            log.Fault(0, PointColumns.NoPoints);
        }

        columns.ThrowIfFaulty();
        (Keys, NameHeader, Description) = (columns.Keys, columns.NameHeader, $"table {checksum}");
        Warnings = [.. log.Warnings.Select(warning => warning.Remark)];
    }

    private TablePoints(InputLog log, IEnumerable<string> lines)
    {
        (name, this.lines, live) = (log.File, lines, new PointColumns(lines, log, isLive: true));
        (Keys, NameHeader, Description, Count) = (live.Keys, live.NameHeader, "stream", long.MaxValue);
        Warnings = [.. log.Warnings.Select(warning => warning.Remark)];
    }

    /// <summary>
    /// Reads no further than the header. One call of <see cref="Read"/> then gives each point as its line arrives, and
    /// throws <see cref="InputException"/> at the first faulty row.
    /// </summary>
    /// <exception cref="InputException">The header has faults.</exception>
    public static TablePoints Streamed(string name, IEnumerable<string> lines) => new(new InputLog(name), lines);

    public override IEnumerable<ScanPoint> Read(long first, long stride)
    {
        using PointColumns columns = live ?? new PointColumns(lines, new InputLog(name), isLive: false);
        long index = 0;
        while (index < Count && columns.Next() is { } row)
        {
            // Each row is read, since one may show what the commas of another mean.
            ScanPoint point = columns.Point(++index, row);
            columns.ThrowIfFaulty(withMarks: live is not null);
            if (index >= first && (index - first) % stride == 0)
            {
                yield return point;
            }
        }

        columns.ThrowIfFaulty();
        if (live is null && index < Count)
        {
            throw new ScanException($"{name} has become shorter since the scan began");
        }
    }
}
