using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>An explicit Dirac spinor in the chiral representation, left-handed components first.</summary>
internal readonly record struct Spinor(Complex A, Complex B, Complex C, Complex D)
{
    /// <summary>C ūᵀ, which turns u into v and back.</summary>
    public Spinor Conjugate =>
        new(-Complex.Conjugate(D), Complex.Conjugate(C), Complex.Conjugate(B), -Complex.Conjugate(A));

    /// <summary>The solution of (p̸ - m) u = 0 with spin 0 or 1, for a mass of either sign.</summary>
    public static Spinor U(Momentum p, double mass, int spin)
    {
        double energy = p.E + Math.Abs(mass), norm = 1 / Math.Sqrt(2 * energy);
        Complex across = new(p.X, spin == 0 ? p.Y : -p.Y);
        return new Chiral(mass < 0 ? -norm : norm, norm) * (spin == 0
            ? new Spinor(energy - p.Z, -across, energy + p.Z, across)
            : new Spinor(-across, energy + p.Z, across, energy - p.Z));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Spinor operator +(in Spinor a, in Spinor b) => new(a.A + b.A, a.B + b.B, a.C + b.C, a.D + b.D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Spinor operator *(Complex f, in Spinor s) => new(f * s.A, f * s.B, f * s.C, f * s.D);

    /// <summary>p̸ times a spinor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Spinor operator *(Momentum p, in Spinor s)
    {
        Complex plus = new(p.X, p.Y), minus = new(p.X, -p.Y);
        return new(
            Scaled(p.E - p.Z, s.C) - minus * s.D, Scaled(p.E + p.Z, s.D) - plus * s.C,
            Scaled(p.E + p.Z, s.A) + minus * s.B, Scaled(p.E - p.Z, s.B) + plus * s.A);
    }

    /// <summary>(q̸ + m) times this.</summary>
    public Spinor Propagate(Momentum q, double mass) => q * this + new Chiral(mass, mass) * this;

    /// <summary>This spinor's adjoint times another spinor.</summary>
    public Complex Bar(in Spinor s) => Overlap(A, s.C) + Overlap(B, s.D) + Overlap(C, s.A) + Overlap(D, s.B);

    /// <summary>This spinor's adjoint, times γ^μ, times another spinor.</summary>
    public Current Current(in Spinor s)
    {
        Complex aa = Overlap(A, s.A), bb = Overlap(B, s.B), cc = Overlap(C, s.C), dd = Overlap(D, s.D);
        Complex up = Overlap(C, s.D) - Overlap(A, s.B), down = Overlap(D, s.C) - Overlap(B, s.A), odd = down - up;
        return new(aa + bb + cc + dd, up + down, new Complex(-odd.Imaginary, odd.Real), cc - dd - aa + bb);
    }

    // The generated text would print Conjugate, and that one's, without end.
    public override string ToString() => FormattableString.Invariant($"({A}, {B}, {C}, {D})");

    // The operator of Complex for a real factor tests for infinities, which takes longer than the product.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Complex Scaled(double f, Complex z) => new(f * z.Real, f * z.Imaginary);

    /// <summary>a* b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Complex Overlap(Complex a, Complex b) =>
        new(a.Real * b.Real + a.Imaginary * b.Imaginary, a.Real * b.Imaginary - a.Imaginary * b.Real);
}

/// <summary>Lets a real or a complex vertex act on a spinor.</summary>
internal static class SpinorVertices
{
    extension<T>(Chiral<T>)
        where T : unmanaged, INumberBase<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Spinor operator *(Chiral<T> c, in Spinor s) =>
            new(Times(c.L, s.A), Times(c.L, s.B), Times(c.R, s.C), Times(c.R, s.D));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex Times<T>(T factor, Complex z)
        where T : unmanaged, INumberBase<T> => Num<T>.IsComplex ? factor.AsComplex * z : Spinor.Scaled(factor.Re, z);
}
