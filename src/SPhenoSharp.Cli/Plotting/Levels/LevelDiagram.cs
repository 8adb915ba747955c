using SPhenoSharp.Model;
using static System.FormattableString;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>The masses as levels in four sectors, with arrows for the decays.</summary>
internal sealed class LevelDiagram
{
    private const double LabelSize = 24, LevelWidth = 66, ColumnGap = 14;

    // Lighter particles, in GeV, have their masses written out, and a strip below a logarithmic axis.
    private const double Lightest = 1, StripHeight = 50;

    // Beyond this ratio of masses, that of h apart, a linear axis crowds the light states.
    private const double WidestLinearRange = 15;

    private readonly Canvas canvas;
    private readonly List<Level> levels;
    private readonly Transition[] transitions;
    private readonly Legend legend = new();
    private readonly Dictionary<Column, double> lefts = [];
    private readonly Box frame;
    private readonly Axis axis;

    private LevelDiagram(SpectrumFile file, double threshold, bool? log, Label? title, (double From, double To)? range)
    {
        canvas = new Canvas("Masses and decays of the Higgs bosons and superpartners", title);
        levels = Level.Of(file.Masses);
        Level? gravitino = levels.Find(level => level.Codes is [Pdg.Gravitino]);
        List<Level> outside = levels.FindAll(level => range is (double from, double to)
            ? level.Masses.Min() < from || level.Masses.Max() > to
            : level == gravitino && level.Mass > 1.5 * levels.Where(other => other != level).Max(other => other.Mass));
        if (levels.RemoveAll(outside.Contains) > 0 && levels.Count == 0)
        {
            throw new CommandException("no mass lies in --y-range");
        }

        transitions = [.. Level.Transitions(levels, file.Decays).Where(t => t.Ratio >= threshold)
            .OrderByDescending(t => t.Ratio)];
        ExplainArrows(threshold);
        foreach (Level level in levels.Where(level => level.Mass < Lightest).Concat(outside.OrderBy(l => l.Mass)))
        {
            legend.Add(Label.Parse($"$m({level.Symbol})$ = {Symbols.Mass(level.Mass)}"));
        }

        Scale scale = range is (double low, double high)
            ? Scale.Around(low, high, log ?? (low > 0 && high > WidestLinearRange * low), 0)
            : ScaleOf(levels, log);
        frame = new Box(0, canvas.Top, Canvas.Width - 20, legend.Top - 44);

        // On a linear axis, a level near zero must not merge with the frame.
        bool nearZero = levels.Exists(level => scale.Share(level.Mass) < 0.015);
        double strip = scale.Log ? HasStrip ? StripHeight : 0 : nearZero ? StripHeight / 2 : 0;
        Box ruled = frame with { Bottom = frame.Bottom - strip };
        double left = 8 + new Axis(scale, ruled, Side.Left).Depth;
        (frame, axis) = (frame with { Left = left }, new Axis(scale, ruled with { Left = left }, Side.Left));
    }

    private static Sector[] Sectors =>
    [
        new("Higgs bosons", Palette.Ink, Column.NeutralHiggs, Column.ChargedHiggs),
        new("Sleptons", Palette.Green, Column.Sleptons, Column.Staus),
        new("Neutralinos, charginos", Palette.Vermilion, Column.Neutralinos, Column.Charginos),
        new("Squarks, gluino", Palette.Blue, Column.Squarks, Column.Stops),
    ];

    private bool HasStrip => levels.Exists(level => level.Masses.Min() < Lightest);

    /// <param name="file">The spectrum.</param>
    /// <param name="threshold">The smallest branching ratio that gets an arrow.</param>
    /// <param name="log">Whether the axis is logarithmic; null to let the masses decide.</param>
    /// <param name="title">A line for the top.</param>
    /// <param name="range">The ends of the axis in GeV; null for all masses.</param>
    public static Canvas Draw(
        SpectrumFile file, double threshold, bool? log, Label? title, (double From, double To)? range = null) =>
        new LevelDiagram(file, threshold, log, title, range).Draw();

    private static string ColourOf(Level level) => Sectors.First(sector => level.Column <= sector.Last).Colour;

    // The sleptons' labels are all on the left, out of the way of their decays.
    private static Anchor AnchorOf(Column column) => column switch
    {
        Column.ChargedHiggs or Column.Charginos or Column.Stops => Anchor.Start,
        Column.Gluino => Anchor.Middle,
        _ => Anchor.End,
    };

    private static Scale ScaleOf(List<Level> levels, bool? log)
    {
        double[] all = Heavy(levels), apartFromH = Heavy(levels.Where(level => level.Codes is not [Pdg.LightHiggs]));
        return log ?? apartFromH.Max() > WidestLinearRange * apartFromH.Min()
            ? Scale.Around(all.Min() / 1.02, all.Max() * 1.02, log: true, 0.1)
            : new Scale(0, 1.1 * all.Max(), Log: false);

        static double[] Heavy(IEnumerable<Level> some) =>
            [.. some.SelectMany(level => level.Masses).Where(mass => mass >= Lightest).DefaultIfEmpty(Lightest)];
    }

    private Canvas Draw()
    {
        axis.DrawGrid(canvas);
        PlaceSectors();
        LabelColumn[] columns = [.. Enum.GetValues<Column>().Where(column => column != Column.Gluino)
            .Select(column => Labels(column, AnchorOf(column)))];
        Text[] gluino = [.. levels.Where(level => level.Column == Column.Gluino).Select(LabelInColumn)];
        Box[] taken = [.. columns.SelectMany(column => column.Texts).Concat(gluino).Select(text => text.Box)];
        DrawArrows(taken);
        foreach (Level level in levels)
        {
            IEnumerable<string> lines =
                level.Masses.Select(mass => Invariant($"M{new Point(lefts[level.Column], Y(mass))}h{LevelWidth}"));
            canvas.Group(
                $"class=\"level\" id=\"pdg{string.Join('-', level.Codes)}\"",
                () => canvas.Stroke(string.Concat(lines.Distinct()), new Pen(ColourOf(level), 3)));
        }

        Array.ForEach(columns, column => column.Draw(canvas));
        Array.ForEach(gluino, canvas.Write);
        if (HasStrip && axis.Scale.Log)
        {
            double edge = frame.Bottom - StripHeight;
            canvas.Line(new Pen(Palette.Grey, 1, "6 5"), new Point(frame.Left, edge), new Point(frame.Right, edge));
            axis.WriteNumber(canvas, Label.Plain("< 1"), Y(0));
        }

        canvas.Stroke(frame.ToString(), Axis.FramePen);
        axis.Draw(canvas, Label.Plain("Mass [GeV]"));
        legend.Draw(canvas);
        return canvas;
    }

    private double Y(double mass) =>
        mass < Lightest && axis.Scale.Log ? frame.Bottom - StripHeight / 2 : axis[mass];

    private Box Place(Level level) =>
        new(lefts[level.Column], Y(level.Mass) - 3, lefts[level.Column] + LevelWidth, Y(level.Mass) + 3);

    // The sectors share the room that their levels and labels leave.
    private void PlaceSectors()
    {
        double used = Enum.GetValues<Column>().Sum(Margin) + Sectors.Sum(s => (s.Last - s.First) * ColumnGap)
            + Enum.GetValues<Column>().Length * LevelWidth;
        double spare = (frame.Width - used) / Sectors.Length, x = frame.Left + spare / 2;
        foreach (Sector sector in Sectors)
        {
            for (Column column = sector.First; column <= sector.Last; column++)
            {
                lefts[column] = x + (AnchorOf(column) == Anchor.End ? Margin(column) : 0);
                x += LevelWidth + Margin(column) + (column < sector.Last ? ColumnGap : spare);
            }

            var middle = new Point((lefts[sector.First] + lefts[sector.Last] + LevelWidth) / 2, frame.Bottom + 22);
            canvas.Write(new Text(Label.Plain(sector.Name), middle, 22, Anchor.Middle, sector.Colour));
        }

        double Margin(Column column) => AnchorOf(column) == Anchor.Middle ? 0 : LabelColumn.Reach
            + LabelSize * levels.Where(level => level.Column == column).Select(l => l.Label.Width).Append(1).Max();
    }

    private LabelColumn Labels(Column column, Anchor anchor) => new(
        levels.Where(level => level.Column == column).OrderByDescending(level => level.Mass)
            .ThenByDescending(level => level.Codes[0]).Select(level => new Callout(
                level.Label,
                new Point(anchor == Anchor.End ? Place(level).Left : Place(level).Right, Y(level.Mass)),
                ColourOf(level))),
        anchor,
        LabelSize,
        frame.Grown(-3));

    // Above the level, or below it if more arrows arrive than leave and there is room.
    private Text LabelInColumn(Level level)
    {
        Point middle = Place(level).Centre;
        bool below = middle.Y - 1.5 * LabelSize < frame.Top || middle.Y + 2 * LabelSize < frame.Bottom
            && transitions.Count(t => t.To == level) > transitions.Count(t => t.From == level);
        var shift = new Point(0, below ? 20 : -20);
        return new Text(level.Label, middle + shift, LabelSize, Anchor.Middle, ColourOf(level));
    }

    // The likeliest decays choose their way first and are drawn last. One that must cross a label passes behind it.
    private void DrawArrows(Box[] labels)
    {
        var router = new ArrowRouter(labels.Select(box => box.Grown(3)), levels.Select(Place), frame);
        Arrow[] arrows = [.. transitions.Select(t => router.Route(Place(t.From), Place(t.To)))];
        for (int i = arrows.Length - 1; i >= 0; i--)
        {
            arrows[i].Draw(canvas, ColourOf(transitions[i].From), transitions[i].Ratio);
        }

        string backgrounds = string.Concat(labels.Select(box => box.Grown(1)));
        canvas.Group("opacity=\"0.85\"", () => canvas.Fill(backgrounds, Palette.White));
    }

    private void ExplainArrows(double threshold)
    {
        if (transitions.Length == 0)
        {
            return;
        }

        string limit = threshold > 0 ? Invariant($" from {100 * threshold:g3} %") : "";
        legend.Add(Label.Plain($"Branching ratios{limit}:"));
        foreach (double ratio in new[] { 0.1, 0.5, 1 }.Where(ratio => ratio >= threshold))
        {
            var half = new Point(Legend.SampleWidth / 2, 0);
            legend.Add(
                Label.Plain(Invariant($"{100 * ratio} %")),
                (picture, at) => new Arrow(at - half, at, at + half).Draw(picture, Palette.Ink, ratio));
        }
    }

    private sealed record Sector(string Name, string Colour, Column First, Column Last);
}
