using System.Globalization;

namespace SPhenoSharp.Formats;

/// <summary>Reads numbers as Fortran programs and their users write them.</summary>
internal static class FortranNumber
{
    public const string HasComma = " has a comma; write a decimal point, and no thousands separator";

    private const int MaxLength = 120;

    /// <summary>
    /// Reads <c>1.</c>, <c>.5</c>, <c>1.d3</c>, <c>1E+03</c> and <c>1.0-100</c>, the form in which Fortran prints a
    /// three-digit exponent. Only finite values count.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<char> word, out double value)
    {
        value = double.NaN;
        if (word.Length > MaxLength)
        {
            return false;
        }

        Span<char> text = stackalloc char[word.Length + 1];
        int length = 0;
        bool hasPoint = false, hasExponent = false;
        foreach (char c in word)
        {
            hasPoint |= c == '.';
            if (c is '+' or '-' && hasPoint && !hasExponent)
            {
                text[length++] = 'E';
                hasExponent = true;
            }

            bool isExponent = char.ToUpperInvariant(c) is 'D' or 'E' or 'Q';
            hasExponent |= isExponent;
            text[length++] = isExponent ? 'E' : c;
        }

        const NumberStyles Style =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(text[..length], Style, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    /// <summary>Also reads <c>25+1</c> as 250, as Fortran's list-directed input does.</summary>
    public static bool TryParseListDirected(string word, out double value) => TryParse(word, out value)
        || word.LastIndexOfAny(['+', '-']) is int sign and > 0 && TryParse(word.Insert(sign, "."), out value);

    public static bool TryParseInteger(ReadOnlySpan<char> word, out int value) =>
        int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value);

    /// <summary>Why a word is not a number.</summary>
    public static string Explain(string word) =>
        InputLog.Quote(word) + (word.Contains(',') && !word.EndsWith(',') && TryParse(word.Replace(',', '.'), out _)
            ? HasComma
            : " is not a finite number");

    /// <summary>The shortest text that reads back as the same value.</summary>
    public static string Text(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>Whether a word after a number is its exponent, a factor or a unit other than GeV.</summary>
    public static bool ScalesNumber(string word) =>
        word.ToUpperInvariant() is "TEV" or "MEV" or "X" or "E" or "D" or ['*' or '^' or '\u00D7', ..]
        || word.Length > 0 && TryParse("1" + word, out _);

    /// <summary>Whether a word after a number may be part of the value, so that it cannot pass for a remark.</summary>
    public static bool ContinuesNumber(string word) => ScalesNumber(word)
        || !(char.IsLetter(word[0]) || word is ['(' or '[' or '%' or '"' or '\'', ..] or ['/', '/', ..]);
}
