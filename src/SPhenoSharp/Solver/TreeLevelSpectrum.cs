using SPhenoSharp.Breaking;
using SPhenoSharp.Corrections;
using SPhenoSharp.Model;
using SPhenoSharp.Running;

namespace SPhenoSharp.Solver;

/// <summary>MSSMtree: tree-level masses from the model's parameters as they stand, with couplings at m_Z.</summary>
internal static class TreeLevelSpectrum
{
    /// <summary>The measured m_W / m_Z, which no tree-level formula gives.</summary>
    private const double CosTheta = 80.38 / 91.1876;

    public static SpectrumResult Solve(ISusyBreakingModel model, StandardModelInputs inputs)
    {
        WeakScaleInputs measured = new(inputs);
        Couplings gauge =
            Thresholds.Gauge(1 / measured.Qcd.InverseAlphaAtZ, 1 - CosTheta * CosTheta, inputs.AlphaS, model.TanBeta);
        double vev = 2 * CosTheta * inputs.ZMass / gauge.G2;
        Couplings couplings = Thresholds.WithYukawas(gauge, measured.Masses, vev);
        var flavour = FlavourSetup.Of(model, inputs);
        RunningParameters p = ModelBoundary.Values(
            model, new ScaledCouplings(couplings, inputs.ZMass) { Ckm = flavour?.Ckm }, flavour?.Pmns ?? default);
        p = p with { Vev = vev };
        (double mu2, double a2) = model.Higgs is { } higgs
            ? (0, higgs.PseudoscalarMassSquared)
            : Vacuum.Minimum(p, default);
        p = p.WithPseudoscalarMassSquared(a2) with { Mu = model.Higgs?.Mu ?? model.SignMu * Math.Sqrt(Math.Abs(mu2)) };

        MassBasis basis = TreeMasses.Compute(p);
        basis.SetStandardModel(inputs, basis.WMass);
        if (Problems.Find(mu2, basis, p.Scale) is { } problem)
        {
            return new SpectrumResult(problem, 0);
        }

        Spectrum spectrum = new(inputs, Vacuum.WithHiggsMasses(p, default), basis)
        {
            GravitinoMass = model.GravitinoMass,
            Qcd = measured.Qcd,
        };
        List<Warning> warnings = Problems.Warnings(spectrum);
        spectrum = flavour is null ? spectrum : spectrum.WithSwitches(flavour);
        return new SpectrumResult(spectrum, warnings, 0);
    }
}
