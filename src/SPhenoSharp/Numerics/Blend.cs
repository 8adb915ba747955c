namespace SPhenoSharp.Numerics;

/// <summary>Smooth changes from one prescription to another, so that results have no jumps.</summary>
internal static class Blend
{
    /// <summary>0 up to <paramref name="from"/>, 1 from <paramref name="to"/> on, and without kinks between.</summary>
    public static double Step(double x, double from, double to)
    {
        double t = Math.Clamp((x - from) / (to - from), 0, 1);
        return t * t * (3 - 2 * t);
    }

    public static double Between(double a, double b, double weight) => a + weight * (b - a);
}
