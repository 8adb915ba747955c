using SPhenoSharp.Breaking;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Decays;

/// <summary>Widths in GeV from other programs.</summary>
public class SecondProgramTests
{
    private static readonly Lazy<DecayCalculator> Sps1a = new(() =>
    {
        // The gluino's width changes by 1 % for 0.06 % of its mass, so it gets the mass that SPheno has.
        Spectrum spectrum = SpectrumSolver.Solve(new MSugra(100, 250, -100, 10)).Spectrum!;
        spectrum.Basis.GluinoMass = 610.789;
        return new DecayCalculator(spectrum);
    });

    private static readonly Dictionary<string, TreePoint> Points = new()
    {
        ["higgsino"] = new() { M1 = 500, M2 = 900, Mu = 200 },
        ["bino"] = new() { M1 = 200, M2 = 230, Mu = 900, LeftSleptons = 400, RightSleptons = 300 },
        ["stop"] =
            new() { M1 = 350, M2 = 900, Mu = 900, Squarks = 1200, RightStop = 450, M3 = 620, LeftSleptons = 400 },
    };

    /// <summary>SUSY-HIT without QCD corrections, given the same spectrum.</summary>
    [Theory]
    [InlineData("higgsino", Pdg.Neutralino2, 2.5467e-9, Pdg.Neutralino1, Pdg.Photon)]
    [InlineData("higgsino", Pdg.Neutralino2, 4.2654e-8, Pdg.Neutralino1, 1, -1)]
    [InlineData("higgsino", Pdg.Neutralino2, 1.0332e-8 / 2, Pdg.Chargino1, 1, -2)]
    [InlineData("higgsino", Pdg.Gluino, 7.5199e-5, Pdg.Neutralino2, Pdg.Gluon)]
    [InlineData("higgsino", Pdg.Gluino, 1.5269e-6, Pdg.Neutralino3, Pdg.Gluon)]
    [InlineData("higgsino", Pdg.Gluino, 3.7511e-3 / 2, Pdg.Chargino1, 5, -6)]
    [InlineData("bino", Pdg.Neutralino2, 1.9428e-10, Pdg.Neutralino1, Pdg.Photon)]
    [InlineData("bino", Pdg.Neutralino2, 3.8770e-9, Pdg.Neutralino1, 15, -15)]
    [InlineData("stop", Pdg.Stop1, 2.3782e-5, Pdg.Neutralino1, Pdg.W, 5)]
    [InlineData("stop", Pdg.Stop1, 2.8127e-8, 1000016, 5, -15)]
    [InlineData("stop", Pdg.Stop1, 5.0870e-9, -Pdg.Stau1, 5, 16)]
    [InlineData("stop", Pdg.Gluino, 1.9986e-3 / 2, -Pdg.Stop1, Pdg.W, 5)]
    public void Rare_and_three_body_modes_agree_with_SUSY_HIT(
        string point, int parent, double width, params int[] products) =>
        Points[point].Table(parent).To(products).ShouldBeNear(width, 0.01);

    /// <summary>SPheno 4.0.5 in the manual's scheme, from its own spectrum.</summary>
    [Theory]
    [InlineData(2000011, 0.216774)]
    [InlineData(2000015, 0.275197)]
    [InlineData(1000012, 0.159320)]
    [InlineData(1000002, 5.51972)]
    [InlineData(1000005, 3.81798)]
    [InlineData(Pdg.Stop1, 2.04361)]
    [InlineData(Pdg.Stop2, 7.30781)]
    [InlineData(Pdg.Chargino1, 0.0159586)]
    [InlineData(Pdg.Chargino2, 2.56529)]
    [InlineData(Pdg.Neutralino2, 0.0211706)]
    [InlineData(Pdg.Neutralino3, 1.98738)]
    [InlineData(Pdg.Neutralino4, 2.67638)]
    [InlineData(Pdg.Gluino, 5.59514)]
    public void The_widths_of_SPS1a_agree_with_SPheno(int code, double width) =>
        Sps1a.Value.Of(code).Width.ShouldBeNear(width, 0.03);

    /// <summary>
    /// SPheno 4.0.5 with CKM mixing in its full RGEs (MODSEL 6 = 1). Its default formula gives 6.5e-4 and 1.1e-3.
    /// </summary>
    [Fact]
    public void The_charm_modes_of_the_stop_are_within_a_factor_of_two_of_the_full_RGEs()
    {
        DecayTable stop = Sps1a.Value.Of(Pdg.Stop1), gluino = Sps1a.Value.Of(Pdg.Gluino);
        (stop.To(Pdg.Neutralino2, 4) / stop.Width / 2.02e-8).Should().BeInRange(0.5, 2);
        (2 * gluino.To(Pdg.Stop1, -4) / gluino.Width / 3.56e-8).Should().BeInRange(0.5, 2);
    }

    /// <summary>HDECAY in SUSY-HIT, for SPheno's SPS1a. It has fewer sparticle loops in the bottom coupling.</summary>
    [Theory]
    [InlineData(Pdg.HeavyHiggs, 0.594, 5, -5)]
    [InlineData(Pdg.HeavyHiggs, 9.43e-4, Pdg.Gluon, Pdg.Gluon)]
    [InlineData(Pdg.Pseudoscalar, 0.157, 6, -6)]
    [InlineData(Pdg.ChargedHiggs, 0.619, 6, -5)]
    [InlineData(Pdg.ChargedHiggs, 0.0801, 16, -15)]
    public void Heavy_Higgs_bosons_agree_with_HDECAY(int parent, double width, params int[] products) =>
        Sps1a.Value.Of(parent).To(products).ShouldBeNear(width, 0.1);
}
