namespace SPhenoSharp.Formats;

/// <summary>How a caller wants any input read. Each choice stands for an entry of Block SPhenoInput.</summary>
/// <param name="Conventions">The conventions (207); null leaves them to the input.</param>
/// <param name="UseSpectrum">Whether the spectrum is taken from the file (3).</param>
internal readonly record struct Reading(Conventions? Conventions = null, bool UseSpectrum = false)
{
    public const int SpectrumKey = 3, ConventionsKey = 207;

    public static Conventions ConventionsOf(NumberBlock switches) =>
        switches.Value(ConventionsKey, "SPheno 4's conventions", Allowed.Switch) == 1
            ? Formats.Conventions.SPheno4
            : Formats.Conventions.Manual;

    public SlhaDocument Apply(SlhaDocument document)
    {
        document = UseSpectrum ? document.With(new SlhaKey("SPHENOINPUT", [SpectrumKey]), 1) : document;
        return Conventions is { } chosen
            ? document.With(new SlhaKey("SPHENOINPUT", [ConventionsKey]), (int)chosen)
            : document;
    }

    /// <summary>The files of SPheno 2 keep the manual's physics, so only the form of the result changes.</summary>
    public RunInput ApplyToLegacy(RunInput input) => Conventions != Formats.Conventions.SPheno4 ? input : input with
    {
        Conventions = Formats.Conventions.SPheno4,
        LowEnergyKeys = LowEnergyKeys.SPheno4,
        FailWithExitCode = false,
    };
}
