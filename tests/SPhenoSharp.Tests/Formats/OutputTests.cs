using System.Text.RegularExpressions;
using SPhenoSharp.Breaking;
using SPhenoSharp.Formats;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Formats;

public partial class OutputTests
{
    private const string Unknown = "Block SPhenoInput\n 777 1\n";

    [Fact]
    public void The_blocks_have_SPhenos_order() => Names(Sps1aRun.ToSlha()).Should().Be(
        "SPINFO SPhenoINFO MODSEL MINPAR gauge Yu Yd Ye SMINPUTS gauge Yu Yd Ye Au Ad Ae MSOFT MASS alpha Hmix stopmix "
        + "sbotmix staumix Nmix Umix Vmix SPhenoCrossSections HiggsBoundsInputHiggsCouplingsFermions "
        + "HiggsBoundsInputHiggsCouplingsBosons SPhenoLowEnergy FWCOEF IMFWCOEF");

    // Lines of SPheno 4.0.5's output for SPS1a, with X in place of the digits.
    [Theory]
    [InlineData("    1    1    # mSUGRA model")]
    [InlineData("    5   -X.XXXXXXXXE+02  # A0")]
    [InlineData("         6     X.XXXXXXXXE+02  # m_t(pole)")]
    [InlineData("Block gauge Q=  X.XXXXXXXXE+02  # (SUSY scale)")]
    [InlineData("  3  3     X.XXXXXXXXE-01   # Y_t(Q)^DRbar")]
    [InlineData("  22   -X.XXXXXXXXE+05  # M^2_(H,u)")]
    [InlineData("   1000012     X.XXXXXXXXE+02  # ~nu_eL")]
    [InlineData("   1000025    -X.XXXXXXXXE+02  # ~chi_30")]
    [InlineData("          -X.XXXXXXXXE-01   # alpha")]
    [InlineData("DECAY   2000011     X.XXXXXXXXE-01   # ~e^-_R")]
    [InlineData("     X.XXXXXXXXE+00    2     1000022        11   # BR(~e^-_R -> chi^0_1 e^-)")]
    [InlineData(" XS 11 -11   500.0  0.00  0.00  1  # e+ e- XS, Pe-, Pe+,  including ISR")]
    [InlineData("     X.XXXXXXXXE+02    2     2000011  -2000011    # ~e_R-      ~e_R+")]
    [InlineData("     X.XXXXXXXXE+02    2     1000024  -1000024    # chi_1+ chi_1-")]
    [InlineData("    X.XXXXXXXXE-01        3  25  24  24  # h0-W-W eff. coupling^2, normalised to SM")]
    [InlineData("   21    X.XXXXXXXXE-09   # Delta(g-2)_muon/2")]
    public void The_columns_are_SPhenos(string line) =>
        Mantissa().Replace(Sps1aRun.ToSlha(), "X.XXXXXXXX").Split('\n').Should().Contain(line);

    [Fact]
    public void The_running_pseudoscalar_mass_is_the_accords_unless_SPhenos_is_asked_for()
    {
        // SPheno 4.0.5 prints 155772 for SPS1a, where Bμ (tan β + cot β) is 6 % larger.
        SPhenoRun.FromSlha(Sps1a + "Block SPhenoInput\n 204 1\n").Value("HMIX.4").Should().BeApproximately(155772, 500);
        string given = FormattableString.Invariant(
            $"Block EXTPAR\n 23 {Sps1aRun.Value("HMIX.1")}\n 24 {Sps1aRun.Value("HMIX.4")}\n");
        SPhenoRun.FromSlha(Sps1a + given).Value("MASS.36")
            .Should().BeApproximately(Sps1aRun.Value("MASS.36")!.Value, 1);
        new SPhenoRun(RunInput.FromLegacy(Example("mssm/HighScale.in"))).Value("HMIX.4")
            .Should().BeApproximately(393.63 * 393.63, 1);
    }

    [Fact]
    public void The_version_is_the_assemblys() =>
        typeof(SPhenoRun).Assembly.GetName().Version!.ToString(3).Should().Be(SlhaWriter.Version);

    [Theory]
    [InlineData("MASS.25")]
    [InlineData("nmix.1.2")]
    [InlineData("ALPHA")]
    [InlineData("GAUGE.3")]
    [InlineData("YU.3.3")]
    [InlineData("SMINPUTS.24")]
    [InlineData("SPhenoLowEnergy.21")]
    public void A_value_is_the_number_in_the_file(string key)
    {
        double written = SlhaDocument.Parse(Sps1aRun.ToSlha()).Value(key)!.Value;
        Sps1aRun.Value(key).Should().BeApproximately(written, 1e-8 * Math.Abs(written));
    }

    [Fact]
    public void Widths_branching_ratios_and_cross_sections_have_keys()
    {
        Sps1aRun.Value("BR.2000011.11.1000022").Should().BeApproximately(1, 1e-6);
        Sps1aRun.Value("BR.-2000011.-11.1000022").Should().BeApproximately(1, 1e-6);
        Sps1aRun.Value("BR.2000011.11.1000035").Should().Be(0);
        Sps1aRun.Value("DECAY.1000022").Should().Be(0);
        Sps1aRun.Value("XS.23.25").Should().BeInRange(50, 70);
        Sps1aRun.Value("HiggsBoundsInputHiggsCouplingsBosons.25.23.23").Should().BeApproximately(1, 1e-3);
        var run = new SPhenoRun(new RunInput(Sps1aRun.Spectrum!));
        ((string[])["DECAY.7", "DECAY.-25", "XS.25.23.2", "MASS.7", "NOTHING"])
            .Should().OnlyContain(key => run.Value(key) == null);
    }

    [Theory]
    [InlineData("BR.25.24.-24", 0.0, "a boson and two fermions")]
    [InlineData("BR.25.5.5", 0.0, "does not conserve charge")]
    [InlineData("XS.1000024.1000024", 0.0, "mind the signs")]
    [InlineData("MAS.25", null, "no such entry")]
    public void A_key_that_names_nothing_is_explained(string key, double? value, string reason)
    {
        var run = new SPhenoRun(new RunInput(Sps1aRun.Spectrum!));
        string output = run.ToSlha();
        run.Get("BR.2000011.11.1000035").Should().Be(0);
        Assert.Throws<ArgumentException>(() => run.Get(key)).Message.Should().Contain(reason);

        run.Value(key).Should().Be(value);
        run.Warnings.Single().Message.Should().Contain(reason);
        run.ToSlha().Should().Be(output);
    }

    [Fact]
    public void The_low_energy_keys_have_two_meanings()
    {
        var later = new SPhenoRun(new RunInput(Sps1aRun.Spectrum!) { LowEnergyKeys = LowEnergyKeys.SPheno4 });
        (1e4 * later.Value("SPhenoLowEnergy.1")).Should().Be(Sps1aRun.Value("SPhenoLowEnergy.1"));
        (2 * later.Value("SPhenoLowEnergy.21")).Should().Be(Sps1aRun.Value("SPhenoLowEnergy.2"));
        later.Value("SPhenoLowEnergy.2").Should().BeInRange(1.5e-6, 1.9e-6);
    }

    [Fact]
    public void Thresholds_leave_out_rare_channels()
    {
        var run = new SPhenoRun(
            new RunInput(Sps1aRun.Spectrum!) { MinimumBranchingRatio = 0.3, MinimumCrossSection = 100 });
        run.ToSlha().Should().Contain("BR(h^0 -> b b_bar)").And.NotContain("BR(h^0 -> tau")
            .And.Contain("chi_10 chi_10").And.NotContain("h0 Z");
    }

    [Theory]
    [InlineData(-2, false, true)]
    [InlineData(-1, false, true)]
    [InlineData(0, true, true)]
    [InlineData(1, true, true)]
    [InlineData(2, true, false)]
    public void The_error_level_decides_what_a_warning_does(int level, bool written, bool succeeds)
    {
        var run = new SPhenoRun(Read(Sps1a + SpectrumOnly + Unknown) with { ErrorLevel = (ErrorLevel)level });
        string text = run.ToSlha();
        (text.Contains("     3   SPhenoInput 777"), text.Contains("Block MASS"), !text.Contains("\n     4   "))
            .Should().Be((written, succeeds, succeeds));
        run.Warnings.Should().ContainSingle();
    }

    [Theory]
    [InlineData(-2, false, true)]
    [InlineData(-1, true, true)]
    [InlineData(1, true, false)]
    public void A_severe_warning_counts_one_level_earlier(int level, bool written, bool succeeds)
    {
        string equalSmuons = Sps1aRun.ToSlha().Split("DECAY")[0] + "Block MASS\n 1000013 200\n 2000013 200\n";
        var run = new SPhenoRun(Read(equalSmuons + SpectrumOnly + " 3 1\n") with { ErrorLevel = (ErrorLevel)level });
        (run.ToSlha().Contains("     3   the two smuon"), run.Succeeded).Should().Be((written, succeeds));
    }

    [Fact]
    public void Running_parameters_are_written_at_further_scales()
    {
        var run = SPhenoRun.FromSlha(Sps1a + SpectrumOnly + "Block MODSEL\n 11 3\n 12 1e4\n");
        var output = SlhaDocument.Parse(run.ToSlha());
        output.Named("MSOFT").Skip(1).Select(block => block.Scale!.Value)
            .Should().Equal([91.1876, Math.Sqrt(911876), 1e4], (a, b) => Math.Abs(a / b - 1) < 1e-8);
        output.Value("MSOFT.3").Should().BeApproximately(run.Spectrum!.ParametersAt(1e4).Soft.M3, 1e-5);
    }

    [Fact]
    public void The_second_accord_has_the_same_numbers()
    {
        var run = new SPhenoRun(Read(Sps1a + SpectrumOnly) with { Slha2 = true });
        Names(run.ToSlha()).Should().Contain("MINPAR SMINPUTS gauge", "Pythia keeps the first Block GAUGE")
            .And.Contain("Au Ad Ae MSOFT TU TD TE MSL2 MSE2 MSQ2 MSU2 MSD2 VCKM UPMNS MASS alpha FRALPHA")
            .And.Contain("USQMIX DSQMIX SELMIX SNUMIX stopmix sbotmix staumix");
        run.Value("USQMIX.3.6").Should().Be(Sps1aRun.Value("STOPMIX.1.2"));
        run.Value("TU.3.3").Should().Be(Sps1aRun.Value("AU.3.3") * Sps1aRun.Value("YU.3.3"));
        run.Value("MASS.5").Should().BeInRange(4.7, 5);
        LargestDifference("running", Sps1aRun.ToSlha(), run.ToSlha()).Should().BeLessThan(1e-7);
    }

    [Fact]
    public void A_model_without_a_file_is_described_by_its_running_parameters()
    {
        string output = new SPhenoRun(new RunInput(new MSugra(100, 250, -100, 10)) { WriteDecays = false }).ToSlha();
        LargestDifference("mass", output, SPhenoRun.FromSlha(output + SpectrumOnly).ToSlha()).Should().BeLessThan(2e-3);
    }

    [Fact]
    public void Switches_survive_the_reuse_of_a_spectrum()
    {
        RunInput input = Read(Sps1a + SpectrumOnly + " 7 1\n 10 0\n 31 2e16\n 33 900\n 38 1\n 70 0\n");
        Read(new SPhenoRun(input).ToSlha()).Solver.Should().Be(input.Solver);
    }

    private static string Names(string text) => string.Join(' ', text.Split('\n')
        .Where(line => line.StartsWith("Block", StringComparison.Ordinal)).Select(line => line.Split(' ')[1]));

    [GeneratedRegex(@"\d\.\d{8}")]
    private static partial Regex Mantissa();
}
