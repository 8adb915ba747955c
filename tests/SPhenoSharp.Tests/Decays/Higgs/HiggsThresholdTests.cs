using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Decays.Higgs;

public class HiggsThresholdTests
{
    private static readonly DecayOptions TwoBodies = new() { FoldOffShellBosons = false };

    private static readonly TreePoint Point = new()
    {
        M1 = 3000,
        M2 = 3000,
        Mu = 1000,
        TanBeta = 2.5,
        Squarks = 8000,
        RightStop = 8000,
        StandardModel = new() { AlphaS = 0.118, BottomMass = 4.18, TopMass = 172.57, WWidth = 2.0843 },
    };

    /// <summary>HDECAY 6.61 on the same masses and angles.</summary>
    [Theory]
    [InlineData(150, Pdg.ChargedHiggs, Pdg.LightHiggs, Pdg.W, 2.480e-4, 0.05)]
    [InlineData(150, Pdg.ChargedHiggs, Pdg.Pseudoscalar, Pdg.W, 2.631e-6, 0.05)]
    [InlineData(150, Pdg.Pseudoscalar, Pdg.LightHiggs, Pdg.Z, 2.996e-5, 0.05)]
    [InlineData(150, Pdg.HeavyHiggs, Pdg.Pseudoscalar, Pdg.Z, 1.130e-5, 0.05)]
    [InlineData(150, Pdg.HeavyHiggs, Pdg.LightHiggs, Pdg.LightHiggs, 1.337e-6, 0.2)]
    [InlineData(150, Pdg.ChargedHiggs, 4, -5, 3.104e-5, 0.1)]
    [InlineData(330, Pdg.ChargedHiggs, 6, -3, 3.057e-3, 0.05)]
    [InlineData(330, Pdg.Pseudoscalar, Pdg.LightHiggs, Pdg.Z, 3.667e-2, 0.01)]
    public void Widths_agree_with_a_second_program(int mA, int parent, int a, int b, double width, double tolerance) =>
        Point.Table(parent, basis => SetHiggs(basis, mA), TwoBodies).To(a, b).ShouldBeNear(width, tolerance);

    /// <summary>HDECAY 6.61 in its hMSSM mode, which takes the coupling from m_h as well.</summary>
    [Fact]
    public void So_does_the_decay_to_two_light_Higgs_bosons() =>
        Point.Table(Pdg.HeavyHiggs, basis => SetHiggs(basis, 330)).To(25, 25).ShouldBeNear(0.2397, 0.03);

    /// <summary>HDECAY 6.61 has no QCD corrections to an off-shell top.</summary>
    [Theory]
    [InlineData(150, Pdg.ChargedHiggs, -5, 8.325e-4)]
    [InlineData(330, Pdg.HeavyHiggs, -6, 2.960e-3)]
    [InlineData(330, Pdg.Pseudoscalar, -6, 8.179e-3)]
    public void Without_QCD_so_does_an_off_shell_top(int mA, int parent, int anti, double width) =>
        (Point with { StandardModel = Point.StandardModel with { AlphaS = 1e-3, BottomMass = 4.8 } })
            .Table(parent, basis => SetHiggs(basis, mA), TwoBodies).To(6, anti).ShouldBeNear(width, 0.1);

    [Theory]
    [InlineData(Pdg.ChargedHiggs, 6, -5)]
    [InlineData(Pdg.ChargedHiggs, 6, -3)]
    [InlineData(Pdg.ChargedHiggs, Pdg.LightHiggs, Pdg.W)]
    [InlineData(Pdg.Pseudoscalar, 6, -6)]
    [InlineData(Pdg.Pseudoscalar, Pdg.LightHiggs, Pdg.Z)]
    [InlineData(Pdg.HeavyHiggs, 6, -6)]
    [InlineData(Pdg.HeavyHiggs, Pdg.LightHiggs, Pdg.LightHiggs)]
    public void A_width_rises_without_a_jump_through_its_threshold(int parent, int a, int b)
    {
        double Width(double mass) => new DecayCalculator(At(parent, mass), TwoBodies).Of(parent).To(a, b);
        Spectrum spectrum = At(parent, 300);
        double threshold = spectrum.Mass(a) + (b == -5 ? 4.78 : spectrum.Mass(b));
        double[] masses = [.. Enumerable.Range(-15, 40).Select(i => threshold + 2 * i)];
        double[] widths = [.. masses.Select(Width)];
        widths.Should().BeInAscendingOrder().And.OnlyContain(width => width > 0);

        // Bisection towards the largest step would end on any jump.
        int steepest = Enumerable.Range(0, 39).MaxBy(i => widths[i + 1] / widths[i]);
        (double low, double high) = (masses[steepest], masses[steepest + 1]);
        while (high - low > 1e-6)
        {
            double middle = 0.5 * (low + high);
            (low, high) = Math.Pow(Width(middle), 2) > Width(low) * Width(high) ? (low, middle) : (middle, high);
        }

        Width(high).ShouldBeNear(Width(low), 2e-3);
    }

    [Theory]
    [InlineData(Pdg.LightHiggs)]
    [InlineData(Pdg.HeavyHiggs)]
    [InlineData(Pdg.Pseudoscalar)]
    [InlineData(Pdg.ChargedHiggs)]
    public void Every_listed_channel_is_open_and_the_total_is_that_of_two_body_lines(int parent)
    {
        for (double mass = 9.3; mass < 400; mass += 8.7)
        {
            Spectrum spectrum = At(parent, mass);
            DecayTable table = new DecayCalculator(spectrum).Of(parent);
            table.Channels.Should().OnlyContain(c => c.Products.Sum(spectrum.Mass) < mass, $"of the mass {mass}");
            table.Channels.Select(c => string.Join(' ', c.Products.Order())).Should().OnlyHaveUniqueItems();
            table.Channels.Should().OnlyContain(
                c => Math.Abs(c.Products.Sum(Pdg.Charge) - Pdg.Charge(parent)) < 1e-9);
            table.Width.ShouldBeNear(new DecayCalculator(spectrum, TwoBodies).Of(parent).Width, 1e-9);
        }
    }

    private static Spectrum At(int code, double mass) => Point.Build(b =>
    {
        SetHiggs(b, 330);
        (code == Pdg.ChargedHiggs ? ref b.ChargedHiggsMass2[1] : ref b.NeutralHiggsMass2[NeutralHiggs.Index(code)]) =
            mass * mass;
    });

    /// <summary>The loop-corrected masses and α of two points with stops of 8 TeV.</summary>
    private static void SetHiggs(MassBasis b, int mA)
    {
        (double h, double heavy, double charged, double alpha) =
            mA == 150 ? (104.091, 177.511, 168.724, -0.836586) : (118.623, 339.111, 339.404, -0.463263);
        (b.NeutralHiggsMass2[0], b.NeutralHiggsMass2[1]) = (h * h, heavy * heavy);
        (b.NeutralHiggsMass2[3], b.ChargedHiggsMass2[1]) = (mA * mA, charged * charged);
        b.SetHiggsAngles(alpha, 2.5);
    }
}
