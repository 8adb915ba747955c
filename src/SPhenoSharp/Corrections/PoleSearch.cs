namespace SPhenoSharp.Corrections;

/// <summary>
/// Solves m²(p²) = p² by the secant method. Evaluate m² at <see cref="Momentum"/> and pass it to <see cref="Accept"/>
/// until that returns true.
/// </summary>
/// <param name="start">The first p².</param>
/// <param name="precision">The relative precision wanted; infinite to stop after one evaluation.</param>
internal struct PoleSearch(double start, double precision)
{
    private const int MaxSteps = 40;
    private double lastMomentum, lastMiss;
    private double below = double.NaN, above = double.NaN;
    private int steps;

    /// <summary>The p² to try next, and in the end the squared pole mass.</summary>
    public double Momentum { get; private set; } = start;

    public bool Accept(double massSquared)
    {
        double p2 = Momentum, miss = massSquared - p2;
        (below, above) = miss > 0 ? (p2, above) : (below, p2);

        // Near a threshold the slope of m² is no guide, and a plain step or a bisection takes over.
        double slope = steps == 0 ? -1 : (miss - lastMiss) / (p2 - lastMomentum);
        bool smooth = slope is < -0.3 and > -3;
        double next = p2 - miss / (smooth ? slope : -1);
        if (steps > 3 && (next - below) * (next - above) > 0)
        {
            next = 0.5 * (below + above);
        }

        (lastMomentum, lastMiss, Momentum) = (p2, miss, next);

        // The error left after a secant step is far below the step itself.
        return !(Math.Abs(next - p2) > (smooth && steps > 0 ? 10 : 1) * precision * (Math.Abs(p2) + 1e-6))
            || ++steps == MaxSteps;
    }
}
