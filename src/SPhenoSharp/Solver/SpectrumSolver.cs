using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Solver;

/// <summary>Computes the MSSM spectrum of a SUSY-breaking model. It may be called from many threads at once.</summary>
public static class SpectrumSolver
{
    /// <summary>The spectrum, or the reason why the point has none.</summary>
    /// <param name="model">The model.</param>
    /// <param name="standardModel">The measured values; those of the SPheno manual if null.</param>
    /// <param name="options">The switches; the defaults if null.</param>
    /// <exception cref="ArgumentException">A value makes no sense, such as a negative tan β.</exception>
    public static SpectrumResult Solve(
        ISusyBreakingModel model, StandardModelInputs? standardModel = null, SolverOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        standardModel ??= new StandardModelInputs();
        options ??= new SolverOptions();
        Validation.Check(model);
        Validation.Check(standardModel);
        Validation.Check(options);
        return options.TreeLevel
            ? TreeLevelSpectrum.Solve(model, standardModel)
            : new Iteration(model, standardModel, options).Solve();
    }
}
