using SPhenoSharp.Breaking;
using SPhenoSharp.Formats;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Formats;

public class SeesawFormatTests
{
    private const string Sugra = "Block MINPAR\n 1 500\n 2 500\n 3 10\n 4 1\n 5 0\nBlock MODSEL\n 1 1\n";
    private const string Light = "Block SMINPUTS\n 12 0\n 14 1e-11\n 8 5e-11\n", Heavy = "Block MNURNURIN\n 1 1 1e12\n";

    [Theory]
    [InlineData("seesaw-1", "YNURLHU.2.3.1", 0.31)]
    [InlineData("seesaw-1-fit", "NuMass.3", 0.05)]
    [InlineData("seesaw-2", "Y15.2.1.3", 0.028)]
    [InlineData("seesaw-3", "M24.2.2", 2e14)]
    [InlineData("mirage", "EXTPAR.211", 5.5)]
    public void An_example_runs_and_its_output_is_the_same_input(string name, string key, double value)
    {
        RunInput input =
            Read(Example($"{name}/LesHouches.in")) with { WriteDecays = false, WriteCrossSections = false };
        input.Warnings.Should().BeEmpty();
        SPhenoRun run = new(input), again = new(Read(run.ToSlha()));
        run.Get(key).Should().BeApproximately(value, 1e-5 * value);
        again.Input.Model!.Seesaw.Should().Be(input.Model!.Seesaw);
        again.Get("MASS.1000011").Should().BeApproximately(run.Get("MASS.1000011"), 0.01);
    }

    [Fact]
    public void Each_block_has_the_order_of_indices_of_SPheno()
    {
        RunInput one = Read($"{Sugra} 3 111\n{Heavy}Block YNURLHUIN\n 1 3 1 0.1\nBlock IMYNURLHUIN\n 1 3 1 0.2\n");
        ((SeesawI)one.Model!.Seesaw!).Yukawa[2, 0].Should().Be(new System.Numerics.Complex(0.1, 0.2));
        one.Model.Flavour.Should().Be(new FlavourSwitches { Mixing = true, Cp = CpViolation.All });
        one.Warnings.Should().HaveCount(2);
        RunInput three = Read($"{Sugra} 3 113\nBlock M24IN\n 1 1 1e14\n 1 2 0\nBlock Y24IN\n 1 3 1 0.1\n");
        ((SeesawIII)three.Model!.Seesaw!).Yukawa[2, 0].Real.Should().Be(0.1);
    }

    [Theory]
    [InlineData(" 3 3\n 6 3\n", "", false)]
    [InlineData(" 3 111\n", "", false)]
    [InlineData(" 3 111\n 6 3\n", "", true)]
    [InlineData(" 3 111\n", "Block UPMNSIN\n 1 0.5\n", true)]
    [InlineData(" 3 3\n", " 2 2 1e13\n 3 3 1e14\n", true)]
    public void One_mass_without_mixing_is_the_model_of_the_manual(string switches, string more, bool isFitted)
    {
        ISusyBreakingModel model = Read(Sugra + switches + Light + Heavy + more).Model!;
        (model.Seesaw is FittedSeesawI, model.Neutrinos is null).Should().Be((isFitted, isFitted));
    }

    [Theory]
    [InlineData(" 3 111\n" + Light, "MNURNURIN needs the masses")]
    [InlineData(" 3 111\n" + Heavy, "unless Block YNURLHUIN is given) is missing")]
    [InlineData(" 3 111\n" + Light + Heavy + " 1 2 1e10\n", "needs the indices i i")]
    [InlineData(" 3 111\n" + Heavy + "Block YNURLHUIN\n 1 2 0.1\n", "needs the indices j i 1")]
    [InlineData(" 3 111\n" + Heavy + "Block YNURLHUIN\n 1 2 1 x\n", "YNURLHUIN 1 2 1: ")]
    [InlineData(" 3 113\nBlock M24IN\n 1 1 -1\nBlock Y24IN\n", "M24IN 1 1 (M_24) is -1")]
    [InlineData(" 3 112\nBlock M15IN\n 1 1 1e13\nBlock Y15IN\n 1 1 2 0.1\n 2 1 1 0.2\n", "must be symmetric")]
    [InlineData(" 3 112\nBlock M15IN\n 1 1 1e13\n", "YHU15TBHUIN (lambda_2) is missing")]
    [InlineData(" 1 3\n 3 113\n", "for mSUGRA only")]
    [InlineData(" 1 4\nBlock EXTPAR\n 210 3e4\n", "EXTPAR 211 (alpha) is missing")]
    public void A_faulty_model_is_named(string text, string message) =>
        Faults(Sugra + text).Should().Contain(fault => fault.Message.Contains(message));

    [Fact]
    public void The_blocks_of_another_model_are_ignored_with_a_warning() =>
        Read(Sugra + "Block Y24IN\n 1 1 1 0.1\n").Warnings.Should()
            .ContainSingle(warning => warning.Message.Contains("needs MODSEL 3 = 113"));
}
