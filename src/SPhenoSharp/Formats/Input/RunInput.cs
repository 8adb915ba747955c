using SPhenoSharp.Breaking;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Production;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>Which warnings are written and which end a run (SPhenoInput 1).</summary>
public enum ErrorLevel
{
    /// <summary>No warning is written.</summary>
    Silent = -2,

    /// <summary>Only severe warnings are written.</summary>
    SevereWarnings = -1,

    /// <summary>Every warning is written.</summary>
    AllWarnings = 0,

    /// <summary>A severe warning ends the run.</summary>
    StopAtSevereWarning = 1,

    /// <summary>Any warning ends the run.</summary>
    StopAtWarning = 2,
}

/// <summary>The meaning of the keys in Block SPhenoLowEnergy.</summary>
public enum LowEnergyKeys
{
    /// <summary>1 = 10⁴ BR(b → s γ), 2 = g - 2, 3 = the sfermions' Δρ, 21 = a_μ, 39 = all of Δρ.</summary>
    Manual,

    /// <summary>1 = BR(b → s γ), 21 = a_μ, 39 = all of Δρ.</summary>
    SPheno4,
}

/// <summary>Whose defaults fill in what an input leaves out, and whose keys the output has.</summary>
public enum Conventions
{
    /// <summary>Those of the SPheno 2.2 manual.</summary>
    Manual,

    /// <summary>Those of SPheno 4.0.5.</summary>
    SPheno4,
}

/// <summary>All that a run needs to know. The numbers in brackets are keys of Block SPhenoInput.</summary>
public sealed record RunInput
{
    /// <summary>A run of a model, with the default settings.</summary>
    public RunInput(ISusyBreakingModel model) => Model = model ?? throw new ArgumentNullException(nameof(model));

    /// <summary>A run that computes only what follows from a spectrum (3), with the default settings.</summary>
    public RunInput(Spectrum spectrum)
    {
        ArgumentNullException.ThrowIfNull(spectrum);
        (Spectrum, StandardModel) = (spectrum, spectrum.StandardModel);
    }

    /// <summary>The model; null if the spectrum is given.</summary>
    public ISusyBreakingModel? Model { get; }

    /// <summary>The spectrum, if it is given instead of a model.</summary>
    public Spectrum? Spectrum { get; }

    /// <summary>The Standard Model values. A given spectrum has its own.</summary>
    public StandardModelInputs StandardModel { get; init; } = new();

    /// <summary>The switches of the spectrum calculation.</summary>
    public SolverOptions Solver { get; init; } = new();

    /// <summary>What warnings do (1).</summary>
    public ErrorLevel ErrorLevel { get; init; } = ErrorLevel.SevereWarnings;

    /// <summary>Whether the output has decay tables (11).</summary>
    public bool WriteDecays { get; init; } = true;

    /// <summary>How decays are computed (13, 201 to 203, 205 and 208).</summary>
    public DecayOptions Decays { get; init; } = new();

    /// <summary>The smallest branching ratio that is written (12).</summary>
    public double MinimumBranchingRatio { get; init; } = 1e-4;

    /// <summary>Whether the output has cross sections (21).</summary>
    public bool WriteCrossSections { get; init; } = true;

    /// <summary>The beams for which cross sections are computed (22 to 25).</summary>
    public IReadOnlyList<Collider> Colliders { get; init; } = [new(500)];

    /// <summary>The smallest cross section that is written, in fb (26).</summary>
    public double MinimumCrossSection { get; init; } = 1e-4;

    /// <summary>The number of further scales at which running parameters are written (MODSEL 11).</summary>
    public int OutputScaleCount { get; init; }

    /// <summary>The largest of those scales in GeV (MODSEL 12); null for the scale of the pole masses.</summary>
    public double? LargestOutputScale { get; init; }

    /// <summary>Whether soft terms and sfermion mixing are also written in the form of the second accord.</summary>
    public bool Slha2 { get; init; }

    /// <summary>Whether Block DMASS is written. That needs a model, and masses with loop corrections.</summary>
    public bool WriteUncertainties { get; init; }

    /// <summary>The keys of Block SPhenoLowEnergy.</summary>
    public LowEnergyKeys LowEnergyKeys { get; init; }

    /// <summary>What the reader ignored or had to interpret, with file and line.</summary>
    public IReadOnlyList<Warning> Warnings => [.. InputWarnings.Select(w => new Warning(w.Kind, w.Remark.ToString()))];

    internal IReadOnlyList<InputWarning> InputWarnings { get; init; } = [];

    /// <summary>The conventions with which the input was read (207).</summary>
    internal Conventions Conventions { get; init; }

    /// <summary>Those of m_t and α_s that the input has left at the manual's values.</summary>
    internal IReadOnlyList<string> DatedDefaults { get; init; } = [];

    /// <summary>Whether the input itself asks for cross sections (21).</summary>
    internal bool AsksForCrossSections { get; init; }

    /// <summary>Whether the masses come from a loop calculation that can be varied.</summary>
    internal bool HasUncertainties => Model is not null && !Solver.TreeLevel;

    /// <summary>The blocks that define the model, for the output to repeat; null if no file defined it.</summary>
    internal ModelEntries? Entries { get; init; }

    /// <summary>Whether the command reports each round of the iteration (36).</summary>
    internal bool Verbose { get; init; }

    /// <summary>Whether the command's exit code tells of a point without a spectrum (80).</summary>
    internal bool FailWithExitCode { get; init; } = true;

    /// <summary>Reads an input in the format of the SUSY Les Houches Accord.</summary>
    /// <exception cref="InputException">It has faults; the exception names all of them.</exception>
    public static RunInput FromSlha(SlhaDocument document)
    {
        ArgumentNullException.ThrowIfNull(document);
        return SlhaReader.Read(document, new InputLog(document.Name));
    }

    /// <summary>Reads an SLHA input with the defaults of the manual, or of SPheno 4. Its own entries win.</summary>
    /// <exception cref="InputException">It has faults; the exception names all of them.</exception>
    public static RunInput FromSlha(SlhaDocument document, Conventions conventions)
    {
        ArgumentNullException.ThrowIfNull(document);
        return FromSlha(new Reading(conventions).Apply(document));
    }

    /// <summary>Reads the input files of SPheno 2. The defaults stand in for a file that is null.</summary>
    /// <param name="highScale">The text of HighScale.in.</param>
    /// <param name="control">The text of Control.in.</param>
    /// <param name="standardModel">The text of StandardModel.in.</param>
    /// <param name="crossSections">The text of CrossSections.in.</param>
    /// <exception cref="InputException">They have faults; the exception names all of them.</exception>
    public static RunInput FromLegacy(
        string highScale, string? control = null, string? standardModel = null, string? crossSections = null)
    {
        ArgumentNullException.ThrowIfNull(highScale);
        return LegacyReader.Read(new LegacyFile(LegacyReader.HighScale, highScale), name => name switch
        {
            LegacyReader.Control => control,
            LegacyReader.StandardModel => standardModel,
            _ => crossSections,
        } is { } text ? new LegacyFile(name, text) : null);
    }
}
