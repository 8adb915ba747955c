using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Running;

/// <summary>Couplings and their scale.</summary>
internal readonly record struct ScaledCouplings(Couplings Couplings, double Scale);

/// <summary>
/// Runs MSSM parameters from one scale to another. A run stops short where a coupling gets too large.
/// </summary>
/// <param name="TwoLoop">Whether the beta functions have their two-loop terms.</param>
/// <param name="Tolerance">The relative error allowed in one step.</param>
internal readonly record struct MssmRunning(bool TwoLoop, double Tolerance = 1e-7)
{
    /// <summary>In ln Q. Three such steps lead from the weak scale to M_GUT.</summary>
    private const double FirstStep = 11.5;

    public ScaledCouplings Run(in ScaledCouplings start, double scale)
    {
        Couplings state = start.Couplings;
        double reached = Advance(new CouplingFlow(TwoLoop), ref state, start.Scale, scale);
        return new ScaledCouplings(state, reached);
    }

    public RunningParameters Run(in RunningParameters start, double scale)
    {
        var state = DiagonalParameters.Of(start);
        double reached = Advance(new ParameterFlow(TwoLoop), ref state, start.Scale, scale);
        return state.At(reached);
    }

    /// <summary>Over a few units of ln Q, to about 1e-5: enough for masses that only enter loops.</summary>
    public RunningParameters RunRoughly(in RunningParameters start, double scale)
    {
        var state = DiagonalParameters.Of(start);
        double length = Math.Log(scale / start.Scale);
        RungeKutta.AdvanceRoughly(new ParameterFlow(TwoLoop), ref state, length, 1 + (int)Math.Abs(length / 4));
        return state.At(scale);
    }

    /// <summary>
    /// Runs to where g₁ = g₂, by Newton's method on 1/g₁² - 1/g₂², which is nearly linear in ln Q. False if a
    /// coupling gets too large on the way, or if they do not meet.
    /// </summary>
    public bool TryRunToUnification(ref ScaledCouplings state, double guess)
    {
        CouplingFlow flow = new(TwoLoop);
        for (int attempt = 0; attempt < 8 && guess is > 1e9 and < 1e21; attempt++)
        {
            state = Run(state, guess);
            if (state.Scale != guess)
            {
                return false;
            }

            Couplings c = state.Couplings;
            flow.Slope(c, out Couplings slope);
            double gap = 1 / Square(c.G1) - 1 / Square(c.G2);
            double distance = 0.5 * gap / (slope.G1 / (c.G1 * c.G1 * c.G1) - slope.G2 / (c.G2 * c.G2 * c.G2));
            guess *= Math.Exp(distance);
            if (Square(distance) < 300 * Tolerance)
            {
                RungeKutta.Nudge(flow, ref c, distance);
                double unified = 0.5 * (c.G1 + c.G2);
                state = new ScaledCouplings(c with { G1 = unified, G2 = unified }, guess);
                return true;
            }
        }

        return false;
    }

    private double Advance<TFlow, TState>(TFlow flow, ref TState state, double from, double to)
        where TFlow : struct, IFlow<TState>
        where TState : unmanaged
    {
        double length = Math.Log(to / from), done = RungeKutta.Advance(flow, ref state, length, FirstStep, Tolerance);
        return done == length ? to : from * Math.Exp(done);
    }
}
