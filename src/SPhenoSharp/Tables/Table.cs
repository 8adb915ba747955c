using System.Text.RegularExpressions;
using SPhenoSharp.Formats;
using static System.FormattableString;

namespace SPhenoSharp.Tables;

/// <summary>A row with a cell for each column, and the line on which it starts.</summary>
internal readonly record struct TableRow(int Line, List<string> Cells);

/// <summary>
/// One pass over a table as people and their programs save it. A line that may hold a point is a row, a fault or a
/// warning, and never passed over in silence.
/// </summary>
internal sealed partial class Table : IDisposable
{
    private const int LongestTitle = 100, TallestCell = 20;

    private readonly IEnumerator<string> lines;
    private readonly Queue<(int Line, string Text)> waiting = [];
    private readonly InputLog log;
    private readonly bool isLive;
    private int lineNumber;
    private bool hasRows;

    /// <summary>Reads up to the header.</summary>
    /// <param name="lines">The text.</param>
    /// <param name="log">Gets the faults and warnings.</param>
    /// <param name="isKnown">Whether a cell names a wanted column. This tells the header from a title.</param>
    /// <param name="isLive">Whether the writer may wait for answers, so that no line can be read ahead.</param>
    public Table(IEnumerable<string> lines, InputLog log, Func<string, bool> isKnown, bool isLive = false)
    {
        (this.lines, this.log, this.isLive) = (lines.GetEnumerator(), log, isLive);
        List<(int Line, string Text)> seen = [];
        Header = FindHeader(seen, isKnown);
        Numbers = new TableNumbers(Header.Separator);
        foreach ((int line, string text) in seen)
        {
            if (line > Header.Line)
            {
                waiting.Enqueue((line, text));
            }
            else if (line < Header.Line && !IsComment(text) && Header.Fits(text) && IsNumbers(text))
            {
                log.Fault(line, Invariant($"this row stands above the header, which is in line {Header.Line}"));
            }
        }
    }

    /// <summary>It has no cells if the text is empty.</summary>
    public TableHeader Header { get; }

    public TableNumbers Numbers { get; }

    public void Dispose() => lines.Dispose();

    /// <summary>The next row; null at the end. A line of another shape is a fault, which ends a live table.</summary>
    public TableRow? Next()
    {
        while (!(isLive && log.HasFaults) && NextLine() is (int line, string text))
        {
            if (IsComment(text) && !IsErrorRow(text))
            {
                WarnOfName(line, text);
            }
            else if (Split(line, text) is { } cells && IsPoint(line, cells))
            {
                hasRows = true;
                return new TableRow(line, cells);
            }
        }

        return null;
    }

    private static bool IsComment(string text) =>
        text.AsSpan().TrimStart() is ['#', ..] || text.AsSpan().TrimStart(",; \t") is ['#', ' ', ..];

    private static bool IsNumbers(string text) =>
        text.Split([',', ';', '\t', '|', ' '], StringSplitOptions.RemoveEmptyEntries) is var words
        && 2 * words.Count(TableNumbers.IsNumber) >= words.Length;

    // The last line before the first row that names a known column. A comment counts only if no other line does.
    private TableHeader FindHeader(List<(int Line, string Text)> seen, Func<string, bool> isKnown)
    {
        IReadOnlyList<Separator> separators = Separator.Usual;
        List<TableHeader> candidates = [];
        TableHeader? previous = null, guess = null;
        for (int count = 0; count < LongestTitle && NextLine() is (int line, string text);)
        {
            if (ExcelHint().Match(text) is { Success: true } hint)
            {
                separators = [new Separator(hint.Groups[1].Value[0])];
                continue;
            }

            seen.Add((line, text));
            count += IsComment(text) ? 0 : 1;
            if (!IsComment(text) && Fitting(candidates, text) is { } found)
            {
                return found;
            }

            var header = TableHeader.Of(line, text, separators, isKnown);
            if (isLive && header.IsPlain)
            {
                return header;
            }

            if (header.KnownCount > 0 && !header.HasNumbers)
            {
                candidates.RemoveAll(other => other.IsComment && !header.IsComment);
                candidates.AddRange(header.IsComment && candidates.Exists(other => !other.IsComment) ? [] : [header]);
            }
            else if (!IsComment(text) && IsNumbers(text))
            {
                guess ??= previous is { IsComment: false } || previous?.Cells.Length == header.Cells.Length
                    ? previous
                    : header;
                count = isLive ? LongestTitle : count;
            }

            previous = header.IsComment && previous is { IsComment: false } ? previous : header;
        }

        // The faults of the likeliest header tell the user what is wrong.
        return candidates.FindLast(header => !header.IsComment) ?? (guess is { HasNumbers: false } ? guess : null)
            ?? candidates.LastOrDefault() ?? guess
            ?? seen.Where(s => !IsComment(s.Text)).Select(s => TableHeader.Of(s.Line, s.Text, separators, isKnown))
                .FirstOrDefault() ?? new TableHeader(lineNumber, [], [], separators[0], false);
    }

    // numpy writes its header as it was given, whatever separates the numbers.
    private static TableHeader? Fitting(List<TableHeader> candidates, string row) => Enumerable.Reverse(candidates)
        .SelectMany(header => Separator.Usual.Where(_ => header.IsComment)
            .Select(separator => header with { Separator = separator }).Prepend(header))
        .FirstOrDefault(header => header.Fits(row));

    // Empty rows, rules and the fences of Markdown are left out.
    private (int Line, string Text)? NextLine()
    {
        if (waiting.TryDequeue(out (int, string) first))
        {
            return first;
        }

        while (lines.MoveNext())
        {
            lineNumber++;
            if (!Decoration().IsMatch(lines.Current))
            {
                return (lineNumber, lines.Current);
            }
        }

        return null;
    }

    private List<string>? Split(int line, string text)
    {
        // A cell in quotes may go on in the next lines.
        List<string>? cells = Header.Split(text);
        for (int i = 0; cells is null && !isLive && i < TallestCell && NextLine() is (_, string more); i++)
        {
            cells = Header.Split(text += " " + more);
        }

        if (cells?.Count == Header.Cells.Length)
        {
            return cells;
        }

        log.Fault(line, cells is null
            ? "a quote is not closed"
            : Invariant($"the header has {Header.Cells.Length} cells, but this row has {cells.Count}") + Advice());
        return null;

        string Advice() => (Header.Separator.Mark, cells.Count > Header.Cells.Length) switch
        {
            (',', true) => "; commas separate its cells, so a number cannot have one",
            (' ', true) => "; spaces separate its cells, so each column needs a header, and a name with spaces quotes",
            (' ', false) => "; spaces separate its cells, so none can be empty",
            _ => "",
        };
    }

    // Joined files repeat the header, and a row of units may follow it.
    private bool IsPoint(int line, List<string> cells)
    {
        if (cells.Where((cell, i) => !Header.Known[i] && Total().IsMatch(cell)).FirstOrDefault() is { } total)
        {
            log.Fault(line, $"the row {InputLog.Quote(total)} looks like a sum of the others; remove it, or rename it");
        }

        return !cells.SequenceEqual(Header.Cells) && (hasRows || !cells.TrueForAll(Unit().IsMatch));
    }

    // #N/A, #DIV/0!, their translations, and the ### of a narrow column.
    private bool IsErrorRow(string text) => Header.Split(text) is [string first, .. var others]
        && (SpreadsheetError().IsMatch(first) || others.Count + 1 == Header.Cells.Length && Header.Known[0]
            && first is ['#', _, ..] && !first.Any(c => char.IsDigit(c) || char.IsLower(c) || c == ' ')
            && others.Exists(TableNumbers.IsNumber));

    private void WarnOfName(int line, string text)
    {
        if (Header.Known is [false, ..] && Header.Cells[0] != "index"
            && text is ['#', not ' ', ..] && Header.Fits(text))
        {
            log.Warn(line, "this row is taken for a comment; if its name starts with #, put that in quotes");
        }
    }

    [GeneratedRegex("""^"?sep=(.)"?[,;\t ]*$""", RegexOptions.IgnoreCase)]
    private static partial Regex ExcelHint();

    [GeneratedRegex("""^(?:[\s,;|]|"")*$|^\s*```|^[\s|+:]*(?:---|===)[-=\s|+:]*$""")]
    private static partial Regex Decoration();

    [GeneratedRegex(@"^[\[(]?(GeV|-|)[\])]?$", RegexOptions.IgnoreCase)]
    private static partial Regex Unit();

    [GeneratedRegex("^((grand )?totals?|sum|summe|gesamt):?$", RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    [GeneratedRegex(@"^#(N/[ABD]|NV|[\p{Lu}¡¿/0]+[!?])$")]
    private static partial Regex SpreadsheetError();
}
