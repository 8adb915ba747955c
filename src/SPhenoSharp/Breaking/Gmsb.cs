using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Numerics.Dilogarithm;

namespace SPhenoSharp.Breaking;

/// <summary>Gauge mediation, with the threshold functions of Martin, hep-ph/9608224.</summary>
/// <param name="Lambda">The SUSY-breaking scale Λ = F / S in GeV; below the messenger mass.</param>
/// <param name="MessengerMass">The messenger mass in GeV.</param>
/// <param name="TanBeta">tan β at m_Z.</param>
/// <param name="SignMu">The sign of μ.</param>
public sealed record Gmsb(double Lambda, double MessengerMass, double TanBeta, int SignMu = 1) : ISusyBreakingModel
{
    /// <summary>The reduced Planck mass in GeV.</summary>
    internal const double PlanckMass = 2.435e18;

    /// <summary>The number of messenger pairs in the 5 of SU(5).</summary>
    public double N5 { get; init; } = 1;

    /// <summary>The number of messenger pairs in the 10 of SU(5).</summary>
    public double N10 { get; init; }

    /// <summary>A common trilinear parameter at the messenger mass, in GeV.</summary>
    public double A0 { get; init; }

    /// <summary>The whole SUSY-breaking F term over the one that the messengers feel.</summary>
    public double CGrav { get; init; } = 1;

    /// <inheritdoc/>
    public BoundaryScale Scale => BoundaryScale.At(MessengerMass);

    /// <inheritdoc/>
    public double? GravitinoMass => CGrav * Math.Abs(Lambda) * MessengerMass / (Math.Sqrt(3) * PlanckMass);

    /// <inheritdoc/>
    public SoftTerms SoftTermsAt(Couplings couplings)
    {
        // The loop factor is α / 4π; the SPheno manual prints α alone.
        double a1 = LoopFactor * Square(couplings.G1), a2 = LoopFactor * Square(couplings.G2);
        double a3 = LoopFactor * Square(couplings.G3), x = Math.Abs(Lambda / MessengerMass), index = N5 + 3 * N10;
        double gaugino = index * GauginoThreshold(x) * Lambda, scalar = 2 * index * ScalarThreshold(x) * Square(Lambda);
        double colour = scalar * 4 / 3 * a3 * a3, weak = scalar * 0.75 * a2 * a2, hyper = scalar * 0.6 * a1 * a1;
        return SoftTerms.Universal(0, 0, A0) with
        {
            M1 = gaugino * a1,
            M2 = gaugino * a2,
            M3 = gaugino * a3,
            MQ2 = Triple.All(colour + weak + hyper / 36),
            MU2 = Triple.All(colour + hyper * 4 / 9),
            MD2 = Triple.All(colour + hyper / 9),
            ML2 = Triple.All(weak + hyper / 4),
            ME2 = Triple.All(hyper),
            MHd2 = weak + hyper / 4,
            MHu2 = weak + hyper / 4,
        };
    }

    internal static double GauginoThreshold(double x)
    {
        return x < 0.01 ? 1 + x * x * (1.0 / 6 + x * x / 15) : Half(x) + Half(-x);

        static double Half(double x) => x == -1 ? 0 : (1 + x) / (x * x) * LogOnePlus(x);
    }

    internal static double ScalarThreshold(double x)
    {
        return x < 0.01 ? 1 + x * x * (1.0 / 36 - x * x * 11 / 450) : Half(x) + Half(-x);

        static double Half(double x) =>
            x == -1 ? 0 : (1 + x) / (x * x) * (LogOnePlus(x) - 2 * Li2(x / (1 + x)) + 0.5 * Li2(2 * x / (1 + x)));
    }
}
