using CsCheck;
using MathNet.Numerics.Integration;
using SPhenoSharp.Model;
using SPhenoSharp.Production;
using SPhenoSharp.Solver;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.Production;

public class InitialStateRadiationTests
{
    private const double Alpha = 1 / 137.036, ElectronMass = 0.511e-3;

    /// <summary>From just above threshold to 150 times its energy, with and without a return to the Z.</summary>
    [Fact]
    public void The_quadrature_agrees_with_a_far_finer_one() =>
        Gen.Select(TreeSpectra.Random, Gen.Int[0, 5], Gen.Double[-12, 5]).ForFixed(
            (spectrum, kind, logExcess) => Check(spectrum, kind, threshold => threshold * (1 + Math.Exp(logExcess))),
            count: 200);

    [Theory]
    [InlineData(85)]
    [InlineData(91.2)]
    [InlineData(95)]
    [InlineData(250)]
    [InlineData(3000)]
    public void A_light_neutralino_returns_to_the_Z(double energy)
    {
        RunningParameters p = TreeSpectra.Parameters(2000, 10);
        Check(TreeSpectra.Of(p with { Mu = 150, Soft = p.Soft with { M1 = 20 } }), 0, _ => energy);
    }

    private static void Check(Spectrum spectrum, int kind, Func<double, double> energyForThreshold)
    {
        Vertices vertices = EffectiveCouplings.VerticesAt<double>(spectrum, 500);
        var beams = Annihilation.Of(vertices, new Collider(500, -0.3, 0.2), 2.4952);
        Channels<double> channels = new(vertices, beams);
        Channel channel = kind switch
        {
            0 => channels.Neutralinos(0, 0),
            1 => channels.Neutralinos(0, 2),
            2 => channels.Charginos(0, 0),
            3 => channels.Sfermions(Flavour.Electron, 0, Flavour.Electron, 1),
            4 => channels.Sfermions(Flavour.Top, 0, Flavour.Top, 0),
            _ => channels.HiggsZ(0),
        };
        double s = Square(energyForThreshold(Math.Max(Math.Sqrt(channel.Threshold), 1)));
        double expected = Convolution(channel, s);
        new InitialStateRadiation(s, Alpha, ElectronMass, beams).Fold(channel)
            .Should().BeApproximately(expected, 1e-4 * expected + 1e-12);
    }

    /// <summary>Without a subtraction: in u = x^β for soft photons, and in many steps of ln s′ for hard ones.</summary>
    private static double Convolution(Channel channel, double s)
    {
        double beta = 2 * Alpha / Math.PI * (Math.Log(s / Square(ElectronMass)) - 1);
        double lowest = Math.Max(channel.Threshold, 1e-14 * s), split = Math.Min(0.5 * (1 - lowest / s), 0.01);
        double sum = GaussLegendreRule.Integrate(
            u => Weighted(Math.Pow(u, 1 / beta)) / beta, 0, Math.Pow(split, beta), 64);
        double length = Math.Log(s * (1 - split) / lowest);
        int steps = 20 + (int)(40 * length);
        for (int step = 0; step < steps; step++)
        {
            sum += GaussLegendreRule.Integrate(
                t =>
                {
                    double ratio = lowest / s * Math.Exp(length * t * t);
                    return Weighted(1 - ratio) * Math.Pow(1 - ratio, beta - 1) * ratio * 2 * length * t;
                },
                (double)step / steps,
                (step + 1.0) / steps,
                16);
        }

        return (1 + Alpha / Math.PI * (PiSquared / 3 - 0.5)) * sum;

        double Weighted(double x) =>
            beta * (1 + 0.75 * beta - (1 - 0.5 * x) * Math.Pow(x, 1 - beta)) * channel.At(s * (1 - x));
    }
}
