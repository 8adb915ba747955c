namespace SPhenoSharp.Cli.Plotting;

/// <summary>Lines through many points.</summary>
internal static class Polyline
{
    /// <summary>The pieces of a line that lie in a box. A point that is not finite interrupts the line.</summary>
    public static List<List<Point>> Clip(IEnumerable<Point> points, Box box)
    {
        List<List<Point>> pieces = [];
        Point? previous = null;
        bool joins = false;
        foreach (Point point in points)
        {
            if (!double.IsFinite(point.X + point.Y))
            {
                (previous, joins) = (null, false);
                continue;
            }

            if (Inside(previous ?? point, point, box) is (Point from, Point to))
            {
                pieces.AddRange(joins ? [] : [[from]]);
                Extend(pieces[^1], to);
            }

            (previous, joins) = (point, box.Contains(point));
        }

        return pieces;
    }

    public static double Length(List<Point> line) => line.Zip(line.Skip(1), (a, b) => (b - a).Length).Sum();

    /// <summary>Places along a line, from its start on, a step apart.</summary>
    public static IEnumerable<Point> Walk(List<Point> line, double step)
    {
        double ahead = 0;
        foreach ((Point a, Point b) in line.Zip(line.Skip(1)))
        {
            double length = (b - a).Length;
            for (; ahead < length; ahead += step)
            {
                yield return a + ahead / length * (b - a);
            }

            ahead -= length;
        }
    }

    /// <summary>The pieces as path data.</summary>
    public static string Path(IEnumerable<List<Point>> pieces) =>
        string.Join('\n', pieces.Select(piece => "M" + string.Join('L', piece)));

    // Steps of less than a pixel would only make the file large.
    private static void Extend(List<Point> piece, Point point)
    {
        if (piece is [.., var before, var last] && (last - before).Length < 1)
        {
            piece[^1] = point;
        }
        else if (point != piece[^1])
        {
            piece.Add(point);
        }
    }

    // The method of Liang and Barsky: each edge of the box cuts off a share of the segment.
    private static (Point From, Point To)? Inside(Point a, Point b, Box box)
    {
        (Point step, double first, double last) = (b - a, 0, 1);
        Cut(-step.X, a.X - box.Left);
        Cut(step.X, box.Right - a.X);
        Cut(-step.Y, a.Y - box.Top);
        Cut(step.Y, box.Bottom - a.Y);
        return first <= last ? (At(first), At(last)) : null;

        void Cut(double outwards, double room)
        {
            first = outwards < 0 ? Math.Max(first, room / outwards) : first;
            last = outwards > 0 ? Math.Min(last, room / outwards) : outwards == 0 && room < 0 ? -1 : last;
        }

        Point At(double share) => new(
            Math.Clamp(a.X + share * step.X, box.Left, box.Right),
            Math.Clamp(a.Y + share * step.Y, box.Top, box.Bottom));
    }
}
