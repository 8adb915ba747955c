using SPhenoSharp.Breaking;
using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;
using SPhenoSharp.Production;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Production;

/// <summary>From the model's parameters to the observables, against other programs.</summary>
public class Sps1aObservablesTests
{
    private static readonly Spectrum Sps1a = SpectrumSolver.Solve(new MSugra(100, 250, -100, 10)).Spectrum!;

    /// <summary>
    /// SPheno 4.0.5 in fb: unpolarised without and with ISR, and for (P₋, P₊) = (-0.8, 0.3) and (0.8, -0.3) without.
    /// Its couplings start from the on-shell weak angle, so the absolute values are compared with those couplings.
    /// </summary>
    [Theory]
    [InlineData(500, 2000011, -2000011, 318.31, 297.21, 69.873, 719.53)]
    [InlineData(500, 2000011, -1000011, 86.972, 83.67, 22.613, 109.58)]
    [InlineData(500, 1000011, -2000011, 86.972, 83.67, 109.58, 22.613)]
    [InlineData(500, 1000011, -1000011, 64.359, 53.745, 141.24, 18.367)]
    [InlineData(500, 1000013, -1000013, 26.454, 22.486, 52.543, 13.064)]
    [InlineData(500, 1000015, -1000015, 64.356, 63.012, 42.854, 116.75)]
    [InlineData(500, 1000015, -2000015, 1.6389, 1.5058, 2.3851, 1.6792)]
    [InlineData(500, 1000014, -1000014, 17.284, 15.356, 25.154, 17.709)]
    [InlineData(500, 1000022, 1000022, 276.29, 279.09, 55.216, 629.99)]
    [InlineData(500, 1000022, 1000023, 70.852, 67.544, 152.29, 23.429)]
    [InlineData(500, 1000022, 1000025, 8.9303, 7.2769, 1.4462, 20.701)]
    [InlineData(500, 1000023, 1000023, 79.653, 70.9, 186.34, 11.203)]
    [InlineData(500, 1000024, -1000024, 181.95, 162.18, 425, 26.233)]
    [InlineData(500, 25, 23, 65.719, 76.718, 95.645, 67.339)]
    [InlineData(2000, 1000002, -1000002, 10.228, 9.9196, 23.24, 2.1262)]
    [InlineData(2000, 1000006, -2000006, 1.6916, 1.6938, 2.4205, 1.7746)]
    [InlineData(2000, 2000005, -2000005, 1.5668, 1.5309, 1.5618, 2.3238)]
    [InlineData(2000, 1000025, 1000035, 11.289, 12.778, 16.006, 11.991)]
    [InlineData(2000, 1000024, -1000037, 4.5046, 5.2884, 9.3835, 1.788)]
    [InlineData(2000, 1000037, -1000037, 31.011, 34.76, 62.546, 14.362)]
    [InlineData(2000, 35, 36, 2.6971, 2.8095, 3.8594, 2.8295)]
    [InlineData(2000, 37, -37, 6.3698, 6.6035, 12.498, 3.2995)]
    public void Cross_sections_agree_with_SPheno(
        int energy, int first, int second, double born, double radiative, double left, double right)
    {
        Collider plain = new(energy, 0, 0, false), leftHanded = new(energy, -0.8, 0.3, false);
        Collider rightHanded = new(energy, 0.8, -0.3, false);
        (Ours(new Collider(energy)) / Ours(plain)).Should().BeApproximately(radiative / born, 0.01);
        (Ours(leftHanded) > Ours(rightHanded)).Should().Be(left > right);

        Vertices vertices = energy == 500
            ? EffectiveCouplings.VerticesWith<double>(Sps1a, 0.36088, 0.66922, 1.1618)
            : EffectiveCouplings.VerticesWith<double>(Sps1a, 0.36560, 0.67249, 1.1240);
        Theirs(leftHanded).Should().BeApproximately(left, 0.01 * left);
        Theirs(rightHanded).Should().BeApproximately(right, 0.01 * right);

        double Ours(Collider collider) => Pick(CrossSections.Compute(Sps1a, collider));

        double Theirs(Collider collider) => Pick(CrossSections.Compute(vertices, Sps1a.StandardModel, collider));

        double Pick(IReadOnlyList<CrossSection> all) =>
            all.Single(x => x.First == first && x.Second == second).Femtobarn;
    }

    [Fact]
    public void The_collision_sees_the_spectrums_own_couplings_at_its_scale()
    {
        Couplings expected = Sps1a.Parameters.Couplings;
        Vertices vertices = EffectiveCouplings.VerticesAt<double>(Sps1a, Sps1a.Parameters.Scale);
        vertices.GPrime.Should().BeApproximately(expected.GPrime, 0.001);
        vertices.G.Should().BeApproximately(expected.G2, 0.002);
        vertices.G3.Should().BeApproximately(expected.G3, 0.01);
    }

    [Fact]
    public void Low_energy_observables_agree_with_SPheno_and_its_manual()
    {
        var observables = LowEnergyObservables.Compute(Sps1a);
        observables.BToSGamma.Should().BeApproximately(3.096e-4, 0.1e-4);
        observables.MuonAnomaly.Should().BeApproximately(2.92e-9, 0.06e-9, "GM2Calc has that, with two loops");
        observables.DeltaRhoSfermions.Should().BeApproximately(1.959e-4, 0.02e-4);
    }
}
