namespace SPhenoSharp.Cli.Plotting;

/// <summary>A label, and the end of the line that it names.</summary>
internal sealed record Callout(Label Label, Point Target, string Colour);

/// <summary>Labels beside the ends of lines, moved apart as little as keeps them from overlapping.</summary>
internal sealed class LabelColumn
{
    /// <summary>The room between a line and its label, which a thin leader crosses if the label has moved.</summary>
    public const double Reach = 20;

    private const double Spacing = 0.06;

    private readonly Callout[] callouts;

    /// <param name="callouts">What is to be named.</param>
    /// <param name="anchor">Start for labels on the right of their lines, End for labels on the left.</param>
    /// <param name="size">The font size, which is reduced if the labels cannot fit otherwise.</param>
    /// <param name="frame">The labels stay between its top and its bottom.</param>
    public LabelColumn(IEnumerable<Callout> callouts, Anchor anchor, double size, Box frame)
    {
        this.callouts = [.. callouts.OrderBy(callout => callout.Target.Y)];
        Label[] labels = [.. this.callouts.Select(callout => callout.Label)];
        size = Math.Min(size, frame.Height / labels.Sum(label => label.Height + Spacing));
        double[] above = [.. labels.Select(label => -size * (Text.Midline + label.Top))];
        double[] tops = Spread(
            [.. this.callouts.Select((callout, i) => callout.Target.Y - above[i])],
            [.. labels.Select(label => size * (label.Height + Spacing))],
            frame);
        double reach = anchor == Anchor.Start ? Reach : -Reach;
        Texts = [.. this.callouts.Select((callout, i) => new Text(
            labels[i], new Point(callout.Target.X + reach, tops[i] + above[i]), size, anchor, callout.Colour))];
    }

    public IReadOnlyList<Text> Texts { get; }

    public void Draw(Canvas canvas)
    {
        foreach ((Callout callout, Text text) in callouts.Zip(Texts))
        {
            var gap = new Point(text.Anchor == Anchor.Start ? 2 : -2, 0);
            canvas.Line(new Pen(callout.Colour, 0.8), callout.Target + gap, text.At - 2 * gap);
            canvas.Write(text);
        }
    }

    // Less the heights of all labels above it, each top must not lie above the one before. The least squares under
    // that condition come from pooling adjacent violators: labels that collide move together, to their mean.
    private static double[] Spread(double[] wanted, double[] heights, Box frame)
    {
        List<(double Sum, int Count)> pools = [];
        double[] stacked = new double[wanted.Length + 1];
        for (int i = 0; i < wanted.Length; i++)
        {
            stacked[i + 1] = stacked[i] + heights[i];
            (double sum, int count) = (wanted[i] - stacked[i], 1);
            while (pools is [.., var last] && last.Sum / last.Count > sum / count)
            {
                (sum, count) = (sum + last.Sum, count + last.Count);
                pools.RemoveAt(pools.Count - 1);
            }

            pools.Add((sum, count));
        }

        return [.. pools
            .SelectMany(pool => Enumerable.Repeat(pool.Sum / pool.Count, pool.Count))
            .Select((top, i) => Math.Max(frame.Top, Math.Min(top, frame.Bottom - stacked[^1])) + stacked[i])];
    }
}
