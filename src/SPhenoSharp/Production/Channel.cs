using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Production;

/// <summary>
/// A process e⁻(p₁) e⁺(p₂) → 1(k₁) 2(k₂). With z = cos θ, t = (p₁ - k₁)² is (m₁² + m₂² - s + κ z) / 2, where
/// κ = λ^½(s, m₁², m₂²).
/// </summary>
internal abstract class Channel(double mass1, double mass2)
{
    /// <summary>(ħc)² in fb GeV².</summary>
    public const double FemtobarnGeV2 = 0.3893793721e12;

    /// <summary>The lowest s.</summary>
    public double Threshold { get; } = Square(Math.Abs(mass1) + Math.Abs(mass2));

    /// <summary>Signed, for a Majorana fermion.</summary>
    protected double Mass1 { get; } = mass1;

    protected double Mass2 { get; } = mass2;

    /// <summary>The cross section in fb without initial-state radiation: κ ⟨|M|²⟩ / (16 π s²).</summary>
    public double At(double s)
    {
        if (s <= Threshold)
        {
            return 0;
        }

        double kappa = Math.Sqrt((s - Threshold) * (s - Square(Math.Abs(Mass1) - Math.Abs(Mass2))));

        // Where the amplitudes cancel, as for a Majorana pair at rest, rounding may leave either sign.
        return FemtobarnGeV2 / (16 * Math.PI) * kappa / (s * s) * Math.Max(SquaredAmplitude(s, kappa), 0);
    }

    /// <summary>|M|², averaged over z and the beams' helicities, and summed over the final spins and colours.</summary>
    protected abstract double SquaredAmplitude(double s, double kappa);

    /// <summary>The propagator 1 / (M² - t).</summary>
    protected Exchange ExchangeOf(double exchangedMass2, double s, double kappa)
    {
        // The two ends of the range of t multiply to m₁² m₂², which gives the one near zero without cancellation.
        double backward = 0.5 * (s - Mass1 * Mass1 - Mass2 * Mass2 + kappa);
        return new Exchange(exchangedMass2 + Square(Mass1 * Mass2) / backward, 0.5 * kappa);
    }
}
