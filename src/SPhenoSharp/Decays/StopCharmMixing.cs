using SPhenoSharp.Model;
using SPhenoSharp.Running;
using SPhenoSharp.Solver;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays;

/// <summary>The admixture of c̃_L in the lighter stop, which gives t̃₁ → c χ̃⁰ and g̃ → t̃₁ c̄.</summary>
internal static class StopCharmMixing
{
    /// <summary>|V_cb V_tb|.</summary>
    private const double Ckm = 0.041;

    /// <summary>Where the soft terms are flavour-diagonal if the spectrum names no such scale, in GeV.</summary>
    private const double DefaultHighScale = 2e16;

    /// <summary>
    /// The mechanism of Hikasa and Kobayashi, Phys. Rev. D36 (1987) 724: the bottom Yukawa coupling in the RGEs of m_Q²
    /// and of the top's trilinear term joins c̃_L to t̃_L and t̃_R. Their single logarithm takes the weak-scale soft
    /// terms for all scales; here the source terms are integrated with the two-point Gauss rule. With the accord's sign
    /// of A both have the same sign. The angle is that of a 2 × 2 rotation, so equal masses do no harm.
    /// </summary>
    public static double Of(Spectrum spectrum)
    {
        MassBasis basis = spectrum.Basis;
        double low = spectrum.Parameters.Scale, entry = 0;
        double log = Math.Log(Math.Max(1, (spectrum.HighScaleParameters?.Scale ?? DefaultHighScale) / low));
        RunningParameters p = spectrum.Parameters;
        foreach (double node in (ReadOnlySpan<double>)[0.2113248654, 0.7886751346])
        {
            double scale = low * Math.Exp(node * log);
            p = new MssmRunning(TwoLoop: false, Tolerance: 1e-3).Run(p, scale);
            if (p.Scale != scale)
            {
                // A Landau pole: the MSSM does not reach this far.
                break;
            }

            double a = p.A(Flavour.Bottom), left = p.Soft.MQ2.Third + p.Soft.MD2.Third + p.Soft.MHd2 + a * a;
            double right = a * basis.FermionMass[Flavour.Top];
            entry += LoopFactor * log * Ckm * Square(p.Yukawa(Flavour.Bottom))
                * (left * basis.SfermionMixing[Flavour.Top].M00 + right * basis.SfermionMixing[Flavour.Top].M01);
        }

        double splitting = basis.SfermionMass2[Flavour.Charm][0] - basis.SfermionMass2[Flavour.Top][0];
        return Math.Sin(0.5 * Math.Atan2(2 * entry, Math.Abs(splitting)));
    }
}
