using SPhenoSharp.Breaking;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Production;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Formats;

public class LegacyTests
{
    private const string MSugraFile = "mSugra\n250.\n100.\n-100.\n10.\n1.\nT\n";

    public static TheoryData<string, object> Models => new()
    {
        { "'MSUGRA' model\n2.5d2, M_1/2\n\n100 GeV\n-100./\n10.\n-1\n.t.", new MSugra(100, 250, -100, 10, -1) },
        {
            "mSugra\n250\n100\n-100\n10\n1\n1.e14\n1.e-14,3.e-12\n6e-11\n.TRUE.",
            new MSugra(100, 250, -100, 10) { Neutrinos = new(1e14, new Triple(1e-14, 3e-12, 6e-11)) }
        },
        { "GMSB\n1e5\n2e5\n2\n1\n50\n15\n1\nT", new Gmsb(1e5, 2e5, 15) { N5 = 2, N10 = 1, A0 = 50 } },
        { "AMSB\n6e4\n450\n10\n1\nT", new Amsb(450, 6e4, 10) },
        {
            "String_OI\n180\n14\n.5\n.9\n2\n-1 -3\n1 -2 0\n-4 -5\n10\n-1\nT",
            new StringOI(180, 14, 0.5, 0.9, 2, new ModularWeights(-1, -3, 1, -2, 0, -4, -5), 10, -1)
        },
        { "String_OIIb\n300\n14.6\n.5\n.9\n0\n5\n1\nT", new StringOII(StringOIISet.B, 300, 14.6, 0.5, 0.9, 0, 5, 1) },
    };

    [Theory]
    [MemberData(nameof(Models))]
    public void Each_line_reaches_its_parameter(string text, object model) =>
        RunInput.FromLegacy(text).Model.Should().Be(model);

    [Fact]
    public void The_general_model_has_the_manuals_order_of_lines()
    {
        RunInput input =
            RunInput.FromLegacy("Sugra\n1 2 3\n3*4\n5,5,6\n3*7\n3*8\n3*9\n10 -11\n1 2 3\n3*4\n3*5\n10\n1\nF");
        input.Solver.RgeLoops.Should().Be(1);
        input.Model!.SoftTermsAt(default).Should().Be(new SoftTerms
        {
            M1 = 1,
            M2 = 2,
            M3 = 3,
            ME2 = Triple.All(16),
            ML2 = new(25, 25, 36),
            MD2 = Triple.All(49),
            MQ2 = Triple.All(64),
            MU2 = Triple.All(81),
            MHd2 = 100,
            MHu2 = -121,
            Au = new(1, 2, 3),
            Ad = Triple.All(4),
            Ae = Triple.All(5),
        });
    }

    [Fact]
    public void The_low_scale_file_has_everything_at_its_scale()
    {
        ISusyBreakingModel model = RunInput.FromLegacy(Example("mssm/HighScale.in")).Model!;
        var q = BoundaryScale.At(454.65);
        (model.Scale, model.TanBetaScale).Should().Be((q, q));
        model.Higgs.Should().Be(HiggsInput.WithRunningMassSquared(352.39, 393.63 * 393.63) with { Scale = q });
        RunInput.FromLegacy(Example("mssm-tree/HighScale.in")).Solver.TreeLevel.Should().BeTrue();
    }

    [Fact]
    public void The_optional_files_replace_the_defaults()
    {
        string standardModel = Example("msugra/StandardModel.in");
        RunInput input = RunInput.FromLegacy(
            MSugraFile, "-2\n.false.\nT\n", standardModel.Replace("175.", "172."), "800\n-.8\n.6\nF\n");
        (input.ErrorLevel, input.WriteDecays, input.WriteCrossSections).Should().Be((ErrorLevel.Silent, false, true));
        input.StandardModel.Should().Be(new StandardModelInputs { TopMass = 172 });
        input.Colliders.Should().Equal(new Collider(800, -0.8, 0.6, false));
        input.Warnings.Should().BeEmpty();
        RunInput.FromLegacy(MSugraFile).ErrorLevel.Should().Be(ErrorLevel.AllWarnings);
    }

    [Fact]
    public void The_faults_of_all_files_are_named_at_once()
    {
        Assert.Throws<InputException>(
                () => RunInput.FromLegacy("mSugra\n250,5\n100\n-100\n0\n1\n", "3\nT\nyes\n", null, "500\n2\n0\nT"))
            .Faults.Select(fault => (fault.File, fault.Line)).Should().Equal(
                ("HighScale.in", 2),
                ("HighScale.in", 5),
                ("HighScale.in", 6),
                ("Control.in", 1),
                ("Control.in", 3),
                ("CrossSections.in", 2));
    }

    [Theory]
    [InlineData("480. 300. 300.", "480. 300.", "needs 3 values")]
    [InlineData("480. 300. 300.", "480,5 300,5 300,5", "comma")]
    [InlineData("480. 300. 300.", "480.,,300.", "left out")]
    [InlineData("Sugra", "Mirage", "not one of the models")]
    public void A_line_that_Fortran_would_misread_is_refused(string old, string replacement, string cause) =>
        Assert.Throws<InputException>(
                () => RunInput.FromLegacy(Example("sugra/HighScale.in").Replace(old, replacement)))
            .Faults.Should().ContainSingle().Which.Message.Should().Contain(cause);

    [Fact]
    public void The_report_has_the_manuals_layout()
    {
        string[] lines = Sps1aRun.ToReport().Split('\n');
        lines.Should().ContainInOrder(
            "SPheno output file",
            " M_1/2     :    2.5000000000000000E+02",
            " tan(beta) at m_Z :   10.0000000000000000",
            " Masses and mixing matrices",
            " Low energy constraints ",
            "  Selectron_1",
            "  Neutralino_1 : stable",
            "  E_cms :     500.0000000  GeV",
            "  t-squarks : kinematically not possible",
            "  h^0 Z");

        // The lighter selectron is the right-handed one, with one channel.
        string width = new ColumnWriter().Fixed(Sps1aRun.Value("DECAY.2000011")!.Value, 0, 8).ToString();
        lines[Array.IndexOf(lines, "  Selectron_1") + 1]
            .Should().Be($"   Neutralino_1 e               {width}  100.00000000");
        string printed = lines.Single(line => line.StartsWith("  10^4 Br", StringComparison.Ordinal)).Split(':')[1];
        FortranNumber.TryParse(printed.Trim(), out double value).Should().BeTrue();
        value.Should().BeApproximately(Sps1aRun.Value("SPhenoLowEnergy.1")!.Value, 1e-6);
    }
}
