using CsCheck;

namespace SPhenoSharp.Tests;

internal static class FixedSamples
{
    /// <summary>The same values on every run. The seed of CsCheck's own sampling fixes only the first.</summary>
    public static List<T> Fixed<T>(this Gen<T> generator, int count)
    {
        PCG random = new(1, 1);
        return [.. Enumerable.Range(0, count).Select(i => generator.Generate(random, null, out _))];
    }
}
