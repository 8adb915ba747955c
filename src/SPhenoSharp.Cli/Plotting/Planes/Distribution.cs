namespace SPhenoSharp.Cli.Plotting;

/// <summary>The different values that a column takes, and how they are spread.</summary>
internal sealed class Distribution
{
    /// <param name="values">At least one.</param>
    public Distribution(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        Steps = [.. sorted.Where((value, i) => i == 0 || value != sorted[i - 1])];
    }

    /// <summary>In rising order.</summary>
    public double[] Steps { get; }

    /// <summary>Whether the values span some ratio, and lie much more evenly on a logarithmic scale.</summary>
    public bool SuitsLogarithm(double ratio) =>
        Steps.Length > 2 && Steps[0] > 0 && Steps[^1] > ratio * Steps[0] && Unevenness(true) < 0.6 * Unevenness(false);

    /// <summary>The range of the values, with a share of it added at each end.</summary>
    public Scale Range(bool log, double margin) => Scale.Around(Steps[0], Steps[^1], log, margin);

    /// <summary>The borders of a cell around each of two or more steps: halfway to the next, on the scale.</summary>
    public double[] Borders(bool log)
    {
        double[] t = log ? [.. Steps.Select(step => Math.Log(step))] : Steps;
        double[] borders =
            [1.5 * t[0] - 0.5 * t[1], .. t.Zip(t.Skip(1), (a, b) => (a + b) / 2), 1.5 * t[^1] - 0.5 * t[^2]];
        return log ? [.. borders.Select(border => Math.Exp(Math.Clamp(border, -740, 700)))] : borders;
    }

    private double Unevenness(bool log)
    {
        Scale scale = Range(log, 0);
        return Steps.Select((value, i) => Math.Abs(scale.Share(value) - i / (Steps.Length - 1.0))).Average();
    }
}
