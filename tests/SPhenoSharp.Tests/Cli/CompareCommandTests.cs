using static System.FormattableString;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Cli;

public sealed class CompareCommandTests : IDisposable
{
    private readonly Workspace folder = new() { ["a"] = Sps1aRun.ToSlha() };

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Sign_conventions_do_not_count()
    {
        string[] flipped =
        [
            "NMIX.2.1", "NMIX.2.2", "NMIX.2.3", "NMIX.2.4", "STOPMIX.1.1", "STOPMIX.1.2", "MASS.1000021",
            "MASS.1000024", "UMIX.1.1", "UMIX.1.2",
        ];
        folder["b"] = folder["a"] + string.Concat(flipped.Select(key => Changed(key, -1)));
        folder.Run("compare", "a", "b", "--mixing", "1e-7").Code.Should().Be(0);
    }

    [Theory]
    [InlineData("MASS.1000006", 1.002, "MASS 1000006", "--mass")]
    [InlineData("MASS.25", 1.002, "MASS 25", "--mh")]
    [InlineData("ALPHA", -1, "sin 2 alpha", "--mixing")]
    [InlineData("SPhenoLowEnergy.21", 1.1, "SPhenoLowEnergy 21", "--low-energy")]
    public void A_difference_beyond_its_tolerance_is_marked(string key, double factor, string label, string option)
    {
        folder["b"] = folder["a"] + Changed(key, factor);
        Outcome outcome = folder.Run("compare", "a", "b");
        outcome.Code.Should().Be(1);
        outcome.Output.Split('\n').Should().ContainSingle(line => line.EndsWith('!')).Which.Should().Contain(label);
        folder.Run("compare", "a", "b", option, "0.5").Code.Should().Be(0);
        folder.Run("compare", "a", "b", "--groups", "width,br,xs").Code.Should().Be(0);
    }

    [Theory]
    [InlineData("# ~t_1", "MASS 1000006")]
    [InlineData("BR(h^0 -> b b_bar)", "BR 25 -> 5 5")]
    [InlineData("# h0 Z", "XS 500/0/0/1 23 25")]
    [InlineData("# M_3", "MSOFT 3")]
    public void A_missing_line_is_a_difference(string comment, string label)
    {
        folder["b"] = string.Join('\n', folder["a"].Split('\n').Where(line => !line.Contains("  " + comment)
            && !line.EndsWith("# " + comment, StringComparison.Ordinal) || line.StartsWith('D')));
        Outcome outcome = folder.Run("compare", "a", "b");
        outcome.Code.Should().Be(1);
        outcome.Output.Should().Contain(label);
    }

    [Fact]
    public void A_failed_point_agrees_only_with_another()
    {
        folder["b"] = "Block SPINFO\n 4 tachyon\n";
        (folder.Run("compare", "a", "b").Code, folder.Run("compare", "b", "b").Code).Should().Be((1, 0));
    }

    [Theory]
    [InlineData("a", "absent")]
    [InlineData("a", "input")]
    [InlineData("a")]
    [InlineData("a", "a", "--mass", "-1")]
    [InlineData("a", "a", "--groups", "masses")]
    public void Wrong_arguments_are_not_a_difference(params string[] args)
    {
        folder["input"] = Sps1a;
        folder.Run(["compare", .. args]).Code.Should().Be(2);
    }

    private static string Changed(string key, double factor)
    {
        string[] parts = key.Split('.');
        return Invariant($"Block {parts[0]}\n {string.Join(' ', parts[1..])} {factor * Sps1aRun.Value(key)}\n");
    }
}
