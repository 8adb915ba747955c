using SPhenoSharp.Model;

namespace SPhenoSharp.Solver;

// What the flavour observables need beyond the masses.
public sealed partial class Spectrum
{
    /// <summary>
    /// For a CKM matrix, <see cref="Parameters"/> with the squark mixing that it induces on the way down from the
    /// model's scale. Null if the soft terms are given at the scale of the sparticles.
    /// </summary>
    internal Func<FlavourMatrix, RunningParameters>? InducedMixing { get; init; }
}
