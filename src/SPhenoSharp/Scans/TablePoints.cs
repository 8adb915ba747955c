using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>
/// The rows of a CSV table whose headers are keys. The table of an earlier scan will do: its index, and all from its
/// status on, are passed over.
/// </summary>
internal sealed class TablePoints : ListedPoints
{
    private readonly List<(int Column, DrivenKey Key)> inputs = [];
    private readonly int width;

    /// <summary>Reads the whole table once, so that its faults show before any point is computed.</summary>
    /// <exception cref="InputException">It has faults.</exception>
    public TablePoints(string name, IEnumerable<string> lines)
        : base(name, lines)
    {
        var log = new InputLog(name);
        (int headerLine, string? header) = Content.FirstOrDefault();
        width = header is null ? 0 : ReadHeader(headerLine, header, log);
        log.ThrowIfFaulty();
        Keys = [.. inputs.Select(input => input.Key)];

        var checksum = new Checksum();
        foreach ((int line, string text) in Rows)
        {
            checksum.Add(string.Join(',', Values(line, text, log).Select(FortranNumber.Text)));
            Count++;
        }

        if (Count == 0)
        {
            log.Fault(0, "the table has no points; it needs a row of keys such as MINPAR.1, then rows of numbers");
        }

        log.ThrowIfFaulty();
        Description = $"table {checksum}";
    }

    protected override IEnumerable<(int Number, string Text)> Rows => Content.Skip(1);

    // Spreadsheets write an empty row as commas alone.
    private IEnumerable<(int Number, string Text)> Content =>
        Lines.Where(line => line.Text.AsSpan().TrimStart(", \t") is not ([] or ['#', ..]));

    protected override ScanPoint Parse(long index, int line, string text)
    {
        var log = new InputLog(Name);
        double[] values = Values(line, text, log);
        log.ThrowIfFaulty();
        return new ScanPoint(index, values);
    }

    private int ReadHeader(int line, string header, InputLog log)
    {
        if (header.AsSpan().ContainsAny(';', '\t', '\0') && !header.Contains(','))
        {
            log.Fault(line, "this is not a CSV table with commas between its cells");
            return 0;
        }

        List<string> cells = Cells.Split(header) ?? [header];
        for (int i = 0; i < cells.Count && cells[i].Trim() != Scan.StatusColumn; i++)
        {
            try
            {
                // pandas leaves the header of its index empty.
                bool isIndex = cells[i].Trim() == Scan.IndexColumn || i == 0 && string.IsNullOrWhiteSpace(cells[0]);
                inputs.AddRange((isIndex ? [] : DrivenKey.ParseList(cells[i])).Select(key => (i, key)));
            }
            catch (ScanException e)
            {
                log.Fault(line, "the header " + e.Message);
            }
        }

        if (inputs.Count == 0 && !log.HasFaults)
        {
            log.Fault(line, "the header has no key such as MINPAR.1");
        }

        return cells.Count;
    }

    private double[] Values(int line, string text, InputLog log)
    {
        double[] values = new double[inputs.Count];
        List<string>? cells = Cells.Split(text);
        if (cells?.Count != width)
        {
            log.Fault(line, cells is null
                ? "a quote is not closed"
                : $"the row has {Cells.Integer(cells.Count)} cells, and the header has {Cells.Integer(width)}");
            return values;
        }

        for (int i = 0; i < values.Length; i++)
        {
            (int column, DrivenKey key) = inputs[i];
            string cell = cells[column].Trim().Replace('\u2212', '-');
            if (!FortranNumber.TryParse(cell, out double value))
            {
                log.Fault(line, $"{key.Name}: {FortranNumber.Explain(cell)}");
            }

            values[i] = key.Follow(value);
        }

        return values;
    }
}
