using SPhenoSharp.Solver;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The low-energy observables that constrain a spectrum. Each is computed when it is first read, with those that share
/// its loops. Branching ratios include the Standard Model.
/// </summary>
public sealed partial record LowEnergyObservables
{
    private readonly Spectrum spectrum;

    internal LowEnergyObservables(Spectrum spectrum, FlavourPoint? point = null) =>
        (this.spectrum, Point) = (spectrum.ByFlavour, point!);

    /// <summary>The sfermions' part of Δρ.</summary>
    public double DeltaRhoSfermions =>
        RhoParameter.Sfermions(spectrum.Basis, spectrum.StandardModel.FermiConstant, spectrum.Parameters);

    /// <summary>All of Δρ beyond the Standard Model: sfermions, charginos, neutralinos and Higgs bosons.</summary>
    public double DeltaRho => DeltaRhoSfermions
        + RhoParameter.HiggsBosons(spectrum.Basis, spectrum.StandardModel.FermiConstant)
        + RhoParameter.CharginosAndNeutralinos(spectrum.Parameters);

    internal FlavourPoint Point { get => field ??= new(spectrum); private init; }

    /// <summary>The observables of a spectrum, from its pole masses and its couplings.</summary>
    public static LowEnergyObservables Compute(Spectrum spectrum)
    {
        ArgumentNullException.ThrowIfNull(spectrum);
        return new(spectrum);
    }

    /// <summary>Whether all observables are equal.</summary>
    public bool Equals(LowEnergyObservables? other) => other is not null
        && DeltaRhoSfermions.Equals(other.DeltaRhoSfermions)
        && Observable.All.All(observable => observable.Of(this).Equals(observable.Of(other)));

    /// <inheritdoc/>
    public override int GetHashCode() => DeltaRhoSfermions.GetHashCode();
}
