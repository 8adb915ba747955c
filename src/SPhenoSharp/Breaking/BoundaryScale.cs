namespace SPhenoSharp.Breaking;

/// <summary>The scale at which a parameter is given: a number, or a scale that the solver finds.</summary>
public readonly record struct BoundaryScale
{
    // Zero for unification and -1 for M_EWSB, as entry 0 of Block EXTPAR has it.
    private readonly double value;

    private BoundaryScale(double value) => this.value = value;

    /// <summary>M_GUT, where g₁ = g₂.</summary>
    public static BoundaryScale Unification => default;

    /// <summary>M_EWSB, the geometric mean of the stop masses.</summary>
    public static BoundaryScale Ewsb => new(-1);

    /// <summary>The scale in GeV; null if the solver finds it.</summary>
    public double? Value => value > 0 ? value : null;

    /// <summary>A fixed scale in GeV.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The scale is not positive and finite.</exception>
    public static BoundaryScale At(double scale) => scale > 0 && double.IsFinite(scale)
        ? new BoundaryScale(scale)
        : throw new ArgumentOutOfRangeException(nameof(scale), scale, "A scale must be positive and finite.");
}
