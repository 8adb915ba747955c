using System.Numerics;
using SPhenoSharp.Model;

namespace SPhenoSharp.LowEnergy;

// The decays and the mixing of B mesons and kaons.
public sealed partial record LowEnergyObservables
{
    private const double PerPicosecond = 1e-12 / HadronicInputs.HBar;

    /// <summary>The branching ratio of B → X_s γ for photons above 1.6 GeV.</summary>
    public double BToSGamma => InclusiveDecays.Photon(Coefficients);

    /// <summary>The branching ratio of B → X_s μ⁺μ⁻ for q² from 1 to 6 GeV².</summary>
    public double BToSMuMu => InclusiveDecays.Muons(Coefficients);

    /// <summary>The branching ratio of B → X_s ν ν, summed over the neutrinos' flavours.</summary>
    public double BToSNuNu => InclusiveDecays.Neutrinos(Coefficients);

    /// <summary>The branching ratio of B⁰ → e⁺e⁻.</summary>
    public double BdToEE => MesonDecays.ToLeptons(Coefficients, 0, 0);

    /// <summary>The branching ratio of B⁰ → μ⁺μ⁻.</summary>
    public double BdToMuMu => MesonDecays.ToLeptons(Coefficients, 0, 1);

    /// <summary>The branching ratio of B⁰ → τ⁺τ⁻.</summary>
    public double BdToTauTau => MesonDecays.ToLeptons(Coefficients, 0, 2);

    /// <summary>The time-integrated branching ratio of B_s → e⁺e⁻.</summary>
    public double BsToEE => MesonDecays.ToLeptons(Coefficients, 1, 0, BsMixing.Value);

    /// <summary>The time-integrated branching ratio of B_s → μ⁺μ⁻.</summary>
    public double BsToMuMu => MesonDecays.ToLeptons(Coefficients, 1, 1, BsMixing.Value);

    /// <summary>The time-integrated branching ratio of B_s → τ⁺τ⁻.</summary>
    public double BsToTauTau => MesonDecays.ToLeptons(Coefficients, 1, 2, BsMixing.Value);

    /// <summary>The branching ratio of B⁺ → τ⁺ ν.</summary>
    public double BToTauNu => MesonDecays.StandardTauNeutrino(Coefficients) * BToTauNuRatio;

    /// <summary><see cref="BToTauNu"/> over its value in the Standard Model.</summary>
    public double BToTauNuRatio => MesonDecays.TauNeutrinoRatio(Coefficients);

    /// <summary>The mass difference of the two B⁰ states, in ps⁻¹.</summary>
    public double DeltaMBd => 2 * PerPicosecond * MesonMixing.OfB(Coefficients, 0).Magnitude;

    /// <summary>The mass difference of the two B_s states, in ps⁻¹.</summary>
    public double DeltaMBs => 2 * PerPicosecond * BsMixing.Value.Magnitude;

    /// <summary>ε_K; negative if the sparticles have reversed the Standard Model's sign.</summary>
    public double EpsilonK => MesonMixing.Epsilon(KaonMixing.Value);

    /// <summary>The short-distance part of m(K_L) - m(K_S), in GeV.</summary>
    public double DeltaMK => 2 * KaonMixing.Value.Real;

    /// <summary>The branching ratio of K_L → π⁰ ν ν.</summary>
    public double KLongToPiNuNu => KaonDecays.Value.Long;

    /// <summary>The branching ratio of K⁺ → π⁺ ν ν.</summary>
    public double KPlusToPiNuNu => KaonDecays.Value.Charged;

    internal QuarkCoefficients Coefficients => field ??= new(Point);

    private Lazy<Complex> BsMixing => field ??= new(() => MesonMixing.OfB(Coefficients, 1));

    private Lazy<Complex> KaonMixing => field ??= new(() => MesonMixing.OfKaon(Coefficients));

    private Lazy<(double Long, double Charged)> KaonDecays =>
        field ??= new(() => MesonDecays.KaonToNeutrinos(Coefficients));
}

internal sealed partial record Observable
{
    private static Observable[] OfQuarks() =>
    [
        new(1, "bsgamma", "BR(b -> s gamma)", o => o.BToSGamma),
        new(2, "bxsmumu", "BR(b -> s mu+ mu-)", o => o.BToSMuMu),
        new(3, "bxsnunu", "BR(b -> s nu nu)", o => o.BToSNuNu),
        new(4, "bdee", "BR(Bd -> e+ e-)", o => o.BdToEE),
        new(5, "bdmumu", "BR(Bd -> mu+ mu-)", o => o.BdToMuMu),
        new(6, "bdtautau", "BR(Bd -> tau+ tau-)", o => o.BdToTauTau),
        new(7, "bsee", "BR(Bs -> e+ e-)", o => o.BsToEE),
        new(8, "bsmumu", "BR(Bs -> mu+ mu-)", o => o.BsToMuMu),
        new(9, "bstautau", "BR(Bs -> tau+ tau-)", o => o.BsToTauTau),
        new(10, "btaunu", "BR(B_u -> tau nu)", o => o.BToTauNu),
        new(11, "rtaunu", "BR(B_u -> tau nu)/BR(B_u -> tau nu)_SM", o => o.BToTauNuRatio),
        new(12, "dmbd", "|Delta(M_Bd)| [ps^-1]", o => o.DeltaMBd),
        new(13, "dmbs", "|Delta(M_Bs)| [ps^-1]", o => o.DeltaMBs),
        new(16, "epsk", "epsilon_K", o => o.EpsilonK),
        new(17, "dmk", "Delta(M_K)", o => o.DeltaMK),
        new(18, "klpinunu", "BR(K^0 -> pi^0 nu nu)", o => o.KLongToPiNuNu),
        new(19, "kpinunu", "BR(K^+ -> pi^+ nu nu)", o => o.KPlusToPiNuNu),
    ];
}
