namespace SPhenoSharp.Cli.Plotting;

/// <summary>
/// The two fonts: upright for words and numbers, italic for symbols. Each list names fonts with common character
/// widths, one of which every system has, so that text can be placed without asking the renderer.
/// </summary>
internal static class Fonts
{
    public const string Upright = "Arial, Helvetica, 'Liberation Sans', Arimo, sans-serif";

    public const string Italic = "'Times New Roman', Times, 'Liberation Serif', Tinos, serif";

    /// <summary>The italic font is enlarged by this factor, to match the upright one in height.</summary>
    public const double ItalicScale = 1.15;

    /// <summary>The height of capitals and the depth of descenders, in units of the font size.</summary>
    public const double Ascent = 0.78, Descent = 0.24;

    private const string ItalicLetters =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyzαβγδεζηθικλμνξπρστυφχψωΓΔΛΣΩℓ";

    // In per cent of the font size, from the space to the tilde.
    private static ReadOnlySpan<byte> UprightWidths =>
    [
        28, 28, 35, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56,
        56, 56, 28, 28, 58, 58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78,
        67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56,
        56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
    ];

    private static ReadOnlySpan<byte> ItalicWidths =>
    [
        61, 61, 67, 72, 61, 61, 72, 72, 33, 44, 67, 56, 83, 67, 72, 61, 72, 61, 50, 56, 72, 61, 83, 61, 56, 56,
        50, 50, 44, 50, 44, 28, 50, 50, 28, 28, 44, 28, 72, 50, 50, 50, 50, 39, 39, 28, 50, 44, 67, 44, 44, 39,
        52, 50, 39, 46, 39, 40, 50, 49, 28, 48, 43, 50, 44, 43, 50, 48, 49, 36, 46, 55, 44, 62, 71,
        57, 59, 60, 59, 72, 42,
    ];

    public static bool HasItalic(char c) => ItalicLetters.Contains(c);

    /// <summary>The width in units of the font size; a generous guess for a character that is not listed.</summary>
    public static double Width(char c, bool italic) => italic
        ? ItalicScale * ItalicWidths[ItalicLetters.IndexOf(c)] / 100
        : c switch
        {
            >= ' ' and <= '~' => UprightWidths[c - ' '] / 100.0,
            '−' or '±' or '×' or '≤' or '≥' or '≈' or '≠' or '≡' => 0.58,
            '≃' or '∼' or '≲' or '≳' or '∝' or '∓' or 'Θ' or 'Φ' or 'Ψ' => 0.82,
            'Γ' or 'Δ' or 'Λ' or 'Ξ' or 'Π' or 'Σ' or 'Υ' => 0.66,
            '′' or '·' or '°' or '⟨' or '⟩' => 0.36,
            _ => c < '\u0500' && char.IsLower(c) ? 0.62 : 1,
        };

    /// <summary>The height of an italic letter in units of the font size.</summary>
    public static double Height(char c) =>
        "acegmnopqrsuvwxyzαγεηικμνπρστυχω".Contains(c) ? 0.51 : c == 't' ? 0.63 : Ascent;
}
