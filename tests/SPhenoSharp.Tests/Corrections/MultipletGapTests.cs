using SPhenoSharp.Breaking;
using SPhenoSharp.Corrections;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Corrections;

public class MultipletGapTests
{
    private static readonly StandardModelInputs Inputs = new()
    {
        InverseAlphaAtZ = 127.95,
        FermiConstant = 1.1663787e-5,
        AlphaS = 0.118,
        TopMass = 173,
    };

    private static readonly MatchingScheme[] Schemes = [MatchingScheme.WeakScale, MatchingScheme.TwoScale];

    /// <summary>Against S. Shirai's parametrisation of the two-loop gap, which is not the one in the library.</summary>
    [Theory]
    [InlineData(100, 5e3)]
    [InlineData(100, 1e5)]
    [InlineData(200, 1e4)]
    [InlineData(500, 1e5)]
    [InlineData(-1000, 1e4)]
    [InlineData(3000, 3e4)]
    [InlineData(7000, 1e5)]
    public void Pure_wino_has_the_two_loop_gap(double wino, double scalars)
    {
        foreach (MatchingScheme scheme in Schemes)
        {
            Spectrum s = Solve(LowScale(3 * Math.Abs(wino), wino, scalars, scalars), scheme);
            double m = s.Mass(Pdg.Neutralino1);
            Gap(s).Should().BeApproximately(
                (21.8641 + m * (8.68343 + 0.0568066 * m)) / (1 + m * (0.0530366 + 0.000345101 * m)), 1, $"{scheme}");
        }
    }

    /// <summary>
    /// α m_Z / 2 times a function of m_Z / μ (Thomas and Wells, hep-ph/9804359; Nagata and Shirai, arXiv:1410.4549).
    /// The mean of the two neutralinos is nearly free of the mixing with the gauginos.
    /// </summary>
    [Theory]
    [InlineData(150)]
    [InlineData(-1100)]
    [InlineData(4000)]
    public void Pure_higgsino_has_the_one_loop_gap(double mu)
    {
        foreach (MatchingScheme scheme in Schemes)
        {
            Spectrum s = Solve(LowScale(1e5, 1e5, mu, 1e5) with { TanBeta = 50 }, scheme);
            double m = s.Mass(Pdg.Chargino1), ratio = Inputs.ZMass / m, integral = 0;
            for (double x = 5e-6; x < 1; x += 1e-5)
            {
                integral += 1e-5 * (2 - x) * Math.Log(1 + x * ratio * ratio / ((1 - x) * (1 - x)));
            }

            (1e3 * (m - 0.5 * (s.Mass(Pdg.Neutralino1) + s.Mass(Pdg.Neutralino2))))
                .Should().BeApproximately(1e3 * m * integral / (2 * Math.PI * 127.95), 4, $"{scheme}");
        }
    }

    /// <summary>Iterating each pole on its own puts this chargino 83 MeV below the neutralino.</summary>
    [Fact]
    public void Chargino_of_anomaly_mediation_is_above_the_neutralino()
    {
        foreach (MatchingScheme scheme in Schemes)
        {
            Gap(Solve(new Amsb(5000, 3e5, 10), scheme)).Should().BeApproximately(164.5, 1.5, $"{scheme}");
        }
    }

    /// <summary>Mixing adds a little here. SOFTSUSY has 174 MeV, at one loop with the couplings at 4 TeV.</summary>
    [Fact]
    public void Wino_near_a_higgsino_can_decay_to_a_pion_unless_plain_iteration_is_asked_for()
    {
        LowScaleMssm model = LowScale(1900, 1000, 1800, 4000) with { TanBeta = 30 };
        double gap = Gap(Solve(model, MatchingScheme.WeakScale));
        gap.Should().BeInRange(165, 174);
        Gap(Solve(model, MatchingScheme.TwoScale)).Should().BeApproximately(gap, 0.5);
        Gap(Solve(model, MatchingScheme.WeakScale, PoleMomenta.Running)).Should().BeApproximately(gap, 0.5);
        Gap(Solve(model, MatchingScheme.WeakScale, PoleMomenta.Iterated)).Should().BeLessThan(139);
    }

    /// <summary>The loops may have the μ of the tree-level minimum, which is far from the true one.</summary>
    [Theory]
    [InlineData(4000, 600, 1, 1.3)]
    [InlineData(600, 4000, 0.9, 1)]
    public void Gap_does_not_depend_on_its_mass_in_the_loops(double wino, double mu, double winoFactor, double muFactor)
    {
        RunningParameters p = Solve(LowScale(5000, wino, mu, 5000), MatchingScheme.TwoScale).Parameters;
        RunningParameters other = p with { Soft = p.Soft with { M2 = winoFactor * wino }, Mu = muFactor * mu };
        GapWith(other).Should().BeApproximately(GapWith(p), 0.002 * GapWith(p));

        double GapWith(RunningParameters loops)
        {
            PoleSettings settings = new(1e-5, double.PositiveInfinity, TwoLoopHiggs: false);
            MassBasis m = new PoleMasses(new LoopSpectrum(loops), new(), settings).All(p, Inputs, 80.4);
            return m.CharginoMass[0] - Math.Abs(m.NeutralinoMass[0]);
        }
    }

    /// <summary>From a bino far below, through the wino, to far above; and from a pure wino to a mixed one.</summary>
    [Theory]
    [InlineData(250, 380, 600, 600)]
    [InlineData(200, 200, 420, 900)]
    public void Masses_have_no_step(double binoFrom, double binoTo, double muFrom, double muTo)
    {
        const int steps = 130;
        double[] m = [.. Enumerable.Range(0, steps + 1).Select(i =>
        {
            double t = (double)i / steps;
            Spectrum s = Solve(
                LowScale(binoFrom + t * (binoTo - binoFrom), 300, muFrom + t * (muTo - muFrom), 1000),
                MatchingScheme.WeakScale);
            return s.Mass(Pdg.Chargino1);
        })];
        for (int i = 2; i < steps - 1; i++)
        {
            (m[i - 2] - 3 * m[i - 1] + 3 * m[i] - m[i + 1]).Should().BeApproximately(0, 0.01, $"step {i}");
        }
    }

    private static LowScaleMssm LowScale(double bino, double wino, double mu, double scalars) =>
        new(SoftTerms.Universal(scalars, Math.Min(scalars, 4000), 0) with { M1 = bino, M2 = wino }, 10)
        {
            Higgs = HiggsInput.WithPoleMass(mu, scalars),
        };

    private static Spectrum Solve(ISusyBreakingModel model, MatchingScheme scheme, PoleMomenta? momenta = null) =>
        SpectrumSolver.Solve(model, Inputs, new() { Matching = scheme, Momenta = momenta }).Spectrum!;

    /// <summary>In MeV.</summary>
    private static double Gap(Spectrum s) => 1e3 * (s.Mass(Pdg.Chargino1) - s.Mass(Pdg.Neutralino1));
}
