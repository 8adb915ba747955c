namespace SPhenoSharp.Breaking;

/// <summary>Which phases a point has: entry 5 of Block MODSEL.</summary>
public enum CpViolation
{
    /// <summary>None in the spectrum.</summary>
    None,

    /// <summary>That of the CKM matrix alone.</summary>
    CkmPhase,

    /// <summary>Also those of μ and the soft terms, so that the three neutral Higgs bosons mix.</summary>
    All,
}

/// <summary>The switches for flavour and CP violation. By default, both are off.</summary>
public readonly record struct FlavourSwitches
{
    /// <summary>Whether the generations mix, with the CKM and PMNS matrices (MODSEL 6).</summary>
    public bool Mixing { get; init; }

    /// <summary>The phases (MODSEL 5).</summary>
    public CpViolation Cp { get; init; }

    /// <summary>
    /// Whether mixed sfermions take the codes of their main flavour, and not by mass (SPhenoInput 4).
    /// </summary>
    public bool NumberByFlavour { get; init; }
}
