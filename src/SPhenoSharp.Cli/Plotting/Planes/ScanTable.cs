using System.Text;
using SPhenoSharp.Formats;
using SPhenoSharp.Scans;
using static System.FormattableString;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>What a picture needs of one row. NaN stands for an empty cell.</summary>
internal readonly record struct ScanRow(double X, double Y, double Colour, string Status);

/// <summary>Two or three columns of a scan's table, which may have any length, and the status of each row.</summary>
internal sealed class ScanTable
{
    private const int LongestLine = 1 << 20;
    private const double LargestValue = 1e100;

    private readonly HashSet<string> statuses = [];
    private readonly InputLog log;
    private string[] header = [];
    private int[] columns = [];
    private int statusColumn;

    /// <param name="reader">The text of the table.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="keys">The headers of x, y and, if there is one, the colour.</param>
    /// <exception cref="InputException">It lacks a column, or has faulty rows.</exception>
    public ScanTable(TextReader reader, string name, string[] keys)
    {
        log = new InputLog(name);
        foreach ((int number, string line) in Lines(reader).Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            if (header.Length == 0)
            {
                ReadHeader(number, line, keys);
            }
            else
            {
                ReadRow(number, line);
            }
        }

        log.ThrowIfFaulty();
        if (!Rows.Exists(row => !double.IsNaN(row.X + row.Y)))
        {
            log.Fault(0, Rows.Count == 0 ? "the table has no rows" : $"no row has both {keys[0]} and {keys[1]}");
            log.ThrowIfFaulty();
        }
    }

    public List<ScanRow> Rows { get; } = [];

    public IEnumerable<InputFault> Warnings => log.Warnings.Select(warning => warning.Remark);

    /// <exception cref="CommandException">The file cannot be read.</exception>
    /// <exception cref="InputException">It lacks a column, or has faulty rows.</exception>
    public static ScanTable Read(Shell shell, string path, string[] keys)
    {
        try
        {
            using var reader = new StreamReader(Files.OpenRead(shell, path), bufferSize: 1 << 16);
            return new ScanTable(reader, Files.NameOf(path), keys);
        }
        catch (Exception e) when (Files.IsFileError(e))
        {
            throw Files.Unreadable(Files.NameOf(path), e);
        }
    }

    // A scan that still runs, or was killed, can end in the middle of a number.
    private IEnumerable<(int Number, string Text)> Lines(TextReader reader)
    {
        var line = new StringBuilder();
        int number = 1;
        for (int c, previous = 0; (c = reader.Read()) >= 0; previous = c)
        {
            if (c is not ('\r' or '\n') && line.Append((char)c).Length > LongestLine)
            {
                log.Fault(number, "the line does not end, so this is not a table");
                log.ThrowIfFaulty();
            }
            else if (c == '\r' || c == '\n' && previous != '\r')
            {
                yield return (number++, line.ToString());
                line.Clear();
            }
        }

        if (!string.IsNullOrWhiteSpace(line.ToString()))
        {
            log.Warn(number, "the last line has no end and is left out");
        }
    }

    private void ReadHeader(int number, string line, string[] keys)
    {
        header = [.. (Cells.Split(line) ?? [line]).Select(cell => cell.Trim())];
        (columns, statusColumn) = ([.. keys.Select(Find)], Find("status"));
        foreach (string key in keys.Where(key => Find(key) < 0))
        {
            log.Fault(number, header.Length == 1
                ? "this is not a CSV table with commas between its cells"
                : $"there is no column {InputLog.Quote(key)}; the columns are "
                    + string.Join(", ", header.Take(50).Select(InputLog.Quote)) + (header.Length > 50 ? ", ..." : ""));
        }

        log.ThrowIfFaulty();

        int Find(string key) => Array.FindIndex(header, cell => cell.Equals(key, StringComparison.OrdinalIgnoreCase));
    }

    private void ReadRow(int number, string line)
    {
        List<string>? cells = Cells.Split(line);
        if (cells?.Count != header.Length)
        {
            log.Fault(number, cells is null
                ? "a quote is left open"
                : Invariant($"the header has {header.Length} cells, but this row has {cells.Count}"));
            return;
        }

        // One string serves all rows of a status.
        string word = statusColumn < 0 ? PointStatus.Ok : cells[statusColumn].Trim();
        if (!statuses.TryGetValue(word, out string? status))
        {
            statuses.Add(status = word);
        }

        Rows.Add(new ScanRow(Value(columns[0]), Value(columns[1]), columns.Length > 2 ? Value(columns[2]) : 0, status));

        double Value(int column)
        {
            string cell = cells[column].Trim();
            if (FortranNumber.TryParse(cell, out double value) && Math.Abs(value) <= LargestValue)
            {
                return value + 0.0;
            }

            if (cell.ToUpperInvariant() is not ("" or "NA" or "NAN"))
            {
                string cause = double.IsFinite(value) && value != 0 ? $"{InputLog.Quote(cell)} is too large to draw"
                    : FortranNumber.Explain(cell);
                log.Fault(number, $"{header[column]}: {cause}");
            }

            return double.NaN;
        }
    }
}
