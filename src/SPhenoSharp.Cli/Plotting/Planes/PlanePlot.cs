using SPhenoSharp.Scans;
using static System.FormattableString;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>How a column is shown.</summary>
/// <param name="Title">The title of its axis.</param>
/// <param name="Log">Whether that is logarithmic; null to let the values decide.</param>
internal sealed record Dimension(Label Title, bool? Log = null)
{
    /// <summary>The values at the ends of the colour bar; null for all that occur.</summary>
    public (double From, double To)? Range { get; init; }

    public bool CanShow(double value) => Log == true ? value > 0 : !double.IsNaN(value);
}

/// <summary>The points of a scan in a plane: as cells if they form a grid, and as dots if they do not.</summary>
internal sealed class PlanePlot
{
    // More dots than this hide each other and make a large file; they are gathered in small cells.
    private const int MostDots = 10000;

    private readonly Dictionary<string, Mark> failures = [];
    private readonly Mark noValue = Mark.NoValue, notPositive = Mark.NotPositive;
    private readonly Dimension x, y;
    private readonly Dimension? colour;
    private readonly ScanRow[] rows;
    private readonly Distribution xs, ys;
    private readonly ColourBar? bar;
    private readonly Legend legend = new();
    private readonly bool isGrid;

    private PlanePlot(List<ScanRow> all, Dimension x, Dimension y, Dimension? colour)
    {
        (this.x, this.y, this.colour) = (x, y, colour);
        rows = [.. all.Where(row => x.CanShow(row.X) && y.CanShow(row.Y))];
        if (rows.Length == 0)
        {
            throw new CommandException("no row has the positive values that a logarithmic axis needs");
        }

        (xs, ys) = (new(rows.Select(row => row.X)), new(rows.Select(row => row.Y)));
        IEnumerable<double> values = rows.Where(row => MarkOf(row) is null).Select(row => row.Colour);
        bar = colour is not null && values.Any() ? new ColourBar(new(values), colour.Log, colour.Range) : null;

        // The points of a grid fill most of the crossings of their coordinates, also before the scan has ended.
        long crossings = (long)xs.Steps.Length * ys.Steps.Length;
        int filled = crossings > 2L * rows.Length ? 0 : rows.Select(row => (row.X, row.Y)).Distinct().Count();
        isGrid = 2L * filled > crossings && HasSteps(xs) && HasSteps(ys);

        static bool HasSteps(Distribution d) => d.Steps[^1] - d.Steps[0] > 1e-9 * Math.Abs(d.Steps[0]) + 1e-190;
    }

    private bool HasCells => isGrid || rows.Length > MostDots;

    /// <exception cref="CommandException">No row can be shown.</exception>
    public static Canvas Draw(List<ScanRow> rows, Dimension x, Dimension y, Dimension? colour, Label? title) =>
        new PlanePlot(rows, x, y, colour).Draw(new Canvas("The points of a scan", title), rows.Count);

    private Mark? MarkOf(ScanRow row) => row.Status != PointStatus.Ok
        ? failures.GetValueOrDefault(row.Status) ?? (failures[row.Status] = Shared(Mark.Of(row.Status)))
        : double.IsNaN(row.Colour) ? noValue
        : colour?.CanShow(row.Colour) == false ? notPositive
        : null;

    private Mark Shared(Mark mark) => failures.Values.FirstOrDefault(mark.Equals) ?? mark;

    private string Paint(double share) => bar is null ? Palette.Blue : ColourBar.At(share);

    private Canvas Draw(Canvas canvas, int total)
    {
        Explain(canvas, total);
        (Axis across, Axis up, Box frame) = Arrange(canvas);
        Tiling? tiling = HasCells ? Tile(across, up, frame) : null;
        if (tiling?.Shared == true)
        {
            // The note may take a line from the frame.
            legend.Add(Label.Plain(bar is null ? "A cell is marked only if all its points failed"
                : "A cell shows the mean of its points, or a failure if all failed"));
            (across, up, frame) = Arrange(canvas);
            tiling = Tile(across, up, frame);
        }

        if (tiling is null)
        {
            across.DrawGrid(canvas);
            up.DrawGrid(canvas);
            DrawDots(canvas, [.. Spots(across, up)]);
        }

        tiling?.Draw(canvas, Paint);
        canvas.Stroke(frame.ToString(), Axis.FramePen);
        across.Draw(canvas, x.Title);
        up.Draw(canvas, y.Title);
        bar?.Draw(canvas, frame, colour!.Title);
        legend.Draw(canvas);
        return canvas;
    }

    private (Axis Across, Axis Up, Box Frame) Arrange(Canvas canvas)
    {
        (Scale horizontal, Scale vertical) = (ScaleOf(xs, x), ScaleOf(ys, y));
        var frame = new Box(0, canvas.Top, Canvas.Width, Math.Round(legend.Top - 84));
        double overhang = new Axis(horizontal, frame, Side.Bottom).Overhang;
        frame = frame with
        {
            Left = Math.Ceiling(8 + Math.Max(overhang, new Axis(vertical, frame, Side.Left).Depth)),
            Right = Math.Floor(Canvas.Width - 12 - Math.Max(overhang, bar?.Depth(frame) ?? 0)),
        };
        return (new Axis(horizontal, frame, Side.Bottom), new Axis(vertical, frame, Side.Left), frame);
    }

    private Scale ScaleOf(Distribution values, Dimension dimension)
    {
        bool log = dimension.Log ?? values.SuitsLogarithm(isGrid ? 1 : 8);
        return isGrid && values.Borders(log) is [double first, .., double last]
            ? new Scale(first, last, log)
            : values.Range(log, HasCells ? 0 : 0.025);
    }

    private Tiling Tile(Axis across, Axis up, Box frame)
    {
        // With five random points to a cell, few stay empty by chance. But large cells would hide the shapes.
        double size = Math.Min(10, Math.Sqrt(5 * frame.Width * frame.Height / rows.Length));
        return new Tiling(
            isGrid ? [.. Borders(xs, across)] : Tiling.Even(frame.Left, frame.Right, size),
            isGrid ? [.. Borders(ys, up).Reverse()] : Tiling.Even(frame.Top, frame.Bottom, size),
            Spots(across, up));

        static IEnumerable<double> Borders(Distribution values, Axis axis) =>
            values.Borders(axis.Scale.Log).Select(border => axis[border]);
    }

    private IEnumerable<Spot> Spots(Axis across, Axis up) => rows.Select(row =>
    {
        Mark? mark = MarkOf(row);
        double share = mark is not null || bar is null ? 0 : bar.Scale.Share(row.Colour);
        return new Spot(new Point(across[row.X], up[row.Y]), share, mark);
    });

    // In the order of the table, so that no colour is favoured where dots overlap.
    private void DrawDots(Canvas canvas, Spot[] spots)
    {
        double radius = Math.Clamp(220 / Math.Sqrt(spots.Length), 2.5, 6);
        foreach (IGrouping<Mark, Spot> marked in spots.Where(s => s.Mark is not null).GroupBy(s => s.Mark!))
        {
            marked.Key.DrawMarkers(canvas, marked.Select(spot => spot.At), radius);
        }

        canvas.Add($"""<g stroke="{Palette.Grey}" stroke-width="0.4">""");
        foreach (((double cx, double cy), double share, _) in spots.Where(spot => spot.Mark is null))
        {
            canvas.Add($"""<circle cx="{cx:0.#}" cy="{cy:0.#}" r="{radius:0.#}" fill="{Paint(share)}"/>""");
        }

        canvas.Add($"</g>");
    }

    private void Explain(Canvas canvas, int total)
    {
        var half = new Point(Legend.SampleWidth / 2, 10);
        int good = rows.Count(row => MarkOf(row) is null);
        if (bar is null && good > 0 && good < rows.Length)
        {
            legend.Add(Counted(PointStatus.Ok, good), (picture, at) => picture.Fill(Swatch(at), Palette.Blue));
        }

        foreach ((Mark mark, int count) in rows.Select(MarkOf).OfType<Mark>().CountBy(mark => mark)
            .OrderByDescending(pair => pair.Value))
        {
            if (HasCells)
            {
                mark.Define(canvas);
            }

            legend.Add(Counted(mark.Meaning, count), HasCells
                ? (picture, at) => picture.Fill(Swatch(at), mark.Paint)
                : (picture, at) => mark.DrawMarkers(picture, [at + new Point(10, 0)], 5));
        }

        if (total > rows.Length)
        {
            legend.Add(Label.Plain(Invariant($"{total - rows.Length} of {total} points have no place on these axes")));
        }

        static Label Counted(string meaning, int count) => Label.Plain(Invariant($"{meaning} ({count})"));

        string Swatch(Point at) => new Box(at.X - half.X, at.Y - half.Y, at.X + half.X, at.Y + half.Y).ToString();
    }
}
