using System.Numerics;
using SPhenoSharp.Model;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>All decays of h, H, A and H⁺.</summary>
internal static class HiggsDecays
{
    public static void AddNeutral<T>(ChannelList list, DecayContext<T> context, int k)
        where T : unmanaged, INumberBase<T>
    {
        var fermions = new HiggsToFermions<T>(list, context, context.Basis.HiggsMass(k));
        fermions.AddNeutral(k);
        HiggsToSparticles.AddNeutral(list, context.Vertices, k);
        VectorPairs.Add(list, context, k, context.Vertices.VectorCoupling(k));
        HiggsToHiggs<T>.AddNeutral(list, context, k);
        LoopInducedDecays<T>.Add(list, context, k, fermions.AlphaS);
        if (k != MassBasis.LightHiggs)
        {
            CheckCouplings(context, NeutralHiggs.Code(k));
        }
    }

    public static void AddCharged<T>(ChannelList list, DecayContext<T> context)
        where T : unmanaged, INumberBase<T>
    {
        new HiggsToFermions<T>(list, context, context.Basis.ChargedHiggsMass()).AddCharged();
        HiggsToSparticles.AddCharged(list, context.Vertices);
        HiggsToHiggs<T>.AddCharged(list, context);
        CheckCouplings(context, Pdg.ChargedHiggs);
    }

    private static void CheckCouplings<T>(DecayContext<T> context, int code)
        where T : unmanaged, INumberBase<T>
    {
        if (context.Fermions.LoopsCancelAMass)
        {
            context.Warn(code, "sparticle loops nearly cancel the tree-level mass of the bottom quark or the tau");
        }
    }
}
