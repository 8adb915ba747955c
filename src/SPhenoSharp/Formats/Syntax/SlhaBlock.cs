namespace SPhenoSharp.Formats;

/// <summary>The words of one data line, without its comment.</summary>
/// <param name="Number">The line's number in the file, or zero for a line that was set by a program.</param>
/// <param name="Words">At least one word.</param>
internal readonly record struct SlhaLine(int Number, string[] Words);

/// <summary>A block or a decay table as it stands in a file. Its lines get their meaning from a reader.</summary>
/// <param name="Name">The name in capitals, or <see cref="Decay"/>.</param>
/// <param name="Header">The header line, from the word after the name on.</param>
/// <param name="Lines">The data lines.</param>
internal sealed record SlhaBlock(string Name, SlhaLine Header, IReadOnlyList<SlhaLine> Lines)
{
    /// <summary>The name of every decay table. Its header holds the PDG code and the width.</summary>
    public const string Decay = "<DECAY>";

    /// <summary>The name given to lines that stand before the first header, or after one without a name.</summary>
    public const string Nameless = "<NONE>";

    /// <summary>The name given to lines that follow a header which is commented out.</summary>
    public const string SwitchedOff = "<OFF>";

    /// <summary>The scale after <c>Q=</c>: null if there is none, NaN if it is not a number.</summary>
    public double? Scale
    {
        get
        {
            string[] words = string.Join(' ', Header.Words).Split([' ', '='], StringSplitOptions.RemoveEmptyEntries);
            return words is not ["Q" or "q", ..] ? null
                : words.Length > 1 && FortranNumber.TryParse(words[1], out double scale) ? scale
                : double.NaN;
        }
    }
}
