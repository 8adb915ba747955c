using System.Diagnostics.CodeAnalysis;
using SPhenoSharp.Decays;
using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;
using SPhenoSharp.Production;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>
/// One point, from its input to its output. The spectrum is computed at once, and each other part when it is first
/// needed. Threads may share a run.
/// </summary>
/// <example><code>string output = SPhenoRun.FromSlha(input).ToSlha();</code></example>
public sealed partial class SPhenoRun
{
    // A race computes a part twice with the same result, so these need no lock.
    private readonly IReadOnlyList<CrossSection>?[] crossSections;
    private readonly IReadOnlyList<Warning> solverWarnings = [];
    private DecayCalculator? decays;
    private LowEnergyObservables? lowEnergy;
    private HiggsBoundsBlocks? higgsBounds;
    private MassUncertainties? uncertainties;

    /// <summary>Computes the spectrum of an input.</summary>
    /// <exception cref="ArgumentException">A value that was set by hand is outside its range.</exception>
    public SPhenoRun(RunInput input)
    {
        Input = input ?? throw new ArgumentNullException(nameof(input));
        crossSections = new IReadOnlyList<CrossSection>?[input.Colliders.Count];
        Spectrum? spectrum = input.Spectrum;
        if (input.Model is not null)
        {
            SpectrumResult result = SpectrumSolver.Solve(input.Model, input.StandardModel, input.Solver);
            (spectrum, Problem, solverWarnings) = (result.Spectrum, result.Problem, result.Warnings);
        }

        if (spectrum is not null && input is { WriteUncertainties: true, HasUncertainties: true })
        {
            solverWarnings = [.. solverWarnings, .. Uncertainties(spectrum).Warnings];
        }

        if (spectrum is not null && input is { WriteDecays: true, ErrorLevel: >= ErrorLevel.StopAtSevereWarning })
        {
            // Their warnings may end the run.
            decays = new DecayCalculator(spectrum, input.Decays);
            decays.All();
        }

        Warning? fatal = input.ErrorLevel < ErrorLevel.StopAtSevereWarning ? null : AllWarnings(withPlace: false)
            .FirstOrDefault(warning => warning.IsSevere || input.ErrorLevel == ErrorLevel.StopAtWarning);
        Error = Problem?.Message
            ?? (fatal is null ? null : $"The error level ends the run at this warning: {fatal.Message}");
        Spectrum = Error is null ? spectrum : null;
    }

    /// <summary>What was asked for.</summary>
    public RunInput Input { get; }

    /// <summary>True if there is a spectrum.</summary>
    [MemberNotNullWhen(true, nameof(Spectrum))]
    [MemberNotNullWhen(false, nameof(Error))]
    public bool Succeeded => Spectrum is not null;

    /// <summary>The spectrum; null if there is an error.</summary>
    public Spectrum? Spectrum { get; }

    /// <summary>Why there is no spectrum: a problem, or a warning that the error level makes fatal.</summary>
    public string? Error { get; }

    /// <summary>What makes the point unphysical or kept it from converging; null if nothing does.</summary>
    public Problem? Problem { get; }

    /// <summary>
    /// The warnings about the input, the spectrum and the decay tables computed so far, whatever the error level;
    /// and about each key that named nothing in <see cref="Value(string)"/>.
    /// </summary>
    public IReadOnlyList<Warning> Warnings => keyWarnings is null
        ? [.. AllWarnings(withPlace: true)]
        : [.. AllWarnings(withPlace: true), .. keyWarnings.Values.OrderBy(w => w.Message, StringComparer.Ordinal)];

    /// <summary>The decay tables. Their warnings join <see cref="Warnings"/> as they are computed.</summary>
    /// <exception cref="InvalidOperationException">There is no spectrum.</exception>
    public DecayCalculator Decays
    {
        get
        {
            // There is only one, since it holds the warnings.
            Spectrum spectrum = Solved;
            return decays ?? Interlocked.CompareExchange(ref decays, new(spectrum, Input.Decays), null) ?? decays;
        }
    }

    /// <summary>The low-energy observables. Each is computed when it is read.</summary>
    /// <exception cref="InvalidOperationException">There is no spectrum.</exception>
    public LowEnergyObservables LowEnergy => lowEnergy ??= LowEnergyObservables.Compute(Solved);

    internal HiggsBoundsBlocks HiggsBounds => higgsBounds ??= new HiggsBoundsBlocks(Decays.HiggsCouplings);

    private Spectrum Solved => Spectrum ?? throw new InvalidOperationException($"There is no spectrum. {Error}");

    /// <summary>Reads the text of an SLHA input and computes its spectrum.</summary>
    /// <exception cref="InputException">The input has faults; the exception names all of them.</exception>
    public static SPhenoRun FromSlha(string text) => new(RunInput.FromSlha(SlhaDocument.Parse(text)));

    /// <summary>The text of SPheno.spc. Without a spectrum, it gives the reason in entry 4 of Block SPINFO.</summary>
    public string ToSlha() => SlhaWriter.Write(WithDecays());

    /// <summary>The text of SPheno.out, the readable report.</summary>
    public string ToReport() => ReportWriter.Write(WithDecays());

    /// <summary>The cross sections for one of the input's colliders, counted from 0.</summary>
    /// <exception cref="InvalidOperationException">There is no spectrum.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The input has no such collider.</exception>
    public IReadOnlyList<CrossSection> CrossSectionsAt(int collider) => (uint)collider < crossSections.Length
        ? crossSections[collider] ??= CrossSections.Compute(Solved, Input.Colliders[collider])
        : throw new ArgumentOutOfRangeException(nameof(collider), collider, "The input has no such collider.");

    /// <summary>The warnings that the error level lets into the output files.</summary>
    /// <remarks>A chain of LINQ calls would start the native runtime's type loader, for 3 % of a whole run.</remarks>
    internal string[] WrittenWarnings(bool withPlace)
    {
        Warning[] written = [.. AllWarnings(withPlace).Where(warning =>
            Input.ErrorLevel >= (warning.IsSevere ? ErrorLevel.SevereWarnings : ErrorLevel.AllWarnings))];
        return Array.ConvertAll(written, warning => warning.Message);
    }

    // The output begins with the warnings, so the tables that may raise some come first.
    private SPhenoRun WithDecays()
    {
        if (Succeeded && Input.WriteDecays)
        {
            Decays.All();
        }

        return this;
    }

    private MassUncertainties Uncertainties(Spectrum spectrum) =>
        uncertainties ??= MassUncertainties.Estimate(spectrum, Input.Model!, Input.Solver);

    // Without file and line, the output does not depend on where its input is kept.
    private IEnumerable<Warning> AllWarnings(bool withPlace) => Input.InputWarnings
        .Select(warning => new Warning(warning.Kind, withPlace ? warning.Remark.ToString() : warning.Remark.Message))
        .Concat(decays is null ? solverWarnings : [.. solverWarnings, .. decays.WarningsSoFar()]);
}
