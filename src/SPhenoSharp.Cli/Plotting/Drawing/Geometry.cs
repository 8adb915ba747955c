using static System.FormattableString;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>A place in the picture, in pixels from its top left corner, or the step between two places.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt(X * X + Y * Y);

    /// <summary>The same step, turned by a right angle.</summary>
    public Point Normal => new(-Y, X);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y);

    /// <summary>The two coordinates, as path data.</summary>
    public override string ToString() => Invariant($"{X:0.#} {Y:0.#}");
}

/// <summary>An upright rectangle in the picture.</summary>
internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Point Centre => new((Left + Right) / 2, (Top + Bottom) / 2);

    public Box Grown(double margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);

    public bool Contains(Point p) => p.X >= Left && p.X <= Right && p.Y >= Top && p.Y <= Bottom;

    public bool Overlaps(Box other) =>
        Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    /// <summary>The outline, as path data.</summary>
    public override string ToString() => Invariant($"M{Left:0.#} {Top:0.#}H{Right:0.#}V{Bottom:0.#}H{Left:0.#}z");
}
