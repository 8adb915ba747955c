using SPhenoSharp.Production;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Numerics.Dilogarithm;

namespace SPhenoSharp.Tests.Production;

public class SquarkPairTests
{
    [Theory]
    [InlineData(0.02)]
    [InlineData(0.4)]
    [InlineData(0.8)]
    [InlineData(0.999)]
    public void Equal_masses_give_Schwingers_result_for_scalars(double v)
    {
        double p = (1 - v) / (1 + v), log = -Math.Log(p), mu = 0.5 * Math.Sqrt(1 - v * v), sum = 1 + v * v;
        double expected = sum / v * (4 * Li2(p) + 2 * Li2(-p) - (3 * Math.Log(2 / (1 + v)) + 2 * Math.Log(v)) * log)
            + 6 * Math.Log(mu) - 4 * Math.Log(v) + (1.25 * sum * sum - 2) * log / (v * v * v) + 1.5 * sum / (v * v);
        SquarkPair<double>.GluonCorrection(mu, mu, v).Should().BeApproximately(expected, 1e-10 * expected);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.3)]
    [InlineData(0.05)]
    public void The_threshold_has_the_Coulomb_term_for_any_two_masses(double share)
    {
        double mu1 = share * (1 - 1e-9), mu2 = (1 - share) * (1 - 1e-9);
        double velocity = Root(mu1, mu2) / (1 - mu1 * mu1 - mu2 * mu2);
        (Correction(mu1, mu2) * velocity).Should().BeApproximately(PiSquared, 2e-3);
    }

    [Fact]
    public void High_energies_give_three() => Correction(1e-5, 7e-5).Should().BeApproximately(3, 1e-6);

    private static double Correction(double mu1, double mu2) =>
        SquarkPair<double>.GluonCorrection(mu1, mu2, Root(mu1, mu2));

    private static double Root(double mu1, double mu2) => Math.Sqrt((1 - Square(mu1 + mu2)) * (1 - Square(mu1 - mu2)));
}
