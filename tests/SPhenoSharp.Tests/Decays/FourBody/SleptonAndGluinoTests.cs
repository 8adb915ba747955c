using MathNet.Numerics.Integration;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using static SPhenoSharp.Tests.Decays.FourBody.FourBodyTests;

namespace SPhenoSharp.Tests.Decays.FourBody;

public class SleptonAndGluinoTests
{
    /// <summary>
    /// If all masses are close, the bino is nearly on shell, and the width is the integral over its mass q of the two
    /// steps of the chain, with the weight 2 q² / (π (M² - q²)²).
    /// </summary>
    [Theory]
    [InlineData(2000011, Pdg.Gluino, 1)]
    [InlineData(2000011, Pdg.Gluino, -1)]
    [InlineData(Pdg.Gluino, 2000011, 1)]
    [InlineData(Pdg.Gluino, 2000011, -1)]
    public void A_compressed_decay_is_the_chain_through_an_off_shell_bino(int parent, int daughter, int sign)
    {
        const double Light = 1000, Heavy = 1003, Bino = 1005;
        var point = new TreePoint { M1 = 1000, M2 = 2e4, Mu = 2e4, M3 = sign * 1000, TanBeta = 2 };
        DecayCalculator Decays(double bino) => new(point.Build(b =>
        {
            Place(b, parent, Heavy);
            Place(b, daughter, Light);
            Place(b, Pdg.Neutralino1, bino);
        }));

        double Chain(double q)
        {
            (DecayTable first, DecayTable second) = (Decays(q).Of(parent), Decays(q).Of(Pdg.Neutralino1));
            return 2 * q * q / (Math.PI * Math.Pow(Bino * Bino - q * q, 2)) * (parent == Pdg.Gluino
                ? first.To(Pdg.Neutralino1, 2, -2) * second.To(-2000011, 11)
                : first.To(Pdg.Neutralino1, 11) * second.To(Pdg.Gluino, 2, -2));
        }

        Decays(Bino).Of(parent).To(parent == Pdg.Gluino ? -daughter : daughter, 11, 2, -2)
            .ShouldBeNear(GaussLegendreRule.Integrate(Chain, Light, Heavy, 10), 0.01);
    }

    /// <summary>ν̃ → e u d̃_L* needs the wino's mass to flip a chirality, and ν̃ → e d̄ ũ_L does not.</summary>
    [Theory]
    [InlineData(1000001, 4, 1500)]
    [InlineData(1000002, 16, 1500)]
    [InlineData(1000001, 4, 500)]
    [InlineData(1000002, 16, 500)]
    public void A_heavy_wino_decouples_by_the_power_that_the_chiralities_demand(int squark, double factor, double mass)
    {
        var point =
            new TreePoint { M1 = 3e4, Mu = 1e5, M3 = 1000, Squarks = 1e6, RightStop = 1e6, RightSleptons = 9000 };
        double Width(double wino) => (point with { M2 = wino, LeftSleptons = 9000 })
            .Table(mass > 1000 ? 1000012 : Pdg.Gluino, b =>
            {
                Place(b, 1000012, mass);
                Place(b, squark, 3000);
            })
            .To(mass > 1000 ? Pdg.Gluino : -1000012, 11, 2, -1);
        (Width(1e4) / Width(2e4)).ShouldBeNear(factor, 0.06);
    }
}
