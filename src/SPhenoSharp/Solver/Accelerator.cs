using SPhenoSharp.Numerics;

namespace SPhenoSharp.Solver;

/// <summary>
/// Chooses the start of the next round from the rounds so far, and says how far they are from converging.
/// </summary>
/// <param name="unit">A squared mass typical of the point.</param>
internal sealed class Accelerator(double unit)
{
    private readonly AndersonMixer mixer = new(Estimate.Dimension);
    private double lastChange = double.PositiveInfinity, damping = 1;

    /// <summary>The largest change that a round has made to its estimate; NaN if a value is not finite.</summary>
    public double Change { get; private set; }

    /// <summary>Forgets the rounds so far.</summary>
    public void Reset() => mixer.Reset();

    /// <summary>
    /// The next estimate, given that a round has turned <paramref name="start"/> into <paramref name="end"/>.
    /// </summary>
    public Estimate Next(in Estimate start, in Estimate end)
    {
        Span<double> before = stackalloc double[Estimate.Dimension], after = stackalloc double[Estimate.Dimension];
        start.Write(before, unit);
        end.Write(after, unit);
        Change = 0;
        for (int i = 0; i < Estimate.Dimension; i++)
        {
            Change = Math.Max(Change, Math.Abs(after[i] - before[i]));
        }

        // A round that has made things worse shows that the history misleads: start afresh, with shorter steps.
        bool worse = Change > 1.5 * lastChange;
        (lastChange, damping) = (Change, worse ? Math.Max(0.5 * damping, 0.25) : damping);
        if (worse)
        {
            mixer.Reset();
        }

        Span<double> shift = stackalloc double[Estimate.Dimension];
        for (int i = 0; i < Estimate.Dimension; i++)
        {
            shift[i] = Blend.Between(before[i], after[i], damping);
        }

        mixer.Mix(before, shift);
        double largest = 0;
        for (int i = 0; i < Estimate.Dimension; i++)
        {
            shift[i] -= after[i];
            largest = Math.Max(largest, Math.Abs(shift[i]));
        }

        // An extrapolation is trusted up to twenty times the change, and never far.
        double trust = Math.Min(20 * Change, Math.Max(damping < 1 ? Change : 0, 0.05));
        for (int i = 0; i < Estimate.Dimension && largest > trust; i++)
        {
            shift[i] *= trust / largest;
        }

        return end.Moved(shift, unit);
    }
}
