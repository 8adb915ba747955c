using CsCheck;
using SPhenoSharp.Loops;

namespace SPhenoSharp.Tests.Loops;

/// <summary>Expected values are Feynman-parameter integrals and divided differences from mpmath at 40 digits.</summary>
public class OneLoopFunctionTests
{
    private const double Scale = 300;

    [Theory]
    [InlineData(0, 10000, 10000, 2.1972245773362, 1.0986122886681, 0.0)]
    [InlineData(0, 10000, 10000.001, 2.1972245273362, 1.0986122553348, 4.1666664600311e-12)]
    [InlineData(0, 10000, 12200, 2.0945061788403, 1.0307039950927, 18.20400376021)]
    [InlineData(0, 10000, 12300, 2.0901488019331, 1.027847825756, 19.810561492162)]
    [InlineData(0, 10000, 0, 3.1972245773362, 1.8486122886681, 1250.0)]
    [InlineData(0, 1, 100000000, -6.0131159788468, -3.25655790232, 12499995.51983)]
    [InlineData(1e-06, 10000, 40000, 1.3488320958503, 0.56581479484019, 1629.018796157)]
    [InlineData(9.9, 10000, 40000, 1.3489037757925, 0.56584590382689, 1627.9296286399)]
    [InlineData(10.1, 10000, 40000, 1.3489052239367, 0.56584653231742, 1627.9076245405)]
    [InlineData(1.99, 10000, 0, 3.197324083937, 1.8486786269521, 1249.4974242293)]
    [InlineData(2.01, 10000, 0, 3.1973250840704, 1.8486792937188, 1249.4923731327)]
    [InlineData(3.9, 10000, 10000, 2.1972895798714, 1.0986447899357, -0.71411066298738)]
    [InlineData(4.1, 10000, 10000.01, 2.1972924134374, 1.098646123382, -0.75073223474318)]
    [InlineData(8315, 1e+10, 1.00001e+10, -11.618290842029, -5.8091462543436, 8050.5490674924)]
    [InlineData(8315, 1000000, 1000000, -2.4065586216274, -1.2032793108137, 1667.9291419388)]
    [InlineData(10000, 10000, 0, 4.1972245773362, 2.5986122886681, -1553.2427033357)]
    [InlineData(10000.001, 10000, 0, 4.1972261891456, 2.5986138504774, -1553.2430253267)]
    [InlineData(9999.999, 0, 10000, 4.1972229655265, 1.5986122386682, -1553.2423813448)]
    [InlineData(10000, 10000, 1e-06, 4.197193162661, 2.5985808750942, -1553.2427085922)]
    [InlineData(10000, 0, 0, 4.1972245773362, 2.0986122886681, -4053.2427033357)]
    [InlineData(10000, 10000, 40000, 1.4246358550964, 0.59861228866811, 492.44275959796)]
    [InlineData(10000.01, 10000, 40000, 1.424635934538, 0.59861232293221, 492.44158537401)]
    [InlineData(9999.99, 40000, 10000, 1.4246357756549, 0.82602352125089, 492.44393382183)]
    [InlineData(50000, 10000, 40000, 1.8315520270044, 0.77096003415379, -4938.6332990041)]
    [InlineData(90000, 10000, 40000, 3.2730283365896, 1.315814794837, -12944.215657133)]
    [InlineData(90000.01, 10000, 40000, 3.2730281400395, 1.3158147649536, -12944.218762046)]
    [InlineData(89999.99, 10000, 40000, 3.2720412257724, 1.315485722283, -12944.212552952)]
    [InlineData(40000, 10000, 10000, 4.1972245773362, 2.0986122886681, -9546.3041466763)]
    [InlineData(1000000000, 10000, 40000, -7.315130685329, -3.6574353832228, 553968641.20688)]
    [InlineData(1000000, 1e-07, 0.01, -0.40794541444197, -0.20397262011903, -21560.131720324)]
    [InlineData(-30000, 10000, 40000, 1.1558405921324, 0.48142454421092, 4637.551918489)]
    public void Two_point_functions_near_every_degenerate_limit(
        double p2, double x, double y, double b0, double b1, double b22)
    {
        PassarinoVeltman.B0(p2, Line(x), Line(y)).Should().BeApproximately(b0, 1e-9);
        PassarinoVeltman.B0AndB1(p2, Line(x), Line(y)).B1.Should().BeApproximately(b1, 1e-6);
        PassarinoVeltman.B0AndB22(p2, Line(x), Line(y)).B22
            .Should().BeApproximately(b22, 1e-6 * (Math.Abs(p2) + Math.Abs(x - y)) + 1e-13 * (x + y));
    }

    [Fact]
    public void The_series_in_the_momentum_meets_the_closed_form()
    {
        Random random = new(7);
        for (int i = 0; i < 20000; i++)
        {
            double x = 1e4, y = x * Math.Exp(Math.Pow(10, 5.5 * random.NextDouble() - 4) * (i % 2 == 0 ? 1 : -1));
            double seam = (i % 3 == 0 ? -1 : 1) * PassarinoVeltman.SmallMomentum * (x + y);
            (double b0, double b1) = PassarinoVeltman.B0AndB1(seam * (1 - 1e-12), Line(x), Line(y));
            (double closed0, double closed1) = PassarinoVeltman.B0AndB1(seam * (1 + 1e-12), Line(x), Line(y));
            Assert.Equal(closed0, b0, 1e-10);
            Assert.Equal(closed1, b1, 1e-8);
        }
    }

    [Theory]
    [InlineData(1, 1, 1, 1, -0.5, 0.1666666667, -0.08333333333)]
    [InlineData(1, 1.0002, 1.0004, 1.0009, -0.4999000233, 0.1665417481, -0.08330209691)]
    [InlineData(1, 1.0005, 1.0011, 1.0012, -0.4997335007, 0.1664336015, -0.08327504471)]
    [InlineData(1, 1, 4, 4, -0.2827974938, 0.03449895576, -0.03620041769)]
    [InlineData(1, 1.002, 1.004, 9, -0.4990023273, 0.03940677357, -0.0360853413)]
    [InlineData(4, 1, 1, 1, -0.2827974938, 0.07240083539, -0.05259916461)]
    [InlineData(0.0001, 1, 30, 10000, -0.117252355, 1.16681365e-5, -0.0001427474878)]
    [InlineData(2, 3, 5, 7, -0.1553779477, 0.01050486992, -0.02046096457)]
    public void Zero_momentum_functions_near_equal_masses(
        double a, double b, double c, double d, double c0, double d0, double d27)
    {
        ZeroMomentum.C0(Line(a), Line(b), Line(c)).Should().BeApproximately(c0, 1e-5 * Math.Abs(c0));
        ZeroMomentum.D0(Line(a), Line(b), Line(c), Line(d)).Should().BeApproximately(d0, 1e-3 * d0);
        ZeroMomentum.D27(Line(a), Line(b), Line(c), Line(d)).Should().BeApproximately(d27, 1e-3 * Math.Abs(d27));
    }

    [Fact]
    public void Exchanging_the_masses_keeps_B0_and_mirrors_B1()
    {
        Gen<double> square = Gen.Double[-4, 9].Select(power => Math.Pow(10, power));
        foreach ((double p2, double x, double y) in Gen.Select(square, square, square).Fixed(5000))
        {
            (double b0, double b1) = PassarinoVeltman.B0AndB1(p2, Line(x), Line(y));
            (double otherB0, double otherB1) = PassarinoVeltman.B0AndB1(p2, Line(y), Line(x));
            otherB0.Should().BeApproximately(b0, 1e-9);
            (b1 + otherB1).Should().BeApproximately(b0, 1e-6);
        }
    }

    private static LoopMass Line(double squared) => LoopMass.FromSquare(squared, Scale);
}
