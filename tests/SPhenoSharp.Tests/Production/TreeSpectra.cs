using CsCheck;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.Production;

/// <summary>Tree-level spectra, whose limits are known exactly.</summary>
internal static class TreeSpectra
{
    public static StandardModelInputs StandardModel { get; } = new();

    /// <summary>The vev that belongs to G_F.</summary>
    public static double Vev { get; } = 1 / Math.Sqrt(Sqrt2 * StandardModel.FermiConstant);

    /// <summary>Spectra without tachyons, often with equal masses, and with neutralinos down to zero mass.</summary>
    public static Gen<Spectrum> Random { get; } = Gen.Select(
            Gen.OneOf(Gen.Const(300.0), Gen.Double[4.5, 10].Select(Math.Exp)).Array[4],
            Gen.OneOf(Gen.Const(300.0), Gen.Double[-8, 8].Select(Math.Sinh)).Array[4],
            Gen.Double[1, 60])
        .Select((scalar, signed, tanBeta) =>
        {
            RunningParameters p = Parameters(scalar[0], tanBeta).WithPseudoscalarMassSquared(Square(scalar[1]));
            SoftTerms soft = p.Soft with { ML2 = Triple.All(Square(scalar[2])), ME2 = Triple.All(Square(scalar[3])) };
            soft = soft with { M1 = signed[0], M2 = signed[1], Au = Triple.All(signed[2]) };
            return Of(p with { Mu = signed[3], Soft = soft });
        })
        .Where(spectrum => Pdg.MssmParticles.ToArray().All(code => !double.IsNaN(spectrum.Basis.SignedMass(code))));

    /// <summary>Every soft mass, μ, m_A, -A and the scale at one value.</summary>
    public static RunningParameters Parameters(double mass, double tanBeta)
    {
        double down = Sqrt2 * Math.Sqrt(1 + tanBeta * tanBeta) / Vev, up = down / tanBeta;
        Couplings couplings = new()
        {
            G1 = 0.46,
            G2 = 0.65,
            G3 = 1.1,
            Yu = new Triple(0, 0, 160 * up),
            Yd = new Triple(0, 0, 2.5 * down),
            Ye = new Triple(0, StandardModel.MuonMass * down, StandardModel.TauMass * down),
            TanBeta = tanBeta,
        };
        return new RunningParameters
        {
            Couplings = couplings,
            Soft = SoftTerms.Universal(mass, mass, -mass),
            Mu = mass,
            Vev = Vev,
            Scale = mass,
        }.WithPseudoscalarMassSquared(mass * mass);
    }

    public static Spectrum Of(in RunningParameters p) => new(StandardModel, p, TreeMasses.Compute(p));

    public static Vertices VerticesOf(in RunningParameters p) => new(p, TreeMasses.Compute(p));
}
