using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// A gluino far above the stops does not decouple from their DR-bar parameters, and m_h gets terms in powers of
/// α_s M₃² / m². They are resummed by putting the parameters of the theory without the gluino into the stop loops
/// (Bahl, Sobolev and Weiglein, arXiv:1912.10002).
/// </summary>
internal static class HeavyGluino
{
    /// <summary>
    /// Those parameters, and what they add to λ v² at one loop beyond the first power, which the two-loop terms have.
    /// Null if the gluino is not heavier than a stop.
    /// </summary>
    public static (RunningParameters Without, double OneLoop)? Resum(PoleMasses masses)
    {
        RunningParameters p = masses.Loops.Parameters;

        // For masses of one size the two sets of parameters are equally good, and the DR-bar ones are kept.
        SoftTerms soft = p.Soft;
        double gluino2 = Square(soft.M3);
        double left = Blend.Step(gluino2 / Math.Max(soft.MQ2.Third, 1), 1, 4);
        double right = Blend.Step(gluino2 / Math.Max(soft.MU2.Third, 1), 1, 4);
        if (left + right == 0)
        {
            return null;
        }

        double vev = InverseSqrt2 * p.SinBeta * p.Vev, top = p.Couplings.Yu.Third * vev;
        double oneLoop = 16.0 / 3 * LoopFactor * Square(p.Couplings.G3) * (1 - Math.Log(gluino2 / Square(p.Scale)));
        Matrix2<Complex> tree = TreeMasses.OwnPart(p, Flavour.Top), shift = Shift(Threshold(p));

        // Where other loops undo the gluino's, resumming it alone would lead away from the lighter stop's true mass.
        double lighter = tree.Eigensystem().Lower, own = (tree + shift).Eigensystem().Lower - lighter;
        double all = masses.OwnPart(p, Flavour.Top).Eigensystem().Lower - lighter, small = Square(0.1 * lighter) + 1;
        double share = Blend.Step((own * all + small) / (own * own + small), 0, 1);
        shift = share * shift;
        RunningParameters without = p with
        {
            Soft = soft with
            {
                MQ2 = soft.MQ2.With(2, soft.MQ2.Third + shift.M00.Real),
                MU2 = soft.MU2.With(2, soft.MU2.Third + shift.M11.Real),
                Au = soft.Au.With(2, soft.Au.Third + shift.M10.Real / top),
            },
            Beyond = p.Beyond is { } terms
                ? terms with { TU = terms.TU.With(2, 2, terms.TU[2, 2] + new Complex(0, shift.M10.Imaginary / vev)) }
                : null,
        };
        Matrix2<Complex> counted = share * Shift((oneLoop, -oneLoop));
        double sbottoms = new SfermionPair(Flavour.Bottom, p).BeyondFirstOrder(
            TreeMasses.OwnPart(p, Flavour.Bottom), new(shift.M00, 0, 0, 0), new(counted.M00, 0, 0, 0));
        return (without, new SfermionPair(Flavour.Top, p).BeyondFirstOrder(tree, shift, counted) + sbottoms);

        Matrix2<Complex> Shift((double Mass2, double Trilinear) by) => Matrix2<Complex>.Hermitian(
            left * by.Mass2 * gluino2,
            left * right * by.Trilinear * top * p.MassTerms.M3.Conj,
            right * by.Mass2 * gluino2);
    }

    /// <summary>
    /// The change of m² over M₃², and of A over M₃. The one-loop RGEs lead from Q to M₃, where the threshold has no
    /// logarithm.
    /// </summary>
    private static (double Mass2, double Trilinear) Threshold(in RunningParameters p)
    {
        double a = LoopFactor * Square(p.Couplings.G3), log = Math.Max(Math.Log(Square(p.Soft.M3 / p.Scale)), -8);
        double fall = 1 / (1 + 3 * a * log);
        fall = 1 / (1 + 3 * a * (log + 2 * Math.Log(fall)));
        double finite = 16.0 / 3 * a * fall * fall;
        return (8.0 / 9 * (fall * fall - 1) + finite * fall, -16.0 / 9 * (fall - 1) - finite);
    }
}
