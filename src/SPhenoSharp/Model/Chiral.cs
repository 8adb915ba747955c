using System.Numerics;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Model;

/// <summary>The coupling L P_L + R P_R between two fermions.</summary>
internal readonly record struct Chiral<T>(T L, T R)
    where T : unmanaged, INumberBase<T>
{
    /// <summary>|L|² + |R|².</summary>
    public double Norm => L.Norm + R.Norm;

    /// <summary>Re(L R*).</summary>
    public double Flip => L.Dot(R);

    /// <summary>Left and right exchanged.</summary>
    public Chiral<T> Swapped => new(R, L);

    /// <summary>The Hermitian conjugate of a vector vertex.</summary>
    public Chiral<T> Conj => new(L.Conj, R.Conj);

    /// <summary>The Hermitian conjugate of a scalar vertex.</summary>
    public Chiral<T> Adjoint => new(R.Conj, L.Conj);

    public static Chiral<T> Of(double left, double right) => new(Num<T>.Of(left), Num<T>.Of(right));

    // The record's own would print the properties that are couplings, without end.
    public override string ToString() => $"({L}, {R})";
}
