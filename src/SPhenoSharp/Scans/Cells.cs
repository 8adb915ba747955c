using System.Globalization;
using System.Text;

namespace SPhenoSharp.Scans;

/// <summary>The cells of a CSV table (RFC 4180) in which every row is one line.</summary>
internal static class Cells
{
    public static string Integer(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static bool TryParseInteger(ReadOnlySpan<char> text, out long value) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value);

    /// <summary>A cell that stays on one line, and that no spreadsheet takes for a formula.</summary>
    public static string Text(string text)
    {
        var cell = new StringBuilder(text.Length);
        bool atStart = true;
        foreach (char c in text)
        {
            if (atStart && c is '=' or '+' or '-' or '@' or '\uFF1D' or '\uFF0B' or '\uFF0D' or '\uFF20')
            {
                cell.Append('\'');
            }

            cell.Append(char.IsControl(c) || c is '\u2028' or '\u2029' ? '?' : c).Append('"', c == '"' ? 1 : 0);

            // Spreadsheets in countries with a decimal comma start a cell at each semicolon, whatever our quotes say.
            atStart = c == ';' || atStart && (c == '"' || char.IsWhiteSpace(c));
        }

        return text.AsSpan().ContainsAny(',', '"') ? $"\"{cell}\"" : cell.ToString();
    }

    /// <summary>The cells of a line, without their quotes; null if a quote is not closed.</summary>
    public static List<string>? Split(string line)
    {
        List<string> cells = [];
        bool quoted = false;
        for (int i = 0, start = 0; i <= line.Length; i++)
        {
            if (i == line.Length || line[i] == ',' && !quoted)
            {
                cells.Add(line.AsSpan(start..i).Trim() is ['"', .. var inner, '"']
                    ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
                    : line[start..i]);
                start = i + 1;
            }
            else
            {
                quoted ^= line[i] == '"';
            }
        }

        return quoted ? null : cells;
    }

    /// <summary>The double nearest to a decimal number of so many digits, which therefore prints short.</summary>
    public static double Round(double value, int digits)
    {
        Span<char> text = stackalloc char[32];
        value.TryFormat(text, out int length, "E" + Integer(digits - 1), CultureInfo.InvariantCulture);

        // The sum turns -0 into 0.
        return double.Parse(text[..length], CultureInfo.InvariantCulture) + 0.0;
    }
}
