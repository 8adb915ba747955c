using SPhenoSharp.Formats;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Cli;

public sealed class RunCommandTests : IDisposable
{
    private const string Quick = Sps1a + SpectrumOnly, Problem = "There has been a problem during the run.\n";

    private readonly Workspace folder = new() { ["LesHouches.in"] = Quick };

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_clean_run_is_silent_and_empties_the_messages()
    {
        (folder["LesHouches.in"], folder["Messages.out"]) = (Sps1a, "old");
        folder.Run().Should().Be(new Outcome(0, "", ""));
        folder.Names.Should().Equal("LesHouches.in", "Messages.out", "SPheno.spc");
        (folder["SPheno.spc"], folder["Messages.out"]).Should().Be((Sps1aRun.ToSlha(), ""));
    }

    [Theory]
    [InlineData("-")]
    [InlineData("/dev/stdout")]
    public void It_works_in_a_pipe(string output)
    {
        (folder.Input, folder.IsTerminal) = (Quick, true);
        folder.Run("-", output).Should().Be(new Outcome(0, SPhenoRun.FromSlha(Quick).ToSlha(), ""));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData(" 80 0\n", 0)]
    public void An_unphysical_point_gives_its_reason_everywhere(string addition, int code)
    {
        folder.Run();
        folder["LesHouches.in"] = Quick.Replace("-100", "-5000") + addition;
        string reason = SPhenoRun.FromSlha(folder["LesHouches.in"]).Problem!.Message;
        folder.Run().Should().Be(new Outcome(code, Problem, $"spheno: error: {reason}\n"));
        folder["SPheno.spc"].Should().Contain("     4   " + reason).And.NotContain("Block MASS");
        folder["Messages.out"].Should().Contain(reason);
    }

    [Fact]
    public void Bad_input_leaves_no_earlier_spectrum()
    {
        folder.Run("--report", "report");
        folder["LesHouches.in"] = Quick.Replace("250", "250,5");
        Outcome outcome = folder.Run("--report", "report");
        (outcome.Code, outcome.Output).Should().Be((2, Problem));
        ((string[])[outcome.Error, folder["SPheno.spc"], folder["report"], folder["Messages.out"]]).Should().AllSatisfy(
            text => text.Should().Contain("LesHouches.in:5: MINPAR 2: '250,5' has a comma").And.NotContain("Mass"));
    }

    [Theory]
    [InlineData("no such file", "absent.in")]
    [InlineData("it is a folder", ".")]
    [InlineData("Unknown option", "--slah2")]
    [InlineData("two-scale", "--matching", "other")]
    [InlineData("it is the input file", "LesHouches.in", "./LesHouches.in")]
    [InlineData("it is the input file", "--messages", "LesHouches.in")]
    [InlineData("it is the input file", "SPheno.spc")]
    [InlineData("that of an input file", "SPheno.spc", "LesHouches.in")]
    [InlineData("first argument", "--slha2", "compare", "SPheno.spc", "SPheno.spc")]
    [InlineData("two outputs", "--report", "SPheno.spc")]
    public void A_wrong_command_line_changes_nothing(string cause, params string[] args)
    {
        folder["SPheno.spc"] = "earlier";
        Outcome outcome = folder.Run(args);
        outcome.Code.Should().Be(2);
        outcome.Error.Should().Contain(cause);
        folder.Names.Should().Equal("LesHouches.in", "SPheno.spc");
        (folder["LesHouches.in"], folder["SPheno.spc"]).Should().Be((Quick, "earlier"));
    }

    [Fact]
    public void An_input_warning_always_reaches_stderr_and_the_files_as_the_level_allows()
    {
        folder["LesHouches.in"] = Quick + " 777 1\n";
        folder.Run().Error.Should()
            .Be("spheno: warning: LesHouches.in:12: SPhenoInput 777 is unknown and is ignored\n");
        folder["Messages.out"].Should().BeEmpty();
        folder["LesHouches.in"] += " 1 0\n";
        folder.Run("--messages", "log").Code.Should().Be(0);
        folder["log"].Should().Contain("777");
    }

    [Fact]
    public void Without_an_slha_file_the_legacy_files_are_read()
    {
        File.Delete(folder.PathOf("LesHouches.in"));
        folder.Run().Error.Should().Contain("LesHouches.in").And.Contain("HighScale.in");
        (folder["Highscale.in"], folder["Control.in"]) = (Example("msugra/HighScale.in"), "0\nF\nF\n");
        folder.Run().Should().Be(new Outcome(0, "", ""));
        folder["SPheno.spc"].Should().Be(SPhenoRun.FromSlha(Quick + " 49 1\n").ToSlha());
        folder["SPheno.out"].Should().Contain("Gluino :").And.NotContain("Total width");
    }

    [Fact]
    public void A_terminal_gets_a_summary()
    {
        folder.IsTerminal = true;
        folder.Run().Output.Should()
            .Match("m_h    11?.?? GeV\nLSP    ~chi_10 at 9?.?? GeV\nNote   *\nWrote  SPheno.spc\n");
    }

    [Fact]
    public void The_manuals_scheme_is_obeyed_for_heavy_stops_with_an_ordinary_warning()
    {
        folder["LesHouches.in"] = Quick.Replace("250", "1500").Replace(" 100", " 1000");
        folder.Run().Should().Be(new Outcome(0, "", ""));
        folder.Run("--matching", "weak-scale").Error.Should().Contain("below 1 TeV");
        folder["Messages.out"].Should().BeEmpty();
        SlhaDocument.Parse(folder["SPheno.spc"]).Value("SPhenoInput.49").Should().Be(1);
        folder.Run("scan", "--vary", "MINPAR.2=100,1500,1600", "--matching", "weak-scale", "--out", "-").Error
            .Should().Match("spheno: warning: at 3 of the points computed: Weak-scale matching*two-scale.\n");
        folder.Run("--matching", "two-scale").Error.Should().BeEmpty();
        SlhaDocument.Parse(folder["SPheno.spc"]).Value("SPhenoInput.49").Should().Be(0);
    }

    [Fact]
    public void Uncertainties_are_written_on_request_and_only_for_loop_masses()
    {
        folder.Run("--uncertainty").Should().Be(new Outcome(0, "", ""));
        SlhaDocument.Parse(folder["SPheno.spc"]).Value("DMASS.25").Should().BeInRange(0.1, 5)
            .And.BeApproximately(Sps1aRun.Value("DMASS.25")!.Value, 1e-7);
        folder["tree"] = Example("mssm-tree/HighScale.in");
        folder.Run("tree", "--uncertainty").Error.Should().Contain("no estimate");
        folder["SPheno.spc"].Should().NotContain("DMASS");
    }

    [Fact]
    public void A_huge_file_is_refused()
    {
        using (FileStream file = File.Create(folder.PathOf("huge")))
        {
            file.SetLength(InputText.MaxBytes + 1);
        }

        folder.Run("huge").Error.Should().Contain("16 MB");
    }

    [Fact]
    public void An_output_that_cannot_be_written_is_an_error()
    {
        folder.Run("LesHouches.in", "absent/out.spc").Should()
            .Be(new Outcome(2, Problem, "spheno: error: cannot write absent/out.spc: there is no such folder\n"));
        folder["Messages.out"].Should().Contain("absent/out.spc");
    }

    [Fact]
    public void Links_and_permissions_survive_and_do_not_hide_the_input()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        folder["target"] = "earlier";
        File.SetUnixFileMode(folder.PathOf("target"), Private);
        File.CreateSymbolicLink(folder.PathOf("SPheno.spc"), "target");
        Directory.CreateSymbolicLink(folder.PathOf("here"), ".");
        folder.Run().Code.Should().Be(0);
        folder["target"].Should().Contain("Block MASS");
        File.GetUnixFileMode(folder.PathOf("target")).Should().Be(Private);
        folder.Run("here/target").Error.Should().Contain("it is the input file");
    }

    [Fact]
    public void Parallel_runs_in_one_folder_do_not_disturb_each_other()
    {
        string expected = SPhenoRun.FromSlha(Quick).ToSlha();
        Parallel.For(0, 8, i => folder.Run("LesHouches.in", $"{i}.spc").Should().Be(new Outcome(0, "", "")));
        Enumerable.Range(0, 8).Select(i => folder[$"{i}.spc"]).Should().AllBe(expected);
        folder.Names.Should().HaveCount(10);
    }

    [Fact]
    public void Help_and_version_need_no_input()
    {
        folder.Run("--help").Output.Should().Contain("--slha2").And.Contain("compare");
        folder.Run("--version").Code.Should().Be(0);
        folder.Names.Should().Equal("LesHouches.in");
    }
}
