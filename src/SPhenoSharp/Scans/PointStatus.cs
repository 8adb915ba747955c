using SPhenoSharp.Formats;
using SPhenoSharp.Model;

namespace SPhenoSharp.Scans;

/// <summary>The words of the status column. Stored tables hold them, so none may ever change.</summary>
internal static class PointStatus
{
    public const string Ok = "ok", Warning = "warning", BadInput = "bad-input", InternalError = "internal-error";
    public const string NoSymmetryBreaking = "no-ewsb", Tachyon = "tachyon", LandauPole = "landau-pole";
    public const string NoConvergence = "no-convergence", NotPerturbative = "not-perturbative";
    public const string Cut = "cut", NoSolution = "no-solution";

    public static string Of(SPhenoRun run) =>
        run.Succeeded ? Ok : run.Problem is { } problem ? Of(problem.Kind) : Warning;

    public static string Of(ProblemKind kind) => kind switch
    {
        ProblemKind.NoSymmetryBreaking => NoSymmetryBreaking,
        ProblemKind.Tachyon => Tachyon,
        ProblemKind.LandauPole => LandauPole,
        ProblemKind.NoConvergence => NoConvergence,
        ProblemKind.NotPerturbative => NotPerturbative,
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
