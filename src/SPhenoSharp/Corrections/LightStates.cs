using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// Resums the logarithms of gauginos, higgsinos and a second Higgs doublet that lie below the scale Q of the matching
/// (Bagnaschi, Giudice, Slavich and Strumia, arXiv:1407.4081; Bahl and Hollik, arXiv:1608.01880 and 1805.00867).
/// </summary>
/// <remarks>
/// The one-loop thresholds at Q have each logarithm to first order. That order is taken out again, the couplings run
/// down through the theories that lose one field after the other, and then back to Q in the Standard Model. So all
/// finite terms and those in v²/M² stay, and nothing changes as a mass rises to Q.
/// </remarks>
internal readonly struct LightStates
{
    private const int Count = 5;

    private readonly Levels levels;
    private readonly SplitParameters mssm, firstOrder;

    /// <param name="p">The parameters that the thresholds have in their loops.</param>
    /// <param name="lowest">The scale at which the logarithm of a lighter field ends.</param>
    public LightStates(in RunningParameters p, double lowest)
    {
        mssm = firstOrder = TreeLevel(p);
        double doublet = Math.Sqrt(Math.Abs(p.PseudoscalarMassSquared));
        levels = Levels.Of(p.Scale, lowest, [p.Soft.M1, p.Soft.M2, p.Soft.M3, p.Mu, doublet]);
        for (int i = 0; i < Count; i++)
        {
            (LightFields fields, double length) = levels.Stretch(i);
            if (length > 0)
            {
                new SplitBetaFunctions(fields, firstOrder: true).Slope(mssm, out SplitParameters slope);
                RungeKutta.Move(ref firstOrder, slope, -length);
            }
        }

        // In truth a field leaves at its own running mass. The gluino's goes as α_s^(9/5).
        double strong = 10 * LoopFactor * Square(p.Couplings.G3), gluino = p.Soft.M3;
        for (int pass = 0; pass < 2; pass++)
        {
            gluino = p.Soft.M3 * Math.Pow(Math.Max(1 - strong * Levels.Depth(p.Scale, lowest, gluino), 0.2), -1.8);
        }

        levels =
            Levels.Of(p.Scale, lowest, [firstOrder.M1.Size, firstOrder.M2.Size, gluino, firstOrder.Mu.Size, doublet]);
    }

    private bool None => levels[Count - 1].Depth == 0;

    /// <summary>The couplings that one-loop thresholds at Q would give, if the true ones are these.</summary>
    public SmParameters ToFixedOrder(in SmParameters sm)
    {
        if (None)
        {
            return sm;
        }

        SmParameters twice = Resum(sm).Sm;
        return sm with
        {
            G1 = sm.G1 * sm.G1 / twice.G1,
            G2 = sm.G2 * sm.G2 / twice.G2,
            G3 = sm.G3 * sm.G3 / twice.G3,
            Yt = sm.Yt * sm.Yt / twice.Yt,
            Yb = sm.Yb * sm.Yb / twice.Yb,
            Ytau = sm.Ytau * sm.Ytau / twice.Ytau,
            Vev = sm.Vev * sm.Vev / twice.Vev,
        };
    }

    /// <summary>The true quartic at Q, and what the resummation adds to the masses of the electroweakinos.</summary>
    /// <param name="fixedOrder">The couplings from the thresholds at Q.</param>
    /// <param name="twoLoop">Whether its quartic has the two-loop terms of the Yukawa couplings.</param>
    public (double Lambda, Complex M1, Complex M2, Complex Mu) Finish(in SmParameters fixedOrder, bool twoLoop)
    {
        if (None)
        {
            return (fixedOrder.Lambda, 0, 0, 0);
        }

        // Those terms have the squared logarithm by which the second doublet acts on λ through y_t.
        double t = Square(mssm.Sm.Yt), counted = 0;
        foreach ((double depth, LightFields field) in levels)
        {
            counted += twoLoop && field == LightFields.Doublet
                ? 24 * Square(LoopFactor * t * depth)
                    * SplitBetaFunctions.SecondDoubletInTop(t, Square(mssm.Sm.Yb), Square(mssm.TanBeta))
                : 0;
        }

        SplitParameters end = Resum(fixedOrder);
        return (end.Sm.Lambda - counted, end.M1 - firstOrder.M1, end.M2 - firstOrder.M2, end.Mu - firstOrder.Mu);
    }

    /// <summary>The parameters of the theory without sfermions, from those of the MSSM at tree level.</summary>
    public static SplitParameters TreeLevel(in RunningParameters p)
    {
        Couplings c = p.Couplings;
        double sin = p.SinBeta, cos = p.CosBeta, weak = 0.25 * Square(c.G2), prime = 0.25 * Square(c.GPrime);
        return new SplitParameters
        {
            Sm = QuarticMatching.SameCouplings(p, (weak + prime) * Square(cos * cos - sin * sin)),
            TanBeta = c.TanBeta,
            WinoUp = c.G2 * sin,
            WinoDown = c.G2 * cos,
            BinoUp = c.GPrime * sin,
            BinoDown = c.GPrime * cos,
            Lambda1 = weak + prime,
            Lambda2 = weak + prime,
            Lambda3 = weak - prime,
            Lambda4 = -2 * weak,
            M1 = p.MassTerms.M1,
            M2 = p.MassTerms.M2,
            Mu = p.MassTerms.Mu,
        };
    }

    /// <summary>The Standard Model's couplings at Q, and the other parameters where their fields leave.</summary>
    private SplitParameters Resum(in SmParameters fixedOrder)
    {
        SplitParameters state = JustBelowSfermions(fixedOrder);
        for (int i = 0; i < Count; i++)
        {
            (LightFields fields, double length) = levels.Stretch(i);
            Advance(new SplitBetaFunctions(fields), ref state, -length);
        }

        // The same steps back, so that their errors cancel.
        SmParameters sm = state.Sm;
        for (int i = Count - 1; i >= 0; i--)
        {
            Advance(new SmBetaFunctions(2), ref sm, levels.Stretch(i).Length);
        }

        return state with { Sm = sm };
    }

    /// <summary>With the cheapest method whose error there and back stays below 1e-6.</summary>
    private static void Advance<TFlow, TState>(in TFlow flow, ref TState state, double length)
        where TFlow : struct, IFlow<TState>
        where TState : unmanaged
    {
        if (Math.Abs(length) > 0.3)
        {
            RungeKutta.AdvanceRoughly(flow, ref state, length, Math.Abs(length) > 1.5 ? 2 : 1);
        }
        else if (length != 0)
        {
            RungeKutta.AdvanceByMidpoint(flow, ref state, length);
        }
    }

    /// <summary>Takes out the first order. The thresholds are linear in 1/g², v², y v and λ v⁴.</summary>
    private SplitParameters JustBelowSfermions(SmParameters sm)
    {
        SmParameters tree = mssm.Sm, moved = firstOrder.Sm;
        double growth = moved.Vev / tree.Vev - 1, vev = Math.Sqrt(Square(sm.Vev) - 2 * growth * Square(tree.Vev));
        double field = tree.Vev / vev, lambda = sm.Lambda * Square(Square(sm.Vev / vev))
            - (moved.Lambda - tree.Lambda + 4 * growth * tree.Lambda) * Square(field * field);
        double sin2 = 1 / (1 + 1 / Square(mssm.TanBeta));
        return mssm with
        {
            Sm = sm with
            {
                G1 = Gauge(sm.G1, tree.G1, moved.G1),
                G2 = Gauge(sm.G2, tree.G2, moved.G2),
                G3 = Gauge(sm.G3, tree.G3, moved.G3),
                Yt = Yukawa(sm.Yt, tree.Yt, moved.Yt),
                Yb = Yukawa(sm.Yb, tree.Yb, moved.Yb),
                Ytau = Yukawa(sm.Ytau, tree.Ytau, moved.Ytau),
                Vev = vev,
                Lambda = lambda,
            },
            WinoUp = field * mssm.WinoUp,
            WinoDown = field * mssm.WinoDown,
            BinoUp = field * mssm.BinoUp,
            BinoDown = field * mssm.BinoDown,
            Lambda2 = mssm.Lambda2 + (lambda - tree.Lambda) / (sin2 * sin2),
        };

        static double Gauge(double g, double from, double to) =>
            1 / Math.Sqrt(1 / (g * g) + 2 * (to - from) / (from * from * from));

        double Yukawa(double y, double from, double to) => (y * sm.Vev - (to - from + growth * from) * tree.Vev) / vev;
    }

    /// <summary>Each field with ln(Q / its mass), or zero if it is heavier; in rising order of that.</summary>
    [InlineArray(Count)]
    private struct Levels
    {
        private (double Depth, LightFields Field) level;

        /// <summary>For masses in the order of <see cref="LightFields"/>.</summary>
        public static Levels Of(double scale, double lowest, ReadOnlySpan<double> masses)
        {
            Levels levels = default;
            for (int i = 0; i < Count; i++)
            {
                levels[i] = (Depth(scale, lowest, masses[i]), (LightFields)(1 << i));
                for (int j = i; j > 0 && levels[j].Depth < levels[j - 1].Depth; j--)
                {
                    (levels[j], levels[j - 1]) = (levels[j - 1], levels[j]);
                }
            }

            return levels;
        }

        public static double Depth(double scale, double lowest, double mass) =>
            Math.Max(0.5 * Math.Log(scale * scale / (mass * mass + lowest * lowest)), 0);

        /// <summary>The fields between one threshold and the one above it, and their distance in ln Q.</summary>
        public readonly (LightFields Fields, double Length) Stretch(int index)
        {
            LightFields fields = LightFields.None;
            for (int i = index; i < Count; i++)
            {
                fields |= this[i].Field;
            }

            return (fields, this[index].Depth - (index == 0 ? 0 : this[index - 1].Depth));
        }
    }
}
