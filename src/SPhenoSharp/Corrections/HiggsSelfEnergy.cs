using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The one-loop diagrams of the Higgs bosons (Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, eqs. D.53 to D.66
/// and appendix E), in the basis of the tree-level mass eigenstates.
/// </summary>
internal static class HiggsSelfEnergy
{
    /// <summary>The self-energy of h and H.</summary>
    public static void BuildScalars(LoopSpectrum s, Seagulls seagulls, ScalarSelfEnergy self)
    {
        Vertices v = s.Vertices;
        Matrix2 r = s.Basis.ScalarMixing;
        self.Start(r * seagulls.NeutralHiggs(1) * r.Transposed, s.NeutralHiggs[0]);
        self.AddBosons(3.5, v.HiggsWW(0), v.HiggsWW(1), s.W, s.W);
        self.AddBosons(1.75, v.HiggsZZ(0), v.HiggsZZ(1), s.Z, s.Z);
        for (int k = 2; k < 4; k++)
        {
            self.AddVector(1, v.ZHiggs(0, k), v.ZHiggs(1, k), s.NeutralHiggs[k], s.Z);
        }

        AddNeutralLoops(s, MassBasis.LightHiggs, MassBasis.HeavyHiggs, self);
    }

    /// <summary>The self-energy of A, as both scalars of the matrix.</summary>
    public static void BuildPseudoscalar(LoopSpectrum s, Seagulls seagulls, ScalarSelfEnergy self)
    {
        const int a = MassBasis.Pseudoscalar;
        Matrix2 r = s.Basis.GoldstoneMixing;
        self.Start((r * seagulls.NeutralHiggs(-1) * r.Transposed).M11 * Matrix2.Identity, s.NeutralHiggs[a]);
        for (int k = 0; k < 2; k++)
        {
            self.AddVector(1, s.Vertices.ZHiggs(k, a), s.Vertices.ZHiggs(k, a), s.NeutralHiggs[k], s.Z);
        }

        AddNeutralLoops(s, a, a, self);
    }

    /// <summary>The self-energy of H⁺, as the first scalar of the matrix.</summary>
    public static void BuildCharged(LoopSpectrum s, Seagulls seagulls, ScalarSelfEnergy self)
    {
        const int h = MassBasis.ChargedHiggs;
        Vertices v = s.Vertices;
        MassBasis basis = s.Basis;
        Matrix2 r = basis.GoldstoneMixing;
        self.Start((r * seagulls.ChargedHiggs() * r.Transposed).M11 * Matrix2.Identity, s.ChargedHiggs[h]);
        self.AddVector(1, v.E, 0, s.ChargedHiggs[h], s.Massless);
        self.AddVector(1, v.ZChargedHiggs, 0, s.ChargedHiggs[h], s.Z);
        for (int k = 0; k < 4; k++)
        {
            self.AddVector(1, v.WHiggs(h, k), 0, s.NeutralHiggs[k], s.W);
            for (int m = 0; m < 2; m++)
            {
                self.AddBosons(1, v.HiggsChargedHiggs(k, h, m), 0, s.NeutralHiggs[k], s.ChargedHiggs[m]);
                self.AddFermions(
                    1, v.ChargedHiggsNeutralinoChargino(h, k, m), default,
                    basis.NeutralinoMass[k] * basis.CharginoMass[m], s.Neutralinos[k], s.Charginos[m]);
            }
        }

        for (int index = 1; index < 12; index += 2)
        {
            Flavour upper = new(index), lower = upper.Partner;
            self.AddFermions(
                upper.Colours, v.ChargedHiggsFermion(h, upper), default,
                basis.FermionMass[upper] * basis.FermionMass[lower], s.Fermions[upper], s.Fermions[lower]);
            Matrix2 c = v.ChargedHiggsSfermion(h, upper);
            for (int i = 0; i < upper.Sfermions; i++)
            {
                for (int j = 0; j < 2; j++)
                {
                    self.AddBosons(upper.Colours, c[i, j], 0, s.Sfermions[upper][i], s.Sfermions[lower][j]);
                }
            }
        }
    }

    /// <summary>(1 / v_i) ∂V / ∂s_i at one loop: what the minimum conditions add to m²(H_d) and m²(H_u).</summary>
    public static (double Down, double Up) Tadpoles(LoopSpectrum s)
    {
        double light = Tadpole(s, MassBasis.LightHiggs), heavy = Tadpole(s, MassBasis.HeavyHiggs);
        Matrix2 r = s.Basis.ScalarMixing;
        return (LoopFactor * (r.M00 * light + r.M10 * heavy) / s.Vertices.V1,
            LoopFactor * (r.M01 * light + r.M11 * heavy) / s.Vertices.V2);
    }

    /// <summary>16 π² ∂V / ∂S_k.</summary>
    private static double Tadpole(LoopSpectrum s, int k)
    {
        Vertices v = s.Vertices;
        MassBasis basis = s.Basis;
        double sum = -3 * v.HiggsWW(k) * s.W.A0 - 1.5 * v.HiggsZZ(k) * s.Z.A0;
        foreach (Flavour f in Flavour.All)
        {
            Matrix2 c = v.HiggsSfermion(k, f);
            sum += f.Colours * (c.M00 * s.Sfermions[f][0].A0 + c.M11 * s.Sfermions[f][1].A0
                - 4 * v.HiggsFermion(k, f).L * basis.FermionMass[f] * s.Fermions[f].A0);
        }

        for (int i = 0; i < 4; i++)
        {
            sum += 0.5 * v.ThreeHiggs(k, i, i) * s.NeutralHiggs[i].A0
                - 2 * v.HiggsNeutralino(k, i, i).L * basis.NeutralinoMass[i] * s.Neutralinos[i].A0;
        }

        for (int i = 0; i < 2; i++)
        {
            sum += v.HiggsChargedHiggs(k, i, i) * s.ChargedHiggs[i].A0
                - 4 * v.HiggsChargino(k, i, i).L * basis.CharginoMass[i] * s.Charginos[i].A0;
        }

        return sum;
    }

    /// <summary>The diagrams that S_a and S_b have whatever their common parity.</summary>
    private static void AddNeutralLoops(LoopSpectrum s, int a, int b, ScalarSelfEnergy self)
    {
        Vertices v = s.Vertices;
        MassBasis basis = s.Basis;
        foreach (Flavour f in Flavour.All)
        {
            self.AddFermions(
                f.Colours, v.HiggsFermion(a, f), v.HiggsFermion(b, f), Square(basis.FermionMass[f]), s.Fermions[f],
                    s.Fermions[f]);
            Matrix2 first = v.HiggsSfermion(a, f), second = v.HiggsSfermion(b, f);
            for (int i = 0; i < f.Sfermions; i++)
            {
                for (int j = 0; j <= i; j++)
                {
                    self.AddBosons(
                        (i == j ? 1 : 2) * f.Colours, first[i, j], second[i, j], s.Sfermions[f][i], s.Sfermions[f][j]);
                }
            }
        }

        for (int i = 0; i < 4; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double weight = i == j ? 0.5 : 1;
                self.AddBosons(
                    weight, v.ThreeHiggs(a, i, j), v.ThreeHiggs(b, i, j), s.NeutralHiggs[i], s.NeutralHiggs[j]);
                self.AddFermions(
                    weight, v.HiggsNeutralino(a, i, j), v.HiggsNeutralino(b, i, j),
                    basis.NeutralinoMass[i] * basis.NeutralinoMass[j], s.Neutralinos[i], s.Neutralinos[j]);
                if (i < 2)
                {
                    self.AddBosons(
                        2 * weight, v.HiggsChargedHiggs(a, i, j), v.HiggsChargedHiggs(b, i, j), s.ChargedHiggs[i],
                            s.ChargedHiggs[j]);
                    self.AddFermions(
                        2 * weight, v.HiggsChargino(a, i, j), v.HiggsChargino(b, i, j),
                        basis.CharginoMass[i] * basis.CharginoMass[j], s.Charginos[i], s.Charginos[j]);
                }
            }
        }

        for (int m = 0; m < 2; m++)
        {
            self.AddVector(2, v.WHiggs(m, a), v.WHiggs(m, b), s.ChargedHiggs[m], s.W);
        }
    }
}
