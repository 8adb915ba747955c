using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The one-loop diagrams of the Higgs bosons (Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, eqs. D.53 to D.66
/// and appendix E), in the basis of the tree-level mass eigenstates.
/// </summary>
internal static class HiggsSelfEnergy
{
    /// <summary>The self-energy of S_a and S_b. Only on a complex point may they differ in parity.</summary>
    public static void BuildNeutral(LoopSpectrum s, Seagulls seagulls, int a, int b, ScalarSelfEnergy self)
    {
        self.Start(s.NeutralHiggs[a].Squared);
        if (a / 2 == b / 2)
        {
            Matrix2 r = a < 2 ? s.Basis.ScalarMixing : s.Basis.GoldstoneMixing;
            Matrix2 closed = r * seagulls.NeutralHiggs(a < 2 ? 1 : -1) * r.Transposed;
            self.AddSeagulls(0, 0, Matrix2.Symmetric(closed[a & 1, a & 1], closed[a & 1, b & 1], closed[b & 1, b & 1]));
        }

        if (s.IsComplex)
        {
            AddNeutralLoops(s, s.Vertices<Complex>(), a, b, self);
        }
        else
        {
            AddNeutralLoops(s, s.Vertices<double>(), a, b, self);
        }
    }

    /// <summary>The self-energy of H⁺, as the first scalar of the matrix.</summary>
    public static void BuildCharged(LoopSpectrum s, Seagulls seagulls, ScalarSelfEnergy self)
    {
        Matrix2 r = s.Basis.GoldstoneMixing;
        self.Start(s.ChargedHiggs[MassBasis.ChargedHiggs].Squared);
        self.AddSeagulls(0, 0, (r * seagulls.ChargedHiggs() * r.Transposed).M11 * Matrix2.Identity);
        if (s.IsComplex)
        {
            AddChargedLoops(s, s.Vertices<Complex>(), self);
        }
        else
        {
            AddChargedLoops(s, s.Vertices<double>(), self);
        }
    }

    /// <summary>(1 / v_i) ∂V / ∂s_i at one loop: what the minimum conditions add to m²(H_d) and m²(H_u).</summary>
    public static (double Down, double Up) Tadpoles(LoopSpectrum s)
    {
        double light = Tadpole(s, MassBasis.LightHiggs), heavy = Tadpole(s, MassBasis.HeavyHiggs);
        double down = s.Parameters.Vev * s.Parameters.CosBeta;
        Matrix2 r = s.Basis.ScalarMixing;
        return ((r.M00 * light + r.M10 * heavy) / down,
            (r.M01 * light + r.M11 * heavy) / (down * s.Parameters.Couplings.TanBeta));
    }

    /// <summary>∂V / ∂S_k at one loop. On a real point, S_k must be CP-even.</summary>
    public static double Tadpole(LoopSpectrum s, int k) =>
        LoopFactor * (s.IsComplex ? Tadpole(s, s.Vertices<Complex>(), k) : Tadpole(s, s.Vertices<double>(), k));

    private static double Tadpole<T>(LoopSpectrum s, Vertices<T> v, int k)
        where T : unmanaged, INumberBase<T>
    {
        MassBasis basis = s.Basis;
        double sum = -3 * v.HiggsWW(k) * s.W.A0 - 1.5 * v.HiggsZZ(k) * s.Z.A0;
        foreach (Flavour f in Flavour.All)
        {
            Matrix2<T> c = v.HiggsSfermion(k, f, f);
            sum += f.Colours * (c.M00.Re * s.Sfermions[f][0].A0 + c.M11.Re * s.Sfermions[f][1].A0
                - 4 * v.HiggsFermion(k, f).L.Re * basis.FermionMass[f] * s.Fermions[f].A0);
        }

        for (int i = 0; i < 4; i++)
        {
            sum += 0.5 * v.ThreeHiggs(k, i, i) * s.NeutralHiggs[i].A0
                - 2 * v.HiggsNeutralino(k, i, i).L.Re * basis.NeutralinoMass[i] * s.Neutralinos[i].A0;
        }

        for (int i = 0; i < 2; i++)
        {
            sum += v.HiggsChargedHiggs(k, i, i).Re * s.ChargedHiggs[i].A0
                - 4 * v.HiggsChargino(k, i, i).L.Re * basis.CharginoMass[i] * s.Charginos[i].A0;
        }

        return sum;
    }

    private static void AddChargedLoops<T>(LoopSpectrum s, Vertices<T> v, ScalarSelfEnergy self)
        where T : unmanaged, INumberBase<T>
    {
        const int h = MassBasis.ChargedHiggs;
        MassBasis basis = s.Basis;
        self.AddVector<double>(1, [v.E, 0], s.ChargedHiggs[h], s.Massless);
        self.AddVector<double>(1, [v.ZChargedHiggs, 0], s.ChargedHiggs[h], s.Z);
        for (int k = 0; k < 4; k++)
        {
            self.AddVector<T>(1, [v.WHiggs(h, k), T.Zero], s.NeutralHiggs[k], s.W);
            for (int m = 0; m < 2; m++)
            {
                self.AddBosons<T>(1, [v.HiggsChargedHiggs(k, h, m), T.Zero], s.NeutralHiggs[k], s.ChargedHiggs[m]);
                self.AddFermions<T>(
                    1, [v.ChargedHiggsNeutralinoChargino(h, k, m), default],
                    basis.NeutralinoMass[k] * basis.CharginoMass[m], s.Neutralinos[k], s.Charginos[m]);
            }
        }

        for (int index = 1; index < 12; index += 2)
        {
            Flavour upper = new(index);
            foreach (Flavour lower in s.BlockOf<T>(upper.Partner))
            {
                self.AddFermions<T>(
                    upper.Colours, [v.ChargedHiggsFermion(h, upper, lower), default],
                    basis.FermionMass[upper] * basis.FermionMass[lower], s.Fermions[upper], s.Fermions[lower]);
                Matrix2<T> c = v.ChargedHiggsSfermion(h, upper, lower);
                for (int i = 0; i < 2 * upper.Sfermions; i++)
                {
                    self.AddBosons<T>(
                        upper.Colours, [c[i / 2, i % 2], T.Zero], s.Sfermions[upper][i / 2], s.Sfermions[lower][i % 2]);
                }
            }
        }
    }

    private static void AddNeutralLoops<T>(LoopSpectrum s, Vertices<T> v, int a, int b, ScalarSelfEnergy self)
        where T : unmanaged, INumberBase<T>
    {
        MassBasis basis = s.Basis;
        self.AddBosons<double>(3.5, [v.HiggsWW(a), v.HiggsWW(b)], s.W, s.W);
        self.AddBosons<double>(1.75, [v.HiggsZZ(a), v.HiggsZZ(b)], s.Z, s.Z);
        foreach (Flavour f in Flavour.All)
        {
            self.AddFermions<T>(
                f.Colours, [v.HiggsFermion(a, f), v.HiggsFermion(b, f)], Square(basis.FermionMass[f]), s.Fermions[f],
                s.Fermions[f]);
            foreach (Flavour g in s.BlockOf<T>(f))
            {
                if (g.Index <= f.Index)
                {
                    AddSfermions(s, f, g, v.HiggsSfermion(a, f, g), v.HiggsSfermion(b, f, g), self);
                }
            }
        }

        for (int i = 0; i < 4; i++)
        {
            self.AddVector<double>(1, [v.ZHiggs(a, i), v.ZHiggs(b, i)], s.NeutralHiggs[i], s.Z);
            for (int j = 0; j <= i; j++)
            {
                double weight = i == j ? 0.5 : 1;
                self.AddBosons<double>(
                    weight, [v.ThreeHiggs(a, i, j), v.ThreeHiggs(b, i, j)], s.NeutralHiggs[i], s.NeutralHiggs[j]);
                self.AddFermions<T>(
                    weight, [v.HiggsNeutralino(a, i, j), v.HiggsNeutralino(b, i, j)],
                    basis.NeutralinoMass[i] * basis.NeutralinoMass[j], s.Neutralinos[i], s.Neutralinos[j]);
                if (i < 2)
                {
                    self.AddBosons<T>(
                        2 * weight, [v.HiggsChargedHiggs(a, i, j), v.HiggsChargedHiggs(b, i, j)], s.ChargedHiggs[i],
                        s.ChargedHiggs[j]);
                    self.AddFermions<T>(
                        2 * weight, [v.HiggsChargino(a, i, j), v.HiggsChargino(b, i, j)],
                        basis.CharginoMass[i] * basis.CharginoMass[j], s.Charginos[i], s.Charginos[j]);
                }
            }
        }

        for (int m = 0; m < 2; m++)
        {
            self.AddVector<T>(2, [v.WHiggs(m, a), v.WHiggs(m, b)], s.ChargedHiggs[m], s.W);
        }
    }

    /// <summary>Two different sfermions count twice, for the two directions of their loop.</summary>
    private static void AddSfermions<T>(
        LoopSpectrum s, Flavour f, Flavour g, in Matrix2<T> first, in Matrix2<T> second, ScalarSelfEnergy self)
        where T : unmanaged, INumberBase<T>
    {
        for (int i = 0; i < f.Sfermions; i++)
        {
            for (int j = 0; j < (f == g ? i + 1 : g.Sfermions); j++)
            {
                int weight = (f == g && i == j ? 1 : 2) * f.Colours;
                self.AddBosons<T>(weight, [first[i, j], second[i, j]], s.Sfermions[f][i], s.Sfermions[g][j]);
            }
        }
    }
}
