using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>The couplings at m_Z with the whole spectrum in the loops: the SPheno manual, section 6.2.</summary>
/// <param name="measured">The measured values.</param>
/// <param name="otherTop">Whether the top's thresholds are those of <see cref="FactorisedTopMass"/>.</param>
internal sealed class WeakScaleThresholds(WeakScaleInputs measured, bool otherTop)
{
    private readonly StandardModelInputs inputs = measured.Inputs;

    /// <summary>A first guess from the leading logarithms of superpartners of one mass.</summary>
    public Matched Guess(double tanBeta, double susyScale)
    {
        double log = Math.Log(Math.Max(susyScale / inputs.ZMass, 1));
        double alpha = 1 / (measured.InverseAlpha + 0.9 * log),
            alphaS = 1 / (measured.InverseAlphaS - 0.08 + 2 / Math.PI * log);
        Couplings gauge = Thresholds.Gauge(alpha, 0.2325 + 0.0013 * log, alphaS, tanBeta);
        double vev = 246 + 1.5 * log;
        Twelve<double> masses = measured.Masses;
        masses[Flavour.Top] *= 1 - 0.012 * log;
        return new Matched(Thresholds.WithYukawas(gauge, masses, vev), vev, inputs.ZMass, 0.882 * inputs.ZMass);
    }

    /// <summary>
    /// One step towards the couplings that, with the spectrum in the loops, give the measured values.
    /// </summary>
    /// <param name="atZ">The parameters run down to m_Z.</param>
    /// <param name="basis">The sparticles and Higgs bosons for the loops. The other particles are filled in.</param>
    /// <param name="previous">The couplings found so far. Strict unification makes them differ from those run
    /// down.</param>
    public Matched Improve(in RunningParameters atZ, MassBasis basis, in Matched previous)
    {
        double tanBeta = atZ.Couplings.TanBeta, wMass = previous.WMass;
        RunningParameters p = atZ with { Couplings = previous.Couplings };
        TreeMasses.SetStandardModel(basis, p);
        Twelve<double> runningMass = basis.FermionMass;
        for (int generation = 0; generation < 3; generation++)
        {
            // As in SPheno, the charged leptons are in the loops with their pole masses.
            Flavour lepton = new(FermionKind.Lepton, generation);
            basis.FermionMass[lepton] = inputs.MassOf(lepton);
        }

        LoopSpectrum s = new(p, basis);

        // The two-loop terms of Δρ̂ are written for the top's pole mass, so that is the one in these loops.
        double z2 = Square(inputs.ZMass), top = inputs.TopMass;
        WeakMixing mixing = new(
            inputs,
            1 / (measured.InverseAlpha + Thresholds.InverseAlpha(s)),
            wMass,
            GaugeBosonSelfEnergy.Z(s, z2, top),
            GaugeBosonSelfEnergy.W(s, wMass * wMass, top),
            GaugeBosonSelfEnergy.W(s, 0, top));
        (double sin2, wMass) = mixing.Solve(
            s.Gauge.SinSquaredTheta,
            MuonDecay.Superpartners(s, inputs.ZMass),
            Math.Sqrt(s.NeutralHiggs[MassBasis.LightHiggs].Squared),
            s.Basis.ScalarMixing.M01 / s.Parameters.SinBeta);
        Couplings gauge =
            Thresholds.Gauge(mixing.Alpha, sin2, 1 / (measured.InverseAlphaS + Thresholds.InverseAlphaS(s)), tanBeta);
        double vev = Math.Sqrt((z2 + mixing.Z) * sin2 * (1 - sin2) / (Math.PI * mixing.Alpha));

        Twelve<double> masses = default, shifts = default;
        foreach (Flavour f in Flavour.All)
        {
            shifts[f] = runningMass[f] == 0
                ? 0
                : (MatterSelfEnergy.Superpartners(s, f) + MatterSelfEnergy.Bosons(s, f)) / runningMass[f];
        }

        FlavourMatrix? ckm = measured.Ckm is { } given ? FlavourThresholds.Match(s, runningMass, shifts, given) : null;
        foreach (Flavour f in Flavour.All)
        {
            if (runningMass[f] != 0)
            {
                double shift = shifts[f];
                double low = measured.Masses[f] * Thresholds.DrBarOverMsBar(f, gauge.GPrime, gauge.G2, gauge.G3);
                masses[f] = f != Flavour.Top ? Thresholds.Resum(f, low, shift)
                    : otherTop ? FactorisedTopMass(mixing.Alpha, shift)
                    : Thresholds.Resum(f, top, shift + TopQcdAndQed(gauge.G3, mixing.Alpha, -s.Fermions[f].Log));
            }
        }

        return new Matched(Thresholds.WithYukawas(gauge, masses, vev), vev, inputs.ZMass, wMass) { Ckm = ckm };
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

    /// <summary>
    /// The Standard Model's running top mass, with its own α_s, times the other corrections. This equals the usual
    /// definition at one loop and in pure QCD at two; the difference is a measure of the missing orders.
    /// </summary>
    private double FactorisedTopMass(double alpha, double shift)
    {
        double g3 = Math.Sqrt(4 * Math.PI / (measured.InverseAlphaS - 1 / (4 * Math.PI))), mass = inputs.TopMass;
        for (int pass = 0; pass < 6; pass++)
        {
            mass = inputs.TopMass / (1 - TopQcdAndQed(g3, alpha, 2 * Math.Log(inputs.ZMass / mass)));
        }

        return mass * (1 + shift);
    }
}
