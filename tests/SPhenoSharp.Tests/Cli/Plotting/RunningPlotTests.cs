using SPhenoSharp.Breaking;
using SPhenoSharp.Cli;
using SPhenoSharp.Cli.Plotting;
using SPhenoSharp.Formats;
using SPhenoSharp.Solver;
using SPhenoSharp.Tests.Formats;

namespace SPhenoSharp.Tests.Cli.Plotting;

public class RunningPlotTests
{
    [Fact]
    public void The_curves_of_SPS1a_end_at_its_boundary_conditions()
    {
        Spectrum spectrum = Samples.Sps1aRun.Spectrum!;
        var picture = new Picture(RunningPlot.Draw(spectrum, null));

        foreach (string curve in "M1 M2 M3 Hd Hu Q1 Q3 U3 D3 L1 E1 L3 E3".Split(' '))
        {
            Mass(picture.Path(curve)[^1]).Should().BeApproximately(curve[0] == 'M' ? 250 : 100, 0.5, "of {0}", curve);
        }

        picture.Path("alpha11")[^1].Should().BeApproximately(picture.Path("alpha21")[^1], 0.11);
        picture.ValueAt(picture.Path("alpha31")[1], 10, 50)
            .Should().BeApproximately(4 * Math.PI / Math.Pow(spectrum.Parameters.Couplings.G3, 2), 0.03);
        Mass(picture.Path("Hu")[1]).Should().BeApproximately(-Math.Sqrt(-spectrum.Parameters.Soft.MHu2), 0.5);

        double Mass(double y) => picture.ValueAt(y, 0, 400, rightOf: picture.Frames()[0].Right);
    }

    [Fact]
    public void Every_example_gives_a_tidy_picture()
    {
        string[] files = [.. Directory.EnumerateFiles(Samples.ExamplesFolder, "*.in", SearchOption.AllDirectories)
            .Where(path => Path.GetFileName(path) is "LesHouches.in" or "HighScale.in")];

        files.Length.Should().BeGreaterThan(10);
        foreach (string path in files)
        {
            var run = new SPhenoRun(new InputFiles(Shell.OfProcess(), path).Read());
            new Picture(RunningPlot.Draw(run.Spectrum!, Label.Plain("Title"))).ShouldBeTidy();
        }
    }

    [Fact]
    public void Gauge_mediation_ends_at_the_messengers() =>
        new Picture(RunningPlot.Draw(SpectrumSolver.Solve(new Gmsb(1e5, 3e7, 15, 1)).Spectrum!, null))
            .Words.Should().Contain("boundary conditions: $3.0×10^{7}$ GeV").And.NotContain("$10^{8}$");

    [Fact]
    public void A_Landau_pole_ends_the_curves_and_is_marked()
    {
        var input = SlhaDocument.Parse(Samples.Example("pmssm/LesHouches.in")).With("EXTPAR.25", 1.1);

        var picture = new Picture(RunningPlot.Draw(new SPhenoRun(RunInput.FromSlha(input)).Spectrum!, null));

        picture.Words.Should().Contain(words => words.StartsWith("a coupling gets too large"));
        picture.ShouldBeTidy();
    }
}
