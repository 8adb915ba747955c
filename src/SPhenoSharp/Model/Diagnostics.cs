namespace SPhenoSharp.Model;

/// <summary>Why a point has no spectrum.</summary>
public enum ProblemKind
{
    /// <summary>The electroweak symmetry is not broken: μ² or m_A² is negative.</summary>
    NoSymmetryBreaking,

    /// <summary>A scalar has a negative squared mass.</summary>
    Tachyon,

    /// <summary>A coupling leaves the perturbative range.</summary>
    LandauPole,

    /// <summary>The iteration did not reach the precision asked for.</summary>
    NoConvergence,

    /// <summary>The loop corrections are too large for an expansion, or g₁ and g₂ do not meet.</summary>
    NotPerturbative,
}

/// <summary>What a warning is about.</summary>
public enum WarningKind
{
    /// <summary>The lightest sparticle is charged or coloured.</summary>
    ChargedLsp,

    /// <summary>A part of the input is not used.</summary>
    IgnoredInput,

    /// <summary>A number is less reliable than usual.</summary>
    Unreliable,

    /// <summary>An approximation was asked for that is not made for this point, although a better one exists.</summary>
    OutsideRange,
}

/// <summary>The reason why a point has no spectrum.</summary>
/// <param name="Kind">The kind of trouble.</param>
/// <param name="Message">The reason in words, on one line, naming the particle and the scale.</param>
public sealed record Problem(ProblemKind Kind, string Message)
{
    /// <summary>The PDG code of the particle concerned, if there is one.</summary>
    public int? Particle { get; init; }

    /// <summary>The scale in GeV at which it happens, if there is one.</summary>
    public double? Scale { get; init; }

    /// <summary>The offending value: a squared mass, a coupling or the precision reached.</summary>
    public double? Value { get; init; }
}

/// <summary>Something to know about a result that is still usable.</summary>
/// <param name="Kind">What it is about.</param>
/// <param name="Message">The warning in words, on one line.</param>
public sealed record Warning(WarningKind Kind, string Message)
{
    /// <summary>True if a result is unphysical or numerically unreliable, as the SPheno manual defines it.</summary>
    public bool IsSevere => Kind == WarningKind.Unreliable;
}
