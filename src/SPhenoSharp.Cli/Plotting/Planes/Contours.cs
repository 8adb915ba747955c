namespace SPhenoSharp.Cli.Plotting;

/// <summary>A column whose contours are wanted.</summary>
/// <param name="Title">Its name in the legend.</param>
/// <param name="Levels">The values of the lines; none for round ones.</param>
internal sealed record Contoured(Label Title, double[] Levels);

/// <summary>The contours of some columns over a plane, each with its value written on it.</summary>
internal sealed class Contours
{
    private const double LabelSize = 18, Step = 6;

    private readonly List<(Pen Pen, double Level, List<List<Point>> Pieces)> lines = [];
    private readonly Box frame;

    /// <param name="columns">What <see cref="ScanRow.More"/> holds.</param>
    /// <param name="mesh">All points, in their places in the picture.</param>
    /// <param name="shown">The rows that lie in the frame.</param>
    /// <param name="frame">The frame.</param>
    public Contours(IReadOnlyList<Contoured> columns, Mesh mesh, ScanRow[] shown, Box frame)
    {
        this.frame = frame;
        for (int i = 0; i < columns.Count; i++)
        {
            double[] occurring = [.. shown.Select(Value).Where(double.IsFinite)];
            Distribution? spread = occurring.Length == 0 ? null : new(occurring);

            // Lifetimes and cross sections are interpolated in their logarithm.
            bool log = spread?.SuitsLogarithm(100) == true;
            double[] values = mesh.Values(row => log ? Math.Log(Value(row)) : Value(row)), asked = columns[i].Levels;
            List<double> missing = [];
            int before = lines.Count;
            foreach (double level in asked.Length > 0 || spread is null ? asked : RoundLevels(spread, log))
            {
                List<List<Point>> pieces = [.. mesh.Contour(values, log ? Math.Log(level) : level)
                    .SelectMany(line => Polyline.Clip(line, frame)).Where(piece => piece.Count > 1)];
                lines.AddRange(pieces.Count > 0 ? [(PenOf(i), level, pieces)] : []);
                missing.AddRange(pieces.Count == 0 && asked.Length > 0 ? [level] : []);
            }

            Remarks.AddRange(lines.Count > before && missing.Count == 0 ? [] : [(i, missing)]);

            double Value(ScanRow row) => row.IsGood ? row.More[i] : double.NaN;
        }
    }

    /// <summary>The columns with levels that have no line; a list is empty if no round level has one.</summary>
    public List<(int Column, List<double> Levels)> Remarks { get; } = [];

    /// <summary>Adds a sample of each column's line to a legend.</summary>
    public static void Explain(Legend legend, IReadOnlyList<Contoured> columns)
    {
        for (int i = 0; i < columns.Count; i++)
        {
            legend.Add(columns[i].Title, PenOf(i));
        }
    }

    public void Draw(Canvas canvas)
    {
        // The white rim keeps a line visible on dark cells.
        canvas.Group("opacity=\"0.75\"", () =>
            canvas.Stroke(Polyline.Path(lines.SelectMany(line => line.Pieces)), new Pen(Palette.White, 5)));
        foreach ((Pen pen, _, List<List<Point>> pieces) in lines)
        {
            canvas.Group("class=\"contour\"", () => canvas.Stroke(Polyline.Path(pieces), pen));
        }

        foreach (Text text in Labels())
        {
            canvas.Fill(text.Box.Grown(2).ToString(), Palette.White);
            canvas.Write(text);
        }
    }

    private static Pen PenOf(int column) => Palette.Line(column, 2.2);

    private static IEnumerable<double> RoundLevels(Distribution values, bool log) => values.Steps.Length < 2 ? []
        : values.Range(log, 0).Ticks(9, _ => 1).Where(tick => tick.Label is not null).Select(tick => tick.Value)
            .Where(level => level > values.Steps[0] && level < values.Steps[^1]);

    // Every level gets a label before any gets a second. A label lies near the middle of its line, clear of the others.
    private List<Text> Labels()
    {
        Point[][] dots = [.. lines.Select(line => line.Pieces.SelectMany(p => Polyline.Walk(p, Step)).ToArray())];
        List<Text> texts = [];
        var pieces = lines.SelectMany((line, index) => line.Pieces.OrderByDescending(Polyline.Length).Take(6)
            .Select((piece, rank) => (Index: index, Piece: piece, Rank: rank)));
        foreach ((int index, List<Point> piece, int rank) in pieces.OrderBy(piece => piece.Rank))
        {
            var label = Label.Parse(Symbols.Number(lines[index].Level));
            Point[] places = [.. Polyline.Walk(piece, Math.Max(Step, Polyline.Length(piece) / 60))];
            Box inner = frame.Grown(-5);
            Text? best = places.Select((at, i) => (Text: Within(inner, at), Distance: Math.Abs(2 * i - places.Length)))
                .Where(place => !texts.Exists(other => other.Box.Grown(6).Overlaps(place.Text.Box)))
                .OrderBy(place => Hidden(place.Text.Box.Grown(4), index)).ThenBy(place => place.Distance)
                .Select(place => place.Text).FirstOrDefault();
            texts.AddRange(best is not null && (rank == 0 || Polyline.Length(piece) > 120) ? [best] : []);

            Text Within(Box room, Point at)
            {
                var text = new Text(label, at, LabelSize, Anchor.Middle, lines[index].Pen.Colour);
                Box box = text.Box;
                return text with
                {
                    At = at + new Point(
                        Math.Max(0, room.Left - box.Left) + Math.Min(0, room.Right - box.Right),
                        Math.Max(0, room.Top - box.Top) + Math.Min(0, room.Bottom - box.Bottom)),
                };
            }
        }

        return texts;

        int Hidden(Box box, int own) => dots.Where((_, i) => i != own).Sum(line => line.Count(box.Contains));
    }
}
