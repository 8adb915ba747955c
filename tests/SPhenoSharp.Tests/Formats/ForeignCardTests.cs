using System.Globalization;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Formats;

/// <summary>Inputs as other programs and their users write them.</summary>
public class ForeignCardTests
{
    private const string Gauginos = " 1 200\n 2 300\n 3 650\n", Higgs = " 23 400\n 24 250000\n 25 10\n";

    private static string Sfermions => " 11 -500\n 12 0\n 13 0\n"
        + string.Concat(SoftKeys.Sfermions.ToArray().Select(key => $" {key} 600\n"));

    private static string Mssm => "Block MODSEL\n 1 0\nBlock EXTPAR\n 0 -1\n" + Sfermions;

    [Theory]
    [InlineData(" 51 0\n 52 0\n 65 1\n")]
    [InlineData(" 52 1\n")]
    [InlineData(" 13 3\n 10 0\n 61 0\n 65 4\n 520 1\n")]
    public void The_switches_of_SARAH_are_not_taken_for_masses(string switches)
    {
        RunInput input = Read(Sps1a + "Block SPhenoInput\n" + switches);
        input.StandardModel.Should().Be(new StandardModelInputs());
        input.Solver.Should().Be(Read(Sps1a).Solver);
        input.Warnings.Should().Contain(warning => warning.Message.Contains("SARAH"));
    }

    [Fact]
    public void SPheno_4_has_no_masses_among_its_switches()
    {
        RunInput input = Read(Sps1a + "Block SPhenoInput\n 52 0.2\n 207 1\n");
        input.StandardModel.Should().Be(StandardModelInputs.SPheno4);
        input.Warnings.Single().Message.Should().Contain("SPhenoInput 52 is ignored");
    }

    [Fact]
    public void A_complete_MINPAR_is_mSUGRA() =>
        ShouldAgree(Sps1a.Replace(" 1 1\n", ""), Sps1a, "*MODSEL 1*taken for mSUGRA");

    [Fact]
    public void A_complete_EXTPAR_is_the_MSSM() => ShouldAgree(
        Mssm.Replace(" 1 0\n", "") + Gauginos + Higgs, Mssm + Gauginos + Higgs, "*MODSEL 1*taken for the MSSM*");

    [Fact]
    public void Soft_Higgs_masses_without_a_scale_are_at_M_GUT() => ShouldAgree(
        "Block MINPAR\n 3 10\n 4 1\nBlock EXTPAR\n 1 250\n 2 250\n 3 250\n 11 0\n 12 0\n 13 0\n 21 1e4\n"
        + " 22 1e4\n" + string.Concat(SoftKeys.Sfermions.ToArray().Select(key => $" {key} 100\n")),
        Sps1a.Replace("-100", "0"),
        "*at M_GUT");

    [Theory]
    [InlineData("Block MINPAR\n 1 4e4\n 2 8e4\n 3 15\n 4 1\n 5 3\n", "*is missing; choose*")]
    [InlineData("Block MINPAR\n 1 450\n 2 6e4\n 3 10\n 4 1\n", "*is missing; choose*")]
    [InlineData("Block MINPAR\n 1 125\n 2 500\n 3 10\n 4 1\n 5 0\n 6 200\n", "*no model here has MINPAR 6*")]
    [InlineData("Block MINPAR\n 1 125\n 2 500\n 3 10\n 4 1\n 5 0\nBlock BMvIN\n 1 1 1e6\n", "*has block 'BMVIN'*")]
    public void A_card_that_may_be_for_another_model_is_not_guessed_at(string card, string fault) =>
        Faults(card).Single().Message.Should().Match(fault);

    [Fact]
    public void MSOFTIN_and_HMIXIN_stand_for_EXTPAR() => ShouldAgree(
        Mssm + "Block MSOFTIN\n" + Gauginos + "Block HMIXIN\n 1 400\n 2 10\n 4 250000\n", Mssm + Gauginos + Higgs);

    [Fact]
    public void B_mu_gives_the_running_pseudoscalar_mass() => ShouldAgree(
        Mssm + Gauginos + " 23 400\n 25 10\nBlock HMIXIN\n 101 24752.475248\n", Mssm + Gauginos + Higgs);

    [Fact]
    public void A_lone_Higgs_mass_gives_way_to_mu() =>
        ShouldAgree(Mssm + Gauginos + Higgs + " 21 1e4\n", Mssm + Gauginos + Higgs, "*EXTPAR 21 is ignored*");

    [Fact]
    public void As_in_SPheno_4_both_Higgs_masses_win_over_mu()
    {
        string card = "Block SPhenoInput\n 207 1\n" + Mssm + Gauginos + " 25 10\n 21 1e5\n 22 -1e5\n";
        ShouldAgree(card + " 23 -400\n", card + "Block MINPAR\n 4 -1\n", "*EXTPAR 23 is ignored*");
    }

    [Fact]
    public void QEXTPAR_gives_tan_beta_a_scale_of_its_own() =>
        ShouldAgree(Sps1a.Replace(" 3 10\n", "") + "Block EXTPAR\n 25 10\nBlock QEXTPAR\n 25 91.1876\n", Sps1a);

    [Theory]
    [InlineData(2000, "26 500")]
    [InlineData(1e16, "26 500")]
    [InlineData(2000, "24 250000")]
    public void QEXTPAR_gives_mu_a_scale_of_its_own(double scale, string pseudoscalar)
    {
        string q = scale.ToString(CultureInfo.InvariantCulture);
        var run = SPhenoRun.FromSlha(
            $"{Sps1a}Block EXTPAR\n 23 400\n {pseudoscalar}\nBlock QEXTPAR\n 23 {q}\n 24 {q}\n");
        run.Spectrum!.ParametersAt(scale).Mu.Should().BeApproximately(400, 0.02);
    }

    [Theory]
    [InlineData(" 3 5000\n", "QEXTPAR 3 differs from EXTPAR 0*")]
    [InlineData(" 23 5000\n", "*at two scales*")]
    public void Scales_that_cannot_be_honoured_are_refused(string scales, string fault) =>
        Faults(Mssm + Gauginos + Higgs + "Block QEXTPAR\n" + scales).Single().Message.Should().Match(fault);

    [Theory]
    [InlineData("250./")]
    [InlineData("250./ M_1/2")]
    [InlineData("25+1")]
    [InlineData("2500-1, M_1/2")]
    public void The_files_of_SPheno_2_take_what_Fortran_takes(string line) =>
        RunInput.FromLegacy($"mSugra\n{line}\n100\n-100\n10\n1\n.TRUE.\n").Model.Should().Be(Read(Sps1a).Model);

    [Theory]
    [InlineData("500/2")]
    [InlineData("500./2.")]
    public void A_fraction_is_not_cut_to_its_numerator(string line) =>
        Assert.Throws<InputException>(() => RunInput.FromLegacy($"mSugra\n{line}\n100\n-100\n10\n1\n.TRUE.\n"));

    // The same spectrum, and the same again from the output.
    private static void ShouldAgree(string card, string plain, string? warning = null)
    {
        string output = SPhenoRun.FromSlha(card + SpectrumOnly).ToSlha();
        Assert.Contains("Block MASS", output);
        LargestDifference("mass", SPhenoRun.FromSlha(plain + SpectrumOnly).ToSlha(), output).Should().BeLessThan(2e-5);
        LargestDifference("mass", SPhenoRun.FromSlha(output + SpectrumOnly).ToSlha(), output).Should().BeLessThan(1e-6);
        (Read(card).Warnings.SingleOrDefault()?.Message ?? "none").Should().Match(warning ?? "none");
    }
}
