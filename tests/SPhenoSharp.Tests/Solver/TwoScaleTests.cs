using SPhenoSharp.Breaking;
using SPhenoSharp.Corrections;
using SPhenoSharp.Model;
using SPhenoSharp.Running;
using SPhenoSharp.Solver;
using SPhenoSharp.Tests.Corrections;

namespace SPhenoSharp.Tests.Solver;

public class TwoScaleTests
{
    private static readonly SolverOptions TwoScale = new() { Matching = MatchingScheme.TwoScale };

    private static readonly StandardModelInputs Inputs =
        new()
        {
            TopMass = 173.34,
            AlphaS = 0.1184,
            BottomMass = 4.18,
            InverseAlphaAtZ = 127.944,
            FermiConstant = 1.1663787e-5,
        };

    /// <summary>Buttazzo et al., arXiv:1307.3536, at two loops and beyond.</summary>
    [Fact]
    public void Standard_Model_couplings_at_the_top_mass()
    {
        SmParameters p = AtTop();
        p.Yt.Should().BeApproximately(0.9369, 0.001);
        p.G2.Should().BeApproximately(0.64779, 0.0003);
        (p.G1 * Couplings.HyperchargeNormalisation).Should().BeApproximately(0.35830, 0.0003);
    }

    [Theory]
    [InlineData(3, 0)]
    [InlineData(3, 2.45)]
    [InlineData(20, 0)]
    [InlineData(20, -2)]
    [InlineData(20, 2.45)]
    public void Higgs_mass_follows_the_published_thresholds_of_the_effective_theory(double tanBeta, double mixing)
    {
        foreach (double scale in (double[])[3e3, 1e4, 3e4, 1e5])
        {
            HiggsMass(scale, mixing, tanBeta).Should()
                .BeApproximately(new HighScaleSusyOracle(scale, mixing * scale, tanBeta).HiggsMass(AtTop()), 0.3);
        }
    }

    /// <summary>
    /// SusyHD 1.0.2 (Vega and Villadoro) at 2 TeV and tan β = 10, as tabulated in FlexibleSUSY's tests.
    /// </summary>
    [Theory]
    [InlineData(-2, 122.537)]
    [InlineData(0, 114.756)]
    [InlineData(1, 117.822)]
    [InlineData(2.4, 124.654)]
    public void Higgs_mass_agrees_with_SusyHD(double mixing, double expected) =>
        HiggsMass(2000, mixing, 10).Should().BeApproximately(expected, 0.5);

    [Theory]
    [InlineData(0)]
    [InlineData(2.45)]
    public void Higgs_mass_is_smooth_from_half_a_TeV_to_a_hundred(double mixing)
    {
        double[] masses =
            [.. Enumerable.Range(0, 201).Select(i => HiggsMass(500 * Math.Pow(200, i / 200.0), mixing, 20))];
        masses.Should().BeInAscendingOrder();
        Enumerable.Range(1, 199).Max(i => Math.Abs(masses[i + 1] - 2 * masses[i] + masses[i - 1]))
            .Should().BeLessThan(0.01);
    }

    [Fact]
    public void The_schemes_agree_for_a_light_spectrum_about_within_their_uncertainties()
    {
        MSugra model = new(100, 250, -100, 10);
        Spectrum one = SpectrumSolver.Solve(model).Spectrum!,
            two = SpectrumSolver.Solve(model, null, TwoScale).Spectrum!;
        MassUncertainties first = MassUncertainties.Estimate(one, model),
            second = MassUncertainties.Estimate(two, model, TwoScale);
        first.Warnings.Should().BeEmpty();
        foreach (int code in Pdg.MssmParticles)
        {
            first.Of(code).Should().BeInRange(1e-4 * one.Mass(code), 0.03 * one.Mass(code), Pdg.Name(code));
            two.Mass(code)
                .Should().BeApproximately(one.Mass(code), 1.5 * (first.Of(code) + second.Of(code)), Pdg.Name(code));
        }
    }

    [Fact]
    public void Only_the_weak_scale_scheme_loses_accuracy_for_heavy_stops()
    {
        SolverOptions weakScale = new() { Matching = MatchingScheme.WeakScale };
        Error(3e4, weakScale).Should().BeGreaterThan(3 * Error(1e3, weakScale));
        Error(3e4, TwoScale).Should().BeInRange(0.3, Error(1e3, TwoScale));

        static double Error(double scale, SolverOptions options)
        {
            LowScaleMssm model = OneScale(scale, 0, 20);
            return MassUncertainties.Estimate(
                SpectrumSolver.Solve(model, Inputs, options).Spectrum!, model, options).Of(Pdg.LightHiggs);
        }
    }

    private static SmParameters AtTop()
    {
        StandardModelFit fit = new(new WeakScaleInputs(Inputs), 125.15);
        return fit.AtTop(fit.LightMasses(), new SmRunning(3), threeLoopTop: true);
    }

    private static double HiggsMass(double scale, double mixing, double tanBeta) =>
        SpectrumSolver.Solve(OneScale(scale, mixing, tanBeta), Inputs, TwoScale).Spectrum!.Mass(Pdg.LightHiggs);

    /// <summary>All masses equal, X_t / M as given, and no sbottom or stau mixing.</summary>
    private static LowScaleMssm OneScale(double mass, double mixing, double tanBeta) => new(
        SoftTerms.Universal(mass, mass, mass * tanBeta) with { Au = Triple.All(mass * (mixing + 1 / tanBeta)) },
            tanBeta)
    {
        Scale = BoundaryScale.At(mass),
        TanBetaScale = BoundaryScale.At(mass),
        Higgs = HiggsInput.WithRunningMassSquared(mass, mass * mass),
    };

    [Fact]
    public void The_scale_costs_the_iteration_no_rounds_and_leaves_no_trace()
    {
        ISusyBreakingModel[] models =
            [new MSugra(3654, 1708, -4186, 38.7), new Gmsb(813000, 6.3e6, 20.5), new Amsb(8000, 300000, 10)];
        foreach (ISusyBreakingModel model in models)
        {
            List<string> rounds = [];
            Spectrum usual = SpectrumSolver.Solve(model, TodaysPoints.Inputs, new() { Trace = rounds.Add }).Spectrum!;
            Spectrum exact = SpectrumSolver.Solve(model, TodaysPoints.Inputs, new() { Precision = 1e-9 }).Spectrum!;
            rounds.Count.Should().BeLessThanOrEqualTo(5);
            foreach (int code in Pdg.MssmParticles)
            {
                usual.Mass(code).Should().BeApproximately(exact.Mass(code), 3e-5 * exact.Mass(code));
            }
        }
    }
}
