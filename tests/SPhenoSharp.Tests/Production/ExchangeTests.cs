using CsCheck;
using MathNet.Numerics.Integration;
using SPhenoSharp.Production;

namespace SPhenoSharp.Tests.Production;

public class ExchangeTests
{
    /// <summary>From a light exchange at high energy to a heavy one at threshold, and from equal masses up.</summary>
    [Fact]
    public void Averages_equal_numerical_integrals() => Gen.Select(Gen.Double[-12, 25], Gen.Double[-40, 5]).ForFixed(
        (logForward, logGap) =>
        {
            double forward = Math.Exp(logForward), other = forward * (1 + Math.Exp(logGap));
            Exchange d = new(forward, 1);
            (double mean, double transverse) = Exchange.Product(d, new Exchange(other, 1));

            // In w = 1 - z the denominator is forward + w.
            Check(d.Mean, w => 1 / (forward + w), 1e-12);
            Check(d.Transverse, w => w * (2 - w) / (forward + w), 1e-12);
            Check(d.Polynomial(4, -4, 1), w => (1 + w) * (1 + w) / (forward + w), 1e-12);
            Check(d.PolynomialSquare(4, -4, 1), w => Math.Pow((1 + w) / (forward + w), 2), 1e-12);
            Check(mean, w => 1 / ((forward + w) * (other + w)), 2e-8);
            Check(transverse, w => w * (2 - w) / ((forward + w) * (other + w)), 2e-8);
            Check(
                Exchange.PolynomialProduct(d, new Exchange(other, 1), 4, -4, 1),
                w => (1 + w) * (1 + w) / ((forward + w) * (other + w)),
                2e-8);

            void Check(double actual, Func<double, double> integrand, double tolerance)
            {
                double expected = 0.5 * GaussLegendreRule.Integrate(
                    u => integrand(2 * forward * Math.Sinh(u)) * 2 * forward * Math.Cosh(u),
                    0,
                    Math.Asinh(1 / forward),
                    128);
                actual.Should().BeApproximately(expected, tolerance * expected);
            }
        },
        count: 500);
}
