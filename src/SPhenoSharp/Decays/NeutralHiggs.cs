using System.Numerics;
using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

/// <summary>The three physical neutral Higgs bosons, by their index k in the vertex table.</summary>
internal static class NeutralHiggs
{
    public static ReadOnlySpan<int> All => [MassBasis.LightHiggs, MassBasis.HeavyHiggs, MassBasis.Pseudoscalar];

    public static int Code(int k) => k switch
    {
        MassBasis.LightHiggs => Pdg.LightHiggs,
        MassBasis.HeavyHiggs => Pdg.HeavyHiggs,
        _ => Pdg.Pseudoscalar,
    };

    public static int Index(int code) => code switch
    {
        Pdg.LightHiggs => MassBasis.LightHiggs,
        Pdg.HeavyHiggs => MassBasis.HeavyHiggs,
        _ => MassBasis.Pseudoscalar,
    };

    public static double HiggsMass(this MassBasis basis, int k) => Math.Sqrt(basis.NeutralHiggsMass2[k]);

    /// <summary>The coupling to WW and ZZ over the Standard Model's.</summary>
    public static double VectorCoupling<T>(this Vertices<T> v, int k)
        where T : unmanaged, INumberBase<T> => 2 * v.HiggsWW(k) / (v.G * v.G * Math.Sqrt(v.V1 * v.V1 + v.V2 * v.V2));

    public static double ChargedHiggsMass(this MassBasis basis) =>
        Math.Sqrt(basis.ChargedHiggsMass2[MassBasis.ChargedHiggs]);
}
