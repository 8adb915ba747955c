using CsCheck;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Tests.Scans;

public class RootSearchTests
{
    private int calls;

    [Fact]
    public void The_first_of_several_solutions_is_found_also_under_a_narrow_peak()
    {
        foreach ((double frequency, double level) in Gen.Select(Gen.Double[2, 14], Gen.Double[0.05, 0.999]).Fixed(500))
        {
            Search(t => Math.Sin(frequency * t), level).Run()!.Value.Place
                .Should().BeApproximately(Math.Asin(level) / frequency, 2e-4, $"sin({frequency} t) = {level}");
        }

        (calls / 500.0).Should().BeLessThan(12);
    }

    [Fact]
    public void A_solution_is_found_at_either_edge_of_a_gap()
    {
        foreach ((double edge, double root) in Gen.Select(Gen.Double[0.2, 0.9], Gen.Double[0.01, 0.4]).Fixed(300))
        {
            Search(t => Math.Sqrt(edge - t), root).Run()!.Value.Value.Should().BeApproximately(root, 1e-5 * root);
            Search(t => Math.Sqrt(t - 1 + edge), root).Run()!.Value.Value.Should().BeApproximately(root, 1e-5 * root);
        }
    }

    [Fact]
    public void An_island_between_the_steps_is_found() =>
        Search(t => t is > 0.27 and < 0.31 ? t : double.NaN, 0.3).Run()!.Value.Place
            .Should().BeApproximately(0.3, 3e-6);

    [Fact]
    public void A_gap_between_the_two_signs_is_passed() => Search(
        t => t is > 0.29 and < 0.31 ? double.NaN : Math.Abs(t - 0.5), 0.2).Run()!.Value.Place
        .Should().BeApproximately(0.7, 3e-6);

    [Fact]
    public void A_jump_and_a_pole_are_no_solutions()
    {
        RootSearch search = Search(t => t < 0.3 ? 0 : 3 - 2.5 * t, 1);
        search.Run()!.Value.Place.Should().BeApproximately(0.8, 1e-5);
        search.Jump!.Value.After.Place.Should().BeApproximately(0.3, 1e-8);
        Search(t => 1 / (t - 0.3), 0.5).Run().Should().BeNull();
    }

    [Fact]
    public void A_function_that_spans_decades_takes_few_trials()
    {
        Search(t => Math.Exp(60 * t - 40), 1).Run()!.Value.Place.Should().BeApproximately(2 / 3.0, 1e-6);
        calls.Should().BeLessThan(12);
    }

    [Fact]
    public void A_lifetime_is_found_just_before_it_becomes_infinite() =>
        Search(t => t < 0.29 ? 1e-13 : t < 0.3 ? 1e-23 / Math.Pow(0.3 - t, 5) : double.PositiveInfinity, 1e-8)
            .Run()!.Value.Place.Should().BeApproximately(0.299, 1e-8);

    [Fact]
    public void A_target_of_zero_is_met_on_the_scale_of_the_function() =>
        Search(t => 1e-9 * (t * t - 0.5), 0).Run()!.Value.Place.Should().BeApproximately(Math.Sqrt(0.5), 1e-5);

    [Fact]
    public void A_plateau_is_met_where_it_begins() =>
        Search(t => Math.Max(0.3 - t, 0), 0).Run()!.Value.Place.Should().BeApproximately(0.3, 1e-5);

    [Fact]
    public void Without_a_solution_the_nearest_trial_is_known()
    {
        RootSearch search = Search(t => 124.99 - 10 * (t - 0.3) * (t - 0.3), 125);
        search.Run().Should().BeNull();
        search.Nearest!.Value.Value.Should().BeApproximately(124.99, 0.01);
        calls.Should().BeLessThan(16);
    }

    [Fact]
    public void Noise_ends_the_search_and_never_gives_a_false_solution()
    {
        foreach (int seed in Gen.Int.Fixed(50))
        {
            var random = new Random(seed);
            Trial? found = Search(_ => random.Next(5) == 0 ? double.NaN : random.NextDouble(), 0.5).Run();
            (found?.Value ?? 0.5).Should().BeApproximately(0.5, 5e-6);
        }
    }

    private RootSearch Search(Func<double, double> function, double target) => new(
        t =>
        {
            calls++;
            return (function(Cells.Round(t, 9)), target);
        },
        t => Cells.Round(t, 9));
}
