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

    public static Canvas Draw(Spectrum spectrum, Label? title)
    {
        double low = spectrum.Parameters.Scale;
        double? high = spectrum.HighScaleParameters?.Scale is { } scale && scale > 2 * low ? scale : null;
        double wanted = high ?? Math.Max(UsualUnification, 2 * low), end = spectrum.ParametersAt(wanted).Scale;
        RunningParameters[] points = [.. Enumerable.Range(0, Steps + 1)
            .Select(i => spectrum.ParametersAt(low * Math.Pow(end / low, (double)i / Steps)))];

        var legend = new Legend();
        List<(double Scale, Pen Pen)> marks = [];
        Mark(high, "boundary conditions", "2 4");
        Mark(spectrum.NeutrinoScale < end ? spectrum.NeutrinoScale : null, "right-handed neutrinos", "10 4 2 4");
        Mark(end < wanted ? end : null, "a coupling gets too large", "10 6");
        legend.Add(Label.Parse("A negative scalar mass stands for $m^2$ < 0"));

        var canvas = new Canvas("The running of the gauge couplings and the soft masses", title);
        var left = new Box(8, canvas.Top, 560, legend.Top - 84);
        Panel(canvas, left, Couplings, "Inverse gauge coupling", points, marks);
        Panel(canvas, left with { Left = 580, Right = Canvas.Width - 44 }, Masses, "Soft mass [GeV]", points, marks);
        legend.Draw(canvas);
        return canvas;

        void Mark(double? at, string meaning, string dashes)
        {
            if (at is { } value)
            {
                (Pen pen, Point half) = (new Pen(Palette.Grey, 1.5, dashes), new Point(Legend.SampleWidth / 2, 0));
                double power = Math.Floor(Math.Log10(1.005 * value));
                marks.Add((value, pen));
                legend.Add(
                    Label.Parse(Invariant($"{meaning}: ${value / Math.Pow(10, power):0.0}×10^{{{power}}}$ GeV")),
                    (picture, centre) => picture.Line(pen, centre - half, centre + half));
            }
        }
    }

    private static double InverseAlpha(double g) => 4 * Math.PI / (g * g);

    private static void Panel(
        Canvas canvas, Box room, Curve[] curves, string title, RunningParameters[] points, List<(double, Pen)> marks)
    {
        double[] values = [0, .. curves.SelectMany(curve => points.Select(curve.Value))];
        var range = Scale.Around(values.Min(), values.Max(), log: false, 0.05);
        range = values.Min() < 0 ? range : range with { Min = 0 };
        Box frame = room with { Left = room.Left + new Axis(range, room, Side.Left).Depth };

        // The names stand at the low end, where the curves are furthest apart.
        Box ruled = frame with { Left = frame.Left + Gutter };
        double low = points[0].Scale, ratio = Math.Max(points[^1].Scale / low, 1.1);
        var scales = new Scale(low, low * Math.Pow(ratio, 1.03), Log: true);
        (Axis x, Axis y) = (new Axis(scales, ruled, Side.Bottom), new Axis(range, frame, Side.Left));
        new Axis(range, ruled, Side.Left).DrawGrid(canvas);
        canvas.Line(new Pen(Palette.Grey, 1), new Point(x[low], y[0]), new Point(frame.Right, y[0]));
        foreach ((double scale, Pen pen) in marks)
        {
            canvas.Line(pen, new Point(x[scale], frame.Top), new Point(x[scale], frame.Bottom));
        }

        foreach (Curve curve in curves)
        {
            canvas.Group($"class=\"curve\" id=\"{string.Concat(curve.Symbol.Where(char.IsAsciiLetterOrDigit))}\"", () =>
                canvas.Line(new Pen(curve.Colour, 2.5, curve.Dashes), points.Select(p => At(curve, p))));
        }

        IEnumerable<Callout> names =
            curves.Select(c => new Callout(Label.Parse($"${c.Symbol}$"), At(c, points[0]), c.Colour));
        new LabelColumn(names, Anchor.End, LabelSize, frame.Grown(-3)).Draw(canvas);
        canvas.Stroke(frame.ToString(), Axis.FramePen);
        x.Draw(canvas, Label.Parse("Scale $Q$ [GeV]"));
        y.Draw(canvas, Label.Plain(title));

        Point At(Curve curve, RunningParameters p) => new(x[p.Scale], y[curve.Value(p)]);
    }

    private sealed record Curve(string Symbol, string Colour, string? Dashes, Func<RunningParameters, double> Value);
}
