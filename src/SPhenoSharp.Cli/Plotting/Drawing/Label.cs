using System.Text;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>Characters in one font on one baseline.</summary>
/// <param name="Text">The characters.</param>
/// <param name="At">The start of the baseline, in units of the label's font size.</param>
/// <param name="Size">The font size in the same units.</param>
/// <param name="Italic">Whether they are symbols.</param>
internal sealed record TextRun(string Text, Point At, double Size, bool Italic);

/// <summary>
/// A line of text, typeset from a little of TeX: between dollar signs letters are italic, <c>_</c> and <c>^</c> make
/// indices, and <c>\tilde</c>, <c>\ell</c>, <c>\pm</c>, <c>\to</c> and Greek letters are known. Lengths are in units
/// of the font size. Renderers disagree on combining accents and baseline shifts, so every piece gets its own place.
/// </summary>
internal sealed class Label
{
    private const double IndexSize = 0.66, Subscript = 0.24, Superscript = -0.42;

    private const string Symbols = "αβγδεζηθικλμνξπρστυφχψωΓΔΛΣΩℓ±→×";

    private const string SymbolNames = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi "
        + "rho sigma tau upsilon phi chi psi omega Gamma Delta Lambda Sigma Omega ell pm to times";

    private readonly List<TextRun> runs = [];
    private readonly List<(Point Centre, double Size)> tildes = [];
    private readonly string source;
    private int next;
    private double runEnd = double.NaN;

    private Label(string source) => this.source = source;

    public IReadOnlyList<TextRun> Runs => runs;

    public IReadOnlyList<(Point Centre, double Size)> Tildes => tildes;

    public double Width { get; private set; }

    /// <summary>The upper edge, from the baseline; negative.</summary>
    public double Top { get; private set; } = -Fonts.Ascent;

    public double Bottom { get; private set; } = Fonts.Descent;

    public double Height => Bottom - Top;

    /// <exception cref="FormatException">It is not in the part of TeX that is known.</exception>
    public static Label Parse(string markup)
    {
        var label = new Label(markup);
        while (label.next < markup.Length)
        {
            char c = markup[label.next++];
            if (c == '$')
            {
                label.Formula('$', 0, 1);
            }
            else
            {
                label.Put(c, 0, 1, italic: false);
            }
        }

        return label;
    }

    /// <summary>A text in which no character has a meaning. A long one is cut short.</summary>
    public static Label Plain(string text)
    {
        const int Longest = 80;
        var label = new Label(text.Length > Longest ? text[..(Longest - 1)] + "…" : text);
        foreach (char c in label.source)
        {
            label.Put(c, 0, 1, italic: false);
        }

        return label;
    }

    public override string ToString() => source;

    /// <summary>The text of a run as XML may hold it.</summary>
    public static string Escape(string text)
    {
        var xml = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            xml.Append(rune.Value switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                < ' ' or (>= 0x7F and < 0xA0) or 0xFFFE or 0xFFFF => "?",
                _ => rune.ToString(),
            });
        }

        return xml.ToString();
    }

    private void Formula(char end, double baseline, double size)
    {
        // A subscript and a superscript of one symbol start at the same place.
        double symbolEnd = Width;
        while (Peek() != end)
        {
            if (Peek() is '_' or '^')
            {
                double widest = Width, shift = source[next++] == '_' ? Subscript : Superscript;
                Width = symbolEnd + (shift < 0 ? 0.12 : 0.02) * size;
                Symbol(baseline + shift * size, size * IndexSize);
                Width = Math.Max(Width, widest);
            }
            else
            {
                Symbol(baseline, size);
                symbolEnd = Width;
            }
        }

        next++;
    }

    private void Symbol(double baseline, double size)
    {
        char c = Peek();
        next++;
        switch (c)
        {
            case '{':
                Formula('}', baseline, size);
                break;
            case '\\':
                Command(baseline, size);
                break;
            case '}' or '$' or '_' or '^':
                throw new FormatException($"it has a {c} out of place");
            default:
                Put(c == '-' ? '−' : c, baseline, size, Fonts.HasItalic(c));
                break;
        }
    }

    private void Command(double baseline, double size)
    {
        string name = string.Concat(source.Skip(next).TakeWhile(char.IsAsciiLetter));
        next += name.Length + (source.AsSpan(next + name.Length) is [' ', ..] ? 1 : 0);
        if (name == "tilde")
        {
            double start = Width;
            Symbol(baseline, size);
            double height = (runs is [.., { Text: [.., char last] }] ? Fonts.Height(last) : Fonts.Ascent) + 0.17;

            // The letter leans to the right, and its tilde with it.
            var centre = new Point((start + Width) / 2 + 0.15 * height * size, baseline - height * size);
            tildes.Add((centre, size));
            Top = Math.Min(Top, centre.Y - 0.1 * size);
            Width = Math.Max(Width, centre.X + 0.1 * size);
        }
        else if (name == "mathrm" && Peek() == '{')
        {
            for (next++; Peek() != '}'; next++)
            {
                Put(source[next], baseline, size, italic: false);
            }

            next++;
        }
        else
        {
            int index = Array.IndexOf(SymbolNames.Split(' '), name);
            char symbol = index >= 0 ? Symbols[index] : throw new FormatException($"\\{name} is not known");
            Put(symbol, baseline, size, Fonts.HasItalic(symbol));
        }
    }

    private char Peek() => next < source.Length ? source[next] : throw new FormatException("a $ or a { is not closed");

    private void Put(char c, double baseline, double size, bool italic)
    {
        if (runEnd == Width && runs[^1] is var run && (run.At.Y, run.Size, run.Italic) == (baseline, size, italic)
            && !(c == ' ' && run.Text[^1] == ' '))
        {
            runs[^1] = run with { Text = run.Text + c };
        }
        else if (c != ' ')
        {
            runs.Add(new TextRun(c.ToString(), new Point(Width, baseline), size, italic));
        }
        else
        {
            // SVG drops leading and repeated spaces, so the next character starts a run of its own.
            Width += size * Fonts.Width(' ', italic: false);
            return;
        }

        runEnd = Width += size * Fonts.Width(c, italic);
        Top = Math.Min(Top, baseline - Fonts.Ascent * size);
        Bottom = Math.Max(Bottom, baseline + Fonts.Descent * size);
    }
}
