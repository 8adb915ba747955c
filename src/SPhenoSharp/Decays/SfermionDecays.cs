using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

/// <summary>The two-body decays of squarks, sleptons and sneutrinos.</summary>
internal static class SfermionDecays
{
    public static void Add(ChannelList list, DecayContext context, Flavour f, int state)
    {
        Vertices v = context.Vertices;
        MassBasis basis = v.Basis;
        double mass = basis.SfermionMass(f, state);
        foreach (Ino ino in Ino.All)
        {
            double inoMass = ino.Mass(basis), colour = ino.IsGluino ? 4.0 / 3 : 1;
            if (Math.Abs(inoMass) >= mass)
            {
                continue;
            }

            Flavour fermion = ino.Companion(f);
            list.Add(
                colour * TwoBody.ScalarToFermions(v.Sfermion(ino, f, state), mass, inoMass, basis.FermionMass[fermion]),
                f.IsUpper ? ino.Code : Channel.Antiparticle(ino.Code),
                fermion.Code);
            if (f == Flavour.Top && state == 0 && !ino.IsChargino)
            {
                double charm = basis.FermionMass[Flavour.Charm];
                list.Add(
                    colour * TwoBody.ScalarToFermions(context.StopCharmVertex(ino), mass, inoMass, charm),
                    ino.Code,
                    Flavour.Charm.Code);
            }
        }

        AddChargedBosons(list, v, f, state);
        if (f.Sfermions == 2)
        {
            AddNeutralBosons(list, v, f, state);
        }
    }

    /// <summary>The couplings of the W and the H⁺ to one state of f̃ and one of its isospin partner.</summary>
    public static (double W, double Higgs) ChargedCouplings(Vertices v, Flavour f, int state, int partnerState)
    {
        (Flavour upper, int i, int j) = f.IsUpper ? (f, state, partnerState) : (f.Partner, partnerState, state);
        return (v.WSfermion(upper, i, j), v.ChargedHiggsSfermion(MassBasis.ChargedHiggs, upper)[i, j]);
    }

    private static void AddChargedBosons(ChannelList list, Vertices v, Flavour f, int state)
    {
        MassBasis basis = v.Basis;
        double mass = basis.SfermionMass(f, state);
        int sign = f.IsUpper ? 1 : -1;
        for (int j = 0; j < f.Partner.Sfermions; j++)
        {
            double partner = basis.SfermionMass(f.Partner, j);
            if (partner < mass)
            {
                (double w, double higgs) = ChargedCouplings(v, f, state, j);
                int code = Pdg.Sfermion(f.Partner, j);
                list.Add(TwoBody.ScalarToScalarVector(w, mass, partner, basis.WMass), code, sign * Pdg.W);
                list.Add(
                    TwoBody.ScalarToScalars(higgs, mass, partner, basis.ChargedHiggsMass()),
                    code,
                    sign * Pdg.ChargedHiggs);
            }
        }
    }

    private static void AddNeutralBosons(ChannelList list, Vertices v, Flavour f, int state)
    {
        MassBasis basis = v.Basis;
        int other = 1 - state, code = Pdg.Sfermion(f, other);
        double mass = basis.SfermionMass(f, state), daughter = basis.SfermionMass(f, other);
        list.Add(TwoBody.ScalarToScalarVector(v.ZSfermion(f, other, state), mass, daughter, basis.ZMass), code, Pdg.Z);
        foreach (int k in NeutralHiggs.All)
        {
            if (daughter + basis.HiggsMass(k) < mass)
            {
                double coupling = v.HiggsSfermion(k, f)[other, state];
                list.Add(
                    TwoBody.ScalarToScalars(coupling, mass, daughter, basis.HiggsMass(k)), code, NeutralHiggs.Code(k));
            }
        }
    }
}
