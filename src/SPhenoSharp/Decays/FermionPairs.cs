using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

/// <summary>The tree-level decays of W, Z and the Higgs bosons to quarks and leptons.</summary>
internal static class FermionPairs
{
    public static ChannelList Of(Vertices v, int boson)
    {
        var list = new ChannelList();
        MassBasis basis = v.Basis;
        double mass = basis.SignedMass(boson);
        bool charged = boson is Pdg.W or Pdg.ChargedHiggs;
        foreach (Flavour f in Flavour.All)
        {
            if (charged && !f.IsUpper)
            {
                continue;
            }

            Flavour other = charged ? f.Partner : f;
            double a = basis.FermionMass[f], b = basis.FermionMass[other];
            double width = boson switch
            {
                Pdg.W => TwoBody.VectorToFermions(v.WFermion, mass, a, b),
                Pdg.Z => TwoBody.VectorToFermions(v.ZFermion(f), mass, a, b),
                Pdg.ChargedHiggs => TwoBody.ScalarToFermions(v.ChargedHiggsFermion(MassBasis.ChargedHiggs, f), mass, a, b),
                _ => TwoBody.ScalarToFermions(v.HiggsFermion(NeutralHiggs.Index(boson), f), mass, a, b),
            };
            list.Add(f.Colours * width, f.Code, -other.Code);
        }

        return list;
    }
}
