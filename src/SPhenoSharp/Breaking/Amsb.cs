using SPhenoSharp.Model;
using SPhenoSharp.Running;
using Gamma = SPhenoSharp.Running.AnomalousDimensions<double>;

namespace SPhenoSharp.Breaking;

/// <summary>
/// Minimal anomaly mediation at M_GUT: M = m₃/₂ β_g / g, A = -m₃/₂ β_y / y and m² = m₀² + ½ m₃/₂² dγ / d ln Q, with
/// one-loop beta functions as in SPheno.
/// </summary>
/// <param name="M0">The common scalar mass in GeV.</param>
/// <param name="M32">The gravitino mass in GeV.</param>
/// <param name="TanBeta">tan β at m_Z.</param>
/// <param name="SignMu">The sign of μ.</param>
public sealed record Amsb(double M0, double M32, double TanBeta, int SignMu = 1) : ISusyBreakingModel
{
    /// <inheritdoc/>
    public SoftTerms SoftTermsAt(Couplings couplings)
    {
        SuperfieldLayout.Squares(couplings, out Interactions<double> squares);
        Gamma.OneLoop(squares, out Superfields<double> gamma);
        Gamma.OneLoopRates(squares, gamma, out Interactions<double> rates);

        // γ is linear in the squared couplings, so its derivative is γ of their derivatives.
        Gamma.OneLoop(squares.Zip(rates, (square, rate) => square * rate), out Superfields<double> halfSlope);
        Interactions<double> linear = rates.Map(rate => -M32 * rate);
        (linear.G1, linear.G2, linear.G3) = (-linear.G1, -linear.G2, -linear.G3);
        return SuperfieldLayout.ToSoftTerms(linear, halfSlope.Map(slope => M0 * M0 + M32 * M32 * slope));
    }
}
