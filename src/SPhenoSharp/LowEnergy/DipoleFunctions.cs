namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The loop functions of a dipole moment at x = m_F² / m_S², for a fermion F and a scalar S (Bertolini, Borzumati,
/// Masiero and Ridolfi, Nucl. Phys. B353 (1991) 591). The relative error is below 1e-11.
/// </summary>
/// <remarks>
/// They are sums of J_n = ∫₀¹ tⁿ / (1 + t d) dt with d = x - 1, and J_n + d J_n+1 = 1 / (n + 1). That recursion runs
/// upwards from J₀ = ln(x) / d, and near equal masses downwards, where it is the Taylor series.
/// </remarks>
/// <param name="F1">(J₂ - J₃) / 2: the photon leaves the fermion.</param>
/// <param name="F2">(J₁ - 2 J₂ + J₃) / 2: the photon leaves the scalar.</param>
/// <param name="F3">J₂: like F₁, with the chirality flipped inside the loop.</param>
/// <param name="F4">J₁ - J₂: like F₂, with the chirality flipped inside the loop.</param>
internal readonly record struct DipoleFunctions(double F1, double F2, double F3, double F4)
{
    private const double SeriesWithin = 0.15;
    private const int SeriesTerms = 20;

    /// <summary>F₃ grows like ln x at zero, where it always multiplies the fermion's mass.</summary>
    private const double Smallest = 1e-100;

    public static DipoleFunctions At(double x)
    {
        double d = x - 1, j1, j2, j3 = 0;
        if (Math.Abs(d) < SeriesWithin)
        {
            for (int n = SeriesTerms; n >= 3; n--)
            {
                j3 = 1.0 / (n + 1) - d * j3;
            }

            j2 = 1.0 / 3 - d * j3;
            j1 = 0.5 - d * j2;
        }
        else
        {
            double inverse = 1 / d;
            j1 = (1 - Math.Log(Math.Max(x, Smallest)) * inverse) * inverse;
            j2 = (0.5 - j1) * inverse;
            j3 = (1.0 / 3 - j2) * inverse;
        }

        return new DipoleFunctions(0.5 * (j2 - j3), 0.5 * (j1 - 2 * j2 + j3), j2, j1 - j2);
    }
}
