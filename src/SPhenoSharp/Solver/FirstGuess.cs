using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Solver;

/// <summary>Rough values, from which the scheme is chosen and the iteration starts.</summary>
internal static class FirstGuess
{
    /// <summary>g₃ at 1 TeV.</summary>
    private const double StrongCoupling = 1.058;

    /// <summary>Typical couplings at a scale from 1 TeV on, by one-loop running.</summary>
    public static Couplings CouplingsAt(double scale, double tanBeta)
    {
        double log = 2 * LoopFactor * Math.Log(Math.Clamp(scale, 1e3, 1e18) / 1e3), strong = 1 + 3 * 1.12 * log;
        return new Couplings
        {
            G1 = 0.468 / Math.Sqrt(1 - 6.6 * 0.219 * log),
            G2 = 0.642 / Math.Sqrt(1 - 0.412 * log),
            G3 = StrongCoupling / Math.Sqrt(strong),
            Yu = new(0, 0, 0.86 / Math.Sqrt(strong)),
            TanBeta = tanBeta,
        };
    }

    /// <summary>The mean stop mass, from one-loop gauge couplings and the gluino's share in the running.</summary>
    public static double SusyScale(ISusyBreakingModel model, double modelScale)
    {
        Couplings couplings = CouplingsAt(modelScale, model.TanBeta);
        SoftTerms soft = model.SoftTermsAt(couplings);
        double strong = Square(StrongCoupling / couplings.G3);
        double scalars = Math.Sqrt(Math.Abs(soft.MQ2.Third * soft.MU2.Third)) / strong;
        return Math.Sqrt(scalars + 0.66 * (strong * strong - 1) * Square(soft.M3) + Square(160));
    }

    public static Estimate For(ISusyBreakingModel model, IMatching matching, double susyScale, double ewsbScale)
    {
        double mu2 = model.Higgs is { } higgs ? Square(higgs.Mu) : 0, a2 = model.Higgs?.PseudoscalarMassSquared ?? 0;
        return new Estimate
        {
            Matched = matching.Guess(model.TanBeta, susyScale),
            EwsbScale = ewsbScale,
            Vev = 246 - 1.3 * Math.Log(ewsbScale / 200),
            MHd2 = a2 - mu2,
            MHu2 = -mu2,
        };
    }
}
