using System.Text;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>A row in its place in the picture.</summary>
/// <param name="At">The place.</param>
/// <param name="Share">Its colour, from 0 to 1 within the colour bar.</param>
/// <param name="Mark">Its look if it has no colour.</param>
internal readonly record struct Spot(Point At, double Share, Mark? Mark);

/// <summary>
/// The frame cut into cells. A cell has the mean colour of its points, or their commonest mark if none has a colour.
/// No cell is smaller than a few pixels, which bounds the size of the file whatever the number of rows.
/// </summary>
internal sealed class Tiling
{
    private const int Smallest = 4;

    private readonly int[] xs, ys;
    private readonly (double Sum, int Count, Dictionary<Mark, int>? Marks)[] cells;

    /// <param name="across">The borders of the cells from left to right.</param>
    /// <param name="down">The borders from top to bottom.</param>
    /// <param name="spots">The points.</param>
    public Tiling(double[] across, double[] down, IEnumerable<Spot> spots)
    {
        (across, down) = (Thinned(across), Thinned(down));

        // On whole pixels, neighbours meet without a seam.
        (xs, ys) = ([.. across.Select(x => (int)Math.Round(x))], [.. down.Select(y => (int)Math.Round(y))]);
        cells = new (double, int, Dictionary<Mark, int>?)[xs.Length * ys.Length];
        foreach (Spot spot in spots)
        {
            ref var cell = ref cells[Index(down, spot.At.Y) * xs.Length + Index(across, spot.At.X)];
            Shared |= cell.Count > 0 || cell.Marks is not null;
            if (spot.Mark is null)
            {
                (cell.Sum, cell.Count) = (cell.Sum + spot.Share, cell.Count + 1);
            }
            else
            {
                cell.Marks ??= new(ReferenceEqualityComparer.Instance);
                cell.Marks[spot.Mark] = cell.Marks.GetValueOrDefault(spot.Mark) + 1;
            }
        }
    }

    /// <summary>Whether any cell holds more than one point.</summary>
    public bool Shared { get; }

    /// <summary>The borders of equal cells along an edge of the frame, of about a size in pixels.</summary>
    public static double[] Even(double from, double to, double size)
    {
        int count = (int)((to - from) / Math.Max(size, Smallest));
        return [.. Enumerable.Range(0, count + 1).Select(i => double.Lerp(from, to, (double)i / count))];
    }

    /// <summary>One path for each paint, in which equal neighbours in a row are one rectangle.</summary>
    public void Draw(Canvas canvas, Func<double, string> colour)
    {
        SortedDictionary<string, StringBuilder> paths = new(StringComparer.Ordinal);
        for (int row = 0; row + 1 < ys.Length; row++)
        {
            string?[] paints = [.. cells.AsSpan(row * xs.Length, xs.Length).ToArray().Select(cell => cell.Count > 0
                ? colour(cell.Sum / cell.Count)
                : cell.Marks?.OrderBy(m => m.Key.Meaning, StringComparer.Ordinal).MaxBy(m => m.Value).Key.Paint)];
            for (int start = 0, end = 1; end < xs.Length; end++)
            {
                if (paints[end] != paints[start] && paints[start] is { } paint)
                {
                    paths.TryAdd(paint, new StringBuilder());
                    paths[paint].Append(new Box(xs[start], ys[row], xs[end], ys[row + 1]).ToString()).Append('\n');
                }

                start = paints[end] == paints[start] ? start : end;
            }
        }

        canvas.Group("class=\"cells\" shape-rendering=\"crispEdges\"", () =>
        {
            foreach ((string paint, StringBuilder path) in paths)
            {
                canvas.Fill(path.ToString(), paint);
            }
        });
    }

    private static int Index(double[] borders, double place)
    {
        int found = Array.BinarySearch(borders, place);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, borders.Length - 2);
    }

    private static double[] Thinned(double[] borders)
    {
        List<double> kept = [borders[0]];
        foreach (double border in borders)
        {
            if (border - kept[^1] > Smallest - 0.5 && borders[^1] - border > 1)
            {
                kept.Add(border);
            }
        }

        return [.. kept, borders[^1]];
    }
}
