using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;
using SPhenoSharp.Tests.Production;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.LowEnergy;

public class RadiativeBottomDecayTests
{
    [Theory]
    [InlineData(100, 1.5)]
    [InlineData(800, 30)]
    public void The_charged_Higgs_loop_is_that_of_two_doublets_of_type_II(double mass, double tanBeta)
    {
        RunningParameters p = TreeSpectra.Parameters(mass, tanBeta);
        double x = 160 * 160 / TreeMasses.Compute(p).ChargedHiggsMass2[MassBasis.ChargedHiggs], d = x - 1;
        WilsonCoefficients w = WLoop(x), c = Decay(p).ChargedHiggs(new Triple(0, 0, 160));
        double flipped7 = x * (3 - 5 * x) / (12 * d * d) + x * (3 * x - 2) * Math.Log(x) / (6 * d * d * d);
        double flipped8 = x * (3 - x) / (4 * d * d) - x * Math.Log(x) / (2 * d * d * d);
        c.C7.Should().BeApproximately(w.C7 / (3 * tanBeta * tanBeta) + flipped7, 1e-12);
        c.C8.Should().BeApproximately(w.C8 / (3 * tanBeta * tanBeta) + flipped8, 1e-12);
    }

    /// <summary>Unbroken supersymmetry allows no dipole operator: this fixes every relative sign and factor.</summary>
    [Fact]
    public void The_three_loops_cancel_in_exact_supersymmetry()
    {
        RunningParameters p = TreeSpectra.Parameters(1e-6, 1);
        RadiativeBottomDecay decay = Decay(p);
        WilsonCoefficients sum = WLoop(Square(160 / TreeMasses.Compute(p).WMass))
            + decay.ChargedHiggs(new Triple(0, 0, 160)) + decay.Charginos();
        decay.Charginos().C7.Should().BeGreaterThan(0.5);
        sum.C7.Should().BeApproximately(0, 1e-7);
        sum.C8.Should().BeApproximately(0, 1e-7);
    }

    [Fact]
    public void Equal_squarks_cancel_and_each_generation_counts()
    {
        RunningParameters p = TreeSpectra.Parameters(300, 40);
        p = p with { Couplings = p.Couplings with { Yu = default } };
        Decay(p).Charginos().C7.Should().BeApproximately(0, 1e-15);
        Lighter(1).Should().BeApproximately(-0.9802 * Lighter(2), 1e-12);
        Lighter(0).Should().BeApproximately(-0.0198 * Lighter(2), 1e-12);
        Lighter(2).Should().BeGreaterThan(0.1);

        double Lighter(int generation) =>
            Decay(p with { Soft = p.Soft with { MQ2 = p.Soft.MQ2.With(generation, 200 * 200) } }).Charginos().C7;
    }

    private static RadiativeBottomDecay Decay(in RunningParameters p) =>
        new(TreeSpectra.VerticesOf(p), TreeSpectra.StandardModel.FermiConstant, 1);

    /// <summary>The Inami-Lim functions of x = m_t² / m_W².</summary>
    private static WilsonCoefficients WLoop(double x) => new(
        x * (7 - 5 * x - 8 * x * x) / (24 * Math.Pow(x - 1, 3))
            + x * x * (3 * x - 2) * Math.Log(x) / (4 * Math.Pow(x - 1, 4)),
        x * (2 + 5 * x - x * x) / (8 * Math.Pow(x - 1, 3)) - 3 * x * x * Math.Log(x) / (4 * Math.Pow(x - 1, 4)));
}
