using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>The couplings at m_Z with the whole spectrum in the loops: the SPheno manual, section 6.2.</summary>
internal sealed class WeakScaleThresholds
{
    private readonly StandardModelInputs inputs;
    private readonly Twelve<double> massAtZ;

    // 1/α and 1/α_s at m_Z with the top quark.
    private readonly double inverseAlpha, inverseAlphaS;

    public WeakScaleThresholds(StandardModelInputs inputs, QcdRunning qcd)
    {
        this.inputs = inputs;
        QcdState atZ = qcd.At(inputs.ZMass);
        foreach (Flavour f in Flavour.All)
        {
            massAtZ[f] = qcd.Mass(f, atZ);
        }

        double top = Math.Log(inputs.TopMass / inputs.ZMass) / Math.PI;
        inverseAlpha = qcd.InverseAlphaAtZ + 8.0 / 9 * top;
        inverseAlphaS = 1 / inputs.AlphaS + top / 3;
    }

    /// <summary>A first guess from the leading logarithms of superpartners of one mass.</summary>
    public Matched Guess(double tanBeta, double susyScale)
    {
        double log = Math.Log(Math.Max(susyScale / inputs.ZMass, 1));
        double alpha = 1 / (inverseAlpha + 0.9 * log), alphaS = 1 / (inverseAlphaS - 0.08 + 2 / Math.PI * log);
        Couplings gauge = Thresholds.Gauge(alpha, 0.2325 + 0.0013 * log, alphaS, tanBeta);
        double vev = 246 + 1.5 * log;
        Twelve<double> masses = massAtZ;
        masses[Flavour.Top] *= 1 - 0.012 * log;
        return new Matched(Thresholds.WithYukawas(gauge, masses, vev), vev, inputs.ZMass, 0.882 * inputs.ZMass);
    }

    /// <summary>One step towards the couplings that, with the spectrum in the loops, give the measured values.</summary>
    /// <param name="s">The spectrum, with the couplings at m_Z found so far.</param>
    /// <param name="wMass">The W pole mass found so far.</param>
    /// <param name="tanBeta">tan β at m_Z.</param>
    public Matched Improve(LoopSpectrum s, double wMass, double tanBeta)
    {
        // The two-loop terms of Δρ̂ are written for the top's pole mass, so that is the one in these loops.
        double z2 = Square(inputs.ZMass), top = inputs.TopMass;
        WeakMixing mixing = new(
            inputs,
            1 / (inverseAlpha + Thresholds.InverseAlpha(s)),
            wMass,
            GaugeBosonSelfEnergy.Z(s, z2, top),
            GaugeBosonSelfEnergy.W(s, wMass * wMass, top),
            GaugeBosonSelfEnergy.W(s, 0, top));
        (double sin2, wMass) = mixing.Solve(
            s.Vertices.SinSquaredTheta,
            MuonDecay.Superpartners(s, inputs.ZMass),
            Math.Sqrt(s.NeutralHiggs[MassBasis.LightHiggs].Squared),
            s.Basis.ScalarMixing.M01 / s.Parameters.SinBeta);
        Couplings gauge = Thresholds.Gauge(mixing.Alpha, sin2, 1 / (inverseAlphaS + Thresholds.InverseAlphaS(s)), tanBeta);
        double vev = Math.Sqrt((z2 + mixing.Z) * sin2 * (1 - sin2) / (Math.PI * mixing.Alpha));

        Twelve<double> masses = default;
        foreach (Flavour f in Flavour.All)
        {
            double running = s.Basis.FermionMass[f];
            if (running != 0)
            {
                double shift = (MatterSelfEnergy.Superpartners(s, f) + MatterSelfEnergy.Bosons(s, f)) / running;
                masses[f] = f == Flavour.Top
                    ? Thresholds.Resum(f, top, shift + TopQcdAndQed(gauge.G3, mixing.Alpha, -s.Fermions[f].Log))
                    : Thresholds.Resum(f, massAtZ[f] * Thresholds.DrBarOverMsBar(f, gauge.GPrime, gauge.G2, gauge.G3), shift);
            }
        }

        return new Matched(Thresholds.WithYukawas(gauge, masses, vev), vev, inputs.ZMass, wMass);
    }

    /// <summary>
    /// 1 - pole mass / DR-bar mass from the gluon at two loops and the photon at one, with
    /// <paramref name="log"/> = ln(Q² / m_t²) (Avdeev and Kalmykov, hep-ph/9701308). The expansion parameter is
    /// α_s / 4π; the SPheno manual prints α_s / π.
    /// </summary>
    private static double TopQcdAndQed(double g3, double alpha, double log)
    {
        const double constant = 2011.0 / 18 + 8.0 / 9 * PiSquared * (1 + 2 * 0.69314718055994531) - 8.0 / 3 * Zeta3;
        double a = LoopFactor * g3 * g3;
        return -(4.0 / 3 * a + alpha / (9 * Math.PI)) * (5 + 3 * log) - a * a * (constant + log * (82 + 22 * log));
    }
}
