using System.Numerics;

namespace SPhenoSharp.Model;

/// <summary>The CKM matrix by its Wolfenstein parameters (Block VCKMIN). The defaults are the PDG's of 2024.</summary>
public sealed record CkmInputs
{
    /// <summary>λ = sin θ₁₂.</summary>
    public double Lambda { get; init; } = 0.22501;

    /// <summary>A = sin θ₂₃ / λ².</summary>
    public double A { get; init; } = 0.826;

    /// <summary>The real part of the apex of the unitarity triangle, -V_ud V_ub* / (V_cd V_cb*).</summary>
    public double RhoBar { get; init; } = 0.1591;

    /// <summary>Its imaginary part.</summary>
    public double EtaBar { get; init; } = 0.3523;

    /// <summary>The matrix in the standard phase convention, with rows u, c, t.</summary>
    public FlavourMatrix Matrix => Standard(Lambda, A * Lambda * Lambda, Corner);

    /// <summary>The same angles without the phase.</summary>
    internal FlavourMatrix WithoutPhase => Standard(Lambda, A * Lambda * Lambda, Corner.Magnitude);

    /// <summary>sin θ₁₃ exp(iδ), to all orders in λ (Charles et al., hep-ph/0406184).</summary>
    private Complex Corner
    {
        get
        {
            double sin23 = A * Lambda * Lambda;
            Complex apex = new(RhoBar, EtaBar);
            return Lambda * sin23 * Math.Sqrt((1 - sin23 * sin23) / (1 - Lambda * Lambda)) * apex
                / (1 - sin23 * sin23 * apex);
        }
    }

    internal static FlavourMatrix Rotation(int i, int j, double cos, Complex sin) =>
        FlavourMatrix.Identity.With(i, i, cos).With(j, j, cos).With(i, j, Complex.Conjugate(sin)).With(j, i, -sin);

    /// <summary>R₂₃ R₁₃ R₁₂, from the sines of the angles; that of θ₁₃ carries exp(iδ).</summary>
    private static FlavourMatrix Standard(double sin12, double sin23, Complex sin13) =>
        Rotation(1, 2, Cos(sin23), sin23) * Rotation(0, 2, Cos(sin13.Magnitude), sin13)
        * Rotation(0, 1, Cos(sin12), sin12);

    private static double Cos(double sin) => Math.Sqrt(1 - sin * sin);
}

/// <summary>The PMNS matrix by its angles and phases in radians (Block UPMNSIN). All are zero unless set.</summary>
public sealed record PmnsInputs
{
    /// <summary>The solar angle.</summary>
    public double Theta12 { get; init; }

    /// <summary>The atmospheric angle.</summary>
    public double Theta23 { get; init; }

    /// <summary>The reactor angle.</summary>
    public double Theta13 { get; init; }

    /// <summary>The Dirac phase.</summary>
    public double Delta { get; init; }

    /// <summary>The first Majorana phase; the first column carries half of it.</summary>
    public double Alpha1 { get; init; }

    /// <summary>The second Majorana phase; the second column carries half of it.</summary>
    public double Alpha2 { get; init; }

    /// <summary>The matrix of arXiv:0801.0045, with rows e, μ, τ.</summary>
    public FlavourMatrix Matrix =>
        CkmInputs.Rotation(1, 2, Math.Cos(Theta23), Math.Sin(Theta23))
        * CkmInputs.Rotation(0, 2, Math.Cos(Theta13), Complex.FromPolarCoordinates(Math.Sin(Theta13), Delta))
        * CkmInputs.Rotation(0, 1, Math.Cos(Theta12), Math.Sin(Theta12))
        * FlavourMatrix.Identity.With(0, 0, Complex.FromPolarCoordinates(1, 0.5 * Alpha1))
            .With(1, 1, Complex.FromPolarCoordinates(1, 0.5 * Alpha2));
}
