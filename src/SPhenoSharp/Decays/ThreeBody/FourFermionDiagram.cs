using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// The exchange of a scalar or a vector between four fermions, Dirac or Majorana. By a Fierz identity each is a sum of
/// operators (ψ₀ᵀ C P ψ_i)(ψ_jᵀ C P′ ψ_k): three pairings, each with two chiralities P and two P′. The fields
/// anticommute, so these bilinears are symmetric and the relative signs of all diagrams take care of themselves.
/// </summary>
internal struct FourFermionDiagram<T> : IDiagram<FourFermionDiagram<T>>
    where T : unmanaged, INumberBase<T>
{
    /// <summary>By channel. Row: P, column: P′, each left or right.</summary>
    private Four<Matrix2<T>> operators;

    /// <summary>One bit for each channel whose operators occur.</summary>
    private int channels;

    /// <summary>A scalar in a channel, with its vertex at the parent and at the pair.</summary>
    public static FourFermionDiagram<T> Scalar(int channel, Chiral<T> parent, Chiral<T> pair)
    {
        FourFermionDiagram<T> diagram = new() { channels = 1 << channel };
        diagram.operators[channel] = Product(parent, pair);
        return diagram;
    }

    /// <summary>A vector between ψ̄₁ γ^μ Γ ψ₀ and ψ̄₂ γ_μ Γ′ ψ₃, in unitary gauge.</summary>
    public static FourFermionDiagram<T> Vector(Chiral<T> parent, Chiral<T> pair, double mass, in DalitzPlot plot)
    {
        // (ψ̄₁ γ P_L ψ₀)(ψ̄₂ γ P_L ψ₃) = 2 (0 3)_L (1 2)_R, and (ψ̄₁ γ P_L ψ₀)(ψ̄₂ γ P_R ψ₃) = -2 (0 2)_L (1 3)_R.
        FourFermionDiagram<T> diagram = new() { channels = 7 };
        diagram.operators[0] = -1 / (mass * mass)
            * Product(parent.Divergence(plot.Mass(1), plot.Mass(0)), pair.Divergence(plot.Mass(2), plot.Mass(3)));
        diagram.operators[1] = new(T.Zero, 2.0 * parent.L * pair.R, 2.0 * parent.R * pair.L, T.Zero);
        diagram.operators[2] = new(T.Zero, -2.0 * parent.L * pair.L, -2.0 * parent.R * pair.R, T.Zero);
        return diagram;
    }

    public readonly Quadratic Interference(in FourFermionDiagram<T> other, in DalitzPlot plot)
    {
        Quadratic sum = default;
        for (int c = 0; c < 3; c++)
        {
            for (int d = 0; d < 3; d++)
            {
                if (((channels >> c) & (other.channels >> d) & 1) == 1)
                {
                    sum += c == d
                        ? TwoTraces(operators[c], other.operators[c], c, plot)
                        : OneTrace(operators[c], other.operators[d], c + 1, d + 1, plot);
                }
            }
        }

        return sum;
    }

    /// <summary>The coefficients of a scalar's four operators.</summary>
    public static Matrix2<T> Product(Chiral<T> a, Chiral<T> b) => new(a.L * b.L, a.L * b.R, a.R * b.L, a.R * b.R);

    // In the traces a leg gives its momentum where both operators have it in one chirality, and otherwise its mass.
    private static Quadratic TwoTraces(in Matrix2<T> x, in Matrix2<T> y, int channel, in DalitzPlot plot)
    {
        (int i, int j, int k) = DalitzPlot.Legs(channel);
        double neither = x.M00.Dot(y.M00) + x.M01.Dot(y.M01) + x.M10.Dot(y.M10) + x.M11.Dot(y.M11);
        double first = x.M00.Dot(y.M10) + x.M01.Dot(y.M11) + x.M10.Dot(y.M00) + x.M11.Dot(y.M01);
        double second = x.M00.Dot(y.M01) + x.M01.Dot(y.M00) + x.M10.Dot(y.M11) + x.M11.Dot(y.M10);
        double both = x.M00.Dot(y.M11) + x.M01.Dot(y.M10) + x.M10.Dot(y.M01) + x.M11.Dot(y.M00);
        double parentMasses = plot.Mass(0) * plot.Mass(i), pairMasses = plot.Mass(j) * plot.Mass(k);
        Linear parent = plot.Dot(0, i);
        return 4 * ((neither * parent - first * parentMasses) * plot.Dot(j, k)
            + pairMasses * (both * parentMasses - second * parent));
    }

    /// <summary>The operators (0 b)(c d) against (0 d)(b c).</summary>
    private static Quadratic OneTrace(in Matrix2<T> x, in Matrix2<T> y, int b, int d, in DalitzPlot plot)
    {
        int c = b ^ d;
        double m0 = plot.Mass(0), mb = plot.Mass(b), mc = plot.Mass(c), md = plot.Mass(d);
        Linear masses = (x.M00.Dot(y.M01) + x.M11.Dot(y.M10)) * mb * mc * plot.Dot(0, d)
            + (x.M00.Dot(y.M10) + x.M11.Dot(y.M01)) * m0 * md * plot.Dot(b, c)
            + (x.M01.Dot(y.M00) + x.M10.Dot(y.M11)) * mc * md * plot.Dot(0, b)
            + (x.M01.Dot(y.M11) + x.M10.Dot(y.M00)) * m0 * mb * plot.Dot(c, d)
            - (x.M01.Dot(y.M01) + x.M10.Dot(y.M10)) * mb * md * plot.Dot(0, c)
            - (x.M01.Dot(y.M10) + x.M10.Dot(y.M01)) * m0 * mc * plot.Dot(b, d)
            - (x.M00.Dot(y.M11) + x.M11.Dot(y.M00)) * m0 * mb * mc * md;
        double momenta = x.M00.Dot(y.M00) + x.M11.Dot(y.M11);
        return momenta == 0 ? 2 * masses : 2 * masses - 2 * momenta
            * (plot.Dot(0, b) * plot.Dot(c, d) - plot.Dot(0, c) * plot.Dot(b, d) + plot.Dot(0, d) * plot.Dot(b, c));
    }
}
