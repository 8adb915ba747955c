using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Production;

/// <summary>A fermion in the t channel, with its signed mass and its couplings φ* χ̄ Γ e to the two scalars.</summary>
internal readonly record struct ExchangedFermion(double Mass, Chiral First, Chiral Second);

/// <summary>
/// Two scalars, from a photon, a Z and up to four fermions in the t channel. For an electron of chirality h,
/// <code>
/// M = v̄ (k̸₁ - k̸₂) P_h u [Σ_V g_e^h g_φ / (s - m_V²) - ½ Σ_k Γ₁^h Γ₂^h / (M_k² - t)]
///   - v̄ P_h u Σ_k Γ₁^h Γ₂^-h M_k / (M_k² - t),
/// </code>
/// where the first spinor chain squares to κ² (1 - z²) and the second, for equal helicities, to s.
/// </summary>
/// <param name="beams">The initial state.</param>
/// <param name="mass1">The mass of the particle.</param>
/// <param name="mass2">The mass of the antiparticle.</param>
/// <param name="charge">The charge, if the two are each other's antiparticles, and otherwise zero.</param>
/// <param name="zCoupling">The coefficient of i Z φ₁* ∂↔ φ₂.</param>
/// <param name="exchanged">The fermions in the t channel.</param>
internal class ScalarPair(
    Annihilation beams, double mass1, double mass2, double charge, double zCoupling,
    params ExchangedFermion[] exchanged) : Channel(mass1, mass2)
{
    private readonly double photon = beams.PhotonCouplings(charge);

    protected override double SquaredAmplitude(double s, double kappa)
    {
        (double real, double imaginary) = beams.ZPropagator(s);
        Chiral opposite = beams.Opposite, alike = beams.Alike;
        double zLeft = beams.ElectronZ.L * zCoupling, zRight = beams.ElectronZ.R * zCoupling;
        double left = photon / s + zLeft * real, right = photon / s + zRight * real;
        double vector = 2.0 / 3 * (opposite.L * (left * left + Square(zLeft * imaginary))
            + opposite.R * (right * right + Square(zRight * imaginary)));
        double scalar = 0;

        Four<Exchange> propagator = default;
        for (int k = 0; k < exchanged.Length; k++)
        {
            (double mass, Chiral a, Chiral b) = exchanged[k];
            propagator[k] = ExchangeOf(mass * mass, s, kappa);
            vector -= (opposite.L * left * a.L * b.L + opposite.R * right * a.R * b.R) * propagator[k].Transverse;
            for (int l = 0; l <= k; l++)
            {
                (double otherMass, Chiral c, Chiral d) = exchanged[l];
                (double mean, double transverse) = Exchange.Product(propagator[k], propagator[l]);
                double orders = l == k ? 1 : 2, ll = a.L * c.L, rr = a.R * c.R;
                vector += 0.25 * orders * transverse * (opposite.L * ll * b.L * d.L + opposite.R * rr * b.R * d.R);
                scalar += orders * mean * mass * otherMass * (alike.L * ll * b.R * d.R + alike.R * rr * b.L * d.L);
            }
        }

        return kappa * kappa * vector + s * scalar;
    }
}
