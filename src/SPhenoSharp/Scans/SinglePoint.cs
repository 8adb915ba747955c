namespace SPhenoSharp.Scans;

/// <summary>One point: that of a single run, or one that stands in for a stream while a scan is checked.</summary>
internal sealed class SinglePoint : PointSource
{
    public SinglePoint(IReadOnlyList<DrivenKey> keys, double[] values) =>
        (Keys, Count, Point) = (keys, 1, new ScanPoint(1, values));

    public ScanPoint Point { get; }

    public override IEnumerable<ScanPoint> Read(long first, long stride) => first == 1 ? [Point] : [];
}
