using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static System.FormattableString;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Formats;

public class ExternalSpectrumTests
{
    private static Spectrum Own => Sps1aRun.Spectrum!;

    private static string Text => Sps1aRun.ToSlha().Split("DECAY")[0];

    private static SlhaDocument Document => SlhaDocument.Parse(Text);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_spectrum_gives_the_same_observables_when_it_is_read_back(bool slha2)
    {
        RunInput input = Read(Sps1a + SpectrumOnly + "Block MODSEL\n 11 4\n 12 1e10\n");
        string text = new SPhenoRun(input with { Slha2 = slha2 }).ToSlha();
        string again = SPhenoRun.FromSlha(text + "Block SPhenoInput\n 3 1\n").ToSlha();
        foreach (string group in (string[])["mass", "mixing", "running"])
        {
            LargestDifference(group, Sps1aRun.ToSlha(), again).Should().BeLessThan(1e-7);
        }

        // The smuon mixing is not in the file, and comes back without its loop correction.
        LargestDifference("width", Sps1aRun.ToSlha(), again).Should().BeLessThan(5e-3);
        LargestDifference("low-energy", Sps1aRun.ToSlha(), again).Should().BeLessThan(0.02);
    }

    [Theory]
    [InlineData("AU", "")]
    [InlineData("TE", "")]
    [InlineData("MSQ2", "")]
    [InlineData("IMTD", "Block IMHMIX\n 1 10\n")]
    public void A_soft_term_beyond_the_Planck_scale_is_a_fault(string block, string more) =>
        Faults(Invariant($"{Text}Block {block} Q= {Own.Parameters.Scale:E8}\n 3 3 1e300\n")
                + $"{more}Block SPhenoInput\n 3 1\n")
            .Should().ContainSingle().Which.Message.Should().Match($"{block} 3 3 is *, but must be between*");

    [Theory]
    [InlineData("MASS\n 1000024")]
    [InlineData("SMINPUTS\n 24")]
    public void A_mass_too_small_to_square_is_zero(string entry)
    {
        Output("1e-300").Should().Be(Output("0"));

        string Output(string mass) =>
            SPhenoRun.FromSlha($"{Text}Block {entry} {mass}\nBlock SPhenoInput\n 3 1\n").ToSlha();
    }

    [Fact]
    public void The_code_that_SPheno_writes_for_seesaw_I_is_taken_in_its_spectra_alone()
    {
        string text = Text + "Block MODSEL\n 3 4\nBlock SPhenoInput\n 3 1\n";
        Faults(text).Should().ContainSingle().Which.Message.Should().StartWith("MODSEL 3 asks for");
        Read(text + "Block SEESAWGENERATIONS\n 1 3\n").Spectrum!.Mass(Pdg.Gluino)
            .Should().BeApproximately(Own.Mass(Pdg.Gluino), 1e-5);
    }

    [Fact]
    public void An_imaginary_row_with_a_positive_mass_is_a_real_row_with_a_negative_one()
    {
        SlhaDocument document = Document.With("MASS.1000025", Own.Mass(Pdg.Neutralino3));
        ExternalSpectrum.Read(document).SignedMass(Pdg.Neutralino3).Should().BeNegative("the mass matrix has the sign");
        for (int j = 1; j <= 4; j++)
        {
            document = document.With($"IMNMIX.3.{j}", Own.NeutralinoMixing(3, j)).With($"NMIX.3.{j}", 0);
        }

        Spectrum read = ExternalSpectrum.Read(document);
        read.SignedMass(Pdg.Neutralino3).Should().Be(Own.SignedMass(Pdg.Neutralino3));
        (read.NeutralinoMixing(3, 3) * read.NeutralinoMixing(3, 4))
            .Should().BeApproximately(Own.NeutralinoMixing(3, 3) * Own.NeutralinoMixing(3, 4), 1e-12);
    }

    [Fact]
    public void A_negative_chargino_mass_goes_into_the_mixing()
    {
        SlhaDocument document = Document.With("MASS.1000024", -Own.Mass(Pdg.Chargino1))
            .With("VMIX.1.1", -Own.CharginoMixingV(1, 1)).With("VMIX.1.2", -Own.CharginoMixingV(1, 2));
        Spectrum read = ExternalSpectrum.Read(document);
        (read.SignedMass(Pdg.Chargino1), read.CharginoMixingV(1, 2))
            .Should().Be((Own.Mass(Pdg.Chargino1), Own.CharginoMixingV(1, 2)));
    }

    [Fact]
    public void States_of_the_second_accord_are_told_apart_by_their_mixing()
    {
        // In order of mass: the lighter stop, the right-handed and left-handed squarks, the heavier stop.
        double cos = Own.SfermionMixing(6, 1, 1), sin = Own.SfermionMixing(6, 1, 2);
        Spectrum read = ExternalSpectrum.Read(SlhaDocument.Parse(Without(Text, "stopmix") + Invariant(
            $"Block USQMIX\n 1 3 {cos}\n 1 6 {sin}\n 2 5 1\n 3 4 1\n 4 1 1\n 5 2 1\n 6 3 {-sin}\n 6 6 {cos}\n")
            + "Block MASS\n 1000002 400\n 1000004 541\n 1000006 542\n 2000002 561\n 2000004 562\n 2000006 580\n"));
        ((int[])[1000002, 2000002, 1000004, 2000004, 1000006, 2000006]).Select(read.Mass)
            .Should().Equal(561, 542, 562, 541, 400, 580);
        read.SfermionMixing(6, 1, 2).Should().Be(sin);
    }

    [Fact]
    public void Missing_running_parameters_follow_at_tree_level()
    {
        RunningParameters own = Own.Parameters, read = ExternalSpectrum.Read(
            SlhaDocument.Parse(Without(Text, "gauge", "Yu", "Yd", "Ye", "Au", "Ad", "Ae", "MSOFT", "Hmix"))).Parameters;
        Func<RunningParameters, double>[] values =
        [
            p => p.Mu, p => p.Soft.M1, p => p.Soft.M2, p => p.Soft.M3, p => p.Soft.Au.Third, p => p.Soft.MU2.Third,
            p => p.Soft.ML2.First, p => p.Couplings.G1, p => p.Couplings.G2, p => p.Couplings.G3,
            p => p.Couplings.Yu.Third, p => p.Couplings.Ye.Third,
        ];
        values.Select(value => value(read) / value(own)).Should().OnlyContain(ratio => Math.Abs(ratio - 1) < 0.1);
    }

    [Fact]
    public void Mixing_without_its_switch_turns_it_on()
    {
        RunInput input = Read(Text + "Block SNUMIX\n 1 1 0.6\n 1 2 0.8\n 2 1 -0.8\n 2 2 0.6\n 3 3 1\n"
            + "Block SPhenoInput\n 3 1\n");
        input.Warnings.Should().ContainSingle().Which.Message.Should().Contain("SNUMIX mixes generations");
        input.Spectrum!.Mass(1000002).Should().BeApproximately(Sps1aRun.Spectrum!.Mass(Pdg.Stop1), 1e-5);
    }

    [Theory]
    [InlineData("stopmix", "", "needs Block STOPMIX")]
    [InlineData("alpha", "", "needs Block ALPHA")]
    [InlineData("", "Block NMIX\n 1 1 0.5\n", "not an orthogonal")]
    [InlineData("", "Block IMUMIX\n 1 1 0.3\n", "not a unitary")]
    [InlineData("", "Block MASS\n 1000006 -400\n", "MASS 1000006")]
    public void An_unusable_spectrum_is_refused(string removed, string added, string cause) =>
        Assert.Throws<InputException>(() => ExternalSpectrum.Read(SlhaDocument.Parse(Without(Text, removed) + added)))
            .Faults.Should().ContainSingle().Which.Message.Should().Contain(cause);
}
