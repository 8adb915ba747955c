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
    /// <summary>What that adds to λ v², beyond the first power that the two-loop terms have.</summary>
    /// <param name="p">The parameters in the loops.</param>
    /// <param name="twoLoop">The two-loop term of λ v² for a set of parameters.</param>
    public static double Resummation(in RunningParameters p, Func<RunningParameters, double> twoLoop)
    {
        SoftTerms soft = p.Soft;
        double gluino = soft.M3, left = Share(soft.MQ2.Third), right = Share(soft.MU2.Third);
        if (left + right == 0)
        {
            return 0;
        }

        // The one-loop RGEs lead from Q to M₃, where the threshold has no logarithm.
        double a = LoopFactor * Square(p.Couplings.G3), log = Math.Log(Square(gluino / p.Scale));
        double fall = 1 / (1 + 3 * a * log);
        fall = 1 / (1 + 3 * a * (log + 2 * Math.Log(fall)));
        Stops tree = new(soft.MQ2.Third, soft.MU2.Third, soft.Au.Third - p.Mu / p.Couplings.TanBeta);
        Stops first = Shift(16.0 / 3 * a * (1 - log), -16.0 / 3 * a * (1 - log));
        Stops all = Shift(
            8.0 / 9 * (fall * fall - 1) + 16.0 / 3 * a * fall * fall * fall,
            -16.0 / 9 * (fall - 1) - 16.0 / 3 * a * fall * fall);
        Stops moved = tree.Plus(all, 1);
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
        return 12 * LoopFactor * Square(top2 / p.Vev) * (Loop(moved) - Loop(tree) - linear)
            + twoLoop(without) - twoLoop(p);

        // For masses of one size the two sets of parameters are equally good, and the DR-bar ones are kept.
        double Share(double mass2) => Blend.Step(gluino * gluino / Math.Max(mass2, 1), 1, 4);

        Stops Shift(double mass2, double trilinear) =>
            new(left * mass2 * gluino * gluino, right * mass2 * gluino * gluino, left * right * trilinear * gluino);

        // The second derivative by m_t² of Σ ½ m⁴ (ln m²/Q² - 3/2), the stops' one-loop potential.
        double Loop(Stops s)
        {
            double mixing2 = Square(s.Mixing) + 1, half = Math.Sqrt(0.25 * Square(s.Left - s.Right) + top2 * mixing2);
            double sum = 0, slope = 0.5 * mixing2 / half;
            for (int sign = -1; sign <= 1; sign += 2)
            {
                double mass2 = Math.Max(0.5 * (s.Left + s.Right) + top2 + sign * half, 1), ln = Math.Log(mass2 / scale2);
                sum += ln * Square(1 + sign * slope) - sign * slope * slope / half * mass2 * (ln - 1);
            }

            return sum;
        }
    }

    /// <summary>m_Q², m_U² and X_t.</summary>
    private readonly record struct Stops(double Left, double Right, double Mixing)
    {
        public Stops Plus(Stops other, double factor) =>
            new(Left + factor * other.Left, Right + factor * other.Right, Mixing + factor * other.Mixing);
    }
}
