using SPhenoSharp.Model;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>
/// The couplings of h, H and A, named by their PDG codes, over those of a Standard Model Higgs boson of the same mass.
/// The HiggsBounds blocks hold their squares.
/// </summary>
internal sealed class HiggsCouplings(DecayContext context)
{
    private readonly Vertices v = context.Vertices;

    private double Vev => context.Spectrum.Parameters.Vev;

    /// <summary>The scalar coupling of h and H, or the pseudoscalar coupling of A: the mixing factor alone.</summary>
    public double Fermion(int higgs, Flavour f) =>
        Vev * v.NeutralShare(NeutralHiggs.Index(higgs), f.Doublet) / (f.IsUpper ? v.V2 : v.V1);

    /// <summary>The coupling to WW and to ZZ.</summary>
    public double Vector(int higgs) => LoopInducedDecays.VectorCoupling(v, NeutralHiggs.Index(higgs));

    /// <summary>The coupling of two Higgs bosons to the Z, in units of g / 2 cos θ_W.</summary>
    public double HiggsZ(int first, int second) => (first == Pdg.Pseudoscalar) == (second == Pdg.Pseudoscalar)
        ? 0
        : 2 * v.ZHiggs(NeutralHiggs.Index(first == Pdg.Pseudoscalar ? second : first), MassBasis.Pseudoscalar) / v.GZ;

    /// <summary>The magnitude of the coupling to two gluons.</summary>
    public double Gluon(int higgs) => new LoopInducedDecays(context, NeutralHiggs.Index(higgs)).GluonCoupling();
}
