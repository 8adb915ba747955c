namespace SPhenoSharp.Numerics;

/// <summary>Mathematical constants, and the square.</summary>
internal static class Constants
{
    public const double Sqrt2 = 1.4142135623730950488;
    public const double InverseSqrt2 = 0.70710678118654752440;
    public const double PiSquared = Math.PI * Math.PI;
    public const double Zeta2 = PiSquared / 6;
    public const double Zeta3 = 1.2020569031595942854;
    public const double Zeta4 = PiSquared * PiSquared / 90;
    public const double Zeta5 = 1.0369277551433699263;

    /// <summary>1 / (16 π²).</summary>
    public const double LoopFactor = 1 / (16 * PiSquared);

    public static double Square(double x) => x * x;
}
