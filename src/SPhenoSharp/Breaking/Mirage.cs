using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Breaking;

/// <summary>
/// General mirage mediation at M_GUT (Baer, Barger, Serce and Tata, arXiv:1610.06205): anomaly mediation, a modulus
/// that gives M = M₀, A = -a₃ M₀ and m² = c M₀² with M₀ = α m₃/₂ / 16 π², and their interference. The gaugino masses
/// meet at M_GUT exp(-8 π² / α). The anomaly's loop order is that of <see cref="Amsb"/>.
/// </summary>
/// <param name="M32">The gravitino mass in GeV.</param>
/// <param name="Alpha">α, the weight of the modulus against the anomaly.</param>
/// <param name="TanBeta">tan β at m_Z.</param>
/// <param name="SignMu">The sign of μ.</param>
public sealed record Mirage(double M32, double Alpha, double TanBeta, int SignMu = 1) : ISusyBreakingModel
{
    /// <summary>a₃, for all trilinear couplings.</summary>
    public double A3 { get; init; } = 3;

    /// <summary>c of the sfermions.</summary>
    public double CMatter { get; init; } = 1;

    /// <summary>c of H_u.</summary>
    public double CHu { get; init; } = 1;

    /// <summary>c of H_d.</summary>
    public double CHd { get; init; } = 1;

    /// <inheritdoc cref="Amsb.OneLoop"/>
    internal bool OneLoop { get; init; }

    /// <inheritdoc/>
    public SoftTerms SoftTermsAt(Couplings couplings) => Terms(couplings, FlavourMatrix.Identity).Split().Soft;

    /// <inheritdoc/>
    public ComplexSoftTerms? ComplexSoftTermsAt(Couplings couplings, FlavourMatrix ckm) =>
        ckm == FlavourMatrix.Identity ? null : Terms(couplings, ckm);

    private ComplexSoftTerms Terms(in Couplings couplings, FlavourMatrix ckm)
    {
        double m0 = LoopFactor * Alpha * M32;
        var matter = Triple.All(CMatter * m0 * m0);
        SoftTerms modulus = SoftTerms.Universal(0, m0, -A3 * m0) with { MHd2 = CHd * m0 * m0, MHu2 = CHu * m0 * m0 };
        modulus = modulus with { MQ2 = matter, MU2 = matter, MD2 = matter, ML2 = matter, ME2 = matter, MN2 = matter };
        return AnomalyMediation.Added(modulus, M32, couplings, ckm, !OneLoop);
    }
}
