using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Corrections;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using SPhenoSharp.Tests.Decays;
using static SPhenoSharp.Tests.Solver.TodaysPoints;

namespace SPhenoSharp.Tests.Solver;

public class ComplexSolverTests
{
    private static readonly int[] Particles = Pdg.MssmParticles.ToArray();

    private static readonly Dictionary<string, ISusyBreakingModel> Models = new()
    {
        ["the manual's scheme"] = new MSugra(100, 250, -100, 10),
        ["the passage"] = new MSugra(200, 360, -300, 30, -1),
        ["two scales"] = new MSugra(1500, 1200, -3000, 40),
        ["anomaly mediation"] = new Amsb(3000, 2e5, 10),
        ["a heavy gluino"] = AllAt(1500, 20, mu: -700, pseudoscalar: 900).WithGauginos(300, -600, 3500),
    };

    public static TheoryData<string> Names => [.. Models.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_vanishing_phase_and_a_vanishing_insertion_give_the_real_point(string name)
    {
        ISusyBreakingModel model = Models[name];
        StandardModelInputs unmixed = Inputs with { Ckm = new() { Lambda = 0 } };
        double[] real = Masses(model, unmixed);
        ShouldAgree(real, Masses(new ModifiedModel(model) { MuPhase = 1e-6 }, unmixed));
        SoftEntry insertion = new(SoftTerm.MQ2, 1, 2) { Real = 1e-3 };
        ShouldAgree(real, Masses(new ModifiedModel(model) { Entries = [insertion] }, unmixed));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void An_R_transformation_and_new_phases_of_the_leptons_change_no_mass(string name)
    {
        Turned first = new(Models[name], 0), second = new(Models[name], 1.1);
        ShouldAgree(Masses(first, Inputs), Masses(second, Inputs));
    }

    /// <summary>The widths are good to the accuracy of their integrals.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void An_R_transformation_and_new_phases_of_the_leptons_change_no_total_width(string name)
    {
        DecayCalculator first = Decays(0), second = Decays(1.1);
        foreach (int code in Particles)
        {
            double width = first.Of(code).Width;
            second.Of(code).Width.Should().BeApproximately(width, 1e-3 * width, Pdg.Name(code));
        }

        DecayCalculator Decays(double angle) =>
            new(SpectrumSolver.Solve(new Turned(Models[name], angle), Inputs).Spectrum!);
    }

    /// <summary>
    /// In the last three, loops reverse the order of a left and a right sfermion, which belong to one flavour only
    /// before or only after the rotation.
    /// </summary>
    [Fact]
    public void Rotations_of_the_generations_change_no_mass_and_no_total_width()
    {
        foreach (int seed in Enumerable.Range(0, 12).Concat([172, 247, 270]))
        {
            Spectrum first = new RotatedPoint(seed, 0).Solve().Spectrum!;
            Spectrum second = new RotatedPoint(seed, 1.3).Solve().Spectrum!;
            ShouldAgree([.. Particles.Select(first.Mass)], [.. Particles.Select(second.Mass)]);
            (DecayCalculator plain, DecayCalculator rotated) = (new(first), new(second));
            foreach (int code in Particles)
            {
                // Only a wino is so narrow. Its decay to a pion singles out the first generation.
                double width = plain.Of(code).Width;
                rotated.Of(code).Width.Should().BeApproximately(
                    width, (width < 1e-12 ? 1e-2 : 1e-3) * width, $"of {Pdg.Name(code)} at seed {seed}");
            }
        }
    }

    /// <summary>The RGEs and the one-loop diagrams are independent of each other, and must cancel.</summary>
    [Fact]
    public void The_loops_cancel_the_running_of_mixed_masses()
    {
        RunningParameters p = new Turned(Models["two scales"], 0.7).Solve().Spectrum!.Parameters;
        const double Weak = 0.03;
        Couplings c = p.Couplings;
        ComplexTerms z = p.Beyond!;
        p = p with
        {
            Couplings = c with
            {
                G1 = Weak * c.G1,
                G2 = Weak * c.G2,
                G3 = Weak * c.G3,
                Yu = Triple.Of(i => Weak * c.Yu[i]),
                Yd = Triple.Of(i => Weak * c.Yd[i]),
                Ye = Triple.Of(i => Weak * c.Ye[i]),
            },
            Beyond = z with { TU = Weak * z.TU, TD = Weak * z.TD, TE = Weak * z.TE },
            Vev = p.Vev / Weak,
        };
        p = Vacuum.WithHiggsMasses(p, default);
        RunningParameters end = new SPhenoSharp.Running.MssmRunning(false, 1e-12).Run(p, 3 * p.Scale);
        foreach (int code in Particles.Where(code => code > Pdg.ChargedHiggs))
        {
            double tree = TreeMasses.Compute(end).SignedMass(code) - TreeMasses.Compute(p).SignedMass(code);
            Math.Abs(Pole(end, code) - Pole(p, code)).Should().BeLessThan(0.01 * Math.Abs(tree) + 2e-5, Pdg.Name(code));
        }

        static double Pole(in RunningParameters at, int code) =>
            new PoleMasses(new LoopSpectrum(at), new(), new(1e-12, 1e-12, false)).All(at, new(), 80).SignedMass(code);
    }

    [Fact]
    public void The_measured_CKM_matrix_is_that_of_the_loop_corrected_masses()
    {
        ModifiedModel model = new(AllAt(1500, 50, mu: 1500))
        {
            Entries = [new(SoftTerm.Au, 2) { Real = -3000 }],
            Flavour = new() { Mixing = true, Cp = CpViolation.CkmPhase },
        };
        Spectrum s = model.Solve().Spectrum!;

        // V_cb changes by the chargino's share in the bottom's threshold (hep-ph/0210145), here with M² I = 1/2.
        RunningParameters p = s.Parameters;
        double all = -MatterSelfEnergy.Superpartners(new LoopSpectrum(p), Flavour.Bottom)
            / TreeMasses.Compute(p).FermionMass[Flavour.Bottom];
        double chargino = -Math.Pow(p.Couplings.Yu.Third / (4 * Math.PI), 2) * 50;
        double running = Math.Exp(1.5 * 0.79 * Math.Log(1500 / 91.0) / (16 * Math.PI * Math.PI));
        (p.Beyond!.Ckm[1, 2].Magnitude / Inputs.Ckm.Matrix[1, 2].Magnitude / running)
            .Should().BeApproximately((1 + all) / (1 + all - chargino), 0.025).And.BeLessThan(0.9);
    }

    [Fact]
    public void H_and_A_mix_and_h_stays_between_its_real_values()
    {
        double[] light = [.. ((double[])[0, 0.5 * Math.PI, Math.PI]).Select(phase => At(phase).Mass(Pdg.LightHiggs))];
        light[1].Should().BeInRange(Math.Min(light[0], light[2]), Math.Max(light[0], light[2]));
        Math.Abs(At(0.25 * Math.PI).Basis.Beyond!.Higgs[MassBasis.HeavyHiggs, MassBasis.Pseudoscalar])
            .Should().BeGreaterThan(0.1);

        static Spectrum At(double phase) => new ModifiedModel(AllAt(1200, 10, mu: 2400, pseudoscalar: 400))
        {
            Entries = [new(SoftTerm.Au, 2) { Real = 2000 * Math.Cos(phase), Imaginary = 2000 * Math.Sin(phase) }],
        }.Solve().Spectrum!;
    }

    private static void ShouldAgree(double[] first, double[] second) =>
        first.Zip(second).Index().Where(x => !(Math.Abs(x.Item.First / x.Item.Second - 1) < 1e-5))
            .Select(x => x.ToString()).Should().BeEmpty();

    private static double[] Masses(ISusyBreakingModel model, StandardModelInputs inputs) =>
        [.. Particles.Select(SpectrumSolver.Solve(model, inputs).Spectrum!.ByFlavour.Mass)];

    /// <summary>
    /// A model with some phases and insertions, after an R transformation and a rephasing of the muon.
    /// </summary>
    private sealed record Turned(ISusyBreakingModel Base, double Angle) : ISusyBreakingModel
    {
        public double TanBeta => Base.TanBeta;

        public int SignMu => Base.SignMu;

        public BoundaryScale Scale => Base.Scale;

        public BoundaryScale? TanBetaScale => Base.TanBetaScale;

        public HiggsInput? Higgs => Base.Higgs;

        public double MuPhase => 0.4 - Angle;

        public SoftTerms SoftTermsAt(Couplings couplings) => Base.SoftTermsAt(couplings);

        public ComplexSoftTerms ComplexSoftTermsAt(Couplings couplings, FlavourMatrix ckm)
        {
            ComplexSoftTerms t = new(SoftTermsAt(couplings), couplings);
            Complex r = Complex.FromPolarCoordinates(1, Angle), size = t.MQ2[0, 0], tilt = new(0.6, 0.8);
            return t with
            {
                M1 = r * t.M1 * tilt,
                M2 = r * t.M2,
                M3 = r * t.M3,
                TU = r * t.TU.With(2, 2, t.TU[2, 2] * tilt).With(2, 1, 0.1 * Complex.Sqrt(size) * tilt),
                TD = r * t.TD.With(1, 2, 0.01 * Complex.Sqrt(size)),
                TE = r * t.TE.With(1, 2, 0.01 * Complex.Sqrt(size) * r),
                MQ2 = t.MQ2.With(1, 2, 0.1 * size * tilt).With(2, 1, 0.1 * size / tilt),
                MD2 = t.MD2.With(0, 2, 0.2 * size).With(2, 0, 0.2 * size),
                ML2 = t.ML2.With(1, 2, 0.1 * size * r).With(2, 1, 0.1 * size / r),
            };
        }
    }
}
