using System.Numerics;
using SPhenoSharp.Model;

namespace SPhenoSharp.LowEnergy;

/// <summary>The coupling L P_L + R P_R between generations: the outgoing one is the row.</summary>
internal readonly record struct ChiralMatrix(FlavourMatrix L, FlavourMatrix R)
{
    public Chiral<Complex> this[int to, int from] => new(L[to, from], R[to, from]);

    public static ChiralMatrix operator +(in ChiralMatrix a, in ChiralMatrix b) => new(a.L + b.L, a.R + b.R);

    /// <summary>The Hermitian scalar or dipole coupling that has this left-handed part.</summary>
    public static ChiralMatrix FromLeft(in FlavourMatrix left) => new(left, left.Adjoint);
}
