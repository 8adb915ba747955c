namespace SPhenoSharp.Tables;

/// <summary>A line that may name the columns of a table.</summary>
/// <param name="Line">Its number.</param>
/// <param name="Cells">The names.</param>
/// <param name="Known">For each, whether the reader of the table looks for it.</param>
/// <param name="Separator">What stands between the cells of the rows.</param>
/// <param name="IsComment">Whether it starts with #, as numpy and gnuplot have it.</param>
internal sealed record TableHeader(int Line, string[] Cells, bool[] Known, Separator Separator, bool IsComment)
{
    public int KnownCount => Known.Count(known => known);

    /// <summary>Whether it is a header beyond doubt, and no title that mentions a column.</summary>
    public bool IsPlain => !IsComment && KnownCount > 0
        && (!Separator.IsSpace || KnownCount >= Cells.Length - 1) && !HasNumbers;

    public bool HasNumbers => Cells.Where((_, i) => !Known[i]).Any(TableNumbers.IsNumber);

    /// <summary>A line, split at the separator that gives the most known names, or else the most cells.</summary>
    public static TableHeader Of(int line, string text, IReadOnlyList<Separator> separators, Func<string, bool> isKnown)
    {
        string bare = text.TrimStart(' ').TrimStart('#');
        bool isComment = text.AsSpan().TrimStart(' ') is ['#', ..];

        // In "#,a,b" the sign is the name of a column that counts the rows.
        bare = isComment && bare is [',' or ';', ..] ? "index" + bare : bare;
        return separators
            .Where(separator => !separator.IsSpace || separators.Count == 1 || !bare.AsSpan().ContainsAny(',', ';'))
            .Select(separator =>
            {
                string[] cells = [.. separator.Split(isComment ? bare.TrimStart() : bare) ?? [bare]];
                bool[] known = Array.ConvertAll(cells, cell => cell.Length > 0 && isKnown(cell));
                return new TableHeader(line, cells, known, separator, isComment);
            })
            .MaxBy(header => (header.KnownCount, header.KnownCount == 0 && header.Cells.Length > 1))!;
    }

    /// <summary>A row without the empty cells that a trailing separator adds, or with those that it lacks.</summary>
    public List<string>? Split(string text)
    {
        List<string>? cells = Separator.Split(text);
        while (cells?.Count > Cells.Length && cells[^1].Length == 0)
        {
            cells.RemoveAt(cells.Count - 1);
        }

        while (cells?.Count < Cells.Length && Cells[cells.Count].Length == 0)
        {
            cells.Add("");
        }

        return cells;
    }

    /// <summary>Whether a line has a cell for each column, and a number in a known one.</summary>
    public bool Fits(string text) => Split(text) is { } cells && cells.Count == Cells.Length
        && cells.Where((_, i) => Known[i]).Any(TableNumbers.IsNumber);
}
