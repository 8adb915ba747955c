using SPhenoSharp.Breaking;
using SPhenoSharp.Decays;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Production;
using SPhenoSharp.Solver;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Formats;

public class SlhaReaderTests
{
    private static readonly Couplings Boundary = new() { G1 = 0.7, G2 = 0.7, G3 = 0.7, Yu = new(1e-5, 1e-3, 0.5) };

    [Fact]
    public void All_faults_are_named_at_once_with_their_lines()
    {
        Faults("Block MODSEL\n 1 1\nBlock MINPAR\n 1 100,5\n 2 NaN\n 3 0\n 4 1\nBlock SPhenoInput\n 23 1.5\n")
            .Select(fault => (fault.Line, fault.Message[..8]))
            .Should().Equal((3, "MINPAR 5"), (4, "MINPAR 1"), (5, "MINPAR 2"), (6, "MINPAR 3"), (9, "SPhenoIn"));
    }

    [Theory]
    [InlineData("Block MINPAR\n 1 1 000\n", "follows the value")]
    [InlineData("Block MINPAR\n 1 1.0 E+02\n", "follows the value")]
    [InlineData("Block MINPAR\n 1 2 TeV\n", "follows the value")]
    [InlineData("Block MINPAR\n 1\n", "value is missing")]
    [InlineData("Block MINPAR 1 100\n", "header line")]
    [InlineData("Block MINPAR\n 4 0.5\n", "MODSEL 5")]
    [InlineData("Block SMINPUTS\n 3 1.18\n", "alpha_s")]
    [InlineData("Block SPhenoInput\n 22 0\n", "energy")]
    [InlineData("Block SPhenoInput\n 2 1\n 33 500\n", "contradicts")]
    [InlineData("Block SPhenoInput\n 55 0\n", "tree-level")]
    [InlineData("Block SPhenoInput\n 3 1\n", "no Block MASS")]
    [InlineData("Block EXTPAR\n 23 400\n", "incomplete")]
    [InlineData("Block EXTPAR\n 21 1e4\n 23 400\n 26 500\n", "contradict")]
    [InlineData("Block EXTPAR\n 23 400\n 24 1e5\n 26 500\n", "contradict")]
    [InlineData("Block MODSEL\n 3 1\n", "NMSSM")]
    [InlineData("Block EXTPAR\n 61 0.5\n", "NMSSM")]
    [InlineData("Block MODSEL\n 3 114\n", "a seesaw in another form")]
    [InlineData("Block MODSEL\n 4 1\n", "R-parity")]
    [InlineData("Block RVLAMLLEIN\n 1 2 1 0.1\n", "R-parity")]
    [InlineData("Block SPhenoInput\n 90 1\n", "R-parity")]
    [InlineData("Block MODSEL\n 1 5\n", "not implemented")]
    public void Doubtful_input_and_missing_physics_are_refused_by_name(string addition, string cause) =>
        Faults(Sps1a + addition).Should().ContainSingle().Which.Message.Should().Contain(cause);

    [Theory]
    [InlineData("Block SPhenoInput\n 777 1\n", "SPhenoInput 777 is unknown")]
    [InlineData("Block SPhenoInput\n 5 1\n", "not implemented")]
    [InlineData("Block SPhenoInput\n 9 0\n", "SPhenoInput 9")]
    [InlineData("Block UPMNSIN\n 1 0.6\n", "MODSEL 6")]
    [InlineData("Block EXTPAR\n 51 1\n", "messenger")]
    [InlineData("Block MINPAR\n 1 200\n", "line 4")]
    [InlineData("Block SMINPUT\n 6 172\n", "SMINPUTS meant")]
    public void What_is_not_used_gets_a_warning(string addition, string cause) =>
        Read(Sps1a + addition).Warnings.Should().ContainSingle().Which.Message.Should().Contain(cause);

    [Theory]
    [InlineData("Block SPhenoInput\n 9 1\n 4 0\n 31 -1\n 33 -1\n")]
    [InlineData("Block IMEXTPAR\n 23 0\nBlock VCKMIN\n 1 0\nBlock MODSEL\n 3 0\n 4 0\n 5 0\n 6 0\n")]
    public void Entries_that_ask_for_the_default_pass_silently(string addition)
    {
        Read(Sps1a + addition).Warnings.Should().BeEmpty();
        Read(Sps1a + addition).Solver.Should().Be(new SolverOptions());
    }

    [Fact]
    public void Switches_reach_the_solver_and_the_decays()
    {
        RunInput input = Read(Sps1a + "Block SPhenoInput\n 7 1\n 9 0\n 10 0\n 31 2e16\n 32 1\n 33 900\n 34 1e-4\n"
            + " 35 9\n 38 2\n 49 0\n 70 0\n 13 1\n 201 1e-3\n 202 1\n 203 1e-4\n");
        input.Warnings.Should().BeEmpty();
        input.Solver.Should().Be(new SolverOptions
        {
            TwoLoopHiggs = false,
            ScaleFromPoleMasses = false,
            GutScale = 2e16,
            StrictUnification = true,
            EwsbScale = 900,
            Precision = 1e-4,
            MaxIterations = 9,
            RgeLoops = 2,
            Matching = MatchingScheme.TwoScale,
            Momenta = PoleMomenta.Running,
        });
        input.Decays.Should().Be(new DecayOptions
        {
            FoldOffShellBosons = false,
            IntegrationAccuracy = 1e-3,
            ForceThreeBody = true,
            WidthToMassRatio = 1e-4,
        });
    }

    [Fact]
    public void Squark_decays_to_squarks_are_on_unless_switched_off()
    {
        Read(Sps1a).Decays.SquarksToSquarks.Should().BeTrue();
        string output = SPhenoRun.FromSlha(Sps1a + "Block SPhenoInput\n 208 0\n").ToSlha();
        Read(output).Decays.SquarksToSquarks.Should().BeFalse();
    }

    [Fact]
    public void Quark_masses_keep_the_scales_of_their_keys()
    {
        Read(Sps1a + "Block SMINPUTS\n 21 0.005\n 22 0.002\n 24 1.27\nBlock SPhenoInput\n 61 3\n 62 0.001\n 52 0.1\n")
            .StandardModel.Should().Be(new StandardModelInputs
            {
                DownMass = new(0.005, 2),
                UpMass = new(0.001, 3),
                CharmMass = new(1.27, 1.27),
                MuonMass = 0.1,
            });
    }

    [Fact]
    public void Each_energy_opens_a_collider_and_key_25_has_two_meanings()
    {
        RunInput input = Read(Sps1a + "Block SPhenoInput\n 22 500\n 23 -0.8\n 25 0\n 22 1000\n 24 0.3\n 25 0.01\n");
        input.Colliders.Should().Equal(new Collider(500, -0.8, 0, false), new Collider(1000, 0, 0.3));
        input.MinimumCrossSection.Should().Be(0.01);
    }

    [Fact]
    public void Single_terms_replace_the_minimal_ones()
    {
        RunInput input = Read(Sps1a + "Block EXTPAR\n 1 480\n 22 -4e4\n 46 -50\nBlock MSL2IN\n 2 2 9e4\n 1 2 0\n"
            + "Block TUIN\n 3 3 -300\n");
        input.Model!.SoftTermsAt(Boundary).Should().Be(SoftTerms.Universal(100, 250, -100) with
        {
            M1 = 480,
            MHu2 = -4e4,
            MU2 = new(1e4, 1e4, -2500),
            ML2 = new(1e4, 9e4, 1e4),
            Au = new(-100, -100, -600),
        });
    }

    [Theory]
    [InlineData("", 0, -1)]
    [InlineData(" 0 1000\n", 0, 1000)]
    [InlineData(" 0 2e16\n", 2e16, -1)]
    [InlineData(" 0 1000\n 3 900\n", 1000, 1000)]
    public void Mu_and_tan_beta_of_a_high_scale_model_belong_to_the_weak_scale(string scale, double soft, double higgs)
    {
        ISusyBreakingModel model = Read(Sps1a + "Block EXTPAR\n 23 -400\n 25 12\n 26 500\n" + scale).Model!;
        BoundaryScale low = higgs < 0 ? BoundaryScale.Ewsb : BoundaryScale.At(higgs);
        model.Scale.Should().Be(soft == 0 ? BoundaryScale.Unification : BoundaryScale.At(soft));
        model.Higgs.Should().Be(HiggsInput.WithPoleMass(-400, 500) with { Scale = low });
        (model.TanBeta, model.TanBetaScale).Should().Be((12, low));
    }

    [Fact]
    public void The_low_scale_model_needs_every_soft_term()
    {
        string text = Example("pmssm/LesHouches.in");
        Read(text).Model!.Scale.Should().Be(BoundaryScale.Ewsb);
        Faults(text.Replace("   35 ", "#").Replace("   12 ", "#")).Select(fault => fault.Message)
            .Should().Equal("EXTPAR 12 (A_b) is missing", "EXTPAR 35 (M_E22) is missing");
    }

    [Fact]
    public void Gauge_mediation_needs_messengers_heavier_than_lambda() =>
        Faults(Example("gmsb/LesHouches.in").Replace("1e5", "3e5")).Should().ContainSingle()
            .Which.Message.Should().Contain("messenger mass");
}
