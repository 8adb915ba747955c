using SPhenoSharp.Breaking;
using SPhenoSharp.Corrections;
using SPhenoSharp.Model;
using SPhenoSharp.Running;
using SPhenoSharp.Solver;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.Corrections;

public class StrongPoleTests
{
    private const int UpLeft = 1000002, Stop = 1000006;

    /// <summary>
    /// The coefficients of (g₃² / 16 π²)² in the squared masses, expanded around the running masses, against Martin's
    /// program in SOFTSUSY 4.1 (with TSIL). All masses and the scale are squared, and in units of M₃².
    /// </summary>
    [Theory]
    [InlineData(1.21, 1.21, 1, 639.02, 341.56)]
    [InlineData(0.25, 0.25, 0.5, -10.33, 18.43)]
    [InlineData(4, 4, 3, 1417.35, 548.23)]
    [InlineData(100, 100, 30, 5922.56, 8805.49)]
    [InlineData(0.04, 0.04, 0.2, -212.50, -156.43)]
    [InlineData(0.5, 50, 1, 1497.34, 3792.49)]
    [InlineData(9, 0.3, 2, 462.15, 945.48)]
    public void Two_loop_terms_are_those_of_Martin(
        double third, double others, double scale2, double gluino, double squark)
    {
        const double a = 1e-5;
        RunningParameters p = Qcd(a, 1e3, 1e3 * Math.Sqrt(third), 1e3 * Math.Sqrt(others), 1e3 * Math.Sqrt(scale2));
        MassBasis one = Poles(p, twoLoop: false), two = Poles(p, twoLoop: true);
        double first = one.GluinoMass / 1e3 - 1;
        ((Square(two.GluinoMass / 1e3) - 1 - 2 * first) / (a * a)).Should().BeApproximately(gluino, 4 + 1e-3 * gluino);
        ((Square(two.SignedMass(Stop)) - Square(one.SignedMass(Stop))) / (1e6 * a * a))
            .Should().BeApproximately(squark, 1.5 * (1 + third));
    }

    /// <summary>With the two-loop RGEs, a small coupling leaves a dependence of three-loop size only.</summary>
    [Theory]
    [InlineData(1000, 1000, 1100)]
    [InlineData(-3000, 600, 900)]
    [InlineData(1000, 700, 8000)]
    [InlineData(500, 3e4, 5e4)]
    public void Two_loop_terms_cancel_the_running(double gluino, double third, double others)
    {
        RunningParameters start = Qcd(2e-5, gluino, third, others, third);
        RunningParameters end = new MssmRunning(TwoLoop: true, 1e-13).Run(start, 5 * start.Scale);
        foreach (int code in (int[])[Pdg.Gluino, UpLeft, Stop])
        {
            double oneLoop =
                Poles(end, twoLoop: false).SignedMass(code) - Poles(start, twoLoop: false).SignedMass(code);
            Math.Abs(Poles(end, twoLoop: true).SignedMass(code) - Poles(start, twoLoop: true).SignedMass(code))
                .Should().BeLessThan(0.01 * Math.Abs(oneLoop), Pdg.Name(code));
        }
    }

    /// <summary>
    /// The way back, in the MS-bar scheme: α_s from m_Z, the two-loop mass of a heavy fermion (Gray, Broadhurst, Grafe
    /// and Schilcher, Z. Phys. C48 (1990) 673), and the two-loop RGEs of split supersymmetry (Giudice and Romanino,
    /// hep-ph/0406088). At the squarks' mass the threshold and the change to DR-bar cancel. For scalars of 100 TeV, one
    /// loop gives 2193 GeV and the leading logarithms about 2430.
    /// </summary>
    [Theory]
    [InlineData(1e4)]
    [InlineData(1e5)]
    [InlineData(1e7)]
    public void Light_gluino_follows_split_supersymmetry(double scalars)
    {
        StandardModelInputs inputs = new() { AlphaS = 0.1184, TopMass = 173.2 };
        LowScaleMssm model = new(SoftTerms.Universal(scalars, 1500, 0) with { M1 = 300, M2 = 600 }, 3)
        {
            Scale = BoundaryScale.At(scalars),
            Higgs = HiggsInput.WithPoleMass(900, scalars),
        };
        RunningParameters p =
            SpectrumSolver.Solve(model, inputs, new() { Matching = MatchingScheme.TwoScale }).Spectrum!.Parameters;
        MassBasis poles = Poles(p, twoLoop: true);

        double a = inputs.AlphaS / (4 * Math.PI), mass = 1;
        Run(inputs.ZMass, inputs.TopMass, 23.0 / 3, 116.0 / 3);
        Run(inputs.TopMass, poles.GluinoMass, 7, 26);
        mass = poles.GluinoMass * (1 - a * (12 + 339 * a));
        Run(poles.GluinoMass, scalars, 5, -22);

        double error = StrongPoles.MissingOrders(p, poles, Pdg.Gluino) / poles.GluinoMass;
        error.Should().BeInRange(0.002, 0.005);
        (mass / 1500).Should().BeApproximately(1, 2 * error);

        void Run(double from, double to, double first, double second)
        {
            double step = 2e-4 * Math.Log(to / from);
            for (int i = 0; i < 10000; i++)
            {
                (a, mass) = (a - step * a * a * (first + second * a), mass * (1 - step * a * (9 + 114 * a)));
            }
        }
    }

    [Fact]
    public void Masses_are_smooth_for_all_ratios()
    {
        const double step = 0.01;
        (double Gluino, double Stop) last = default, slope = default;
        for (int i = 0; i < 1300; i++)
        {
            double squarks = 40 * Math.Exp(step * i);
            RunningParameters p = Qcd(0.006, 1000, squarks, 1.5 * squarks, Math.Sqrt(1e6 + squarks * squarks));
            MassBasis one = Poles(p, twoLoop: false), two = Poles(p, twoLoop: true);
            (double gluino, double stop) =
                (two.GluinoMass / one.GluinoMass, two.SignedMass(Stop) / one.SignedMass(Stop));
            if (i > 1)
            {
                (gluino - last.Gluino).Should().BeApproximately(slope.Gluino, 1e-4, $"squarks of {squarks}");
                (stop - last.Stop).Should().BeApproximately(slope.Stop, 1e-4, $"squarks of {squarks}");
            }

            (slope, last) = ((gluino - last.Gluino, stop - last.Stop), (gluino, stop));
        }
    }

    [Fact]
    public void Massless_gluino_stays_massless()
    {
        MassBasis poles = Poles(Qcd(0.007, 0, 700, 900, 800), twoLoop: true);
        poles.GluinoMass.Should().BeApproximately(0, 1e-9);
        poles.SignedMass(Stop).Should().BeInRange(700, 750);
    }

    /// <summary>Early rounds of the solver meet tachyons and massless states.</summary>
    [Fact]
    public void Any_running_masses_give_numbers()
    {
        Random random = new(1);
        for (int i = 0; i < 500; i++)
        {
            RunningParameters p = Qcd(0.003 + 0.01 * random.NextDouble(), Mass(), 1, 1, Math.Abs(Mass()) + 90);
            p = p with
            {
                Couplings = p.Couplings with { G1 = 0.46, G2 = 0.64, Yu = new(0, 0, 0.9) },
                Soft = p.Soft with { M1 = Mass(), M2 = Mass(), MQ2 = Squares(), MU2 = Squares(), MD2 = Squares() },
                Mu = Mass(),
            };
            MassBasis m = Poles(p, twoLoop: true);
            double.IsFinite(m.GluinoMass + m.SfermionMass2[Flavour.Top][0] + m.NeutralinoMass[0] + m.CharginoMass[0])
                .Should().BeTrue($"point {i}");
        }

        double Mass() => (random.Next(8) - 1) switch { < 0 => -1, 0 => 0, _ => 1 } * Math.Exp(12 * random.NextDouble());
        Triple Squares() => Triple.Of(_ => Mass() * Math.Abs(Mass()));
    }

    /// <summary>Only the strong coupling, with g₃² / 16 π² as given.</summary>
    private static RunningParameters Qcd(double a, double gluino, double third, double others, double scale)
    {
        Triple squarks = new(others * others, others * others, third * third);
        return new RunningParameters
        {
            Couplings = new() { G1 = 1e-7, G2 = 1e-7, G3 = Math.Sqrt(a / LoopFactor), TanBeta = 10 },
            Soft = SoftTerms.Universal(500, 300, 0) with { M3 = gluino, MQ2 = squarks, MU2 = squarks, MD2 = squarks },
            Mu = 1000,
            BMu = 1e5,
            Vev = 246,
            Scale = scale,
        };
    }

    private static MassBasis Poles(in RunningParameters p, bool twoLoop) =>
        new PoleMasses(
            new LoopSpectrum(p), new(),
            new(double.PositiveInfinity, double.PositiveInfinity, false, TwoLoopStrong: twoLoop))
            .All(p, new StandardModelInputs(), 80.4);
}
