namespace SPhenoSharp.Decays.Hadrons;

/// <summary>Masses of light mesons in GeV, from the Particle Data Group.</summary>
internal static class MesonMass
{
    public const double Pion = 0.13957, NeutralPion = 0.13498, Kaon = 0.49368, NeutralKaon = 0.49761;
    public const double Eta = 0.54786, EtaPrime = 0.95778, Omega = 0.78266, Phi = 1.01946;
}
