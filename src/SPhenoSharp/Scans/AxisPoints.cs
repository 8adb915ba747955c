using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>A grid or a random sample. Each point follows from its index alone.</summary>
internal sealed class AxisPoints : PointSource
{
    private const long MaxCount = 1_000_000_000_000;

    private readonly Axis[] axes;
    private readonly long? seed;

    private AxisPoints(Axis[] axes, long count, long? seed)
    {
        (this.axes, this.seed, Count) = (axes, seed, count);
        Keys = [.. axes.SelectMany(axis => axis.Keys)];
        Description = (seed is { } s ? $"random, seed {Cells.Integer(s)}, " : "grid, ") + string.Join<Axis>(' ', axes);
    }

    /// <summary>All combinations of the axes' values. The last axis changes fastest.</summary>
    /// <exception cref="ScanException">An axis has no count, or there are too many points.</exception>
    public static AxisPoints Grid(params Axis[] axes)
    {
        double count = 1;
        foreach (Axis axis in axes)
        {
            count *= axis.Count ?? throw new ScanException(
                $"--vary {axis}: give the number of values, as in FROM:TO:50, or sample with --random N");
        }

        return count <= MaxCount
            ? new AxisPoints(axes, (long)count, null)
            : throw new ScanException("the grid has more than 1e12 points; sample it with --random N");
    }

    /// <summary>Independent draws from each axis. A larger sample begins with the points of a smaller one.</summary>
    /// <exception cref="ScanException">An axis has a count.</exception>
    public static AxisPoints Random(long count, long seed, params Axis[] axes) =>
        Array.Find(axes, axis => axis.HasSteps) is { } stepped
            ? throw new ScanException($"--vary {stepped}: with --random, a range is FROM:TO or FROM:TO:log")
            : new AxisPoints(axes, count, seed);

    /// <summary>A number of points such as 50 or 1e6; null if it is none.</summary>
    public static long? TryParseCount(string word) =>
        FortranNumber.TryParse(word, out double count) && double.IsInteger(count) && count is >= 1 and <= MaxCount
            ? (long)count
            : null;

    public override IEnumerable<ScanPoint> Read(long first, long stride)
    {
        for (long index = first; index <= Count; index += stride)
        {
            yield return At(index);
        }
    }

    // Output n of the SplitMix64 generator. Stored scans rely on these numbers, so they must never change.
    private static ulong SplitMix(ulong state, long n)
    {
        ulong z = state + (ulong)n * 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    // Each axis has a stream of its own, of which the point takes the top 53 bits of output number index.
    private static double Uniform(long seed, int axis, long index) =>
        (SplitMix(SplitMix((ulong)seed, axis + 1), index) >> 11) / (double)(1L << 53);

    private ScanPoint At(long index)
    {
        double[] values = new double[Keys.Count];
        long rest = index - 1;
        for (int a = axes.Length - 1, end = values.Length; a >= 0; a--)
        {
            Axis axis = axes[a];
            (rest, long step) = Math.DivRem(rest, axis.Count ?? 1);
            double value = seed is { } s ? axis.Draw(Uniform(s, a, index)) : axis.At(step);
            for (int k = axis.Keys.Count - 1; k >= 0; k--)
            {
                values[--end] = axis.Keys[k].Follow(value);
            }
        }

        return new ScanPoint(index, values);
    }
}
