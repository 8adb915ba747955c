using SPhenoSharp.Model;

namespace SPhenoSharp.Solver;

// The PDG codes of mixed states.
public sealed partial class Spectrum
{
    private ParticleLabels? labels;
    private Spectrum? byFlavour;

    /// <summary>The same spectrum with the codes of <see cref="Basis"/>, which all physics works with.</summary>
    internal Spectrum ByFlavour => byFlavour ?? this;

    /// <summary>The code that users see for one of <see cref="ByFlavour"/>.</summary>
    internal int Shown(int code) => labels?.Shown(code) ?? code;

    /// <summary>The reverse of <see cref="Shown"/>.</summary>
    internal int Inside(int code) => labels?.Inside(code) ?? code;

    /// <summary>The same spectrum with its sfermions or its neutral Higgs bosons numbered by mass.</summary>
    internal Spectrum NumberedByMass(bool sfermions, bool higgs)
    {
        var copy = (Spectrum)ByFlavour.MemberwiseClone();
        (copy.labels, copy.byFlavour) = (new ParticleLabels(Basis, sfermions, higgs), ByFlavour);
        return sfermions || higgs ? copy : ByFlavour;
    }
}
