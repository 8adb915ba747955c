using System.Text.RegularExpressions;
using SPhenoSharp.Formats;
using SPhenoSharp.Scans;
using SPhenoSharp.Tables;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>What a picture needs of one row. NaN stands for an empty cell.</summary>
internal readonly record struct ScanRow(double X, double Y, double Colour, string Status)
{
    /// <summary>The values of the contours or the lines.</summary>
    public double[] More { get; init; } = [];

    public bool IsGood => Status == PointStatus.Ok;
}

/// <summary>Some quantities in each row of a table, which may have any length, and the status of the row.</summary>
internal sealed partial class ScanTable
{
    private const double LargestValue = 1e100;

    private readonly HashSet<string> statuses = [];
    private readonly InputLog log;
    private readonly TableHeader? header;

    private ScanTable(IEnumerable<string> lines, string name, string[] texts, int? model, RowMaker make)
    {
        log = new InputLog(name);
        using var table = new Table(Whole(lines), log, cell => texts.Any(text => Quantity.Mentions(text, cell, model)));
        header = table.Header;
        Quantities = Header.Length == 0 ? [] : [.. texts.Select(text => Bind(text, model)).OfType<Quantity>()];
        log.ThrowIfFaulty();
        ReadRows(table, make);
        table.Numbers.Check(log);
        if (!log.HasFaults && !Rows.Exists(row => !double.IsNaN(row.X + row.Y)))
        {
            log.Fault(0, Rows.Count == 0 ? "the table has no rows" : $"no row has both {texts[0]} and {texts[1]}");
        }

        log.ThrowIfFaulty();
        foreach (string text in texts.Where((_, i) => Quantities[i].FeltSign))
        {
            log.Warn(0, $"a mass in {InputLog.Quote(text)} is negative in some rows; abs(...) drops its sign");
        }
    }

    /// <summary>Makes a row from its status and the values of the quantities, whose array serves all rows.</summary>
    public delegate ScanRow RowMaker(double[] values, string status);

    public Quantity[] Quantities { get; }

    public List<ScanRow> Rows { get; } = [];

    public IEnumerable<InputFault> Warnings => log.Warnings.Select(warning => warning.Remark);

    private string[] Header => header!.Cells;

    /// <param name="shell">The surroundings.</param>
    /// <param name="path">The file.</param>
    /// <param name="texts">The quantities, x and a y first.</param>
    /// <param name="make">Keeps what is needed of each row.</param>
    /// <exception cref="CommandException">The file cannot be read.</exception>
    /// <exception cref="InputException">It lacks a column, or has faulty rows.</exception>
    public static ScanTable Read(Shell shell, string path, string[] texts, RowMaker make)
    {
        string name = Files.NameOf(path);
        try
        {
            using Stream stream = Files.OpenRead(shell, path);
            return new ScanTable(TableText.Lines(stream, name), name, texts, ModelOf(shell, path), make);
        }
        catch (Exception e) when (Files.IsFileError(e))
        {
            throw Files.Unreadable(name, e);
        }
    }

    // The note beside a scan's table tells what MINPAR means. Another table may have taken the place of that one.
    private static int? ModelOf(Shell shell, string path)
    {
        try
        {
            if (path == "-" || !File.Exists(shell.FullPath(path + ".info")))
            {
                return null;
            }

            var info = ScanInfo.Parse(Files.Read(shell, path + ".info"), path);
            using Stream stream = Files.OpenRead(shell, path);
            return stream.CanSeek && TableText.Lines(stream, path).First() == info.Header ? info.Model : null;
        }
        catch (Exception e) when (e is ScanException or CommandException or InputException)
        {
            return null;
        }
    }

    // A scan that still runs, or was killed, can end in the middle of a number.
    private IEnumerable<string> Whole(IEnumerable<string> lines)
    {
        (string? held, int number, bool isScan) = (null, 0, false);
        foreach (string line in lines)
        {
            isScan |= number++ == 0 && ScanHeader().IsMatch(line);
            if (held is not null)
            {
                yield return held;
            }

            held = line;
        }

        if (isScan && number > 1 && !string.IsNullOrWhiteSpace(held) && !IsComplete(held))
        {
            log.Warn(number, "the last line has no end and is left out");
            yield break;
        }

        yield return held ?? "";

        bool IsComplete(string line) => FullNumber().IsMatch(line) && header?.Fits(line) == true;
    }

    private Quantity? Bind(string text, int? model)
    {
        try
        {
            return new Quantity(text, Header, model);
        }
        catch (FormatException e)
        {
            Array.ForEach(e.Message.Split('\n'), cause => log.Fault(header!.Line, cause));
            return null;
        }
    }

    private void ReadRows(Table table, RowMaker make)
    {
        int statusColumn = Array.FindIndex(Header, cell => cell.Equals("status", StringComparison.OrdinalIgnoreCase));
        int[] used = [.. Quantities.SelectMany(quantity => quantity.Columns).Distinct()];
        (double[] cells, double[] values) = (new double[Header.Length], new double[Quantities.Length]);
        while (table.Next() is { } row)
        {
            foreach (int column in used)
            {
                cells[column] = Number(table.Numbers, row, column);
            }

            for (int i = 0; i < values.Length; i++)
            {
                double value = Quantities[i].Value(cells);
                values[i] = Math.Abs(value) <= LargestValue ? value + 0.0 : double.NaN;
            }

            // One string serves all rows of a status.
            string word = statusColumn < 0 ? PointStatus.Ok : row.Cells[statusColumn].ToLowerInvariant();
            if (!statuses.TryGetValue(word, out string? status))
            {
                statuses.Add(status = word);
            }

            Rows.Add(make(values, status));
        }
    }

    private double Number(TableNumbers numbers, TableRow row, int column)
    {
        string cell = row.Cells[column];
        bool isNumber = numbers.TryRead(row.Line, cell, out double value);
        if (isNumber && Math.Abs(value) <= LargestValue)
        {
            return value;
        }

        if (cell.ToUpperInvariant() is not ("" or "NA" or "NAN" or "N/A" or "INF" or "-INF"))
        {
            string cause = isNumber ? $"{InputLog.Quote(cell)} is too large to draw" : TableNumbers.Explain(cell);
            log.Fault(row.Line, $"{Header[column]}: {cause}");
        }

        return double.NaN;
    }

    [GeneratedRegex("^index,.*,status,reason(,|$)")]
    private static partial Regex ScanHeader();

    [GeneratedRegex(@"\.[0-9]{8}E[-+][0-9]{2}$")]
    private static partial Regex FullNumber();
}
