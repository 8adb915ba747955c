using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>
/// Part I of N of a scan: the points I, I + N, I + 2N and so on. Slow regions of a grid thus spread over all parts.
/// </summary>
internal readonly record struct Shard(long Number, long Of)
{
    public static Shard Whole => new(1, 1);

    /// <exception cref="ScanException">The text is not I/N with 1 ≤ I ≤ N.</exception>
    public static Shard Parse(string text) => TryParse(text)
        ?? throw new ScanException($"{InputLog.Quote(text)} is not a shard I/N such as 3/10, with I from 1 to N");

    public static Shard? TryParse(string text) => text.Split('/') is [string first, string second]
        && Cells.TryParseInteger(first, out long number) && Cells.TryParseInteger(second, out long of)
        && number >= 1 && number <= of && of <= int.MaxValue
        ? new Shard(number, of)
        : null;

    /// <summary>How many of a scan's points are in this part.</summary>
    public long CountOf(long total) => (total - Number + Of) / Of;

    /// <summary>The index of the point that follows so many rows.</summary>
    public long IndexAfter(long rows) => Number + rows * Of;

    public bool Contains(long index) => index >= Number && (index - Number) % Of == 0;

    public override string ToString() => $"{Cells.Integer(Number)}/{Cells.Integer(Of)}";
}
