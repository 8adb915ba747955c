using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Solver;

// The PDG codes of mixed states.
public sealed partial class Spectrum
{
    private ParticleLabels? labels;
    private Spectrum? byFlavour;

    /// <summary>
    /// Whether generations mix and CP is violated. Then the sfermions of each kind, or the neutral Higgs bosons, are
    /// numbered by mass; see <see cref="CodeOf"/>. Both switches are off on a real, diagonal point.
    /// </summary>
    public FlavourSwitches Switches { get; private set; }

    /// <summary>The same spectrum with the codes of <see cref="Basis"/>, which all physics works with.</summary>
    internal Spectrum ByFlavour => byFlavour ?? this;

    /// <summary>
    /// The code in this spectrum of the state that has most of a flavour or a parity: <c>CodeOf(Pdg.Stop1)</c> is that
    /// of the lighter stop, and often 1000002 where generations mix.
    /// </summary>
    public int CodeOf(int usualCode) => Shown(usualCode);

    /// <summary>The reverse of <see cref="CodeOf"/>: the usual code of what a state mostly is.</summary>
    public int UsualCode(int code) => Inside(code);

    /// <summary>As <see cref="Pdg.Name"/>, but <c>~u_1</c> or <c>h_3</c> for a state numbered by mass.</summary>
    public string NameOf(int code) => labels?.Name(code) ?? Pdg.Name(code);

    /// <summary>Whether a code is one of those that go by mass.</summary>
    internal bool IsNumberedByMass(int code) => labels?.Name(code) is not null;

    /// <summary>A complex spectrum as users see it, with its switches and the codes that go with them.</summary>
    internal Spectrum WithSwitches(FlavourSetup setup)
    {
        var own = (Spectrum)ByFlavour.MemberwiseClone();
        own.Switches = setup.Switches;
        return own.NumberedByMass(setup.SfermionsByMass, setup.HiggsByMass);
    }

    /// <summary>The code that users see for one of <see cref="ByFlavour"/>.</summary>
    internal int Shown(int code) => labels?.Shown(code) ?? code;

    /// <summary>The reverse of <see cref="Shown"/>.</summary>
    internal int Inside(int code) => labels?.Inside(code) ?? code;

    /// <summary>The same spectrum with its sfermions or its neutral Higgs bosons numbered by mass.</summary>
    internal Spectrum NumberedByMass(bool sfermions, bool higgs)
    {
        var copy = (Spectrum)ByFlavour.MemberwiseClone();
        (copy.labels, copy.byFlavour) = (new ParticleLabels(Basis, sfermions, higgs), ByFlavour);
        return copy;
    }
}
