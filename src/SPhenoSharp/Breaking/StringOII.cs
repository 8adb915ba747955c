using SPhenoSharp.Model;
using SPhenoSharp.Running;

namespace SPhenoSharp.Breaking;

/// <summary>The two sets of scalar boundary conditions of the string model OII.</summary>
public enum StringOIISet
{
    /// <summary>Set (A).</summary>
    A,

    /// <summary>Set (B).</summary>
    B,
}

/// <summary>The orbifold models OII(A) and OII(B) of the SPheno manual, section 2.3.5, at M_GUT.</summary>
/// <param name="Set">Which boundary conditions the scalars have.</param>
/// <param name="M32">The gravitino mass in GeV.</param>
/// <param name="Modulus">The vev t of the moduli; positive.</param>
/// <param name="StringCouplingSquared">g_s²; positive.</param>
/// <param name="SinSquaredTheta">The dilaton's share in SUSY breaking, from 0 to 1.</param>
/// <param name="DeltaGS">The Green-Schwarz coefficient.</param>
/// <param name="TanBeta">tan β at m_Z.</param>
/// <param name="SignMu">The sign of μ.</param>
public sealed record StringOII(
    StringOIISet Set,
    double M32,
    double Modulus,
    double StringCouplingSquared,
    double SinSquaredTheta,
    double DeltaGS,
    double TanBeta,
    int SignMu = 1) : ISusyBreakingModel
{
    /// <inheritdoc/>
    public SoftTerms SoftTermsAt(Couplings couplings)
    {
        StringVacuum vacuum = new(couplings, Modulus, StringCouplingSquared, SinSquaredTheta);
        double dilaton = vacuum.Dilaton, ks = vacuum.Ks, sin2 = SinSquaredTheta;
        Superfields<double> trilinear, masses;
        if (Set == StringOIISet.A)
        {
            trilinear = vacuum.WeightedGamma(_ => 1, 1);
            masses = vacuum.WeightedGamma(g2 => 1 + dilaton * g2, 1 + dilaton * ks);
        }
        else
        {
            double modulus = 1 + vacuum.Modulus, eta = vacuum.LogEta;
            trilinear = vacuum.WeightedGamma(
                g2 => modulus + dilaton * g2 * (0.5 * (1 - Math.Log(g2)) - eta), modulus + dilaton * eta * ks);
            masses = vacuum.WeightedGamma(
                g2 => dilaton * modulus * g2 + sin2 * (1 + eta - Math.Log(g2))
                    - 9 * sin2 / (ks * ks) * g2 * g2 / 4 * (Math.Log(g2) + 5.0 / 3 + eta),
                dilaton * modulus * ks + sin2 * (1 + 2 * eta) - 3 * sin2 * eta);
        }

        double tree = (Set == StringOIISet.A ? -1 : 1) * dilaton * ks / 3;
        return vacuum.SoftTerms(
            M32,
            (DeltaGS, DeltaGS, DeltaGS),
            trilinear.Map(a => a + tree),
            masses.Map(m => m + sin2));
    }
}
