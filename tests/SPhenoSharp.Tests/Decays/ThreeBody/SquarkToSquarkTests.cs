using MathNet.Numerics.Integration;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static SPhenoSharp.Tests.Decays.FourBody.FourBodyTests;

namespace SPhenoSharp.Tests.Decays.ThreeBody;

/// <summary>d̃_R → d u ũ_R* and d ū ũ_R through the gluino, against formulas that share no code with it.</summary>
public class SquarkToSquarkTests
{
    private const double Mass = 1000, G3 = 1.05, AlphaS = G3 * G3 / (4 * Math.PI);

    private static readonly TreePoint NoInos = new() { M1 = 1e9, M2 = 2e9, Mu = 3e3, Squarks = 1e6, RightStop = 1e6 };

    /// <summary>
    /// The colours give 2/3. Where the gluino's mass flips the chirality Γ = α_s² m³ / (36 π M²), and where it does
    /// not, α_s² m⁵ / (144 π M⁴).
    /// </summary>
    [Fact]
    public void A_heavy_gluino_gives_the_contact_limit()
    {
        const double Gluino = 5e4;
        DecayTable table = Point(Gluino, 1).Of(2000001);
        double flipping = AlphaS * AlphaS * Math.Pow(Mass, 3) / (36 * Math.PI * Gluino * Gluino);

        // The gluino's width is α_s M / 2.
        flipping /= 1 + AlphaS * AlphaS / 4;
        table.To(-2000002, 1, 2).ShouldBeNear(flipping, 1e-3);
        table.To(2000002, 1, -2).ShouldBeNear(flipping * Math.Pow(Mass / Gluino, 2) / 4, 1e-3);
    }

    /// <summary>
    /// Both charges together are the two steps of the chain, integrated over the gluino's mass q with its Breit-Wigner
    /// weight. Where it can be on shell, the narrow-width limit Γ(d g̃) BR(g̃) belongs to the two-body line.
    /// </summary>
    [Theory]
    [InlineData(1500)]
    [InlineData(1001)]
    [InlineData(995)]
    [InlineData(985)]
    public void Around_the_pole_of_the_gluino_the_width_is_that_of_the_chain(double gluino)
    {
        const double Daughter = 500;
        static double First(double q) => 2 * AlphaS / 3 * Mass * Math.Pow(1 - q * q / (Mass * Mass), 2);
        static double Second(double q, double squark = Daughter) =>
            q > squark ? AlphaS / 4 * q * Math.Pow(1 - squark * squark / (q * q), 2) : 0;
        double width = Second(gluino) + Second(gluino, Mass), onShell = gluino < Mass ? First(gluino) : 0;
        double whole = GaussLegendreRule.Integrate(
            q => First(q) * Second(q) * (q * q + gluino * gluino) / Math.PI
                / (Math.Pow(q * q - gluino * gluino, 2) + Math.Pow(gluino * width, 2)),
            Daughter,
            Mass,
            512);
        double weight = Threshold.OffShellAmplitude(Mass - gluino, width, Mass - Daughter);
        DecayTable table = Point(gluino, Daughter).Of(2000001);
        table.To(Pdg.Gluino, 1).Should().BeApproximately(onShell, 1e-3 * onShell);
        table.With(2000002).ShouldBeNear(weight * weight * (whole - onShell), 1e-3);
    }

    [Fact]
    public void The_mode_counts_beside_a_broad_two_body_one_and_needs_no_warning()
    {
        Spectrum spectrum =
            new TreePoint { M3 = 2500, Squarks = 1000, RightStop = 900 }.Build(b => Place(b, 2000001, 2400));
        DecayTable table = new DecayCalculator(spectrum).Of(2000001);
        table.Warnings.Should().BeEmpty();
        table.Channels.Where(c => c.Products.Count == 3).Sum(c => c.BranchingRatio).Should().BeGreaterThan(0.5);
    }

    /// <summary>The gluino is lighter than the stop, but has no room for the top.</summary>
    [Fact]
    public void What_is_left_out_is_below_the_accuracy()
    {
        Spectrum spectrum = new TreePoint { M3 = 1500, Squarks = 1100, RightStop = 1620 }.Build();
        DecayCalculator usual = new(spectrum), finest = new(spectrum, new() { IntegrationAccuracy = 1e-9 });
        foreach (int code in Enumerable.Range(0, 12).Select(n => 1000001 + n % 6 + n / 6 * 1000000))
        {
            usual.Of(code).Width.ShouldBeNear(finest.Of(code).Width, 3e-5);
        }

        usual.Of(Pdg.Stop2).To(-1000002, 6, 2).Should().BeGreaterThan(1e-5 * usual.Of(Pdg.Stop2).Width);
    }

    private static DecayCalculator Point(double gluino, double daughter) => new((NoInos with { M3 = gluino }).Build(b =>
    {
        Place(b, 2000001, Mass);
        Place(b, 2000002, daughter);
        b.SfermionMixing[Flavour.FromCode(2)] = Matrix2.Identity;

        // The gluino has no other decay.
        b.NeutralinoMass[0] = b.NeutralinoMass[1] = b.CharginoMass[0] = 1e9;
    }));
}
