namespace SPhenoSharp.Cli.Plotting;

/// <summary>The edge of a frame that an axis lies on.</summary>
internal enum Side
{
    Bottom,
    Left,
    Right,
}

/// <summary>A scale along one edge of a frame, with its marks and numbers.</summary>
internal sealed class Axis
{
    private const double NumberSize = 20, TitleSize = 24, Gap = 10;

    private readonly Box frame;
    private readonly Side side;
    private readonly Tick[] ticks;

    public Axis(Scale scale, Box frame, Side side)
    {
        (Scale, this.frame, this.side) = (scale, frame, side);
        ticks = side == Side.Bottom
            ? scale.Ticks(frame.Width, label => NumberSize * label.Width + 24)
            : scale.Ticks(frame.Height, _ => 2.2 * NumberSize);
    }

    public static Pen FramePen => new(Palette.Ink, 1.5);

    public Scale Scale { get; }

    /// <summary>The room that the numbers and the title take outside the frame.</summary>
    public double Depth => NumberDepth + Gap + 1.5 * TitleSize;

    /// <summary>How far the number at an end of a horizontal axis can reach beyond the frame.</summary>
    public double Overhang => Widest / 2;

    private double Widest => NumberSize * ticks.Select(tick => tick.Label?.Width ?? 0).DefaultIfEmpty().Max();

    private double NumberDepth => Gap + (side == Side.Bottom ? 1.2 * NumberSize : Widest);

    private Point Outwards => side == Side.Bottom ? new(0, 1) : new(side == Side.Left ? -1 : 1, 0);

    /// <summary>The coordinate of a value along the axis.</summary>
    public double this[double value] => side == Side.Bottom
        ? frame.Left + frame.Width * Scale.Share(value)
        : frame.Bottom - frame.Height * Scale.Share(value);

    /// <summary>The largest frame that leaves room for its axes, a legend and something on its right.</summary>
    public static (Axis Across, Axis Up, Box Frame) Arrange(
        Scale horizontal, Scale vertical, Canvas canvas, Legend legend, Func<Box, double> onTheRight)
    {
        var frame = new Box(0, canvas.Top, Canvas.Width, Math.Round(legend.Top - 84));
        if (frame.Height < 150)
        {
            throw new CommandException("the legend leaves no room for the picture; give columns titles, as in t=a+b");
        }

        double overhang = new Axis(horizontal, frame, Side.Bottom).Overhang;
        frame = frame with
        {
            Left = Math.Ceiling(8 + Math.Max(overhang, new Axis(vertical, frame, Side.Left).Depth)),
            Right = Math.Floor(Canvas.Width - 12 - Math.Max(overhang, onTheRight(frame))),
        };
        return (new Axis(horizontal, frame, Side.Bottom), new Axis(vertical, frame, Side.Left), frame);
    }

    /// <summary>Faint lines across the frame, one for each number.</summary>
    public void DrawGrid(Canvas canvas) => canvas.Stroke(
        Marks(tick => tick.Label is null ? 0 : side == Side.Bottom ? -frame.Height : -frame.Width),
        new Pen(Palette.Faint, 1));

    public void Draw(Canvas canvas, Label title)
    {
        canvas.Stroke(Marks(tick => tick.Label is null ? 3.5 : 7), new Pen(Palette.Ink, 1.2));
        foreach (Tick tick in ticks.Where(tick => tick.Label is not null))
        {
            WriteNumber(canvas, tick.Label!, this[tick.Value]);
        }

        Point middle = OnEdge(side == Side.Bottom ? frame.Centre.X : frame.Centre.Y);
        Point at = middle + (Depth - 0.75 * TitleSize) * Outwards;
        canvas.Write(new Text(title, at, TitleSize, Anchor.Middle, Upwards: side != Side.Bottom)
            .Within(side == Side.Bottom ? frame.Width : frame.Height));
    }

    /// <summary>Writes a label in line with the numbers.</summary>
    public void WriteNumber(Canvas canvas, Label label, double coordinate) => canvas.Write(new Text(
        label,
        OnEdge(coordinate) + (side == Side.Bottom ? Gap + 0.7 * NumberSize : Gap + 1) * Outwards,
        NumberSize,
        side == Side.Bottom ? Anchor.Middle : side == Side.Left ? Anchor.End : Anchor.Start));

    private Point OnEdge(double coordinate) => side == Side.Bottom
        ? new Point(coordinate, frame.Bottom)
        : new Point(side == Side.Left ? frame.Left : frame.Right, coordinate);

    private string Marks(Func<Tick, double> length) => string.Concat(
        from tick in ticks
        where length(tick) != 0
        select $"M{OnEdge(this[tick.Value])}L{OnEdge(this[tick.Value]) + length(tick) * Outwards}");
}
