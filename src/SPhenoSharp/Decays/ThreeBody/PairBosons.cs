using SPhenoSharp.Model;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>The gauge and Higgs bosons that turn into a fermion and an antifermion.</summary>
internal static class PairBosons
{
    private static ReadOnlySpan<int> Neutral => [Pdg.Z, Pdg.LightHiggs, Pdg.HeavyHiggs, Pdg.Pseudoscalar];

    private static ReadOnlySpan<int> Positive => [Pdg.W, Pdg.ChargedHiggs];

    private static ReadOnlySpan<int> Negative => [-Pdg.W, -Pdg.ChargedHiggs];

    /// <summary>Their PDG codes, for two members of one doublet.</summary>
    public static ReadOnlySpan<int> Between(Flavour f, Flavour anti) =>
        f != anti ? f.IsUpper ? Positive : Negative : f.Kind == FermionKind.Neutrino ? Neutral[..1] : Neutral;

    /// <summary>
    /// The vertex f̄ Γ f′. That of A takes the sign of i², for the two imaginary vertices of its exchange.
    /// </summary>
    public static Chiral Vertex(Vertices v, int boson, Flavour f, Flavour anti) => boson switch
    {
        Pdg.Z => v.ZFermion(f),
        -Pdg.W or Pdg.W => v.WFermion,
        Pdg.ChargedHiggs => v.ChargedHiggsFermion(MassBasis.ChargedHiggs, f),
        -Pdg.ChargedHiggs => v.ChargedHiggsFermion(MassBasis.ChargedHiggs, anti).Swapped,
        Pdg.Pseudoscalar => v.HiggsFermion(MassBasis.Pseudoscalar, f).Times(-1),
        _ => v.HiggsFermion(NeutralHiggs.Index(boson), f),
    };

    /// <summary>The width of a neutral or positive boson into all pairs, with these vertices.</summary>
    public static double Width(Vertices v, int boson)
    {
        double mass = v.Basis.SignedMass(boson), sum = 0;
        bool charged = Positive.Contains(boson);
        foreach (Flavour f in Flavour.All)
        {
            if (!charged || f.IsUpper)
            {
                Flavour anti = charged ? f.Partner : f;
                Chiral vertex = Vertex(v, boson, f, anti);
                double a = v.Basis.FermionMass[f], b = v.Basis.FermionMass[anti];
                sum += f.Colours * (boson is Pdg.W or Pdg.Z
                    ? TwoBody.VectorToFermions(vertex, mass, a, b)
                    : TwoBody.ScalarToFermions(vertex, mass, a, b));
            }
        }

        return sum;
    }
}
