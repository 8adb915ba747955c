using CsCheck;
using SPhenoSharp.Model;
using SPhenoSharp.Production;
using SPhenoSharp.Solver;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.Production;

public class CrossSectionsTests
{
    /// <summary>
    /// σ = (π α² β³ / 3s) Σ_h w_h |1 + g_h g_R χ|², with g_L = sin²θ - ½, g_R = sin²θ, χ the Z propagator times
    /// s / (sin²θ cos²θ), and w_L, w_R = (1 ∓ P₋)(1 ± P₊) / 2.
    /// </summary>
    [Theory]
    [InlineData(-0.8, 0.3)]
    [InlineData(0.8, -0.6)]
    [InlineData(1, 1)]
    public void Polarised_right_smuons_follow_the_closed_formula(double electron, double positron)
    {
        RunningParameters p = TreeSpectra.Parameters(150, 3);
        Spectrum spectrum = TreeSpectra.Of(p with { Couplings = p.Couplings with { Ye = default } });
        Vertices vertices = EffectiveCouplings.VerticesAt<double>(spectrum, 500);
        double s = 500 * 500, sin2 = vertices.SinSquaredTheta, z = spectrum.Mass(Pdg.Z);
        var chi = s / (sin2 * (1 - sin2)) / new System.Numerics.Complex(s - z * z, z * spectrum.StandardModel.ZWidth);
        double beta = Math.Sqrt(1 - 4 * Square(spectrum.Mass(2000013)) / s), alpha = Square(vertices.E) / (4 * Math.PI);
        double expected = 0.3893793721e12 * Math.PI * alpha * alpha * beta * beta * beta / (6 * s)
            * ((1 - electron) * (1 + positron) * Square((1 + (sin2 - 0.5) * sin2 * chi).Magnitude)
                + (1 + electron) * (1 - positron) * Square((1 + sin2 * sin2 * chi).Magnitude));

        Find(spectrum, new Collider(500, electron, positron, false), 2000013, -2000013)
            .Should().BeApproximately(expected, 1e-12 * expected);
    }

    [Fact]
    public void Two_left_handed_beams_make_only_one_assignment_of_unlike_selectrons() =>
        CrossSections.Compute(TreeSpectra.Of(TreeSpectra.Parameters(400, 5)), new Collider(2000, -1, -1))
            .Where(x => x.Femtobarn > 0).Select(x => (x.First, x.Second))
            .Should().Equal((1000011, -2000011));

    [Fact]
    public void Every_open_channel_is_listed_once_and_no_closed_one()
    {
        Spectrum spectrum = TreeSpectra.Of(TreeSpectra.Parameters(400, 5));
        IReadOnlyList<CrossSection> all = CrossSections.Compute(spectrum, new Collider(2000));
        all.Select(x => (x.First, x.Second)).Should().OnlyHaveUniqueItems().And.HaveCount(9 * 4 + 3 + 10 + 4 + 5);
        all.Should().OnlyContain(x => Pdg.Charge(x.First) + Pdg.Charge(x.Second) == 0);
        CrossSections.Compute(spectrum, new Collider(810)).Select(x => (x.First, x.Second)).Should().Equal(
            all.Where(x => spectrum.Mass(x.First) + spectrum.Mass(x.Second) < 810).Select(x => (x.First, x.Second)));
    }

    /// <summary>Scalars and like-signed Majorana fermions start as β³, and charginos as β.</summary>
    [Theory]
    [InlineData(1000011, -1000011, 3)]
    [InlineData(1000012, -1000012, 3)]
    [InlineData(1000011, -2000011, 1)]
    [InlineData(1000006, -2000006, 2)]
    [InlineData(Pdg.Neutralino1, Pdg.Neutralino1, 3)]
    [InlineData(Pdg.Chargino1, -Pdg.Chargino1, 1)]
    public void Thresholds_keep_their_power_of_the_velocity(int first, int second, int power)
    {
        Spectrum spectrum = TreeSpectra.Of(TreeSpectra.Parameters(400, 5));
        double threshold = spectrum.Mass(first) + spectrum.Mass(second);
        Math.Log2(At(4e-10) / At(1e-10)).Should().BeApproximately(power, 1e-3);

        double At(double excess) => Find(spectrum, new Collider(threshold * (1 + excess), 0, 0, false), first, second);
    }

    [Fact]
    public void Heavy_exchanges_leave_the_electron_sneutrino_like_the_others()
    {
        RunningParameters p = TreeSpectra.Parameters(1e7, 5);
        Spectrum spectrum = TreeSpectra.Of(p with { Soft = p.Soft with { ML2 = Triple.All(200 * 200) } });
        double expected = Find(spectrum, new Collider(500), 1000014, -1000014);
        Find(spectrum, new Collider(500), 1000012, -1000012).Should().BeApproximately(expected, 1e-7 * expected);
    }

    [Fact]
    public void Heavy_sparticles_leave_the_measured_couplings_and_no_trace()
    {
        Vertices atZ = EffectiveCouplings.VerticesAt<double>(TreeSpectra.Of(TreeSpectra.Parameters(1e3, 5)), 91);
        atZ.SinSquaredTheta.Should().BeApproximately(0.2312, 0.0005);
        (4 * Math.PI / Square(atZ.E)).Should().BeApproximately(127.93, 0.05);
        EffectiveCouplings.VerticesAt<double>(TreeSpectra.Of(TreeSpectra.Parameters(1e5, 5)), 500).G
            .Should().Be(EffectiveCouplings.VerticesAt<double>(TreeSpectra.Of(TreeSpectra.Parameters(1e3, 5)), 500).G);
    }

    [Fact]
    public void Above_all_sparticles_the_couplings_run_as_in_the_MSSM()
    {
        Spectrum spectrum = TreeSpectra.Of(TreeSpectra.Parameters(400, 5));
        Vertices low = EffectiveCouplings.VerticesAt<double>(spectrum, 1e3);
        Vertices high = EffectiveCouplings.VerticesAt<double>(spectrum, 1e4);
        Coefficient(low.GPrime, high.GPrime).Should().BeApproximately(11, 1e-9);
        Coefficient(low.G, high.G).Should().BeApproximately(1, 1e-9);
        Coefficient(low.G3, high.G3).Should().BeApproximately(-3, 1e-9);

        static double Coefficient(double a, double b) => (1 / (a * a) - 1 / (b * b)) / (2 * LoopFactor * Math.Log(10));
    }

    [Fact]
    public void All_are_finite_and_not_negative() =>
        Gen.Select(TreeSpectra.Random, Gen.Double[-5, 7], Gen.Double[-1, 1], Gen.Double[-1, 1], Gen.Bool).ForFixed(
            (spectrum, decade, electron, positron, radiation) =>
                CrossSections.Compute(spectrum, new Collider(Math.Pow(10, decade), electron, positron, radiation))
                    .All(x => x.Femtobarn >= 0 && double.IsFinite(x.Femtobarn)).Should().BeTrue(),
            count: 2000);

    [Fact]
    public void All_are_finite_within_rounding_of_their_threshold() =>
        Gen.Select(TreeSpectra.Random, Gen.Int[0, 57], Gen.Double[-16, -10], Gen.Bool).ForFixed(
            (spectrum, index, decade, radiation) =>
            {
                CrossSection channel = CrossSections.Compute(spectrum, new Collider(1e6, 0, 0, false))[index];
                double threshold = spectrum.Mass(channel.First) + spectrum.Mass(channel.Second);
                double energy = threshold * (1 + Math.Pow(10, decade));
                CrossSections.Compute(spectrum, new Collider(energy + 1e-30, 0, 0, radiation))
                    .All(x => x.Femtobarn >= 0 && double.IsFinite(x.Femtobarn)).Should().BeTrue();
            },
            count: 1000);

    [Theory]
    [InlineData(0, 0, 0, "energy")]
    [InlineData(-500, 0, 0, "energy")]
    [InlineData(1e300, 0, 0, "energy")]
    [InlineData(double.NaN, 0, 0, "energy")]
    [InlineData(500, -1.01, 0, "electron polarisation")]
    [InlineData(500, 0, 80, "positron polarisation")]
    [InlineData(500, 0, double.NaN, "positron polarisation")]
    public void Impossible_beams_are_refused(double energy, double electron, double positron, string cause) =>
        TreeSpectra.Of(TreeSpectra.Parameters(400, 5))
            .Invoking(spectrum => CrossSections.Compute(spectrum, new Collider(energy, electron, positron)))
            .Should().Throw<ArgumentException>().WithMessage($"*{cause}*");

    private static double Find(Spectrum spectrum, Collider collider, int first, int second) =>
        CrossSections.Compute(spectrum, collider).Single(x => x.First == first && x.Second == second).Femtobarn;
}
