using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>The decays of Higgs bosons to pairs of sfermions, neutralinos and charginos, at tree level.</summary>
internal static class HiggsToSparticles
{
    public static void AddNeutral<T>(ChannelList list, Vertices<T> v, int k)
        where T : unmanaged, INumberBase<T>
    {
        MassBasis basis = v.Basis;
        double mass = basis.HiggsMass(k);
        foreach (Flavour f in Flavour.All)
        {
            foreach (Flavour g in new Block<T>(f))
            {
                AddNeutral(list, v, k, f, g);
            }
        }

        foreach (Ino a in Ino.Electroweak)
        {
            foreach (Ino b in a.IsChargino ? Ino.Charginos : Ino.Neutralinos[a.State..])
            {
                double width = TwoBody.ScalarToFermions(v.NeutralHiggs(k, a, b), mass, a.Mass(basis), b.Mass(basis));
                list.Add(a == b && a.IsNeutralino ? 0.5 * width : width, a.Code, Channel.Antiparticle(b.Code));
            }
        }
    }

    public static void AddCharged<T>(ChannelList list, Vertices<T> v)
        where T : unmanaged, INumberBase<T>
    {
        MassBasis basis = v.Basis;
        double mass = basis.ChargedHiggsMass();
        foreach (Flavour upper in Flavour.All)
        {
            if (upper.IsUpper)
            {
                foreach (Flavour lower in new Block<T>(upper.Partner))
                {
                    AddCharged(list, v, upper, lower);
                }
            }
        }

        foreach (Ino chargino in Ino.Charginos)
        {
            foreach (Ino neutralino in Ino.Neutralinos)
            {
                Chiral<T> coupling = v.ChargedHiggs(MassBasis.ChargedHiggs, neutralino, chargino);
                list.Add(
                    TwoBody.ScalarToFermions(coupling, mass, chargino.Mass(basis), neutralino.Mass(basis)),
                    chargino.Code,
                    neutralino.Code);
            }
        }
    }

    private static void AddNeutral<T>(ChannelList list, Vertices<T> v, int k, Flavour f, Flavour g)
        where T : unmanaged, INumberBase<T>
    {
        double mass = v.Basis.HiggsMass(k);
        for (int i = 0; i < f.Sfermions; i++)
        {
            for (int j = 0; j < f.Sfermions; j++)
            {
                double first = v.Basis.SfermionMass(f, i), second = v.Basis.SfermionMass(g, j);

                // A real point's A has an antisymmetric coupling: on the diagonal it holds only rounding errors.
                if (first + second < mass && (i != j || Vertices<T>.Parity(k) > 0))
                {
                    list.Add(
                        f.Colours * TwoBody.ScalarToScalars(v.HiggsSfermion(k, f, g)[i, j], mass, first, second),
                        Pdg.Sfermion(f, i),
                        -Pdg.Sfermion(g, j));
                }
            }
        }
    }

    private static void AddCharged<T>(ChannelList list, Vertices<T> v, Flavour upper, Flavour lower)
        where T : unmanaged, INumberBase<T>
    {
        double mass = v.Basis.ChargedHiggsMass();
        Matrix2<T> coupling = v.ChargedHiggsSfermion(MassBasis.ChargedHiggs, upper, lower);
        for (int i = 0; i < upper.Sfermions; i++)
        {
            for (int j = 0; j < 2; j++)
            {
                double first = v.Basis.SfermionMass(upper, i), second = v.Basis.SfermionMass(lower, j);
                list.Add(
                    upper.Colours * TwoBody.ScalarToScalars(coupling[i, j], mass, first, second),
                    -Pdg.Sfermion(lower, j),
                    Pdg.Sfermion(upper, i));
            }
        }
    }
}
