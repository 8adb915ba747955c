namespace SPhenoSharp.Loops;

/// <summary>
/// Three- and four-point functions at zero momentum, with the signs of Pierce, Bagger, Matchev and Zhang,
/// hep-ph/9606211, appendix C. They are divided differences of x ln x; masses within 0.1 % of each other are
/// replaced by the derivative at their mean, for a relative error below 1e-5.
/// </summary>
internal static class ZeroMomentum
{
    private const double Degenerate = 1e-3;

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
        double sum = a.Squared + b.Squared + c.Squared + d.Squared;
        return Close(a, d) ? 8 / (3 * sum * sum) : (Second(a, b, c) - Second(b, c, d)) / (d.Squared - a.Squared);
    }

    public static double D27(LoopMass a, LoopMass b, LoopMass c, LoopMass d) =>
        0.25 * (a.Squared * D0(a, b, c, d) + C0(b, c, d));

    private static double Second(LoopMass a, LoopMass b, LoopMass c) => Close(a, c)
        ? 1.5 / (a.Squared + b.Squared + c.Squared)
        : (First(b, c) - First(a, b)) / (c.Squared - a.Squared);

    private static double First(LoopMass a, LoopMass b) => Close(a, b)
        ? 1 - PassarinoVeltman.B0(0, a, b)
        : (b.Squared * b.Log - a.Squared * a.Log) / (b.Squared - a.Squared);

    private static bool Close(LoopMass lower, LoopMass upper) => upper.Log - lower.Log < Degenerate;

    private static void Order(ref LoopMass a, ref LoopMass b)
    {
        if (a.Squared > b.Squared)
        {
            (a, b) = (b, a);
        }
    }
}
