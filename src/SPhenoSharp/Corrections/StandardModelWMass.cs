using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The Standard Model's W mass with all two-loop terms and the leading ones beyond, good to about 4 MeV (Awramik,
/// Czakon, Freitas and Weiglein, hep-ph/0311148).
/// </summary>
internal static class StandardModelWMass
{
    private const double FermiConstant = 1.166379e-5, InverseAlphaAtZero = 137.035999;

    /// <summary>
    /// Δα to m_Z in the MS-bar scheme less the on-shell one (Erler and Freitas, Review of Particle Physics,
    /// "Electroweak model and constraints on new physics").
    /// </summary>
    private const double SchemeShift = 0.00712;

    /// <summary>
    /// The paper's parametrisation holds near the measured values. From the edge of that region on,
    /// <see cref="StandardModelFit.LoopWMass"/> gives the further change.
    /// </summary>
    public static double Predict(WeakScaleInputs measured, double higgsMass)
    {
        // Another G_F is the same theory in other units.
        StandardModelInputs inputs = measured.Inputs;
        double unit = Math.Sqrt(inputs.FermiConstant / FermiConstant);
        Point given = new(
            unit * higgsMass, unit * inputs.TopMass, unit * inputs.ZMass, inputs.AlphaS, measured.Qcd.InverseAlphaAtZ);
        Point near = new(
            Math.Clamp(given.Higgs, 10, 1000),
            Math.Clamp(given.Top, 164, 185),
            Math.Clamp(given.Z, 91.18, 91.195),
            Math.Clamp(given.AlphaS, 0.113, 0.125),
            Math.Clamp(given.InverseAlpha, 127.85, 128.07));
        if (near == given)
        {
            return Parametrisation(given) / unit;
        }

        WeakScaleInputs edge = new(inputs with
        {
            FermiConstant = FermiConstant,
            TopMass = near.Top,
            ZMass = near.Z,
            AlphaS = near.AlphaS,
            InverseAlphaAtZ = near.InverseAlpha,
        });
        return Parametrisation(near)
            * new StandardModelFit(measured, higgsMass).LoopWMass / new StandardModelFit(edge, near.Higgs).LoopWMass;
    }

    /// <summary>Eq. 6, with the coefficients for m_h from 10 GeV to 1 TeV.</summary>
    private static double Parametrisation(in Point p)
    {
        double log = Math.Log(p.Higgs / 100), higgs = Square(p.Higgs / 100), top = Square(p.Top / 174.3) - 1;
        double deltaAlpha = 1 - p.InverseAlpha / InverseAlphaAtZero - SchemeShift;
        return 80.3779 - log * (0.05427 + log * (0.008931 - 0.0000882 * log * log)) + 0.000161 * (higgs - 1)
            + top * (0.5237 - 0.0679 * top - 0.00179 * log + 0.0000664 * higgs)
            - 1.070 * (deltaAlpha / 0.05907 - 1) - 0.0795 * (p.AlphaS / 0.119 - 1) + 114.9 * (p.Z / 91.1875 - 1);
    }

    private readonly record struct Point(double Higgs, double Top, double Z, double AlphaS, double InverseAlpha);
}
