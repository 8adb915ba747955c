using SPhenoSharp.Model;

namespace SPhenoSharp.Production;

/// <summary>The MSSM's processes, each as one of the topologies with its vertices. States count from 0.</summary>
internal sealed class Channels(Annihilation beams)
{
    private readonly Vertices vertices = beams.Vertices;
    private readonly MassBasis basis = beams.Vertices.Basis;

    /// <summary>f̃_i f̃_j*.</summary>
    public Channel Sfermions(Flavour f, int i, int j)
    {
        double mass1 = basis.SfermionMass(f, i), mass2 = basis.SfermionMass(f, j);
        double charge = i == j ? f.Charge : 0, z = vertices.ZSfermion(f, i, j);
        if (f.IsQuark)
        {
            return new SquarkPair(beams, mass1, mass2, charge, z);
        }

        var exchanged = new ExchangedFermion[f.Generation > 0 ? 0 : f.IsUpper ? 2 : 4];
        for (int k = 0; k < exchanged.Length; k++)
        {
            exchanged[k] = new(f.IsUpper ? basis.CharginoMass[k] : basis.NeutralinoMass[k], Vertex(i, k), Vertex(j, k));
        }

        return new ScalarPair(beams, mass1, mass2, charge, z, exchanged);

        Chiral Vertex(int state, int k) =>
            f.IsUpper ? vertices.SfermionChargino(f, state, k) : vertices.SfermionNeutralino(f, state, k);
    }

    /// <summary>χ⁰_i χ⁰_j.</summary>
    public Channel Neutralinos(int i, int j)
    {
        // Selectrons mix by the electron mass, so either they do not mix or their masses are equal. In both cases
        // each chirality of the electron exchanges one mass.
        Flavour e = Flavour.Electron;
        Matrix2 mass2 = basis.SfermionMatrix(e);
        double left = 0, right = 0;
        for (int k = 0; k < 2; k++)
        {
            Chiral a = vertices.SfermionNeutralino(e, k, i), b = vertices.SfermionNeutralino(e, k, j);
            left += a.L * b.L;
            right += a.R * b.R;
        }

        return new FermionPair(beams, basis.NeutralinoMass[i], basis.NeutralinoMass[j])
        {
            ZCoupling = vertices.ZNeutralino(i, j),
            Left = new(mass2.M00, left),
            Right = new(mass2.M11, right),
            IsMajorana = true,
            AreIdentical = i == j,
        };
    }

    /// <summary>χ⁻_i χ⁺_j. The fermion is the negative chargino, whose Z coupling is the charge conjugate.</summary>
    public Channel Charginos(int i, int j)
    {
        Flavour neutrino = Flavour.Electron.Partner;
        Chiral z = vertices.ZChargino(j, i);
        return new FermionPair(beams, basis.CharginoMass[i], basis.CharginoMass[j])
        {
            Charge = i == j ? -1 : 0,
            ZCoupling = new Chiral(-z.R, -z.L),
            Left = new(
                basis.SfermionMass2[neutrino][0],
                vertices.SfermionChargino(neutrino, 0, i).L * vertices.SfermionChargino(neutrino, 0, j).L),
        };
    }

    /// <summary>h Z or H Z.</summary>
    public Channel HiggsZ(int k) => new HiggsStrahlung(beams, HiggsMass(k), vertices.HiggsZZ(k));

    /// <summary>h A or H A.</summary>
    public Channel HiggsPseudoscalar(int k) => new ScalarPair(
        beams, HiggsMass(k), HiggsMass(MassBasis.Pseudoscalar), 0, vertices.ZHiggs(k, MassBasis.Pseudoscalar));

    /// <summary>H⁺ H⁻.</summary>
    public Channel ChargedHiggs()
    {
        double mass = basis.SignedMass(Pdg.ChargedHiggs);
        return new ScalarPair(beams, mass, mass, 1, vertices.ZChargedHiggs);
    }

    private double HiggsMass(int k) => Math.Sqrt(basis.NeutralHiggsMass2[k]);
}
