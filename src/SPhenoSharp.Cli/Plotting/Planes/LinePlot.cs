using static System.FormattableString;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>Columns of a scan as lines against one input. They stop at bands of failed points.</summary>
internal static class LinePlot
{
    /// <param name="all">The rows. <see cref="ScanRow.More"/> holds a value for each line.</param>
    /// <param name="x">The horizontal axis.</param>
    /// <param name="y">The vertical axis.</param>
    /// <param name="names">The names of the lines.</param>
    /// <param name="title">A line for the top.</param>
    /// <exception cref="CommandException">No value can be shown, or the rows are no function of x.</exception>
    public static Canvas Draw(List<ScanRow> all, Dimension x, Dimension y, IReadOnlyList<Label> names, Label? title)
    {
        ScanRow[] rows = [.. all.Where(row => x.CanShow(row.X)).OrderBy(row => row.X)];
        RefuseRepeats(rows);
        ScanRow[] shown = Array.FindAll(rows, row => x.Meets(row.X, row.X));
        double[] values = [.. shown.Where(row => row.IsGood).SelectMany(row => row.More).Where(y.CanShow)];
        if (values.Length == 0)
        {
            throw new CommandException("no row has a value that these axes can show");
        }

        (Distribution xs, Distribution ys) = (new(rows.Select(row => row.X)), new(values));
        (bool logX, bool logY) = (x.IsLog(xs.SuitsLogarithm(8)), y.IsLog(ys.SuitsLogarithm(100)));
        var canvas = new Canvas("Columns of a scan against one input", title);
        var legend = new Legend();
        for (int i = 0; i < names.Count && names.Count > 1; i++)
        {
            legend.Add(names[i], PenOf(i));
        }

        foreach ((Mark mark, int count) in shown.Where(row => !row.IsGood).CountBy(row => Mark.Of(row.Status)))
        {
            mark.Define(canvas);
            legend.Add(Label.Plain(Invariant($"{mark.Meaning} ({count})")), mark.Paint);
        }

        int lost = names.Count * (all.Count - rows.Length)
            + shown.Where(row => row.IsGood).Sum(row => row.More.Count(value => !y.CanShow(value)));
        if (lost > 0)
        {
            legend.Add(Label.Plain(Invariant($"Values that are missing or have no place on these axes: {lost}")));
        }

        (Axis across, Axis up, Box frame) = Axis.Arrange(
            x.Fixed(logX) ?? xs.Range(logX, 0), y.Fixed(logY) ?? ys.Range(logY, 0.05), canvas, legend, _ => 0);
        across.DrawGrid(canvas);
        up.DrawGrid(canvas);
        DrawFailures(canvas, rows, across, frame);
        for (int i = 0; i < names.Count; i++)
        {
            Point[] points = [.. rows.Select(r => new Point(across[r.X], r.IsGood ? up[r.More[i]] : double.NaN))];
            canvas.Group("class=\"line\"", () => DrawLine(canvas, PenOf(i), Polyline.Clip(points, frame.Grown(0.01))));
        }

        canvas.Stroke(frame.ToString(), Axis.FramePen);
        across.Draw(canvas, x.Title);
        up.Draw(canvas, y.Title);
        legend.Draw(canvas);
        return canvas;
    }

    private static Pen PenOf(int line) => Palette.Line(line, 2.8);

    private static void RefuseRepeats(ScanRow[] rows)
    {
        foreach ((ScanRow a, ScanRow b) in rows.Zip(rows.Skip(1)))
        {
            if (a.X == b.X && (a.IsGood != b.IsGood || !a.More.SequenceEqual(b.More)))
            {
                throw new CommandException(Invariant($"lines need one row for each --x, but several have {a.X}; ")
                    + "vary one input alone, or draw the plane with one --y and --contour");
            }
        }
    }

    // A point without neighbours is a dot.
    private static void DrawLine(Canvas canvas, Pen pen, List<List<Point>> pieces)
    {
        canvas.Stroke(Polyline.Path(pieces.Where(piece => piece.Count > 1)), pen);
        foreach (Point dot in pieces.Where(piece => piece.Count == 1).Select(piece => piece[0]))
        {
            canvas.Add($"""<circle cx="{dot.X:0.#}" cy="{dot.Y:0.#}" r="4" fill="{pen.Colour}"/>""");
        }
    }

    // A band reaches halfway to the next good point.
    private static void DrawFailures(Canvas canvas, ScanRow[] rows, Axis across, Box frame)
    {
        for (int start = 0, end = 1; end <= rows.Length; end++)
        {
            if (end == rows.Length || rows[end].Status != rows[start].Status)
            {
                Box band = frame with { Left = Border(start), Right = Border(end) };
                if (!rows[start].IsGood && band.Width > 0.05)
                {
                    canvas.Fill(band.ToString(), Mark.Of(rows[start].Status).Paint);
                }

                start = end;
            }
        }

        double Border(int i) => Math.Clamp(
            (across[rows[Math.Max(i - 1, 0)].X] + across[rows[Math.Min(i, rows.Length - 1)].X]) / 2,
            frame.Left,
            frame.Right);
    }
}
