using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// Which legs are the ends of the one fermion line v̄_A … u_B, and which is the boson with momentum k.
/// </summary>
internal readonly record struct LineLegs(int A, int B, int K);

/// <summary>
/// A diagram with two fermions and two scalars, reduced by the Dirac equation to v̄_A (S + k̸ V) u_B.
/// </summary>
internal readonly record struct FermionLine<T>(LineLegs Legs, Chiral<T> S, Chiral<T> V = default)
    : IDiagram<FermionLine<T>>
    where T : unmanaged, INumberBase<T>
{
    /// <summary>v̄_A Γ_A (q̸ + m) Γ_B u_B, where the boson K is attached at the leg <paramref name="end"/>.</summary>
    public static FermionLine<T> Fermion(
        LineLegs legs, int end, Chiral<T> atA, double mass, Chiral<T> atB, in DalitzPlot plot)
    {
        Chiral<T> flipping = atA.Times(atB).Times(mass), keeping = atA.Swapped.Times(atB);
        return end == legs.B
            ? new(legs, flipping.Plus(keeping.Swapped, plot.Mass(legs.B)), keeping)
            : new(legs, flipping.Plus(keeping, plot.Mass(legs.A)), keeping.Times(-1));
    }

    /// <summary>
    /// A vector in unitary gauge, between c (p + p′)_μ for the decay of a scalar into K and v̄_A γ^μ Γ u_B.
    /// </summary>
    public static FermionLine<T> Vector(LineLegs legs, T c, double mass, Chiral<T> current, in DalitzPlot plot)
    {
        double splitting = (plot.Mass(0) - plot.Mass(legs.K)) * (plot.Mass(0) + plot.Mass(legs.K));
        Chiral<T> divergence = current.Divergence(plot.Mass(legs.A), plot.Mass(legs.B));
        return new(legs, divergence.Times(c * (1 - splitting / (mass * mass))), current.Times(2.0 * c));
    }

    public Quadratic Interference(in FermionLine<T> other, in DalitzPlot plot)
    {
        (int a, int b, int k) = Legs;
        double ma = plot.Mass(a), mb = plot.Mass(b), k2 = plot.Mass(k) * plot.Mass(k);
        double vectors = V.Same(other.V).Re;
        Linear ak = plot.Dot(a, k), bk = plot.Dot(b, k);
        Linear linear = (S.Same(other.S).Re - k2 * vectors) * plot.Dot(a, b)
            - ma * (S.Same(other.V).Re + V.Same(other.S).Re) * bk
            + mb * (S.Opposite(other.V).Re + V.Opposite(other.S).Re) * ak
            - ma * mb * (S.Opposite(other.S).Re + k2 * V.Opposite(other.V).Re);
        return 4 * vectors * ak * bk + 2 * linear;
    }
}
