using System.Text;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>Characters in one font on one baseline.</summary>
/// <param name="Text">The characters.</param>
/// <param name="At">The start of the baseline, in units of the label's font size.</param>
/// <param name="Size">The font size in the same units.</param>
/// <param name="Italic">Whether they are symbols.</param>
internal sealed record TextRun(string Text, Point At, double Size, bool Italic);

/// <summary>
/// A line of text, as <see cref="Typesetter"/> makes it from TeX. Lengths are in units of the font size. Renderers
/// disagree on combining accents and baseline shifts, so every piece gets its own place.
/// </summary>
internal sealed class Label
{
    private readonly List<TextRun> runs = [];
    private readonly List<(Point Centre, double Size)> tildes = [];
    private readonly List<(Point[] Points, double Size)> lines = [];
    private readonly string source;
    private double runEnd = double.NaN, spaceEnd = double.NaN;

    private Label(string source) => this.source = source;

    public IReadOnlyList<TextRun> Runs => runs;

    public IReadOnlyList<(Point Centre, double Size)> Tildes => tildes;

    /// <summary>The strokes of bars, hats, roots and fractions.</summary>
    public IReadOnlyList<(Point[] Points, double Size)> Lines => lines;

    public (int Runs, int Tildes, int Lines) Count => (runs.Count, tildes.Count, lines.Count);

    public bool EndsInSpace => spaceEnd == Width;

    /// <summary>Where it ends, and where the next character goes.</summary>
    public double Width { get; set; }

    /// <summary>The upper edge, from the baseline; negative.</summary>
    public double Top { get; private set; } = -Fonts.Ascent;

    public double Bottom { get; private set; } = Fonts.Descent;

    public double Height => Bottom - Top;

    /// <exception cref="FormatException">It is not in the part of TeX that is known.</exception>
    public static Label Parse(string markup)
    {
        var label = new Label(markup);
        new Typesetter(markup, label).Run();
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

    public void AddTilde(Point centre, double size)
    {
        tildes.Add((centre, size));
        Top = Math.Min(Top, centre.Y - 0.1 * size);
    }

    /// <summary>Adds a stroke that suits letters of a size.</summary>
    public void AddLine(double size, params Point[] points)
    {
        lines.Add((points, size));
        Top = Math.Min(Top, points.Min(point => point.Y) - 0.03 * size);
    }

    public void AddSpace(double width) => spaceEnd = Width += width;

    /// <summary>Moves all that was added since <see cref="Count"/> had a value to the right.</summary>
    public void Shift((int Runs, int Tildes, int Lines) start, double distance)
    {
        var step = new Point(distance, 0);
        for (int i = start.Runs; i < runs.Count; i++)
        {
            runs[i] = runs[i] with { At = runs[i].At + step };
        }

        for (int i = start.Tildes; i < tildes.Count; i++)
        {
            tildes[i] = (tildes[i].Centre + step, tildes[i].Size);
        }

        for (int i = start.Lines; i < lines.Count; i++)
        {
            lines[i] = ([.. lines[i].Points.Select(point => point + step)], lines[i].Size);
        }
    }

    public void Put(char c, double baseline, double size, bool italic)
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
            AddSpace(size * Fonts.Width(' ', italic: false));
            return;
        }

        runEnd = Width += size * Fonts.Width(c, italic);
        spaceEnd = c == ' ' ? Width : spaceEnd;
        Top = Math.Min(Top, baseline - Fonts.Ascent * size);
        Bottom = Math.Max(Bottom, baseline + Fonts.Descent * size);
    }
}
