using SPhenoSharp.Model;
using SPhenoSharp.Running;
using Gamma = SPhenoSharp.Running.AnomalousDimensions<SPhenoSharp.Running.Spurion>;

namespace SPhenoSharp.Breaking;

/// <summary>
/// Minimal anomaly mediation at M_GUT: M = m₃/₂ β_g / g, A = -m₃/₂ β_y / y and m² = m₀² + ½ m₃/₂² dγ / d ln Q
/// (Randall and Sundrum, hep-th/9810155; Giudice, Luty, Murayama and Rattazzi, hep-ph/9810442). The beta functions
/// have two loops, unless the solver's options ask for one.
/// </summary>
/// <param name="M0">The common scalar mass in GeV.</param>
/// <param name="M32">The gravitino mass in GeV.</param>
/// <param name="TanBeta">tan β at m_Z.</param>
/// <param name="SignMu">The sign of μ.</param>
public sealed record Amsb(double M0, double M32, double TanBeta, int SignMu = 1) : ISusyBreakingModel
{
    /// <summary>Whether the beta functions stop at one loop, as in SPheno. The wino is then too light.</summary>
    internal bool OneLoop { get; init; }

    /// <inheritdoc/>
    public SoftTerms SoftTermsAt(Couplings couplings)
    {
        SuperfieldLayout.Squares(couplings, out Interactions<double> squares);
        (_, Interactions<Spurion> first) = Dimensions(squares.Map(square => new Spurion(square, 0, 0)));
        Interactions<double> rates = first.Map(rate => rate.Value);

        // A spurion's θ component obeys the chain rule, and here carries ½ d / d ln Q.
        (Superfields<Spurion> gamma, _) =
            Dimensions(squares.Zip(rates, (square, rate) => new Spurion(square, square * rate, 0)));
        Interactions<double> linear = rates.Map(rate => -M32 * rate);
        (linear.G1, linear.G2, linear.G3) = (-linear.G1, -linear.G2, -linear.G3);
        return SuperfieldLayout.ToSoftTerms(linear, gamma.Map(field => M0 * M0 + M32 * M32 * field.Theta));
    }

    /// <inheritdoc/>
    public ComplexSoftTerms? ComplexSoftTermsAt(Couplings couplings, FlavourMatrix ckm)
    {
        if (ckm == FlavourMatrix.Identity)
        {
            return null;
        }

        return AnomalyMediation.Added(SoftTerms.Universal(M0, 0, 0), M32, couplings, ckm, !OneLoop);
    }

    /// <summary>A model with one-loop beta functions in any anomaly mediation that it rests on.</summary>
    internal static ISusyBreakingModel AtOneLoop(ISusyBreakingModel model) => model switch
    {
        Amsb amsb => amsb with { OneLoop = true },
        Mirage mirage => mirage with { OneLoop = true },
        ModifiedModel modified => modified with { Base = AtOneLoop(modified.Base) },
        _ => model,
    };

    private (Superfields<Spurion> Gamma, Interactions<Spurion> Rates) Dimensions(Interactions<Spurion> squares)
    {
        Gamma.OneLoop(squares, out Superfields<Spurion> gamma);
        Gamma.OneLoopRates(squares, gamma, out Interactions<Spurion> rates);
        if (!OneLoop)
        {
            Gamma.AddSecondLoop(ref squares, default, ref gamma, ref rates);
        }

        return (gamma, rates);
    }
}
