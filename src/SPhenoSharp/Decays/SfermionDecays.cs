using System.Numerics;
using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

/// <summary>The two-body decays of squarks, sleptons and sneutrinos.</summary>
internal static class SfermionDecays
{
    public static void Add<T>(ChannelList list, DecayContext<T> context, Flavour f, int state)
        where T : unmanaged, INumberBase<T>
    {
        Vertices<T> v = context.Vertices;
        MassBasis basis = v.Basis;
        double mass = basis.SfermionMass(f, state);
        foreach (Ino ino in Ino.All)
        {
            if (Math.Abs(ino.Mass(basis)) >= mass)
            {
                continue;
            }

            int code = f.IsUpper ? ino.Code : Channel.Antiparticle(ino.Code);
            foreach (Flavour g in new Block<T>(ino.Companion(f)))
            {
                list.Add(ToIno(basis, v.Sfermion(ino, f, state, g), f, state, ino, g), code, g.Code);
            }

            if (f == Flavour.Top && state == 0 && !ino.IsChargino && context.EstimatesCkm)
            {
                double width = ToIno(basis, context.StopCharmVertex(ino), f, state, ino, Flavour.Charm);
                GenerationChange.AddEstimate<T>(list, new Channel(width, code, Flavour.Charm.Code));
            }
        }

        foreach (Flavour partner in new Block<T>(f.Partner))
        {
            AddChargedBosons(list, v, f, state, partner);
        }

        foreach (Flavour g in new Block<T>(f))
        {
            for (int j = 0; j < g.Sfermions; j++)
            {
                if (basis.SfermionMass2[g][j] < basis.SfermionMass2[f][state])
                {
                    AddNeutralBosons(list, v, f, state, g, j);
                }
            }
        }
    }

    /// <summary>The width of a sfermion into an ino and the fermion g.</summary>
    public static double ToIno<T>(MassBasis basis, Chiral<T> vertex, Flavour f, int state, Ino ino, Flavour g)
        where T : unmanaged, INumberBase<T> => (ino.IsGluino ? 4.0 / 3 : 1)
        * TwoBody.ScalarToFermions(vertex, basis.SfermionMass(f, state), ino.Mass(basis), basis.FermionMass[g]);

    /// <summary>
    /// The couplings of the W and the H⁺ to one state of f̃ and one of its isospin partner's kind, as in the vertex
    /// table: with the upper sfermion outgoing.
    /// </summary>
    public static (T W, T Higgs) ChargedCouplings<T>(
        Vertices<T> v, Flavour f, int state, Flavour partner, int partnerState)
        where T : unmanaged, INumberBase<T>
    {
        (Flavour upper, int i, Flavour lower, int j) =
            f.IsUpper ? (f, state, partner, partnerState) : (partner, partnerState, f, state);
        return (v.WSfermion(upper, i, lower, j), v.ChargedHiggsSfermion(MassBasis.ChargedHiggs, upper, lower)[i, j]);
    }

    private static void AddChargedBosons<T>(ChannelList list, Vertices<T> v, Flavour f, int state, Flavour g)
        where T : unmanaged, INumberBase<T>
    {
        MassBasis basis = v.Basis;
        double mass = basis.SfermionMass(f, state);
        int sign = f.IsUpper ? 1 : -1;
        for (int j = 0; j < g.Sfermions; j++)
        {
            double partner = basis.SfermionMass(g, j);
            if (partner < mass)
            {
                (T w, T higgs) = ChargedCouplings(v, f, state, g, j);
                int code = Pdg.Sfermion(g, j);
                list.Add(TwoBody.ScalarToScalarVector(w, mass, partner, basis.WMass), code, sign * Pdg.W);
                list.Add(
                    TwoBody.ScalarToScalars(higgs, mass, partner, basis.ChargedHiggsMass()),
                    code,
                    sign * Pdg.ChargedHiggs);
            }
        }
    }

    private static void AddNeutralBosons<T>(ChannelList list, Vertices<T> v, Flavour f, int state, Flavour g, int j)
        where T : unmanaged, INumberBase<T>
    {
        MassBasis basis = v.Basis;
        int code = Pdg.Sfermion(g, j);
        double mass = basis.SfermionMass(f, state), daughter = basis.SfermionMass(g, j);
        list.Add(TwoBody.ScalarToScalarVector(v.ZSfermion(g, j, f, state), mass, daughter, basis.ZMass), code, Pdg.Z);
        foreach (int k in NeutralHiggs.All)
        {
            if (daughter + basis.HiggsMass(k) < mass)
            {
                T coupling = v.HiggsSfermion(k, g, f)[j, state];
                list.Add(
                    TwoBody.ScalarToScalars(coupling, mass, daughter, basis.HiggsMass(k)), code, NeutralHiggs.Code(k));
            }
        }
    }
}
