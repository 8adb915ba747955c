namespace SPhenoSharp.Loops;

/// <summary>
/// Three- and four-point functions at zero momentum, with the signs of Pierce, Bagger, Matchev and Zhang,
/// hep-ph/9606211, appendix C. They are divided differences of x ln x, good to about 1e-11 for any masses: what is left
/// of a flavour-changing sum over nearly equal sfermions is of the first or the second order in their splittings.
/// </summary>
internal static class ZeroMomentum
{
    /// <summary>In ln m². Masses within this of each other get the Taylor series about their mean.</summary>
    private const double Near = 0.05;

    public static double C0(LoopMass a, LoopMass b, LoopMass c)
    {
        Order(ref a, ref b);
        Order(ref b, ref c);
        Order(ref a, ref b);
        return -Second(a, b, c);
    }

    public static double D0(LoopMass a, LoopMass b, LoopMass c, LoopMass d)
    {
        Order(ref a, ref b);
        Order(ref c, ref d);
        Order(ref a, ref c);
        Order(ref b, ref d);
        Order(ref b, ref c);
        return d.Log - a.Log < Near
            ? -Series([a.Squared, b.Squared, c.Squared, d.Squared])
            : (Second(a, b, c) - Second(b, c, d)) / (d.Squared - a.Squared);
    }

    public static double D27(LoopMass a, LoopMass b, LoopMass c, LoopMass d) =>
        0.25 * (a.Squared * D0(a, b, c, d) + C0(b, c, d));

    private static double Second(LoopMass a, LoopMass b, LoopMass c) => c.Log - a.Log < Near
        ? Series([a.Squared, b.Squared, c.Squared])
        : (First(b, c) - First(a, b)) / (c.Squared - a.Squared);

    private static double First(LoopMass a, LoopMass b) => a.Squared == b.Squared ? 1 + a.Log
        : b.Log - a.Log < Near ? 1 - PassarinoVeltman.B0(0, a, b)
        : (b.Squared * b.Log - a.Squared * a.Log) / (b.Squared - a.Squared);

    /// <summary>
    /// The divided difference of x ln x at three or four points, from the complete symmetric polynomials h_k of their
    /// relative distances below the mean.
    /// </summary>
    private static double Series(ReadOnlySpan<double> points)
    {
        int order = points.Length - 1;
        double inverse = points.Length / (points[0] + points[1] + points[2] + (order == 3 ? points[3] : 0)), sum = 0;
        Span<double> h = [1, 0, 0, 0, 0, 0, 0, 0];
        foreach (double point in points)
        {
            for (int k = 1; k < h.Length; k++)
            {
                h[k] += (1 - point * inverse) * h[k - 1];
            }
        }

        for (int k = 0; k < h.Length; k++)
        {
            sum += h[k] / ((order + k) * (order + k - 1));
        }

        return sum * inverse * (order == 3 ? -inverse : 1);
    }

    private static void Order(ref LoopMass a, ref LoopMass b)
    {
        if (a.Squared > b.Squared)
        {
            (a, b) = (b, a);
        }
    }
}
