namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The dipole moment that a fermion f gets by splitting into a fermion F and a scalar S, in GeV⁻². The one topology
/// serves b → s γ, b → s g and g - 2.
/// </summary>
/// <param name="OnFermion">The part in which the gauge boson leaves F, for a unit charge.</param>
/// <param name="OnScalar">The part in which it leaves S.</param>
internal readonly record struct DipoleLoop(double OnFermion, double OnScalar)
{
    /// <summary>A loop with the vertex S* F̄ (L P_L + R P_R) f.</summary>
    /// <param name="fermionMass">The signed mass of F.</param>
    /// <param name="scalarMass2">The squared mass of S.</param>
    /// <param name="conserving">The couplings that conserve chirality, L² or L² + R².</param>
    /// <param name="flipping">L R / m_f.</param>
    public static DipoleLoop Of(double fermionMass, double scalarMass2, double conserving, double flipping)
    {
        var f = DipoleFunctions.At(fermionMass * fermionMass / scalarMass2);
        return new DipoleLoop(
            (conserving * f.F1 + flipping * fermionMass * f.F3) / scalarMass2,
            -(conserving * f.F2 + flipping * fermionMass * f.F4) / scalarMass2);
    }

    /// <summary>The moment for these charges of F and S, which add up to that of f.</summary>
    public double With(double fermionCharge, double scalarCharge) =>
        fermionCharge * OnFermion + scalarCharge * OnScalar;
}
