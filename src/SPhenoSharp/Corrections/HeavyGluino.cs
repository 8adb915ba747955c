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
    /// <summary>The resummation takes no more than this share off a squared mass; other loops must then make it up.</summary>
    private const double Reach = 0.7;

    /// <summary>Whether the gluino takes more off a stop's squared mass than can be resummed.</summary>
    public static bool IsBeyondReach(in RunningParameters p) =>
        -Threshold(p).Mass2 * Square(p.Soft.M3) > Reach * Math.Min(p.Soft.MQ2.Third, p.Soft.MU2.Third)
        && Math.Abs(p.Soft.M3) > p.Scale;

    /// <summary>
    /// Those parameters, and what they add to λ v² at one loop beyond the first power, which the two-loop terms have.
    /// Null if the gluino is not heavier than a stop.
    /// </summary>
    public static (RunningParameters Without, double OneLoop)? Resum(in RunningParameters p)
    {
        SoftTerms soft = p.Soft;
        (double mass2Shift, double trilinearShift) = Threshold(p);
        double gluino = soft.M3, left = Share(soft.MQ2.Third), right = Share(soft.MU2.Third);
        if (left + right == 0)
        {
            return null;
        }

        double oneLoop = 16.0 / 3 * LoopFactor * Square(p.Couplings.G3) * (1 - Math.Log(Square(gluino / p.Scale)));
        Stops tree = new(soft.MQ2.Third, soft.MU2.Third, soft.Au.Third - p.Mu / p.Couplings.TanBeta);
        Stops first = Shift(oneLoop, -oneLoop), all = Shift(mass2Shift, trilinearShift), moved = tree.Plus(all, 1);
        double top2 = 0.5 * Square(p.Couplings.Yu.Third * p.SinBeta * p.Vev), scale2 = Square(p.Scale);
        const double Step = 1e-3;
        double linear = (Loop(moved.Plus(first, Step)) - Loop(moved.Plus(first, -Step))) / (2 * Step);
        RunningParameters without = p with
        {
            Soft = soft with
            {
                MQ2 = soft.MQ2.With(2, moved.Left),
                MU2 = soft.MU2.With(2, moved.Right),
                Au = soft.Au.With(2, soft.Au.Third + all.Mixing),
            },
        };
        return (without, 12 * LoopFactor * Square(top2 / p.Vev) * (Loop(moved) - Loop(tree) - linear));

        // For masses of one size the two sets of parameters are equally good, and the DR-bar ones are kept.
        double Share(double mass2)
        {
            double ratio = gluino * gluino / Math.Max(mass2, 1), taken = Math.Max(-mass2Shift * ratio, 0) / Reach;
            return Blend.Step(ratio, 1, 4) / Math.Sqrt(Math.Sqrt(1 + Square(taken * taken)));
        }

        Stops Shift(double mass2, double trilinear) =>
            new(left * mass2 * gluino * gluino, right * mass2 * gluino * gluino, left * right * trilinear * gluino);

        // The second derivative by m_t² of Σ ½ m⁴ (ln m²/Q² - 3/2), the stops' one-loop potential.
        double Loop(Stops s)
        {
            double mixing2 = Square(s.Mixing) + 1, half = Math.Sqrt(0.25 * Square(s.Left - s.Right) + top2 * mixing2);
            double sum = 0, slope = 0.5 * mixing2 / half;
            for (int sign = -1; sign <= 1; sign += 2)
            {
                double mass2 = Math.Max(0.5 * (s.Left + s.Right) + top2 + sign * half, 1);
                double ln = Math.Log(mass2 / scale2);
                sum += ln * Square(1 + sign * slope) - sign * slope * slope / half * mass2 * (ln - 1);
            }

            return sum;
        }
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

    /// <summary>m_Q², m_U² and X_t.</summary>
    private readonly record struct Stops(double Left, double Right, double Mixing)
    {
        public Stops Plus(Stops other, double factor) =>
            new(Left + factor * other.Left, Right + factor * other.Right, Mixing + factor * other.Mixing);
    }
}
