using SPhenoSharp.Model;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>All decays of h, H, A and H⁺.</summary>
internal static class HiggsDecays
{
    public static void AddNeutral(ChannelList list, DecayContext context, int k)
    {
        var fermions = new HiggsToFermions(list, context, context.Basis.HiggsMass(k));
        fermions.AddNeutral(k);
        HiggsToSparticles.AddNeutral(list, context.Vertices, k);
        if (k != MassBasis.Pseudoscalar)
        {
            VectorPairs.Add(list, context, k);
        }

        HiggsToHiggs.AddNeutral(list, context, k);
        new LoopInducedDecays(context, k).AddTo(list, fermions.AlphaS);
        if (k != MassBasis.LightHiggs)
        {
            CheckCouplings(context, NeutralHiggs.Code(k));
        }
    }

    public static void AddCharged(ChannelList list, DecayContext context)
    {
        new HiggsToFermions(list, context, context.Basis.ChargedHiggsMass()).AddCharged();
        HiggsToSparticles.AddCharged(list, context.Vertices);
        HiggsToHiggs.AddCharged(list, context);
        CheckCouplings(context, Pdg.ChargedHiggs);
    }

    private static void CheckCouplings(DecayContext context, int code)
    {
        if (context.Fermions.LoopsCancelAMass)
        {
            context.Warn(code, "sparticle loops nearly cancel the tree-level mass of the bottom quark or the tau");
        }
    }
}
