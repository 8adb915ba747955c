using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Solver;

public class SolverTests
{
    private static readonly MSugra Sps1a = new(100, 250, -100, 10);

    [Theory]
    [InlineData(5000, 150, 0, 10, ProblemKind.NoSymmetryBreaking, "mu^2 = -")]
    [InlineData(20, 150, -300, 45, ProblemKind.Tachyon, "~tau_1")]
    [InlineData(300, 200, -2500, 10, ProblemKind.Tachyon, "~t_1")]
    [InlineData(200, 300, 0, 1.2, ProblemKind.LandauPole, "top Yukawa")]
    public void An_unphysical_point_names_its_cause(
        double m0, double m12, double a0, double tanBeta, ProblemKind kind, string words)
    {
        Problem problem = SpectrumSolver.Solve(new MSugra(m0, m12, a0, tanBeta)).Problem!;
        problem.Kind.Should().Be(kind);
        problem.Message.Should().Contain(words).And.Contain("Q = ");
        problem.Scale.Should().BePositive();
    }

    [Fact]
    public void Too_few_rounds_give_the_precision_reached()
    {
        Problem problem = SpectrumSolver.Solve(Sps1a, options: new() { MaxIterations = 2 }).Problem!;
        problem.Kind.Should().Be(ProblemKind.NoConvergence);
        problem.Value.Should().BeInRange(1e-5, 0.1);
    }

    [Fact]
    public void A_charged_LSP_is_a_warning_unless_a_gravitino_is_lighter()
    {
        SpectrumSolver.Solve(new MSugra(20, 500, 0, 10)).Warnings.Should().ContainSingle()
            .Which.Kind.Should().Be(WarningKind.ChargedLsp);
        SpectrumResult gmsb = SpectrumSolver.Solve(new Gmsb(4e4, 8e4, 15) { N5 = 3 });
        gmsb.Spectrum!.LightestSparticle.Should().Be(Pdg.Stau1);
        gmsb.Warnings.Should().BeEmpty();
    }

    /// <summary>At the first point SOFTSUSY has m_A = 430 GeV and SPheno 4.0.5 has 635; the second is SPS4.</summary>
    [Theory]
    [InlineData(MatchingScheme.WeakScale)]
    [InlineData(MatchingScheme.TwoScale)]
    public void An_m_A_that_hangs_on_the_bottom_Yukawa_coupling_is_a_severe_warning(MatchingScheme scheme)
    {
        SolverOptions options = new() { Matching = scheme };
        SpectrumSolver.Solve(new MSugra(1500, 1000, 0, 59), null, options).Warnings
            .Should().ContainSingle(w => w.IsSevere).Which.Message.Should().Contain("A, H and H+");
        SpectrumSolver.Solve(new MSugra(400, 300, 0, 50), null, options).Warnings.Should().BeEmpty();
    }

    [Fact]
    public void A_nearly_massless_stau_leaves_m_h_in_place_and_is_a_severe_warning()
    {
        SpectrumResult light = SpectrumSolver.Solve(new MSugra(263.9, 1664, -3548, 21.04)),
            heavier = SpectrumSolver.Solve(new MSugra(263.9, 1700, -3548, 21.04));
        light.Spectrum!.Mass(Pdg.LightHiggs).Should().BeApproximately(heavier.Spectrum!.Mass(Pdg.LightHiggs), 1);
        light.Warnings.Should().ContainSingle(w => w.Kind == WarningKind.Unreliable)
            .Which.Message.Should().StartWith("The mass of h ");
        heavier.Warnings.Should().NotContain(w => w.Kind == WarningKind.Unreliable);
    }

    [Fact]
    public void Values_that_make_no_sense_are_refused() =>
        FluentActions.Invoking(() => SpectrumSolver.Solve(Sps1a with { TanBeta = -1 }))
        .Should().Throw<ArgumentException>().WithMessage("*TanBeta*");

    /// <summary>
    /// An R transformation does this, so no mass can change. Fortran SPheno's m_h does, by up to 10 GeV.
    /// </summary>
    [Fact]
    public void Reversing_gaugino_masses_A_terms_and_mu_changes_no_mass() =>
        ShouldAgree(Solve(new Amsb(1283, 141290, 10.8, -1)), Solve(new Amsb(1283, -141290, 10.8, 1)), 1e-9);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Mu_and_m_A_as_input_lead_back_to_the_Higgs_masses_that_gave_them(bool pole)
    {
        Spectrum s = Solve(Sps1a);
        HiggsInput higgs = pole
            ? HiggsInput.WithPoleMass(s.Parameters.Mu, s.Mass(Pdg.Pseudoscalar))
            : HiggsInput.WithRunningMassSquared(s.Parameters.Mu, s.Parameters.PseudoscalarMassSquared);
        Spectrum other = Solve(new ModifiedModel(Sps1a) { Higgs = higgs });
        ShouldAgree(other, s, 2e-3);
        other.HighScaleParameters!.Value.Soft.MHu2.Should().BeApproximately(1e4, 600);
    }

    [Fact]
    public void Low_scale_input_gives_the_spectrum_that_its_parameters_came_from()
    {
        Spectrum s = Solve(Sps1a);
        RunningParameters p = s.ParametersAt(700);
        var scale = BoundaryScale.At(700);
        LowScaleMssm model = new(p.Soft, p.Couplings.TanBeta)
        {
            Scale = scale,
            TanBetaScale = scale,
            Higgs = HiggsInput.WithRunningMassSquared(p.Mu, p.PseudoscalarMassSquared) with { Scale = scale },
        };
        ShouldAgree(Solve(model, new() { EwsbScale = s.Parameters.Scale }), s, 2e-3);
    }

    /// <summary>SPheno 3.0 beta and SOFTSUSY 4.1.22 both give 201.5 GeV.</summary>
    [Fact]
    public void Light_higgsinos_have_the_input_mu_in_their_loops()
    {
        var scale = BoundaryScale.At(1500);
        SoftTerms soft = new()
        {
            M1 = 1200,
            M2 = 1500,
            M3 = 2000,
            Au = new(0, 0, 2500),
            ML2 = Squares(700, 680),
            ME2 = Squares(500, 470),
            MQ2 = Squares(2200, 1600),
            MU2 = Squares(2100, 1400),
            MD2 = Squares(2050, 1900),
        };
        HiggsInput higgs = HiggsInput.WithPoleMass(200, 1200);
        Solve(new LowScaleMssm(soft, 15) { Scale = scale, TanBetaScale = scale, Higgs = higgs })
            .Mass(Pdg.Neutralino1).Should().BeApproximately(201.5, 1);

        static Triple Squares(double light, double third) => new(light * light, light * light, third * third);
    }

    [Fact]
    public void Parameters_at_the_high_scale_are_those_run_up_from_below()
    {
        Spectrum s = Solve(Sps1a);
        RunningParameters high = s.HighScaleParameters!.Value, run = s.ParametersAt(high.Scale);
        run.Mu.Should().BeApproximately(high.Mu, 1e-3);
        run.BMu.Should().BeApproximately(high.BMu, 1);
        run.Soft.MHu2.Should().BeApproximately(1e4, 1);
        s.ParametersAt(91.1876).Couplings.TanBeta.Should().BeApproximately(10, 1e-5);
    }

    [Fact]
    public void Right_handed_neutrinos_act_only_above_their_mass()
    {
        Spectrum plain = Solve(Sps1a), heavy = Solve(Sps1a with { Neutrinos = new(1e14, new(1e-14, 3e-12, 6e-11)) });
        ShouldAgree(Solve(Sps1a with { Neutrinos = new(1e14, default) }), plain, 2e-5);
        heavy.ParametersAt(0.99e14).Couplings.Yn.Should().Be(default(Triple));
        heavy.ParametersAt(1.0001e14).Couplings.Yn.Third.Should().BeApproximately(
            Math.Sqrt(2 * 1e14 * 6e-11) / 247.5, 0.003);

        // The leading logarithm: -y² (3 m₀² + A₀²) ln(M_GUT / M) / 8 π², lowered further by the growing A_ν.
        double shift = heavy.Parameters.Soft.ML2.Third - plain.Parameters.Soft.ML2.Third;
        shift.Should().BeInRange(-800, -540);
    }

    [Fact]
    public void Tree_level_masses_obey_the_tree_level_relations()
    {
        LowScaleMssm model =
            new(SoftTerms.Universal(500, 300, 0), 10) { Higgs = HiggsInput.WithRunningMassSquared(350, 400 * 400) };
        Spectrum s = Solve(model, new() { TreeLevel = true });
        s.Mass(Pdg.Gluino).Should().Be(300);
        s.Mass(Pdg.ChargedHiggs).Should().BeApproximately(double.Hypot(400, s.Mass(Pdg.W)), 1e-9);
        (s.Mass(Pdg.LightHiggs) * s.Mass(Pdg.HeavyHiggs))
            .Should().BeApproximately(400 * s.Mass(Pdg.Z) * 99 / 101, 1e-7);
    }

    [Fact]
    public void Default_precision_is_reached() =>
        ShouldAgree(Solve(Sps1a), Solve(Sps1a, new() { Precision = 1e-10 }), 1e-5);

    [Fact]
    public void Threads_do_not_disturb_each_other()
    {
        MSugra[] models = [.. Enumerable.Range(0, 64).Select(i => Sps1a with { M12 = 250 + 10 * i })];
        models.AsParallel().AsOrdered().Select(model => Solve(model).Mass(Pdg.LightHiggs))
            .Should().Equal(models.Select(model => Solve(model).Mass(Pdg.LightHiggs)));
    }

    private static Spectrum Solve(ISusyBreakingModel model, SolverOptions? options = null)
    {
        SpectrumResult result = SpectrumSolver.Solve(model, null, options);
        result.Problem.Should().BeNull();
        return result.Spectrum!;
    }

    private static void ShouldAgree(Spectrum actual, Spectrum expected, double tolerance)
    {
        foreach (int code in Pdg.MssmParticles)
        {
            actual.Mass(code)
                .Should().BeApproximately(expected.Mass(code), tolerance * expected.Mass(code), Pdg.Name(code));
        }
    }
}
