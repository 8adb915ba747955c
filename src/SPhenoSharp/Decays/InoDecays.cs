using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

/// <summary>The tree-level two-body decays of neutralinos, charginos and the gluino.</summary>
internal static class InoDecays
{
    public static void Add(ChannelList list, DecayContext context, Ino parent)
    {
        AddSfermions(list, context, parent);
        if (parent.IsGluino)
        {
            return;
        }

        foreach (Ino daughter in Ino.Electroweak)
        {
            if (Math.Abs(daughter.Mass(context.Basis)) < Math.Abs(parent.Mass(context.Basis)))
            {
                AddBosons(list, context.Vertices, parent, daughter);
            }
        }
    }

    private static void AddSfermions(ChannelList list, DecayContext context, Ino parent)
    {
        MassBasis basis = context.Basis;
        double mass = parent.Mass(basis);
        foreach (Flavour f in Flavour.All)
        {
            for (int j = 0; j < f.Sfermions; j++)
            {
                if (basis.SfermionMass2[f][j] < mass * mass)
                {
                    AddSfermion(context.Vertices.Sfermion(parent, f, j), f, j, parent.Companion(f));
                }
            }
        }

        if (!parent.IsChargino && basis.SfermionMass2[Flavour.Top][0] < mass * mass)
        {
            AddSfermion(context.StopCharmVertex(parent), Flavour.Top, 0, Flavour.Charm);
        }

        void AddSfermion(Chiral coupling, Flavour f, int j, Flavour fermion)
        {
            double width = (parent.IsGluino ? 0.5 : f.Colours)
                * TwoBody.FermionToFermionScalar(coupling, mass, basis.FermionMass[fermion], basis.SfermionMass(f, j));
            var channel = new Channel(width, Pdg.Sfermion(f, j), -fermion.Code);
            if (!parent.IsChargino || f.IsUpper)
            {
                list.Add(channel);
            }

            if (!parent.IsChargino || !f.IsUpper)
            {
                list.Add(channel.Conjugate);
            }
        }
    }

    private static void AddBosons(ChannelList list, Vertices v, Ino parent, Ino daughter)
    {
        MassBasis basis = v.Basis;
        double mass = parent.Mass(basis), light = daughter.Mass(basis);
        if (parent.IsChargino == daughter.IsChargino)
        {
            list.Add(
                TwoBody.FermionToFermionVector(v.Gauge(daughter, parent), mass, light, basis.ZMass),
                daughter.Code,
                Pdg.Z);
            foreach (int k in NeutralHiggs.All)
            {
                list.Add(
                    TwoBody.FermionToFermionScalar(
                        v.NeutralHiggs(k, daughter, parent), mass, light, basis.HiggsMass(k)),
                    daughter.Code,
                    NeutralHiggs.Code(k));
            }

            return;
        }

        Chiral higgs = v.ChargedHiggs(MassBasis.ChargedHiggs, daughter, parent);
        AddCharged(
            list, daughter, Pdg.W, TwoBody.FermionToFermionVector(v.Gauge(daughter, parent), mass, light, basis.WMass));
        AddCharged(
            list,
            daughter,
            Pdg.ChargedHiggs,
            TwoBody.FermionToFermionScalar(higgs, mass, light, basis.ChargedHiggsMass()));
    }

    /// <summary>Adds χ̃⁺ → χ̃⁰ X⁺ for a neutral daughter, and χ̃⁰ → χ̃^± X^∓ for a charged one.</summary>
    public static void AddCharged(ChannelList list, Ino daughter, int boson, double width)
    {
        if (daughter.IsChargino)
        {
            list.AddWithConjugate(width, daughter.Code, -boson);
        }
        else
        {
            list.Add(width, daughter.Code, boson);
        }
    }
}
