using SPhenoSharp.Model;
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
    /// The leading logarithm of Hikasa and Kobayashi, Phys. Rev. D36 (1987) 724: the bottom Yukawa coupling in the
    /// RGEs of m_Q² and of the top's trilinear term joins c̃_L to t̃_L and t̃_R. With the accord's sign of A both
    /// entries have the same sign. The angle is that of a 2 × 2 rotation, so equal masses do no harm.
    /// </summary>
    public static double Of(Spectrum spectrum)
    {
        RunningParameters p = spectrum.Parameters;
        MassBasis basis = spectrum.Basis;
        double log = 2 * Math.Log(Math.Max(1, (spectrum.HighScaleParameters?.Scale ?? DefaultHighScale) / p.Scale));
        double factor = LoopFactor * log * Ckm * Square(p.Yukawa(Flavour.Bottom)), a = p.A(Flavour.Bottom);
        double left = p.Soft.MQ2.Third + p.Soft.MD2.Third + p.Soft.MHd2 + a * a;
        double right = a * basis.FermionMass[Flavour.Top];
        double entry = factor
            * (left * basis.SfermionMixing[Flavour.Top].M00 + right * basis.SfermionMixing[Flavour.Top].M01);
        double splitting = basis.SfermionMass2[Flavour.Charm][0] - basis.SfermionMass2[Flavour.Top][0];
        return Math.Sin(0.5 * Math.Atan2(2 * entry, Math.Abs(splitting)));
    }
}
