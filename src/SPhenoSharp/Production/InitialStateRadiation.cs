using MathNet.Numerics.Integration;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Production;

/// <summary>
/// The convolution of a cross section with the loss x = 1 - s′/s to photons from the beams:
/// <code>
/// L(x) = K β [(1 + 3β/4) x^(β-1) - (1 - x/2)],  β = (2α/π)(ln(s/m_e²) - 1),  K = 1 + (α/π)(π²/3 - 1/2),
/// </code>
/// as in Drees and Hikasa, Phys. Lett. B252 (1990) 127.
/// </summary>
/// <remarks>
/// σ(s) times the integral of L is taken out, which removes the singularity at x = 0. What remains is integrated in
/// y = arsinh((m_Z / Γ_Z) ln(s′ / m_Z²)), which flattens the poles of the Z and the photon, and y is a cubic in the
/// variable of the Gauss rule, flat at both ends, which smooths the threshold. The error is below 1e-4.
/// </remarks>
internal sealed class InitialStateRadiation
{
    /// <summary>The range of y + ln s′ that one Gauss rule covers.</summary>
    private const double PanelLength = 3.5;

    private readonly GaussLegendreRule rule = new(0, 1, 12);
    private readonly double s, beta, soft, factor, pole, width;

    public InitialStateRadiation(double s, double alpha, double electronMass, Annihilation beams)
    {
        this.s = s;
        beta = 2 * alpha / Math.PI * Math.Max(Math.Log(s / Square(electronMass)) - 1, 0);
        soft = 1 + 0.75 * beta;
        factor = 1 + alpha / Math.PI * (PiSquared / 3 - 0.5);
        pole = Square(beams.ZMass);
        width = Math.Max(beams.ZWidth / beams.ZMass, 1e-5);
    }

    /// <summary>The cross section in fb of an open channel.</summary>
    public double Fold(Channel channel)
    {
        double lowest = Math.Max(channel.Threshold, 1e-14 * s), atFullEnergy = channel.At(s), largest = 1 - lowest / s;
        double top = Math.Asinh(Math.Log(s / pole) / width), length = top - Math.Asinh(Math.Log(lowest / pole) / width);
        int panels = 1 + (int)((length + Math.Log(s / lowest)) / PanelLength);
        double sum = 0;
        for (int panel = 0; panel < panels; panel++)
        {
            for (int node = 0; node < rule.Order; node++)
            {
                double tau = (panel + rule.GetAbscissa(node)) / panels;
                double exp = Math.Exp(top - length * tau * tau * (3 - 2 * tau));
                double reduced = pole * Math.Exp(0.5 * width * (exp - 1 / exp)), x = (s - reduced) / s;
                if (x > 0)
                {
                    double spectrum = soft * Math.Exp(beta * Math.Log(x)) / x - 1 + 0.5 * x;
                    double jacobian = tau * (1 - tau) * (exp + 1 / exp) * reduced;
                    sum += rule.GetWeight(node) * jacobian * spectrum * (channel.At(reduced) - atFullEnergy);
                }
            }
        }

        double total = soft * Math.Pow(largest, beta) - beta * largest * (1 - 0.25 * largest);
        return factor * (atFullEnergy * total + beta * sum * 3 * length * width / (s * panels));
    }
}
