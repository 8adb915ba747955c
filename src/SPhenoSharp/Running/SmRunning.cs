using SPhenoSharp.Numerics;

namespace SPhenoSharp.Running;

/// <summary>Runs Standard Model parameters. A run stops short where a coupling gets too large.</summary>
/// <param name="Loops">The order of the beta functions: 1, 2 or 3.</param>
/// <param name="Tolerance">The relative error allowed in one step.</param>
internal readonly record struct SmRunning(int Loops, double Tolerance = 1e-8)
{
    /// <summary>In ln Q. One such step leads from the weak scale to a few TeV.</summary>
    private const double FirstStep = 4;

    /// <summary>Runs over a distance in ln Q of a few tenths at most, to 1e-10.</summary>
    public SmParameters Step(in SmParameters start, double scale)
    {
        SmParameters state = start;
        int steps = scale == start.Scale ? 0 : 1;
        RungeKutta.AdvanceRoughly(new SmBetaFunctions(Loops), ref state, Math.Log(scale / start.Scale), steps);
        return state with { Scale = scale };
    }

    /// <summary>The parameters at <paramref name="scale"/>, or at the last scale that could be reached.</summary>
    public SmParameters Run(in SmParameters start, double scale)
    {
        SmParameters state = start;
        double length = Math.Log(scale / start.Scale);
        double done = RungeKutta.Advance(new SmBetaFunctions(Loops), ref state, length, FirstStep, Tolerance);
        return state with { Scale = done == length ? scale : start.Scale * Math.Exp(done) };
    }
}
