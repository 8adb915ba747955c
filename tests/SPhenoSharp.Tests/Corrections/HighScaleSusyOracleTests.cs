using SPhenoSharp.Corrections;
using SPhenoSharp.Running;
using static SPhenoSharp.Tests.Running.SmRunningTests;

namespace SPhenoSharp.Tests.Corrections;

public class HighScaleSusyOracleTests
{
    /// <summary>Values of the general expressions of FlexibleSUSY 2.8.0's HSSUSY at equal masses.</summary>
    [Theory]
    [InlineData(2, 1.5, 0.0481626, 0.0202177100480791)]
    [InlineData(20, -2.4, 0.132453814248668, 0.030835105278935)]
    public void Tree_and_one_loop_terms_agree_with_a_second_program(double tanBeta, double x, double tree, double loop)
    {
        SmParameters p = new() { G1 = 0.48, G2 = 0.63, Yt = 0.8 };
        HighScaleSusyOracle oracle = new(1e4, x * 1e4, tanBeta);
        oracle.Tree(p).Should().BeApproximately(tree, 1e-13);
        oracle.OneLoop(p).Should().BeApproximately(loop, 1e-13);
    }

    [Fact]
    public void The_Higgs_mass_belongs_to_a_quartic_that_meets_the_boundary_condition()
    {
        HighScaleSusyOracle oracle = new(1e5, 2e5, 10);
        SmRunning running = new(3);
        SmParameters high = running.Run(AtTopMass, 1e5);
        SmParameters low = running.Run(high with { Lambda = oracle.Quartic(high) }, AtTopMass.Scale);
        oracle.HiggsMass(low with { Lambda = 0.1 })
            .Should().BeApproximately(Math.Sqrt(SmHiggsMass.PoleMassSquared(low)), 1e-4);
    }
}
