using SPhenoSharp.Model;

namespace SPhenoSharp.Breaking;

/// <summary>The Higgs sector given by μ and m_A or m(H⁺). The solver then finds m²(H_d) and m²(H_u).</summary>
public sealed record HiggsInput
{
    internal const double MeasuredWMass = 80.38;

    private HiggsInput(double mu, double massSquared, bool isPoleMass) =>
        (Mu, PseudoscalarMassSquared, IsPoleMass) = (mu, massSquared, isPoleMass);

    /// <summary>The running μ in GeV.</summary>
    public double Mu { get; }

    /// <summary>m_A² in GeV²; its tree-level value if <see cref="ChargedMass"/> is given.</summary>
    public double PseudoscalarMassSquared { get; }

    /// <summary>True if a pole mass is given, false if it is the running m_A.</summary>
    public bool IsPoleMass { get; }

    /// <summary>The pole mass of H⁺ in GeV, if that is given in place of m_A.</summary>
    public double? ChargedMass { get; private init; }

    /// <summary>The scale of μ and of a running m_A; M_EWSB unless set.</summary>
    public BoundaryScale Scale { get; init; } = BoundaryScale.Ewsb;

    /// <summary>Bμ in GeV², if that is given. <see cref="PseudoscalarMassSquared"/> is then a first guess.</summary>
    internal double? BMu { get; init; }

    /// <summary>μ and the running m_A², entries 23 and 24 of Block EXTPAR.</summary>
    public static HiggsInput WithRunningMassSquared(double mu, double massSquared) => new(mu, massSquared, false);

    /// <summary>μ and the pole mass m_A, entries 23 and 26 of Block EXTPAR.</summary>
    public static HiggsInput WithPoleMass(double mu, double mass) => new(mu, mass * mass, true);

    /// <summary>μ and the pole mass of H⁺, entries 23 and 27 of Block EXTPAR.</summary>
    public static HiggsInput WithChargedPoleMass(double mu, double mass) =>
        new(mu, mass * mass - MeasuredWMass * MeasuredWMass, true) { ChargedMass = mass };

    /// <summary>Parameters at <see cref="Scale"/> with this μ and Bμ.</summary>
    internal RunningParameters SetIn(in RunningParameters p) =>
        p with { Mu = Mu, BMu = BMu ?? p.WithPseudoscalarMassSquared(PseudoscalarMassSquared).BMu };
}
