using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Production;

/// <summary>
/// A scalar that an electron of chirality h exchanges, with products of its couplings φ* χ̄ Γ e to the two fermions.
/// </summary>
/// <param name="Mass2">M².</param>
/// <param name="Couplings">c = Γ₁^h Γ₂^h*.</param>
/// <param name="Flip">Γ₁^h Γ₂^-h*, for a scalar that mixes the chiralities.</param>
/// <param name="CrossedFlip">Γ₂^h Γ₁^-h*, likewise, and only for Majorana fermions.</param>
internal readonly record struct ExchangedScalar<T>(double Mass2, T Couplings, T Flip = default, T CrossedFlip = default)
    where T : unmanaged, INumberBase<T>;

/// <summary>
/// A fermion and an antifermion, from a photon, a Z and scalars. For an electron of chirality h and a positron of the
/// other helicity, a Fierz transformation gives every diagram the form Q_hh′ [v̄ γ_μ P_h u] [ū₁ γ^μ P_h′ v₂], with
/// <code>
/// Q_hh′ = Σ_V g_e^h g_χ^h′ / (s - m_V²) - ½ Σ c / (M² - t) if h′ = -h, and + ½ Σ c* / (M² - u) if h′ = h,
/// |M|² / 4 = |Q_hh|² (u - m₁²)(u - m₂²) + |Q_h-h|² (t - m₁²)(t - m₂²) + 2 Re(Q_hh Q*_h-h) m₁ m₂ s.
/// </code>
/// For equal helicities, with F_t = Σ Flip / (M² - t) and F_u = Σ CrossedFlip / (M² - u),
/// <code>
/// |M|² = |F_t|² (t - m₁²)(t - m₂²) + |F_u|² (u - m₁²)(u - m₂²) + 2 Re(F_t F*_u) (t u - m₁² m₂²).
/// </code>
/// Only Majorana fermions have the u channel.
/// </summary>
internal sealed class FermionPair<T>(Annihilation beams, double mass1, double mass2) : Channel(mass1, mass2)
    where T : unmanaged, INumberBase<T>
{
    /// <summary>The fermion's charge, if the two are each other's antiparticles, and otherwise zero.</summary>
    public double Charge { get; init; }

    /// <summary>Γ in Z χ̄₁ γ Γ χ₂.</summary>
    public Chiral<T> ZCoupling { get; init; }

    /// <summary>What a left-handed electron exchanges.</summary>
    public ExchangedScalar<T>[] Left { get; init; } = [];

    /// <summary>What a right-handed electron exchanges.</summary>
    public ExchangedScalar<T>[] Right { get; init; } = [];

    public bool IsMajorana { get; init; }

    public bool AreIdentical { get; init; }

    protected override double SquaredAmplitude(double s, double kappa)
    {
        (double opposite, double alike) left = Helicity(s, kappa, beams.ElectronZ.L, ZCoupling, Left);
        (double opposite, double alike) right = Helicity(s, kappa, beams.ElectronZ.R, ZCoupling.Swapped, Right);
        return (AreIdentical ? 0.5 : 1) * (beams.Opposite.L * left.opposite + beams.Opposite.R * right.opposite
            + beams.Alike.L * left.alike + beams.Alike.R * right.alike);
    }

    /// <summary>
    /// ⟨|M|²⟩ for both helicities of the positron and one of the electron, which in <paramref name="z"/> is called L.
    /// </summary>
    private (double Opposite, double Alike) Helicity(
        double s, double kappa, double electron, Chiral<T> z, ExchangedScalar<T>[] scalars)
    {
        Complex propagator = beams.ZPropagator(s);
        double photon = beams.PhotonCouplings(Charge) / s;
        Complex same = Annihilation.Current(photon, electron * z.L, propagator);
        Complex other = Annihilation.Current(photon, electron * z.R, propagator);

        // (t - m₁²)(t - m₂²) = c₀ + c₁ z + c₂ z², and likewise for u with -z.
        double splitting = Mass1 * Mass1 - Mass2 * Mass2, flip = 2 * Mass1 * Mass2 * s;
        double c0 = 0.25 * (s - splitting) * (s + splitting), c1 = -0.5 * s * kappa, c2 = 0.25 * kappa * kappa;
        double opposite = (same.Norm + other.Norm) * (c0 + c2 / 3) + same.Dot(other) * flip, alike = 0;

        Span<Exchange> earlier = Num<T>.IsComplex ? stackalloc Exchange[scalars.Length] : default;
        for (int k = 0; k < scalars.Length; k++)
        {
            ref readonly ExchangedScalar<T> a = ref scalars[k];
            Exchange d = ExchangeOf(a.Mass2, s, kappa);
            (T t, T u) = Fierz(a);
            opposite += 2 * (t.Dot(Num<T>.Of(other)) + u.Dot(Num<T>.Of(same))) * d.Polynomial(c0, c1, c2)
                + (t.Dot(Num<T>.Of(same)) + u.Dot(Num<T>.Of(other))) * d.Mean * flip;
            AddProduct(a, a, 1, d.PolynomialSquare(c0, c1, c2), d.CrossedSquare);

            // A real point has one scalar at most.
            if (Num<T>.IsComplex)
            {
                earlier[k] = d;
                for (int l = 0; l < k; l++)
                {
                    double direct = Exchange.PolynomialProduct(d, earlier[l], c0, c1, c2);
                    AddProduct(a, scalars[l], 2, direct, Exchange.Crossed(d, earlier[l]));
                }
            }
        }

        return (4 * opposite, alike);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void AddProduct(
            in ExchangedScalar<T> a, in ExchangedScalar<T> b, double orders, double direct,
            (double Mean, double Transverse) crossed)
        {
            ((T t, T u), (T otherT, T otherU)) = (Fierz(a), Fierz(b));
            opposite += orders * ((t.Dot(otherT) + u.Dot(otherU)) * direct + t.Dot(otherU) * crossed.Mean * flip);
            if (Num<T>.IsComplex)
            {
                alike += orders * ((a.Flip.Dot(b.Flip) + a.CrossedFlip.Dot(b.CrossedFlip)) * direct
                    + (a.Flip.Dot(b.CrossedFlip) + b.Flip.Dot(a.CrossedFlip)) * c2 * crossed.Transverse);
            }
        }
    }

    /// <summary>What multiplies a scalar's propagators in Q_h-h and in Q_hh.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (T InT, T InU) Fierz(in ExchangedScalar<T> scalar) =>
        (-0.5 * scalar.Couplings, IsMajorana ? 0.5 * scalar.Couplings.Conj : T.Zero);
}
