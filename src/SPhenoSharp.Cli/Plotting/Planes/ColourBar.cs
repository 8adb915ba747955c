namespace SPhenoSharp.Cli.Plotting;

/// <summary>The colours of a scale of values, and the bar that explains them.</summary>
internal sealed class ColourBar
{
    private const double Gap = 22, Thickness = 24, Tip = 18;

    private readonly bool below, above;

    /// <param name="values">The values that occur.</param>
    /// <param name="log">Whether the scale is logarithmic; null to let the values decide.</param>
    /// <param name="range">The values of the darkest and the lightest colour; null for all that occur.</param>
    public ColourBar(Distribution values, bool? log, (double From, double To)? range)
    {
        (double from, double to) = range ?? (values.Steps[0], values.Steps[^1]);
        Scale = Scale.Around(from, to, log ?? (from > 0 && to > 100 * from && values.SuitsLogarithm(100)), 0);
        (below, above) = (values.Steps[0] < from, values.Steps[^1] > to);
    }

    public Scale Scale { get; }

    /// <summary>The colour at a share of the bar's length.</summary>
    public static string At(double share) =>
        Palette.Shade((int)Math.Clamp(share * Palette.Shades, 0, Palette.Shades - 1));

    /// <summary>The room that it takes on the right of a frame.</summary>
    public double Depth(Box frame) => Gap + Thickness + new Axis(Scale, Beside(frame), Side.Right).Depth;

    /// <summary>Draws it, with a pointed end where values lie beyond it.</summary>
    public void Draw(Canvas canvas, Box frame, Label title)
    {
        Box bar = Beside(frame);
        canvas.Group("class=\"bar\" shape-rendering=\"crispEdges\"", () =>
        {
            // Each shade reaches up behind the next, so that there are no seams.
            for (int i = 0; i < Palette.Shades; i++)
            {
                double bottom = bar.Bottom - bar.Height * i / Palette.Shades;
                canvas.Fill((bar with { Bottom = bottom }).ToString(), Palette.Shade(i));
            }
        });
        End(below, bar.Bottom, frame.Bottom, 0);
        End(above, bar.Top, frame.Top, 1);
        canvas.Stroke(bar.ToString(), Axis.FramePen);
        new Axis(Scale, bar, Side.Right).Draw(canvas, title);

        void End(bool pointed, double edge, double tip, double share)
        {
            if (pointed)
            {
                Point[] corners = [new(bar.Left, edge), new(bar.Centre.X, tip), new(bar.Right, edge)];
                string path = "M" + string.Join('L', corners);
                canvas.Fill(path, At(share));
                canvas.Stroke(path, Axis.FramePen);
            }
        }
    }

    private Box Beside(Box frame) => new(
        frame.Right + Gap,
        frame.Top + (above ? Tip : 0),
        frame.Right + Gap + Thickness,
        frame.Bottom - (below ? Tip : 0));
}
