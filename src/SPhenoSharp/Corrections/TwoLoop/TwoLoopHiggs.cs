using System.Runtime.Intrinsics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Corrections.TwoLoop;

/// <summary>Derivatives of the two-loop potential V₂ in GeV², for H_i⁰ = (v_i + s_i + i p_i) / √2.</summary>
/// <param name="Tadpoles">(1 / v_i) ∂V₂/∂s_i, which add to m_Hd² and m_Hu² in the minimum conditions.</param>
/// <param name="Scalar">∂²V₂/∂s_i∂s_j, with H_d first and no tadpoles subtracted.</param>
/// <param name="Pseudoscalar">∂²V₂/∂A² along A = p₁ sin β + p₂ cos β, with no tadpoles subtracted.</param>
internal readonly record struct TwoLoopTerms((double Down, double Up) Tadpoles, Matrix2 Scalar, double Pseudoscalar)
{
    /// <summary>∂V₂/∂A in GeV³, which is zero unless CP is violated.</summary>
    public double OddTadpole { get; init; }

    /// <summary>∂²V₂/∂s_i∂A with no tadpoles subtracted, likewise.</summary>
    public (double Down, double Up) Mixed { get; init; }
}

/// <summary>
/// The DR-bar two-loop terms of the Higgs sector at zero momentum, of order α_s (α_t + α_b), (α_t + α_b)², α_b α_τ
/// and α_τ², from automatic differentiation of <see cref="EffectivePotential{T}"/>.
/// </summary>
/// <remarks>
/// They are finite for any masses. A negative m_A² counts as zero, and a sfermion that is tachyonic, or lighter than
/// 75 GeV without its D terms, passes smoothly to a mass of 53 GeV.
/// </remarks>
internal static class TwoLoopHiggs
{
    /// <summary>The tadpoles of <see cref="TwoLoopTerms"/> alone, which cost less.</summary>
    public static (double Down, double Up) Tadpoles(in RunningParameters p) => PerVev(
        (p.Beyond is null || IsNearlyReal(p)
            ? EffectivePotential<FirstOrderJet>.At(p)
            : EffectivePotential<ComplexJet<FirstOrderJet>>.At(p).Real).Gradient,
        p);

    public static TwoLoopTerms Compute(in RunningParameters p) => p.Beyond is null ? WithoutPhases(p) : WithPhases(p);

    /// <summary>The tadpoles are even in the phases, so tiny ones from the CKM phase are lost in rounding.</summary>
    private static bool IsNearlyReal(in RunningParameters p) =>
        Math.Abs(p.ComplexMu.Imaginary) + Math.Abs(p.ComplexM3.Imaginary) + Math.Abs(p.ComplexA(Flavour.Top).Imaginary)
        + Math.Abs(p.ComplexA(Flavour.Bottom).Imaginary) + Math.Abs(p.ComplexA(Flavour.Tau).Imaginary) < 1e-8 * p.Scale;

    private static TwoLoopTerms WithoutPhases(in RunningParameters p)
    {
        SecondOrderJet v = EffectivePotential<SecondOrderJet>.At(p);
        return new TwoLoopTerms(PerVev(v.Gradient, p), Matrix2.Symmetric(v.Diagonal[0], v.Mixed, v.Diagonal[1]), v.Odd);
    }

    private static TwoLoopTerms WithPhases(in RunningParameters p)
    {
        RealJet v = EffectivePotential<ComplexJet<RealJet>>.At(p).Real;
        return new TwoLoopTerms(PerVev(v.Gradient, p), Matrix2.Symmetric(v.Diagonal[0], v.Mixed, v.Diagonal[1]), v.Odd)
        {
            OddTadpole = v.OddSlope,
            Mixed = (v.EvenOdd[0], v.EvenOdd[1]),
        };
    }

    private static (double Down, double Up) PerVev(Vector128<double> gradient, in RunningParameters p) =>
        (gradient[0] / (p.Vev * p.CosBeta), gradient[1] / (p.Vev * p.SinBeta));
}
