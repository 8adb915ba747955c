using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Production;

/// <summary>The MSSM's processes, each as one of the topologies with its vertices. States count from 0.</summary>
internal sealed class Channels<T>(Vertices<T> vertices, Annihilation beams)
    where T : unmanaged, INumberBase<T>
{
    private readonly MassBasis basis = vertices.Basis;

    /// <summary>f̃_i g̃_j*, for two flavours of a block.</summary>
    public Channel Sfermions(Flavour f, int i, Flavour g, int j)
    {
        double mass1 = basis.SfermionMass(f, i), mass2 = basis.SfermionMass(g, j);
        double charge = i == j && f == g ? f.Charge : 0;
        T z = vertices.ZSfermion(f, i, g, j);
        if (f.IsQuark)
        {
            return new SquarkPair<T>(beams, mass1, mass2, charge, z);
        }

        bool meetsElectron = Num<T>.IsComplex || f.Generation == 0;
        var exchanged = new ExchangedFermion<T>[!meetsElectron ? 0 : f.IsUpper ? 2 : 4];
        for (int k = 0; k < exchanged.Length; k++)
        {
            double mass = f.IsUpper ? basis.CharginoMass[k] : basis.NeutralinoMass[k];
            exchanged[k] = new(mass, ToElectron(f, i, k), ToElectron(g, j, k));
        }

        return new ScalarPair<T>(beams, mass1, mass2, charge, z, exchanged);
    }

    /// <summary>χ⁰_i χ⁰_j.</summary>
    public Channel Neutralinos(int i, int j) =>
        new FermionPair<T>(beams, basis.NeutralinoMass[i], basis.NeutralinoMass[j])
        {
            ZCoupling = vertices.ZNeutralino(i, j),
            Left = Sleptons(Flavour.Electron, 0, i, j),
            Right = Sleptons(Flavour.Electron, 1, i, j),
            IsMajorana = true,
            AreIdentical = i == j,
        };

    /// <summary>χ⁻_i χ⁺_j. The fermion is the negative chargino, whose Z coupling is the charge conjugate.</summary>
    public Channel Charginos(int i, int j)
    {
        Chiral<T> z = vertices.ZChargino(j, i);
        return new FermionPair<T>(beams, basis.CharginoMass[i], basis.CharginoMass[j])
        {
            Charge = i == j ? -1 : 0,
            ZCoupling = new(-z.R, -z.L),
            Left = Sleptons(Flavour.Electron.Partner, 0, i, j),
        };
    }

    /// <summary>A neutral Higgs boson and a Z.</summary>
    public Channel HiggsZ(int k) => new HiggsStrahlung(beams, HiggsMass(k), vertices.HiggsZZ(k));

    /// <summary>Two neutral Higgs bosons, with k below l.</summary>
    public Channel HiggsPair(int k, int l) =>
        new ScalarPair<double>(beams, HiggsMass(k), HiggsMass(l), 0, vertices.ZHiggs(k, l));

    /// <summary>H⁺ H⁻.</summary>
    public Channel ChargedHiggs()
    {
        double mass = basis.SignedMass(Pdg.ChargedHiggs);
        return new ScalarPair<double>(beams, mass, mass, 1, vertices.ZChargedHiggs);
    }

    private double HiggsMass(int k) => Math.Sqrt(basis.NeutralHiggsMass2[k]);

    /// <summary>The vertex of a sneutrino and chargino k, or of a charged slepton and neutralino k.</summary>
    private Chiral<T> ToElectron(Flavour f, int state, int k) => f.IsUpper
        ? vertices.SfermionChargino(f, state, Flavour.Electron, k)
        : vertices.SfermionNeutralino(f, state, Flavour.Electron, k);

    /// <summary>The sleptons of a block that turn a left (0) or right (1) electron into the inos i and j.</summary>
    private ExchangedScalar<T>[] Sleptons(Flavour first, int chirality, int i, int j)
    {
        if (!Num<T>.IsComplex)
        {
            // Selectrons mix by the electron mass, so either they do not mix or their masses are equal. In both cases
            // each chirality of the electron exchanges one mass.
            T sum = Slepton(first, 0).Couplings + (first.Sfermions == 2 ? Slepton(first, 1).Couplings : T.Zero);
            return [new(basis.SfermionMatrix(first)[chirality, chirality], sum)];
        }

        List<ExchangedScalar<T>> all = [];
        foreach (Flavour f in new Block<T>(first))
        {
            for (int state = 0; state < f.Sfermions; state++)
            {
                all.Add(Slepton(f, state));
            }
        }

        return [.. all.Where(scalar => scalar != new ExchangedScalar<T>(scalar.Mass2, T.Zero))];

        ExchangedScalar<T> Slepton(Flavour f, int state)
        {
            Chiral<T> a = ToElectron(f, state, i), b = ToElectron(f, state, j);
            (a, b) = chirality == 0 ? (a, b) : (a.Swapped, b.Swapped);
            return new(basis.SfermionMass2[f][state], a.L * b.L.Conj, a.L * b.R.Conj, b.L * a.R.Conj);
        }
    }
}
