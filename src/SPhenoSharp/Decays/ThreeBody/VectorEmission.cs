using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// A diagram with two fermions, a scalar and a massive vector K: v̄_A [P^μ + γ^μ G + γ^μ k̸ F] u_B, where P is a
/// combination of p_A, p_B and k with chiral coefficients.
/// </summary>
/// <remarks>
/// The sum over polarisations is taken as in Feynman gauge: -g_μν, plus the emission of the Goldstone boson, whose
/// vertices follow from the Ward identity with the pole masses. For the whole set of diagrams that equals the unitary
/// gauge. Unlike it, it does not grow as E² / m_W² when a width or the removal of a resonance upsets the cancellation.
/// </remarks>
internal readonly record struct VectorEmission<T>(
    FermionLine<T> Goldstone, Chiral<T> PA, Chiral<T> PB, Chiral<T> PK, Chiral<T> G, Chiral<T> F)
    : IDiagram<VectorEmission<T>>
    where T : unmanaged, INumberBase<T>
{
    /// <summary>v̄_A γ^μ Γ_V (q̸ + m) Γ u_B.</summary>
    public static VectorEmission<T> AtA(
        LineLegs legs, Chiral<T> gauge, double mass, Chiral<T> scalar, in DalitzPlot plot)
    {
        Chiral<T> goldstone = gauge.Divergence(plot.Mass(legs.A), mass).Times(-1 / plot.Mass(legs.K));
        Chiral<T> keeping = gauge.Swapped.Times(scalar);
        return new(
            FermionLine<T>.Fermion(legs, legs.A, goldstone, mass, scalar, plot),
            keeping.Times(-2),
            default,
            default,
            gauge.Times(scalar).Times(mass).Plus(keeping, -plot.Mass(legs.A)),
            keeping.Times(-1));
    }

    /// <summary>v̄_A Γ (q̸ + m) γ^μ Γ_V u_B.</summary>
    public static VectorEmission<T> AtB(
        LineLegs legs, Chiral<T> scalar, double mass, Chiral<T> gauge, in DalitzPlot plot)
    {
        Chiral<T> goldstone = gauge.Divergence(mass, plot.Mass(legs.B)).Times(-1 / plot.Mass(legs.K));
        Chiral<T> keeping = scalar.Times(gauge);
        return new(
            FermionLine<T>.Fermion(legs, legs.B, scalar, mass, goldstone, plot),
            default,
            keeping.Times(2),
            keeping.Times(2),
            scalar.Swapped.Times(gauge).Times(mass).Plus(keeping.Swapped, -plot.Mass(legs.B)),
            keeping.Times(-1));
    }

    /// <summary>c (p + q)^μ v̄_A Γ u_B, where the external scalar p turns into a scalar q of this mass.</summary>
    public static VectorEmission<T> AtScalar(LineLegs legs, T c, double mass, Chiral<T> pair, in DalitzPlot plot)
    {
        double external = plot.Mass(legs.A ^ legs.B ^ legs.K);
        Chiral<T> vertex = pair.Times(c);
        Chiral<T> goldstone = vertex.Times((mass - external) * (mass + external) / plot.Mass(legs.K));
        return new(
            new(legs, goldstone), vertex.Times(-2), vertex.Times(-2), vertex.Times(-1), default, default);
    }

    public Quadratic Interference(in VectorEmission<T> other, in DalitzPlot plot)
    {
        (int a, int b, int k) = Goldstone.Legs;
        double ma = plot.Mass(a), mb = plot.Mass(b), k2 = plot.Mass(k) * plot.Mass(k);
        Linear ab = plot.Dot(a, b), ak = plot.Dot(a, k), bk = plot.Dot(b, k);
        Linear gammas = (4 * k2 * F.Same(other.F).Re - 4 * G.Same(other.G).Re) * ab
            - 8 * ma * (G.Same(other.F).Re + F.Same(other.G).Re) * bk
            - 4 * mb * (G.Opposite(other.F).Re + F.Opposite(other.G).Re) * ak
            - 8 * ma * mb * (G.Opposite(other.G).Re + k2 * F.Opposite(other.F).Re);
        Quadratic sum = gammas - 8 * F.Same(other.F).Re * ak * bk + Mixed(other, plot) + other.Mixed(this, plot);

        ReadOnlySpan<int> legs = [a, b, k];
        ReadOnlySpan<Chiral<T>> own = [PA, PB, PK], others = [other.PA, other.PB, other.PK];
        Linear same = default, opposite = default;
        for (int i = 0; i < 3; i++)
        {
            for (int j = 0; j < 3; j++)
            {
                same += own[i].Same(others[j]).Re * plot.Dot(legs[i], legs[j]);
                opposite += own[i].Opposite(others[j]).Re * plot.Dot(legs[i], legs[j]);
            }
        }

        return Goldstone.Interference(other.Goldstone, plot) - (sum + 2 * (same * ab - ma * mb * opposite));
    }

    /// <summary>The P of this diagram against the G and F of the other.</summary>
    private Quadratic Mixed(in VectorEmission<T> other, in DalitzPlot plot)
    {
        (int a, int b, int k) = Goldstone.Legs;
        double ma = plot.Mass(a), mb = plot.Mass(b);
        Quadratic sum = default;
        foreach ((int leg, Chiral<T> p) in (ReadOnlySpan<(int, Chiral<T>)>)[(a, PA), (b, PB), (k, PK)])
        {
            Linear pa = plot.Dot(leg, a), pb = plot.Dot(leg, b), pk = plot.Dot(leg, k);
            sum += p.Same(other.F).Re * (plot.Dot(a, b) * pk - plot.Dot(a, k) * pb + plot.Dot(b, k) * pa)
                + (mb * p.Opposite(other.G).Re * pa - ma * p.Same(other.G).Re * pb
                    - ma * mb * p.Opposite(other.F).Re * pk);
        }

        return 2 * sum;
    }
}
