using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Running;

/// <summary>
/// The MS-bar beta functions of the Standard Model, as derivatives by ln Q: Buttazzo et al., arXiv:1307.3536, whose λ
/// is half of ours. They are complete at two loops. The third loop has the terms in g₃, y_t and λ of those three
/// couplings. The vev runs in Feynman gauge at up to two loops (Sperling, Stöckinger and Voigt, arXiv:1310.7629).
/// </summary>
/// <param name="loops">1, 2 or 3.</param>
[SkipLocalsInit]
internal readonly struct SmBetaFunctions(int loops) : IFlow<SmParameters>
{
    /// <summary>A coupling x with x² / 16π² or |λ| / 16π² above this is no longer perturbative.</summary>
    private const double Largest = 0.1;

    // All but λ, which has no relative error where it changes sign, and changes at the same pace as y_t.
    public int Controlled => 7;

    public void Slope(in SmParameters state, out SmParameters slope)
    {
        Terms x = Terms.Of(state), rate = OneLoop(x);
        if (loops > 1)
        {
            rate += TwoLoop(x);
        }

        if (loops > 2)
        {
            rate += ThreeLoop(x);
        }

        slope = new SmParameters
        {
            G1 = state.G1 * x.G1 * rate.G1,
            G2 = state.G2 * x.G2 * rate.G2,
            G3 = state.G3 * x.G3 * rate.G3,
            Yt = state.Yt * rate.Top,
            Yb = state.Yb * rate.Bottom,
            Ytau = state.Ytau * rate.Tau,
            Lambda = rate.Lambda / LoopFactor,
            Vev = state.Vev * rate.Vev,
        };
    }

    public bool IsValid(in SmParameters state)
    {
        (double g1, double g2, double g3, double t, double b, double tau, double l, _) = Terms.Of(state);
        return g1 + g2 + g3 + t + b + tau + Math.Abs(l) < Largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Terms OneLoop(in Terms x)
    {
        double g1 = x.G1, g2 = x.G2, g3 = x.G3, t = x.Top, b = x.Bottom, tau = x.Tau, l = x.Lambda;
        double trace = 3 * (t + b) + tau, doublet = trace - 2.25 * g2;
        return new Terms(
            G1: 4.1,
            G2: -19.0 / 6,
            G3: -7,
            Top: doublet + 1.5 * (t - b) - 0.85 * g1 - 8 * g3,
            Bottom: doublet + 1.5 * (b - t) - 0.25 * g1 - 8 * g3,
            Tau: doublet + 1.5 * tau - 2.25 * g1,
            Lambda: l * (12 * l + 4 * doublet - 1.8 * g1) - 12 * (t * t + b * b) - 4 * tau * tau
                + 0.27 * g1 * g1 + 0.9 * g1 * g2 + 2.25 * g2 * g2,
            Vev: 0.6 * g1 + 3 * g2 - trace);
    }

    private static Terms TwoLoop(in Terms x)
    {
        double g1 = x.G1, g2 = x.G2, g3 = x.G3, t = x.Top, b = x.Bottom, tau = x.Tau, l = x.Lambda;
        double trace = 3 * (t + b) + tau, casimir = 0.15 * g1 + 0.75 * g2;

        // The Yukawa and quartic terms of the Higgs field's anomalous dimension, which every Yukawa coupling has.
        double gauged = t * (0.85 * g1 + 2.25 * g2 + 8 * g3) + b * (0.25 * g1 + 2.25 * g2 + 8 * g3)
            + 0.75 * tau * (g1 + g2);
        double higgs = 2.5 * gauged - 6.75 * (t * t + b * b) - 2.25 * tau * tau + 1.5 * (t * b + l * l);
        double common = higgs - 5.75 * g2 * g2;

        return new Terms(
            G1: 3.98 * g1 + 2.7 * g2 + 8.8 * g3 - 1.7 * t - 0.5 * b - 1.5 * tau,
            G2: 0.9 * g1 + 35.0 / 6 * g2 + 12 * g3 - 0.5 * trace,
            G3: 1.1 * g1 + 4.5 * g2 - 26 * g3 - 2 * (t + b),
            Top: Quark(t, b) + g1 * (1187.0 / 600 * g1 - 0.45 * g2 + 19.0 / 15 * g3 + (223 * t - 43 * b) * 0.0125),
            Bottom: Quark(b, t) + g1 * (-127.0 / 600 * g1 - 1.35 * g2 + 31.0 / 15 * g3 + (187 * b - 79 * t) * 0.0125),
            Tau: common + Own(tau) + g1 * (6.855 * g1 + 1.35 * g2 + 387.0 / 80 * tau),
            Lambda: QuarticTwoLoop(x, trace, gauged),
            Vev: -higgs - 1293.0 / 800 * g1 * g1 - 27.0 / 80 * g1 * g2 + 271.0 / 32 * g2 * g2
                + casimir * (4 * casimir - 2 * trace) + 9.0 / 8 * g2 * g2);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        double Own(double y) => y * (1.5 * y - 2.25 * trace - 6 * l + 135.0 / 16 * g2);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        double Quark(double y, double partner) => common + Own(y) + g3 * (9 * g2 - 108 * g3 + 16 * (y - partner))
            + partner * (2.75 * partner - 1.25 * y + 1.25 * trace + 9.0 / 16 * g2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double QuarticTwoLoop(in Terms x, double trace, double gauged)
    {
        double g1 = x.G1, g2 = x.G2, g3 = x.G3, t = x.Top, b = x.Bottom, tau = x.Tau, l = x.Lambda;
        double t2 = t * t, b2 = b * b, tau2 = tau * tau;
        double gauge = 305.0 / 8 * g2 * g2 * g2 - g1 * (289.0 / 40 * g2 * g2 + g1 * (1677.0 / 200 * g2 + 3.411 * g1));
        double mixed = g1 * g1 * (0.9 * b - 3.42 * t - 4.5 * tau) + g1 * g2 * (12.6 * t + 5.4 * b + 6.6 * tau)
            - 1.5 * g2 * g2 * trace + 1.6 * g1 * (b2 - 2 * t2 - 3 * tau2) - 64 * g3 * (t2 + b2);
        double yukawa = 60 * (t * t2 + b * b2) + 20 * tau * tau2 - 12 * t * b * (t + b);
        double linear = 10 * gauged - 3 * (t2 + b2) - tau2 - 42 * t * b
            + 1887.0 / 200 * g1 * g1 + 5.85 * g1 * g2 - 73.0 / 8 * g2 * g2;
        return gauge + mixed + yukawa + l * (linear + l * (10.8 * g1 + 54 * g2 - 24 * trace - 78 * l));
    }

    private static Terms ThreeLoop(in Terms x)
    {
        (double g, double t, double l) = (x.G3, x.Top, x.Lambda);
        return default(Terms) with
        {
            G3 = 32.5 * g * g - 40 * g * t + 15 * t * t,
            Top = g * g * ((640 * Zeta3 - 4166.0 / 3) * g + (3827.0 / 6 - 228 * Zeta3) * t) + g * t * (8 * l - 157 * t)
                + t * t * ((339.0 / 8 + 13.5 * Zeta3) * t + 99 * l) + l * l * (15.0 / 16 * t - 4.5 * l),
            Lambda = l * l * l * ((897 + 504 * Zeta3) * l + 436.5 * t)
                + l * l * t * ((859.5 + 756 * Zeta3) * t + (1152 * Zeta3 - 1224) * g)
                + l * t * t * ((29.25 - 396 * Zeta3) * t + (1790 - 2592 * Zeta3) * g)
                + t * t * t * (-(799.5 + 144 * Zeta3) * t + (960 * Zeta3 - 152) * g)
                + g * g * t * ((2488.0 / 3 - 96 * Zeta3) * l + (128 * Zeta3 - 1064.0 / 3) * t),
        };
    }

    /// <summary>
    /// As an argument: each squared coupling, and λ, over 16π². As a result: d ln g / d ln Q over that value of g, the
    /// same derivative of ln y and ln v, and that of λ / 16π².
    /// </summary>
    private readonly record struct Terms(
        double G1, double G2, double G3, double Top, double Bottom, double Tau, double Lambda, double Vev)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Terms Of(in SmParameters p) => new(
            LoopFactor * Square(p.G1), LoopFactor * Square(p.G2), LoopFactor * Square(p.G3), LoopFactor * Square(p.Yt),
            LoopFactor * Square(p.Yb), LoopFactor * Square(p.Ytau), LoopFactor * p.Lambda, 0);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Terms operator +(in Terms a, in Terms b) => new(
            a.G1 + b.G1, a.G2 + b.G2, a.G3 + b.G3, a.Top + b.Top, a.Bottom + b.Bottom, a.Tau + b.Tau,
            a.Lambda + b.Lambda, a.Vev + b.Vev);
    }
}
