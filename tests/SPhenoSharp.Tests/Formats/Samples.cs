using CsCheck;
using SPhenoSharp.Formats;

namespace SPhenoSharp.Tests.Formats;

/// <summary>Inputs, and short ways to read them.</summary>
internal static class Samples
{
    public const string Sps1a = "Block MODSEL\n 1 1\nBlock MINPAR\n 1 100\n 2 250\n 3 10\n 4 1\n 5 -100\n";

    public const string SpectrumOnly = "Block SPhenoInput\n 11 0\n 21 0\n";

    private static readonly Lazy<SPhenoRun> Run = new(() => SPhenoRun.FromSlha(Sps1a));

    public static SPhenoRun Sps1aRun => Run.Value;

    public static string ExamplesFolder => Path.Join(AppContext.BaseDirectory, "examples");

    public static string Example(string path) => File.ReadAllText(Path.Join(ExamplesFolder, path));

    public static RunInput Read(string text) => RunInput.FromSlha(SlhaDocument.Parse(text));

    public static IReadOnlyList<InputFault> Faults(string text) =>
        Assert.Throws<InputException>(() => Read(text)).Faults;

    /// <summary>The same random values in every run.</summary>
    public static IEnumerable<T> Draw<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 2003);
        return Enumerable.Range(0, count).Select(i => generator.Generate(random, null, out _));
    }

    /// <summary>A spectrum file without the blocks of these names.</summary>
    public static string Without(string text, params string[] names) => string.Join("\nBlock ", text
        .Split("\nBlock ")
        .Where(block => !names.Contains(block.Split(' ', '\n')[0], StringComparer.OrdinalIgnoreCase)));

    /// <summary>The largest difference between two outputs in one group of <c>spheno compare</c>.</summary>
    public static double LargestDifference(string group, string first, string second) =>
        ComparisonGroup.All.Single(g => g.Name == group)
            .Compare(new SpectrumNumbers(SlhaDocument.Parse(first)), new SpectrumNumbers(SlhaDocument.Parse(second)))[0]
            .Size;
}
