namespace SPhenoSharp.Tables;

/// <summary>What stands between the cells of a row. A space means any run of spaces and tabs.</summary>
internal readonly record struct Separator(char Mark)
{
    /// <summary>The usual ones. Where several suit a line, the first is meant.</summary>
    public static IReadOnlyList<Separator> Usual { get; } = [new(','), new(';'), new('\t'), new('|'), new(' ')];

    public bool IsSpace => Mark == ' ';

    /// <summary>The cells of a line, trimmed and without their quotes; null if a quote is not closed.</summary>
    public List<string>? Split(ReadOnlySpan<char> line)
    {
        List<string> cells = [];
        while (true)
        {
            line = SkipSpaces(line);
            if (IsSpace && (line is [] or ['#'] or ['#', ' ', ..]))
            {
                return cells;
            }

            int quoted = line is ['"', ..] ? QuotedLength(line) : 0;
            int length = quoted < 0 ? 0 : quoted + CellLength(line[quoted..]);
            if (quoted < 0 || quoted > 0 && !line[quoted..length].IsWhiteSpace())
            {
                return null;
            }

            cells.Add(quoted == 0
                ? line[..length].Trim().ToString()
                : line[1..(quoted - 1)].Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal));
            if (length == line.Length)
            {
                return cells;
            }

            line = line[(length + 1)..];
        }
    }

    // With both quotes; negative if the second is missing. Two quotes in a row stand for one.
    private static int QuotedLength(ReadOnlySpan<char> text)
    {
        for (int i = 1; i < text.Length; i++)
        {
            if (text[i] == '"' && (++i == text.Length || text[i] != '"'))
            {
                return i;
            }
        }

        return -1;
    }

    private int CellLength(ReadOnlySpan<char> text) =>
        (IsSpace ? text.IndexOfAny(' ', '\t') : text.IndexOf(Mark)) is >= 0 and int length ? length : text.Length;

    private ReadOnlySpan<char> SkipSpaces(ReadOnlySpan<char> text) => text.TrimStart(Mark == '\t' ? " " : " \t");
}
