using SPhenoSharp.Corrections.TwoLoop;
using SPhenoSharp.Model;
using static SPhenoSharp.Tests.Corrections.TwoLoop.TwoLoopPoints;

namespace SPhenoSharp.Tests.Corrections.TwoLoop;

/// <summary>Each row ends with the two tadpoles, the CP-even entries 11, 12 and 22, and the CP-odd term.</summary>
public class TwoLoopReferenceTests
{
    /// <summary>
    /// The expanded formulas of Brignole, Dedes, Degrassi, Slavich and Zwirner, as SOFTSUSY 4.1.22 has them. Their
    /// mass terms have the tadpoles subtracted, and the CP-even ones also the shift of m_A².
    /// </summary>
    [Theory]
    [InlineData(1.1, 0.9, 0.3, 0.2, 1200, 600,
        4772.85816, -702.328833, 0.600583802, 46.1194107, 1298.79769, -5017.5027)]
    [InlineData(1.1, 0.9, 0.3, 0.2, -1200, 600,
        5804.45856, -769.298504, 2.37741553, -41.0384303, 878.120406, -6028.98675)]
    [InlineData(1.1, 0.9, 0.3, 0.2, 1200, -600,
        -5287.90674, -737.58436, 0.46831347, -45.9043922, 1294.94149, 5055.39383)]
    [InlineData(0, 0.9, 0.1, 0.1, 1200, 600,
        5806.15419, 1362.18865, 2.59661868, -5.96734166, -304.049443, -5712.72636)]
    [InlineData(0, 0.3, 0.7, 0.1, 1200, 600,
        1078.07488, 57.7546001, -0.0531223081, -0.165445327, -1.2520506, -935.508177)]
    [InlineData(0, 0.1, 0.5, 0.5, 1200, 600,
        103.508531, 8.40454759, 0.0255211179, -0.0196014411, -0.00576820301, -55.7159107)]
    [InlineData(0, 0.1, 0.1, 0.6, 1200, 600,
        -99.8136152, 4.66267834, 0.0833067766, -0.0852871283, -0.00728376649, 142.533494)]
    public void Agrees_with_the_published_formulas(
        double g3, double yt, double yb, double ytau, double m3, double mu, params double[] expected)
    {
        RunningParameters p = Generic.WithCouplings(g3, yt, yb, ytau);
        p = p with { Mu = mu, Soft = p.Soft with { M3 = m3 } };
        TwoLoopTerms terms = TwoLoopHiggs.Compute(p);
        (double down, double up) = terms.Tadpoles;
        double sin = p.SinBeta, cos = p.CosBeta, odd = terms.Pseudoscalar - sin * sin * down - cos * cos * up;
        double[] actual =
        [
            down, up, terms.Scalar.M00 - down - sin * sin * odd, terms.Scalar.M01 + sin * cos * odd,
            terms.Scalar.M11 - up - cos * cos * odd, odd,
        ];
        actual.Should().Equal(expected, (a, b) => Math.Abs(a - b) < 1e-6 * Math.Abs(b));
    }

    /// <summary>
    /// Finite differences, with mpmath at 110 digits, of the potential summed over explicit mass eigenstates. All soft
    /// masses are equal; X_t, μ, M₃ and m_A are in units of that mass.
    /// </summary>
    [Theory]
    [InlineData(1000, 0, 1, 1, 1, 0.15, 0.1,
        -2756.684153828, -1794.607155537, 409.2374872429, -246.9019926833, -664.3177617331, 450.2889322359)]
    [InlineData(1000, 0.01, 1, 1, 1, 0.15, 0.1,
        -2818.508629542, -1789.807251043, 409.4395213393, -253.0520349575, -661.362064678, 451.7259692826)]
    [InlineData(1000, 0.02, 1, -1, 1, 0.15, 0.1,
        2726.315047655, -1856.353563633, 409.3060857024, 162.118843899, -748.130392584, 340.7647557801)]
    [InlineData(1000, 1, 1, 1, 1, 1e-7, 1e-9,
        -8913.044809685, -475.5538063777, 530.5292099783, -886.7081200953, 467.3374127099, 699.0325330334)]
    [InlineData(1000, 1, 1, 1, 1, 0, 0,
        -8913.044809685, -475.5538063777, 530.5292099783, -886.7081200953, 467.3374127099, 699.0325330335)]
    [InlineData(1000, 0, 0.856816, 1.167117, 2.023933, 0.15, 0.1,
        -428.9302451515, -1799.601808259, 179.9752910467, -1.752904274051, -667.6449586188, 172.3617447746)]
    [InlineData(1000, 1, 0, 0, 0, 0.15, 0.1,
        -72.87303589806, 462.7939796688, -72.7774971262, -0.1790064951763, 1401.020103229, -67.56940208057)]
    [InlineData(1000, 0.001, 1e-7, -1e-8, 1e-7, 0.15, 0.1,
        -73.82474690253, -894.7177372103, -73.72920099637, -0.150207963587, 31.37432939021, -81.95239913424)]
    [InlineData(100000, 0, 1, 1, 1, 0.15, 0.1,
        -31852891.75532, -27211548.14105, 4085189.873902, -3593595.756001, -26838870.38026, 4490524.207918)]
    [InlineData(100000, 2, 1, 1, 1, 0.15, 0.1,
        -161859717.9209, 20567383.07706, 4425152.180283, -16628352.89091, 22242111.28471, 7894201.411071)]
    [InlineData(100000, 1, 0.002, 0.02, 0.003, 0.15, 0.1,
        -949155.6349047, -3076918.768467, -719469.8980849, -22968.8831285, -3061894.946553, -738240.305925)]
    public void Agrees_with_high_precision_differences_for_degenerate_masses(
        double mass, double xt, double mu, double m3, double ma, double yb, double ytau, params double[] expected)
    {
        RunningParameters p = Degenerate(mass, xt, mu, 10).WithCouplings(1.1, 0.9, yb, ytau);
        p = (p with { Soft = p.Soft with { M3 = m3 * mass } }).WithPseudoscalarMassSquared(ma * ma * mass * mass);
        double error = 1e-8 * expected.Max(Math.Abs);
        Entries(p).Should().Equal(expected, (a, b) => Math.Abs(a - b) < error);

        // The light Higgs mass is what is left when terms of order mass² cancel.
        LightHiggs(p, Entries(p)).Should().BeApproximately(LightHiggs(p, expected), 1e-5 * LightHiggs(p, expected));
    }
}
