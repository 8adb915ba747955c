using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static System.FormattableString;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>The inverse gauge couplings and the soft masses against the scale, side by side.</summary>
internal static class RunningPlot
{
    private const int Steps = 80;
    private const double LabelSize = 24, Gutter = 74;

    // Where the curves end for a model without a high scale, in GeV.
    private const double UsualUnification = 2e16;

    private const string Dashed = "9 5", Dotted = "2.5 4", DashDotted = "11 4 2.5 4";

    private static Curve[] Couplings =>
    [
        new(@"\alpha_1^{-1}", Palette.Blue, null, p => InverseAlpha(p.Couplings.G1)),
        new(@"\alpha_2^{-1}", Palette.Green, null, p => InverseAlpha(p.Couplings.G2)),
        new(@"\alpha_3^{-1}", Palette.Vermilion, null, p => InverseAlpha(p.Couplings.G3)),
    ];

    // The colours are those of the level diagram. The third generation has broken lines.
    private static Curve[] Masses =>
    [
        new("M_1", Palette.Vermilion, null, p => p.Soft.M1),
        new("M_2", Palette.Vermilion, null, p => p.Soft.M2),
        new("M_3", Palette.Vermilion, null, p => p.Soft.M3),
        new("H_d", Palette.Ink, null, p => SoftKeys.SignedRoot(p.Soft.MHd2)),
        new("H_u", Palette.Ink, Dashed, p => SoftKeys.SignedRoot(p.Soft.MHu2)),
        new("Q_1", Palette.Blue, null, p => SoftKeys.SignedRoot(p.Soft.MQ2[0])),
        new("Q_3", Palette.Blue, Dashed, p => SoftKeys.SignedRoot(p.Soft.MQ2[2])),
        new("U_3", Palette.Blue, DashDotted, p => SoftKeys.SignedRoot(p.Soft.MU2[2])),
        new("D_3", Palette.Blue, Dotted, p => SoftKeys.SignedRoot(p.Soft.MD2[2])),
        new("L_1", Palette.Green, null, p => SoftKeys.SignedRoot(p.Soft.ML2[0])),
        new("E_1", Palette.Green, null, p => SoftKeys.SignedRoot(p.Soft.ME2[0])),
        new("L_3", Palette.Green, Dashed, p => SoftKeys.SignedRoot(p.Soft.ML2[2])),
        new("E_3", Palette.Green, Dotted, p => SoftKeys.SignedRoot(p.Soft.ME2[2])),
    ];

    /// <param name="spectrum">The point.</param>
    /// <param name="title">A line for the top.</param>
    /// <param name="scales">The part of the running to show, in GeV; null for all.</param>
    /// <param name="masses">The ends of the axis of the soft masses; null for all values.</param>
    public static Canvas Draw(
        Spectrum spectrum, Label? title, (double From, double To)? scales = null, (double, double)? masses = null)
    {
        double low = spectrum.Parameters.Scale;
        double? high = spectrum.HighScaleParameters?.Scale is { } scale && scale > 2 * low ? scale : null;
        double wanted = high ?? Math.Max(UsualUnification, 2 * low), end = spectrum.ParametersAt(wanted).Scale;
        (double first, double last) = (Math.Max(low, scales?.From ?? low), Math.Min(end, scales?.To ?? end));
        if (scales is not null && first >= last)
        {
            throw new CommandException(Invariant($"--x-range misses the running, from {low:g3} to {end:g3} GeV"));
        }

        RunningParameters[] points = [.. Enumerable.Range(0, Steps + 1)
            .Select(i => spectrum.ParametersAt(first * Math.Pow(last / first, (double)i / Steps)))];

        var legend = new Legend();
        List<(double Scale, Pen Pen)> marks = [];
        Mark(high, "boundary conditions", "2 4");
        string heavy = spectrum.Neutrinos is null ? "right-handed neutrinos" : "lightest seesaw field";
        Mark(spectrum.NeutrinoScale < end ? spectrum.NeutrinoScale : null, heavy, "10 4 2 4");
        Mark(end < wanted ? end : null, "a coupling gets too large", "10 6");

        // Curves that start outside the range may all end in one point, where their names do not tell them apart.
        foreach (Curve curve in Masses.Where(c => !IsShown(c.Value(points[0])) && points.Select(c.Value).Any(IsShown)))
        {
            legend.Add(Label.Parse($"${curve.Symbol}$"), new Pen(curve.Colour, 2.5, curve.Dashes));
        }

        legend.Add(Label.Parse("A negative scalar mass stands for $m^2$ < 0"));

        var canvas = new Canvas("The running of the gauge couplings and the soft masses", title);
        var left = new Box(8, canvas.Top, 560, legend.Top - 84);
        Panel(canvas, left, Couplings, "Inverse gauge coupling", points, marks, null);
        Box right = left with { Left = 580, Right = Canvas.Width - (masses is null ? 44 : 64) };
        Panel(canvas, right, Masses, "Soft mass [GeV]", points, marks, masses);
        legend.Draw(canvas);
        return canvas;

        bool IsShown(double mass) => masses is not (double from, double to) || mass >= from && mass <= to;

        void Mark(double? at, string meaning, string dashes)
        {
            if (at is { } value && (scales is null || value >= first && value <= last * (1 + 1e-9)))
            {
                var pen = new Pen(Palette.Grey, 1.5, dashes);
                double power = Math.Floor(Math.Log10(1.005 * value));
                marks.Add((value, pen));
                legend.Add(
                    Label.Parse(Invariant($"{meaning}: ${value / Math.Pow(10, power):0.0}×10^{{{power}}}$ GeV")), pen);
            }
        }
    }

    private static double InverseAlpha(double g) => 4 * Math.PI / (g * g);

    private static void Panel(
        Canvas canvas,
        Box room,
        Curve[] curves,
        string title,
        RunningParameters[] points,
        List<(double, Pen)> marks,
        (double, double)? ends)
    {
        double[] values = [0, .. curves.SelectMany(curve => points.Select(curve.Value))];
        var range = Scale.Around(values.Min(), values.Max(), log: false, 0.05);
        range = ends is (double from, double to) ? Scale.Around(from, to, log: false, 0)
            : values.Min() < 0 ? range
            : range with { Min = 0 };
        Box frame = room with { Left = room.Left + new Axis(range, room, Side.Left).Depth };

        // The names stand at the low end, where the curves are furthest apart.
        Box ruled = frame with { Left = frame.Left + Gutter };
        double low = points[0].Scale, ratio = Math.Max(points[^1].Scale / low, 1.1);
        var scales = new Scale(low, low * Math.Pow(ratio, 1.03), Log: true);
        (Axis x, Axis y) = (new Axis(scales, ruled, Side.Bottom), new Axis(range, frame, Side.Left));
        new Axis(range, ruled, Side.Left).DrawGrid(canvas);
        List<List<Point>> zero = Polyline.Clip([new(x[low], y[0]), new(frame.Right, y[0])], frame.Grown(0.01));
        canvas.Stroke(Polyline.Path(zero), new Pen(Palette.Grey, 1));
        foreach ((double scale, Pen pen) in marks)
        {
            canvas.Line(pen, new Point(x[scale], frame.Top), new Point(x[scale], frame.Bottom));
        }

        // A curve that starts outside the frame has its name where it ends.
        List<Callout> names = [], lateNames = [];
        foreach (Curve curve in curves)
        {
            List<List<Point>> pieces = Polyline.Clip(points.Select(p => At(curve, p)), frame.Grown(0.01));
            if (pieces is [[Point start, ..], ..])
            {
                bool isLate = start.X > x[low] + 1;
                (isLate ? lateNames : names)
                    .Add(new Callout(Label.Parse($"${curve.Symbol}$"), isLate ? pieces[^1][^1] : start, curve.Colour));
            }

            canvas.Group($"class=\"curve\" id=\"{string.Concat(curve.Symbol.Where(char.IsAsciiLetterOrDigit))}\"", () =>
                canvas.Stroke(Polyline.Path(pieces), new Pen(curve.Colour, 2.5, curve.Dashes)));
        }

        new LabelColumn(names, Anchor.End, LabelSize, frame.Grown(-3)).Draw(canvas);
        new LabelColumn(lateNames, Anchor.Start, LabelSize, frame.Grown(-3)).Draw(canvas);
        canvas.Stroke(frame.ToString(), Axis.FramePen);
        x.Draw(canvas, Label.Parse("Scale $Q$ [GeV]"));
        y.Draw(canvas, Label.Plain(title));

        Point At(Curve curve, RunningParameters p) => new(x[p.Scale], y[curve.Value(p)]);
    }

    private sealed record Curve(string Symbol, string Colour, string? Dashes, Func<RunningParameters, double> Value);
}
