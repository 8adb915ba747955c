using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The Standard Model's loops of the top and the W (Inami and Lim, Prog. Theor. Phys. 65 (1981) 297, in the notation of
/// Buras, hep-ph/9806471).
/// </summary>
internal sealed class TopLoops(StandardModelInputs inputs, StrongRunning strong)
{
    /// <summary>The MS-bar 1 / α(m_Z) by which C₉, C₁₀ and C_L are normalised.</summary>
    public const double InverseAlpha = 127.95;

    /// <summary>G_F² m_W² / π², in GeV⁻².</summary>
    public double Strength { get; } = Square(inputs.FermiConstant * HadronicInputs.WMass) / PiSquared;

    /// <summary>G_F α / (√2 π) in GeV⁻²: times V_tb V_ts* C₉ it is the coefficient in the Lagrangian.</summary>
    public double Unit { get; } = InverseSqrt2 * inputs.FermiConstant / (Math.PI * InverseAlpha);

    /// <summary>With its QCD and electroweak corrections (Brod, Gorbahn and Stamou, arXiv:2105.02868).</summary>
    public double X => 1.462 * X0(Ratio(StrongRunning.TopScale)) / X0(Square(163.0 / HadronicInputs.WMass));

    /// <summary>2 C_A, at NNLO in QCD and NLO in the weak coupling (Bobeth et al., arXiv:1311.0903).</summary>
    public double Y => 2 * 0.4690 * Math.Pow(inputs.TopMass / 173.1, 1.53) * Math.Pow(inputs.AlphaS / 0.1184, -0.09);

    /// <summary>The box S₀ of two tops.</summary>
    public double S
    {
        get
        {
            double x = Ratio(StrongRunning.TopScale), d = 1 - x;
            return x * (4 - 11 * x + x * x) / (4 * d * d) - 1.5 * x * x * x * Math.Log(x) / (d * d * d);
        }
    }

    /// <summary>The box S₀ of a top and a charm, to first order in x_c = m_c² / m_W².</summary>
    public double WithCharm(double charm)
    {
        double x = Ratio(StrongRunning.TopScale), d = 1 - x;
        return charm * (Math.Log(x / charm) - 0.75 * x / d - 0.75 * x * x * Math.Log(x) / (d * d));
    }

    /// <summary>The coefficients of b → s at leading order, matched at a scale.</summary>
    public (double C7, double C8, double C9, double C10, double CL) At(double scale)
    {
        double x = Ratio(scale), d = x - 1, log = Math.Log(x), d3 = d * d * d, inverseSin2 = Strength / Unit;
        double y = x / 8 * ((x - 4) / d + 3 * x * log / (d * d));
        double z = -log / 9 + x * (108 - x * (259 - x * (163 - 18 * x))) / (-144 * d3)
            + (x * x * (32 * x * x - 38 * x - 15) + 18 * x) * log / (72 * d3 * d);
        return (
            x * x * (3 * x - 2) * log / (4 * d3 * d) + x * (7 - 5 * x - 8 * x * x) / (24 * d3),
            -0.75 * x * x * log / (d3 * d) + x * (2 + 5 * x - x * x) / (8 * d3),
            inverseSin2 * y - 4 * z + 4.0 / 9 * (1 - 2 * Math.Log(scale / HadronicInputs.WMass)),
            -inverseSin2 * y,
            -inverseSin2 * X0(x));
    }

    private static double X0(double x) => x / 8 * ((x + 2) / (x - 1) + (3 * x - 6) * Math.Log(x) / Square(x - 1));

    private double Ratio(double scale) => Square(strong.TopMass(scale) / HadronicInputs.WMass);
}
