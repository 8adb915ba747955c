using CsCheck;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;

namespace SPhenoSharp.Tests.Running;

public class SmRunningTests
{
    /// <summary>
    /// The couplings of Buttazzo et al., arXiv:1307.3536, for M_t = 173.34 GeV and M_h = 125.15 GeV, with the vev that
    /// gives M_Z = 91.1876 GeV at one loop in SPheno 4.0.5.
    /// </summary>
    internal static SmParameters AtTopMass => new()
    {
        G1 = 0.35830 * Math.Sqrt(5.0 / 3),
        G2 = 0.64779,
        G3 = 1.1666,
        Yt = 0.93690,
        Yb = 0.0155,
        Ytau = 0.01,
        Lambda = 2 * 0.12604,
        Vev = 247.28,
        Scale = 173.34,
    };

    /// <summary>
    /// The coefficients of (16π²)⁻ⁿ for g₁, g₂, g₃, y_t, y_b, y_τ, λ and v, from the expressions of FlexibleSUSY 2.8.0
    /// in Feynman gauge; at three loops, their terms in g₃, y_t and λ.
    /// </summary>
    [Theory]
    [InlineData(1,
        0.5125, -1.086166666667, -9.317, -5.985, -4.71, 0.898, -4.83745, -502.25)]
    [InlineData(2,
        1.396125, 5.408538333333, -41.68692, -107.189775, -78.913575, 10.382455, -0.201295, -6765.479)]
    [InlineData(3,
        0.0, 0.0, 24.25181825, -663.7779922307, 0.0, 0.0, 40.09677909311, 0.0)]
    public void Beta_functions_agree_with_a_second_program(int loops, params double[] expected)
    {
        SmParameters p =
            new() { G1 = 0.5, G2 = 0.7, G3 = 1.1, Yt = 0.9, Yb = 0.6, Ytau = 0.4, Lambda = 0.3, Vev = 245 };
        double[] lower = loops > 1 ? Slopes(p, loops - 1) : new double[8];
        Slopes(p, loops).Zip(lower, (a, b) => (a - b) / Math.Pow(Constants.LoopFactor, loops))
            .Should().Equal(expected, (a, b) => Math.Abs(a - b) <= 1e-10 * Math.Abs(b));
    }

    [Fact]
    public void One_loop_strong_coupling_follows_its_closed_form()
    {
        double inverse = 1 / (1.1666 * 1.1666) + 14 * Constants.LoopFactor * Math.Log(1e5 / 173.34);
        new SmRunning(1).Run(AtTopMass, 1e5).G3.Should().BeApproximately(1 / Math.Sqrt(inverse), 1e-8);
    }

    [Fact]
    public void The_quartic_passes_through_zero_between_1e9_and_1e11_GeV()
    {
        new SmRunning(3).Run(AtTopMass, 1e9).Lambda.Should().BePositive();
        new SmRunning(3).Run(AtTopMass, 1e11).Should().Match<SmParameters>(p => p.Lambda < 0 && p.Scale == 1e11);
    }

    [Fact]
    public void Running_up_and_down_returns_to_the_start()
    {
        foreach ((int loops, double exponent, double lambda) in
            Gen.Select(Gen.Int[1, 3], Gen.Double[1.5, 7], Gen.Double[0, 0.5]).Fixed(100))
        {
            SmParameters start = AtTopMass with { Lambda = lambda };
            SmParameters there = new SmRunning(loops, 1e-13).Run(start, Math.Pow(10, exponent));
            Values(new SmRunning(loops).Run(there, start.Scale))
                .Should().Equal(Values(start), (a, b) => Math.Abs(a - b) < 1e-7 * Math.Max(b, 1));
        }
    }

    [Fact]
    public void A_run_stops_before_a_Landau_pole() => new SmRunning(1).Run(AtTopMass with { Lambda = 5 }, 1e10)
        .Should().Match<SmParameters>(p => p.Scale < 1e4 && p.Lambda > 5 && p.Lambda < 16);

    private static double[] Slopes(in SmParameters p, int loops)
    {
        new SmBetaFunctions(loops).Slope(p, out SmParameters slope);
        return Values(slope);
    }

    private static double[] Values(in SmParameters p) => [p.G1, p.G2, p.G3, p.Yt, p.Yb, p.Ytau, p.Lambda, p.Vev];
}
