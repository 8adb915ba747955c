using System.Numerics;
using CsCheck;
using SPhenoSharp.Loops;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Tests.Numerics.GaussKronrodTests;

namespace SPhenoSharp.Tests.Loops;

public class DipoleIntegralsTests
{
    [Theory]
    [InlineData(620, 350, 175, 460)]
    [InlineData(200, 100, 0.0005, 300)]
    [InlineData(200, 100, 190, 80)]
    [InlineData(200, 199.999, 200.2, 80)]
    [InlineData(200, 200, 175, 900)]
    [InlineData(200, 0, 3000, 80)]
    [InlineData(100, 90, 4, 1e5)]
    [InlineData(100, 50, 2000, 2000)]
    [InlineData(700, 100, 175, 300)]
    [InlineData(700, 600, 300, 80)]
    public void Equal_the_integrals_that_define_them(double parent, double daughter, double fermion, double boson) =>
        Compare(parent * parent, daughter * daughter, fermion * fermion, boson * boson);

    [Fact]
    public void Equal_them_for_any_masses()
    {
        Gen<double> mass2 = Gen.Double[0, 8].Select(Math.Exp);
        Gen.Select(mass2, Gen.Double[0, 0.99], mass2, mass2).ForFixed(
            (parent, share, fermion, boson) => Compare(parent, share * parent, fermion, boson),
            count: 8);
    }

    // Above threshold, the path x + i x (1 - x) bend passes the zeros of D on the side that -iε demands.
    private static void Compare(double parent, double daughter, double fermion, double boson)
    {
        bool open = Math.Sqrt(parent) > Math.Sqrt(fermion) + Math.Sqrt(boson);
        Complex Direct(Func<Complex, double, Complex> numerator)
        {
            Complex Integrand(double t, double tau)
            {
                double p2 = daughter + tau * (parent - daughter);
                double scale = open ? 2 * (p2 + boson + fermion) : double.PositiveInfinity;
                double bend = -(boson - fermion - p2 + 2 * p2 * t) / scale;
                Complex x = new(t, t * (1 - t) * bend);
                Complex slope = new(1, (1 - 2 * t) * bend - t * (1 - t) * 2 * p2 / scale);
                return slope * numerator(x, tau) / (x * boson + (1 - x) * fermion - x * (1 - x) * p2);
            }

            double Part(Func<Complex, double> part) => GaussKronrod.Integrate(
                new Function(tau => GaussKronrod.Integrate(
                    new Function(t => part(Integrand(t, tau))), 0, 1, 1e-4, 1e-8 / (parent + boson + fermion))),
                0,
                1,
                3e-4,
                1e-5 / (parent + boson + fermion));
            return new Complex(Part(z => z.Real), Part(z => z.Imaginary));
        }

        var loop = DipoleIntegrals.Of(parent, daughter, fermion, boson);
        Near(loop.Fermion, Direct((x, _) => 1 - x));
        Near(loop.Boson, Direct((x, _) => x));
        Near(loop.Parent, Direct((x, tau) => tau * x * (1 - x)));
        Near(loop.Daughter, Direct((x, tau) => (1 - tau) * x * (1 - x)));
    }

    private static void Near(Complex actual, Complex expected) =>
        (actual - expected).Magnitude.Should().BeLessThan(1e-3 * expected.Magnitude);
}
