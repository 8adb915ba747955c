using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector128<double>;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>A y₀ + B y₁ + C y₂ on the Dalitz plot, where y₀ + y₁ + y₂ = 1.</summary>
internal readonly record struct Linear(double A, double B, double C)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Linear(double constant) => new(constant, constant, constant);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Linear operator +(Linear p, Linear q) => new(p.A + q.A, p.B + q.B, p.C + q.C);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Linear operator -(Linear p, Linear q) => new(p.A - q.A, p.B - q.B, p.C - q.C);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Linear operator *(double factor, Linear p) => new(factor * p.A, factor * p.B, factor * p.C);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quadratic operator *(Linear p, Linear q) => new(
        p.A * q.A, p.B * q.B, p.C * q.C,
        0.5 * (p.B * q.C + p.C * q.B), 0.5 * (p.C * q.A + p.A * q.C), 0.5 * (p.A * q.B + p.B * q.A));
}

/// <summary>A quadratic polynomial on the Dalitz plot, as the symmetric matrix of a form in y₀, y₁ and y₂.</summary>
internal readonly record struct Quadratic(double AA, double BB, double CC, double BC, double CA, double AB)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Quadratic(Linear p) =>
        new(p.A, p.B, p.C, 0.5 * (p.B + p.C), 0.5 * (p.C + p.A), 0.5 * (p.A + p.B));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quadratic operator +(in Quadratic p, in Quadratic q) =>
        new(p.AA + q.AA, p.BB + q.BB, p.CC + q.CC, p.BC + q.BC, p.CA + q.CA, p.AB + q.AB);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quadratic operator -(in Quadratic p, in Quadratic q) =>
        new(p.AA - q.AA, p.BB - q.BB, p.CC - q.CC, p.BC - q.BC, p.CA - q.CA, p.AB - q.AB);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quadratic operator *(double f, in Quadratic p) =>
        new(f * p.AA, f * p.BB, f * p.CC, f * p.BC, f * p.CA, f * p.AB);

    /// <summary>
    /// The polynomial in the y of one channel and the z of the next; the third variable is 1 - y - z.
    /// </summary>
    public OrientedQuadratic In(int channel)
    {
        (double yy, double zz, double rr, double zr, double ry, double yz) = channel switch
        {
            0 => (AA, BB, CC, BC, CA, AB),
            1 => (BB, CC, AA, CA, AB, BC),
            _ => (CC, AA, BB, AB, BC, CA),
        };
        return new(rr, 2 * (ry - rr), yy - 2 * ry + rr, 2 * (zr - rr), 2 * (yz - ry - zr + rr), zz - 2 * zr + rr);
    }
}

/// <summary>The coefficients of 1, y, y², z, y z and z².</summary>
internal readonly record struct OrientedQuadratic(double One, double Y, double YY, double Z, double YZ, double ZZ)
{
    /// <summary>The coefficients of 1, x and x² on the line z = centre + half x at a fixed y, for two lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Lanes, Lanes, Lanes) Along(Lanes y, Lanes centre, Lanes half)
    {
        Lanes slope = Vector128.Create(Z) + YZ * y + ZZ * centre;
        Lanes value = Vector128.Create(One) + y * (Vector128.Create(Y) + y * YY) + centre * slope;
        return (value, half * (slope + ZZ * centre), half * half * ZZ);
    }
}
