using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>An entry of the input that follows a varied value.</summary>
/// <param name="Name">The key as the user spelt it.</param>
/// <param name="Key">The entry.</param>
/// <param name="Factor">The ratio of the entry to the varied value.</param>
internal sealed record DrivenKey(string Name, SlhaKey Key, double Factor)
{
    /// <summary>Reads <c>MINPAR.1</c>, or several keys with factors as in <c>MINPAR.1,MINPAR.5*-2</c>.</summary>
    /// <exception cref="ScanException">The text has another form.</exception>
    public static DrivenKey[] ParseList(string text) => Array.ConvertAll(text.Split(','), Parse);

    /// <summary>The entry's value. A product loses its binary rounding error: 3 times 0.1 is 0.3.</summary>
    public double Follow(double value) => Factor == 1 ? value : Cells.Round(Factor * value, 15);

    private static DrivenKey Parse(string text)
    {
        string[] parts = text.Split('*', 2, StringSplitOptions.TrimEntries);
        double factor = 1;
        if (SlhaKey.TryParse(parts[0]) is not { } key || !char.IsAsciiLetter(parts[0][0]))
        {
            throw new ScanException($"{InputLog.Quote(parts[0])} is not a key such as MINPAR.1 or MSQ2IN.3.3");
        }

        return parts.Length == 1 || FortranNumber.TryParse(parts[1], out factor)
            ? new DrivenKey(parts[0], key, factor)
            : throw new ScanException($"the factor {FortranNumber.Explain(parts[1])}");
    }
}
