namespace SPhenoSharp.Model;

/// <summary>All DR-bar parameters of the MSSM at one scale.</summary>
public readonly partial record struct RunningParameters
{
    /// <summary>The gauge and Yukawa couplings and tan β.</summary>
    public Couplings Couplings { get; init; }

    /// <summary>The soft terms, apart from <see cref="BMu"/>.</summary>
    public SoftTerms Soft { get; init; }

    /// <summary>The higgsino mass μ in GeV; a signed modulus if <see cref="ComplexMu"/> has a phase.</summary>
    public double Mu { get; init; }

    /// <summary>The soft Higgs mixing term Bμ in GeV².</summary>
    public double BMu { get; init; }

    /// <summary>√(v₁² + v₂²), about 246 GeV, in Feynman gauge.</summary>
    public double Vev { get; init; }

    /// <summary>The renormalisation scale in GeV.</summary>
    public double Scale { get; init; }

    /// <summary>The running m_A² = Bμ (tan β + cot β).</summary>
    public double PseudoscalarMassSquared => BMu * (Couplings.TanBeta + 1 / Couplings.TanBeta);

    /// <summary>The phases and the generation mixing; null for a real, diagonal point.</summary>
    internal ComplexTerms? Beyond { get; init; }

    internal double CosBeta => 1 / Math.Sqrt(1 + Couplings.TanBeta * Couplings.TanBeta);

    internal double SinBeta => Couplings.TanBeta * CosBeta;

    internal double Yukawa(Flavour f) => f.Kind switch
    {
        FermionKind.Up => Couplings.Yu[f.Generation],
        FermionKind.Down => Couplings.Yd[f.Generation],
        FermionKind.Lepton => Couplings.Ye[f.Generation],
        _ => 0,
    };

    internal double A(Flavour f) => f.Kind switch
    {
        FermionKind.Up => Soft.Au[f.Generation],
        FermionKind.Down => Soft.Ad[f.Generation],
        FermionKind.Lepton => Soft.Ae[f.Generation],
        _ => 0,
    };

    internal RunningParameters WithPseudoscalarMassSquared(double value) =>
        this with { BMu = value / (Couplings.TanBeta + 1 / Couplings.TanBeta) };
}
