using System.Runtime.CompilerServices;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Running;

/// <summary>Couplings and their scale.</summary>
internal readonly record struct ScaledCouplings(Couplings Couplings, double Scale)
{
    /// <summary>The CKM matrix at that scale; null for a real, diagonal point.</summary>
    public FlavourMatrix? Ckm { get; init; }
}

/// <summary>
/// Runs MSSM parameters from one scale to another. A run stops short where a coupling gets too large. Parameters
/// with generation mixing run as matrices, and come back in the super-CKM basis of the new scale.
/// </summary>
/// <param name="TwoLoop">Whether the beta functions have their two-loop terms.</param>
/// <param name="Tolerance">The relative error allowed in one step.</param>
internal readonly record struct MssmRunning(bool TwoLoop, double Tolerance = 1e-7)
{
    /// <summary>In ln Q. Three such steps lead from the weak scale to M_GUT.</summary>
    private const double FirstStep = 11.5;

    /// <summary>In place of a number of rough steps: one of second order.</summary>
    private const int Midpoint = -1;

    public ScaledCouplings Run(in ScaledCouplings start, double scale)
    {
        if (start.Ckm is { IsIdentity: false })
        {
            return scale == start.Scale
                ? start
                : new SuperCkmBasis(Run(SuperCkmBasis.Matrices(start), scale)).Couplings;
        }

        Couplings state = start.Couplings;
        double reached = Advance(new CouplingFlow(TwoLoop), ref state, start.Scale, scale);
        return new ScaledCouplings(state, reached) { Ckm = start.Ckm };
    }

    public RunningParameters Run(in RunningParameters start, double scale)
    {
        if (start.Beyond is not null)
        {
            return scale == start.Scale ? start : RunComplex(start, scale, roughSteps: 0);
        }

        var state = DiagonalParameters.Of(start);
        double reached = Advance(new ParameterFlow(TwoLoop), ref state, start.Scale, scale);
        return state.At(reached);
    }

    /// <summary>Moves the parameters themselves, in the basis that they have, and returns them.</summary>
    public MatrixParameters Run(MatrixParameters p, double scale) => Run(p, scale, roughSteps: 0);

    /// <summary>Over a few units of ln Q, to about 1e-5: enough for masses that only enter loops.</summary>
    public RunningParameters RunRoughly(in RunningParameters start, double scale)
    {
        double length = Math.Log(scale / start.Scale);
        int steps = 1 + (int)Math.Abs(length / 4);
        if (start.Beyond is not null)
        {
            return RunComplex(start, scale, steps);
        }

        var state = DiagonalParameters.Of(start);
        RungeKutta.AdvanceRoughly(new ParameterFlow(TwoLoop), ref state, length, steps);
        return state.At(scale);
    }

    /// <summary>
    /// Runs to where g₁ = g₂, by Newton's method on 1/g₁² - 1/g₂², which is nearly linear in ln Q. False if a
    /// coupling gets too large on the way, or if they do not meet.
    /// </summary>
    public bool TryRunToUnification(ref ScaledCouplings state, double guess)
    {
        if (state.Ckm is { IsIdentity: false })
        {
            MatrixParameters matrices = SuperCkmBasis.Matrices(state);
            bool met = TryRunToUnification(matrices, guess);
            state = new SuperCkmBasis(matrices).Couplings;
            return met;
        }

        CouplingFlow flow = new(TwoLoop);
        for (int attempt = 0; MayUnify(attempt, guess); attempt++)
        {
            state = Run(state, guess);
            if (state.Scale != guess)
            {
                return false;
            }

            Couplings c = state.Couplings;
            flow.Slope(c, out Couplings slope);
            double distance = DistanceToUnification(c.G1, c.G2, slope.G1, slope.G2);
            guess *= Math.Exp(distance);
            if (Square(distance) < 300 * Tolerance)
            {
                RungeKutta.Nudge(flow, ref c, distance);
                double unified = 0.5 * (c.G1 + c.G2);
                state = state with { Couplings = c with { G1 = unified, G2 = unified }, Scale = guess };
                return true;
            }
        }

        return false;
    }

    /// <inheritdoc cref="TryRunToUnification(ref ScaledCouplings, double)"/>
    public bool TryRunToUnification(MatrixParameters p, double guess)
    {
        for (int attempt = 0; MayUnify(attempt, guess) && Run(p, guess).Scale == guess; attempt++)
        {
            MatrixParameters slope = p.Slope(TwoLoop);
            double distance = DistanceToUnification(p.Gauge[0], p.Gauge[1], slope.Gauge[0], slope.Gauge[1]);
            guess *= Math.Exp(distance);
            if (Square(distance) < 300 * Tolerance)
            {
                p.Nudge(slope, distance);
                p.Gauge[0] = p.Gauge[1] = 0.5 * (p.Gauge[0] + p.Gauge[1]);
                return true;
            }
        }

        return false;
    }

    private static bool MayUnify(int attempt, double guess) => attempt < 8 && guess is > 1e9 and < 1e21;

    private static double DistanceToUnification(double g1, double g2, double slope1, double slope2) =>
        0.5 * (1 / Square(g1) - 1 / Square(g2)) / (slope1 / (g1 * g1 * g1) - slope2 / (g2 * g2 * g2));

    private RunningParameters RunComplex(in RunningParameters start, double scale, int roughSteps)
    {
        if (!PhasedParameters.CanSplit(start))
        {
            return new SuperCkmBasis(Run(SuperCkmBasis.Matrices(start), scale, roughSteps)).Parameters(start);
        }

        RunningParameters real = PhasedParameters.RealPart(start), imaginary = PhasedParameters.ImaginaryPart(start);
        return roughSteps > 0
            ? PhasedParameters.Joined(RunRoughly(real, scale), RunRoughly(imaginary, scale), start)
            : PhasedParameters.Joined(Run(real, scale), Run(imaginary, scale), start);
    }

    private MatrixParameters Run(MatrixParameters p, double scale, int roughSteps)
    {
        // Over a short distance, a method of low order is as good as the adaptive one with its twelve stages.
        // That one far exceeds a loose tolerance, so these must not use it up.
        double length = Math.Log(scale / p.Scale), change = Math.Abs(length) * p.LargestRate;
        double allowed = Math.Min(Tolerance, 1e-6);
        double error = Square(Square(change)) * change / 50;
        roughSteps = roughSteps > 0 ? roughSteps
            : change * change * change < allowed ? Midpoint
            : error < allowed ? 1 : error < 16 * allowed ? 2 : 0;
        return length == 0 ? p : p.Slots.Length switch
        {
            <= 4 => Advance<FourMatrices>(p, scale, roughSteps),
            <= 8 => Advance<EightMatrices>(p, scale, roughSteps),
            <= 16 => Advance<SixteenMatrices>(p, scale, roughSteps),
            _ => Advance<ThirtySixMatrices>(p, scale, roughSteps),
        };
    }

    [SkipLocalsInit]
    private MatrixParameters Advance<TState>(MatrixParameters p, double scale, int roughSteps)
        where TState : unmanaged
    {
        TState state = default;
        Span<FlavourMatrix> slots = MatrixFlow<TState>.Slots(ref state)[..p.Slots.Length];
        p.MeasureYukawas();
        p.Slots.CopyTo(slots);
        MatrixFlow<TState> flow = new(p, TwoLoop);
        double length = Math.Log(scale / p.Scale);
        if (roughSteps == Midpoint)
        {
            RungeKutta.AdvanceByMidpoint(flow, ref state, length);
        }
        else if (roughSteps > 0)
        {
            RungeKutta.AdvanceRoughly(flow, ref state, length, roughSteps);
        }

        // With many heavy fields, a longer first step would be rejected.
        p.Scale = roughSteps != 0
            ? scale
            : Advance(flow, ref state, p.Scale, scale, Math.Min(FirstStep, 0.5 * p.DistanceToPole));
        slots.CopyTo(p.Slots);
        return p;
    }

    private double Advance<TFlow, TState>(
        TFlow flow, ref TState state, double from, double to, double firstStep = FirstStep)
        where TFlow : struct, IFlow<TState>
        where TState : unmanaged
    {
        double length = Math.Log(to / from), done = RungeKutta.Advance(flow, ref state, length, firstStep, Tolerance);
        return done == length ? to : from * Math.Exp(done);
    }
}
