using SPhenoSharp.Breaking;
using SPhenoSharp.Corrections;
using SPhenoSharp.Corrections.TwoLoop;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;
using SPhenoSharp.Solver;
using SPhenoSharp.Tests.Solver;
using static SPhenoSharp.Tests.Solver.TodaysPoints;

namespace SPhenoSharp.Tests.Corrections;

public class HierarchyTests
{
    /// <summary>
    /// FeynHiggs 2.18, which resums these states, less half its distance from HSSUSY with all masses at the scale.
    /// Without the resummation we would be 0.4, 0.5 and 0.7 GeV below.
    /// </summary>
    [Theory]
    [InlineData(1e4, 10, 124.93)]
    [InlineData(3e4, 4, 124.84)]
    [InlineData(1e5, 4, 129.00)]
    public void Split_supersymmetry_has_the_Higgs_mass_of_FeynHiggs(double scale, double tanBeta, double expected) =>
        AllAt(scale, tanBeta, mu: 400).WithGauginos(300, 600, 2500).Mass(Pdg.LightHiggs)
            .Should().BeApproximately(expected, 0.2);

    /// <summary>The two are independent of each other.</summary>
    [Theory]
    [InlineData(LightFields.Gluino)]
    [InlineData(LightFields.Doublet)]
    [InlineData(LightFields.Higgsino | LightFields.Bino)]
    [InlineData(LightFields.Higgsino | LightFields.Wino)]
    [InlineData(LightFields.Higgsino | LightFields.Wino | LightFields.Bino)]
    [InlineData(LightFields.Higgsino | LightFields.Wino | LightFields.Bino | LightFields.Doublet)]
    internal void The_beta_functions_have_the_logarithms_of_the_one_loop_diagrams(LightFields fields)
    {
        RunningParameters heavy = AllAt(3e6, 2.5).Solve().Spectrum!.Parameters;
        new SplitBetaFunctions(fields, firstOrder: true).Slope(LightStates.TreeLevel(heavy), out SplitParameters slope);
        SmParameters tree = LightStates.TreeLevel(heavy).Sm, rate = slope.Sm;
        double vev = rate.Vev / tree.Vev, z = Constants.Square(tree.Vev);
        double[] expected =
        [
            2 * rate.G2 / Math.Pow(tree.G2, 3), 2 * rate.G3 / Math.Pow(tree.G3, 3), 2 * vev, rate.Yt / tree.Yt + vev,
            rate.Yb / tree.Yb + vev, -(rate.Lambda + 4 * vev * tree.Lambda),
        ];
        Thresholds(5e3 * Math.E).Zip(Thresholds(5e3), (upper, lower) => lower - upper)
            .Select((change, i) => i < 2 ? -change : change).Should().Equal(expected, (a, b) => Math.Abs(a - b) < 5e-5);

        double[] Thresholds(double mass)
        {
            RunningParameters p = heavy.WithPseudoscalarMassSquared(Constants.Square(Mass(LightFields.Doublet))) with
            {
                Soft = heavy.Soft with
                {
                    M1 = Mass(LightFields.Bino),
                    M2 = Mass(LightFields.Wino),
                    M3 = Mass(LightFields.Gluino),
                    Au = Triple.All(Mass(LightFields.Higgsino) / 2.5),
                    Ad = Triple.All(Mass(LightFields.Higgsino) * 2.5),
                },
                Mu = Mass(LightFields.Higgsino),
            };
            LoopSpectrum s = new(p);
            HeavyThresholds weak = new(s);
            PoleMasses masses = new(s, new(), new(1e-4, 1e-4, false));
            double mass2 = QuarticMatching.MassSquared(masses, masses.Higgs.ScalarMatrix(p));
            return
            [
                weak.InverseWeak, SPhenoSharp.Corrections.Thresholds.InverseAlphaS(s) / (4 * Math.PI), weak.VevSquared,
                HeavyThresholds.Fermion(s, new(s), Flavour.Top), HeavyThresholds.Fermion(s, new(s), Flavour.Bottom),
                mass2 * (1 - weak.VevSquared) / z,
            ];

            double Mass(LightFields field) => fields.HasFlag(field) ? mass : heavy.Scale;
        }
    }

    /// <summary>The resummation must count as first order just what the two-loop terms have in M₃².</summary>
    [Fact]
    public void A_heavy_gluino_acts_on_the_two_loop_terms_through_the_stop_masses()
    {
        RunningParameters p = AllAt(2000, 20).Solve().Spectrum!.Parameters;
        p = p with { Soft = p.Soft with { M3 = 2e5 } };
        double shift = 16.0 / 3 * Constants.LoopFactor * Constants.Square(p.Couplings.G3 * p.Soft.M3)
            * (1 - Math.Log(Constants.Square(p.Soft.M3 / p.Scale)));
        double first = -new SfermionPair(Flavour.Top, p).BeyondFirstOrder(
            TreeMasses.OwnPart(p, Flavour.Top), default, new(1e6, 0, 0, 1e6)) * shift / 1e6;
        QuarticMatching.TwoLoopTerm(p, TwoLoopHiggs.Compute(p)).Should().BeApproximately(first, 0.02 * Math.Abs(first));
    }

    /// <summary>The left sbottom moves with the left stop. SOFTSUSY 4.1.22, at fixed order, has 121.8 GeV.</summary>
    [Fact]
    public void A_heavy_gluino_is_resummed_in_the_sbottom_loops_too()
    {
        LowScaleMssm model = AllAt(900, 38.7, mu: -2200, pseudoscalar: 3300).WithGauginos(-3850, 690, 2300);
        SoftTerms soft = SoftTerms.Universal(3000, 0, 0);
        soft = model.Soft with
        {
            Au = new(0, 0, 2430),
            MQ2 = soft.MQ2.With(2, 717 * 717),
            MU2 = soft.MU2.With(2, 1122 * 1122),
            MD2 = soft.MD2.With(2, 5640 * 5640),
        };
        (model with { Soft = soft }).Mass(Pdg.LightHiggs).Should().BeInRange(118, 124);
    }

    /// <summary>With the wino alone below the sfermions, M₂ goes as g^(72/11) at one loop.</summary>
    [Fact]
    public void A_light_wino_has_the_powers_of_its_logarithm()
    {
        RunningParameters p = AllAt(1e7, 3).WithGauginos(1e7, 1000, 1e7).Solve().Spectrum!.Parameters;
        SmParameters sm = LightStates.TreeLevel(p).Sm;
        double x = Constants.LoopFactor * Constants.Square(sm.G2) * Math.Log(1e4);
        double expected = 1000 * (Math.Pow(1 - 11.0 / 3 * x, -36.0 / 11) - 1 - 12 * x);
        sm = sm with { G2 = sm.G2 / Math.Sqrt(1 + 8.0 / 3 * x) };
        new LightStates(p, 0).Finish(sm, twoLoop: false).M2.Real.Should().BeApproximately(expected, 0.2 * expected);
    }

    [Fact]
    public void Two_scale_matching_is_done_at_the_stops_wherever_the_parameters_are_given()
    {
        LowScaleMssm model = AllAt(5000, 10);
        Spectrum atStops = model.Solve().Spectrum!;
        RunningParameters low = atStops.ParametersAt(1000);
        Spectrum given = (new LowScaleMssm(low.Soft, low.Couplings.TanBeta)
        {
            Scale = BoundaryScale.At(1000),
            TanBetaScale = BoundaryScale.Ewsb,
            Higgs = HiggsInput.WithPoleMass(low.Mu, 5000),
        }).Solve().Spectrum!;
        Spectrum fixedScale = SpectrumSolver.Solve(model, Inputs, new() { EwsbScale = 1000 }).Spectrum!;
        foreach (Spectrum spectrum in (Spectrum[])[given, fixedScale])
        {
            spectrum.Mass(Pdg.LightHiggs).Should().BeApproximately(atStops.Mass(Pdg.LightHiggs), 0.1);
            spectrum.Parameters.Scale.Should().Be(1000);
        }

        given.Parameters.Mu.Should().BeApproximately(low.Mu, 0.01);
        given.Parameters.Soft.M3.Should().BeApproximately(low.Soft.M3, 0.01);
    }
}
