namespace SPhenoSharp.Cli.Plotting;

/// <summary>An arrow along a parabola, given as a quadratic Bézier curve.</summary>
internal readonly record struct Arrow(Point Start, Point Control, Point Tip)
{
    public Point At(double t) => (1 - t) * (1 - t) * Start + 2 * t * (1 - t) * Control + t * t * Tip;

    /// <summary>Draws it the wider and darker the larger its branching ratio is.</summary>
    public void Draw(Canvas canvas, string colour, double ratio)
    {
        double width = 0.8 + 1.7 * ratio, head = 7 + 2 * width, t = 1;
        while (t > 0.3 && (At(t) - Tip).Length < head)
        {
            t -= 0.002;
        }

        // The shaft ends just inside the head, so that the tip stays sharp.
        (Point neck, double end) = (At(t), t + 0.15 * (1 - t));
        Point barb = 0.36 * (Tip - neck).Normal;
        canvas.Add($"""<g class="decay" opacity="{0.45 + 0.35 * ratio:0.##}">""");
        canvas.Stroke($"M{Start}Q{Start + end * (Control - Start)} {At(end)}", new Pen(colour, width));
        canvas.Fill($"M{Tip}L{neck + barb}L{neck - barb}z", colour);
        canvas.Add($"</g>");
    }
}
