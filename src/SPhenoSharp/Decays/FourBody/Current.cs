using System.Numerics;
using System.Runtime.CompilerServices;
using static SPhenoSharp.Decays.FourBody.Spinor;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>A complex four-vector. Products are Minkowski's, without conjugation.</summary>
internal readonly record struct Current(Complex E, Complex X, Complex Y, Complex Z)
{
    /// <summary>J_μ J^μ*.</summary>
    public double Norm => Overlap(E, E).Real - Overlap(X, X).Real - Overlap(Y, Y).Real - Overlap(Z, Z).Real;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Current operator +(in Current a, in Current b) => new(a.E + b.E, a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Current operator *(Complex f, in Current a) => new(f * a.E, f * a.X, f * a.Y, f * a.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex operator *(in Current a, in Current b) => a.E * b.E - a.X * b.X - a.Y * b.Y - a.Z * b.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex operator *(Momentum p, in Current a) =>
        Scaled(p.E, a.E) - Scaled(p.X, a.X) - Scaled(p.Y, a.Y) - Scaled(p.Z, a.Z);

    /// <summary>f p^μ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Current Along(Complex f, Momentum p) =>
        new(Scaled(p.E, f), Scaled(p.X, f), Scaled(p.Y, f), Scaled(p.Z, f));
}
