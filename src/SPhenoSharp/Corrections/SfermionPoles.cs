using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Corrections;

/// <summary>One-loop sfermion masses (Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, eqs. D.44 to D.52).</summary>
internal static class SfermionPoles
{
    /// <summary>The squared masses, and the mixing at the lighter one's momentum.</summary>
    /// <param name="s">What runs in the loops.</param>
    /// <param name="f">The flavour.</param>
    /// <param name="tree">The tree-level mass matrix, with the loop-corrected μ.</param>
    /// <param name="self">Its self-energy, from <see cref="Build"/>.</param>
    /// <param name="precision">As for <see cref="PoleSearch"/>.</param>
    public static (double Lower, double Upper, Matrix2 Mixing) Solve(
        LoopSpectrum s, Flavour f, in Matrix2 tree, ScalarSelfEnergy self, double precision)
    {
        Matrix2 r = s.Basis.SfermionMixing[f], rotated = r * tree * r.Transposed;
        double first = s.Sfermions[f][0].Squared, second = s.Sfermions[f][1].Squared;
        if (f.Sfermions == 1)
        {
            double pole = self.Pole(tree.M00, first, precision);
            return (pole, pole, Matrix2.Identity);
        }

        (double lower, double upper, Matrix2 mixing) =
            self.Poles(rotated, Math.Min(first, second), Math.Max(first, second), precision);
        return (lower, upper, mixing * r);
    }

    /// <summary>Lists the diagrams, in the basis of the tree-level mass eigenstates.</summary>
    public static void Build(LoopSpectrum s, Seagulls seagulls, Flavour f, ScalarSelfEnergy self)
    {
        Matrix2 r = s.Basis.SfermionMixing[f];
        int lighter = f.Sfermions == 1 || s.Sfermions[f][0].Squared < s.Sfermions[f][1].Squared ? 0 : 1;
        self.Start(r * seagulls.Sfermion(f) * r.Transposed, s.Sfermions[f][lighter]);
        AddFermionLoops(s, f, self);
        AddBosonLoops(s, f, self);
    }

    private static void AddFermionLoops(LoopSpectrum s, Flavour f, ScalarSelfEnergy self)
    {
        Vertices v = s.Vertices;
        MassBasis basis = s.Basis;
        if (f.IsQuark)
        {
            self.AddFermions(
                4.0 / 3, v.SquarkGluino(f, 0), v.SquarkGluino(f, 1),
                basis.FermionMass[f] * basis.GluinoMass, s.Gluino, s.Fermions[f]);
        }

        for (int i = 0; i < 4; i++)
        {
            self.AddFermions(
                1, v.SfermionNeutralino(f, 0, i), v.SfermionNeutralino(f, 1, i),
                basis.FermionMass[f] * basis.NeutralinoMass[i], s.Neutralinos[i], s.Fermions[f]);
        }

        for (int i = 0; i < 2; i++)
        {
            self.AddFermions(
                1, v.SfermionChargino(f, 0, i), f.Sfermions == 1 ? default : v.SfermionChargino(f, 1, i),
                basis.FermionMass[f.Partner] * basis.CharginoMass[i], s.Charginos[i], s.Fermions[f.Partner]);
        }
    }

    private static void AddBosonLoops(LoopSpectrum s, Flavour f, ScalarSelfEnergy self)
    {
        Vertices v = s.Vertices;
        double gluonAndPhoton = (f.IsQuark ? 4.0 / 3 * v.G3 * v.G3 : 0) + Constants.Square(v.E * f.Charge);
        for (int j = 0; j < f.Sfermions; j++)
        {
            self.AddVector(gluonAndPhoton, 1 - j, j, s.Sfermions[f][j], s.Massless);
            self.AddVector(1, v.ZSfermion(f, 0, j), v.ZSfermion(f, 1, j), s.Sfermions[f][j], s.Z);
        }

        for (int k = 0; k < 4; k++)
        {
            Matrix2 c = v.HiggsSfermion(k, f);
            for (int j = 0; j < f.Sfermions; j++)
            {
                self.AddBosons(1, c[0, j], c[1, j], s.Sfermions[f][j], s.NeutralHiggs[k]);
            }
        }

        Flavour partner = f.Partner, upper = f.IsUpper ? f : partner;
        for (int j = 0; j < partner.Sfermions; j++)
        {
            self.AddVector(1, WCoupling(0, j), WCoupling(1, j), s.Sfermions[partner][j], s.W);
        }

        for (int m = 0; m < 2; m++)
        {
            Matrix2 c = f.IsUpper ? v.ChargedHiggsSfermion(m, upper) : v.ChargedHiggsSfermion(m, upper).Transposed;
            for (int j = 0; j < partner.Sfermions; j++)
            {
                self.AddBosons(1, c[0, j], c[1, j], s.Sfermions[partner][j], s.ChargedHiggs[m]);
            }
        }

        double WCoupling(int own, int other) =>
            f.IsUpper ? v.WSfermion(upper, own, other) : v.WSfermion(upper, other, own);
    }
}
