using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>The parameters of the Standard Model, without superpartners, that give the measured values.</summary>
internal sealed class StandardModelFit
{
    private readonly WeakScaleInputs measured;
    private readonly double higgsMass, alpha, sin2 = 0.2313, vev = 247.5;

    /// <summary>Finds the DR-bar α, sin² θ_W and vev at m_Z.</summary>
    public StandardModelFit(WeakScaleInputs measured, double higgsMass)
    {
        (this.measured, this.higgsMass) = (measured, higgsMass);
        StandardModelInputs inputs = measured.Inputs;
        alpha = 1 / (measured.InverseAlpha + Thresholds.InverseAlphaToDrBar);
        double z2 = Square(inputs.ZMass), change = 1;
        LoopWMass = 0.8815 * inputs.ZMass;
        for (int i = 0; i < 30 && change > 2e-6; i++)
        {
            StandardModelLoops loops = Loops(measured.Masses);
            WeakMixing mixing = new(inputs, alpha, LoopWMass, loops.Z(z2), loops.W(Square(LoopWMass)), loops.W(0));
            (double next, LoopWMass) = mixing.Solve(sin2, 0, higgsMass, 1);
            double nextVev = Math.Sqrt((z2 + mixing.Z) * next * (1 - next) / (Math.PI * alpha));
            (change, sin2, vev) = (Math.Abs(next - sin2) + 0.1 * Math.Abs(nextVev / vev - 1), next, nextVev);
        }
    }

    /// <summary>The best prediction of the W pole mass.</summary>
    public double WMass => StandardModelWMass.Predict(measured, higgsMass);

    /// <summary>The W pole mass from one loop and the leading two-loop terms, for any measured values.</summary>
    public double LoopWMass { get; }

    /// <summary>g in the MS-bar scheme over g in the DR-bar scheme, for SU(2).</summary>
    public static double WeakCouplingToMsBar(double g) => 1 - LoopFactor * g * g / 3;

    /// <summary>
    /// The MS-bar masses at m_Z, with the W, the Z and the Higgs boson in the loops. The top's is its pole mass.
    /// </summary>
    public Twelve<double> LightMasses()
    {
        Twelve<double> masses = measured.Masses;
        StandardModelLoops loops = Loops(masses);
        foreach (Flavour f in Flavour.All)
        {
            masses[f] += f == Flavour.Top || masses[f] == 0
                ? 0
                : loops.Bosons(f) + masses[f] * loops.WeakSchemeShift(f);
        }

        return masses;
    }

    /// <summary>The MS-bar parameters at the top's pole mass.</summary>
    /// <param name="masses">From <see cref="LightMasses"/>.</param>
    /// <param name="running">The RGEs.</param>
    /// <param name="threeLoopTop">Whether the top's mass has its three-loop QCD term.</param>
    public SmParameters AtTop(Twelve<double> masses, SmRunning running, bool threeLoopTop)
    {
        double pole = measured.Inputs.TopMass, zMass = measured.Inputs.ZMass;
        Couplings gauge = Thresholds.Gauge(alpha, sin2, 1 / measured.InverseAlphaS, 1);
        SmParameters atZ = new()
        {
            G1 = gauge.G1,
            G2 = gauge.G2 * WeakCouplingToMsBar(gauge.G2),
            G3 = gauge.G3,
            Yt = 0.975 * Sqrt2 * pole / vev,
            Yb = Sqrt2 * masses[Flavour.Bottom] / vev,
            Ytau = Sqrt2 * masses[Flavour.Tau] / vev,
            Vev = vev,
            Lambda = 1.07 * Square(higgsMass / vev),
            Scale = zMass,
        };

        // α_s is run with five flavours, which keeps the logarithm of m_t / m_Z out of its matching.
        double x = measured.Qcd.AlphaS(pole) / Math.PI;
        SmParameters p = atZ;
        for (int pass = 0; pass < 2; pass++)
        {
            p = running.Run(atZ, pole);
            masses[Flavour.Top] = InverseSqrt2 * p.Yt * p.Vev;
            double prime2 = Square(Couplings.HyperchargeNormalisation * p.G1), s2 = prime2 / (prime2 + Square(p.G2));
            StandardModelLoops loops = new(p.G2, s2, p.Vev, higgsMass, masses, pole);

            // QCD: Melnikov and van Ritbergen, hep-ph/9912391.
            double qcd = x * (4.0 / 3 + x * (9.125 + (threeLoopTop ? 80.405 * x : 0)));
            double weak = loops.Bosons(Flavour.Top) / masses[Flavour.Top] + loops.WeakSchemeShift(Flavour.Top)
                - 16.0 / 9 * LoopFactor * Square(p.G2) * s2;
            double yukawa = Sqrt2 * pole * (1 - qcd) * (1 + weak) / p.Vev;
            (atZ, p) = (atZ with { Yt = atZ.Yt * yukawa / p.Yt }, p with { Yt = yukawa });
        }

        return p with { G3 = 2 * Math.PI * Math.Sqrt(x * (1 + 7.0 / 24 * x * x)) };
    }

    private StandardModelLoops Loops(in Twelve<double> masses) =>
        new(Math.Sqrt(4 * Math.PI * alpha / sin2), sin2, vev, higgsMass, masses, measured.Inputs.ZMass);
}
