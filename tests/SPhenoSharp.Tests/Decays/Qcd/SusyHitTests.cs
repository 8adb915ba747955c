using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Decays.Qcd;

/// <summary>
/// Corrected over tree-level partial widths from SUSY-HIT 1.5a, given the same spectrum. The squarks of the first two
/// generations have one mass, since it averages them. Where squarks mix, it takes the angle for a running one.
/// </summary>
public class SusyHitTests
{
    private const double CommonMass = 1300;

    [Theory]
    [InlineData("heavy squarks", 1000001, Pdg.Neutralino2, 1, 0.9654, 2e-4)]
    [InlineData("heavy squarks", 2000002, Pdg.Neutralino1, 2, 0.9645, 2e-4)]
    [InlineData("heavy squarks", 1000005, -Pdg.Chargino1, 6, 1.0080, 2e-3)]
    [InlineData("heavy squarks", Pdg.Stop1, Pdg.Neutralino1, 6, 0.9781, 2e-3)]
    [InlineData("light squarks", Pdg.Stop2, Pdg.Stop1, Pdg.Pseudoscalar, 1.0719, 2e-4)]
    [InlineData("light squarks", Pdg.Stop2, Pdg.Stop1, Pdg.LightHiggs, 1.0572, 1e-2)]
    [InlineData("light squarks", 1000005, Pdg.Stop1, -Pdg.ChargedHiggs, 1.0834, 1e-2)]
    [InlineData("light squarks", Pdg.Chargino1, Pdg.Stop1, -5, 1.1648, 2e-3)]
    [InlineData("light squarks", Pdg.Chargino1, -1000005, 6, 1.2391, 2e-3)]
    [InlineData("light squarks", Pdg.Neutralino1, Pdg.Stop1, -6, 1.1893, 2e-3)]
    [InlineData("light squarks", Pdg.Neutralino3, 2000005, -5, 1.2526, 2e-3)]
    public void Electroweak_decays_agree(
        string point, int parent, int first, int second, double factor, double error) =>
        Build(point).Factor(parent, first, second).Should().BeApproximately(factor, error);

    /// <summary>It has the logarithms for an α_s of five flavours, though it takes that of the MSSM.</summary>
    [Theory]
    [InlineData("heavy squarks", 2000001, Pdg.Gluino, 1, 1.2580, 2e-4)]
    [InlineData("heavy squarks", 2000005, Pdg.Gluino, 5, 1.2343, 2e-3)]
    [InlineData("heavy squarks", Pdg.Stop2, Pdg.Gluino, 6, 1.2784, 5e-3)]
    [InlineData("light squarks", Pdg.Gluino, 1000002, -2, 0.9000, 2e-4)]
    [InlineData("light squarks", Pdg.Gluino, 1000005, -5, 0.9017, 2e-3)]
    [InlineData("light squarks", Pdg.Gluino, Pdg.Stop1, -6, 0.9079, 2e-3)]
    public void Strong_decays_agree_but_for_the_decoupling_of_the_coupling(
        string point, int parent, int first, int second, double factor, double error)
    {
        Spectrum s = Build(point);
        double Log(int code) => 2 * Math.Log(s.Parameters.Scale / s.Mass(code));
        double logs = Log(Pdg.Gluino) / 2 + Log(Pdg.Top) / 6 + Log(1000001) / 3
            + (Log(Pdg.Stop1) + Log(Pdg.Stop2) + Log(1000005) + Log(2000005)) / 24;
        double decoupling = Constants.Square(s.Parameters.Couplings.G3 / (2 * Math.PI)) * logs;
        (s.Factor(parent, first, second) + decoupling).Should().BeApproximately(factor, error);
    }

    /// <summary>
    /// Its factor for a sbottom of nearly the same mass must hold for a lighter quark too, yet it has 0.93 there.
    /// </summary>
    [Fact]
    public void A_wino_decays_to_a_light_squark_as_it_does_to_a_sbottom() =>
        Build("light squarks").Factor(Pdg.Neutralino4, 1000001, -1).Should().BeApproximately(1.2425, 5e-3);

    private static Spectrum Build(string point) => QcdPoints.All[point].Build(b =>
    {
        foreach (Flavour f in Flavour.All.ToArray().Where(f => f.IsQuark && f.Generation < 2))
        {
            b.SfermionMass2[f][0] = b.SfermionMass2[f][1] = CommonMass * CommonMass;
            b.SfermionMixing[f] = Matrix2.Identity;
        }
    });
}
