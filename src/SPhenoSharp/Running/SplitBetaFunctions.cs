using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Running;

/// <summary>
/// The beta functions of the Standard Model with any of the <see cref="LightFields"/>, as derivatives by ln Q: split
/// supersymmetry (Giudice and Romanino, hep-ph/0406088) joined with the two-doublet model (Haber and Hempfling,
/// hep-ph/9307201; Lee and Wagner, arXiv:1508.00576).
/// </summary>
/// <param name="fields">The fields that are there.</param>
/// <param name="firstOrder">
/// If true, only what these fields add at one loop. Otherwise the Standard Model's two loops are there as well, and
/// the fields' own two-loop terms in g₂, g₃ and the quark masses.
/// </param>
[SkipLocalsInit]
internal readonly struct SplitBetaFunctions(LightFields fields, bool firstOrder = false) : IFlow<SplitParameters>
{
    public int Controlled => 0;

    public bool IsValid(in SplitParameters state) => true;

    public void Slope(in SplitParameters state, out SplitParameters slope)
    {
        Interactions x = new(state, fields);
        SmParameters p = state.Sm, sm = default;
        if (!firstOrder)
        {
            new SmBetaFunctions(2).Slope(p, out sm);
        }

        double g1 = Square(p.G1), g2 = Square(p.G2), g3 = Square(p.G3), second = firstOrder ? 0 : LoopFactor;
        double t = Square(p.Yt), b = Square(p.Yb), tau = Square(p.Ytau), tan2 = Square(state.TanBeta);
        double doublet = Has(LightFields.Doublet), higgsino = Has(LightFields.Higgsino);
        double wino = Has(LightFields.Wino), gluino = Has(LightFields.Gluino);
        double inos = x.TraceUp + x.TraceDown, trace = inos + 3 * (t + b) + tau;
        double quarks = inos + second * gluino * (40.0 / 3) * g3 * g3;
        double weak = doublet / 6 + higgsino * (2.0 / 3) + wino * (4.0 / 3) + second * (g2
            * (doublet * (13.0 / 6) + higgsino * (49.0 / 6) + wino * (64.0 / 3)) - 2.75 * x.Winos - 0.25 * x.Binos);
        double quartic = 4 * inos * p.Lambda - x.BoxUp - x.BoxDown - 2 * Square(x.WinoPair + x.BinoPair)
            + doublet * HeavyDoubletLoop(state);
        double higgsinos = 0.75 * x.Winos + 0.25 * x.Binos;

        // A pair of vertices with one higgsino of each type needs the two doublets to be one field.
        double flip = 1 - doublet, winoVertex = flip * (x.BinoPair - x.WinoPair);
        double binoVertex = flip * (x.BinoPair + 3 * x.WinoPair);
        double ofWino = trace - 0.45 * g1 - 8.25 * g2 + 0.5 * x.Winos;
        double ofBino = trace - 0.45 * g1 - 2.25 * g2 + 0.5 * x.Binos;
        double ofUp = 0.5 * x.TraceUp * x.OverSin2, ofDown = 0.5 * x.TraceDown * x.OverCos2;
        (double tanBeta, double l1, double l2, double l3, double l4) = doublet == 0 ? default : TwoDoublets(state, x);
        slope = new SplitParameters
        {
            TanBeta = tanBeta,
            Lambda1 = l1,
            Lambda2 = l2,
            Lambda3 = l3,
            Lambda4 = l4,
            Sm = new SmParameters
            {
                G1 = sm.G1 + LoopFactor * p.G1 * g1 * (0.1 * doublet + 0.4 * higgsino),
                G2 = sm.G2 + LoopFactor * p.G2 * g2 * weak,
                G3 = sm.G3 + LoopFactor * p.G3 * g3 * gluino * (2 + second * 48 * g3),
                Yt = sm.Yt + LoopFactor * p.Yt * (quarks + doublet * SecondDoubletInTop(t, b, tan2)),
                Yb = sm.Yb + LoopFactor * p.Yb * (quarks + doublet * SecondDoubletInTop(b, t, 1 / tan2)),
                Ytau = sm.Ytau + LoopFactor * p.Ytau * (inos + doublet * 1.5 * tau * tan2),
                Vev = sm.Vev - LoopFactor * p.Vev * inos,
                Lambda = sm.Lambda + LoopFactor * quartic,
            },
            WinoUp = LoopFactor * (x.WinoUp * (ofWino + ofUp) + x.WinoDown * winoVertex),
            WinoDown = LoopFactor * (x.WinoDown * (ofWino + ofDown) + x.WinoUp * winoVertex),
            BinoUp = LoopFactor * (x.BinoUp * (ofBino + ofUp) + x.BinoDown * binoVertex),
            BinoDown = LoopFactor * (x.BinoDown * (ofBino + ofDown) + x.BinoUp * binoVertex),
            M1 = Loop(x.Binos, state.M1) + Loop(4 * flip * x.BinoPair, state.Mu).Conj,
            M2 = Loop(x.Winos - 12 * g2 * wino, state.M2) + Loop(4 * flip * x.WinoPair, state.Mu).Conj,
            Mu = Loop(higgsinos - higgsino * (0.9 * g1 + 4.5 * g2), state.Mu)
                + (Loop(3 * flip * x.WinoPair, state.M2) + Loop(flip * x.BinoPair, state.M1)).Conj,
        };
    }

    /// <summary>
    /// What the second doublet adds to 16 π² d ln y_t / d ln Q, given y_t², y_b² and tan² β; or to that of y_b, given
    /// y_b², y_t² and cot² β.
    /// </summary>
    public static double SecondDoubletInTop(double own, double partner, double tan2) =>
        1.5 * own / tan2 + partner * (0.5 * tan2 + 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex Loop(double factor, Complex mass) =>
        new(LoopFactor * factor * mass.Real, LoopFactor * factor * mass.Imaginary);

    private double Has(LightFields field) => (fields & field) == 0 ? 0 : 1;

    /// <summary>The second doublet's loops in the quartic of the first, in the basis where it has no vev.</summary>
    private static double HeavyDoubletLoop(in SplitParameters p)
    {
        double cos2 = 1 / (1 + Square(p.TanBeta)), sin2 = 1 - cos2, mixed = p.Lambda3 + p.Lambda4;
        double z5 = sin2 * cos2 * (p.Lambda1 + p.Lambda2 - 2 * mixed), z3 = z5 + p.Lambda3, z4 = z5 + p.Lambda4;
        double z6Squared = sin2 * cos2 * Square(p.Lambda1 * cos2 - p.Lambda2 * sin2 - mixed * (cos2 - sin2));
        return 4 * z3 * (z3 + z4) + 2 * (z4 * z4 + z5 * z5) + 24 * z6Squared;
    }

    /// <summary>The slopes of tan β and of λ₁ to λ₄.</summary>
    private static (double TanBeta, double Lambda1, double Lambda2, double Lambda3, double Lambda4) TwoDoublets(
        in SplitParameters p, in Interactions x)
    {
        (double l1, double l2, double l3, double l4) = (p.Lambda1, p.Lambda2, p.Lambda3, p.Lambda4);
        double prime = 0.6 * Square(p.Sm.G1), weak = Square(p.Sm.G2), both = x.OverSin2 * x.OverCos2;
        double t = Square(p.Sm.Yt) * x.OverSin2, b = Square(p.Sm.Yb) * x.OverCos2, tau = Square(p.Sm.Ytau) * x.OverCos2;
        double casimir = 0.75 * (3 * weak + prime);
        double up = 3 * t + x.TraceUp * x.OverSin2 - casimir, down = 3 * b + tau + x.TraceDown * x.OverCos2 - casimir;
        double gauge = 0.75 * (3 * weak * weak + prime * prime), cross = 1.5 * weak * prime;
        double shared = 4 * l3 * (l3 + l4) + 2 * l4 * l4 + gauge + cross;
        double exchange = 2 * cross + 12 * t * b + 4 * both * x.WinoPair * (x.WinoPair - x.BinoPair);
        return (
            TanBeta: LoopFactor * p.TanBeta * (down - up),
            Lambda1: LoopFactor
                * (l1 * (12 * l1 + 4 * down) + shared - 12 * b * b - 4 * tau * tau - x.BoxDown * Square(x.OverCos2)),
            Lambda2: LoopFactor * (l2 * (12 * l2 + 4 * up) + shared - 12 * t * t - x.BoxUp * Square(x.OverSin2)),
            Lambda3: LoopFactor * ((l1 + l2) * (6 * l3 + 2 * l4) + l3 * (4 * l3 + 2 * (up + down)) + 2 * l4 * l4
                + gauge + cross - exchange - both * Square(x.WinoPair + x.BinoPair)),
            Lambda4: LoopFactor * (l4 * (2 * (l1 + l2 + up + down) + 8 * l3 + 4 * l4) + exchange));
    }

    /// <summary>The couplings of gauginos, higgsinos and Higgs doublets whose fields are all there.</summary>
    private readonly struct Interactions
    {
        public readonly double WinoUp, WinoDown, BinoUp, BinoDown;

        /// <summary>A sum over the doublets in a loop, over the term of the one with the vev.</summary>
        public readonly double OverSin2 = 1, OverCos2 = 1;

        public Interactions(in SplitParameters p, LightFields fields)
        {
            LightFields coupled = fields.HasFlag(LightFields.Higgsino) ? fields : LightFields.None;
            (WinoUp, WinoDown) = coupled.HasFlag(LightFields.Wino) ? (p.WinoUp, p.WinoDown) : (0, 0);
            (BinoUp, BinoDown) = coupled.HasFlag(LightFields.Bino) ? (p.BinoUp, p.BinoDown) : (0, 0);
            if (fields.HasFlag(LightFields.Doublet))
            {
                (OverSin2, OverCos2) = (1 + 1 / Square(p.TanBeta), 1 + Square(p.TanBeta));
            }
        }

        public double TraceUp => 1.5 * Square(WinoUp) + 0.5 * Square(BinoUp);

        public double TraceDown => 1.5 * Square(WinoDown) + 0.5 * Square(BinoDown);

        public double Winos => Square(WinoUp) * OverSin2 + Square(WinoDown) * OverCos2;

        public double Binos => Square(BinoUp) * OverSin2 + Square(BinoDown) * OverCos2;

        public double WinoPair => WinoUp * WinoDown;

        public double BinoPair => BinoUp * BinoDown;

        public double BoxUp => Box(WinoUp, BinoUp);

        public double BoxDown => Box(WinoDown, BinoDown);

        private static double Box(double wino, double bino) =>
            4 * Square(wino * wino) + Square(wino * wino + bino * bino);
    }
}
