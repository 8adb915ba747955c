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

    /// <summary>Runs the assertions on each of <see cref="Fixed"/>.</summary>
    public static void ForFixed<T>(this Gen<T> generator, Action<T> check, int count) =>
        generator.Fixed(count).ForEach(check);

    public static void ForFixed<T1, T2>(this Gen<(T1, T2)> generator, Action<T1, T2> check, int count) =>
        generator.ForFixed(x => check(x.Item1, x.Item2), count);

    public static void ForFixed<T1, T2, T3>(this Gen<(T1, T2, T3)> generator, Action<T1, T2, T3> check, int count) =>
        generator.ForFixed(x => check(x.Item1, x.Item2, x.Item3), count);

    public static void ForFixed<T1, T2, T3, T4>(
        this Gen<(T1, T2, T3, T4)> generator, Action<T1, T2, T3, T4> check, int count) =>
        generator.ForFixed(x => check(x.Item1, x.Item2, x.Item3, x.Item4), count);

    public static void ForFixed<T1, T2, T3, T4, T5>(
        this Gen<(T1, T2, T3, T4, T5)> generator, Action<T1, T2, T3, T4, T5> check, int count) =>
        generator.ForFixed(x => check(x.Item1, x.Item2, x.Item3, x.Item4, x.Item5), count);
}
