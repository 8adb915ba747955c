using SPhenoSharp.Breaking;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static SPhenoSharp.Tests.Solver.TodaysPoints;

namespace SPhenoSharp.Tests.Solver;

public class ReliabilityTests
{
    private static readonly int[] Keys =
        [1, 2, 3, 11, 12, 13, 23, 25, 26, 31, 32, 33, 34, 35, 36, 41, 42, 43, 44, 45, 46, 47, 48, 49];

    [Theory]
    [InlineData(
        "mass of h", -3035, 58, 320, -4818, -945, 2368, 798, 35, 1379,
        2613, 2613, 2700, 394, 394, 896, 2334, 2334, 1372, 851, 851, 571, 1226, 1226, 9486)]
    [InlineData(
        "Yukawa coupling of b", -368, -385, 2884, 7339, -423, 1195, -2593, 48, 4883,
        4183, 4183, 508, 698, 698, 2175, 3755, 3755, 2532, 1909, 1909, 4783, 1833, 1833, 939)]
    [InlineData(
        "Yukawa coupling of s", 541, -881, 330, 2900, -891, 1534, -2230, 46, 1336,
        1715, 1715, 1162, 2477, 2477, 858, 616, 616, 5525, 1058, 1058, 3309, 574, 574, 4546)]
    public void An_absurd_point_has_no_spectrum_or_a_severe_warning(string cause, params int[] values)
    {
        string text = Card(values);
        SPhenoRun[] runs = [SPhenoRun.FromSlha(text), SPhenoRun.FromSlha(text + "Block SPhenoInput\n 49 1\n")];
        runs.Should().Contain(run => run.Succeeded).And.OnlyContain(
            run => !run.Succeeded || run.Warnings.Any(warning => warning.IsSevere && warning.Message.Contains(cause)));
    }

    [Theory]
    [InlineData(2076, 273, -946, true)]
    [InlineData(4000, 1200, 0, true)]
    [InlineData(2000, 1200, -3000, false)]
    public void Higgsinos_that_hang_on_the_top_mass_are_warned_of(double m0, double m12, double a0, bool warned)
    {
        MSugra model = new(m0, m12, a0, 32.5);
        SpectrumResult result = model.Solve();
        Spectrum heavier = SpectrumSolver.Solve(model, Inputs with { TopMass = 1.005 * Inputs.TopMass }).Spectrum!;
        (heavier.Parameters.Mu > 1.1 * result.Spectrum!.Parameters.Mu).Should().Be(warned);
        result.Warnings.Any(warning => warning.IsSevere && warning.Message.Contains("higgsino")).Should().Be(warned);
    }

    [Fact]
    public void Random_points_over_wide_ranges_are_sensible_unless_warned_of_and_most_are_not()
    {
        Random random = new(3);
        Spectrum[] clean =
        [
            .. Enumerable.Range(0, 1500).Select(_ => Draw().Solve())
                .Where(result => result.Succeeded && !result.Warnings.Any(warning => warning.IsSevere))
                .Select(result => result.Spectrum!),
        ];
        clean.Length.Should().BeGreaterThan(1050);
        clean.Max(s => s.Mass(Pdg.LightHiggs)).Should().BeLessThan(135);
        clean.Max(s => Math.Abs(s.Mass(Pdg.W) - 80.36)).Should().BeLessThan(0.2);
        clean.Max(s => s.Parameters.Couplings.Yd.Third).Should().BeLessThan(1.6);
        clean.Max(s => s.Parameters.Couplings.Yd.Second).Should().BeLessThan(0.15);

        LowScaleMssm Draw() => new(
            new SoftTerms
            {
                M1 = Signed(50, 4000),
                M2 = Signed(100, 4000),
                M3 = Flat(300, 4000),
                Au = new(0, 0, Flat(-8000, 8000)),
                MQ2 = Squares(300, 6000),
                MU2 = Squares(300, 6000),
                MD2 = Squares(300, 6000),
                ML2 = Squares(100, 4000),
                ME2 = Squares(100, 4000),
            },
            Flat(2, 60))
        {
            Higgs = HiggsInput.WithPoleMass(Signed(100, 4000), Flat(150, 5000)),
        };

        Triple Squares(double from, double to) =>
            Triple.All(Math.Pow(Flat(from, to), 2)).With(2, Math.Pow(Flat(from, to), 2));

        double Signed(double from, double to) => (2 * random.Next(2) - 1) * Flat(from, to);

        double Flat(double from, double to) => from + (to - from) * random.NextDouble();
    }

    [Fact]
    public void A_point_that_is_given_up_early_has_its_cause_named()
    {
        // Loops lift the pole mass of a stop whose running mass is deeply tachyonic.
        SpectrumResult[] line =
            [.. Enumerable.Range(0, 100).Select(i => new MSugra(3180, 231, -6800 - 6 * i, 40).Solve())];
        line.Should().Contain(result => !result.Succeeded && result.Problem.Kind == ProblemKind.Tachyon);
        line.Where(result => result.Problem?.Kind == ProblemKind.NoConvergence)
            .Should().NotContain(result => result.Iterations < new SolverOptions().MaxIterations);
    }

    [Theory]
    [InlineData(39)]
    [InlineData(40)]
    public void A_Landau_pole_that_comes_back_every_other_round_is_named(int rounds)
    {
        MSugra model = new(659.8783, 1645.644, -3446.115, 58.0585, -1)
        {
            Neutrinos = new(9.063702e11, new(2e-13, 8.6e-12, 5e-11)),
        };
        StandardModelInputs measured = new() { AlphaS = 0.1197643, BottomMass = 4.245854, TopMass = 173.6573 };
        SpectrumSolver.Solve(model, measured, new() { Matching = MatchingScheme.WeakScale, MaxIterations = rounds })
            .Problem!.Kind.Should().Be(ProblemKind.LandauPole);
    }

    [Theory]
    [InlineData(3, 0, false)]
    [InlineData(-3000, 0, true)]
    [InlineData(0, 3000, true)]
    public void A_light_fermion_that_loops_alone_make_too_heavy_is_warned_of(double real, double imaginary, bool warned)
    {
        ModifiedModel model = new(AllAt(1500, 3))
        {
            Entries = [new(SoftTerm.TE, 0, 0) { Real = real, Imaginary = imaginary }],
        };
        model.Solve().Warnings.Any(w => w.IsSevere && w.Message.Contains("loops alone give it")).Should().Be(warned);
    }

    [Fact]
    public void Iterated_poles_are_warned_of_next_to_a_small_gap()
    {
        LowScaleMssm wino = AllAt(2000, 10).WithGauginos(1000, 300, 2000);
        SolverOptions iterated = new() { Momenta = PoleMomenta.Iterated };
        wino.Solve().Warnings.Should().BeEmpty();
        SpectrumSolver.Solve(wino, Inputs, iterated).Warnings.Should().Contain(w => w.Kind == WarningKind.OutsideRange);
    }

    private static string Card(int[] values) => "Block MODSEL\n 1 0\nBlock EXTPAR\n 0 -1\n"
        + string.Concat(Keys.Zip(values, (key, value) => FormattableString.Invariant($" {key} {value}\n")));
}
