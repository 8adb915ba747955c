using SPhenoSharp.Model;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>α_s and the Higgs couplings of the quarks and leptons, at the mass of a decaying particle.</summary>
internal readonly struct RunningMasses(DecayContext context, double scale)
{
    private readonly QcdState state = context.Fermions.Qcd.At(scale);

    public double AlphaS => 4 * Math.PI * state.Strong;

    /// <summary>The vacuum expectation value that G_F gives.</summary>
    public double Vev { get; } = 1 / Math.Sqrt(Sqrt2 * context.Spectrum.StandardModel.FermiConstant);

    /// <summary>S_k f̄ Γ f, as in the vertex table.</summary>
    public Chiral NeutralHiggsVertex(int k, Flavour f)
    {
        double left = -Yukawa(k, f);
        return new Chiral(left, Vertices.Parity(k) * left);
    }

    /// <summary>H⁺ ū Γ d + h.c., as in the vertex table.</summary>
    public Chiral ChargedHiggsVertex(Flavour upper, Flavour lower) =>
        new(Sqrt2 * Yukawa(MassBasis.Pseudoscalar, upper), Sqrt2 * Yukawa(MassBasis.Pseudoscalar, lower));

    private double Yukawa(int k, Flavour f) => context.Fermions.Mass(f, state) / Vev * context.Fermions.Coupling(k, f);
}
