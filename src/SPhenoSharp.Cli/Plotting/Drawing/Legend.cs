namespace SPhenoSharp.Cli.Plotting;

/// <summary>Samples with their meanings, and notes, in centred lines at the foot of the picture.</summary>
internal sealed class Legend
{
    /// <summary>The width that a sample may have.</summary>
    public const double SampleWidth = 36;

    private const double Size = 19, LineHeight = 30, Gap = 28, Room = Canvas.Width - 40, Longest = Room - 80;

    private readonly List<List<(Label Label, Action<Canvas, Point>? Sample, double Width)>> lines = [];

    /// <summary>Where the legend starts, and the room for the rest of the picture ends.</summary>
    public double Top => Canvas.Height - 10 - LineHeight * lines.Count;

    /// <param name="label">The words.</param>
    /// <param name="sample">Draws what they explain around a point; null for a note.</param>
    public void Add(Label label, Action<Canvas, Point>? sample = null)
    {
        double width = Math.Min(Longest, Size * label.Width) + (sample is null ? 0 : SampleWidth + 8) + Gap;
        if (lines.Count == 0 || lines[^1].Sum(entry => entry.Width) + width > Room)
        {
            lines.Add([]);
        }

        lines[^1].Add((label, sample, width));
    }

    /// <summary>Explains a kind of line.</summary>
    public void Add(Label label, Pen pen) => Add(label, (canvas, at) =>
        canvas.Line(pen, at - new Point(SampleWidth / 2, 0), at + new Point(SampleWidth / 2, 0)));

    /// <summary>Explains the paint of an area.</summary>
    public void Add(Label label, string paint) => Add(label, (canvas, at) => canvas.Fill(
        new Box(at.X - SampleWidth / 2, at.Y - 10, at.X + SampleWidth / 2, at.Y + 10).ToString(), paint));

    public void Draw(Canvas canvas)
    {
        for (int i = 0; i < lines.Count; i++)
        {
            var at = new Point((Canvas.Width + Gap - lines[i].Sum(e => e.Width)) / 2, Top + (i + 0.5) * LineHeight);
            foreach ((Label label, Action<Canvas, Point>? sample, double width) in lines[i])
            {
                sample?.Invoke(canvas, at + new Point(SampleWidth / 2, 0));
                at += new Point(width, 0);
                string colour = sample is null ? Palette.Grey : Palette.Ink;
                canvas.Write(new Text(label, at - new Point(Gap, 0), Size, Anchor.End, colour).Within(Longest));
            }
        }
    }
}
