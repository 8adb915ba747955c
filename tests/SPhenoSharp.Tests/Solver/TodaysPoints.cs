using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Solver;

/// <summary>Short ways to heavy spectra with current Standard Model values.</summary>
internal static class TodaysPoints
{
    public static StandardModelInputs Inputs { get; } = new()
    {
        InverseAlphaAtZ = 127.93,
        FermiConstant = 1.1663788e-5,
        AlphaS = 0.118,
        ZMass = 91.188,
        BottomMass = 4.183,
        TopMass = 172.57,
    };

    /// <summary>All masses at one scale, where the parameters are given, and unmixed stops.</summary>
    public static LowScaleMssm AllAt(
        double scale, double tanBeta, double? mu = null, double? pseudoscalar = null) => new(
        SoftTerms.Universal(scale, scale, 0) with { Au = Triple.All((mu ?? scale) / tanBeta) }, tanBeta)
        {
            Scale = BoundaryScale.At(scale),
            TanBetaScale = BoundaryScale.At(scale),
            Higgs = HiggsInput.WithPoleMass(mu ?? scale, pseudoscalar ?? scale) with
            {
                Scale = BoundaryScale.At(scale),
            },
        };

    public static LowScaleMssm WithGauginos(this LowScaleMssm model, double m1, double m2, double m3) =>
        model with { Soft = model.Soft with { M1 = m1, M2 = m2, M3 = m3 } };

    public static SpectrumResult Solve(this ISusyBreakingModel model, MatchingScheme scheme = MatchingScheme.Auto) =>
        SpectrumSolver.Solve(model, Inputs, new() { Matching = scheme });

    public static double Mass(this ISusyBreakingModel model, int code, MatchingScheme scheme = MatchingScheme.Auto) =>
        model.Solve(scheme).Spectrum!.Mass(code);
}
