using System.Runtime.InteropServices;

namespace SPhenoSharp.Scans;

/// <summary>Counts rows by their status.</summary>
internal sealed class Tally
{
    private readonly Dictionary<string, long> counts = [];

    public long Total { get; private set; }

    public long this[string status] => counts.GetValueOrDefault(status);

    public void Add(string status)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(counts, status, out _)++;
        Total++;
    }

    /// <summary>Such as <c>2400 ok, 100 tachyon</c>.</summary>
    public override string ToString() => string.Join(", ", counts
        .OrderBy(count => count.Key == PointStatus.Ok ? long.MinValue : -count.Value)
        .Select(count => $"{Cells.Integer(count.Value)} {count.Key}"));
}
