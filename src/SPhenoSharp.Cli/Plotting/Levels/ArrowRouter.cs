namespace SPhenoSharp.Cli.Plotting;

/// <summary>Finds for each arrow a short, nearly straight way that avoids labels and the ends of others.</summary>
internal sealed class ArrowRouter
{
    // A cost of one is worth a detour of ten pixels. Obstacles cost so much for each step of the way inside them.
    private const int Step = 4, LevelCost = 1, LabelCost = 9, OutsideCost = 10000;

    private readonly byte[,] obstacles = new byte[Canvas.Height, Canvas.Width];
    private readonly List<Arrow> placed = [];
    private readonly Box frame;

    /// <param name="labels">The places of the labels.</param>
    /// <param name="levels">The places of the levels.</param>
    /// <param name="frame">No arrow leaves it.</param>
    public ArrowRouter(IEnumerable<Box> labels, IEnumerable<Box> levels, Box frame)
    {
        this.frame = frame;
        foreach ((Box box, int cost) in levels.Select(b => (b, LevelCost)).Concat(labels.Select(b => (b, LabelCost))))
        {
            for (int y = (int)box.Top; y < box.Bottom; y++)
            {
                for (int x = (int)box.Left; x < box.Right; x++)
                {
                    obstacles[y, x] = (byte)cost;
                }
            }
        }
    }

    // Along a level, and aside from the straight way in units of its length.
    private static ReadOnlySpan<double> Places => [0.04, 0.19, 0.35, 0.5, 0.65, 0.81, 0.96];

    private static ReadOnlySpan<double> Bends => [0, 0.07, -0.07, 0.15, -0.15, 0.26, -0.26, 0.45, -0.45, 0.8, -0.8];

    public Arrow Route(Box from, Box to)
    {
        (Arrow best, double least) = (default, double.PositiveInfinity);
        foreach (double bend in Bends)
        {
            foreach (double first in Places)
            {
                foreach (double second in Places)
                {
                    var start = new Point(from.Left + first * from.Width, from.Centre.Y);
                    var tip = new Point(to.Left + second * to.Width, to.Centre.Y);
                    var arrow = new Arrow(start, 0.5 * (start + tip) + bend * (tip - start).Normal, tip);
                    double detour = 0.1 * (tip - start).Length * (1 + 12 * bend * bend) + 12 * Math.Abs(bend);
                    double cost = detour < least ? detour + Ends(arrow) : detour;
                    if (cost < least && (cost += Obstacles(arrow, least - cost)) < least)
                    {
                        (best, least) = (arrow, cost);
                    }
                }
            }
        }

        placed.Add(best);
        return best;
    }

    // An arrow must have room for its head, and meet its levels at an angle that tells it from them.
    private double Ends(Arrow arrow)
    {
        double length = (arrow.Tip - arrow.Start).Length;
        if (length < 22)
        {
            return 1000 - length;
        }

        double cost = 0.5 * Flatness(arrow.Control - arrow.Start) + Flatness(arrow.Tip - arrow.Control);
        foreach (Arrow other in placed)
        {
            cost += 1.5 * Math.Max(0, 12 - (other.Tip - arrow.Tip).Length)
                + 0.5 * Math.Max(0, 10 - (other.Tip - arrow.Start).Length)
                + 0.5 * Math.Max(0, 10 - (other.Start - arrow.Tip).Length);
        }

        return cost;

        static double Flatness(Point step) => 60 * Math.Max(0, 0.35 - Math.Abs(step.Y) / step.Length);
    }

    // It stops counting beyond a limit.
    private int Obstacles(Arrow arrow, double limit)
    {
        int count = (int)(((arrow.Control - arrow.Start).Length + (arrow.Tip - arrow.Control).Length) / Step), cost = 0;
        for (int i = 1; i < count && cost < limit; i++)
        {
            Point p = arrow.At((double)i / count);
            cost += frame.Contains(p) ? obstacles[(int)p.Y, (int)p.X] : OutsideCost;
        }

        return cost;
    }
}
