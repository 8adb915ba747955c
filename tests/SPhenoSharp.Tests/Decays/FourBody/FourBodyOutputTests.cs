using SPhenoSharp.Cli.Plotting;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using static SPhenoSharp.Tests.Decays.FourBody.FourBodyTests;

namespace SPhenoSharp.Tests.Decays.FourBody;

public class FourBodyOutputTests
{
    private static readonly Lazy<SPhenoRun> Run = new(() => new SPhenoRun(new RunInput(
        new TreePoint { M1 = 400, M2 = 2500, Mu = 2500 }.Build(b =>
        {
            Place(b, Pdg.Stop1, b.NeutralinoMass[0] + 50);
            Place(b, Pdg.Stau1, b.NeutralinoMass[0] + 1.6);
        }))));

    [Fact]
    public void The_accord_has_four_and_five_codes_in_a_line() => Run.Value.ToSlha().Should()
        .Contain("#    BR                NDA      ID1      ID2       ID3       ID4\n")
        .And.Contain("    4     1000022         5        12       -11   # BR(~t_1 -> chi^0_1 b nu_e e^+)\n")
        .And.Contain("    5     1000022        16      -211       111       111   # BR(");

    [Fact]
    public void The_report_names_all_products_apart_from_the_width() => Run.Value.ToReport().Should()
        .MatchRegex(@"\n   neutralino_1 b nu_e e\^\+ +\d\.\d{4}E-\d\d +\d+\.\d{8}\n")
        .And.MatchRegex(@"\n   neutralino_1 nu_tau mu\^- nu_mu\^\* +\d\.\d{4}E-\d\d +\d+\.\d{8}\n");

    [Fact]
    public void Keys_comparisons_and_plots_read_them()
    {
        double ratio = Run.Value.Value("BR.1000006.-11.12.5.1000022")!.Value;
        ratio.Should().BeInRange(0.03, 0.12);
        var document = SlhaDocument.Parse(Run.Value.ToSlha());
        new SpectrumNumbers(document).Group(ComparisonGroup.BranchingRatio)["BR 1000006 -> 1000022 11 12 5"].Value
            .ShouldBeNear(ratio, 1e-7);
        new SpectrumFile(document).Decays[Pdg.Stop1].Sum(branch => branch.Ratio).ShouldBeNear(1, 1e-3);
    }
}
