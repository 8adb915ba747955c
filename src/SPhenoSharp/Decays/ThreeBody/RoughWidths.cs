using SPhenoSharp.Decays.FourBody;
using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// The width of one sfermion to another and two massless fermions, to a factor of about three and at almost no cost.
/// It says which channels are worth computing.
/// </summary>
internal sealed class RoughWidths(DecayContext context)
{
    /// <summary>L² + R² of the vertices, by sfermion and ino.</summary>
    private readonly double[]?[] norms = new double[]?[24];

    /// <summary>Through the neutralinos, charginos and the gluino that are off shell.</summary>
    public double ThroughInos(Flavour f, int i, Flavour g, int j, bool neutralOnly = false)
    {
        MassBasis basis = context.Basis;
        double parent = basis.SfermionMass2[f][i], daughter = basis.SfermionMass2[g][j], sum = 0;
        (double[] first, double[] second) = (Norms(f, i), Norms(g, j));
        foreach (Ino ino in Ino.All)
        {
            double mass2 = Square(ino.Mass(basis)), pole = Math.Max(mass2, parent);
            if (1.1 * mass2 > parent && !(neutralOnly && ino.IsChargino))
            {
                sum += Threshold.Fade(parent / mass2, 1, 1.1) * (ino.IsGluino ? 2.0 / 3 : g.Colours)
                    * first[ino.Index] * second[ino.Index] * pole / Square(pole - 0.5 * (parent + daughter));
            }
        }

        // A contact term gives m³ / 1536 π³ for a massless daughter, and the other charge adds about a third.
        double x = daughter / parent;
        return sum * parent * Math.Sqrt(parent) * Square(Square(1 - x)) * (1 - x)
            / ((1 + 9 * x) * 1152 * Math.PI * PiSquared);
    }

    /// <summary>Through a W or a Z that is off shell, within a doublet.</summary>
    public double ThroughVectors(Flavour f, int i, Flavour g, int j)
    {
        Vertices v = context.Vertices;
        double gap = v.Basis.SfermionMass(f, i) - v.Basis.SfermionMass(g, j);
        double vector = f == g ? v.Basis.ZMass : v.Basis.WMass;
        if ((f.Index | 1) != (g.Index | 1) || gap > vector + 15)
        {
            return 0;
        }

        double coupling = f == g ? v.ZSfermion(f, i, j) : SfermionDecays.ChargedCouplings(v, f, i, j).W;
        return 18 * Square(coupling / v.G) * OffShellW.LeptonicWidth(context, gap)
            * (1 + 3 * Square(Square(gap / vector))) * Threshold.Fade(gap - vector, 5, 15);
    }

    private double[] Norms(Flavour f, int state)
    {
        if (norms[2 * f + state] is not { } row)
        {
            norms[2 * f + state] = row = new double[Ino.All.Length];
            foreach (Ino ino in Ino.All)
            {
                row[ino.Index] = context.Vertices.Sfermion(ino, f, state).Norm;
            }
        }

        return row;
    }
}
