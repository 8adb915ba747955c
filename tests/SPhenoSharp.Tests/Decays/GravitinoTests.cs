using System.Numerics;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using SPhenoSharp.Tests.Decays.ThreeBody;

namespace SPhenoSharp.Tests.Decays;

public class GravitinoTests
{
    private const double Planck = 2.435e18, Light = 1e-9;

    public static TheoryData<int, double> Candidates
    {
        get
        {
            TheoryData<int, double> data = [];
            int[] codes = [Pdg.Neutralino1, Pdg.Chargino1, Pdg.Gluino, Pdg.Stop1, 1000005, 2000002, Pdg.Stau1, 1000012];
            foreach (int code in codes)
            {
                data.Add(code, 150);
                data.Add(code, code == Pdg.Stop1 ? 100 : 60);
            }

            return data;
        }
    }

    [Theory]
    [MemberData(nameof(Candidates))]
    public void Any_NLSP_decays_to_the_gravitino(int code, double mass)
    {
        Spectrum spectrum = new TreePoint { Gravitino = Light }.Build(b => SetMass(b, code, mass));
        spectrum.LightestSparticle.Should().Be(code);
        DecayTable table = new DecayCalculator(spectrum).Of(code);
        table.Width.Should().BePositive();
        table.With(Pdg.Gravitino).ShouldBeNear(table.Width, 1e-12);
    }

    [Theory]
    [InlineData(Pdg.Stau1)]
    [InlineData(Pdg.Gluino)]
    [InlineData(Pdg.Neutralino1)]
    [InlineData(Pdg.Chargino1)]
    public void A_heavy_NLSP_has_the_universal_goldstino_width(int code)
    {
        var point = new TreePoint
        {
            M1 = 9e3,
            M2 = 2e4,
            Mu = 5e4,
            M3 = 3e4,
            Squarks = 3e4,
            RightStop = 3e4,
            LeftSleptons = 3e4,
            RightSleptons = 3e4,
            Gravitino = Light,
        };
        point.Table(code, b => SetMass(b, code, 8000)).Width
            .ShouldBeNear(Math.Pow(8000, 5) / (48 * Math.PI * Planck * Planck * Light * Light), 2e-3);
    }

    [Theory]
    [InlineData(Pdg.Chargino1, 80.4)]
    [InlineData(Pdg.Stop1, 175)]
    public void The_width_rises_through_the_threshold_of_the_partner(int code, double threshold)
    {
        double previous = 0;
        for (double mass = 0.8 * threshold; mass < 1.7 * threshold; mass *= 1.005)
        {
            double width =
                new TreePoint { M1 = 900, M2 = 800, Gravitino = Light }.Table(code, b => SetMass(b, code, mass)).Width;
            width.Should().BeInRange(previous, previous == 0 ? 1 : 1.3 * previous);
            previous = width;
        }
    }

    [Fact]
    public void A_heavier_gravitino_or_none_leaves_the_lightest_sparticle_stable()
    {
        new TreePoint { Gravitino = 5e4 }.Table(Pdg.Neutralino1).Channels.Should().BeEmpty();
        new TreePoint().Table(Pdg.Neutralino1).Width.Should().Be(0);
    }

    /// <summary>
    /// The supergravity vertices with explicit Rarita-Schwinger states, averaged over the sign of the mass.
    /// </summary>
    [Theory]
    [InlineData(1, 90)]
    [InlineData(120, 90)]
    [InlineData(200, 90)]
    public void A_heavy_gravitino_has_four_spin_states(double gravitino, double partner)
    {
        const double M = 300;
        double p = TwoBody.RootKallen(M, gravitino, partner) / (2 * M);
        Momentum parent = new(M, 0, 0, 0), g = new(Math.Sqrt(p * p + gravitino * gravitino), 0, 0, p), k = parent - g;

        // ε^μ u less its γ-trace spans the spin-3/2 states, so the sum over all ε and u is their spin sum.
        double Width(Func<Momentum, Spinor, Spinor> vertex, Momentum fermion, double mass) =>
            TwoBody.PhaseSpace(M, gravitino, partner) / (Planck * Planck) * new[] { mass, -mass }.Average(m =>
                g.Polarisations().Sum(e => DirectIntegral.SpinSum(2, spins =>
                {
                    Spinor u = Spinor.U(g, gravitino, spins & 1), other = Spinor.U(fermion, m, spins >> 1);
                    Complex sum = u.Bar(vertex(e, other));
                    return g.Polarisations().Aggregate(
                        sum, (total, n) => total + (n * (e * u)).Bar(vertex(n, other)) / 3);
                })));

        Chiral left = new(1, 0), both = new(1, 1);
        GravitinoDecays.Chiral(M, gravitino, partner, true)
            .ShouldBeNear(Width((e, u) => left.Times(Math.Sqrt(2) * (e * parent)) * u, k, partner), 1e-8);
        GravitinoDecays.Chiral(M, gravitino, partner, false)
            .ShouldBeNear(Width((e, u) => both.Times(e * k) * u, parent, M), 1e-8);
        GravitinoDecays.Vector(M, gravitino, partner, 0, 1)
            .ShouldBeNear(
                k.Polarisations().Sum(z => Width((e, u) => both.Times(partner * (e * z)) * u, parent, M)) / 2, 1e-8);
        GravitinoDecays.Vector(M, gravitino, partner, 1, 0)
            .ShouldBeNear(k.Polarisations().Sum(z => Width((e, u) => k * (z * (e * u)), parent, M)) / 8, 1e-8);
    }

    private static void SetMass(MassBasis basis, int code, double mass)
    {
        if (Pdg.IsSfermion(code))
        {
            basis.SfermionMass2[Flavour.FromCode(code % 100)][code / 1000000 - 1] = mass * mass;
        }
        else if (code == Pdg.Gluino)
        {
            basis.GluinoMass = mass;
        }
        else
        {
            (code == Pdg.Chargino1 ? ref basis.CharginoMass[0] : ref basis.NeutralinoMass[0]) = mass;
        }
    }
}
