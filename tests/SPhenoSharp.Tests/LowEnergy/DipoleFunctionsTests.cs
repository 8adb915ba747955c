using CsCheck;
using SPhenoSharp.LowEnergy;

namespace SPhenoSharp.Tests.LowEnergy;

public class DipoleFunctionsTests
{
    /// <summary>Expected values are the closed forms of Bertolini et al., from mpmath at 80 digits.</summary>
    [Theory]
    [InlineData(1e-12, 0.166666666653768, 0.0833333333331667, 26.1310211160089, 0.499999999973869)]
    [InlineData(1e-3, 0.164117776164818, 0.0831692155571685, 5.42601655602656, 0.494573983443973)]
    [InlineData(0.3, 0.0763046481373439, 0.0604419388921302, 0.75502275313684, 0.273493174058948)]
    [InlineData(0.8499, 0.0458400595300354, 0.0443738667387563, 0.376011468952132, 0.180427852537583)]
    [InlineData(0.8501, 0.0458338706021272, 0.044369959934465, 0.375946757942378, 0.180407661073184)]
    [InlineData(0.99, 0.041918345328081, 0.0418341714585331, 0.335853501441184, 0.167505033573228)]
    [InlineData(0.999999, 0.0416666916666833, 0.0416666833333417, 0.333333583333533, 0.16666675000005)]
    [InlineData(1, 0.0416666666666667, 0.0416666666666667, 0.333333333333333, 0.166666666666667)]
    [InlineData(1.00000001, 0.0416666664166667, 0.0416666665, 0.333333330833333, 0.166666665833333)]
    [InlineData(1.001, 0.0416416833214375, 0.0416500083285744, 0.333083533166809, 0.166583383300024)]
    [InlineData(1.1499, 0.0382576071804297, 0.0393409108365572, 0.299854738643383, 0.155197036033974)]
    [InlineData(1.1501, 0.0382534675004718, 0.0393380203610407, 0.299814819821733, 0.155182975723025)]
    [InlineData(4, 0.0157109718795035, 0.0204894458153194, 0.106899791152589, 0.0724008353896458)]
    [InlineData(1e4, 8.33167035679601e-06, 1.6629765373245e-05, 4.9995007712854e-05, 4.9922871460082e-05)]
    [InlineData(1e12, 8.33333333331667e-14, 1.66666666653768e-13, 4.999999999995e-13, 4.99999999973869e-13)]
    public void High_precision_values(double x, double f1, double f2, double f3, double f4)
    {
        var f = DipoleFunctions.At(x);
        f.F1.Should().BeApproximately(f1, 1e-11 * f1);
        f.F2.Should().BeApproximately(f2, 1e-11 * f2);
        f.F3.Should().BeApproximately(f3, 1e-11 * f3);
        f.F4.Should().BeApproximately(f4, 1e-11 * f4);
    }

    [Fact]
    public void Exchanging_the_masses_exchanges_the_functions() => Gen.Double[-3, 3].ForFixed(
        root =>
        {
            double x = Math.Exp(root * root * root);
            DipoleFunctions f = DipoleFunctions.At(x), inverse = DipoleFunctions.At(1 / x);
            (x * f.F1).Should().BeApproximately(inverse.F2, 2e-11 * inverse.F2);
            (x * f.F4).Should().BeApproximately(inverse.F4, 2e-11 * inverse.F4);
        },
        count: 1000);

    [Fact]
    public void A_massless_fermion_gives_a_finite_loop() =>
        DipoleFunctions.At(0).Should().Match<DipoleFunctions>(
            f => Math.Abs(f.F1 - f.F2 - 1.0 / 12) < 1e-12 && double.IsFinite(f.F3 + f.F4));
}
