using SPhenoSharp.Formats;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Cli;

public sealed class AsSPheno4Tests : IDisposable
{
    private const string Tachyonic = "Block MODSEL\n 1 1\nBlock MINPAR\n 1 0\n 2 100\n 3 50\n 4 1\n 5 -3000\n";

    private readonly Workspace folder = new() { Input = Sps1a };

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_name_the_option_the_key_and_the_library_give_the_same_bytes()
    {
        string byOption = folder.Run("-", "-", "--as", "spheno4").Output, plain = folder.Run("-", "-").Output;
        folder.ProgramName = "SPheno";

        folder.Run("-", "-").Output.Should().Be(byOption).And.NotBe(plain);
        folder.Run("-", "-", "--messages", "m").Output.Should().Be(byOption);
        folder.Run("-", "-", "--as", "manual").Output.Should().Be(plain);
        SPhenoRun.FromSlha(Sps1a + "Block SPhenoInput\n 207 1\n").ToSlha().Should().Be(byOption);
        new SPhenoRun(RunInput.FromSlha(SlhaDocument.Parse(Sps1a), Conventions.SPheno4)).ToSlha().Should().Be(byOption);
    }

    [Fact]
    public void The_defaults_and_keys_are_those_of_SPheno_4()
    {
        string text = folder.Run("-", "-", "--as", "spheno4").Output;
        var output = SlhaDocument.Parse(text);

        // The values that SPheno 4.0.5 writes for a card without Block SMINPUTS.
        int[] keys = [2, 3, 5, 6, 7, 21, 22, 23, 24];
        keys.Select(key => output.Value($"SMINPUTS.{key}")).Should()
            .Equal(1.1663787e-5, 0.1184, 4.18, 173.1, 1.77682, 0.005, 0.0025, 0.095, 1.27);
        output.Value("SPhenoINFO.49").Should().Be(0);
        output.Value("SPhenoLowEnergy.1").Should().BeInRange(2.5e-4, 4e-4);
        output.Value("SPhenoLowEnergy.2").Should().BeInRange(1.5e-6, 1.9e-6);
        text.Should().NotContain("SPhenoCrossSections").And.NotContain("  21  21  23");
    }

    [Fact]
    public void The_inputs_own_entries_win()
    {
        folder.Input += "Block SMINPUTS\n 6 171\nBlock SPhenoInput\n 49 1\n 21 1\n 22 800\n 11 0\n";
        string text = folder.Run("-", "-", "--as", "spheno4", "--low-energy-keys", "manual").Output;
        var output = SlhaDocument.Parse(text);

        (output.Value("SMINPUTS.6"), output.Value("SPhenoINFO.49")).Should().Be((171, 1));
        output.Value("SPhenoLowEnergy.1").Should().BeGreaterThan(1);
        text.Should().Contain("\nXS 11 -11   800.0  0.00  0.00  0 ");
    }

    [Theory]
    [InlineData(Tachyonic, 0)]
    [InlineData(Tachyonic + "Block SPhenoInput\n 80 1\n", 1)]
    [InlineData("Block MODSEL\n 1 1\n", 2)]
    public void A_point_without_a_spectrum_exits_with_zero(string input, int code)
    {
        (folder.Input, folder.ProgramName) = (input, "SPheno");
        folder.Run("-").Code.Should().Be(code);
        folder["SPheno.spc"].Should().Contain("\n     4   ");
    }

    [Theory]
    [InlineData("amsb", "")]
    [InlineData("pmssm", "")]
    [InlineData("sps1a", " 49 1\n")]
    public void The_output_gives_the_same_spectrum_again_in_a_plain_run(string example, string switches)
    {
        folder.Input = Example(Path.Join(example, "LesHouches.in")) + "Block SPhenoInput\n" + switches;
        string output = folder.Run("-", "-", "--as", "spheno4").Output;
        LargestDifference("mass", output, SPhenoRun.FromSlha(output + SpectrumOnly).ToSlha())
            .Should().BeLessThan(1e-6);
        SlhaDocument.Parse(output).Value("SPhenoInput.206").Should().Be(0);
        SlhaDocument.Parse(output).Value("SPhenoInput.70").Should().BeNull();
    }

    [Fact]
    public void A_scan_is_the_same_by_name_and_by_option()
    {
        folder["in"] = Sps1a;
        string[] scan = ["scan", "in", "--vary", "MINPAR.1=100:200:2", "--columns", "SMINPUTS.6", "--out"];
        folder.Run([.. scan, "a.csv", "--as", "spheno4"]).Code.Should().Be(0);
        folder.ProgramName = "SPheno";
        folder.Run([.. scan, "b.csv"]).Code.Should().Be(0);

        folder["a.csv"].Should().Contain("1.73100000E+02").And.Be(folder["b.csv"]);
        folder["a.csv.info"].Should().Be(folder["b.csv.info"]);
    }

    [Theory]
    [InlineData("", "manual", "*m_t = 175 GeV and alpha_s = 0.1172: *2003*")]
    [InlineData("Block SMINPUTS\n 6 173\n", "manual", "*Note   alpha_s = 0.1172: *")]
    [InlineData("Block SMINPUTS\n 3 0.118\n 6 173\n", "manual", "*GeV\nWrote*")]
    [InlineData("", "spheno4", "*GeV\nWrote*")]
    public void The_summary_tells_of_the_defaults_of_2003(string measured, string conventions, string summary)
    {
        (folder.Input, folder.IsTerminal) = (Sps1a + SpectrumOnly + measured, true);
        folder.Run("-", "--as", conventions).Output.Should().Match(summary);
    }

    [Fact]
    public void A_spectrum_is_used_on_request_and_else_solved_again_with_a_warning()
    {
        folder.Input = Sps1aRun.ToSlha() + "Block MASS\n 1000022 90\n" + SpectrumOnly;

        Outcome solved = folder.Run("-", "-"), used = folder.Run("-", "-", "--use-spectrum");
        solved.Error.Should().Match("*Block MASS is ignored*--use-spectrum*");
        SlhaDocument.Parse(solved.Output).Value("MASS.1000022").Should().BeApproximately(97, 1);
        SlhaDocument.Parse(used.Output).Value("MASS.1000022").Should().Be(90);

        folder.Input = Without(folder.Input, "MODSEL", "MINPAR");
        folder.Run("-", "-").Error.Should().Match("*needs a valid model*--use-spectrum*");
    }
}
