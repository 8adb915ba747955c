using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Running;

namespace SPhenoSharp.Tests.Breaking;

/// <summary>
/// Expected values are the formulas of the SPheno manual, section 2.3, evaluated field by field with mpmath. For the
/// strings they are M₁, M₂, M₃, A_t, A_b, A_τ, and the squared masses of Q₃, U₃, D₃, L₃, E₃, H_d and H_u.
/// </summary>
public class ModelTests
{
    private static readonly Couplings AtGut = new()
    {
        G1 = 0.72,
        G2 = 0.71,
        G3 = 0.70,
        Yu = new(0, 0, 0.55),
        Yd = new(0, 0, 0.2),
        Ye = new(0, 0, 0.25),
        TanBeta = 10,
    };

    [Fact]
    public void String_model_OI() => ShouldGive(
        new StringOI(300, 1.3, 0.5, 0.8, -5, new(E: -1, L: -3, D: 1, U: -2, Q: 0, H1: -1, H2: -2), 10),
        -466.15984402, -461.39956419, -455.54145336, -506.82791891, -315.89860811, -555.2894425,
        94915.440383, 57804.807255, 111218.48435, 38158.879717, 73510.170271, 74228.746362, 56353.145585);

    [Fact]
    public void String_model_OII_A() => ShouldGive(
        new StringOII(StringOIISet.A, 300, 1.3, 0.5, 0.8, -5, 10),
        -467.09026619, -461.09797867, -454.22227842, 469.92521726, 471.90599574, 468.70082675,
        76931.817895, 75859.099829, 75196.946799, 74170.09719, 73532.605219, 74207.657511, 74434.584447);

    [Fact]
    public void String_model_OII_B() => ShouldGive(
        new StringOII(StringOIISet.B, 300, 1.3, 0.5, 0.8, -5, 10),
        -467.09026619, -461.09797867, -454.22227842, -428.97544479, -427.37280497, -443.62982333,
        71657.975162, 71781.100277, 71840.546064, 71683.740359, 71673.176735, 71696.028847, 71770.271798);

    [Fact]
    public void Strings_at_the_self_dual_point_without_the_dilaton_have_the_linear_terms_of_anomaly_mediation()
    {
        double[] strings = Values(new StringOII(StringOIISet.A, 300, 1, 0.5, 0, -5, 10).SoftTermsAt(AtGut));
        double[] anomaly = Values(new Amsb(0, 300, 10) { OneLoop = true }.SoftTermsAt(AtGut));
        strings[..6].Should().Equal(anomaly[..6], (a, b) => Math.Abs(a - b) < 1e-10);
    }

    [Fact]
    public void Eisenstein_function_is_odd_under_duality() => new StringVacuum(AtGut, 0.25, 0.5, 0).Modulus
        .Should().BeApproximately(-new StringVacuum(AtGut, 4, 0.5, 0).Modulus, 1e-12);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Anomaly_mediation_holds_at_every_scale(bool twoLoop)
    {
        Amsb model = new(0, 60000, 10) { OneLoop = !twoLoop };
        Couplings couplings = AtGut with { Yn = new(0, 0.1, 0.5) };
        RunningParameters low = new MssmRunning(twoLoop, 1e-10).Run(
            new RunningParameters { Couplings = couplings, Soft = model.SoftTermsAt(couplings), Scale = 2e16 }, 1e3);
        double[] run = Values(low.Soft), formula = Values(model.SoftTermsAt(low.Couplings));
        run[..6].Should().Equal(formula[..6], (a, b) => Math.Abs(a / b - 1) < 1e-6);

        // At two loops the RGEs of the scalar masses hold the formula up to a term of the third.
        run[6..].Should().Equal(formula[6..], (a, b) => Math.Abs(a / b - 1) < (twoLoop ? 2e-3 : 1e-6));
    }

    [Theory]
    [InlineData(2e-07, 1.0, 1.0)]
    [InlineData(0.0099, 1.00001633564, 1.000002722265)]
    [InlineData(0.0101, 1.00001700236, 1.000002833357)]
    [InlineData(0.5, 1.046496287529, 1.004874954049)]
    [InlineData(0.999, 1.380453234718, 0.7282777211524)]
    [InlineData(1, 1.386294361120, 0.7022663221)]
    public void Messenger_threshold_functions(double x, double gaugino, double scalar)
    {
        Gmsb.GauginoThreshold(x).Should().BeApproximately(gaugino, 1e-10);
        Gmsb.ScalarThreshold(x).Should().BeApproximately(scalar, x == 1 ? 1e-6 : 1e-10);
    }

    [Fact]
    public void A_ten_counts_as_three_fives_and_c_grav_scales_the_gravitino()
    {
        Gmsb tens = new(1e5, 2e5, 15) { N5 = 0, N10 = 1, CGrav = 10 };
        tens.SoftTermsAt(AtGut).Should().Be((tens with { N5 = 3, N10 = 0 }).SoftTermsAt(AtGut));
        tens.GravitinoMass.Should().BeApproximately(4.74e-8, 1e-10);
    }

    private static void ShouldGive(ISusyBreakingModel model, params double[] expected) =>
        Values(model.SoftTermsAt(AtGut)).Should().Equal(expected, (a, b) => Math.Abs(a / b - 1) < 1e-9);

    private static double[] Values(SoftTerms s) =>
    [
        s.M1, s.M2, s.M3, s.Au.Third, s.Ad.Third, s.Ae.Third,
        s.MQ2.Third, s.MU2.Third, s.MD2.Third, s.ML2.Third, s.ME2.Third, s.MHd2, s.MHu2,
    ];
}
