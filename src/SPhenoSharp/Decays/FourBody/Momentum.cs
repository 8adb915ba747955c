using System.Runtime.CompilerServices;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>A four-vector. The product of two is Minkowski's.</summary>
internal readonly record struct Momentum(double E, double X, double Y, double Z)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Momentum operator +(Momentum a, Momentum b) => new(a.E + b.E, a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Momentum operator -(Momentum a, Momentum b) => new(a.E - b.E, a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Momentum operator *(double f, Momentum a) => new(f * a.E, f * a.X, f * a.Y, f * a.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double operator *(Momentum a, Momentum b) => a.E * b.E - a.X * b.X - a.Y * b.Y - a.Z * b.Z;

    /// <summary>The kinetic energy for a mass, accurate also for a slow particle.</summary>
    public double Kinetic(double mass) => (X * X + Y * Y + Z * Z) / (E + mass);

    /// <summary>This vector, given in the rest frame of a system, where the system has a momentum.</summary>
    public Momentum Boosted(Momentum system, double mass)
    {
        double along = X * system.X + Y * system.Y + Z * system.Z, shift = (along / (system.E + mass) + E) / mass;
        return new((E * system.E + along) / mass, X + shift * system.X, Y + shift * system.Y, Z + shift * system.Z);
    }
}
