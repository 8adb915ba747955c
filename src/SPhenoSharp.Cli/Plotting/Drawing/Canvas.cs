using System.Globalization;
using System.Text;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>Which part of a label lies at its place; the value counts half widths from its start.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>How a line is drawn.</summary>
/// <param name="Colour">Its colour.</param>
/// <param name="Width">Its width in pixels.</param>
/// <param name="Dashes">The lengths of dashes and gaps; null for a solid line.</param>
internal readonly record struct Pen(string Colour, double Width, string? Dashes = null);

/// <summary>A label in its place.</summary>
/// <param name="Label">The text.</param>
/// <param name="At">The anchor, at half the height of a digit.</param>
/// <param name="Size">The font size in pixels.</param>
/// <param name="Anchor">Which part of the text lies there.</param>
/// <param name="Colour">Its colour.</param>
/// <param name="Upwards">Whether it reads from bottom to top.</param>
internal sealed record Text(
    Label Label, Point At, double Size, Anchor Anchor = Anchor.Start, string Colour = Palette.Ink, bool Upwards = false)
{
    /// <summary>The height of the anchor above the baseline, in units of the font size.</summary>
    public const double Midline = 0.35;

    /// <summary>From the anchor to the start of the baseline, before any turn.</summary>
    public Point Offset => new(-0.5 * (int)Anchor * Size * Label.Width, Midline * Size);

    public Box Box
    {
        get
        {
            (double start, double end) = (Offset.X, Offset.X + Size * Label.Width);
            (double top, double bottom) = (Offset.Y + Size * Label.Top, Offset.Y + Size * Label.Bottom);
            return Upwards
                ? new Box(At.X + top, At.Y - end, At.X + bottom, At.Y - start)
                : new Box(At.X + start, At.Y + top, At.X + end, At.Y + bottom);
        }
    }

    /// <summary>The same, made smaller if it is longer than a length.</summary>
    public Text Within(double length) => this with { Size = Math.Min(Size, length / Label.Width) };
}

/// <summary>A picture in plain SVG 1.1 with the shape of a slide: no styles, scripts, markers or links.</summary>
internal sealed class Canvas
{
    public const int Width = 1280, Height = 720;

    private readonly StringBuilder svg = new();
    private readonly List<Text> texts = [];

    /// <param name="description">What the picture shows, for those who cannot see it.</param>
    /// <param name="title">A line for the top; null for none.</param>
    public Canvas(string description, Label? title)
    {
        Add($"""<?xml version="1.0" encoding="UTF-8"?>""");
        Add($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{Height}" viewBox="0 0 {Width} {Height}"
             font-family="{Fonts.Upright}" stroke-linejoin="round" text-rendering="geometricPrecision">
            <title>{Label.Escape(description)}</title>
            <rect width="{Width}" height="{Height}" fill="{Palette.White}"/>
            """);
        Top = title is null ? 24 : 64;
        if (title is not null)
        {
            Write(new Text(title, new Point(Width / 2, 30), 28, Anchor.Middle).Within(Width - 40));
        }
    }

    /// <summary>Where the room below the title starts.</summary>
    public double Top { get; }

    /// <summary>All text that has been written.</summary>
    public IReadOnlyList<Text> Texts => texts;

    /// <summary>Adds a line of SVG.</summary>
    public void Add(FormattableString line) => svg.Append(line.ToString(CultureInfo.InvariantCulture)).Append('\n');

    public void Fill(string path, string paint) => Add($"""<path d="{path}" fill="{paint}"/>""");

    public void Stroke(string path, Pen pen)
    {
        string dashes = pen.Dashes is null ? "" : $" stroke-dasharray=\"{pen.Dashes}\"";
        Add($"""<path d="{path}" fill="none" stroke="{pen.Colour}" stroke-width="{pen.Width:0.##}"{dashes}/>""");
    }

    public void Line(Pen pen, params IEnumerable<Point> points) => Stroke("M" + string.Join('L', points), pen);

    /// <summary>Puts all that is drawn inside into a group with some attributes.</summary>
    public void Group(string attributes, Action draw)
    {
        Add($"<g {attributes}>");
        draw();
        Add($"</g>");
    }

    /// <summary>Hides all that is drawn inside where it leaves a box. A picture can have one such box.</summary>
    public void Clip(Box box, Action draw)
    {
        Add($"""<defs><clipPath id="frame"><path d="{box}"/></clipPath></defs>""");
        Group("clip-path=\"url(#frame)\"", draw);
    }

    public void Write(Text text)
    {
        texts.Add(text);
        string turn = text.Upwards ? " rotate(-90)" : "";
        Add($"""<g class="label" transform="translate({text.At}){turn}" fill="{text.Colour}">""");
        foreach (TextRun run in text.Label.Runs)
        {
            Point at = text.Offset + text.Size * run.At;
            double size = text.Size * run.Size * (run.Italic ? Fonts.ItalicScale : 1);
            string font = run.Italic ? $" font-family=\"{Fonts.Italic}\" font-style=\"italic\"" : "";
            string words = Label.Escape(run.Text.TrimEnd(' '));
            Add($"""<text x="{at.X:0.#}" y="{at.Y:0.#}" font-size="{size:0.#}"{font}>{words}</text>""");
        }

        foreach ((Point centre, double scale) in text.Label.Tildes)
        {
            (Point c, double size) = (text.Offset + text.Size * centre, text.Size * scale);
            (Point end, Point bend) = (size * new Point(0.2, -0.05), size * new Point(0.07, 0.21));
            Stroke($"M{c - end}C{c - bend} {c + bend} {c + end}", new Pen(text.Colour, 0.055 * size));
        }

        foreach ((Point[] points, double scale) in text.Label.Lines)
        {
            Line(new Pen(text.Colour, 0.05 * text.Size * scale), points.Select(p => text.Offset + text.Size * p));
        }

        Add($"</g>");
    }

    /// <summary>The finished file.</summary>
    public override string ToString() => svg + "</svg>\n";
}
