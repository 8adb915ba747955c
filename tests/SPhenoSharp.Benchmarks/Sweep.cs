using System.Diagnostics;
using SPhenoSharp.Decays;
using SPhenoSharp.Formats;
using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;

namespace SPhenoSharp.Benchmarks;

/// <summary>
/// Runs seeded points of all models from their SLHA text, and counts how they end. Each fault and each unconverged
/// point is named on standard error by its index, from which <c>--sweep-input</c> gives its input.
/// </summary>
internal static class Sweep
{
    private const string Solved = "Solved", Thrown = "Exception", BadNumber = "Bad number";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private static readonly string[] Outcomes = [Solved, .. Enum.GetNames<ProblemKind>(), Thrown, BadNumber];

    /// <returns>The exit code: 1 after an exception, a bad number or a hang, or if 0.2 % do not converge.</returns>
    public static int Run(int count, int first)
    {
        List<Result> results = [];
        int index = first;
        using Timer watchdog = new(_ =>
        {
            Console.Error.WriteLine($"{Volatile.Read(ref index)}: no end after {Patience.TotalSeconds} s");
            Environment.Exit(1);
        });
        for (; index < first + count; index++)
        {
            watchdog.Change(Patience, Timeout.InfiniteTimeSpan);
            results.Add(Try(index));
        }

        Print(results);
        return results.Exists(r => r.Outcome is Thrown or BadNumber)
            || results.Count(r => r.Outcome == nameof(ProblemKind.NoConvergence)) >= 0.002 * count ? 1 : 0;
    }

    private static Result Try(int index)
    {
        SweepPoint point = new(index);
        string input = point.ToString(), outcome;
        string? remark;
        long start = Stopwatch.GetTimestamp();
        try
        {
            var run = SPhenoRun.FromSlha(input);
            remark = BadNumbers(run, point.IsFull).FirstOrDefault();
            outcome = remark is not null ? BadNumber : run.Problem?.Kind.ToString() ?? Solved;
            remark ??= run.Problem?.Kind == ProblemKind.NoConvergence ? run.Error : null;
        }
        catch (Exception e)
        {
            (outcome, remark) = (Thrown, e.ToString());
        }

        double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        if (remark is not null)
        {
            Console.Error.WriteLine($"{index} ({point.Family}{(point.IsGeneral ? ", general" : "")}): {remark}");
        }

        return new(index, point.Family, point.IsGeneral, point.IsFull, outcome, milliseconds);
    }

    /// <summary>Names what is not finite, or is negative and must not be.</summary>
    private static IEnumerable<string> BadNumbers(SPhenoRun run, bool full)
    {
        List<string> texts = [run.Error ?? ""];
        if (run.Succeeded)
        {
            foreach (int code in Pdg.MssmParticles.ToArray().Where(code => !IsSize(run.Spectrum.Mass(code))))
            {
                yield return $"the mass of {code} is {run.Spectrum.Mass(code)}";
            }
        }

        if (full)
        {
            texts.AddRange(run.ToSlha(), run.ToReport());
            foreach (string fault in run.Succeeded ? BadResults(run) : [])
            {
                yield return fault;
            }
        }

        texts.AddRange(run.Warnings.Select(warning => warning.Message));
        foreach (string text in texts.Where(HasBadWord))
        {
            yield return $"the output has \"{text.Split('\n').First(HasBadWord).Trim()}\"";
        }

        static bool HasBadWord(string text) => text.Contains("NaN", StringComparison.Ordinal)
            || text.Contains("Infinity", StringComparison.Ordinal) || text.Contains('∞', StringComparison.Ordinal);
    }

    private static IEnumerable<string> BadResults(SPhenoRun run) =>
    [
        .. run.Decays.All().Where(table => !IsSound(table)).Select(table => $"table {table.Particle} is unsound"),
        .. run.CrossSectionsAt(0).Where(sigma => !IsSize(sigma.Femtobarn)).Select(sigma => $"{sigma}"),
        .. Observable.All.Where(o => !double.IsFinite(o.Of(run.LowEnergy))).Select(o => $"{o.Name} is not finite"),
    ];

    private static bool IsSound(DecayTable table) => IsSize(table.Width)
        && table.Channels.All(channel => IsSize(channel.BranchingRatio))
        && (table.Width == 0 || Math.Abs(table.Channels.Sum(channel => channel.BranchingRatio) - 1) < 1e-9);

    private static bool IsSize(double value) => double.IsFinite(value) && value >= 0;

    private static void Print(List<Result> results)
    {
        Console.WriteLine($"| Family | Points | {string.Join(" | ", Outcomes)} | Mean ms | Slowest ms | Its index |");
        Console.WriteLine(string.Concat(Enumerable.Repeat("|---", Outcomes.Length + 5)) + "|");
        foreach ((string name, _, _) in SweepPoint.Families)
        {
            Row(name, r => r.Family == name);
        }

        Row("All with mixing or phases", r => r.IsGeneral);
        Row("All with decays, cross sections, observables and output", r => r.IsFull);
        Row("All", _ => true);

        void Row(string name, Predicate<Result> belongs)
        {
            List<Result> rows = results.FindAll(belongs);
            if (rows.MaxBy(r => r.Milliseconds) is { } slowest)
            {
                string counts = string.Join(" | ", Outcomes.Select(outcome => rows.Count(r => r.Outcome == outcome)));
                Console.WriteLine($"| {name} | {rows.Count} | {counts} | {rows.Average(r => r.Milliseconds):F1} "
                    + $"| {slowest.Milliseconds:F0} | {slowest.Index} |");
            }
        }
    }

    private sealed record Result(
        int Index, string Family, bool IsGeneral, bool IsFull, string Outcome, double Milliseconds);
}
