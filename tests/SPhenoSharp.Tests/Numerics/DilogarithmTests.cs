using System.Numerics;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Tests.Numerics;

/// <summary>Expected values are from mpmath at 30 digits.</summary>
public class DilogarithmTests
{
    [Theory]
    [InlineData(-1000000.0, -97.079099055459641)]
    [InlineData(-3, -1.939375420766709)]
    [InlineData(-1, -0.82246703342411322)]
    [InlineData(-0.3, -0.28007433375958289)]
    [InlineData(1e-09, 1.0000000002500001e-9)]
    [InlineData(0.5, 0.58224052646501251)]
    [InlineData(0.50001, 0.58225438946999472)]
    [InlineData(0.999999, 1.6449192513305103)]
    [InlineData(1, 1.6449340668482264)]
    [InlineData(1.000001, 1.6449488823516255)]
    [InlineData(2, 2.4674011002723397)]
    [InlineData(40, -3.5392056907182208)]
    public void Real_arguments(double x, double expected) =>
        Dilogarithm.Li2(x).Should().BeApproximately(expected, 1e-14 * Math.Abs(expected));

    [Theory]
    [InlineData(1e-08, 2e-08, 9.999999924999999e-9, 2.00000001e-8)]
    [InlineData(0.5, 0.866, 0.27416897916842276, 1.0149185675566674)]
    [InlineData(0.9, -0.1, 1.264186732338754, -0.24373567998101405)]
    [InlineData(-0.7, 0.6, -0.64744083166112228, 0.44798419708285267)]
    [InlineData(3, 0.001, 2.3191332706258341, 3.4511614206720815)]
    [InlineData(-20, -50, -8.8746074514678569, -4.7619547240452357)]
    public void Complex_arguments(double x, double y, double real, double imaginary)
    {
        Complex expected = new(real, imaginary);
        (Dilogarithm.Li2(new Complex(x, y)) - expected).Magnitude.Should().BeLessThan(1e-14 * expected.Magnitude);
    }
}
