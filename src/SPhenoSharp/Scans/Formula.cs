using SPhenoSharp.Expressions;
using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>What is known of a point. Whatever is not, reads as NaN.</summary>
/// <param name="Inputs">The values of the varied keys, and then of those solved for, once they are found.</param>
/// <param name="Run">Its run, once there is one.</param>
/// <param name="SpectrumOnly">Whether what would take further work counts as unknown.</param>
internal sealed record Facts(double[] Inputs, SPhenoRun? Run = null, bool SpectrumOnly = false)
{
    /// <summary>Whether the spectrum has no severe warning. It is noted before any decay can add its own.</summary>
    public bool IsReliable { get; } = Run?.Warnings.Any(warning => warning.IsSevere) == false;
}

/// <summary>The meaning of a name: its value at a point, or NaN.</summary>
internal delegate double Lookup(Facts facts);

/// <summary>An expression whose names have their meanings.</summary>
/// <param name="Name">Its label, or else its text.</param>
/// <param name="Expression">The expression.</param>
/// <param name="Lookups">The meaning of each of its names.</param>
internal sealed record Formula(string Name, Expression Expression, Lookup[] Lookups)
{
    /// <summary>Whether its value is a PDG code, which a table gives as an integer.</summary>
    public bool IsCode { get; init; }

    public double Evaluate(Facts facts) => Expression.Evaluate(i => Lookups[i](facts));
}
