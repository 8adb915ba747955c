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

    /// <summary>The supergravity vertices with explicit Rarita-Schwinger states.</summary>
    [Theory]
    [InlineData(300, 1, 90)]
    [InlineData(300, 120, 90)]
    [InlineData(-300, 120, 90)]
    [InlineData(300, 200, 90)]
    public void A_heavy_gravitino_has_four_spin_states(double m, double gravitino, double partner)
    {
        double size = Math.Abs(m), p = TwoBody.RootKallen(m, gravitino, partner) / (2 * size);
        Momentum parent = new(size, 0, 0, 0), g = new(Math.Sqrt(p * p + gravitino * gravitino), 0, 0, p);
        Momentum k = parent - g;

        // ε^μ u less its γ-trace spans the spin-3/2 states, so the sum over all ε and u is their spin sum.
        double Width(Func<Spinor, Momentum, Spinor, Complex> vertex, Momentum fermion, double mass) =>
            TwoBody.PhaseSpace(m, gravitino, partner) / (Planck * Planck)
            * g.Polarisations().Sum(e => DirectIntegral.SpinSum(2, spins =>
            {
                Spinor u = Spinor.U(g, gravitino, spins & 1), other = Spinor.U(fermion, mass, spins >> 1);
                return g.Polarisations().Aggregate(
                    vertex(u, e, other), (total, n) => total + vertex(n * (e * u), n, other) / 3);
            }));

        Chiral c = new(0.6, -0.8), d = new(0.3, 0.9);
        GravitinoDecays<double>.Chiral(c, size, gravitino, partner, true)
            .ShouldBeNear(2 * Width((u, e, f) => u.Bar(c.Times(e * parent) * f), k, -partner), 1e-8);
        GravitinoDecays<double>.Chiral(c, m, gravitino, partner, false)
            .ShouldBeNear(2 * Width((u, e, f) => u.Bar(c.Times(e * k) * f), parent, m), 1e-8);
        double ToVector(Momentum z) => Width(
            (u, e, f) => u.Bar(k * (z * (e * (c * f)))) + partner * u.Bar(z * (e * (d * f))), parent, m);
        GravitinoDecays<double>.Vector(m, gravitino, partner, c, d)
            .ShouldBeNear(k.Polarisations().Sum(ToVector) / 8, 1e-8);
    }

    /// <summary>SPheno 4.0.5 has 0.136 for a bino of 298 GeV above a gravitino of 195 GeV.</summary>
    [Theory]
    [InlineData(1, 0.135)]
    [InlineData(-1, 0.030)]
    public void The_share_of_the_Z_depends_on_the_sign_of_the_bino_mass(int sign, double ratio)
    {
        DecayTable table = new TreePoint { M1 = 300 * sign, M2 = 2000, Mu = 2e4, Gravitino = 195 }
            .Table(Pdg.Neutralino1, b => b.NeutralinoMass[0] = 298 * sign);

        // The reference's sin²θ at the scale of the spectrum is 0.245, and here it is 0.223.
        double zOverPhoton = table.To(Pdg.Gravitino, Pdg.Z) / table.To(Pdg.Gravitino, Pdg.Photon);
        (zOverPhoton * (0.245 / 0.755) / (0.223 / 0.777)).ShouldBeNear(ratio / (1 - ratio), 0.06);
    }

    /// <summary>
    /// Far above the weak scale the members of an SU(2) multiplet decay alike, which ties the signs of the odd terms
    /// for W, Z and the Higgs bosons to each other.
    /// </summary>
    [Theory]
    [InlineData(4000, 9000)]
    [InlineData(-4000, 9000)]
    [InlineData(9000, 4000)]
    [InlineData(9000, -4000)]
    public void Heavy_winos_and_higgsinos_decay_as_multiplets(double m2, double mu)
    {
        var point = new TreePoint { M1 = 2e4, M2 = m2, Mu = mu, TanBeta = 2, PseudoscalarMass = 900, Gravitino = 2000 };
        var decays = new DecayCalculator(point.Build());
        int[] neutral = Math.Abs(m2) < Math.Abs(mu) ? [Pdg.Neutralino1] : [Pdg.Neutralino1, Pdg.Neutralino2];
        double Neutral(params int[] bosons) =>
            neutral.Average(code => bosons.Sum(boson => decays.Of(code).To(Pdg.Gravitino, boson)));
        DecayTable chargino = decays.Of(Pdg.Chargino1);
        chargino.To(Pdg.Gravitino, Pdg.W).ShouldBeNear(Neutral(Pdg.Photon, Pdg.Z, Pdg.LightHiggs), 0.02);
        if (neutral.Length == 2)
        {
            chargino.To(Pdg.Gravitino, Pdg.ChargedHiggs).ShouldBeNear(Neutral(Pdg.HeavyHiggs, Pdg.Pseudoscalar), 0.02);
        }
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
