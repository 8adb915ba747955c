using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Solver;

public class RobustnessTests
{
    private static readonly int[] Particles = Pdg.MssmParticles.ToArray();

    private static readonly Dictionary<string, Func<double, ISusyBreakingModel>> Lines = new()
    {
        ["tan beta"] = t => new MSugra(400, 500, 0, 2 + 56 * t),
        ["tan beta for negative mu"] = t => new MSugra(450, 1000, -500, 20 + 24 * t, -1),
        ["into the focus point"] = t => new MSugra(1000 + 2600 * t, 300, 0, 10),
        ["towards a light stop"] = t => new MSugra(300, 300, -1250 * t, 10),
        ["towards a light stau"] = t => new MSugra(60, 250, 0, 5 + 22 * t),
        ["a heavy stau that turns tachyonic at m_Z"] = t => new MSugra(1208, 1596, -4894, 28 + 4 * t),
        ["towards a massless stau under heavy stops"] = t => new MSugra(263.9, 1760 - 120 * t, -3548, 21.04),
        ["messenger mass"] = t => new Gmsb(1e5, 1.01e5 * Math.Pow(1e9, t), 15),
        ["gravitino mass"] = t => new Amsb(1000, 3e4 + 1.2e5 * t, 10),
        ["through equal masses"] = t => new LowScaleMssm(SoftTerms.Universal(1000, 1000, 0), 10)
        {
            Higgs = HiggsInput.WithPoleMass(500 + 1000 * t, 1000),
        },
    };

    /// <summary>Lines for the default scheme. The first five lead from the manual's to two-scale matching.</summary>
    private static readonly Dictionary<string, Func<double, ISusyBreakingModel>> DefaultLines = new()
    {
        ["the passage in mSUGRA"] = t => new MSugra(100, 250 + 250 * t, -100, 10),
        ["the passage at large tan beta"] = t => new MSugra(300 + 800 * t, 250, 0, 45),
        ["the passage in GMSB"] = t => new Gmsb(5e4 + 5e4 * t, 2e5, 15),
        ["the passage in AMSB"] = t => new Amsb(350, 2.4e4 + 3e4 * t, 10),
        ["the passage in the low-scale MSSM"] = t => new LowScaleMssm(
            SoftTerms.Universal(550 + 600 * t, 500, 700) with { M1 = 150, M2 = 280 }, 20)
        {
            Higgs = HiggsInput.WithPoleMass(400, 600),
        },
        ["into today's focus point"] = t => new MSugra(3000 + 2750 * t, 1200, 0, 10),
        ["gauginos from far below to far above the stops"] = t => new LowScaleMssm(
            SoftTerms.Universal(2000, 200 * Math.Pow(30, t), 3000), 5)
        {
            Higgs = HiggsInput.WithPoleMass(700, 900),
        },
    };

    public static TheoryData<string> LineNames => [.. Lines.Keys, .. DefaultLines.Keys];

    [Theory]
    [InlineData(MatchingScheme.WeakScale, 10000)]
    [InlineData(MatchingScheme.TwoScale, 2000)]
    [InlineData(MatchingScheme.Auto, 2000)]
    public void Random_points_of_all_models_give_finite_masses_or_a_cause(MatchingScheme scheme, int count)
    {
        RandomModels models = new(seed: 1);
        SpectrumResult[] results =
            [.. Enumerable.Range(0, count).Select(i =>
                SpectrumSolver.Solve(models.Next(i), null, new() { Matching = scheme }))];
        results.Count(r => r.Succeeded).Should().BeGreaterThan(count / 2);
        results.Count(r => r.Problem?.Kind is ProblemKind.NoConvergence or ProblemKind.NotPerturbative)
            .Should().BeLessThan(count / 200);
        results.Where(r => r.Succeeded).SelectMany(r => Particles.Select(r.Spectrum!.Mass)).All(double.IsFinite)
            .Should().BeTrue();
        results.Where(r => r.Problem?.Message.Contains("NaN", StringComparison.Ordinal) == true).Should().BeEmpty();
    }

    /// <summary>A jump is a step that exceeds twice its neighbours by more than 1e-4 of the mass.</summary>
    [Theory]
    [MemberData(nameof(LineNames))]
    public void Masses_have_no_jumps_along_a_line(string name)
    {
        SolverOptions options = Lines.ContainsKey(name) ? new() { Matching = MatchingScheme.WeakScale } : new();
        Func<double, ISusyBreakingModel> model = Lines.GetValueOrDefault(name) ?? DefaultLines[name];
        SpectrumResult[] results =
            [.. Enumerable.Range(0, 1001).Select(i => SpectrumSolver.Solve(model(i / 1000.0), null, options))];
        Spectrum[] line = [.. results.TakeWhile(r => r.Succeeded).Select(r => r.Spectrum!)];
        line.Length.Should().BeGreaterThan(600);
        if (name.StartsWith("the passage", StringComparison.Ordinal))
        {
            (line[0].TwoScaleShare, line[^1].TwoScaleShare).Should().Be((0, 1));
        }

        results.Skip(line.Length).Should().NotContain(r => r.Succeeded);

        double[][] masses = [.. line.Select(s => Particles.Select(code => Ordered(s, code)).ToArray())];
        double worst = Enumerable.Range(2, line.Length - 3).Max(i => Enumerable.Range(0, Particles.Length).Max(k =>
            (Step(i, k) - 2 * Math.Max(Step(i - 1, k), Step(i + 1, k))) / masses[i][k]));
        worst.Should().BeLessThan(1e-4);

        double Step(int i, int k) => Math.Abs(masses[i][k] - masses[i - 1][k]);

        // Left and right sfermions exchange their names where they cross, so each pair is taken in order of size.
        static double Ordered(Spectrum s, int code)
        {
            int other = code < 2000000 ? code + 1000000 : code - 1000000;
            return !Particles.Contains(other) || !Pdg.IsSfermion(code) ? s.Mass(code)
                : code < other ? Math.Min(s.Mass(code), s.Mass(other))
                : Math.Max(s.Mass(code), s.Mass(other));
        }
    }

    [Theory]
    [InlineData(MatchingScheme.WeakScale)]
    [InlineData(MatchingScheme.TwoScale)]
    public void Exactly_equal_masses_are_the_limit_of_nearly_equal_ones(MatchingScheme scheme)
    {
        Spectrum exact = Solve(1000), near = Solve(1000.001);
        Particles.Select(exact.Mass).Should().Equal(Particles.Select(near.Mass), (a, b) => Math.Abs(a / b - 1) < 1e-5);

        Spectrum Solve(double mass) => SpectrumSolver.Solve(
            new LowScaleMssm(
                SoftTerms.Universal(1000, mass, 0) with { Au = Triple.All(100), MU2 = Triple.All(mass * mass) }, 10)
            {
                TanBetaScale = BoundaryScale.Ewsb,
                Higgs = HiggsInput.WithRunningMassSquared(1000, mass * mass),
            },
            null,
            new() { Matching = scheme }).Spectrum!;
    }
}
