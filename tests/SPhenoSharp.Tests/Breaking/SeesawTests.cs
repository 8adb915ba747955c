using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using SPhenoSharp.Tests.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.Breaking;

public class SeesawTests
{
    private static readonly MSugra Sugra = new(600, 500, -400, 10);
    private static readonly FlavourMatrix Yukawa = 0.2 * MatrixRunningTests.General(1);

    private static readonly StandardModelInputs Inputs = new()
    {
        Pmns = new() { Theta12 = 0.58, Theta23 = 0.86, Theta13 = 0.15, Delta = 3.4, Alpha1 = 0.7, Alpha2 = -1.9 },
    };

    /// <summary>
    /// Δm_L² = -(3 m₀² + A₀²) Y† ln(M_GUT / M) Y / 8 π² (Hisano et al., hep-ph/9510309), which the 15-plet and the
    /// 24-plets have 6 and 9/5 times, and m_D² 6 and 2 times (arXiv:1010.6000).
    /// </summary>
    [Theory]
    [InlineData(1, 1, 0)]
    [InlineData(2, 6, 6)]
    [InlineData(3, 1.8, 2)]
    public void Sleptons_mix_as_the_leading_logarithm_says(int type, double left, double right)
    {
        Triple masses = type == 1 ? new(1.2e16, 0.9e16, 1.5e16) : Triple.All(1.4e16);
        FlavourMatrix y = 0.2 * (type == 2 ? Yukawa + Yukawa.Transposed : Yukawa);
        Seesaw seesaw = type == 1 ? new SeesawI(masses, y)
            : type == 2 ? new SeesawII(masses.First, y, 0, 0.1)
            : new SeesawIII(masses, y);
        MSugra model = new(1000, 200, -400, 5) { Seesaw = seesaw };
        ModifiedModel given = new(model) { Higgs = HiggsInput.WithRunningMassSquared(300, 1e6) };
        Spectrum spectrum = Solve(given, new() { GutScale = 2e16 });
        double sum = 2e6 + (type == 2 ? 1e6 : spectrum.HighScaleParameters!.Value.Soft.MHu2);
        FlavourMatrix logs = FlavourMatrix.Diagonal(Triple.Of(i => Math.Log(2e16 / masses[i])));
        FlavourMatrix expected = -2 * LoopFactor * (sum + 400 * 400) * (y.Adjoint * logs * y);
        ComplexTerms z = spectrum.ParametersAt(8e15).Beyond!;
        (z.ML2[0, 1] - left * expected[0, 1]).Magnitude.Should().BeLessThan(0.08 * left * expected[0, 1].Magnitude);

        // The field D holds the conjugate of the right-handed squark.
        (z.MD2[1, 0] - right * expected[0, 1]).Magnitude.Should().BeLessThan(0.1 * left * expected[0, 1].Magnitude);
    }

    [Theory]
    [InlineData(MatchingScheme.WeakScale)]
    [InlineData(MatchingScheme.TwoScale)]
    public void Without_couplings_seesaw_I_is_the_MSSM(MatchingScheme scheme)
    {
        SolverOptions options = new() { Matching = scheme };
        Spectrum plain = Solve(new ModifiedModel(Sugra) { Flavour = new() { Mixing = true } }, options);
        Spectrum seesaw = Solve(Sugra with { Seesaw = new SeesawI(new(1e8, 1e12, 1e14), 1e-4 * Yukawa) }, options);
        foreach (int code in Pdg.MssmParticles)
        {
            seesaw.Mass(code).Should().BeApproximately(plain.Mass(code), 2e-5 * plain.Mass(code));
        }

        plain.Neutrinos.Should().BeNull();
    }

    [Theory]
    [InlineData(1e-12, 8.7e-12, 5e-11)]
    [InlineData(4.9e-11, 5e-11, 0)]
    public void A_fit_returns_the_light_masses_and_their_mixing(double first, double second, double third)
    {
        Triple heavy = new(2e13, 1e10, 1e14), light = new(first, second, third);
        FlavourMatrix r = FittedSeesawI.Orthogonal(new(0.3, 0.5), new(1, -0.2), 2);
        SeesawResult fitted = Solve(Sugra with { Seesaw = new FittedSeesawI(heavy, light) { CasasIbarra = r } })
            .Neutrinos!;
        SeesawResult direct = Solve(Sugra with { Seesaw = new SeesawI(heavy, fitted.Yukawa) }).Neutrinos!;
        FlavourMatrix wanted = MassMatrix(light, Inputs.Pmns.Matrix);
        (MassMatrix(direct.LightMasses, direct.Pmns) - wanted).Size.Should().BeLessThan(1e-4 * wanted.Size);
        (FlavourMatrix.Diagonal(fitted.LightMasses) - FlavourMatrix.Diagonal(light)).Size.Should().BeLessThan(1e-15);
        (fitted.Pmns[1, 1] - Inputs.Pmns.Matrix[1, 1]).Magnitude.Should().BeLessThan(1e-3);

        // The relation at tree level holds but for the running.
        FlavourMatrix inverse = FlavourMatrix.Diagonal(Triple.Of(i => 0.5 * 243 * 243 / heavy[i]));
        (fitted.Yukawa.Transposed * inverse * fitted.Yukawa - wanted).Size.Should().BeLessThan(0.3 * wanted.Size);

        static FlavourMatrix MassMatrix(Triple masses, FlavourMatrix u) =>
            u.Conjugate * FlavourMatrix.Diagonal(masses) * u.Adjoint;
    }

    /// <summary>
    /// The gaugino masses are from a separate integration of the expanded two-loop RGEs of the gauge couplings and
    /// the gaugino masses, with the top's coupling alone and each of S, T and Z leaving at its running mass. The
    /// neutrino's is SPheno 4.0.5's, whose thresholds differ.
    /// </summary>
    [Fact]
    public void A_light_15_plet_lowers_the_gaugino_masses()
    {
        double[][] rows =
            [[3.538e-3, 4.951e-3, 1.465e-3], [4.951e-3, 2.087e-2, 1.453e-2], [1.465e-3, 1.453e-2, 1.776e-2]];
        var y = FlavourMatrix.Of((i, j) => rows[i][j]);
        Spectrum spectrum = SpectrumSolver.Solve(
            new MSugra(600, 1200, 0, 10) { Seesaw = new SeesawII(1e12, y, 0.05, 0.05) },
            new() { InverseAlphaAtZ = 127.95, AlphaS = 0.118, BottomMass = 4.18, TopMass = 172.6 },
            new() { Matching = MatchingScheme.WeakScale }).Spectrum!;
        SoftTerms soft = spectrum.ParametersAt(1226).Soft;
        double[] masses = [soft.M1, soft.M2, soft.M3];
        masses.Should().Equal([264.1, 484.0, 1369.3], (a, b) => Math.Abs(a / b - 1) < 0.003);
        spectrum.Neutrinos!.LightMasses.Third.Should().BeApproximately(5.646e-11, 0.2e-11);
    }

    [Fact]
    public void The_parameters_are_continuous_through_the_thresholds()
    {
        Spectrum spectrum = Solve(Sugra with { Seesaw = new SeesawIII(Triple.All(2e14), Yukawa) });
        RunningParameters below = spectrum.ParametersAt(0.9999 * spectrum.NeutrinoScale),
            above = spectrum.ParametersAt(1.0001 * spectrum.NeutrinoScale);
        above.Couplings.G3.Should().BeApproximately(below.Couplings.G3, 1e-5);
        above.Soft.ML2.Third.Should().BeApproximately(below.Soft.ML2.Third, 1e-4 * below.Soft.ML2.Third);
        above.Mu.Should().BeApproximately(below.Mu, 1e-4 * below.Mu);
        spectrum.ParametersAt(spectrum.HighScaleParameters!.Value.Scale).Soft.M3.Should().BeApproximately(500, 1e-9);
    }

    [Fact]
    public void A_Landau_pole_is_a_result()
    {
        Problem(new SeesawIII(Triple.All(1e10), Yukawa)).Should().Contain("strong coupling");
        Problem(new FittedSeesawI(Triple.All(5e15), Triple.All(1e-10))).Should().Contain("coupling of the seesaw");

        static string Problem(Seesaw seesaw)
        {
            Problem problem = SpectrumSolver.Solve(Sugra with { Seesaw = seesaw }).Problem!;
            problem.Kind.Should().Be(ProblemKind.LandauPole);
            return problem.Message;
        }
    }

    [Fact]
    public void A_seesaw_that_makes_no_sense_is_refused()
    {
        ISusyBreakingModel[] models =
        [
            Sugra with { Seesaw = new SeesawI(new(1e10, 0, 1e12), Yukawa) },
            Sugra with { Seesaw = new SeesawII(1e13, Yukawa, 0, 1) },
            Sugra with { Seesaw = new FittedSeesawI(Triple.All(1e12), default) { CasasIbarra = Yukawa } },
            new ModifiedModel(new Amsb(400, 6e4, 10)) { Seesaw = new SeesawI(Triple.All(1e12), Yukawa) },
        ];
        Assert.All(models, model => Assert.Throws<ArgumentException>(() => SpectrumSolver.Solve(model)));
    }

    [Theory]
    [InlineData(1, 2, 3)]
    [InlineData(2, 2, 2)]
    [InlineData(0, 0, 1)]
    [InlineData(1, 1e-9, 1)]
    public void Majorana_masses_come_out_also_where_they_coincide(double first, double second, double third)
    {
        for (int seed = 1; seed <= 20; seed++)
        {
            FlavourMatrix u = MatrixRunningTests.General(seed).SingularValues().Right;
            FlavourMatrix m = u * FlavourMatrix.Diagonal(new(first, second, third)) * u.Transposed;
            (Triple values, FlavourMatrix rows, _) = m.MajoranaValues();
            (rows * m * rows.Transposed - FlavourMatrix.Diagonal(values)).Size.Should().BeLessThan(1e-12);
            (rows * rows.Adjoint - FlavourMatrix.Identity).Size.Should().BeLessThan(1e-12);
        }
    }

    [Theory]
    [InlineData(6)]
    [InlineData(10)]
    public void The_gaugino_masses_meet_at_the_mirage_scale(double alpha)
    {
        Spectrum spectrum = Solve(new Mirage(3e4, alpha, 10), new() { RgeLoops = 1 });
        double scale = spectrum.HighScaleParameters!.Value.Scale * Math.Exp(-8 * Math.PI * Math.PI / alpha);
        SoftTerms soft = spectrum.ParametersAt(scale).Soft;
        double m0 = LoopFactor * alpha * 3e4;
        Assert.All([soft.M1, soft.M2, soft.M3], m => m.Should().BeApproximately(m0, 1e-4 * m0));
    }

    /// <summary>
    /// With a₃ = c_Q + c_U + c_Hu = 1, the scalar masses and A terms also return to those of the modulus there (Choi,
    /// Jeong and Okumura, hep-ph/0504037), and so does their mixing, which is none.
    /// </summary>
    [Fact]
    public void The_scalars_meet_there_too_with_flavour_mixing()
    {
        Mirage mirage = new(3e4, 8, 30) { A3 = 1, CMatter = 0.5, CHu = 0, CHd = 0 };
        Spectrum spectrum =
            Solve(new ModifiedModel(mirage) { Flavour = new() { Mixing = true } }, new() { RgeLoops = 1 });
        RunningParameters high = spectrum.HighScaleParameters!.Value;
        RunningParameters p = spectrum.ParametersAt(high.Scale * Math.Exp(-Math.PI * Math.PI));
        double m0 = LoopFactor * 8 * 3e4;
        p.Soft.Au.Third.Should().BeApproximately(-m0, 1e-4 * m0);
        p.Soft.MU2.Third.Should().BeApproximately(0.5 * m0 * m0, 1e-4 * m0 * m0);
        p.Beyond!.MQ2.Size.Should().BeLessThan(1e-3 * high.Beyond!.MQ2.Size);
    }

    private static Spectrum Solve(ISusyBreakingModel model, SolverOptions? options = null)
    {
        SpectrumResult result = SpectrumSolver.Solve(model, Inputs, options);
        result.Problem.Should().BeNull();
        return result.Spectrum!;
    }
}
