using SPhenoSharp.Model;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.Running;

public class MssmRunningTests
{
    private static readonly Couplings Point = new()
    {
        G1 = 0.5,
        G2 = 0.65,
        G3 = 1.1,
        Yu = new(0, 0, 0.9),
        Yd = new(0, 0, 0.6),
        Ye = new(0, 0, 0.4),
        Yn = new(0, 0, 0.7),
        TanBeta = 30,
    };

    /// <summary>
    /// Martin and Vaughn, hep-ph/9311340, section 4, written out, with the terms of one heavy neutrino.
    /// </summary>
    [Fact]
    public void Two_loop_terms_equal_the_expanded_formulas()
    {
        new CouplingFlow(true).Slope(Point, out Couplings two);
        new CouplingFlow(false).Slope(Point, out Couplings one);
        double g1 = 0.25, g2 = 0.4225, g3 = 1.21, t = 0.81, b = 0.36, e = 0.16, n = 0.49;

        Second(c => c.G1).Should().BeApproximately(
            g1 * (199.0 / 25 * g1 + 27.0 / 5 * g2 + 88.0 / 5 * g3 - 26.0 / 5 * t - 14.0 / 5 * b - 18.0 / 5 * e
                - 1.2 * n), 1e-9);
        Second(c => c.G2)
            .Should().BeApproximately(g2 * (1.8 * g1 + 25 * g2 + 24 * g3 - 6 * t - 6 * b - 2 * e - 2 * n), 1e-9);
        Second(c => c.G3).Should().BeApproximately(g3 * (2.2 * g1 + 9 * g2 + 14 * g3 - 4 * t - 4 * b), 1e-9);
        Second(c => c.Yu.Third).Should().BeApproximately(
            -22 * t * t - 5 * b * b - 5 * t * b - b * e - n * (3 * n + e + 3 * t) + (16 * g3 + 6 * g2 + 1.2 * g1) * t
                + 0.4 * g1 * b
            - 16.0 / 9 * g3 * g3 + 8 * g3 * g2 + 136.0 / 45 * g3 * g1 + 7.5 * g2 * g2 + g2 * g1
                + 2743.0 / 450 * g1 * g1,
            1e-9);
        Second(c => c.Yn.Third).Should().BeApproximately(
            -10 * n * n - 3 * e * e - 3 * e * n - 3 * e * b - 9 * n * t - 3 * b * t - 9 * t * t + 1.2 * g1 * (e + n)
                + 6 * g2 * n
            + (0.8 * g1 + 16 * g3) * t + 207.0 / 50 * g1 * g1 + 1.8 * g1 * g2 + 7.5 * g2 * g2,
            1e-9);

        double Second(Func<Couplings, double> of) => (of(two) - of(one)) / of(Point) / Square(LoopFactor);
    }

    /// <summary>Both ends are SPheno 4.0.5's values for SPS1a.</summary>
    [Fact]
    public void Soft_terms_run_from_the_GUT_scale_as_in_SPheno()
    {
        Couplings couplings = new()
        {
            G1 = 0.721004812,
            G2 = 0.721004812,
            G3 = 0.707127063,
            Yu = new(3.21903427e-6, 1.63527651e-3, 0.525945899),
            Yd = new(4.50969470e-5, 8.56844408e-4, 5.10238643e-2),
            Ye = new(1.96124342e-5, 4.05529189e-3, 6.85031377e-2),
            TanBeta = 10,
        };
        RunningParameters p = new MssmRunning(true).Run(
            new RunningParameters
            {
                Couplings = couplings,
                Soft = SoftTerms.Universal(100, 250, -100),
                Scale = 2.49378644e16,
            },
            484.642547);
        SoftTerms s = p.Soft;
        double[] actual =
        [
            p.Couplings.G3, p.Couplings.Yu.Third, p.Couplings.Yd.Third, p.Couplings.Ye.Second, s.M1, s.M2, s.M3,
            s.Au.First, s.Au.Third, s.Ad.Third, s.Ae.Third, s.MHd2, s.MHu2,
            .. new[] { s.ML2.First, s.ME2.First, s.ME2.Third, s.MQ2.First, s.MQ2.Third, s.MU2.Third,
                s.MD2.Third }.Select(Math.Sqrt),
        ];
        double[] expected =
        [
            1.09484029, 0.895698118, 0.138277472, 5.96574122e-3, 101.529637, 191.672765, 585.466288,
            -674.393948, -491.061101, -791.490627, -251.703918, 32468.8910, -128094.349,
            195.482892, 135.964451, 133.534341, 544.635375, 495.797509, 420.157630, 521.232374,
        ];
        actual.Should().Equal(expected, (a, b) => Math.Abs(a / b - 1) < 5e-6);
    }

    [Fact]
    public void Running_there_and_back_returns_to_the_start()
    {
        RunningParameters start = new()
        {
            Couplings = Point with { Yn = default },
            Soft = SoftTerms.Universal(700, 500, 300),
            Mu = 400,
            BMu = 2e4,
            Vev = 245,
            Scale = 1e3,
        };
        MssmRunning running = new(true);
        RunningParameters back = running.Run(running.Run(start, 1e12), 1e3);
        back.BMu.Should().BeApproximately(start.BMu, 0.1);
        back.Soft.MHu2.Should().BeApproximately(start.Soft.MHu2, 1);
        back.Couplings.TanBeta.Should().BeApproximately(30, 1e-5);
    }

    /// <summary>
    /// The four-loop equations for α_s(m_Z) = 0.118 and m_b(m_b) = 4.18 GeV; QED moves these by up to 0.5 %.
    /// </summary>
    [Fact]
    public void Qcd_running_gives_the_known_values()
    {
        QcdRunning qcd = new(
            new StandardModelInputs { AlphaS = 0.118, BottomMass = 4.18, CharmMass = new(1.27, 1.27) });
        qcd.AlphaS(4.18).Should().BeApproximately(0.2246, 0.0005);
        qcd.Mass(Flavour.Bottom, 91.1876).Should().BeApproximately(2.865, 0.012);
        qcd.Mass(Flavour.Charm, 3).Should().BeApproximately(0.98, 0.008);
        qcd.Mass(Flavour.Tau, 91.1876).Should().BeApproximately(1.7468, 0.001);
        qcd.InverseAlphaAtZ.Should().BeApproximately(127.93, 0.01);
    }

    [Fact]
    public void Charm_mass_at_its_own_scale_is_the_same_input()
    {
        double own = new QcdRunning(new StandardModelInputs()).CharmAtOwnScale;
        new QcdRunning(new StandardModelInputs { CharmMass = new(own, own) }).Mass(Flavour.Charm, 2)
            .Should().BeApproximately(1.2, 1e-7);
    }
}
