using System.Runtime.Intrinsics;
using SPhenoSharp.Loops;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The pole masses of SUSY QCD at two loops in the DR-bar′ scheme, for massless quarks and unmixed squarks (Martin,
/// hep-ph/0509115, eqs. 5.1 to 5.3, and hep-ph/0502168, eqs. 4.8 to 4.12), with pole masses inside the loops as in
/// hep-ph/0608026. The results are coefficients of a = g₃² / 16 π² and of a². All masses and the scale are squared.
/// </summary>
/// <remarks>
/// The logarithms of the scale and of large ratios are exact. What is left are bounded functions of mass ratios without
/// a closed form. They stand here as Chebyshev series in (r - 1) / (r + 1), from values of the papers' integrals found
/// with TSIL (Martin and Robertson, hep-ph/0501132). For masses of one order the series cost at most 4e-4 of a mass.
/// </remarks>
internal static class StrongSelfEnergy
{
    private const int Terms = 10;

    /// <summary>One squark's part in the gluino's mass; r = squark / gluino.</summary>
    private static ReadOnlySpan<double> SquarkInGluino =>
    [
        17.883, 7.640, 0.476, -4.143, 0.239, 0.851, -0.511, -0.276, 0.018, 0.193,
        -0.175, -0.045, -0.009, 0.079, -0.082, -0.008, -0.010, 0.042, -0.046, 0.000,
    ];

    /// <summary>The part of a squark's mass without other squarks; r = gluino / squark.</summary>
    private static ReadOnlySpan<double> SquarkAlone =>
    [
        77.332, 35.239, 11.519, -34.872, 4.249, 7.387, -5.129, -1.461, 1.155, 1.697,
        -0.384, 0.012, -0.240, 0.292, -0.596, -0.193, -0.182, 0.189, -0.289, -0.067,
    ];

    /// <summary>
    /// The part of each of the twelve squarks in it. Along a row r = gluino / squark, and down a column
    /// r = other squark / (gluino + squark).
    /// </summary>
    private static ReadOnlySpan<double> SquarkInSquark =>
    [
        -2.177, -4.340, -1.597, 1.160, -0.167, -0.349, 0.158, 0.139, -0.102, -0.068,
        3.791, 8.524, 2.157, -1.608, 0.181, 0.519, -0.228, -0.211, 0.154, 0.105,
        -0.302, -0.199, -0.212, 0.882, -0.203, -0.256, 0.158, 0.100, -0.098, -0.051,
        1.031, 0.517, -0.406, -0.384, 0.263, 0.048, -0.106, -0.012, 0.053, 0.006,
        -0.591, 0.100, 0.490, 0.017, -0.221, 0.077, 0.045, -0.030, -0.016, 0.014,
        0.421, -0.064, -0.253, 0.150, 0.089, -0.107, 0.015, 0.026, -0.007, -0.011,
        -0.177, 0.144, 0.053, -0.133, 0.037, 0.062, -0.049, 0.003, 0.012, -0.000,
        0.136, -0.040, 0.030, 0.040, -0.083, 0.006, 0.043, -0.028, -0.001, 0.007,
        -0.090, 0.039, -0.012, 0.022, 0.050, -0.045, -0.009, 0.029, -0.013, -0.002,
        0.089, -0.013, -0.015, -0.023, 0.000, 0.038, -0.023, -0.011, 0.019, -0.008,
    ];

    /// <summary>The one-loop term of ln(pole mass / M₃).</summary>
    public static double GluinoOneLoop(double gluino, in Twelve<double> squarks, double scale2)
    {
        double sum = 15 + 3 * Math.Log(scale2 / gluino);
        foreach (double squark in squarks)
        {
            sum -= PassarinoVeltman.B0AndB1(gluino, Line(0, gluino), Line(squark, gluino)).B1;
        }

        return sum;
    }

    /// <summary>The one- and two-loop terms of ln(pole mass / M₃).</summary>
    public static (double One, double Two) Gluino(double gluino, in Twelve<double> squarks, double scale2)
    {
        double single = Series(SquarkInGluino, squarks, gluino), width = 0, slope = 0;
        foreach (double squark in squarks)
        {
            double r = squark / gluino, log = Math.Log(1 + r), open = Math.Max(1 - r, 0);
            single += log * (175.0 / 12 - 1.5 * log);
            (width, slope) = (width + 0.5 * Math.PI * open * open, slope + Math.PI * open * r);
        }

        // Products of two squark loops, with their imaginary parts where the gluino can decay.
        double one = GluinoOneLoop(gluino, squarks, gluino), t = Math.Log(scale2 / gluino);
        double products = 0.5 * Square(one - 15) - width * (1.5 * width + 2 * slope);
        return (one + 3 * t, single + products + t * (3 * one - 28 + 4.5 * t));
    }

    /// <summary>The one-loop term of a squark's squared pole mass.</summary>
    public static double SquarkOneLoop(double squark, double gluino, double scale2) =>
        8.0 / 3 * (GluinoLoop(squark, gluino, scale2) + squark * (3 - Math.Log(squark / scale2)));

    /// <summary>The one- and two-loop terms of a squark's squared pole mass.</summary>
    /// <param name="squark">Its mass.</param>
    /// <param name="gluino">The gluino's mass.</param>
    /// <param name="squarks">All twelve masses.</param>
    /// <param name="gluinoOneLoop">From <see cref="GluinoOneLoop"/>, at the same scale.</param>
    /// <param name="scale2">The scale.</param>
    public static (double One, double Two) Squark(
        double squark, double gluino, in Twelve<double> squarks, double gluinoOneLoop, double scale2)
    {
        // First at the scale gluino + squark, and in that unit.
        double unit = gluino + squark, x = gluino / unit, y = squark / unit, t = Math.Log(scale2 / unit);
        Span<double> column = stackalloc double[Terms], powers = stackalloc double[SquarkAlone.Length];
        Polynomials(gluino / squark, powers);
        for (int i = 0; i < Terms; i++)
        {
            column[i] = Dot(SquarkInSquark.Slice(Terms * i, Terms), powers);
        }

        double loop = GluinoLoop(y, x, 1), one = 8.0 / 3 * (loop + y * (3 - Math.Log(y)));
        double linear = 4 * x + 4.0 / 9 * y + 4.0 / 3 * loop, quadratic = 4 * x - 2.0 / 3 * y;
        double two = Dot(SquarkAlone, powers) + Series(column, squarks, unit);
        foreach (double other in squarks)
        {
            double r = other / unit, log = Math.Log(1 + r);
            two += log * (linear + log * quadratic) + 8.0 / 3 * r * (log - t + 2 - 2 * Zeta2);
        }

        two += t * (3 * one + x * (64.0 / 3 - 32.0 / 3 * (gluinoOneLoop - 3 * t) - 8 * t));
        return (unit * (one + 16.0 / 3 * x * t), unit * two);
    }

    /// <summary>The loop of the gluino and the quark, on the squark's mass shell.</summary>
    private static double GluinoLoop(double squark, double gluino, double scale2)
    {
        LoopMass line = Line(gluino, scale2);
        return (gluino - squark) * PassarinoVeltman.B0(squark, line, Line(0, scale2)) + line.A0;
    }

    private static LoopMass Line(double squared, double scale2) => LoopMass.FromSquare(squared, Math.Sqrt(scale2));

    /// <summary>The Chebyshev polynomials at one ratio.</summary>
    private static void Polynomials(double ratio, Span<double> values)
    {
        (values[0], values[1]) = (1, (ratio - 1) / (ratio + 1));
        for (int i = 2; i < values.Length; i++)
        {
            values[i] = 2 * values[1] * values[i - 1] - values[i - 2];
        }
    }

    private static double Dot(ReadOnlySpan<double> coefficients, ReadOnlySpan<double> values)
    {
        Vector128<double> sum = default;
        for (int i = 0; i < coefficients.Length; i += 2)
        {
            sum += Vector128.Create(coefficients.Slice(i, 2)) * Vector128.Create(values.Slice(i, 2));
        }

        return Vector128.Sum(sum);
    }

    /// <summary>The sum of a series over the ratios of all masses to a unit, by Clenshaw's recurrence.</summary>
    private static double Series(ReadOnlySpan<double> coefficients, ReadOnlySpan<double> masses, double unit)
    {
        Vector128<double> sum = default, units = Vector128.Create(unit);
        for (int j = 0; j < masses.Length; j += 4)
        {
            Vector128<double> x = Vector128.Create(masses[j..]), y = Vector128.Create(masses[(j + 2)..]);
            (x, y) = (2 * (x - units) / (x + units), 2 * (y - units) / (y + units));
            Vector128<double> nextX = default, lastX = default, nextY = default, lastY = default;
            for (int i = coefficients.Length - 1; i > 0; i--)
            {
                var c = Vector128.Create(coefficients[i]);
                (nextX, lastX, nextY, lastY) = (c - lastX + x * nextX, nextX, c - lastY + y * nextY, nextY);
            }

            sum += 0.5 * (x * nextX + y * nextY) - lastX - lastY;
        }

        return Vector128.Sum(sum) + masses.Length * coefficients[0];
    }
}
