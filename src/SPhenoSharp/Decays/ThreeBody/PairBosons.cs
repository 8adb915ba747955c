using System.Numerics;
using SPhenoSharp.Model;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>The gauge and Higgs bosons that turn into a fermion and an antifermion.</summary>
internal static class PairBosons
{
    private static ReadOnlySpan<int> Neutral => [Pdg.Z, Pdg.LightHiggs, Pdg.HeavyHiggs, Pdg.Pseudoscalar];

    private static ReadOnlySpan<int> Positive => [Pdg.W, Pdg.ChargedHiggs];

    private static ReadOnlySpan<int> Negative => [-Pdg.W, -Pdg.ChargedHiggs];

    /// <summary>Their PDG codes, for two quarks or two leptons. No neutral one changes the generation.</summary>
    public static ReadOnlySpan<int> Between(Flavour f, Flavour anti) =>
        f.Kind != anti.Kind ? f.IsUpper ? Positive : Negative
        : f != anti ? []
        : f.Kind == FermionKind.Neutrino ? Neutral[..1] : Neutral;

    /// <summary>
    /// The vertex f̄ Γ f′. On a real point that of A takes the sign of i², for the two imaginary vertices of its
    /// exchange.
    /// </summary>
    public static Chiral<T> Vertex<T>(Vertices<T> v, int boson, Flavour f, Flavour anti)
        where T : unmanaged, INumberBase<T> => boson switch
        {
            Pdg.Z => v.ZFermion(f),
            Pdg.W => v.WFermions(f, anti),
            -Pdg.W => v.WFermions(anti, f).Conj,
            Pdg.ChargedHiggs => v.ChargedHiggsFermion(MassBasis.ChargedHiggs, f, anti),
            -Pdg.ChargedHiggs => v.ChargedHiggsFermion(MassBasis.ChargedHiggs, anti, f).Adjoint,
            _ => v.HiggsFermion(NeutralHiggs.Index(boson), f).Times(Vertices<T>.Parity(NeutralHiggs.Index(boson))),
        };

    /// <summary>The width of a neutral or positive boson into all pairs, with these vertices.</summary>
    public static double Width<T>(Vertices<T> v, int boson)
        where T : unmanaged, INumberBase<T>
    {
        double mass = v.Basis.SignedMass(boson), sum = 0;
        bool charged = Positive.Contains(boson);
        foreach (Flavour f in Flavour.All)
        {
            foreach (Flavour anti in new Block<T>(charged ? f.Partner : f))
            {
                if (charged ? f.IsUpper : f == anti)
                {
                    Chiral<T> vertex = Vertex(v, boson, f, anti);
                    double a = v.Basis.FermionMass[f], b = v.Basis.FermionMass[anti];
                    sum += f.Colours * (boson is Pdg.W or Pdg.Z
                        ? TwoBody.VectorToFermions(vertex, mass, a, b)
                        : TwoBody.ScalarToFermions(vertex, mass, a, b));
                }
            }
        }

        return sum;
    }
}
