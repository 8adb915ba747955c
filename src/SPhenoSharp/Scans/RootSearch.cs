namespace SPhenoSharp.Scans;

/// <summary>What a function gave at one place.</summary>
/// <param name="Place">The fraction of the range, from 0 to 1.</param>
/// <param name="Value">The function; NaN where it has none.</param>
/// <param name="Target">What it should be there.</param>
internal readonly record struct Trial(double Place, double Value, double Target)
{
    public double Miss => Value - Target;

    public bool HasValue => double.IsFinite(Miss);
}

/// <summary>
/// Finds the first place at which a costly function meets its target. The function may turn, jump and have gaps, so
/// there is no bracket for a library's root finder. The search walks through the range, and before each step looks
/// into the first interval behind it that may hold a solution.
/// </summary>
/// <param name="function">The value and the target at a fraction of the range.</param>
/// <param name="argument">The rounded argument at a fraction. Places with the same argument are one.</param>
internal sealed class RootSearch(Func<double, (double Value, double Target)> function, Func<double, double> argument)
{
    /// <summary>Stands for infinity, such as a stable particle's lifetime, which is a value and no gap.</summary>
    public const double Huge = 1e100;

    private const double Accuracy = 1e-5;

    private const int Steps = 8, MostTrials = 400;

    // The widths to which intervals are divided: in a gap, blindly at its edge, and where a solution is suspected.
    private const double InGap = 1 / 16.0, AtEdge = 1 / 32.0, Suspected = 1e-6, Bracketed = 1e-14;

    // How much stronger a function may bend within an interval than its neighbours show.
    private const double Caution = 4;

    private readonly List<Trial> trials = [];
    private double largestMiss;
    private bool isLogarithmic, hasStalled;

    /// <summary>The trial that came nearest; null if none had a value.</summary>
    public Trial? Nearest => trials.Exists(t => t.HasValue)
        ? trials.Where(t => t.HasValue).MinBy(t => Math.Abs(t.Miss))
        : null;

    /// <summary>The two sides of the first place at which the function jumped over its target.</summary>
    public (Trial Before, Trial After)? Jump { get; private set; }

    /// <summary>The first solution; null if there is none.</summary>
    public Trial? Run()
    {
        Try(0);
        while (trials.Count < MostTrials && NextPlace() is { } place)
        {
            Try(place);
        }

        return trials.FindIndex(Hits) is >= 0 and int first ? trials[first] : null;
    }

    /// <summary>How far a trial may miss. A target of zero has no size, and borrows that of the function.</summary>
    public double Tolerance(Trial trial) =>
        Accuracy * (trial.Target == 0 ? Math.Min(1, largestMiss) : Math.Abs(trial.Target));

    private bool Hits(Trial trial) => trial.HasValue && Math.Abs(trial.Miss) <= Tolerance(trial);

    private void Try(double place)
    {
        (double value, double target) = function(place);
        int i = trials.FindLastIndex(t => t.Place < place) + 1;
        trials.Insert(i, new Trial(place, Math.Clamp(value, -Huge, Huge), Math.Clamp(target, -Huge, Huge)));
        largestMiss = trials[i].HasValue ? Math.Max(largestMiss, Math.Abs(trials[i].Miss)) : largestMiss;

        // Widths and lifetimes span decades, and only their logarithms are smooth.
        (double least, double most) = (double.PositiveInfinity, 0);
        foreach (Trial t in trials)
        {
            double ratio = t.Value / t.Target;
            (least, most) = t.HasValue ? (Math.Min(least, ratio), Math.Max(most, ratio)) : (least, most);
        }

        isLogarithmic = least > 0 && most > 100 * least && double.IsFinite(most);
        hasStalled = Height(i - 1) * Height(i + 1) < 0
            && Math.Abs(Height(i)) > 0.5 * Math.Abs(Height(Height(i) * Height(i - 1) > 0 ? i - 1 : i + 1));
    }

    // The distance from the target. It is NaN in a gap, and beyond the trials.
    private double Height(int i) => i < 0 || i >= trials.Count || !trials[i].HasValue ? double.NaN
        : isLogarithmic ? Math.Log(trials[i].Value / trials[i].Target)
        : trials[i].Miss;

    private double Width(int i) => i < 0 || i + 1 >= trials.Count ? double.NaN : trials[i + 1].Place - trials[i].Place;

    private double Slope(int i) => (Height(i + 1) - Height(i)) / Width(i);

    // Half the second derivative at a trial; zero where a neighbour is missing.
    private double Bend(int i) =>
        Math.Abs(Slope(i) - Slope(i - 1)) / (Width(i) + Width(i - 1)) is >= 0 and double bend ? bend : 0;

    private double? NextPlace()
    {
        for (int i = 0; !Hits(trials[i]); i++)
        {
            if (i + 1 == trials.Count)
            {
                return trials[i].Place < 1 ? trials[i].Place + 1.0 / Steps : null;
            }

            if (Within(i) is { } fraction)
            {
                return trials[i].Place + fraction * Width(i);
            }
        }

        return null;
    }

    // Where to look between a trial and the next, as a fraction of the way; null if there is no need.
    private double? Within(int i) => (trials[i].HasValue, trials[i + 1].HasValue) switch
    {
        (false, false) => Width(i) > (trials[^1].Place == 1 && Nearest is null ? InGap / 2 : InGap) ? 0.5 : null,
        (true, false) => TowardsGap(i, i, i - 1),
        (false, true) => TowardsGap(i, i + 1, i + 2),

        // The function may have been on target for a while, as a branching ratio is at 0 or 1.
        _ when trials[i + 1].Miss == 0 => Width(i) > Suspected ? 0.5 : null,
        _ when Height(i) * Height(i + 1) < 0 && !Hits(trials[i + 1]) => InBracket(i),
        _ => InDip(i),
    };

    // Masses vanish like a square root at the edge of a gap, and so may change much faster than they have so far.
    private double? TowardsGap(int interval, int edge, int inner)
    {
        double width = Width(interval), ratio = width / Width(Math.Min(edge, inner));
        double reach = 2 * Caution * (Height(edge) - Height(inner)) * Math.Max(ratio, Math.Sqrt(ratio));
        bool isOutOfReach = reach / Height(edge) > -1;
        return width > AtEdge || width > Suspected && !isOutOfReach ? 0.5 : null;
    }

    // The lowest point of a parabola through both ends, if that lies beyond the target.
    private double? InDip(int i)
    {
        double first = Math.Abs(Height(i)), rise = Math.Abs(Height(i + 1)) - first;
        double sag = Caution * Math.Max(Bend(i), Bend(i + 1)) * Width(i) * Width(i);
        double lowest = 0.5 - rise / (2 * sag);
        return Width(i) > Suspected && lowest is > 0 and < 1 && first < sag * lowest * lowest
            ? Math.Clamp(lowest, 0.25, 0.75)
            : null;
    }

    // Inverse quadratic interpolation, with bisection wherever that has not halved the miss.
    private double? InBracket(int i)
    {
        double middle = argument(trials[i].Place + Width(i) / 2);
        if (Width(i) < Bracketed || middle == argument(trials[i].Place) || middle == argument(trials[i + 1].Place))
        {
            Jump ??= (trials[i], trials[i + 1]);
            return null;
        }

        int third = double.IsNaN(Height(i - 1)) || Math.Abs(Height(i + 2)) < Math.Abs(Height(i - 1)) ? i + 2 : i - 1;
        (double a, double b, double c) = (Height(i), Height(i + 1), Height(third));
        double there = double.IsNaN(c) ? c : (trials[third].Place - trials[i].Place) / Width(i);
        double quadratic = a * c / ((b - a) * (b - c)) + there * a * b / ((c - a) * (c - b));
        double fraction = quadratic is > 0 and < 1 ? quadratic : a / (a - b);
        return hasStalled || !(Math.Min(fraction, 1 - fraction) * Width(i) > Bracketed / 4) ? 0.5 : fraction;
    }
}
