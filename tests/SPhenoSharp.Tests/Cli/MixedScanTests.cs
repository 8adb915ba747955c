using System.Globalization;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Cli;

public sealed class MixedScanTests : IDisposable
{
    private readonly Workspace folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_varied_insertion_gives_all_points_the_same_codes_and_takes_its_mirror_along()
    {
        folder["in"] = Sps1a + "Block MSU2IN\n 2 3 0\n 3 2 0\n";
        Outcome outcome = folder.Run(
            "scan", "in", "--vary", "MSU2IN.2.3=0:5000:2", "--columns", "MASS.1000002,mstop1,XS.1000002.-1000004");
        outcome.Code.Should().Be(0, outcome.Error);
        string[][] rows = [.. folder["scan.csv"].Trim().Split('\n').Skip(1).Select(row => row.Split(','))];
        rows.Should().HaveCount(2).And.OnlyContain(row => row[row.Length - 3] == row[row.Length - 2]);
        double.Parse(rows[0][^2], CultureInfo.InvariantCulture).Should().BeInRange(390, 410);
    }

    [Fact]
    public void A_phase_can_be_set_and_the_levels_are_drawn_by_flavour()
    {
        folder["in"] = Sps1a + "Block MODSEL\n 6 1\n";
        Outcome outcome = folder.Run("in", "out", "--set", "IMMINPAR.5=200");
        (outcome.Code, outcome.Error).Should().Match<(int, string)>(o => o.Item1 == 0 && o.Item2.Contains("MODSEL 5"));
        var file = new SPhenoSharp.Cli.Plotting.SpectrumFile(SPhenoSharp.Formats.SlhaDocument.Parse(folder["out"]));
        file.Masses[1000006].Should().BeLessThan(450);
        file.Masses[36].Should().BeLessThan(file.Masses[35]);
    }
}
