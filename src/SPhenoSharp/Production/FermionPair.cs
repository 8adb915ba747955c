using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Production;

/// <summary>A scalar in the t channel, and the product of its couplings to the two fermions.</summary>
internal readonly record struct ExchangedScalar(double Mass2, double Couplings);

/// <summary>
/// A fermion and an antifermion, from a photon, a Z and one scalar for each chirality h of the electron. A Fierz
/// transformation gives every diagram the form Q_hh′ [v̄ γ_μ P_h u] [ū₁ γ^μ P_h′ v₂], with
/// <code>
/// Q_hh′ = Σ_V g_e^h g_χ^h′ / (s - m_V²) - ½ c / (M² - t) if h′ = -h, and + ½ c / (M² - u) if h′ = h,
/// |M|² / 4 = |Q_hh|² (u - m₁²)(u - m₂²) + |Q_h-h|² (t - m₁²)(t - m₂²) + 2 Re(Q_hh Q*_h-h) m₁ m₂ s.
/// </code>
/// Only Majorana fermions have the u channel.
/// </summary>
internal sealed class FermionPair(Annihilation beams, double mass1, double mass2) : Channel(mass1, mass2)
{
    /// <summary>The fermion's charge, if the two are each other's antiparticles, and otherwise zero.</summary>
    public double Charge { get; init; }

    /// <summary>Γ in Z χ̄₁ γ Γ χ₂.</summary>
    public Chiral ZCoupling { get; init; }

    /// <summary>What a left-handed electron exchanges.</summary>
    public ExchangedScalar Left { get; init; }

    /// <summary>What a right-handed electron exchanges, if anything.</summary>
    public ExchangedScalar Right { get; init; }

    public bool IsMajorana { get; init; }

    public bool AreIdentical { get; init; }

    protected override double SquaredAmplitude(double s, double kappa) => (AreIdentical ? 2 : 4)
        * (beams.Opposite.L * Helicity(s, kappa, beams.ElectronZ.L, ZCoupling, Left)
            + beams.Opposite.R * Helicity(s, kappa, beams.ElectronZ.R, ZCoupling.Swapped, Right));

    /// <summary>⟨|M|²⟩ / 4 for one chirality of the electron, which in <paramref name="z"/> is called L.</summary>
    private double Helicity(double s, double kappa, double electron, Chiral z, ExchangedScalar scalar)
    {
        (double real, double imaginary) = beams.ZPropagator(s);
        double photon = beams.PhotonCouplings(Charge) / s;
        double same = photon + electron * z.L * real, other = photon + electron * z.R * real;
        double absorptive = Square(electron * imaginary);

        // (t - m₁²)(t - m₂²) = c₀ + c₁ z + c₂ z², and likewise for u with -z.
        double splitting = Mass1 * Mass1 - Mass2 * Mass2, flip = 2 * Mass1 * Mass2 * s;
        double c0 = 0.25 * (s - splitting) * (s + splitting), c1 = -0.5 * s * kappa, c2 = 0.25 * kappa * kappa;
        double sum = (same * same + other * other + absorptive * z.Norm) * (c0 + c2 / 3)
            + (same * other + absorptive * z.L * z.R) * flip;
        if (scalar.Couplings == 0)
        {
            return sum;
        }

        Exchange d = ExchangeOf(scalar.Mass2, s, kappa);
        double t = -0.5 * scalar.Couplings, u = IsMajorana ? -t : 0;
        return sum + 2 * (t * other + u * same) * d.Polynomial(c0, c1, c2)
            + (t * t + u * u) * d.PolynomialSquare(c0, c1, c2)
            + ((t * same + u * other) * d.Mean + t * u * d.Crossed) * flip;
    }
}
