using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Loops.PassarinoVeltman;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The transverse one-loop self-energies of the Z and the W, with pole mass² = running mass² - Π
/// (Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, eqs. D.4 and D.9).
/// </summary>
internal static class GaugeBosonSelfEnergy
{
    /// <summary>Π_ZZ. The top quark runs in it with the mass given.</summary>
    public static double Z(LoopSpectrum s, double p2, double topMass)
    {
        double sum = GaugeLoopsOfZ(p2, s.Gauge.GZ, s.Gauge.SinSquaredTheta, s.Z, s.W);
        foreach (Flavour f in Flavour.All)
        {
            (double m, LoopMass line) = Fermion(s, f, topMass);
            sum += f.Colours * Fermions(
                p2, Vertices.ZFermion(f, s.Gauge.GZ, s.Gauge.SinSquaredTheta), m * m, line, line);
        }

        return LoopFactor * sum + BeyondInZ(s, p2);
    }

    /// <summary>Π_WW. The top quark runs in it with the mass given.</summary>
    public static double W(LoopSpectrum s, double p2, double topMass) =>
        BeyondInW(s, p2) + LoopFactor * (s.IsComplex
            ? StandardInW(s, s.Vertices<Complex>(), p2, topMass)
            : StandardInW(s, s.Vertices<double>(), p2, topMass));

    /// <summary>The part of Π_ZZ with Higgs bosons or superpartners.</summary>
    public static double BeyondInZ(LoopSpectrum s, double p2) =>
        s.IsComplex ? BeyondInZ(s, s.Vertices<Complex>(), p2) : BeyondInZ(s, s.Vertices<double>(), p2);

    /// <summary>The part of Π_WW with Higgs bosons or superpartners.</summary>
    public static double BeyondInW(LoopSpectrum s, double p2) =>
        s.IsComplex ? BeyondInW(s, s.Vertices<Complex>(), p2) : BeyondInW(s, s.Vertices<double>(), p2);

    private static double BeyondInZ<T>(LoopSpectrum s, Vertices<T> v, double p2)
        where T : unmanaged, INumberBase<T>
    {
        double sum = 0;
        for (int k = 0; k < 2; k++)
        {
            sum += ScalarAndVector(p2, v.ZHiggs(k, MassBasis.NeutralGoldstone), v.HiggsZZ(k), s.NeutralHiggs[k], s.Z)
                + Scalars(
                    p2, v.ZHiggs(k, MassBasis.Pseudoscalar), s.NeutralHiggs[k], s.NeutralHiggs[MassBasis.Pseudoscalar]);
        }

        sum += Scalars(p2, v.ZChargedHiggs, s.ChargedHiggs[1], s.ChargedHiggs[1]);
        foreach (Flavour f in Flavour.All)
        {
            double flavour = 0;
            foreach (Flavour g in s.BlockOf<T>(f))
            {
                for (int i = 0; i < f.Sfermions && g.Index <= f.Index; i++)
                {
                    for (int j = 0; j < (f == g ? i + 1 : g.Sfermions); j++)
                    {
                        flavour += (f == g && i == j ? 1 : 2) * Scalars(
                            p2, v.ZSfermion(f, i, g, j), s.Sfermions[f][i], s.Sfermions[g][j]);
                    }
                }
            }

            sum += f.Colours * flavour;
        }

        for (int i = 0; i < 4; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double masses = s.Basis.NeutralinoMass[i] * s.Basis.NeutralinoMass[j];
                sum += (i == j ? 0.5 : 1) * Fermions(
                    p2, v.ZNeutralino(i, j), masses, s.Neutralinos[i], s.Neutralinos[j]);
                if (i < 2)
                {
                    masses = s.Basis.CharginoMass[i] * s.Basis.CharginoMass[j];
                    sum += (i == j ? 1 : 2) * Fermions(p2, v.ZChargino(i, j), masses, s.Charginos[i], s.Charginos[j]);
                }
            }
        }

        return LoopFactor * sum;
    }

    private static double StandardInW<T>(LoopSpectrum s, Vertices<T> v, double p2, double topMass)
        where T : unmanaged, INumberBase<T>
    {
        double sum = GaugeLoopsOfW(p2, v.G, v.SinSquaredTheta, s.Z, s.W, s.Massless);
        for (int index = 1; index < 12; index += 2)
        {
            Flavour upper = new(index);
            LoopMass line = Fermion(s, upper, topMass).Line;
            foreach (Flavour lower in s.BlockOf<T>(upper.Partner))
            {
                sum += upper.Colours * Fermions(p2, v.WFermions(upper, lower), 0, line, s.Fermions[lower]);
            }
        }

        return sum;
    }

    private static double BeyondInW<T>(LoopSpectrum s, Vertices<T> v, double p2)
        where T : unmanaged, INumberBase<T>
    {
        double sum = Scalars(
            p2, v.WHiggs(1, MassBasis.Pseudoscalar), s.NeutralHiggs[MassBasis.Pseudoscalar], s.ChargedHiggs[1]);
        for (int k = 0; k < 2; k++)
        {
            sum += ScalarAndVector(p2, v.WHiggs(0, k).Size, v.HiggsWW(k), s.NeutralHiggs[k], s.W)
                + Scalars(p2, v.WHiggs(1, k), s.NeutralHiggs[k], s.ChargedHiggs[1]);
        }

        for (int index = 1; index < 12; index += 2)
        {
            Flavour upper = new(index);
            double doublet = 0;
            foreach (Flavour lower in s.BlockOf<T>(upper.Partner))
            {
                for (int i = 0; i < 2 * upper.Sfermions; i++)
                {
                    doublet += Scalars(p2, v.WSfermion(upper, i / 2, lower, i % 2), s.Sfermions[upper][i / 2],
                        s.Sfermions[lower][i % 2]);
                }
            }

            sum += upper.Colours * doublet;
        }

        for (int i = 0; i < 4; i++)
        {
            for (int j = 0; j < 2; j++)
            {
                double masses = s.Basis.NeutralinoMass[i] * s.Basis.CharginoMass[j];
                sum += Fermions(p2, v.WNeutralinoChargino(i, j), masses, s.Neutralinos[i], s.Charginos[j]);
            }
        }

        return LoopFactor * sum;
    }

    /// <summary>16 π² Π_ZZ from the W, its ghosts and its Goldstone boson.</summary>
    public static double GaugeLoopsOfZ(double p2, double gZ, double sin2, LoopMass z, LoopMass w)
    {
        double cos2 = 1 - sin2;
        (double b0, double b22) = B0AndB22(p2, w, w);
        return -gZ * gZ * (2 * cos2 * (cos2 * (2 * p2 + w.Squared) - sin2 * sin2 * z.Squared) * b0
            + (8 * cos2 * cos2 + Square(cos2 - sin2)) * b22);
    }

    /// <summary>16 π² Π_WW from the W, the Z, the photon, their ghosts and their Goldstone bosons.</summary>
    public static double GaugeLoopsOfW(double p2, double g, double sin2, LoopMass z, LoopMass w, LoopMass photon)
    {
        double cos2 = 1 - sin2;
        (double zB0, double zB22) = B0AndB22(p2, z, w);
        (double photonB0, double photonB22) = B0AndB22(p2, w, photon);
        return -g * g * ((1 + 8 * cos2) * zB22 + sin2 * (8 * photonB22 + 4 * p2 * photonB0)
            + ((4 * p2 + z.Squared + w.Squared) * cos2 - z.Squared * sin2 * sin2) * zB0);
    }

    /// <summary>Two fermions whose signed masses have the product <paramref name="masses"/>.</summary>
    public static double Fermions<T>(double p2, Chiral<T> c, double masses, LoopMass a, LoopMass b)
        where T : unmanaged, INumberBase<T>
    {
        (double b0, double b22) = B0AndB22(p2, a, b);
        return c.Norm * (4 * b22 + (p2 - a.Squared - b.Squared) * b0) + 4 * c.Flip * masses * b0;
    }

    /// <summary>A Higgs boson with a gauge boson, and with that boson's Goldstone boson.</summary>
    public static double ScalarAndVector(double p2, double goldstone, double vector, LoopMass higgs, LoopMass boson)
    {
        (double b0, double b22) = B0AndB22(p2, higgs, boson);
        return vector * vector * b0 - 4 * goldstone * goldstone * b22;
    }

    // Most pairs of a block do not couple at all.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Scalars<T>(double p2, T c, LoopMass a, LoopMass b)
        where T : unmanaged, INumberBase<T> => c.Norm < 1e-20 ? 0 : -4 * c.Norm * B0AndB22(p2, a, b).B22;

    private static (double Mass, LoopMass Line) Fermion(LoopSpectrum s, Flavour f, double topMass) =>
        f == Flavour.Top ? (topMass, s.Mass(topMass)) : (s.Basis.FermionMass[f], s.Fermions[f]);
}
