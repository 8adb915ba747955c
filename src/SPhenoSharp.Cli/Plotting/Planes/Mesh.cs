namespace SPhenoSharp.Cli.Plotting;

/// <summary>The points of a plane, joined into quadrangles or triangles in which values are interpolated.</summary>
internal sealed class Mesh
{
    // Finer meshes show nothing more, and make large files.
    private const int MostSteps = 200, MostScattered = 3000, Bins = 50;

    private readonly Point[] places;
    private readonly List<ScanRow>[] members;
    private readonly List<int[]> cells;

    private Mesh(Point[] places, List<ScanRow>[] members, List<int[]> cells) =>
        (this.places, this.members, this.cells) = (places, members, cells);

    /// <summary>The crossings of a grid. Of a very fine one, some lines are passed over.</summary>
    public static Mesh OfGrid(IEnumerable<ScanRow> rows, double[] xs, double[] ys, Func<double, double, Point> place)
    {
        (xs, ys) = (Thinned(xs), Thinned(ys));
        Point[] places = [.. ys.SelectMany(y => xs.Select(x => place(x, y)))];
        List<ScanRow>[] members = Array.ConvertAll(places, _ => new List<ScanRow>());
        foreach (ScanRow row in rows)
        {
            if ((Array.BinarySearch(xs, row.X), Array.BinarySearch(ys, row.Y)) is ( >= 0 and int i, >= 0 and int j))
            {
                members[j * xs.Length + i].Add(row);
            }
        }

        return new Mesh(places, members, [.. Enumerable.Range(0, places.Length - xs.Length)
            .Where(k => (k + 1) % xs.Length > 0).Select(k => new[] { k, k + 1, k + 1 + xs.Length, k + xs.Length })]);

        static double[] Thinned(double[] steps) =>
            [.. steps.Where((_, i) => i % ((steps.Length - 1) / MostSteps + 1) == 0 || i == steps.Length - 1)];
    }

    /// <summary>Triangles between scattered points. Of very many, neighbours act as one at their centre.</summary>
    public static Mesh OfScatter(ScanRow[] rows, Func<double, double, Point> place)
    {
        Point[] all = Array.ConvertAll(rows, row => place(row.X, row.Y));
        var box = new Box(all.Min(p => p.X), all.Min(p => p.Y), all.Max(p => p.X), all.Max(p => p.Y));
        if (!(box.Width > 0 && box.Height > 0))
        {
            return new Mesh([], [], []);
        }

        // A group is all good or all failed, so that its values belong to its centre.
        double bins = rows.Length > MostScattered ? Bins : 1e6;
        int[][] groups = [.. Enumerable.Range(0, rows.Length)
            .GroupBy(i => (Math.Round(bins * Unit(all[i]).X), Math.Round(bins * Unit(all[i]).Y)))
            .Select(bin => bin.GroupBy(i => rows[i].IsGood).MaxBy(kind => kind.Count())!.ToArray())];
        Point[] places = [.. groups.Select(g => new Point(g.Average(i => all[i].X), g.Average(i => all[i].Y)))];
        return new Mesh(
            places,
            [.. groups.Select(group => group.Select(i => rows[i]).ToList())],
            Triangulation.Of(Array.ConvertAll(places, Unit)));

        Point Unit(Point p) => new((p.X - box.Left) / box.Width, (p.Y - box.Top) / box.Height);
    }

    /// <summary>The mean value at each corner; NaN where no row has one.</summary>
    public double[] Values(Func<ScanRow, double> value) =>
        [.. members.Select(rows => rows.Select(value).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average())];

    /// <summary>The lines on which the values equal a level. They end where a corner has no value.</summary>
    public List<List<Point>> Contour(double[] values, double level)
    {
        // A line crosses the edges whose ends lie on different sides, and each cell joins those in pairs.
        Dictionary<(int, int), List<(int, int)>> links = [];
        foreach (int[] cell in cells)
        {
            int[] corners = Array.FindAll(cell, corner => !double.IsNaN(values[corner]));
            List<(int, int)> edges = [.. corners.Select((a, i) => (A: a, B: corners[(i + 1) % corners.Length]))
                .Where(edge => corners.Length > 2 && IsAbove(edge.A) != IsAbove(edge.B))
                .Select(edge => (Math.Min(edge.A, edge.B), Math.Max(edge.A, edge.B)))];

            // At a saddle, the corners on the side of the centre stay connected.
            int shift = edges.Count == 4 && corners.Average(c => values[c]) >= level != IsAbove(corners[0]) ? 1 : 0;
            for (int i = 0; i < edges.Count; i++)
            {
                links.TryAdd(edges[(i + shift) % edges.Count], []);
                links[edges[(i + shift) % edges.Count]].Add(edges[((i ^ 1) + shift) % edges.Count]);
            }
        }

        // Lines with ends come first, so that all that remains is closed.
        List<List<Point>> lines = [];
        foreach ((int, int) start in links.Keys.OrderBy(edge => links[edge].Count).ToArray())
        {
            List<Point> line = [Crossing(start)];
            for ((int, int) edge = start; links[edge] is [var next, ..]; edge = next)
            {
                links[edge].Remove(next);
                links[next].Remove(edge);
                line.Add(Crossing(next));
            }

            lines.AddRange(line.Count > 1 ? [line] : []);
        }

        return lines;

        bool IsAbove(int corner) => values[corner] >= level;

        Point Crossing((int A, int B) edge) => places[edge.A]
            + (level - values[edge.A]) / (values[edge.B] - values[edge.A]) * (places[edge.B] - places[edge.A]);
    }
}
