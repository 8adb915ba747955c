using SPhenoSharp.Formats;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Cli;

public sealed class ExampleTests : IDisposable
{
    private readonly Workspace folder = new();

    public static TheoryData<string> Inputs =>
    [
        .. Directory.GetFiles(ExamplesFolder, "*.in", SearchOption.AllDirectories)
            .Where(path => Path.GetFileName(path) is "LesHouches.in" or "HighScale.in")
            .Select(path => Path.GetRelativePath(ExamplesFolder, path)),
    ];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Inputs))]
    public void Each_example_runs_cleanly_and_its_output_serves_as_input(string input)
    {
        // The manual's examples of the string models OII have squarks above the range of its scheme.
        Outcome outcome = folder.Run(Path.Join(ExamplesFolder, input), "--report", "report");
        (outcome.Code, outcome.Output).Should().Be((0, ""));
        outcome.Error.Should().MatchRegex(input.Contains("oii") ? "^[^\n]*below 1 TeV[^\n]*\n$" : "^$");
        string output = folder["SPheno.spc"], again = SPhenoRun.FromSlha(output + SpectrumOnly).ToSlha();
        LargestDifference("mass", output, again).Should().BeLessThan(1e-6);
        LargestDifference("running", output, again).Should().BeLessThan(1e-6);
    }

    [Theory]
    [InlineData("sps1a")]
    [InlineData("today")]
    public void An_example_gives_its_reference_output(string name)
    {
        folder.Run(Path.Join(ExamplesFolder, name, "LesHouches.in"));
        Outcome outcome = folder.Run("compare", Path.Join(ExamplesFolder, name, "reference.spc"), "SPheno.spc");
        outcome.Code.Should().Be(0, outcome.Output);
    }

    [Fact]
    public void Sps1a_agrees_with_the_figures_that_the_manual_published()
    {
        folder.Input = folder.Run(Path.Join(ExamplesFolder, "sps1a", "LesHouches.in"), "-", "--fortran-gluino").Output;
        string manual = Path.Join(ExamplesFolder, "sps1a", "manual.spc");
        Outcome outcome = folder.Run("compare", manual, "-", "--scale", "4");
        outcome.Code.Should().Be(0, outcome.Output);
        folder.Run("compare", manual, "-").Code.Should().Be(1);
    }

    [Fact]
    public void A_users_model_runs_through_the_public_interface()
    {
        var output = new StringWriter { NewLine = "\n" };
        UserModel.Program.Print(output);
        output.ToString().Should()
            .Match("m_h = 11??? GeV\nm(~t_1) = * GeV\nm(~u_L) = 3??? GeV\n*SPS1a has m_h = 11??? GeV\n");
    }
}
