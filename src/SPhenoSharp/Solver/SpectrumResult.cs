using System.Diagnostics.CodeAnalysis;
using SPhenoSharp.Model;

namespace SPhenoSharp.Solver;

/// <summary>A spectrum, or the reason why there is none.</summary>
public sealed class SpectrumResult
{
    internal SpectrumResult(Spectrum spectrum, IReadOnlyList<Warning> warnings, int iterations) =>
        (Spectrum, Warnings, Iterations) = (spectrum, warnings, iterations);

    internal SpectrumResult(Problem problem, int iterations) => (Problem, Iterations) = (problem, iterations);

    /// <summary>True if there is a spectrum.</summary>
    [MemberNotNullWhen(true, nameof(Spectrum))]
    [MemberNotNullWhen(false, nameof(Problem))]
    public bool Succeeded => Spectrum is not null;

    /// <summary>The spectrum; null if the point is unphysical or did not converge.</summary>
    public Spectrum? Spectrum { get; }

    /// <summary>Why there is no spectrum; null if there is one.</summary>
    public Problem? Problem { get; }

    /// <summary>What to know about the spectrum.</summary>
    public IReadOnlyList<Warning> Warnings { get; } = [];

    /// <summary>The number of rounds that the iteration took.</summary>
    public int Iterations { get; }
}
