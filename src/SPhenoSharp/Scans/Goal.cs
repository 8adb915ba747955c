using System.Globalization;
using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>The end of the search for a goal.</summary>
/// <param name="Facts">The point that meets it; null if there is none.</param>
/// <param name="Text">The value found, or how near the search came.</param>
/// <param name="Input">The input of that point, or else of the first that was tried.</param>
internal sealed record Solution(Facts? Facts, string Text, RunInput Input);

/// <summary>An equation that a point shall meet, and the range of the input that is solved for.</summary>
internal sealed record Goal(Axis Range, Formula Left, Formula Right)
{
    // A step this small, in tolerances, may be where the iteration takes one round more.
    private const double Noise = 1e4, FinePrecision = 1e-8;

    /// <summary>The first solution in the range.</summary>
    /// <exception cref="InputException">The input is faulty throughout the range.</exception>
    public Solution Seek(ScanPoint point, Func<ScanPoint, RunInput> inputOf)
    {
        Solution solution = Search(point, inputOf, out bool isNoisy);
        return isNoisy && Search(point, p => Finer(inputOf(p)), out _) is { Facts: not null } finer ? finer : solution;
    }

    public override string ToString() => $"--solve {Range} --for {Left.Expression} = {Right.Expression}";

    // The output repeats the precision with the rest of the input.
    private static RunInput Finer(RunInput input) =>
        input with { Solver = input.Solver with { Precision = Math.Min(input.Solver.Precision, FinePrecision) } };

    private static string Text(double value) => Math.Abs(value) < RootSearch.Huge
        ? value.ToString("G7", CultureInfo.InvariantCulture)
        : value > 0 ? "inf" : "-inf";

    private Solution Search(ScanPoint point, Func<ScanPoint, RunInput> inputOf, out bool isNoisy)
    {
        Dictionary<double, Facts> tried = [];
        InputException? fault = null;
        var search = new RootSearch(Evaluate, Range.Draw);
        Trial? found = search.Run();
        isNoisy = search.Jump is ({ } before, { } after)
            && Math.Abs(after.Miss - before.Miss) < Noise * search.Tolerance(before);
        return tried.Count == 0 ? throw fault!
            : found is { } hit && tried[hit.Place] is var there
            ? new Solution(there, $"{Left.Name} = {Text(hit.Value)} at {At(hit)}", there.Run!.Input)
            : new Solution(null, $"No solution: {Failure(search, tried.Values)}", tried.Values.First().Run!.Input);

        (double, double) Evaluate(double place)
        {
            try
            {
                double value = Range.Draw(place);
                var run = new SPhenoRun(inputOf(point with { Trial = value }));
                Facts facts = tried[place] = new([.. point.Values, .. Range.Keys.Select(k => k.Follow(value))], run);
                return run.Succeeded ? (Left.Evaluate(facts), Right.Evaluate(facts)) : (double.NaN, double.NaN);
            }
            catch (InputException e)
            {
                fault ??= e;
                return (double.NaN, double.NaN);
            }
        }
    }

    private string Failure(RootSearch search, IEnumerable<Facts> tried) => (search.Jump, search.Nearest) switch
    {
        (({ } before, { } after), _) => $"{Left.Name} jumps over {Text(before.Target)} "
            + $"from {Text(before.Value)} to {Text(after.Value)} at {At(before)}.",
        (_, { } near) =>
            $"the nearest that {Left.Name} came to {Text(near.Target)} is {Text(near.Value)} at {At(near)}.",
        _ when tried.Any(facts => facts.Run!.Succeeded) => "the equation has no value at any of the points tried.",
        _ => $"no value of {Range.Keys[0].Name} that was tried has a spectrum. The first: {tried.First().Run!.Error}",
    };

    private string At(Trial trial) =>
        $"{Range.Keys[0].Name} = {FortranNumber.Text(Range.Keys[0].Follow(Range.Draw(trial.Place)))}";
}
