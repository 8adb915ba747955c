namespace SPhenoSharp.LowEnergy;

/// <summary>An observable as the output and the scans know it.</summary>
/// <param name="Key">Its key in SPheno 4's Block SPhenoLowEnergy.</param>
/// <param name="Name">Its short name in scans.</param>
/// <param name="Comment">The comment on its line.</param>
/// <param name="Of">Reads it, and so computes its group.</param>
internal sealed partial record Observable(int Key, string Name, string Comment, Func<LowEnergyObservables, double> Of)
{
    /// <summary>The name under which a run answers to SPheno 4's keys, whichever keys it writes.</summary>
    public const string Block = "LOWENERGY";

    /// <summary>In the order of their keys.</summary>
    public static IReadOnlyList<Observable> All { get; } =
    [
        .. OfQuarks().Concat(OfLeptons())
            .Append(new(39, "deltarho", "Delta(rho_parameter)", o => o.DeltaRho))
            .OrderBy(observable => observable.Key),
    ];
}
