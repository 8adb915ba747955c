using System.Text.RegularExpressions;
using SPhenoSharp.Formats;
using SPhenoSharp.Tables;

namespace SPhenoSharp.Scans;

/// <summary>
/// What each column of a table of points means, and one pass over its rows. The table of an earlier scan will do: its
/// index, and its results from the status on, are passed over.
/// </summary>
internal sealed partial class PointColumns : IDisposable
{
    public const string NoPoints =
        "the table has no points; it needs a row of keys such as MINPAR.1, then rows of numbers";

    private readonly List<(int Column, DrivenKey Key)> inputs = [];

    // Columns whose headers mean nothing. A number in one shows that it was meant for an input.
    private readonly List<int> unknown = [];
    private readonly InputLog log;
    private readonly Table table;
    private readonly string[] header;
    private readonly int names;
    private TableRow? ahead;

    /// <exception cref="InputException">The header has faults.</exception>
    public PointColumns(IEnumerable<string> lines, InputLog log, bool isLive)
    {
        (this.log, table) = (log, new Table(lines, log, cell => KeysOf(cell) is not null, isLive));
        header = table.Header.Cells;
        List<int> texts = [.. Enumerable.Range(0, header.Length).Where(ReadColumn)];
        names = texts.OrderBy(i => !NameWord().IsMatch(header[i])).FirstOrDefault(-1);
        foreach (int i in texts.Where(i => i != names))
        {
            log.Warn(table.Header.Line, $"the column {InputLog.Quote(header[i])} is not carried into the result");
        }

        if (inputs.Count == 0 && !log.HasFaults)
        {
            log.Fault(header.Length == 0 ? 0 : table.Header.Line, header.Length == 0 ? NoPoints
                : "the header has no key such as MINPAR.1" + (Results < header.Length ? " before its status" : ""));
        }

        log.ThrowIfFaulty();
    }

    public DrivenKey[] Keys => [.. inputs.Select(input => input.Key)];

    /// <summary>The header of the column of names; null if there is none.</summary>
    public string? NameHeader => names < 0 ? null : IsUnnamed(names) ? "name" : header[names];

    private int Results => header.TakeWhile(cell => !Is(cell, Scan.StatusColumn)).Count();

    public void Dispose() => table.Dispose();

    public TableRow? Next()
    {
        (TableRow? row, ahead) = (ahead ?? table.Next(), null);
        return row;
    }

    /// <summary>The point in a row. Its faults are logged.</summary>
    public ScanPoint Point(long index, TableRow row)
    {
        double[] values = new double[inputs.Count];
        for (int i = 0; i < values.Length; i++)
        {
            (int column, DrivenKey key) = inputs[i];
            if (!table.Numbers.TryRead(row.Line, row.Cells[column], out double value))
            {
                log.Fault(row.Line, $"{key.Name}: {TableNumbers.Explain(row.Cells[column])}");
            }

            values[i] = key.Follow(value);
        }

        foreach (int column in unknown)
        {
            if (header[column].Length == 0 ? row.Cells[column].Length > 0 : TableNumbers.IsNumber(row.Cells[column]))
            {
                log.Fault(row.Line, $"{InputLog.Quote(row.Cells[column])} stands in " + (header[column].Length == 0
                    ? $"column {Cells.Integer(column + 1)}, which has no header"
                    : $"the column {InputLog.Quote(header[column])}, which is neither a key nor called 'name'"));
            }
        }

        string? name = names < 0 ? null : row.Cells[names];
        if (name?.Contains('\uFFFD') == true)
        {
            log.Warn(row.Line, "the name is in an unknown encoding and loses letters; save the table as UTF-8");
        }

        return new ScanPoint(index, values) { Name = name };
    }

    /// <param name="withMarks">Whether the rows so far must show what their commas and points mean.</param>
    /// <exception cref="InputException">A row had faults.</exception>
    public void ThrowIfFaulty(bool withMarks = true)
    {
        if (withMarks)
        {
            table.Numbers.Check(log);
        }

        log.ThrowIfFaulty();
    }

    private static bool Is(string cell, string word) => cell.Equals(word, StringComparison.OrdinalIgnoreCase);

    // Null for a word that is no key. Every entry of an input has an index.
    private static DrivenKey[]? KeysOf(string cell)
    {
        try
        {
            DrivenKey[] keys = DrivenKey.ParseList(Unit().Replace(cell, ""));
            return Array.TrueForAll(keys, key => key.Key.Indices.Length > 0 || IsInput(key)) ? keys : null;
        }
        catch (ScanException)
        {
            return null;
        }
    }

    private static bool IsInput(DrivenKey key) => ShortName.Find(key.Name).Any(name => name.Input is not null)
        || key.Key is
        {
            Block: "MODSEL" or "SMINPUTS" or "SPHENOINPUT" or [.., 'P', 'A', 'R'] or [.., 'I', 'N'], Indices: [_, ..],
        };

    // pandas and R leave the header of their index empty, and pandas calls it "Unnamed: 0" when it has read it back.
    private bool IsUnnamed(int column) =>
        column == 0 && header[0].Length == 0 || header[column].StartsWith("Unnamed: ", StringComparison.Ordinal);

    // Whether the column holds words.
    private bool ReadColumn(int column)
    {
        string cell = header[column];
        if (NameWord().IsMatch(cell) || Is(cell, Scan.IndexColumn))
        {
            return !Is(cell, Scan.IndexColumn);
        }

        if (column >= Results)
        {
            if (KeysOf(cell)?.Any(IsInput) == true)
            {
                log.Warn(table.Header.Line, $"the column {cell} is taken for a result and is ignored; "
                    + $"move it before '{Scan.StatusColumn}' to make it an input");
            }

            return false;
        }

        if (KeysOf(cell) is { } keys)
        {
            inputs.AddRange(keys.Select(key => (column, key)));
            return false;
        }

        if (cell.Length == 0 && column > 0)
        {
            unknown.Add(column);
            return false;
        }

        string first = table.Header.HasNumbers ? "0" : (ahead ??= table.Next())?.Cells[column] ?? "";
        if (IsUnnamed(column))
        {
            return first.Length > 0 && !TableNumbers.IsNumber(first);
        }

        if (TableNumbers.IsNumber(first))
        {
            log.Fault(table.Header.Line, "the header " + WhyNoKey(cell));
            return false;
        }

        unknown.Add(column);
        return true;
    }

    private static string WhyNoKey(string cell)
    {
        try
        {
            DrivenKey.ParseList(cell);
            return $"{InputLog.Quote(cell)} is not a key such as MINPAR.1; a column of names is called 'name'";
        }
        catch (ScanException e)
        {
            return e.Message;
        }
    }

    [GeneratedRegex(@"^(name|label|id|tag|point|benchmark|bp|scenario)s?$", RegexOptions.IgnoreCase)]
    private static partial Regex NameWord();

    [GeneratedRegex(@"\s*(\[GeV\]|\(GeV\)|/\s*GeV)$", RegexOptions.IgnoreCase)]
    private static partial Regex Unit();
}
