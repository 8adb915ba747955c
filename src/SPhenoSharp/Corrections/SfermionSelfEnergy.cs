using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The one-loop diagrams of a block of sfermions (Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, eqs. D.44 to
/// D.52), in the basis of the tree-level mass eigenstates.
/// </summary>
internal static class SfermionSelfEnergy<T>
    where T : unmanaged, INumberBase<T>
{
    public static void Build(LoopSpectrum s, Seagulls seagulls, Flavour member, ScalarSelfEnergy<T> self)
    {
        SfermionBlock<T> closed = new(member, stackalloc Matrix2<T>[SfermionBlock<T>.Length], s.Mixes);
        double lightest = double.PositiveInfinity;
        foreach (Flavour f in s.BlockOf<T>(member))
        {
            lightest = Math.Min(lightest, Math.Min(s.Sfermions[f][0].Squared, s.Sfermions[f][f.Sfermions - 1].Squared));
            foreach (Flavour g in s.BlockOf<T>(member))
            {
                closed[f, g] = seagulls.Sfermion<T>(f, g);
            }
        }

        self.Start(lightest, s.Mixes);
        foreach (Flavour f in s.BlockOf<T>(member))
        {
            foreach (Flavour g in s.BlockOf<T>(member))
            {
                if (g.Index <= f.Index)
                {
                    self.AddSeagulls(
                        Block<T>.Place(f, s.Mixes), Block<T>.Place(g, s.Mixes), closed.Between(s.Basis, f, g));
                }
            }
        }

        foreach (Flavour inner in s.BlockOf<T>(member))
        {
            AddFermionLoops(s, inner, self);
            AddNeutralBosons(s, inner, self);
            AddChargedBosons(s, inner.Partner, self);
        }
    }

    /// <summary>The flavour of the external state at an index, whose state is that index modulo 2.</summary>
    private static Flavour Outer(LoopSpectrum s, Flavour member, int index) =>
        Num<T>.IsComplex && s.Mixes ? new Flavour(member.Kind, index / 2) : member;

    private static void AddFermionLoops(LoopSpectrum s, Flavour g, ScalarSelfEnergy<T> self)
    {
        Vertices<T> v = s.Vertices<T>();
        MassBasis basis = s.Basis;
        Span<Chiral<T>> c = stackalloc Chiral<T>[self.Size];
        if (g.IsQuark)
        {
            for (int a = 0; a < c.Length; a++)
            {
                c[a] = v.SquarkGluino(Outer(s, g, a), a & 1, g);
            }

            self.AddFermions<T>(4.0 / 3, c, basis.FermionMass[g] * basis.GluinoMass, s.Gluino, s.Fermions[g]);
        }

        for (int i = 0; i < 4; i++)
        {
            for (int a = 0; a < c.Length; a++)
            {
                c[a] = v.SfermionNeutralino(Outer(s, g, a), a & 1, g, i);
            }

            self.AddFermions<T>(1, c, basis.FermionMass[g] * basis.NeutralinoMass[i], s.Neutralinos[i], s.Fermions[g]);
        }

        for (int i = 0; i < 2; i++)
        {
            for (int a = 0; a < c.Length; a++)
            {
                c[a] = v.SfermionChargino(Outer(s, g, a), a & 1, g.Partner, i);
            }

            self.AddFermions<T>(
                1, c, basis.FermionMass[g.Partner] * basis.CharginoMass[i], s.Charginos[i], s.Fermions[g.Partner]);
        }
    }

    private static void AddNeutralBosons(LoopSpectrum s, Flavour g, ScalarSelfEnergy<T> self)
    {
        Vertices<T> v = s.Vertices<T>();
        Span<T> c = stackalloc T[self.Size], second = stackalloc T[self.Size];
        double gluonAndPhoton = (g.IsQuark ? 4.0 / 3 * v.G3 * v.G3 : 0) + Constants.Square(v.E * g.Charge);
        for (int j = 0; j < g.Sfermions; j++)
        {
            for (int a = 0; a < c.Length; a++)
            {
                c[a] = a == 2 * Block<T>.Place(g, s.Mixes) + j ? T.One : T.Zero;
                second[a] = v.ZSfermion(Outer(s, g, a), a & 1, g, j);
            }

            self.AddVector<T>(gluonAndPhoton, c, s.Sfermions[g][j], s.Massless);
            self.AddVector<T>(1, second, s.Sfermions[g][j], s.Z);
        }

        for (int k = 0; k < 4; k++)
        {
            for (int a = 0; a < c.Length; a += 2)
            {
                (c[a], second[a], c[a + 1], second[a + 1]) = v.HiggsSfermion(k, Outer(s, g, a), g);
            }

            for (int j = 0; j < g.Sfermions; j++)
            {
                self.AddBosons<T>(1, j == 0 ? c : second, s.Sfermions[g][j], s.NeutralHiggs[k]);
            }
        }
    }

    private static void AddChargedBosons(LoopSpectrum s, Flavour g, ScalarSelfEnergy<T> self)
    {
        Vertices<T> v = s.Vertices<T>();
        Span<T> c = stackalloc T[self.Size], second = stackalloc T[self.Size];
        for (int j = 0; j < g.Sfermions; j++)
        {
            for (int a = 0; a < c.Length; a++)
            {
                Flavour f = Outer(s, g.Partner, a);
                c[a] = f.IsUpper ? v.WSfermion(f, a & 1, g, j) : v.WSfermion(g, j, f, a & 1).Conj;
            }

            self.AddVector<T>(1, c, s.Sfermions[g][j], s.W);
        }

        for (int m = 0; m < 2; m++)
        {
            for (int a = 0; a < c.Length; a += 2)
            {
                Flavour f = Outer(s, g.Partner, a);
                (c[a], second[a], c[a + 1], second[a + 1]) =
                    f.IsUpper ? v.ChargedHiggsSfermion(m, f, g) : v.ChargedHiggsSfermion(m, g, f).Adjoint;
            }

            for (int j = 0; j < g.Sfermions; j++)
            {
                self.AddBosons<T>(1, j == 0 ? c : second, s.Sfermions[g][j], s.ChargedHiggs[m]);
            }
        }
    }
}
