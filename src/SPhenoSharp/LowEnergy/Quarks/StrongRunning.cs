using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Running;

namespace SPhenoSharp.LowEnergy;

/// <summary>C₇ and C₈ of b → s, and their partners of the other chirality.</summary>
internal sealed record Dipoles(Complex C7, Complex C8, Complex C7Prime, Complex C8Prime)
{
    public static Dipoles operator +(Dipoles a, Dipoles b) =>
        new(a.C7 + b.C7, a.C8 + b.C8, a.C7Prime + b.C7Prime, a.C8Prime + b.C8Prime);
}

/// <summary>The leading logarithms of QCD between the scale of a loop and that of an observable.</summary>
internal sealed class StrongRunning
{
    /// <summary>In GeV: where the top leaves the running, and where the Wilson coefficients are given.</summary>
    public const double TopScale = 160;

    private readonly QcdRunning qcd;
    private readonly double atTop, topMass;

    public StrongRunning(QcdRunning qcd)
    {
        QcdState state = qcd.At(TopScale);
        (this.qcd, atTop, topMass) = (qcd, 4 * Math.PI * state.Strong, qcd.TopMassAtZ() * state.Up);
    }

    /// <summary>The top's MS-bar mass at a scale that is not far below <see cref="TopScale"/>.</summary>
    public double TopMass(double scale) => topMass * Math.Exp(8 * Above(scale));

    /// <summary>
    /// ln(α_s(scale) / α_s(<see cref="TopScale"/>)) / 2β₀ with six flavours. On the way down, a coefficient with the
    /// anomalous dimension γ α_s / 4π changes by the exponential of γ times this.
    /// </summary>
    public double Above(double scale) => -Math.Log(1 + 3.5 / Math.PI * atTop * Math.Log(scale / TopScale)) / 14;

    /// <summary>The same from <see cref="TopScale"/> down to a meson's scale.</summary>
    public double Below(double scale)
    {
        double bottom = HadronicInputs.BsMixing.Scale, atBottom = qcd.AlphaS(bottom);
        return 3.0 / 46 * Math.Log(atTop / atBottom)
            + (scale < bottom ? 3.0 / 50 * Math.Log(atBottom / qcd.AlphaS(scale)) : 0);
    }

    /// <summary>Runs over a length as <see cref="Above"/> gives it (Buras, hep-ph/9806471).</summary>
    public static Dipoles Run(Dipoles c, double length)
    {
        double photon = Math.Exp(32.0 / 3 * length), gluon = Math.Exp(28.0 / 3 * length);
        double mixing = 8.0 / 3 * (gluon - photon);
        return new(
            photon * c.C7 + mixing * c.C8, gluon * c.C8, photon * c.C7Prime + mixing * c.C8Prime, gluon * c.C8Prime);
    }

    /// <summary>The same for ΔF = 2 (Bagger, Matchev and Zhang, hep-ph/9707225).</summary>
    public static MixingCoefficients Run(in MixingCoefficients c, double length)
    {
        double vector = Math.Exp(4 * length), scalar = Math.Exp(-16 * length), mixed = Math.Exp(2 * length);

        // The exponential of the matrix (-28, 16; 4, 32) / 3, whose eigenvalues are 2 (1 ± √241) / 3.
        double root = 2 * Math.Sqrt(241) / 3, mean = Math.Exp(2 * length / 3);
        double cosh = mean * Math.Cosh(root * length), sinh = mean * Math.Sinh(root * length) / root;
        return new(
            vector * c.C1,
            (cosh - 10 * sinh) * c.C2 + 16.0 / 3 * sinh * c.C3,
            4.0 / 3 * sinh * c.C2 + (cosh + 10 * sinh) * c.C3,
            scalar * c.C4 + (scalar - mixed) / 3 * c.C5,
            mixed * c.C5);
    }
}
