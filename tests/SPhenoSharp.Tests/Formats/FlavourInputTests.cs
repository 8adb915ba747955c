using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Formats;

public class FlavourInputTests
{
    private const string Both = "Block MODSEL\n 5 2\n 6 3\n";

    private static readonly Couplings Boundary = new() { Yu = new(1e-5, 1e-3, 0.5), Yd = Triple.All(0.1) };

    [Theory]
    [InlineData("Block MSQ2IN\n 2 3 1e3\n", true, CpViolation.None, 1)]
    [InlineData("Block TEIN\n 2 1 3\n", true, CpViolation.None, 1)]
    [InlineData("Block IMTUIN\n 3 3 5\n", false, CpViolation.All, 1)]
    [InlineData("Block IMEXTPAR\n 1 5\n 2 7\n", false, CpViolation.All, 1)]
    [InlineData("Block IMMINPAR\n 4 0.1\n", false, CpViolation.All, 1)]
    [InlineData("Block MODSEL\n 5 1\nBlock IMMSD2IN\n 1 2 5\n", true, CpViolation.All, 2)]
    [InlineData("Block MODSEL\n 5 1\n 6 2\n", true, CpViolation.CkmPhase, 0)]
    public void An_entry_turns_its_switch_on_with_a_warning(string entry, bool mixing, CpViolation cp, int warnings)
    {
        RunInput input = Read(Sps1a + entry);
        input.Model!.Flavour.Should().Be(new FlavourSwitches { Mixing = mixing, Cp = cp });
        input.Warnings.Should().HaveCount(warnings).And.NotContain(warning => !warning.Message.Contains("MODSEL"));
    }

    [Fact]
    public void Zeros_and_the_ckm_matrix_leave_a_point_real()
    {
        RunInput input = Read(Sps1a + "Block VCKMIN\n 1 0.23\n 4 0.3\nBlock MSQ2IN\n 1 2 0\nBlock IMTUIN\n 3 2 0\n"
            + "Block IMMINPAR\n 2 0\n 4 0\n");
        input.Warnings.Should().BeEmpty();
        input.StandardModel.Ckm.Should().Be(new CkmInputs { Lambda = 0.23, EtaBar = 0.3 });
        FlavourSetup.Of(input.Model!, input.StandardModel).Should().BeNull();
        Read(Sps1a + "Block VCKMIN\n 1 0\n 2 0\n").StandardModel.Ckm.Should().Be(new CkmInputs());
    }

    [Theory]
    [InlineData("Block MSQ2IN\n 2 3 1e3\n 3 2 0\n", "MSQ2IN 3 2 makes the matrix not Hermitian")]
    [InlineData("Block IMMSL2IN\n 1 2 40\n 2 1 40\n", "minus IMMSL2IN 1 2")]
    [InlineData("Block IMMSU2IN\n 2 2 40\n", "IMMSU2IN 2 2 makes the matrix not Hermitian")]
    [InlineData("Block IMTUIN\n 4 1 40\n", "indices")]
    [InlineData("Block AUIN\n 2 3 40\n", "TUIN")]
    [InlineData("Block IMEXTPAR\n 21 40\n", "IMEXTPAR 21 must be zero")]
    [InlineData("Block IMEXTPAR\n 23 40\n", "needs EXTPAR 23")]
    [InlineData("Block IMMINPAR\n 1 40\n", "IMMINPAR 1 must be zero")]
    [InlineData("Block MINPAR\n 4 0.5\nBlock IMMINPAR\n 4 0.5\n", "cosine and the sine")]
    [InlineData("Block MODSEL\n 6 4\n", "MODSEL 6")]
    [InlineData("Block VCKMIN\n 1 13\n", "lambda")]
    [InlineData("Block UPMNSIN\n 1 33\n", "radians")]
    public void Faults_name_the_entry(string addition, string cause) =>
        Faults(Sps1a + Both + addition).Should().ContainSingle().Which.Message.Should().Contain(cause);

    [Fact]
    public void Single_terms_replace_the_minimal_ones_with_their_phases()
    {
        ComplexSoftTerms soft = Read(Sps1a + Both + "Block IMMINPAR\n 2 30\n 5 40\nBlock EXTPAR\n 2 400\n 12 -7\n"
                + "Block IMEXTPAR\n 3 -9\nBlock TUIN\n 3 2 11\nBlock IMTUIN\n 2 3 12\n"
                + "Block MSQ2IN\n 2 3 100\n 3 2 100\nBlock IMMSQ2IN\n 3 2 50\n")
            .Model!.ComplexSoftTermsAt(Boundary, FlavourMatrix.Identity)!;
        (soft.M1, soft.M2, soft.M3).Should().Be((new Complex(250, 30), new Complex(400, 0), new Complex(250, -9)));
        (soft.TU[2, 2], soft.TU[2, 1], soft.TU[1, 2]).Should().Be((new(-50, 20), 11, new(0, 12)));
        (soft.TD[2, 2].Imaginary, soft.TD[1, 1].Imaginary).Should().Be((0, 4));
        (soft.MQ2[1, 2], soft.MQ2[2, 1]).Should().Be((new(100, -50), new(100, 50)));
    }

    [Fact]
    public void A_card_for_squark_mixing_may_lack_all_sleptons()
    {
        string card = "Block MODSEL\n 1 0\n 6 1\nBlock MSQ2IN\n 1 1 25e4\nBlock EXTPAR\n 0 -1\n 25 10\n"
            + string.Concat("1 2 3 11 12 23 26 42 43 44 45 46 47 48 49".Split(' ').Select(key => $" {key} 600\n"));
        Read(card).Warnings.Should().ContainSingle().Which.IsSevere.Should().BeTrue();
        Read(card).Model!.SoftTermsAt(Boundary).ME2.Should().Be(Triple.All(25e4));
        Faults(card + " 31 300\n").Should().HaveCount(6);
    }

    [Theory]
    [InlineData("Block MINPAR\n 4 -0.6\nBlock IMMINPAR\n 4 -0.8\n", -0.6, -0.8)]
    [InlineData("Block MINPAR\n 4 0.6\n", 0.6, 0.8)]
    [InlineData("Block MINPAR\n 4 -1\nBlock IMMINPAR\n 4 0.8\n", -0.6, 0.8)]
    [InlineData("Block EXTPAR\n 23 -300\n 26 500\nBlock IMEXTPAR\n 23 400\n", -300, 400)]
    [InlineData("Block EXTPAR\n 23 0\n 26 500\nBlock IMEXTPAR\n 23 -400\n", 0, -400)]
    public void Mu_has_its_phase_in_each_form(string addition, double real, double imaginary)
    {
        ISusyBreakingModel model = Read(Sps1a + Both + addition).Model!;
        Complex mu = Complex.FromPolarCoordinates(model.Higgs?.Mu ?? model.SignMu, model.MuPhase);
        (mu - new Complex(real, imaginary)).Magnitude.Should().BeLessThan(1e-12);
    }
}
