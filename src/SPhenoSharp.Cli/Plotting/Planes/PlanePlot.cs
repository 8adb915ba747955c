using SPhenoSharp.Scans;
using static System.FormattableString;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>The points of a scan in a plane: as cells if they form a grid, and as dots if they do not.</summary>
internal sealed class PlanePlot
{
    // More dots than this hide each other and make a large file; they are gathered in small cells.
    private const int MostDots = 10000;

    private readonly Dictionary<string, Mark> failures = [];
    private readonly Mark noValue = Mark.NoValue, notPositive = Mark.NotPositive;
    private readonly Dimension x, y;
    private readonly Dimension? colour;
    private readonly IReadOnlyList<Contoured> contoured;

    // The rows with a place on endless axes, and those that the ranges leave of them.
    private readonly ScanRow[] placed, rows;
    private readonly Distribution xs, ys;
    private readonly Scale horizontal, vertical;
    private readonly ColourBar? bar;
    private readonly Legend legend = new();
    private readonly bool isGrid, hasRepeats;
    private readonly int total;

    /// <exception cref="CommandException">No row can be shown.</exception>
    public PlanePlot(List<ScanRow> all, Dimension x, Dimension y, Dimension? colour, IReadOnlyList<Contoured> contoured)
    {
        (this.x, this.y, this.colour, this.contoured, total) = (x, y, colour, contoured, all.Count);
        placed = [.. all.Where(row => x.CanShow(row.X) && y.CanShow(row.Y))];
        if (placed.Length == 0)
        {
            throw new CommandException("no row has the positive values that a logarithmic axis needs");
        }

        // The points of a grid fill most of the crossings of their coordinates, also before the scan has ended. If a
        // cut has taken many, the others still share their coordinates.
        (xs, ys) = (new(placed.Select(row => row.X)), new(placed.Select(row => row.Y)));
        long crossings = (long)xs.Steps.Length * ys.Steps.Length;
        int filled = placed.Select(row => (row.X, row.Y)).Distinct().Count();
        bool aligned = filled >= 3 * Math.Max(xs.Steps.Length, ys.Steps.Length);
        isGrid = (aligned ? 8L : 2L) * filled > crossings && HasSteps(xs) && HasSteps(ys);
        hasRepeats = filled < placed.Length;

        (horizontal, vertical) = (ScaleOf(xs, x), ScaleOf(ys, y));
        (Predicate<double> inX, Predicate<double> inY) = (InRange(xs, x, horizontal), InRange(ys, y, vertical));
        rows = Array.FindAll(placed, row => inX(row.X) && inY(row.Y));
        if (rows.Length == 0)
        {
            throw new CommandException("no point lies in the ranges of the axes");
        }

        IEnumerable<double> values = rows.Where(row => MarkOf(row) is null).Select(row => row.Colour);
        bar = colour is not null && values.Any() ? new ColourBar(new(values), colour.Log, colour.Range) : null;

        static bool HasSteps(Distribution d) => d.Steps[^1] - d.Steps[0] > 1e-9 * Math.Abs(d.Steps[0]) + 1e-190;
    }

    /// <summary>After drawing, the contours that were asked for in vain.</summary>
    public IReadOnlyList<(int Column, List<double> Levels)> MissingContours { get; private set; } = [];

    private bool HasCells => isGrid || placed.Length > MostDots;

    // Contours need a pale ground.
    private string Plain => contoured.Count == 0 ? Palette.Blue : Palette.Ground;

    private Mark? MarkOf(ScanRow row) => row.Status != PointStatus.Ok
        ? failures.GetValueOrDefault(row.Status) ?? (failures[row.Status] = Shared(Mark.Of(row.Status)))
        : double.IsNaN(row.Colour) ? noValue
        : colour?.CanShow(row.Colour) == false ? notPositive
        : null;

    private Mark Shared(Mark mark) => failures.Values.FirstOrDefault(mark.Equals) ?? mark;

    private string Paint(double share) => bar is null ? Plain : ColourBar.At(share);

    public Canvas Draw(Label? title)
    {
        var canvas = new Canvas("The points of a scan", title);
        Explain(canvas);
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
        else
        {
            canvas.Clip(frame, () => tiling.Draw(canvas, Paint));
        }

        if (contoured.Count > 0)
        {
            DrawContours(canvas, across, up, frame);
        }

        canvas.Stroke(frame.ToString(), Axis.FramePen);
        across.Draw(canvas, x.Title);
        up.Draw(canvas, y.Title);
        bar?.Draw(canvas, frame, colour!.Title);
        legend.Draw(canvas);
        return canvas;
    }

    private (Axis Across, Axis Up, Box Frame) Arrange(Canvas canvas) =>
        Axis.Arrange(horizontal, vertical, canvas, legend, frame => bar?.Depth(frame) ?? 0);

    private Scale ScaleOf(Distribution values, Dimension dimension)
    {
        bool log = dimension.IsLog(values.SuitsLogarithm(isGrid ? 1 : 8));
        return dimension.Fixed(log) ?? (isGrid && values.Borders(log) is [double first, .., double last]
            ? new Scale(first, last, log)
            : values.Range(log, HasCells ? 0 : 0.025));
    }

    // A point of a grid counts as long as a part of its cell is in the range.
    private Predicate<double> InRange(Distribution values, Dimension dimension, Scale scale)
    {
        double[] borders = isGrid ? values.Borders(scale.Log) : [];
        return value => isGrid && Array.BinarySearch(values.Steps, value) is int i
            ? dimension.Meets(borders[i], borders[i + 1])
            : dimension.Meets(value, value);
    }

    private Tiling Tile(Axis across, Axis up, Box frame)
    {
        // With five random points to a cell, few stay empty by chance. But large cells would hide the shapes.
        double size = Math.Min(10, Math.Sqrt(5 * frame.Width * frame.Height / rows.Length));
        return new Tiling(
            isGrid ? Borders(xs, across, frame.Left, frame.Right) : Tiling.Even(frame.Left, frame.Right, size),
            isGrid ? Borders(ys, up, frame.Top, frame.Bottom) : Tiling.Even(frame.Top, frame.Bottom, size),
            Spots(across, up));

        // A cell that the frame cuts keeps some room beyond it, so that it is not taken for a sliver.
        static double[] Borders(Distribution values, Axis axis, double from, double to) =>
            [.. values.Borders(axis.Scale.Log).Select(border => Math.Clamp(axis[border], from - 9, to + 9)).Order()];
    }

    private void DrawContours(Canvas canvas, Axis across, Axis up, Box frame)
    {
        Mesh mesh = isGrid ? Mesh.OfGrid(placed, xs.Steps, ys.Steps, Place) : Mesh.OfScatter(placed, Place);
        var contours = new Contours(contoured, mesh, rows, frame);
        contours.Draw(canvas);
        MissingContours = contours.Remarks;

        Point Place(double first, double second) => new(across[first], up[second]);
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

    private void Explain(Canvas canvas)
    {
        Contours.Explain(legend, contoured);
        int good = rows.Count(row => MarkOf(row) is null);
        if (bar is null && good > 0 && good < rows.Length)
        {
            legend.Add(Counted(PointStatus.Ok, good), Plain);
        }

        foreach ((Mark mark, int count) in rows.Select(MarkOf).OfType<Mark>().CountBy(mark => mark)
            .OrderByDescending(pair => pair.Value))
        {
            if (HasCells)
            {
                mark.Define(canvas);
                legend.Add(Counted(mark.Meaning, count), mark.Paint);
            }
            else
            {
                legend.Add(Counted(mark.Meaning, count), (on, at) => mark.DrawMarkers(on, [at + new Point(10, 0)], 5));
            }
        }

        if (contoured.Count > 0 && hasRepeats)
        {
            legend.Add(Label.Plain("Contours follow the mean of the points that share a place"));
        }

        if (total > rows.Length)
        {
            legend.Add(Label.Plain(Invariant($"{total - rows.Length} of {total} points have no place on these axes")));
        }

        static Label Counted(string meaning, int count) => Label.Plain(Invariant($"{meaning} ({count})"));
    }
}
