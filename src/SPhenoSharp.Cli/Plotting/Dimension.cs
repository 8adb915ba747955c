namespace SPhenoSharp.Cli.Plotting;

/// <summary>How values are shown along an axis or a colour bar.</summary>
/// <param name="Title">Its title.</param>
/// <param name="Log">Whether it is logarithmic; null to let the values decide.</param>
internal sealed record Dimension(Label Title, bool? Log = null)
{
    /// <summary>The values at its ends; null for all that occur.</summary>
    public (double From, double To)? Range { get; init; }

    public bool CanShow(double value) => Log == true ? value > 0 : !double.IsNaN(value);

    /// <summary>Whether some of the values from a lowest to a highest lie in the range.</summary>
    public bool Meets(double low, double high) => Range is not (double from, double to) || high >= from && low <= to;

    /// <summary>Whether it is logarithmic, given whether that would suit the values.</summary>
    public bool IsLog(bool suits) => Log ?? (suits && Range is not { From: <= 0 });

    /// <summary>The scale of the range; null if there is none.</summary>
    public Scale? Fixed(bool log) => Range is (double from, double to) ? Scale.Around(from, to, log, 0) : null;
}
