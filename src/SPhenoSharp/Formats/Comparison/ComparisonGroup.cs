namespace SPhenoSharp.Formats;

/// <summary>One number in two files.</summary>
/// <param name="Label">What it is.</param>
/// <param name="First">Its value in the first file; null if that lacks it.</param>
/// <param name="Second">Its value in the second.</param>
/// <param name="Size">The difference, relative or absolute; infinite if a value is missing or not a number.</param>
internal sealed record Difference(string Label, double? First, double? Second, double Size);

/// <summary>Numbers of a spectrum that share a tolerance.</summary>
/// <param name="Name">The group's name on the command line.</param>
/// <param name="Description">What it holds, and how its differences are measured.</param>
/// <param name="Tolerance">The largest difference that passes.</param>
/// <param name="IsRelative">Whether differences are relative to the first file's value.</param>
internal sealed record ComparisonGroup(string Name, string Description, double Tolerance, bool IsRelative)
{
    public const string Mass = "mass", Higgs = "mh", Mixing = "mixing", Running = "running", Width = "width";
    public const string BranchingRatio = "br", CrossSection = "xs", LowEnergy = "low-energy";

    public static ComparisonGroup[] All =>
    [
        new(Mass, "masses, relative", 1e-3, true),
        new(Higgs, "m_h, in GeV", 0.1, false),
        new(Mixing, "products of mixing elements, absolute", 3e-3, false),
        new(Running, "running parameters, relative", 3e-3, true),
        new(Width, "total widths, relative", 0.03, true),
        new(BranchingRatio, "branching ratios, absolute", 0.01, false),
        new(CrossSection, "cross sections, relative", 0.03, true),
        new(LowEnergy, "low-energy observables, relative", 0.03, true),
    ];

    /// <summary>The numbers of this group in two files, the largest difference first.</summary>
    /// <remarks>The first file is the reference: the second may have more, except for further channels.</remarks>
    public Difference[] Compare(SpectrumNumbers first, SpectrumNumbers second)
    {
        (first, second) = SpectrumNumbers.Alike(first, second);
        Dictionary<string, Quantity> a = first.Group(Name), b = second.Group(Name);
        IEnumerable<string> labels = a.Keys.Union(b.Keys.Where(label => first.HasTable(b[label].Table)));
        return [.. labels.Select(label => Compare(label, Find(first, a, b, label), Find(second, b, a, label)))
            .OrderByDescending(difference => difference.Size)];
    }

    // A table leaves out the channels that are closed or rare.
    private static Quantity? Find(
        SpectrumNumbers file, Dictionary<string, Quantity> own, Dictionary<string, Quantity> other, string label) =>
        own.GetValueOrDefault(label) ?? (file.HasTable(other[label].Table) ? other[label] with { Value = 0 } : null);

    private Difference Compare(string label, Quantity? a, Quantity? b)
    {
        double difference = Math.Abs(a?.Value - b?.Value ?? double.NaN);
        double size = difference == 0 || !IsRelative || a is null
            ? difference
            : difference / Math.Max(Math.Abs(a.Value), a.Floor);
        return new Difference(label, a?.Value, b?.Value, double.IsNaN(size) ? double.PositiveInfinity : size);
    }
}
