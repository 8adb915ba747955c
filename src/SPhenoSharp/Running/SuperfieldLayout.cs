using System.Runtime.CompilerServices;
using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Running;

/// <summary>Passes between the public parameter types and the arrangement by superfield.</summary>
internal static class SuperfieldLayout
{
    /// <summary>The squared couplings over 16 π².</summary>
    public static void Squares(in Couplings c, out Interactions<double> squares)
    {
        Unsafe.SkipInit(out squares);
        (squares.G1, squares.G2, squares.G3) = (Loop(c.G1), Loop(c.G2), Loop(c.G3));
        squares.Generations[0] = Generation(c.Yu.First, c.Yd.First, c.Ye.First, c.Yn.First);
        squares.Generations[1] = Generation(c.Yu.Second, c.Yd.Second, c.Ye.Second, c.Yn.Second);
        squares.Generations[2] = Generation(c.Yu.Third, c.Yd.Third, c.Ye.Third, c.Yn.Third);

        static double Loop(double coupling) => LoopFactor * coupling * coupling;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Yukawas<double> Generation(double u, double d, double e, double n) =>
            new() { U = Loop(u), D = Loop(d), E = Loop(e), N = Loop(n) };
    }

    public static void ScalarMasses(in SoftTerms s, out Superfields<double> masses)
    {
        Unsafe.SkipInit(out masses);
        (masses.Hd, masses.Hu) = (s.MHd2, s.MHu2);
        ref Matter<double> a = ref masses.Generations[0], b = ref masses.Generations[1], c = ref masses.Generations[2];
        (a.Q, b.Q, c.Q) = s.MQ2;
        (a.U, b.U, c.U) = s.MU2;
        (a.D, b.D, c.D) = s.MD2;
        (a.L, b.L, c.L) = s.ML2;
        (a.E, b.E, c.E) = s.ME2;
        (a.N, b.N, c.N) = s.MN2;
    }

    /// <summary>Soft terms from the gaugino masses and A terms, by coupling, and the squared scalar masses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SoftTerms ToSoftTerms(in Interactions<double> linear, in Superfields<double> masses)
    {
        ref readonly Yukawas<double> x = ref linear.Generations[0], y = ref linear.Generations[1],
            z = ref linear.Generations[2];
        ref readonly Matter<double> a = ref masses.Generations[0], b = ref masses.Generations[1],
            c = ref masses.Generations[2];
        return new SoftTerms
        {
            M1 = linear.G1,
            M2 = linear.G2,
            M3 = linear.G3,
            Au = new(x.U, y.U, z.U),
            Ad = new(x.D, y.D, z.D),
            Ae = new(x.E, y.E, z.E),
            An = new(x.N, y.N, z.N),
            MQ2 = new(a.Q, b.Q, c.Q),
            MU2 = new(a.U, b.U, c.U),
            MD2 = new(a.D, b.D, c.D),
            ML2 = new(a.L, b.L, c.L),
            ME2 = new(a.E, b.E, c.E),
            MN2 = new(a.N, b.N, c.N),
            MHd2 = masses.Hd,
            MHu2 = masses.Hu,
        };
    }
}
