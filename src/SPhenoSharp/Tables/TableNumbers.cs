using System.Text.RegularExpressions;
using SPhenoSharp.Formats;

namespace SPhenoSharp.Tables;

/// <summary>
/// Reads the numbers of one table, with decimal points or commas. The mark in 1,200 or 1.200 may also separate
/// thousands, so such a number counts only where the rest of the table shows that it does not.
/// </summary>
internal sealed partial class TableNumbers(Separator separator)
{
    private Usage points, commas;

    /// <summary>Reads a cell, taking a point or a comma for the decimal mark.</summary>
    public static bool TryParse(string cell, out double value) => FortranNumber.TryParse(cell, out value)
        || FortranNumber.TryParse(Plain(cell).Replace(',', '.'), out value);

    public static bool IsNumber(string cell) => TryParse(cell, out _);

    /// <summary>Why a cell is not a number.</summary>
    public static string Explain(string cell) => cell switch
    {
        "" => "the cell is empty",
        ['#', ..] => $"{InputLog.Quote(cell)} is a spreadsheet's error, not a number",
        _ when Grouped().IsMatch(Plain(cell)) => $"{InputLog.Quote(cell)} has a thousands separator; leave it out",
        _ when cell.Contains("eV", StringComparison.OrdinalIgnoreCase) =>
            $"{InputLog.Quote(cell)} has a unit; give plain numbers in GeV",
        _ => $"{InputLog.Quote(cell)} is not a finite number",
    };

    /// <summary>As <see cref="TryParse"/>, and notes the cell's mark for <see cref="Check"/>.</summary>
    public bool TryRead(int line, string cell, out double value)
    {
        if (!TryParse(cell, out value))
        {
            return false;
        }

        if (cell.AsSpan().ContainsAny('.', ','))
        {
            ref Usage usage = ref cell.Contains(',') ? ref commas : ref points;
            bool doubtful = cell.AsSpan() is [.., '.' or ',', _, _, _] && Grouped().IsMatch(Plain(cell));
            usage.IsDecimal |= !doubtful;
            usage.Doubt ??= doubtful ? (line, cell) : null;
        }

        return true;
    }

    /// <summary>Logs a fault if a number that has been read may mean a thousand times as much.</summary>
    public void Check(InputLog log)
    {
        // Semicolons are what spreadsheets write in countries with a decimal comma.
        bool semicolons = separator.Mark == ';';
        Judge(commas, isSure: !points.Occurs && (commas.IsDecimal || semicolons));
        Judge(points, isSure: !commas.Occurs && (points.IsDecimal || !semicolons));

        void Judge(Usage usage, bool isSure)
        {
            if (!isSure && usage.Doubt is (int line, string cell))
            {
                log.Fault(line, $"{InputLog.Quote(cell)} may have a decimal mark or a thousands separator; write "
                    + $"{cell}0 for the first, or {cell.Remove(cell.Length - 4, 1)} for the second");
            }
        }
    }

    // With the ASCII forms of dashes and of full-width characters, and without spaces between thousands.
    private static string Plain(string cell)
    {
        string plain = System.Text.Ascii.IsValid(cell) ? cell : string.Concat(cell.Select(c => c switch
        {
            '\u2212' or (>= '\u2010' and <= '\u2015') => '-',
            >= '\uFF0D' and <= '\uFF19' => (char)(c - 0xFEE0),
            _ => char.IsWhiteSpace(c) ? ' ' : c,
        }));
        return plain.Contains(' ') && Spaced().IsMatch(plain) ? plain.Replace(" ", "") : plain;
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([.,'][0-9]{3})+([.,][0-9]*)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}( [0-9]{3})+([.,][0-9]*)?$")]
    private static partial Regex Spaced();

    private record struct Usage(bool IsDecimal, (int Line, string Cell)? Doubt)
    {
        public readonly bool Occurs => IsDecimal || Doubt is not null;
    }
}
