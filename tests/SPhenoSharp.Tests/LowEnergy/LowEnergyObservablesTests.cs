using CsCheck;
using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using SPhenoSharp.Tests.Production;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.LowEnergy;

public class LowEnergyObservablesTests
{
    private static readonly double Standard =
        LowEnergyObservables.Compute(TreeSpectra.Of(TreeSpectra.Parameters(1e8, 10))).BToSGamma;

    /// <summary>As 1 / M², times a logarithm for b → s γ.</summary>
    [Theory]
    [InlineData(2)]
    [InlineData(40)]
    public void All_reach_the_Standard_Model_as_the_masses_grow(double tanBeta)
    {
        double[] near = Excess(TreeSpectra.Parameters(500, tanBeta));
        double[] far = Excess(TreeSpectra.Parameters(5e5, tanBeta));
        for (int i = 0; i < near.Length; i++)
        {
            Math.Abs(far[i] / near[i]).Should().BeLessThan(1e-4, $"observable {i} should decouple");
        }
    }

    /// <summary>At the centre the smuons, the gauginos, the higgsinos and the soft squark masses all cross.</summary>
    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-5)]
    [InlineData(1e-9)]
    public void All_are_smooth_through_equal_masses(double step)
    {
        double[] below = At(1 - step), centre = At(1), above = At(1 + step), size = [3e-4, 5e-10, 5e-5, 5e-5];
        for (int i = 0; i < centre.Length; i++)
        {
            (below[i] + above[i]).Should().BeApproximately(2 * centre[i], (30 * step * step + 1e-9) * size[i]);
        }

        static double[] At(double factor)
        {
            RunningParameters p = TreeSpectra.Parameters(500, 10);
            var moved = Triple.All(Square(500 * factor));
            SoftTerms soft = p.Soft with { ML2 = moved, MU2 = moved, M1 = 500 * factor };
            return Excess(p with { Mu = 500 / factor, Soft = soft });
        }
    }

    [Theory]
    [InlineData(3e-2)]
    [InlineData(5e-3)]
    [InlineData(5e-4)]
    [InlineData(1e-7)]
    public void The_boxes_are_smooth_through_equal_masses(double step)
    {
        (LowEnergyObservables below, LowEnergyObservables centre, LowEnergyObservables above) =
            (At(1 - step), At(1), At(1 + step));
        foreach (Observable o in Observable.All.Where(o => o.Key is < 14 or (>= 16 and < 20)))
        {
            ((o.Of(below) + o.Of(above)) / o.Of(centre)).Should().BeApproximately(2, 10 * step * step + 1e-7, o.Name);
        }

        static LowEnergyObservables At(double factor)
        {
            RunningParameters p = TreeSpectra.Parameters(500, 10);
            Triple moved = new(Square(500 / factor), Square(500), Square(500 * factor));
            SoftTerms soft = p.Soft with { MQ2 = moved, MD2 = moved, ML2 = moved, M3 = 500 * factor };
            return LowEnergyObservables.Compute(TreeSpectra.Of(p with { Soft = soft }));
        }
    }

    [Fact]
    public void All_are_finite_and_the_branching_ratio_is_positive() => TreeSpectra.Random.Where(HasHiggs).ForFixed(
        spectrum => LowEnergyObservables.Compute(spectrum).Should().Match<LowEnergyObservables>(
            o => o.BToSGamma > 0 && Observable.All.All(observable => double.IsFinite(observable.Of(o)))),
        count: 500);

    [Fact]
    public void Negative_running_masses_do_not_matter()
    {
        Spectrum good = TreeSpectra.Of(TreeSpectra.Parameters(500, 10));
        SoftTerms soft = good.Parameters.Soft with { MQ2 = Triple.All(-1e6), ME2 = Triple.All(-1e6) };
        Spectrum negative = new(good.StandardModel, good.Parameters with { Soft = soft, BMu = -1e4 }, good.Basis);
        LowEnergyObservables.Compute(negative).Should().Be(LowEnergyObservables.Compute(good));
    }

    private static bool HasHiggs(Spectrum spectrum) => spectrum.Mass(Pdg.LightHiggs) > 0;

    private static double[] Excess(in RunningParameters p)
    {
        var o = LowEnergyObservables.Compute(TreeSpectra.Of(p));
        return [o.BToSGamma - Standard, o.MuonAnomaly, o.DeltaRhoSfermions, o.DeltaRho - o.DeltaRhoSfermions];
    }
}
