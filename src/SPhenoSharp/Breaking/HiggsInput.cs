namespace SPhenoSharp.Breaking;

/// <summary>The Higgs sector given by μ and m_A. The solver then finds m²(H_d) and m²(H_u).</summary>
public sealed record HiggsInput
{
    private HiggsInput(double mu, double massSquared, bool isPoleMass) =>
        (Mu, PseudoscalarMassSquared, IsPoleMass) = (mu, massSquared, isPoleMass);

    /// <summary>The running μ in GeV.</summary>
    public double Mu { get; }

    /// <summary>m_A² in GeV².</summary>
    public double PseudoscalarMassSquared { get; }

    /// <summary>True if m_A is the pole mass, false if it is the running mass.</summary>
    public bool IsPoleMass { get; }

    /// <summary>The scale of μ and of a running m_A; M_EWSB unless set.</summary>
    public BoundaryScale Scale { get; init; } = BoundaryScale.Ewsb;

    /// <summary>μ and the running m_A², entries 23 and 24 of Block EXTPAR.</summary>
    public static HiggsInput WithRunningMassSquared(double mu, double massSquared) => new(mu, massSquared, false);

    /// <summary>μ and the pole mass m_A, entries 23 and 26 of Block EXTPAR.</summary>
    public static HiggsInput WithPoleMass(double mu, double mass) => new(mu, mass * mass, true);
}
