using CsCheck;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Tests.Numerics;

public class GaussKronrodTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(6)]
    [InlineData(13)]
    public void Seven_nodes_integrate_powers_up_to_thirteen_exactly(int power) =>
        GaussKronrod.Gauss(new Function(x => Math.Pow(x, power)), 0, 1)
            .Should().BeApproximately(1.0 / (power + 1), 1e-15);

    [Fact]
    public void One_panel_integrates_the_power_twenty_two_exactly() =>
        GaussKronrod.Integrate(new Function(x => Math.Pow(x, 22)), -1, 1, 1).Should().BeApproximately(2.0 / 23, 1e-15);

    [Fact]
    public void A_peak_is_integrated_to_the_tolerance() =>
        Gen.Select(Gen.Double[-0.5, 1.5], Gen.Double[1e-3, 1]).ForFixed(
            (centre, width) =>
            {
                double exact = Math.Atan((1 - centre) / width) + Math.Atan(centre / width);
                var peak = new Function(x => width / ((x - centre) * (x - centre) + width * width));
                GaussKronrod.Integrate(peak, 0, 1, 1e-8).Should().BeApproximately(exact, 1e-8 * exact);
            },
            count: 100);

    [Fact]
    public void A_singular_end_is_never_evaluated() =>
        GaussKronrod.Integrate(new Function(Math.Log), 0, 1, 1e-9).Should().BeApproximately(-1, 1e-9);

    [Fact]
    public void Work_is_bounded_where_nothing_converges()
    {
        int calls = 0;
        GaussKronrod.Integrate(new Function(_ => calls++ % 7), 0, 1, 1e-12);
        calls.Should().BeLessThan(6000);
    }

    internal readonly struct Function(Func<double, double> f) : IIntegrand
    {
        public double At(double x) => f(x);
    }
}
