using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The one-loop self-energy of a quark or a charged lepton at its running mass, as running mass minus pole mass
/// (Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, eq. D.18). The gluon and the photon are not in it.
/// </summary>
internal static class MatterSelfEnergy
{
    /// <summary>From sfermions with the gluino, neutralinos and charginos.</summary>
    public static double Superpartners(LoopSpectrum s, Flavour f)
    {
        Vertices v = s.Vertices;
        MassBasis basis = s.Basis;
        double m = basis.FermionMass[f], sum = 0;
        for (int j = 0; j < 2; j++)
        {
            LoopMass sfermion = s.Sfermions[f][j];
            sum += f.IsQuark ? 4.0 / 3 * Scalar(m, v.SquarkGluino(f, j), basis.GluinoMass, s.Gluino, sfermion) : 0;
            for (int i = 0; i < 4; i++)
            {
                sum += Scalar(m, v.SfermionNeutralino(f, j, i), basis.NeutralinoMass[i], s.Neutralinos[i], sfermion);
            }

            for (int i = 0; i < 2 && j < f.Partner.Sfermions; i++)
            {
                sum += Scalar(m, v.SfermionChargino(f.Partner, j, i), basis.CharginoMass[i], s.Charginos[i],
                    s.Sfermions[f.Partner][j]);
            }
        }

        return LoopFactor * sum;
    }

    /// <summary>From the W, the Z and the Higgs and Goldstone bosons.</summary>
    public static double Bosons(LoopSpectrum s, Flavour f)
    {
        Vertices v = s.Vertices;
        double m = s.Basis.FermionMass[f], partner = s.Basis.FermionMass[f.Partner];
        double sum = Vector(m, v.ZFermion(f), m, s.Fermions[f], s.Z)
            + Vector(m, v.WFermion, partner, s.Fermions[f.Partner], s.W);
        for (int k = 0; k < 4; k++)
        {
            sum += Scalar(m, v.HiggsFermion(k, f), m, s.Fermions[f], s.NeutralHiggs[k]);
        }

        for (int k = 0; k < 2; k++)
        {
            sum += Scalar(m, v.ChargedHiggsFermion(k, f.IsUpper ? f : f.Partner), partner, s.Fermions[f.Partner],
                s.ChargedHiggs[k]);
        }

        return LoopFactor * sum;
    }

    /// <summary>16 π² times a loop of a scalar and a fermion of signed mass <paramref name="inner"/>.</summary>
    public static double Scalar(double mass, Chiral c, double inner, LoopMass fermion, LoopMass scalar)
    {
        (double b0, double b1) = PassarinoVeltman.B0AndB1(mass * mass, fermion, scalar);
        return 0.5 * mass * c.Norm * b1 + c.L * c.R * inner * b0;
    }

    /// <summary>16 π² times a loop of a gauge boson and a fermion of mass <paramref name="inner"/>.</summary>
    public static double Vector(double mass, Chiral c, double inner, LoopMass fermion, LoopMass vector)
    {
        (double b0, double b1) = PassarinoVeltman.B0AndB1(mass * mass, fermion, vector);
        return mass * c.Norm * b1 - 4 * c.L * c.R * inner * b0;
    }
}
