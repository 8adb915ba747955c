using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Solver;

/// <summary>
/// Takes what a round of two-scale matching has found to the scale of the next round, which would otherwise spend
/// itself on catching up. The first order of the RGEs is enough, since the scale no longer moves at the fixed point.
/// </summary>
internal static class ScaleChange
{
    /// <summary>In ln Q. Beyond this the first order is no guide.</summary>
    private const double Longest = 0.7;

    /// <param name="found">The result of a round, with the matched couplings at the scale of its loops.</param>
    /// <param name="vacuum">That round's vacuum.</param>
    /// <param name="scale">How the scale is chosen.</param>
    public static Estimate Apply(in Estimate found, Vacuum vacuum, EwsbScale scale)
    {
        double length = Math.Log(found.EwsbScale / vacuum.Scale);
        if (length == 0 || !(Math.Abs(length) < Longest))
        {
            return found;
        }

        var start = DiagonalParameters.Of(vacuum.Poles.Loops.Parameters);
        new ParameterFlow(twoLoop: false).Slope(start, out DiagonalParameters slope);
        RunningParameters from = Moved(0);

        // The stop masses run too, so the scale that equals them follows from a step of Newton's method.
        if (scale.FollowsRunningMasses)
        {
            double further = Math.Log(scale.For(Moved(length)) / scale.For(from));
            length /= 1 - Math.Clamp(further / length, -0.5, 0.2);
        }

        RunningParameters to = Moved(length);
        Couplings c = found.Matched.Couplings, a = from.Couplings, b = to.Couplings;
        c = c with
        {
            G1 = c.G1 * b.G1 / a.G1,
            G2 = c.G2 * b.G2 / a.G2,
            G3 = c.G3 * b.G3 / a.G3,
            Yu = Scaled(c.Yu, a.Yu, b.Yu),
            Yd = Scaled(c.Yd, a.Yd, b.Yd),
            Ye = Scaled(c.Ye, a.Ye, b.Ye),
            TanBeta = c.TanBeta * b.TanBeta / a.TanBeta,
        };

        // The whole μ² hardly runs, while its tree-level part and the tadpoles do.
        double vev = found.Vev * to.Vev / from.Vev, mu2 = Square(to.Mu) - Square(from.Mu);
        double tree = Vacuum.Minimum(to, default).Mu2 - Vacuum.Minimum(from, default).Mu2;
        return found with
        {
            Matched = found.Matched with { Couplings = c, Vev = vev, Scale = to.Scale },
            EwsbScale = to.Scale,
            Vev = vev,
            Mu2Shift = vacuum.Shifts == default ? 0 : found.Mu2Shift + mu2 - tree,
        };

        RunningParameters Moved(double by)
        {
            DiagonalParameters p = start;
            RungeKutta.Move(ref p, slope, by);
            return p.At(vacuum.Scale * Math.Exp(by));
        }
    }

    private static Triple Scaled(Triple value, Triple from, Triple to) =>
        new(Scaled(value[0], from[0], to[0]), Scaled(value[1], from[1], to[1]), Scaled(value[2], from[2], to[2]));

    private static double Scaled(double value, double from, double to) => from == 0 ? value : value * to / from;
}
