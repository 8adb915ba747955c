using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Solver;

/// <summary>
/// Expected masses are those of SPheno 4.0.5 with SPhenoInput 9, 10, 49 and 70 = 1, and the gluino's with 70 = 0.
/// They are compared to 0.1 %, with that program's sign in the gluino's self-energy.
/// </summary>
public class ReferenceSpectrumTests
{
    private static readonly MSugra Sps1a = new(100, 250, -100, 10);
    private static readonly StandardModelInputs Inputs = new() { InverseAlphaAtZ = 127.934 };

    private static readonly int[] Codes =
    [
        25, 35, 36, 37, 1000001, 2000001, 1000002, 2000002, 1000005, 2000005, 1000006, 2000006, 1000011, 2000011,
        1000012, 1000015, 2000015, 1000016, 1000021, 1000022, 1000023, 1000025, 1000035, 1000024, 1000037,
    ];

    [Fact]
    public void SPS1a() => ShouldGive(
        Sps1a,
        new(),
        110.985, 400.186, 399.805, 408.19, 570.797, 548.066, 565.392, 548.305, 515.076, 547.78, 400.676, 586.202,
        202.482, 144.081, 186.291, 134.476, 206.483, 185.353, 605.904, 97.0484, 180.672, -365.07, 382.282, 180.275,
        383.405);

    [Fact]
    public void SPS2_near_the_focus_point() => ShouldGive(
        new MSugra(1450, 300, 0, 10),
        new(),
        115.562, 1521.69, 1521.58, 1524.07, 1562.87, 1555.84, 1561.01, 1555.67, 1283.03, 1543.19, 942.333, 1294.66,
        1458.88, 1453.19, 1456.38, 1440.18, 1453.53, 1450.29, 778.955, 123.312, 236.511, -504.851, 517.43, 236.518,
        518.181);

    /// <summary>
    /// From SPheno with its three-loop QCD coefficient and its RGE of tan β repaired, which moves m_A by 0.13 %.
    /// </summary>
    [Fact]
    public void SPS4_at_large_tan_beta() => ShouldGive(
        new MSugra(400, 300, 0, 50),
        new(),
        113.194, 355.21, 355.182, 365.487, 768.602, 746.259, 764.614, 747.029, 617.612, 685.134, 543.807, 695.649,
        449.387, 417.291, 441.887, 259.222, 415.21, 386.938, 731.381, 120.565, 226.407, -406.241, 420.842, 226.419,
        422.557);

    [Fact]
    public void SPS8_in_gauge_mediation() => ShouldGive(
        new Gmsb(1e5, 2e5, 15),
        new(),
        114.25, 541.453, 541.147, 547.704, 1122.96, 1068.43, 1120.31, 1071.98, 1058.72, 1075.67, 974.544, 1085.86,
        357.973, 179.957, 348.726, 173.567, 359.102, 347.977, 833.645, 139.224, 265.046, -436.753, 455.797, 264.934,
        456.399);

    [Fact]
    public void One_loop_RGEs() => ShouldGive(
        Sps1a,
        new() { RgeLoops = 1 },
        111.047, 388.883, 388.361, 397.062, 579.17, 551.203, 573.84, 552.236, 520.215, 550.944, 401.519, 590.123,
        208.55, 146.667, 192.849, 138.227, 211.798, 191.934, 621.112, 103.807, 194.161, -348.636, 370.151, 193.582,
        370.966);

    [Fact]
    public void One_loop_Higgs_masses() => ShouldGive(
        Sps1a,
        new() { TwoLoopHiggs = false },
        108.51, 400.421, 400.041, 408.421, 570.797, 548.066, 565.392, 548.305, 515.072, 547.784, 400.67, 586.206,
        202.482, 144.081, 186.291, 134.466, 206.489, 185.353, 605.904, 97.0527, 180.695, -365.335, 382.519, 180.3,
        383.645);

    [Fact]
    public void Strict_unification() => ShouldGive(
        Sps1a,
        new() { StrictUnification = true },
        114.343, 423.776, 423.48, 431.371, 603.347, 582.238, 598.259, 582.413, 544.877, 581.594, 427.657, 618.609,
        202.077, 144.104, 185.92, 133.499, 206.732, 184.979, 638.426, 97.3157, 182.389, -391.665, 406.228, 182.134,
        407.524);

    [Fact]
    public void Fixed_GUT_scale() => ShouldGive(
        Sps1a,
        new() { GutScale = 2e16 },
        110.937, 398.084, 397.695, 406.125, 568.441, 545.725, 563.012, 545.963, 513.013, 545.48, 398.979, 584.288,
        202.107, 143.985, 185.882, 134.439, 206.097, 184.952, 603.587, 97.9955, 180.812, -362.914, 380.408, 180.39,
        381.505);

    [Fact]
    public void Iterated_gluino() => ShouldGive(
        Sps1a,
        new() { Momenta = PoleMomenta.Iterated },
        110.985, 400.186, 399.805, 408.19, 570.797, 548.066, 565.392, 548.305, 515.076, 547.78, 400.676, 586.202,
        202.482, 144.081, 186.291, 134.476, 206.483, 185.353, 610.789, 97.0484, 180.672, -365.07, 382.282, 180.275,
        383.405);

    [Fact]
    public void Running_momenta() => ShouldGive(
        Sps1a,
        new() { Momenta = PoleMomenta.Running },
        111.353, 400.158, 399.767, 408.105, 568.111, 545.577, 562.662, 545.759, 513.012, 545.434, 398.639, 583.856,
        202.462, 144.069, 186.292, 134.465, 206.462, 185.355, 605.904, 97.046, 180.635, -365.031, 382.252, 180.208,
        383.339);

    [Fact]
    public void SPS1a_mixing_and_running_parameters()
    {
        Spectrum s = SpectrumSolver.Solve(Sps1a, Inputs).Spectrum!;
        s.Parameters.Scale.Should().BeApproximately(484.64, 0.1);
        s.Parameters.Mu.Should().BeApproximately(357.78, 0.05);
        s.Parameters.Vev.Should().BeApproximately(244.819, 0.02);
        s.HiggsMixingAngle.Should().BeApproximately(-0.11400, 2e-4);
        s.SfermionMixing(Pdg.Top, 1, 1).Should().BeApproximately(0.55363, 1e-4);
        (s.NeutralinoMixing(2, 2) * s.NeutralinoMixing(2, 3)).Should().BeApproximately(-0.94299 * 0.27441, 1e-4);
        (s.CharginoMixingU(1, 2) * s.CharginoMixingV(1, 1)).Should().BeApproximately(-0.40144 * 0.97279, 1e-4);
        s.HighScaleParameters!.Value.Scale.Should().BeApproximately(2.4938e16, 3e13);
    }

    /// <summary>
    /// SOFTSUSY 4.1.22 has 608.41, 719.99 and 733.09 GeV; SPheno is 0.41, 0.05 and 0.23 % below these.
    /// </summary>
    [Theory]
    [InlineData(100, 250, -100, 10, 608.41)]
    [InlineData(150, 300, -1000, 5, 719.99)]
    [InlineData(400, 300, 0, 50, 733.09)]
    public void Gluino_keeps_one_distance_from_SOFTSUSY_whatever_the_stop_mixing(
        double m0, double m12, double a0, double tanBeta, double softsusy) =>
        (SpectrumSolver.Solve(new MSugra(m0, m12, a0, tanBeta), Inputs, new() { Matching = MatchingScheme.WeakScale })
            .Spectrum!.Mass(Pdg.Gluino) / softsusy).Should().BeApproximately(1.0019, 0.0002);

    private static void ShouldGive(ISusyBreakingModel model, SolverOptions options, params double[] expected)
    {
        SpectrumResult result = SpectrumSolver.Solve(
            model, Inputs, options with { Matching = MatchingScheme.WeakScale, FortranGluinoSign = true });
        result.Warnings.Should().NotContain(warning => warning.Kind != WarningKind.OutsideRange);
        Codes.Select(result.Spectrum!.SignedMass).Should().Equal(expected, (a, b) => Math.Abs(a / b - 1) < 1e-3);
    }
}
