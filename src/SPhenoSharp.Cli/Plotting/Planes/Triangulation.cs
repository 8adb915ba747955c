namespace SPhenoSharp.Cli.Plotting;

/// <summary>Delaunay's triangles, by the method of Bowyer and Watson (Comput. J. 24 (1981) 162 and 167).</summary>
internal static class Triangulation
{
    // A triangle whose circle is so many times as wide as is usual spans a gap in the points, or lies along their rim.
    private const double Widest = 4;

    /// <summary>The corners of the triangles between different points of the unit square.</summary>
    public static List<int[]> Of(Point[] points)
    {
        int count = points.Length;
        Point[] all = [.. points, new(-100, -90), new(110, -95), new(0.3, 120)];
        List<Triangle> triangles = [Triangle.Of(all, count, count + 1, count + 2)];
        HashSet<(int, int)> rim = [];
        for (int i = 0; i < count; i++)
        {
            // A new point replaces the triangles whose circles hold it by a fan to the rim of the hole.
            rim.Clear();
            for (int t = triangles.Count - 1; t >= 0; t--)
            {
                if (triangles[t] is var old && (all[i] - old.Centre).Length < old.Radius * (1 - 1e-12))
                {
                    Toggle(old.A, old.B);
                    Toggle(old.B, old.C);
                    Toggle(old.C, old.A);
                    triangles[t] = triangles[^1];
                    triangles.RemoveAt(triangles.Count - 1);
                }
            }

            foreach ((int a, int b) in rim)
            {
                triangles.Add(Triangle.Of(all, a, b, i));
            }
        }

        triangles.RemoveAll(t => Math.Max(t.A, t.B) >= count || t.C >= count || !double.IsFinite(t.Radius));
        double usual = triangles.Select(t => t.Radius).Order().ElementAtOrDefault(triangles.Count / 2);
        return [.. triangles.Where(t => t.Radius <= Widest * usual).Select(t => new[] { t.A, t.B, t.C })];

        void Toggle(int a, int b)
        {
            if (!rim.Remove((b, a)))
            {
                rim.Add((a, b));
            }
        }
    }

    private readonly record struct Triangle(int A, int B, int C, Point Centre, double Radius)
    {
        public static Triangle Of(Point[] points, int a, int b, int c)
        {
            (Point u, Point v) = (points[a] - points[c], points[b] - points[c]);
            Point offset = 0.5 / (u.X * v.Y - u.Y * v.X) * (v.Length * v.Length * u - u.Length * u.Length * v).Normal;
            return new Triangle(a, b, c, points[c] + offset, offset.Length);
        }
    }
}
