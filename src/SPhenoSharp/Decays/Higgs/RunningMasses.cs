using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>α_s and the Higgs couplings of the quarks and leptons, at the mass of a decaying particle.</summary>
internal readonly struct RunningMasses<T>(DecayContext<T> context, double scale)
    where T : unmanaged, INumberBase<T>
{
    private readonly QcdState state = context.Fermions.Qcd.At(scale);

    public double AlphaS => 4 * Math.PI * state.Strong;

    /// <summary>The vacuum expectation value that G_F gives.</summary>
    public double Vev { get; } = 1 / Math.Sqrt(Sqrt2 * context.Spectrum.StandardModel.FermiConstant);

    /// <summary>S_k f̄ Γ f, as in the vertex table.</summary>
    public Chiral<T> NeutralHiggsVertex(int k, Flavour f)
    {
        T left = -Yukawa(f) * context.Fermions.Coupling(k, f);
        return new Chiral<T>(left, Vertices<T>.Parity(k) * left.Conj);
    }

    /// <summary>H⁺ ū Γ d + h.c., as in the vertex table but without the mixing of the generations.</summary>
    public Chiral<T> ChargedHiggsVertex(Flavour upper, Flavour lower) => new(
        Sqrt2 * Yukawa(upper) * context.Fermions.ChargedCoupling(upper),
        Sqrt2 * Yukawa(lower) * context.Fermions.ChargedCoupling(lower).Conj);

    private double Yukawa(Flavour f) => context.Fermions.Mass(f, state) / Vev;
}
