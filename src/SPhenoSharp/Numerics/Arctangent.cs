using System.Runtime.CompilerServices;

namespace SPhenoSharp.Numerics;

/// <summary>The arctangent of the loop functions, several times faster than <see cref="Math.Atan2"/>.</summary>
internal static class Arctangent
{
    private const double TanEighthPi = 0.41421356237309505;

    /// <summary>
    /// The angle of the point (x, y) for y ≥ 0, to a relative 1e-15. Symmetries reduce it below π/8, where a Chebyshev
    /// fit takes over.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Angle(double y, double x)
    {
        double run = Math.Abs(x), offset, t;
        if (y <= TanEighthPi * run)
        {
            (offset, t) = (0, y == 0 ? 0 : y / run);
        }
        else if (run <= TanEighthPi * y)
        {
            (offset, t) = (Math.PI / 2, -run / y);
        }
        else
        {
            (offset, t) = (Math.PI / 4, (y - run) / (y + run));
        }

        double w = t * t, w2 = w * w, w4 = w2 * w2;
        double low = -0.3333333333333325 + w * 0.19999999999898407
            + w2 * (-0.1428571426609662 + w * 0.11111109636534361);
        double high = -0.09090852557176049 + w * 0.0769105515839315
            + w2 * (-0.06649613695291669 + w * 0.05736332165907643);
        double angle = offset + t + t * w * (low + w4 * (high + w4 * (-0.04483334622272886 + w * 0.02275052699336167)));
        return x < 0 ? Math.PI - angle : angle;
    }
}
