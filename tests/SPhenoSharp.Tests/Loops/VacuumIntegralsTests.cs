using CsCheck;
using SPhenoSharp.Loops;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Tests.Loops;

public class VacuumIntegralsTests
{
    private static readonly Gen<double> Masses = Gen.Double[-6, 3].Select(exponent => Math.Pow(10, exponent));

    /// <summary>
    /// I and its derivatives by x, y, xx, xy and yy at Q = 1, from Martin's formula and finite differences with mpmath
    /// at 110 digits: equal masses, both sides of the Källén zero and of its series' range, tiny and zero masses.
    /// </summary>
    [Theory]
    [InlineData(0.3, 0.7, 1.1,
        -4.6506704131334, 0.87635247449574, 0.17374185580595, -0.56155976059102, 1.4258540643379, -0.24066846882472)]
    [InlineData(5, 0.2, 1.3,
        -6.6758047247184, -1.0096228997497, 4.8225025049264, -0.23449264009854, 0.54418902302283, -5.8623160024636)]
    [InlineData(2, 2, 2,
        -1.0918711589669, 1.1248742929456, 1.1248742929456, -0.62787600317646, 0.39065120644824, -0.62787600317646)]
    [InlineData(2, 2.0000001, 1.9999998,
        -1.0918712714543, 1.1248742538805, 1.1248741520277, -0.62787599484313, 0.3906512038467, -0.62787596344933)]
    [InlineData(1, 4, 9.0000000000001,
        -2.6356029690405, 4.8420850306065, 1.2728368451667, -2.0130393721733, 0.27221078285667, -0.50325984304332)]
    [InlineData(1, 9.000001, 4,
        -2.6356040678442, 4.8420852444061, -1.0988040037621, -2.0130394341215, 0.21379956896658, -0.22367102338339)]
    [InlineData(9.19, 1, 4,
        -2.8483925934566, -1.140980831971, 4.882468531375, -0.22031814780293, 0.21130207709431, -2.0247237783089)]
    [InlineData(9.2, 4, 1,
        -2.8598134147967, -1.1431831474649, 1.3027602848302, -0.22014500531798, 0.1487394823248, -0.50633351223136)]
    [InlineData(1, 4, 8.79,
        -2.4098141411462, 4.796889757914, 1.2410314262141, -1.9999230519313, 0.27389843806476, -0.49998076298283)]
    [InlineData(8.8, 1, 4,
        -2.4203398262865, -1.05370550316, 4.7990555414431, -0.22733551771654, 0.21650949543587, -2.0005525559056)]
    [InlineData(1, 1, 3.999999999999,
        -3.9096451110404, 2.2725887222394, 2.2725887222394, -1.1817258148264, 0.5908629074133, -1.1817258148264)]
    [InlineData(3, 3, 1e-10,
        -5.4374994154607, -0.0048621913027736, -0.0048621913027736, -0.36620409631637, 0.33333333328742,
        -0.36620409631637)]
    [InlineData(1e-9, 3, 3,
        -5.4374993913529, 25.968921276214, -0.0048621877678683, -1098612291.2224, 3.8036463546948, -0.36620409707413)]
    [InlineData(3, 3.00001, 1e-8,
        -5.4374992216814, -0.0048588225421747, -0.0048658179104061, -0.3662046594391, 0.33333277404088,
        -0.36620343876097)]
    [InlineData(1e-6, 1, 1.00200100000001,
        -5.0009989848561, 1.5148082742377, -0.4979920971796, -1004.8227363102, 7.4032657927102, -0.0010048227363102)]
    [InlineData(1e-7, 1e-8, 50,
        -198.64249615655, 55.733161447026, 62.438343020891, -29120230.499549, 8.1650750690591, -291202304.99549)]
    [InlineData(1e-6, 30, 0.5,
        -88.324421323434, 41.26484778375, -4.442257158249, -2470593.5768074, 0.54602963790366, -0.082353119226914)]
    [InlineData(2, 2, 0,
        -5.4157285833568, -0.047079326399155, -0.047079326399155, -0.34657359027997, 0.5, -0.34657359027997)]
    [InlineData(2, 2.000001, 0,
        -5.4157286304363, -0.047078826399218, -0.047079672972722, -0.34657371527995, 0.49999987500004,
        -0.34657354199318)]
    [InlineData(0.1, 7, 0,
        -14.412685333538, 5.1407882856086, -2.0168395280267, -10.074825438676, 0.6157239481231, -0.14392607769537)]
    [InlineData(0, 7, 3,
        -7.8905050180182, 0.0, -1.1319694583479, 0.0, 0.0, -0.22591193490653)]
    [InlineData(3, 0, 0,
        -7.6535519097549, -1.6497962585864, 0.0, -0.03287076288937, 0.0, 0.0)]
    [InlineData(1e-9, 4, 0,
        -9.333005479282, 10.111120825708, -1.7195457277873, -386294366.64728, 5.5273900508984, -0.09657359166182)]
    public void Agrees_with_high_precision_values(double x, double y, double z, params double[] expected)
    {
        Partials actual = I(x, y, z);
        double[] values = [actual.Value, actual.X, actual.Y, actual.XX, actual.XY, actual.YY];
        double[] weights = [1, x, y, x * x, x * y, y * y];
        for (int i = 0; i < values.Length; i++)
        {
            (weights[i] * values[i]).Should().BeApproximately(weights[i] * expected[i], 2e-13 * (x + y + z));
            if (weights[i] > 0)
            {
                values[i].Should().BeApproximately(expected[i], 1e-8 * Math.Abs(expected[i]));
            }
        }
    }

    [Fact]
    public void Vanishes_without_masses() => I(0, 0, 0).Should().Be(default(Partials));

    [Fact]
    public void Is_symmetric()
    {
        foreach ((double x, double y, double z) in Gen.Select(Masses, Masses, Masses).Fixed(1000))
        {
            Partials a = I(x, y, z), b = I(z, x, y);
            double error = 1e-12 * (x + y + z);
            a.Value.Should().BeApproximately(b.Value, error);
            (x * a.X).Should().BeApproximately(x * b.Y, error);
            (x * x * a.XX).Should().BeApproximately(x * x * b.YY, error);
        }
    }

    [Fact]
    public void Derivatives_agree_with_differences()
    {
        foreach ((double x, double y, double z) in Gen.Select(Masses, Masses, Masses).Fixed(1000))
        {
            const double Step = 1e-5;
            Partials at = I(x, y, z), above = I(x * (1 + Step), y, z), below = I(x * (1 - Step), y, z);
            double error = 1e-7 * (x + y + z);
            ((above.Value - below.Value) / (2 * Step)).Should().BeApproximately(x * at.X, error);
            (x * (above.X - below.X) / (2 * Step)).Should().BeApproximately(x * x * at.XX, error);
            (y * (above.Y - below.Y) / (2 * Step)).Should().BeApproximately(x * y * at.XY, error);
        }
    }

    private static Partials I(double x, double y, double z) =>
        VacuumIntegrals.I(SquaredMass.At(x, 1), SquaredMass.At(y, 1), SquaredMass.At(z, 1));
}
