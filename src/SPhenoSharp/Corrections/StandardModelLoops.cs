using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Corrections.GaugeBosonSelfEnergy;
using static SPhenoSharp.Corrections.MatterSelfEnergy;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The self-energies of the Standard Model alone, in the DR-bar scheme and Feynman gauge like those of the MSSM, so
/// that the difference of the two is the part of the superpartners and the heavy Higgs bosons.
/// </summary>
internal readonly struct StandardModelLoops
{
    private readonly double g, gZ, sin2, vev;
    private readonly LoopMass z, w, higgs, massless;
    private readonly Twelve<double> masses;
    private readonly Twelve<LoopMass> fermions;

    /// <summary>With the couplings and the masses of an MSSM spectrum.</summary>
    public StandardModelLoops(LoopSpectrum s)
    {
        (g, gZ, sin2, vev) = (s.Gauge.G, s.Gauge.GZ, s.Gauge.SinSquaredTheta, s.Parameters.Vev);
        (z, w, higgs, massless) = (s.Z, s.W, s.NeutralHiggs[MassBasis.LightHiggs], s.Massless);
        masses = s.Basis.FermionMass;
        fermions = s.Fermions;
    }

    public StandardModelLoops(
        double g, double sin2, double vev, double higgsMass, in Twelve<double> masses, double scale)
    {
        (this.g, gZ, this.sin2, this.vev) = (g, g / Math.Sqrt(1 - sin2), sin2, vev);
        this.masses = masses;
        (z, w, higgs, massless) = (Line(0.5 * gZ * vev), Line(0.5 * g * vev), Line(higgsMass), Line(0));
        foreach (Flavour f in Flavour.All)
        {
            fermions[f] = masses[f] == 0 ? massless : Line(masses[f]);
        }

        LoopMass Line(double mass) => LoopMass.FromSquare(mass * mass, scale);
    }

    public double Z(double p2)
    {
        double sum = GaugeLoopsOfZ(p2, gZ, sin2, z, w);
        foreach (Flavour f in Flavour.All)
        {
            sum += f.Colours * Fermions(
                p2, Vertices.ZFermion(f, gZ, sin2), Square(masses[f]), fermions[f], fermions[f]);
        }

        return LoopFactor * sum + HiggsInZ(p2);
    }

    public double HiggsInZ(double p2) => LoopFactor * ScalarAndVector(p2, 0.5 * gZ, 0.5 * gZ * gZ * vev, higgs, z);

    public double HiggsInW(double p2) => LoopFactor * ScalarAndVector(p2, 0.5 * g, 0.5 * g * g * vev, higgs, w);

    public double W(double p2)
    {
        double sum = GaugeLoopsOfW(p2, g, sin2, z, w, massless);
        for (int index = 1; index < 12; index += 2)
        {
            Flavour upper = new(index);
            sum += upper.Colours * Fermions(
                p2, new Chiral(InverseSqrt2 * g, 0), 0, fermions[upper], fermions[upper.Partner]);
        }

        return LoopFactor * sum + HiggsInW(p2);
    }

    /// <summary>As <see cref="MatterSelfEnergy.HiggsBosons"/>.</summary>
    public double Higgs(Flavour f) =>
        LoopFactor * Scalar(masses[f], new Chiral(masses[f] / vev, masses[f] / vev), masses[f], fermions[f], higgs);

    /// <summary>As <see cref="MatterSelfEnergy.Bosons"/>.</summary>
    public double Bosons(Flavour f)
    {
        double m = masses[f], partner = masses[f.Partner], y = m / vev;
        return Higgs(f) + LoopFactor * (Vector(m, Vertices.ZFermion(f, gZ, sin2), m, fermions[f], z)
            + Vector(m, new Chiral(InverseSqrt2 * g, 0), partner, fermions[f.Partner], w)
            + Scalar(m, new Chiral(y, -y), m, fermions[f], z)
            + Scalar(m, new Chiral(Sqrt2 * y, -Sqrt2 * partner / vev), partner, fermions[f.Partner], w));
    }

    /// <summary>MS-bar mass / DR-bar mass - 1, from the W and the Z.</summary>
    public double WeakSchemeShift(Flavour f)
    {
        Chiral c = Vertices.ZFermion(f, gZ, sin2);
        return LoopFactor * (2 * c.L * c.R - 0.5 * c.Norm - 0.25 * g * g);
    }
}
