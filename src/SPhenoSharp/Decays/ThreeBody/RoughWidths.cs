using System.Numerics;
using SPhenoSharp.Decays.FourBody;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// The width of one sfermion to another and two massless fermions, to a factor of about three and at almost no cost.
/// It says which channels are worth computing.
/// </summary>
internal sealed class RoughWidths<T>(DecayContext<T> context)
    where T : unmanaged, INumberBase<T>
{
    /// <summary>Stands for the sum over the generations of a fermion.</summary>
    public const int Any = 3;

    /// <summary>L² + R² of the vertices, by sfermion, by the fermion's generation, and by ino.</summary>
    private readonly double[]?[] norms = new double[]?[24];

    /// <summary>
    /// Through the neutralinos, charginos and the gluino that are off shell, for the generations of the fermion near
    /// the parent and of the far one.
    /// </summary>
    public double ThroughInos(
        Flavour f, int i, Flavour g, int j, int near = Any, int far = Any, bool neutralOnly = false) =>
        Sum(f, i, g, j, near, far, neutralOnly, lightest: null);

    /// <summary>
    /// The same with every ino whose diagram may count: also just above its threshold, and beside a top that does not
    /// fit. Three times this bounds the width.
    /// </summary>
    public double AtMost(Flavour f, int i, Flavour g, int j, int near = Any, int far = Any)
    {
        MassBasis basis = context.Basis;
        bool top = f.IsQuark && (near == Any ? Admixture<T>.Joins(f, Flavour.Top) : near == 2);
        double lightest = 0.75 * (basis.SfermionMass(f, i) - (top ? basis.FermionMass[Flavour.Top] : 0));
        return Sum(f, i, g, j, near, far, neutralOnly: false, lightest);
    }

    /// <summary>Through a W or a Z that is off shell, within a doublet.</summary>
    public double ThroughVectors(Flavour f, int i, Flavour g, int j)
    {
        Vertices<T> v = context.Vertices;
        double gap = v.Basis.SfermionMass(f, i) - v.Basis.SfermionMass(g, j);
        double vector = f.Kind == g.Kind ? v.Basis.ZMass : v.Basis.WMass;
        if (!Admixture<T>.Joins(f, g) || gap > vector + 15)
        {
            return 0;
        }

        T coupling = f.Kind == g.Kind ? v.ZSfermion(f, i, g, j)
            : f.IsUpper ? v.WSfermion(f, i, g, j) : v.WSfermion(g, j, f, i);
        return 18 * (coupling / v.G).Norm * OffShellW.LeptonicWidth(context, gap)
            * (1 + 3 * Square(Square(gap / vector))) * Threshold.Fade(gap - vector, 5, 15);
    }

    private double Sum(Flavour f, int i, Flavour g, int j, int near, int far, bool neutralOnly, double? lightest)
    {
        MassBasis basis = context.Basis;
        double parent = basis.SfermionMass2[f][i], daughter = basis.SfermionMass2[g][j], sum = 0;
        ReadOnlySpan<double> first = Norms(f, i, near), second = Norms(g, j, far);
        foreach (Ino ino in Ino.All)
        {
            double mass = Math.Abs(ino.Mass(basis)), mass2 = mass * mass, pole = Math.Max(mass2, parent);
            if ((lightest is null ? 1.1 * mass2 > parent : mass > lightest) && !(neutralOnly && ino.IsChargino))
            {
                sum += (lightest is null ? Threshold.Fade(parent / mass2, 1, 1.1) : 1)
                    * (ino.IsGluino ? 2.0 / 3 : g.Colours)
                    * first[ino.Index] * second[ino.Index] * pole / Square(pole - 0.5 * (parent + daughter));
            }
        }

        // A contact term gives m³ / 1536 π³ for a massless daughter, and the other charge adds about a third.
        double x = daughter / parent;
        return sum * parent * Math.Sqrt(parent) * Square(Square(1 - x)) * (1 - x)
            / ((1 + 9 * x) * 1152 * Math.PI * PiSquared);
    }

    private ReadOnlySpan<double> Norms(Flavour f, int state, int generation)
    {
        int inos = Ino.All.Length;
        if (norms[2 * f + state] is not { } rows)
        {
            norms[2 * f + state] = rows = new double[Num<T>.IsComplex ? (Any + 1) * inos : inos];
            foreach (Ino ino in Ino.All)
            {
                foreach (Flavour g in new Block<T>(ino.Companion(f)))
                {
                    double norm = context.Vertices.Sfermion(ino, f, state, g).Norm;
                    rows[Row(Any) + ino.Index] += norm;
                    rows[Row(g.Generation) + ino.Index] = norm;
                }
            }
        }

        return rows.AsSpan(Row(generation), inos);

        int Row(int place) => Num<T>.IsComplex ? place * inos : 0;
    }
}
