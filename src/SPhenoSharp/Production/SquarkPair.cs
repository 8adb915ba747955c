using System.Numerics;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Numerics.Dilogarithm;

namespace SPhenoSharp.Production;

/// <summary>Two squarks: three colours of a scalar pair, with the exchange and the emission of one gluon.</summary>
internal sealed class SquarkPair<T>(Annihilation beams, double mass1, double mass2, double charge, T zCoupling)
    : ScalarPair<T>(beams, mass1, mass2, charge, zCoupling)
    where T : unmanaged, INumberBase<T>
{
    /// <summary>C_F α_s / π.</summary>
    private readonly double strength = Square(beams.G3) / (3 * PiSquared);

    /// <summary>
    /// Δ in σ = σ₀ (1 + C_F α_s Δ / π), for unequal masses (Eberl, Bartl and Majerotto, hep-ph/9603206), written
    /// with the rapidities y₁ and y₂ of the squarks. It is π² / v - 2 for a small relative velocity v of equal masses,
    /// and 3 at high energy.
    /// </summary>
    /// <param name="mu1">m₁ / √s.</param>
    /// <param name="mu2">m₂ / √s.</param>
    /// <param name="root">κ / s.</param>
    public static double GluonCorrection(double mu1, double mu2, double root)
    {
        double a = mu1 * mu1, b = mu2 * mu2, lambda = root * root;
        double y1 = Math.Asinh(0.5 * root / mu1), y2 = Math.Asinh(0.5 * root / mu2), y = y1 + y2;
        double p1 = Math.Exp(-2 * y1), p2 = Math.Exp(-2 * y2);
        double logRoot = Math.Log(root), log1 = Math.Log(mu1), log2 = Math.Log(mu2);

        // The terms that go with the soft factor (k₁ k₂) / √((k₁ k₂)² - m₁² m₂²), and the rest.
        double soft = Li2(p1 * p2) + Li2(p1) + Li2(p2) + y * y + y1 * y1 + y2 * y2
            + y1 * log1 + y2 * log2 + y * (1 + log1 + log2 - 2 * logRoot);
        double hard = (1 - b + a) * y1 + (1 - a + b) * y2 + 4 * (a * b * y - a * y1 - b * y2) / lambda;
        return (2 * (1 - a - b) * soft + hard) / root + (1 + a + b) / lambda + 2 + 3 * (log1 + log2) - 4 * logRoot;
    }

    protected override double SquaredAmplitude(double s, double kappa)
    {
        double born = 3 * base.SquaredAmplitude(s, kappa), energy = Math.Sqrt(s);
        return born == 0 ? 0 : born * (1 + strength * GluonCorrection(Mass1 / energy, Mass2 / energy, kappa / s));
    }
}
