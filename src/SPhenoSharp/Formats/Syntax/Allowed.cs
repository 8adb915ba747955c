namespace SPhenoSharp.Formats;

/// <summary>The values that an input may have.</summary>
/// <param name="Minimum">The smallest.</param>
/// <param name="Maximum">The largest.</param>
/// <param name="Whole">True for integers only.</param>
/// <param name="Words">What a message calls them, if the two limits do not say it well.</param>
internal readonly record struct Allowed(double Minimum, double Maximum, bool Whole = false, string? Words = null)
{
    public static Allowed Any => new(double.MinValue, double.MaxValue);

    /// <summary>A mass parameter of either sign in GeV, up to the Planck mass.</summary>
    public static Allowed Mass => new(-1e19, 1e19);

    public static Allowed MassSquared => new(-1e38, 1e38);

    public static Allowed PositiveMass => new(1e-30, 1e19, Words: "positive and below 1e19 GeV");

    public static Allowed Sign => new(-1, 1, Words: "1 or -1") { LimitsOnly = true };

    public static Allowed Switch => new(0, 1, true, "0 or 1");

    private bool LimitsOnly { get; init; }

    /// <summary>The value if it is allowed. Otherwise a fault is logged, and NaN stands in for it.</summary>
    public double Check(double value, string name, int line, InputLog log)
    {
        if (double.IsNaN(value) || Contains(value))
        {
            return value;
        }

        // A limit that follows from a faulty value says nothing.
        if (double.IsNaN(Minimum) || double.IsNaN(Maximum))
        {
            return double.NaN;
        }

        string limits = $"{FortranNumber.Text(Minimum)} and {FortranNumber.Text(Maximum)}";
        string words = Words ?? (Whole ? "a whole number between " : "between ") + limits;
        log.Fault(line, $"{name} is {FortranNumber.Text(value)}, but must be {words}");
        return double.NaN;
    }

    public bool Contains(double value) => LimitsOnly
        ? value == Minimum || value == Maximum
        : value >= Minimum && value <= Maximum && (!Whole || double.IsInteger(value));
}
