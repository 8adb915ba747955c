using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SPhenoSharp.Model;

/// <summary>One value for each of the three generations.</summary>
/// <param name="First">The first generation's value.</param>
/// <param name="Second">The second generation's value.</param>
/// <param name="Third">The third generation's value.</param>
[StructLayout(LayoutKind.Sequential)]
public readonly record struct Triple(double First, double Second, double Third)
{
    /// <summary>The value of a generation, counted from 0.</summary>
    public double this[int generation]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => generation == 0 ? First : generation == 1 ? Second : generation == 2 ? Third : OutOfRange(generation);
    }

    /// <summary>The same value for all generations.</summary>
    public static Triple All(double value) => new(value, value, value);

    internal static Triple Of(Func<int, double> value) => new(value(0), value(1), value(2));

    internal Triple With(int generation, double value) => new(
        generation == 0 ? value : First, generation == 1 ? value : Second, generation == 2 ? value : Third);

    private static double OutOfRange(int generation) => throw new ArgumentOutOfRangeException(nameof(generation));
}
