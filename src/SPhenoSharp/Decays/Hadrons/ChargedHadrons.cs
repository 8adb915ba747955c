using SPhenoSharp.Model;

namespace SPhenoSharp.Decays.Hadrons;

/// <summary>The final states by which a decay table lists the modes of <see cref="ChargedCurrent"/>.</summary>
internal static class ChargedHadrons
{
    /// <summary>Each state is a channel of one to three products, whose width is its share of the mode.</summary>
    public static IReadOnlyList<(HadronicMode Mode, Channel State)> States { get; } =
    [
        (ChargedCurrent.Pion, new(1, Pdg.Pion, 0)),
        (ChargedCurrent.Kaon, new(1, Pdg.Kaon, 0)),
        (ChargedCurrent.Rho, new(1, Pdg.Pion, Pdg.NeutralPion)),
        (ChargedCurrent.KStar, new(2.0 / 3, Pdg.NeutralKaon, Pdg.Pion)),
        (ChargedCurrent.KStar, new(1.0 / 3, Pdg.Kaon, Pdg.NeutralPion)),
        (ChargedCurrent.A1, new(0.5, Pdg.Pion, Pdg.Pion, -Pdg.Pion)),
        (ChargedCurrent.A1, new(0.5, Pdg.Pion, Pdg.NeutralPion, Pdg.NeutralPion)),
        (ChargedCurrent.MultiPion, new(1, 2, -1)),
        (ChargedCurrent.MultiStrange, new(1, 2, -3)),
    ];
}
