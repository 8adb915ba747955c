using SPhenoSharp.Corrections;

namespace SPhenoSharp.Solver;

/// <summary>The momentum at which each self-energy is taken (SPhenoInput 70).</summary>
public enum PoleMomenta
{
    /// <summary>At the pole mass, by iteration; the gluino's at its running mass.</summary>
    IteratedExceptGluino,

    /// <summary>At the pole mass, by iteration, for all particles.</summary>
    Iterated,

    /// <summary>At the running mass.</summary>
    Running,
}

/// <summary>Where the MSSM is matched to the measured Standard Model values (SPhenoInput 49).</summary>
public enum MatchingScheme
{
    /// <summary>At m_Z with the whole spectrum, as in the SPheno 2.2 manual.</summary>
    WeakScale,

    /// <summary>At the SUSY scale, with the Standard Model below it (Staub and Porod, arXiv:1703.03267).</summary>
    TwoScale,

    /// <summary>
    /// <see cref="WeakScale"/> while all squarks and the gluino are below about 700 GeV, <see cref="TwoScale"/> once
    /// one is above about 1 TeV, and a smooth passage between.
    /// </summary>
    Auto,
}

/// <summary>The switches of the spectrum calculation. The numbers in brackets are keys of Block SPhenoInput.</summary>
public sealed record SolverOptions
{
    /// <summary>The matching scheme (49).</summary>
    public MatchingScheme Matching { get; init; } = MatchingScheme.Auto;

    /// <summary>
    /// The loop order of the RGEs (38), 1 to 3. The MSSM runs at two loops at most; the third order applies to the
    /// Standard Model in <see cref="MatchingScheme.TwoScale"/>.
    /// </summary>
    public int RgeLoops { get; init; } = 3;

    /// <summary>Whether the Higgs masses and μ get their two-loop terms (7).</summary>
    public bool TwoLoopHiggs { get; init; } = true;

    /// <summary>Tree-level masses from the model's parameters as they stand, without running: MSSMtree.</summary>
    public bool TreeLevel { get; init; }

    /// <summary>
    /// The momenta in one-loop self-energies (70). If null, the matching scheme's own choice, with which two-scale
    /// matching has the gluino and the squarks at two loops.
    /// </summary>
    public PoleMomenta? Momenta { get; init; }

    /// <summary>
    /// Whether M_EWSB comes from the stops' pole masses or their running masses (10). If null, the matching scheme's
    /// own choice.
    /// </summary>
    public bool? ScaleFromPoleMasses { get; init; }

    /// <summary>
    /// Whether anomaly mediation has two-loop beta functions in its boundary conditions (206). If null, it has them
    /// unless the scheme is <see cref="MatchingScheme.WeakScale"/> or the RGEs have one loop.
    /// </summary>
    public bool? TwoLoopAnomalyMediation { get; init; }

    /// <summary>
    /// A fixed M_EWSB in GeV (33). Two-scale matching has its loops near the stop masses all the same, and runs the
    /// parameters to this scale.
    /// </summary>
    public double? EwsbScale { get; init; }

    /// <summary>A fixed M_GUT in GeV (31).</summary>
    public double? GutScale { get; init; }

    /// <summary>Whether g₃ is set equal to g₁ and g₂ at M_GUT (32).</summary>
    public bool StrictUnification { get; init; }

    /// <summary>The relative precision at which the iteration stops (34).</summary>
    public double Precision { get; init; } = 1e-5;

    /// <summary>The largest number of rounds (35).</summary>
    public int MaxIterations { get; init; } = 40;

    /// <summary>Receives one line of text for each round of the iteration (36).</summary>
    public Action<string>? Trace { get; init; }

    /// <summary>
    /// Repeats three faults of Fortran SPheno, only for comparing with its output (204): the wrong sign of the
    /// squark-mixing term in the gluino's mass, the tree-level μ in the thresholds at m_Z, and its entry 4 of HMIX.
    /// </summary>
    public bool FortranGluinoSign { get; init; }

    internal Variation Variation { get; init; }

    /// <summary>How poles are searched in a scheme that has <paramref name="usual"/> as its own choice.</summary>
    internal PoleSettings PoleSettings(PoleMomenta usual)
    {
        PoleMomenta momenta = Momenta ?? usual;
        double precision = Math.Min(Precision, 1e-4);
        return new PoleSettings(
            momenta == PoleMomenta.Running ? double.PositiveInfinity : precision,
            momenta == PoleMomenta.Iterated ? precision : double.PositiveInfinity,
            TwoLoopHiggs,
            FortranGluinoSign);
    }
}
