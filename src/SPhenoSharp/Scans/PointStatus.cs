using SPhenoSharp.Formats;
using SPhenoSharp.Model;

namespace SPhenoSharp.Scans;

/// <summary>The words of the status column. Stored tables hold them, so none may ever change.</summary>
internal static class PointStatus
{
    public const string Ok = "ok", BadInput = "bad-input", InternalError = "internal-error";

    public static string Of(SPhenoRun run) =>
        run.Succeeded ? Ok : run.Problem is { } problem ? Of(problem.Kind) : "warning";

    public static string Of(ProblemKind kind) => kind switch
    {
        ProblemKind.NoSymmetryBreaking => "no-ewsb",
        ProblemKind.Tachyon => "tachyon",
        ProblemKind.LandauPole => "landau-pole",
        ProblemKind.NoConvergence => "no-convergence",
        ProblemKind.NotPerturbative => "not-perturbative",
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
