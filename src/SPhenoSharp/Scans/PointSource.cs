using System.Numerics;
using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>One point of a scan.</summary>
/// <param name="Index">Its number in the whole scan, from 1.</param>
/// <param name="Values">The value of each of <see cref="PointSource.Keys"/>.</param>
/// <param name="File">Its input file, in a scan over files.</param>
internal readonly record struct ScanPoint(long Index, double[] Values, string? File = null)
{
    /// <summary>What its table calls it, if that has a column of names.</summary>
    public string? Name { get; init; }

    /// <summary>The value that is being tried for the input that is solved for.</summary>
    public double? Trial { get; init; }
}

/// <summary>The points of a scan. They are made as they are needed, so their number costs no memory.</summary>
internal abstract class PointSource
{
    /// <summary>The entries that differ from point to point; none if each point is a file.</summary>
    public IReadOnlyList<DrivenKey> Keys { get; protected set; } = [];

    /// <summary>The header of the column of names; null if there is none.</summary>
    public string? NameHeader { get; protected init; }

    /// <summary>What the user should know about how the points were read.</summary>
    public IReadOnlyList<InputFault> Warnings { get; protected init; } = [];

    public long Count { get; protected init; }

    /// <summary>One line that differs between any two sources with different points.</summary>
    public string Description { get; protected init; } = "";

    /// <summary>Takes over the keys that the names of its own have turned out to mean.</summary>
    public void Bind(InputTemplate template) => Keys = [.. template.Keys.Take(Keys.Count)];

    /// <summary>The points with the indices first, first + stride and so on. One enumeration at a time.</summary>
    public abstract IEnumerable<ScanPoint> Read(long first, long stride);

    /// <summary>At most so many points from all over the scan, the first among them.</summary>
    public IEnumerable<ScanPoint> Sample(int count)
    {
        // A stride that shares a factor with the length of an axis would skip values of that axis.
        long stride = (Count + count - 1) / count;
        while (!BigInteger.GreatestCommonDivisor(stride, Count).IsOne)
        {
            stride++;
        }

        return Read(1, stride);
    }
}
