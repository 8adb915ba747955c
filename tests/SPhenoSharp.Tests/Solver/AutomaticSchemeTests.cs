using SPhenoSharp.Breaking;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static SPhenoSharp.Tests.Formats.Samples;
using static SPhenoSharp.Tests.Solver.TodaysPoints;

namespace SPhenoSharp.Tests.Solver;

public class AutomaticSchemeTests
{
    private static readonly int[] Particles = Pdg.MssmParticles.ToArray();

    [Fact]
    public void The_scheme_follows_the_heaviest_squark_or_gluino()
    {
        RandomModels models = new(seed: 5);
        var points = Enumerable.Range(0, 1500).Select(i => SpectrumSolver.Solve(models.Next(i % 4)).Spectrum)
            .OfType<Spectrum>()
            .Select(s => (s.TwoScaleShare, Heaviest: Particles.Where(IsColoured).Max(s.Mass))).ToArray();
        points.Where(p => p.Heaviest < 660).Should().NotBeEmpty().And.OnlyContain(p => p.TwoScaleShare == 0);
        points.Where(p => p.Heaviest > 1060).Should().NotBeEmpty().And.OnlyContain(p => p.TwoScaleShare == 1);

        static bool IsColoured(int code) => code == Pdg.Gluino || (Pdg.IsSfermion(code) && code % 100 <= Pdg.Top);
    }

    [Theory]
    [InlineData(250, MatchingScheme.WeakScale)]
    [InlineData(500, MatchingScheme.TwoScale)]
    public void Outside_the_passage_it_is_exactly_one_of_the_schemes(double m12, MatchingScheme scheme)
    {
        MSugra model = new(100, m12, -100, 10);
        Particles.Select(model.Solve().Spectrum!.Mass)
            .Should().Equal(Particles.Select(model.Solve(scheme).Spectrum!.Mass));
    }

    [Theory]
    [InlineData("250", "")]
    [InlineData("360", "")]
    [InlineData("1500", "")]
    [InlineData("250", " 49 0\n")]
    [InlineData("1500", " 49 1\n")]
    [InlineData("360", " 10 0\n 70 0\n 38 2\n")]
    public void The_output_names_the_scheme_and_gives_the_same_spectrum_as_input(string m12, string switches)
    {
        var run = SPhenoRun.FromSlha(Sps1a.Replace("250", m12) + SpectrumOnly + switches);
        string output = run.ToSlha();
        SlhaDocument.Parse(output).Value("SPhenoINFO.49")
            .Should().BeApproximately(1 - run.Spectrum!.TwoScaleShare!.Value, 1e-8);
        LargestDifference("mass", output, SPhenoRun.FromSlha(output + SpectrumOnly).ToSlha()).Should().BeLessThan(1e-6);
    }

    [Fact]
    public void The_error_band_of_the_manuals_scheme_reaches_two_scale_matching()
    {
        LowScaleMssm model = AllAt(4000, 30);
        SolverOptions options = new() { Matching = MatchingScheme.WeakScale };
        Spectrum weak = model.Solve(options.Matching).Spectrum!, right = model.Solve().Spectrum!;
        var errors = MassUncertainties.Estimate(weak, model, options);
        (weak.Mass(Pdg.LightHiggs) - right.Mass(Pdg.LightHiggs)).Should().BeGreaterThan(2);
        Particles.Should().OnlyContain(code => errors.Of(code) >= Math.Abs(weak.Mass(code) - right.Mass(code)));
    }

    /// <summary>The anomaly formula holds at every scale. SOFTSUSY 4.1.22 has a gap of 165 MeV.</summary>
    [Fact]
    public void Anomaly_mediation_has_one_loop_only_in_the_manuals_scheme()
    {
        Amsb model = new(5000, 3e5, 10);
        Spectrum two = model.Solve().Spectrum!, one = model.Solve(MatchingScheme.WeakScale).Spectrum!;
        two.Parameters.Soft.M2.Should()
            .BeApproximately(model.SoftTermsAt(two.Parameters.Couplings).M2, 1e-4 * two.Parameters.Soft.M2);
        (one.Parameters.Soft.M2 / two.Parameters.Soft.M2).Should().BeApproximately(0.89, 0.02);
        (two.Mass(Pdg.Chargino1) - two.Mass(Pdg.Neutralino1)).Should().BeApproximately(0.165, 0.003);
    }

    /// <summary>SOFTSUSY 4.1.22 has 472 and 441 GeV.</summary>
    [Theory]
    [InlineData(520, 472)]
    [InlineData(500, 441)]
    public void A_light_stop_under_a_heavy_gluino_does_not_drag_the_scale_down(double right, double softsusy)
    {
        SoftTerms soft = SoftTerms.Universal(2200, 2500, 0);
        LowScaleMssm model = new(
            soft with
            {
                M1 = 400,
                M2 = 900,
                Au = new(0, 0, 1000),
                MU2 = soft.MU2.With(2, right * right),
                ML2 = Triple.All(1500 * 1500),
                ME2 = Triple.All(1500 * 1500),
            },
            15)
        {
            TanBetaScale = BoundaryScale.Ewsb,
            Higgs = HiggsInput.WithPoleMass(1200, 2000),
        };
        Spectrum weak = model.Solve(MatchingScheme.WeakScale).Spectrum!, spectrum = model.Solve().Spectrum!;
        weak.Parameters.Scale.Should().BeApproximately(spectrum.Parameters.Scale, 5);
        weak.Mass(Pdg.Stop1).Should().BeApproximately(softsusy, 0.04 * softsusy);
        spectrum.Mass(Pdg.Stop1).Should().BeApproximately(softsusy, 0.02 * softsusy);
    }

    /// <summary>
    /// SOFTSUSY 4.1.22 has m_A = 1040 and 684 GeV, and 941 and 505 GeV with its two-loop thresholds. With the
    /// tree-level μ in the threshold of y_b, the manual's scheme would have 1149 and 864 GeV.
    /// </summary>
    [Theory]
    [InlineData(50, 941, 1040)]
    [InlineData(56, 505, 684)]
    public void The_pseudoscalar_at_large_tan_beta_lies_with_SOFTSUSYs(double tanBeta, double twoLoop, double oneLoop)
    {
        MSugra model = new(1500, 1000, 0, tanBeta);
        model.Mass(Pdg.Pseudoscalar).Should().BeInRange(twoLoop, oneLoop);
        model.Mass(Pdg.Pseudoscalar, MatchingScheme.WeakScale).Should().BeApproximately(oneLoop, 0.03 * oneLoop);
    }

    [Fact]
    public void The_MSSM_without_a_scale_says_where_it_takes_its_soft_terms()
    {
        string given = Example("pmssm/LesHouches.in");
        Read(given).Warnings.Should().BeEmpty();
        Read(given.Replace("    0   -1", "#")).Warnings.Should().ContainSingle()
            .Which.Should().Match<Warning>(warning => !warning.IsSevere && warning.Message.Contains("M_EWSB"));
    }
}
