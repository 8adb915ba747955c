using CsCheck;
using SPhenoSharp.Corrections;
using SPhenoSharp.Loops;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Tests.Running.SmRunningTests;

namespace SPhenoSharp.Tests.Corrections;

public class SmHiggsMassTests
{
    [Theory]
    [InlineData(0.5, 0.7, 0, 0.3)]
    [InlineData(0, 0, 0.9, 0.3)]
    public void One_loop_terms_cancel_the_running(double g1, double g2, double yt, double lambda) =>
        Drift(1, new() { G1 = g1, G2 = g2, Yt = yt, Lambda = lambda }).Should().BeApproximately(0, 1e-3);

    [Fact]
    public void Two_loop_top_terms_cancel_the_running() =>
        Drift(2, new() { Yt = 0.9 }).Should().BeApproximately(0, 0.02);

    [Fact]
    public void Two_loop_strong_terms_cancel_the_running()
    {
        SmParameters p = new() { Yt = 0.9, Lambda = 0.2 };
        Drift(2, p with { G3 = 1.1 }).Should().BeApproximately(Drift(2, p), 0.1);
    }

    /// <summary>
    /// Degrassi et al., arXiv:1205.6497, equation (16), is in Landau gauge, where v² is smaller by
    /// (2 A0(W) + A0(Z)) / 16π². The pole mass is the same.
    /// </summary>
    [Fact]
    public void One_loop_terms_agree_with_Landau_gauge()
    {
        SmParameters p = AtTopMass with { Yb = 0, Ytau = 0 };
        double v2 = Square(p.Vev), h = p.Lambda * v2, l = p.Lambda / 2, weak = Square(p.G2);
        double both = weak + 0.6 * Square(p.G1);
        LoopMass t = Mass(Square(p.Yt) * v2 / 2), w = Mass(weak * v2 / 4), z = Mass(both * v2 / 4);
        double landau = 3 * Square(p.Yt) * (4 * t.Squared - h) * PassarinoVeltman.B0(h, t, t)
            + 6 * l * l * v2 * (3 * Mass(h).Log - 6 + Math.PI * Math.Sqrt(3))
            - v2 / 4 * (3 * weak * weak - 8 * l * weak + 16 * l * l) * PassarinoVeltman.B0(h, w, w)
            - v2 / 8 * (3 * both * both - 8 * l * both + 16 * l * l) * PassarinoVeltman.B0(h, z, z)
            + 2 * w.Squared * (weak - 2 * l * (w.Log - 1)) + z.Squared * (both - 2 * l * (z.Log - 1));
        SmHiggsMass.OneLoop(p, h).Should().BeApproximately(LoopFactor * (landau - p.Lambda * (2 * w.A0 + z.A0)), 1e-9);

        LoopMass Mass(double squared) => LoopMass.FromSquare(squared, p.Scale);
    }

    /// <summary>The couplings were extracted with electroweak two-loop terms, which are missing here.</summary>
    [Fact]
    public void The_measured_couplings_give_the_measured_mass_at_any_scale_near_the_top()
    {
        double[] masses = [At(90), At(173.34), At(350)];
        masses.Should().OnlyContain(mass => Math.Abs(mass - 125.15) < 0.5);
        (masses.Max() - masses.Min()).Should().BeLessThan(0.2);

        static double At(double q) => Math.Sqrt(SmHiggsMass.PoleMassSquared(new SmRunning(3).Run(AtTopMass, q)));
    }

    [Fact]
    public void Matching_inverts_the_pole_mass()
    {
        foreach ((double lambda, double exponent) in Gen.Select(Gen.Double[-0.1, 0.5], Gen.Double[2, 5]).Fixed(300))
        {
            // Without g₃ the two-loop terms do not depend on the momentum.
            SmParameters p = AtTopMass with { G3 = 0, Lambda = lambda, Scale = Math.Pow(10, exponent) };
            MatchQuartic(p with { Lambda = 0 }, SmHiggsMass.PoleMassSquared(p))
                .Should().BeApproximately(lambda, 1e-8);
        }
    }

    /// <summary>
    /// The change of M² from 300 to 600 GeV in units of v² / (16π²)ⁿ, with all couplings scaled down until higher
    /// orders are negligible. The logarithms that must cancel are of order 1 at one loop and 100 at two.
    /// </summary>
    private static double Drift(int loops, SmParameters p)
    {
        const double Small = 0.03, Vev = 247;
        p = new SmParameters
        {
            G1 = Small * p.G1,
            G2 = Small * p.G2,
            G3 = Small * p.G3,
            Yt = Small * p.Yt,
            Lambda = Small * Small * p.Lambda,
            Vev = Vev / Small,
            Scale = 300,
        };
        double after = SmHiggsMass.PoleMassSquared(new SmRunning(2, 1e-13).Run(p, 600));
        return (after - SmHiggsMass.PoleMassSquared(p)) / (Math.Pow(LoopFactor * Small * Small, loops) * Vev * Vev);
    }

    /// <summary>
    /// The λ for which λ v² + Δ₁(M²) + Δ₂(0) = M².
    /// The λ in <paramref name="p"/> is only a first guess.
    /// </summary>
    private static double MatchQuartic(in SmParameters p, double massSquared)
    {
        double target = massSquared - SmHiggsMass.TwoLoopAtZeroMomentum(p), lambda = p.Lambda;
        for (int i = 0; i < 30; i++)
        {
            double previous = lambda;
            lambda = (target - SmHiggsMass.OneLoop(p with { Lambda = lambda }, massSquared)) / Square(p.Vev);
            if (Math.Abs(lambda - previous) < 1e-11)
            {
                break;
            }
        }

        return lambda;
    }
}
