using System.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Numerics;

/// <summary>
/// Li₂, from its Bernoulli series in u = -ln(1 - z) ('t Hooft and Veltman, Nucl. Phys. B153 (1979) 365, appendix A)
/// after reflection and inversion have brought |u| below π/3. The relative error is below 1e-14.
/// </summary>
internal static class Dilogarithm
{
    /// <summary>The real part of Li₂(x).</summary>
    public static double Li2(double x) => x switch
    {
        < -1 => -Zeta2 - 0.5 * Square(Math.Log(-x)) - Li2(1 / x),
        <= 0.5 => DilogarithmSeries.Li2FromLog(-LogOnePlus(-x)),
        < 1 => Zeta2 - Math.Log(x) * Math.Log(1 - x) - DilogarithmSeries.Li2FromLog(-Math.Log(x)),
        1 => Zeta2,
        > 1 => 2 * Zeta2 - 0.5 * Square(Math.Log(x)) - Li2(1 / x),
        _ => double.NaN,
    };

    /// <summary>Li₂(z), with its cut along the real axis above 1 and the value from below on the cut.</summary>
    public static Complex Li2(Complex z)
    {
        if (z.Imaginary == 0)
        {
            return new Complex(Li2(z.Real), z.Real > 1 ? -Math.PI * Math.Log(z.Real) : 0);
        }

        if (Square(z.Real) + Square(z.Imaginary) > 1)
        {
            Complex log = Complex.Log(-z);
            return -Zeta2 - 0.5 * log * log - InUnitDisc(1 / z);
        }

        return InUnitDisc(z);
    }

    /// <summary>ln(1 + x), accurate for small x too.</summary>
    public static double LogOnePlus(double x)
    {
        double sum = 1 + x;
        return sum == 1 ? x : Math.Log(sum) * (x / (sum - 1));
    }

    private static Complex InUnitDisc(Complex z)
    {
        if (z.Real > 0.5)
        {
            Complex log = Complex.Log(z);
            return Zeta2 - log * Complex.Log(1 - z) - DilogarithmSeries.Li2FromLog(-log);
        }

        double modulus = 0.5 * LogOnePlus(z.Real * (z.Real - 2) + Square(z.Imaginary));
        return DilogarithmSeries.Li2FromLog(new Complex(-modulus, Math.Atan2(z.Imaginary, 1 - z.Real)));
    }
}
