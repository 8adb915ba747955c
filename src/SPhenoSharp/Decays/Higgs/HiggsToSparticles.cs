using SPhenoSharp.Model;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>The decays of Higgs bosons to pairs of sfermions, neutralinos and charginos, at tree level.</summary>
internal static class HiggsToSparticles
{
    public static void AddNeutral(ChannelList list, Vertices v, int k)
    {
        MassBasis basis = v.Basis;
        double mass = basis.HiggsMass(k);
        foreach (Flavour f in Flavour.All)
        {
            for (int i = 0; i < f.Sfermions; i++)
            {
                for (int j = 0; j < f.Sfermions; j++)
                {
                    double first = basis.SfermionMass(f, i), second = basis.SfermionMass(f, j);

                    // The coupling of A is antisymmetric: on the diagonal it holds only rounding errors.
                    if (first + second < mass && (i != j || Vertices.Parity(k) > 0))
                    {
                        list.Add(
                            f.Colours * TwoBody.ScalarToScalars(v.HiggsSfermion(k, f)[i, j], mass, first, second),
                            Pdg.Sfermion(f, i),
                            -Pdg.Sfermion(f, j));
                    }
                }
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

    public static void AddCharged(ChannelList list, Vertices v)
    {
        MassBasis basis = v.Basis;
        double mass = basis.ChargedHiggsMass();
        foreach (Flavour upper in Flavour.All)
        {
            if (!upper.IsUpper)
            {
                continue;
            }

            Matrix2 coupling = v.ChargedHiggsSfermion(MassBasis.ChargedHiggs, upper);
            for (int i = 0; i < upper.Sfermions; i++)
            {
                for (int j = 0; j < 2; j++)
                {
                    double first = basis.SfermionMass(upper, i), second = basis.SfermionMass(upper.Partner, j);
                    list.Add(
                        upper.Colours * TwoBody.ScalarToScalars(coupling[i, j], mass, first, second),
                        -Pdg.Sfermion(upper.Partner, j),
                        Pdg.Sfermion(upper, i));
                }
            }
        }

        foreach (Ino chargino in Ino.Charginos)
        {
            foreach (Ino neutralino in Ino.Neutralinos)
            {
                Chiral coupling = v.ChargedHiggs(MassBasis.ChargedHiggs, neutralino, chargino);
                list.Add(
                    TwoBody.ScalarToFermions(coupling, mass, chargino.Mass(basis), neutralino.Mass(basis)),
                    chargino.Code,
                    neutralino.Code);
            }
        }
    }
}
