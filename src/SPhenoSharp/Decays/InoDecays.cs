using System.Numerics;
using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

/// <summary>The tree-level two-body decays of neutralinos, charginos and the gluino.</summary>
internal static class InoDecays
{
    public static void Add<T>(ChannelList list, DecayContext<T> context, Ino parent)
        where T : unmanaged, INumberBase<T>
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

    private static void AddSfermions<T>(ChannelList list, DecayContext<T> context, Ino parent)
        where T : unmanaged, INumberBase<T>
    {
        MassBasis basis = context.Basis;
        double mass = parent.Mass(basis);
        foreach (Flavour f in Flavour.All)
        {
            for (int j = 0; j < f.Sfermions; j++)
            {
                if (basis.SfermionMass2[f][j] < mass * mass)
                {
                    foreach (Flavour g in new Block<T>(parent.Companion(f)))
                    {
                        Channel channel = With(context.Vertices.Sfermion(parent, f, j, g), f, j, g);
                        list.Add(parent.IsChargino && !f.IsUpper ? channel.Conjugate : channel);
                        list.Add(parent.IsChargino ? default : channel.Conjugate);
                    }
                }
            }
        }

        if (!parent.IsChargino && basis.SfermionMass2[Flavour.Top][0] < mass * mass && context.EstimatesCkm)
        {
            Channel channel = With(context.StopCharmVertex(parent), Flavour.Top, 0, Flavour.Charm);
            GenerationChange.AddEstimate<T>(list, channel);
            GenerationChange.AddEstimate<T>(list, channel.Conjugate);
        }

        Channel With(Chiral<T> vertex, Flavour f, int j, Flavour g) =>
            new(ToSfermion(basis, vertex, f, j, parent, g), Pdg.Sfermion(f, j), -g.Code);
    }

    /// <summary>The width of an ino into a sfermion and the antiparticle of g, or into their conjugates.</summary>
    public static double ToSfermion<T>(MassBasis basis, Chiral<T> vertex, Flavour f, int state, Ino ino, Flavour g)
        where T : unmanaged, INumberBase<T> => (ino.IsGluino ? 0.5 : f.Colours)
        * TwoBody.FermionToFermionScalar(vertex, ino.Mass(basis), basis.FermionMass[g], basis.SfermionMass(f, state));

    private static void AddBosons<T>(ChannelList list, Vertices<T> v, Ino parent, Ino daughter)
        where T : unmanaged, INumberBase<T>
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

        Chiral<T> higgs = v.ChargedHiggs(MassBasis.ChargedHiggs, daughter, parent);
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
