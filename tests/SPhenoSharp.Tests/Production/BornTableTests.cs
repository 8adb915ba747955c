using SPhenoSharp.Model;
using SPhenoSharp.Production;
using SPhenoSharp.Solver;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.Production;

/// <summary>
/// The tree-level cross sections of WHIZARD's test suite, which follows Hagiwara et al., hep-ph/0512260, with its
/// SPS1a spectrum from SOFTSUSY 1.9 and its couplings from G_F, m_Z and m_W.
/// </summary>
public class BornTableTests
{
    private const double ZMass = 91.188, WMass = 80.419, FermiConstant = 1.16639e-5;

    private static readonly (int Energy, int First, int Second, double Femtobarn)[] Rows =
    [
        (500, 1000011, -1000011, 54.687), (500, 2000011, -2000011, 274.682), (500, 1000011, -2000011, 75.167),
        (500, 1000013, -1000013, 22.5478), (500, 2000013, -2000013, 51.837), (500, 1000015, -1000015, 55.580),
        (500, 2000015, -2000015, 19.0174), (500, 1000015, -2000015, 1.41191), (500, 1000012, -1000012, 493.38),
        (500, 1000014, -1000014, 14.8638), (500, 1000016, -1000016, 15.1394), (500, 1000022, 1000022, 240.636),
        (500, 1000022, 1000023, 62.374), (500, 1000022, 1000025, 7.78131), (500, 1000022, 1000035, 1.03460),
        (500, 1000023, 1000023, 70.730), (500, 1000024, -1000024, 162.788), (500, 23, 25, 59.376),
        (500, 23, 35, 6.179180e-4), (2000, 1000011, -1000011, 78.866), (2000, 2000011, -2000011, 91.776),
        (2000, 1000011, -2000011, 7.2372), (2000, 1000013, -1000013, 6.8265), (2000, 2000013, -2000013, 5.8105),
        (2000, 1000015, -1000015, 5.7141), (2000, 2000015, -2000015, 6.5045), (2000, 1000015, -2000015, 0.214058),
        (2000, 1000012, -1000012, 272.15), (2000, 1000014, -1000014, 2.9232), (2000, 1000016, -1000016, 2.9245),
        (2000, 1000002, -1000002, 7.6188), (2000, 2000002, -2000002, 4.6935), (2000, 1000004, -1000004, 7.6182),
        (2000, 2000004, -2000004, 4.6933), (2000, 1000006, -1000006, 5.9847), (2000, 2000006, -2000006, 5.3792),
        (2000, 1000006, -2000006, 1.24264), (2000, 1000001, -1000001, 5.2059), (2000, 2000001, -2000001, 1.17595),
        (2000, 1000003, -1000003, 5.2058), (2000, 2000003, -2000003, 1.17585), (2000, 1000005, -1000005, 4.9387),
        (2000, 2000005, -2000005, 1.12946), (2000, 1000005, -2000005, 0.516432), (2000, 1000022, 1000022, 26.3087),
        (2000, 1000022, 1000023, 9.9475), (2000, 1000022, 1000025, 0.64796), (2000, 1000022, 1000035, 1.36564),
        (2000, 1000023, 1000023, 18.6845), (2000, 1000023, 1000025, 1.85590), (2000, 1000023, 1000035, 3.03951),
        (2000, 1000025, 1000025, 0.0042214), (2000, 1000025, 1000035, 9.9362), (2000, 1000035, 1000035, 0.135482),
        (2000, 1000024, -1000024, 45.080), (2000, 1000037, -1000037, 26.9864), (2000, 1000024, -1000037, 4.01053),
        (2000, 23, 25, 3.11492), (2000, 23, 35, 5.5058e-4), (2000, 36, 25, 5.3433e-4), (2000, 36, 35, 2.37434),
        (2000, 37, -37, 5.5339),
    ];

    private static readonly (int Code, double Mass)[] Sfermions =
    [
        (1000001, 572.71581), (1000002, 567.266777), (1000003, 572.71581), (1000004, 567.266777),
        (1000005, 515.224253), (1000006, 395.93057), (1000011, 204.280587), (1000012, 188.661921),
        (1000013, 204.280587), (1000014, 188.661921), (1000015, 136.227332), (1000016, 187.77746),
        (2000001, 546.084642), (2000002, 547.013902), (2000003, 546.084642), (2000004, 547.013902),
        (2000005, 543.980537), (2000006, 585.709387), (2000011, 145.527209), (2000013, 145.527209),
        (2000015, 208.226705),
    ];

    private static readonly double[] NeutralinoMasses = [97.2807171, 180.959888, -364.450624, 383.149239];

    private static readonly double[][] NeutralinoMixing =
    [
        [0.986069014, -0.054621731, 0.147637908, -0.0537346696],
        [0.10204756, 0.942730347, -0.274969181, 0.158863895],
        [-0.060455355, 0.0897014273, 0.695501771, 0.710335196],
        [-0.116616232, 0.316590608, 0.647203433, -0.683592537],
    ];

    [Fact]
    public void All_62_rows_agree_to_two_per_mille()
    {
        StandardModelInputs sm = new() { ZMass = ZMass };
        Spectrum spectrum = new(sm, new RunningParameters { Couplings = new Couplings { TanBeta = 10 } }, Basis());
        double g = WMass * Math.Sqrt(4 * Sqrt2 * FermiConstant);
        Vertices vertices =
            EffectiveCouplings.VerticesWith<double>(spectrum, g * Math.Sqrt(Square(ZMass / WMass) - 1), g, 0);

        Rows.Should().HaveCount(62);
        foreach ((int energy, int first, int second, double expected) in Rows)
        {
            CrossSections.Compute(vertices, sm, new Collider(energy, InitialStateRadiation: false))
                .Single(x => (x.First, x.Second) == (first, second) || (x.Second, x.First) == (first, second))
                .Femtobarn.Should().BeApproximately(expected, 2e-3 * expected, $"of {first} {second} at {energy} GeV");
        }
    }

    private static MassBasis Basis()
    {
        MassBasis basis = new()
        {
            ZMass = ZMass,
            WMass = WMass,
            U = new(0.915543496, -0.402218978, 0.402218978, 0.915543496),
            V = new(0.972352114, -0.233519522, 0.233519522, 0.972352114),
        };
        foreach ((int code, double mass) in Sfermions)
        {
            var f = Flavour.FromCode(code % 100);
            basis.SfermionMass2[f][code / 1000000 - 1] = mass * mass;
            basis.SfermionMixing[f] = Matrix2.Identity;
        }

        basis.SfermionMixing[Flavour.Top] = new(0.538076009, 0.842896322, 0.842896322, -0.538076009);
        basis.SfermionMixing[Flavour.Bottom] = new(0.947748557, 0.319018296, -0.319018296, 0.947748557);
        basis.SfermionMixing[Flavour.Tau] = new(0.280949722, 0.959722488, 0.959722488, -0.280949722);
        for (int i = 0; i < 4; i++)
        {
            basis.NeutralinoMass[i] = NeutralinoMasses[i];
            for (int j = 0; j < 4; j++)
            {
                basis.N[i, j] = NeutralinoMixing[i][j];
            }
        }

        (basis.CharginoMass[0], basis.CharginoMass[1]) = (180.377023, 383.385634);
        basis.NeutralHiggsMass2[MassBasis.LightHiggs] = Square(110.7629);
        basis.NeutralHiggsMass2[MassBasis.HeavyHiggs] = Square(400.615086);
        basis.NeutralHiggsMass2[MassBasis.Pseudoscalar] = Square(400.24703);
        basis.ChargedHiggsMass2[MassBasis.ChargedHiggs] = Square(408.528577);
        basis.SetHiggsAngles(-0.113731924, 10);
        return basis;
    }
}
