using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>All decays of h, H, A and H⁺.</summary>
internal static class HiggsDecays
{
    private const int Charged = MassBasis.ChargedHiggs, Odd = MassBasis.Pseudoscalar;

    public static void AddNeutral(ChannelList list, DecayContext context, int k)
    {
        double mass = context.Basis.HiggsMass(k);
        var running = new RunningMasses(context, mass);
        foreach (Flavour f in Flavour.All)
        {
            list.Add(ToFermions(context, running, running.NeutralHiggsVertex(k, f), mass, (f, f)), f.Code, -f.Code);
        }

        HiggsToSparticles.AddNeutral(list, context.Vertices, k);
        AddHiggsAndVector(list, context.Vertices, k);
        if (k != Odd)
        {
            VectorPairs.Add(list, context, k, Pdg.Z);
            VectorPairs.Add(list, context, k, Pdg.W);
            AddHiggsPairs(list, context.Vertices, k);
        }

        new LoopInducedDecays(context, k).AddTo(list, running.AlphaS);
    }

    public static void AddCharged(ChannelList list, DecayContext context)
    {
        Vertices v = context.Vertices;
        double mass = v.Basis.ChargedHiggsMass();
        var running = new RunningMasses(context, mass);
        foreach (Flavour f in Flavour.All)
        {
            if (f.IsUpper)
            {
                list.Add(
                    ToFermions(context, running, running.ChargedHiggsVertex(f), mass, (f, f.Partner)),
                    -f.Partner.Code,
                    f.Code);
            }
        }

        HiggsToSparticles.AddCharged(list, v);
        foreach (int k in NeutralHiggs.All)
        {
            list.Add(
                TwoBody.ScalarToScalarVector(v.WHiggs(Charged, k), mass, v.Basis.HiggsMass(k), v.Basis.WMass),
                NeutralHiggs.Code(k),
                Pdg.W);
        }
    }

    private static double ToFermions(
        DecayContext context, in RunningMasses running, Chiral vertex, double mass, (Flavour A, Flavour B) pair)
    {
        double first = context.Fermions.PoleMass(pair.A), second = context.Fermions.PoleMass(pair.B);
        return pair.A.IsQuark
            ? QcdCorrections.ScalarToQuarks(running.AlphaS, vertex, mass, first, second)
            : TwoBody.ScalarToFermions(vertex, mass, first, second);
    }

    private static void AddHiggsAndVector(ChannelList list, Vertices v, int k)
    {
        MassBasis basis = v.Basis;
        double mass = basis.HiggsMass(k);
        foreach (int l in NeutralHiggs.All)
        {
            if ((k == Odd) != (l == Odd))
            {
                double coupling = v.ZHiggs(Math.Min(k, l), Odd);
                list.Add(
                    TwoBody.ScalarToScalarVector(coupling, mass, basis.HiggsMass(l), basis.ZMass),
                    NeutralHiggs.Code(l),
                    Pdg.Z);
            }
        }

        list.AddWithConjugate(
            TwoBody.ScalarToScalarVector(v.WHiggs(Charged, k), mass, basis.ChargedHiggsMass(), basis.WMass),
            Pdg.ChargedHiggs,
            -Pdg.W);
    }

    /// <summary>
    /// The loops that raise m_h are mostly a term λ |H_u|⁴, which changes the self-couplings as much as the mass. Its
    /// size follows from the pole masses and α: 2 λ v₂² is the excess of the mass matrix's H_u entry over its
    /// tree-level value.
    /// </summary>
    private static void AddHiggsPairs(ChannelList list, Vertices v, int k)
    {
        MassBasis basis = v.Basis;
        double mass = basis.HiggsMass(k), excess = 0;
        for (int l = 0; l < 4; l++)
        {
            excess += Vertices.Parity(l) * basis.NeutralHiggsMass2[l] * Square(v.NeutralShare(l, 1));
        }

        double loop = -excess / v.V2 * v.NeutralShare(k, 1);
        foreach (int l in NeutralHiggs.All)
        {
            double coupling = v.ThreeHiggs(k, l, l) + (l == Odd ? 1 : 3) * loop * Square(v.NeutralShare(l, 1));
            int code = NeutralHiggs.Code(l);
            list.Add(0.5 * TwoBody.ScalarToScalars(coupling, mass, basis.HiggsMass(l), basis.HiggsMass(l)), code, code);
        }

        double charged = v.HiggsChargedHiggs(k, Charged, Charged) + loop * Square(v.ChargedShare(Charged, 1));
        list.Add(
            TwoBody.ScalarToScalars(charged, mass, basis.ChargedHiggsMass(), basis.ChargedHiggsMass()),
            Pdg.ChargedHiggs,
            -Pdg.ChargedHiggs);
    }
}
