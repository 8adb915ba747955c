using SPhenoSharp.Corrections.TwoLoop;
using SPhenoSharp.Model;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The Standard Model's Higgs quartic from equal pole masses at the SUSY scale, which keeps the terms in v²/M²
/// (Staub and Porod, arXiv:1703.03267). The Standard Model's loops are expanded in the MSSM's parameters, so that their
/// large logarithms cancel exactly at each order that is included.
/// </summary>
internal static class QuarticMatching
{
    /// <summary>λ v² at the scale of the loops.</summary>
    /// <param name="masses">The MSSM's loops.</param>
    /// <param name="matrix">From <see cref="HiggsPoles.ScalarMatrix"/>, with the loop-corrected μ and Bμ.</param>
    public static double MassSquared(PoleMasses masses, Func<double, Matrix2> matrix)
    {
        RunningParameters p = masses.Loops.Parameters;
        double mass2 = masses.Loops.NeutralHiggs[MassBasis.LightHiggs].Squared;
        SmParameters same = SameCouplings(p, mass2 / Square(p.Vev));
        bool twoLoop = masses.Higgs.TwoLoop != default;
        double ofSm = twoLoop ? masses.StandardModelTwoLoop : 0;

        // What is left depends on p² only through the heavy particles' wave-function factor, and settles at once.
        for (int pass = 0; pass < 3; pass++)
        {
            mass2 = AlongVev(matrix(mass2), p) - SmHiggsMass.OneLoop(same, mass2) - ofSm;
        }

        return twoLoop && HeavyGluino.Resum(masses) is (RunningParameters without, double oneLoop)
            ? mass2 + oneLoop + TwoLoopTerm(without, TwoLoopHiggs.Compute(without)) - TwoLoopTerm(masses)
            : mass2;
    }

    /// <summary>The two-loop part of <see cref="MassSquared"/>; zero if the MSSM's terms are.</summary>
    public static double TwoLoopTerm(in RunningParameters p, in TwoLoopTerms terms) =>
        terms == default ? 0 : AlongVev(terms, p) - TwoLoopOfStandardModel(p);

    /// <inheritdoc cref="TwoLoopTerm(in RunningParameters, in TwoLoopTerms)"/>
    public static double TwoLoopTerm(PoleMasses masses) => masses.Higgs.TwoLoop == default
        ? 0
        : AlongVev(masses.Higgs.TwoLoop, masses.Loops.Parameters) - masses.StandardModelTwoLoop;

    /// <summary>The Standard Model with the MSSM's couplings to the doublet that has the vev.</summary>
    public static SmParameters SameCouplings(in RunningParameters p, double lambda) => new()
    {
        G1 = p.Couplings.G1,
        G2 = p.Couplings.G2,
        G3 = p.Couplings.G3,
        Yt = p.Couplings.Yu.Third * p.SinBeta,
        Yb = p.Couplings.Yd.Third * p.CosBeta,
        Ytau = p.Couplings.Ye.Third * p.CosBeta,
        Vev = p.Vev,
        Lambda = lambda,
        Scale = p.Scale,
    };

    /// <summary>The entry of a matrix in the basis (H_d, H_u) for the field that has the whole vev.</summary>
    public static double AlongVev(in Matrix2 m, in RunningParameters p) =>
        Square(p.CosBeta) * m.M00 + 2 * p.CosBeta * p.SinBeta * m.M01 + Square(p.SinBeta) * m.M11;

    private static double AlongVev(in TwoLoopTerms terms, in RunningParameters p) =>
        AlongVev(terms.Scalar - Matrix2.Diagonal(terms.Tadpoles.Down, terms.Tadpoles.Up), p);

    public static double TwoLoopOfStandardModel(in RunningParameters p) =>
        SmHiggsMass.TwoLoopAtZeroMomentum(SameCouplings(p, 0)) + TopMassTerm(p);

    /// <summary>
    /// The change of the top loop with the top's mass, in the gaugeless limit and without generation mixing, like the
    /// other two-loop terms.
    /// </summary>
    private static double TopMassTerm(in RunningParameters p)
    {
        const double negligible = 1e-3;
        LoopSpectrum gaugeless =
            new(p.WithoutMixing() with { Couplings = p.Couplings with { G1 = negligible, G2 = negligible } });
        (double top, double log) = gaugeless.Fermions[Flavour.Top];
        return 24 * LoopFactor * top * top / Square(p.Vev) * (4 * log + 2)
            * HeavyThresholds.Fermion(gaugeless, new StandardModelLoops(gaugeless), Flavour.Top);
    }
}
