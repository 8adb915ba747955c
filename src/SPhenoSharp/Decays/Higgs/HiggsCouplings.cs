using System.Numerics;
using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>
/// The couplings of h, H and A, named by their PDG codes, over those of a Standard Model Higgs boson of the same mass.
/// The HiggsBounds blocks hold their squares.
/// </summary>
internal sealed class HiggsCouplings(DecayContext context)
{
    private readonly Vertices v = context.Vertices;

    private double Vev => context.Spectrum.Parameters.Vev;

    /// <summary>The scalar coupling of h and H, or the pseudoscalar coupling of A.</summary>
    public double Fermion(int higgs, Flavour f) =>
        Vev * v.NeutralShare(NeutralHiggs.Index(higgs), f.Doublet) / (f.IsUpper ? v.V2 : v.V1);

    /// <summary>The coupling to WW and to ZZ.</summary>
    public double Vector(int higgs) => 2 * v.HiggsWW(NeutralHiggs.Index(higgs)) / (v.G * v.G * Vev);

    /// <summary>The coupling of two Higgs bosons to the Z, in units of g / 2 cos θ_W.</summary>
    public double HiggsZ(int first, int second) => (first == Pdg.Pseudoscalar) == (second == Pdg.Pseudoscalar)
        ? 0
        : 2 * v.ZHiggs(NeutralHiggs.Index(first == Pdg.Pseudoscalar ? second : first), MassBasis.Pseudoscalar) / v.GZ;

    /// <summary>The magnitude of the coupling to two gluons.</summary>
    public double Gluon(int higgs)
    {
        Complex own = 0, standard = 0;
        foreach (Flavour q in (ReadOnlySpan<Flavour>)[Flavour.Bottom, Flavour.Top])
        {
            double tau = Square(0.5 * v.Basis.SignedMass(higgs) / v.Basis.FermionMass[q]);
            standard += LoopAmplitudes.Fermion(tau);
            own += Fermion(higgs, q)
                * (higgs == Pdg.Pseudoscalar ? LoopAmplitudes.FermionOdd(tau) : LoopAmplitudes.Fermion(tau));
        }

        return own.Magnitude / standard.Magnitude;
    }
}
