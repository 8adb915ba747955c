using System.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>
/// The triangle loops that join a neutral Higgs boson to gg, γγ and Zγ, as functions of τ = M² / 4m² for a Higgs mass M
/// and a loop mass m. Allanach and Cridge, arXiv:1703.09717, appendix "Higgs Sector"; the normalisation is that of
/// HDECAY, hep-ph/9704448. A series takes over for heavy loop particles.
/// </summary>
internal static class LoopAmplitudes
{
    /// <summary>A scalar in the loop: 1/3 if it is heavy.</summary>
    public static Complex Scalar(double tau) => Remainder(tau);

    /// <summary>A fermion in the loop of a CP-even boson: 4/3 if it is heavy.</summary>
    public static Complex Fermion(double tau) => 2 + 2 * (tau - 1) * Remainder(tau);

    /// <summary>A fermion in the loop of a CP-odd boson: 2 if it is heavy.</summary>
    public static Complex FermionOdd(double tau) => 2 + 2 * tau * Remainder(tau);

    /// <summary>The W in the loop: -7 if it is heavy.</summary>
    public static Complex Vector(double tau) => -8 - 3 * (2 * tau - 1) * Remainder(tau);

    /// <summary>I₁ and I₂ of the Zγ amplitude, with z = m_Z² / 4m². Both are regular at τ = z.</summary>
    public static (Complex I1, Complex I2) PhotonZ(double tau, double z)
    {
        if (Math.Max(tau, z) < 1e-4)
        {
            return (1.0 / 6, 0.5);
        }

        double step = Math.Max(tau - z, 1e-4 * z);
        tau = z + step;
        Complex slope = (F(tau) - F(z)) / step;
        return ((0.5 * (slope - 1) + z * (G(tau) - G(z)) / step) / step, 0.5 * slope);
    }

    /// <summary>(f(τ) - τ) / τ².</summary>
    private static Complex Remainder(double tau) => tau < 1e-3
        ? 1.0 / 3 + tau * (8.0 / 45 + tau * (4.0 / 35 + tau * 128 / 1575))
        : (F(tau) - tau) / Square(tau);

    /// <summary>f(τ) = arcsin² √τ.</summary>
    private static Complex F(double tau)
    {
        Complex angle = Arcsine(tau);
        return angle * angle;
    }

    /// <summary>g(τ) = √(1/τ - 1) arcsin √τ.</summary>
    private static Complex G(double tau) => Arcsine(tau)
        * (tau <= 1 ? Math.Sqrt(1 / tau - 1) : new Complex(0, -Math.Sqrt(1 - 1 / tau)));

    private static Complex Arcsine(double tau) => tau <= 1
        ? Math.Asin(Math.Sqrt(tau))
        : new Complex(0.5 * Math.PI, Math.Log(Math.Sqrt(tau) + Math.Sqrt(tau - 1)));
}
