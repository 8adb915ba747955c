using SPhenoSharp.Loops;

namespace SPhenoSharp.Tests.Loops;

public class ZeroMomentumTests
{
    /// <summary>The trapezoidal rule in ln k² converges exponentially, and has no case for equal masses.</summary>
    [Fact]
    public void They_agree_with_the_integral_over_the_Euclidean_momentum()
    {
        Random random = new(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            double[] x = [.. Enumerable.Range(0, 4).Select(_ =>
                1e6 * Math.Exp((random.NextDouble() - 0.5) * Math.Pow(10, 1 - 5 * random.NextDouble())))];
            double c0 = 0, d0 = 0;
            for (double log = -15; log < 50; log += 0.5)
            {
                double t = Math.Exp(log), term = 0.5 * t * t / ((t + x[0]) * (t + x[1]) * (t + x[2]));
                (c0, d0) = (c0 - term, d0 + term / (t + x[3]));
            }

            LoopMass[] m = Array.ConvertAll(x, squared => LoopMass.FromSquare(squared, 700));
            (ZeroMomentum.C0(m[0], m[1], m[2]) / c0).Should().BeApproximately(1, 1e-11);
            (ZeroMomentum.D0(m[0], m[1], m[2], m[3]) / d0).Should().BeApproximately(1, 1e-10);
        }
    }
}
