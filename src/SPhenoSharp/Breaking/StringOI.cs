using SPhenoSharp.Model;
using SPhenoSharp.Running;
using Gamma = SPhenoSharp.Running.AnomalousDimensions<double>;

namespace SPhenoSharp.Breaking;

/// <summary>The modular weights of the matter fields, the same in all generations.</summary>
/// <param name="E">Of the lepton singlets.</param>
/// <param name="L">Of the lepton doublets.</param>
/// <param name="D">Of the down-type quark singlets.</param>
/// <param name="U">Of the up-type quark singlets.</param>
/// <param name="Q">Of the quark doublets.</param>
/// <param name="H1">Of H_d.</param>
/// <param name="H2">Of H_u.</param>
public readonly record struct ModularWeights(double E, double L, double D, double U, double Q, double H1, double H2);

/// <summary>The orbifold model OI of the SPheno manual, section 2.3.5, at M_GUT.</summary>
/// <param name="M32">The gravitino mass in GeV.</param>
/// <param name="Modulus">The vev t of the moduli; positive.</param>
/// <param name="StringCouplingSquared">g_s²; positive.</param>
/// <param name="SinSquaredTheta">The dilaton's share in SUSY breaking, from 0 to 1.</param>
/// <param name="DeltaGS">The Green-Schwarz coefficient.</param>
/// <param name="Weights">The modular weights.</param>
/// <param name="TanBeta">tan β at m_Z.</param>
/// <param name="SignMu">The sign of μ.</param>
public sealed record StringOI(
    double M32,
    double Modulus,
    double StringCouplingSquared,
    double SinSquaredTheta,
    double DeltaGS,
    ModularWeights Weights,
    double TanBeta,
    int SignMu = 1) : ISusyBreakingModel
{
    /// <inheritdoc/>
    public SoftTerms SoftTermsAt(Couplings couplings)
    {
        StringVacuum vacuum = new(couplings, Modulus, StringCouplingSquared, SinSquaredTheta);
        double dilaton = vacuum.Dilaton, modulus = vacuum.Modulus, ks = vacuum.Ks;

        // 1 + n for each field, and n_j + n_k + n_m + 3 for each Yukawa coupling.
        Superfields<double> twist = new() { Hd = 1 + Weights.H1, Hu = 1 + Weights.H2 };
        ((Span<Matter<double>>)twist.Generations).Fill(
            new() { Q = 1 + Weights.Q, U = 1 + Weights.U, D = 1 + Weights.D, L = 1 + Weights.L, E = 1 + Weights.E });
        Gamma.YukawaRates(twist, out Interactions<double> twists);
        (twists.G1, twists.G2, twists.G3) = Gamma.IndexSums(twist);

        Superfields<double> loops = vacuum.WeightedGamma(
            g2 => 1 + dilaton * g2, twists.Map(n => 1 + dilaton * ks + modulus * n));
        return vacuum.SoftTerms(
            M32,
            (DeltaGS - 2 * twists.G1, DeltaGS - 2 * twists.G2, DeltaGS - 2 * twists.G3),
            vacuum.WeightedGamma(_ => 1, 1).Zip(twist, (gamma, n) => gamma - modulus * n + dilaton * ks / 3),
            loops.Zip(twist, (loop, n) => 1 + (n - 1) * (1 - SinSquaredTheta) + loop));
    }
}
