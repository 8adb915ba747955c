using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// sin² θ_W and m_W from G_F, m_Z and α, by way of Δr̂ and Δρ̂ with their leading two-loop terms (Pierce, Bagger,
/// Matchev and Zhang, hep-ph/9606211, eqs. C.3 to C.9; Fanchiotti, Kniehl and Sirlin, hep-ph/9212285).
/// </summary>
/// <param name="Inputs">The measured values.</param>
/// <param name="Alpha">The running α.</param>
/// <param name="WMass">The W pole mass found so far.</param>
/// <param name="Z">Π_ZZ(m_Z²).</param>
/// <param name="W">Π_WW(m_W²).</param>
/// <param name="WAtZero">Π_WW(0).</param>
internal readonly record struct WeakMixing(
    StandardModelInputs Inputs, double Alpha, double WMass, double Z, double W, double WAtZero)
{
    /// <summary>The running sin² θ_W and the W pole mass; NaN if the corrections leave no solution.</summary>
    /// <param name="sin2">The running sin² θ_W found so far.</param>
    /// <param name="superpartners">The superpartners' part of δ_VB.</param>
    /// <param name="higgsMass">The mass of h.</param>
    /// <param name="topCoupling">The top's coupling to h over that in the Standard Model.</param>
    public (double SinSquared, double WMass) Solve(
        double sin2, double superpartners, double higgsMass, double topCoupling)
    {
        double z2 = Square(Inputs.ZMass), w2 = WMass * WMass, t2 = Square(Inputs.TopMass),
            log = 0.5 * Math.Log(t2 / z2);
        double qcd = Alpha * Inputs.AlphaS / (4 * PiSquared * sin2);
        double yukawa = 3 * Square(Inputs.FermiConstant * t2 / (8 * PiSquared * Sqrt2) * topCoupling)
            * HeavyTop(Math.Min(higgsMass / Inputs.TopMass, 1.9));

        double oneLoopRho = (1 + Z / z2) / (1 + W / w2);
        double rho = 1 / (1 / oneLoopRho - yukawa - qcd * (-2.145 * t2 / w2 + 1.262 * log - 2.24 - 0.85 * z2 / t2));
        double deltaR = rho * WAtZero / w2 - Z / z2 + superpartners
            + MuonDecay.StandardModel(Math.Sqrt(4 * Math.PI * Alpha / sin2), oneLoopRho, 1 - w2 / z2, sin2);
        deltaR += qcd / (1 - sin2) * (2.145 * t2 / z2 + 0.575 * log - 0.224 - 0.144 * z2 / t2)
            - yukawa * (1 - deltaR) * rho;

        double root = Math.Sqrt(0.25 - Math.PI * Alpha / (Sqrt2 * z2 * Inputs.FermiConstant * (1 - deltaR)));
        return (0.5 - root, Math.Sqrt(z2 * rho * (0.5 + root)));
    }

    /// <summary>ρ⁽²⁾(m_h / m_t), expanded for ratios up to 1.9.</summary>
    private static double HeavyTop(double r) =>
        19 + r * (-16.5 + r * (43.0 / 12 + r * (7.0 / 120)))
        - Math.PI * Math.Sqrt(r) * (4 + r * (-1.5 + r * (3.0 / 32 + r / 256)))
        - PiSquared * (2 + r * (-2 + 0.5 * r)) - Math.Log(r) * r * (3 - 0.5 * r);
}
