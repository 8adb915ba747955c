using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Corrections;
using SPhenoSharp.Model;
using SPhenoSharp.Running;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Breaking;

public class ComplexModelTests
{
    private static readonly MSugra Sugra = new(300, 600, -500, 20);
    private static readonly StandardModelInputs Inputs = new();
    private static readonly FlavourMatrix Ckm = Inputs.Ckm.Matrix;

    private static readonly Couplings AtTeV = new()
    {
        G1 = 0.468,
        G2 = 0.64,
        G3 = 1.05,
        Yu = new(6e-6, 3e-3, 0.85),
        Yd = new(3e-4, 5e-3, 0.26),
        Ye = new(6e-5, 1e-2, 0.2),
        TanBeta = 20,
    };

    [Fact]
    public void The_CKM_matrix_is_unitary_and_has_the_apex_that_was_given()
    {
        (Ckm * Ckm.Adjoint - FlavourMatrix.Identity).Size.Should().BeLessThan(1e-15);
        Complex apex = -Ckm[0, 0] * Complex.Conjugate(Ckm[0, 2]) / (Ckm[1, 0] * Complex.Conjugate(Ckm[1, 2]));
        (apex - new Complex(0.1591, 0.3523)).Magnitude.Should().BeLessThan(1e-14);
        Ckm[0, 2].Magnitude.Should().BeApproximately(0.003732, 2e-6);
        Ckm[0, 2].Phase.Should().BeApproximately(-1.147, 1e-3);
    }

    [Fact]
    public void The_switches_and_the_values_decide_whether_a_point_is_complex()
    {
        ModifiedModel model = new(Sugra);
        FlavourSetup.Of(new Amsb(400, 6e4, 10), Inputs).Should().BeNull();
        FlavourSetup.Of(model with { Flavour = new() { Cp = CpViolation.CkmPhase } }, Inputs).Should().BeNull();
        FlavourSetup.Of(model with { Entries = [new(SoftTerm.TU, 2, 2) { Real = 5 }] }, Inputs).Should().BeNull();

        FlavourSetup phases = FlavourSetup.Of(model with { Entries = [new(SoftTerm.Ae) { Imaginary = 5 }] }, Inputs)!;
        (phases.Ckm, phases.HiggsByMass, phases.SfermionsByMass).Should().Be((FlavourMatrix.Identity, true, false));

        FlavourSetup mixing = FlavourSetup.Of(model with { Entries = [new(SoftTerm.ML2, 0, 1) { Real = 5 }] }, Inputs)!;
        (mixing.Ckm[0, 2].Imaginary, mixing.HiggsByMass, mixing.SfermionsByMass).Should().Be((0, false, true));

        FlavourSwitches all = new() { Mixing = true, Cp = CpViolation.CkmPhase, NumberByFlavour = true };
        FlavourSetup full = FlavourSetup.Of(model with { Flavour = all }, Inputs)!;
        (full.Ckm, full.SfermionsByMass).Should().Be((Ckm, false));
    }

    [Fact]
    public void Entries_replace_single_parts_and_mirror_themselves()
    {
        ModifiedModel inner = new(Sugra)
        {
            Entries =
            [
                new(SoftTerm.MQ2, 1, 2) { Real = 3, Imaginary = 4 }, new(SoftTerm.M2) { Imaginary = 800 },
                new(SoftTerm.Au, 2) { Imaginary = 100 }, new(SoftTerm.TD, 2, 1) { Real = 7 },
            ],
        };
        ModifiedModel outer = new(inner) { Modify = (soft, _) => soft with { MQ2 = Triple.All(1) } };
        ComplexSoftTerms terms = outer.ComplexSoftTermsAt(AtTeV, Ckm)!;
        (terms.MQ2[2, 1], terms.MQ2[2, 2], terms.TD[2, 1], terms.TD[1, 2]).Should().Be((new Complex(3, -4), 1, 7, 0));
        (terms.TU[2, 2] - 0.85 * new Complex(-500, 100)).Magnitude.Should().BeLessThan(1e-10);
        (terms.M2 - new Complex(600, 800)).Magnitude.Should().BeLessThan(1e-10);
        outer.SoftTermsAt(AtTeV).M2.Should().Be(1000);
    }

    [Theory]
    [InlineData(2, 1, "*MU2*entry 2 3 is not the conjugate of entry 3 2*")]
    [InlineData(0, 0, "*MU2*entry 1 1 is not real*")]
    [InlineData(0, 3, "*MU2 has no entry*")]
    public void A_matrix_that_is_not_Hermitian_is_refused(int row, int column, string message)
    {
        ModifiedModel model = new(Sugra)
        {
            Entries = [new(SoftTerm.MU2, 1, 2) { Imaginary = 4 }, new(SoftTerm.MU2, row, column) { Imaginary = 4 }],
        };
        FluentActions.Invoking(() => SpectrumSolver.Solve(model)).Should().Throw<ArgumentException>()
            .WithMessage(message);
    }

    /// <summary>
    /// Pure anomaly mediation keeps its form under the RGEs, with all its matrices. At two loops, the ε scalars' term
    /// in m² leaves a rest of three-loop order.
    /// </summary>
    [Theory]
    [InlineData(false, 1e-5)]
    [InlineData(true, 1e-3)]
    public void Anomaly_mediation_stays_on_its_trajectory(bool twoLoop, double tolerance)
    {
        Amsb model = new(0, 5e4, 20) { OneLoop = !twoLoop };
        MssmRunning running = new(twoLoop, 1e-10);
        ScaledCouplings low = new(AtTeV, 1e3) { Ckm = Ckm };
        RunningParameters run = running.Run(ModelBoundary.Values(model, running.Run(low, 1e16), Ckm), 1e3);
        RunningParameters direct = ModelBoundary.Values(model, low, Ckm);
        (run.Beyond!.MQ2 - direct.Beyond!.MQ2).Size.Should().BeLessThan(tolerance * direct.Beyond.MQ2.Size);
        (run.Beyond.TD - direct.Beyond.TD).Size.Should().BeLessThan(1e-5 * direct.Beyond.TD.Size);
        SoftTerms real = model.SoftTermsAt(AtTeV);
        direct.Soft.M3.Should().BeApproximately(real.M3, 1e-8);
        direct.Soft.MU2.Third.Should().BeApproximately(real.MU2.Third, 1e-4 * real.MU2.Third);
        direct.Soft.Au.Third.Should().BeApproximately(real.Au.Third, 1e-3 * Math.Abs(real.Au.Third));
    }

    [Fact]
    public void The_boundary_keeps_the_phases_and_finds_B_mu_at_its_scale()
    {
        ModifiedModel model = new(Sugra) { MuPhase = 0.3, Entries = [new(SoftTerm.Au, 2) { Imaginary = 400 }] };
        (ModelBoundary boundary, RunningParameters low) = Run(model, Ckm);
        (low.Beyond!.Ckm - Ckm).Size.Should().BeLessThan(1e-6);
        low.Beyond.MuPhase.Phase.Should().BeApproximately(0.3, 1e-12);
        low = low with { Mu = 700, BMu = 4e4, Vev = 244, Beyond = low.Beyond with { ImaginaryBMu = 500 } };
        RunningParameters again = new MssmRunning(true).Run(boundary.AtModelScale(low), 1e3);
        again.BMu.Should().BeApproximately(4e4, 1);
        again.Beyond!.ImaginaryBMu.Should().BeApproximately(500, 1);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Induced_mixing_is_that_of_a_run_with_the_CKM_matrix(bool anomaly)
    {
        ISusyBreakingModel model = anomaly ? new Amsb(500, 5e4, 20) : Sugra;
        (ModelBoundary boundary, RunningParameters real) = Run(model, null);
        RunningParameters induced = boundary.WithInducedMixing(real, Ckm), full = Run(model, Ckm).Low;
        induced.Soft.Should().Be(real.Soft);
        foreach (Flavour f in (Flavour[])[Flavour.FromCode(1), Flavour.FromCode(2), Flavour.Bottom])
        {
            Flavour second = Flavour.FromCode(f.IsUpper ? 4 : 3);
            Complex expected = full.LeftMass2<Complex>(f, second);
            (induced.LeftMass2<Complex>(f, second) - expected).Magnitude.Should().BeLessThan(0.01 * expected.Magnitude);
        }
    }

    [Fact]
    public void Induced_mixing_keeps_the_phases()
    {
        ModifiedModel model = new(Sugra) { MuPhase = 0.3, Entries = [new(SoftTerm.Au, 2) { Imaginary = 400 }] };
        (ModelBoundary boundary, RunningParameters plain) = Run(model, FlavourMatrix.Identity);
        ComplexTerms induced = boundary.WithInducedMixing(plain, Ckm).Beyond!;
        induced.MuPhase.Should().Be(plain.Beyond!.MuPhase);
        induced.TU[2, 2].Imaginary.Should().BeApproximately(plain.Beyond.TU[2, 2].Imaginary, 0.3);
    }

    private static (ModelBoundary Boundary, RunningParameters Low) Run(ISusyBreakingModel model, FlavourMatrix? ckm)
    {
        SolverOptions options = new();
        ModelBoundary boundary = new(model, options, new MssmRunning(true), new EwsbScale(model, Inputs, options, 1));
        Estimate estimate = new() { Matched = new Matched(AtTeV, 244, 1e3, 80.4) { Ckm = ckm }, EwsbScale = 1e3 };
        boundary.Run(estimate, out RunningParameters low).Should().BeNull();
        return (boundary, low);
    }
}
