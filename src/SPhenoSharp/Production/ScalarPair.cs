using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Production;

/// <summary>A fermion in the t channel, with its signed mass and its couplings φ* χ̄ Γ e to the two scalars.</summary>
internal readonly record struct ExchangedFermion<T>(double Mass, Chiral<T> First, Chiral<T> Second)
    where T : unmanaged, INumberBase<T>;

/// <summary>
/// Two scalars, from a photon, a Z and up to four fermions in the t channel. For an electron of chirality h,
/// <code>
/// M = v̄ (k̸₁ - k̸₂) P_h u [Σ_V g_e^h g_φ / (s - m_V²) - ½ Σ_k Γ₁^h Γ₂^h* / (M_k² - t)]
///   - v̄ P_h u Σ_k Γ₁^h Γ₂^-h* M_k / (M_k² - t),
/// </code>
/// where the first spinor chain squares to κ² (1 - z²) and the second, for equal helicities, to s.
/// </summary>
/// <param name="beams">The initial state.</param>
/// <param name="mass1">The mass of the particle.</param>
/// <param name="mass2">The mass of the antiparticle.</param>
/// <param name="charge">The charge, if the two are each other's antiparticles, and otherwise zero.</param>
/// <param name="zCoupling">The coefficient of i Z φ₁* ∂↔ φ₂.</param>
/// <param name="exchanged">The fermions in the t channel.</param>
internal class ScalarPair<T>(
    Annihilation beams, double mass1, double mass2, double charge, T zCoupling,
    params ExchangedFermion<T>[] exchanged) : Channel(mass1, mass2)
    where T : unmanaged, INumberBase<T>
{
    private readonly double photon = beams.PhotonCouplings(charge);

    protected override double SquaredAmplitude(double s, double kappa)
    {
        Complex z = beams.ZPropagator(s);
        Chiral opposite = beams.Opposite, alike = beams.Alike;
        Complex left = Annihilation.Current(photon / s, beams.ElectronZ.L * zCoupling, z);
        Complex right = Annihilation.Current(photon / s, beams.ElectronZ.R * zCoupling, z);
        double vector = 2.0 / 3 * (opposite.L * left.Norm + opposite.R * right.Norm), scalar = 0;

        Four<Exchange> propagator = default;
        for (int k = 0; k < exchanged.Length; k++)
        {
            (double mass, Chiral<T> a, Chiral<T> b) = exchanged[k];
            propagator[k] = ExchangeOf(mass * mass, s, kappa);
            vector -= propagator[k].Transverse * (opposite.L * Num<T>.Of(left).Dot(a.L * b.L.Conj)
                + opposite.R * Num<T>.Of(right).Dot(a.R * b.R.Conj));
            for (int l = 0; l <= k; l++)
            {
                (double otherMass, Chiral<T> c, Chiral<T> d) = exchanged[l];
                (double mean, double transverse) = Exchange.Product(propagator[k], propagator[l]);
                double orders = l == k ? 1 : 2;
                Chiral<T> first = new(a.L * c.L.Conj, a.R * c.R.Conj), second = new(b.L * d.L.Conj, b.R * d.R.Conj);
                vector += 0.25 * orders * transverse
                    * (opposite.L * first.L.Dot(second.L) + opposite.R * first.R.Dot(second.R));
                scalar += orders * mean * mass * otherMass
                    * (alike.L * first.L.Dot(second.R) + alike.R * first.R.Dot(second.L));
            }
        }

        return kappa * kappa * vector + s * scalar;
    }
}
