using System.Numerics;
using CsCheck;
using SPhenoSharp.Corrections.TwoLoop;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Tests.Corrections.TwoLoop.TwoLoopPoints;

namespace SPhenoSharp.Tests.Corrections.TwoLoop;

/// <summary>The phases are those of μ, M₃, A_t, A_b and A_τ, in this order.</summary>
public class TwoLoopPhaseTests
{
    private static readonly Gen<(RunningParameters, double[])> Points =
        Gen.Select(TwoLoopPropertyTests.Ordinary, Gen.Double[-Math.PI, Math.PI].Array[5]);

    [Fact]
    public void Without_phases_the_complex_terms_are_the_real_ones() => TwoLoopPropertyTests.Awkward.ForFixed(
        p => ShouldAgree(All(p with { Beyond = new() }), All(p), 1e-6), 200);

    [Fact]
    public void A_phase_of_pi_is_a_sign() => TwoLoopPropertyTests.Ordinary.ForFixed(
        p => ShouldAgree(
            All(With(p, Math.PI, 0, 0, Math.PI, 0)),
            All(p with { Mu = -p.Mu, Soft = p.Soft with { Ad = Triple.All(-p.Soft.Ad.Third) } }),
            1e-8),
        20);

    [Fact]
    public void The_R_symmetry_changes_nothing() => Points.ForFixed(
        (p, phases) => ShouldAgree(
            All(With(p, [phases[0] - 0.7, .. phases[1..].Select(x => x + 0.7)])), All(With(p, phases)), 1e-8),
        50);

    [Fact]
    public void CP_conjugation_reverses_the_odd_terms_only() => Points.ForFixed(
        (p, phases) => ShouldAgree(
            [.. All(With(p, [.. phases.Select(x => -x)])).Select((x, i) => i < 6 ? x : -x)],
            All(With(p, phases)),
            1e-8),
        50);

    /// <summary>Without Bμ, the Peccei-Quinn symmetry trades the phase of H_u H_d for that of μ.</summary>
    [Fact]
    public void Without_B_the_odd_field_acts_as_the_phase_of_mu() => Points.ForFixed(
        (point, phases) =>
        {
            const double Step = 0.01;
            RunningParameters p = point with { BMu = 0 };
            double slope = (8 * (Potential(Step) - Potential(-Step)) - Potential(2 * Step) + Potential(-2 * Step))
                / (12 * Step * p.Vev * p.SinBeta * p.CosBeta);
            TwoLoopHiggs.Compute(With(p, phases)).OddTadpole
                .Should().BeApproximately(slope, 1e-5 * Math.Abs(slope) + 0.01);

            double Potential(double turn) =>
                EffectivePotential<ComplexJet<RealJet>>.At(With(p, [phases[0] + turn, .. phases[1..]])).Value;
        },
        50);

    [Fact]
    public void The_terms_are_the_finite_differences_of_the_potential() => Points.ForFixed(
        (point, phases) =>
        {
            RunningParameters p = With(point with { Couplings = point.Couplings with { TanBeta = 2 } }, phases);
            ShouldAgree(
                [
                    Slope(0) / p.CosBeta, Slope(1) / p.SinBeta, Second(0, 0), Second(0, 1), Second(1, 1), Second(2, 2),
                    Slope(2), Second(0, 2), Second(1, 2),
                ],
                All(p),
                1e-4);

            double Slope(int i) => (At(i, 0.25, i, 0) - At(i, -0.25, i, 0)) / (0.5 * p.Vev);

            double Second(int i, int j) =>
                4 * (At(i, 0.25, j, 0.25) - At(i, 0.25, j, -0.25) - At(i, -0.25, j, 0.25) + At(i, -0.25, j, -0.25));

            double At(int i, double first, int j, double second)
            {
                Displaced.Fields = new double[3];
                Displaced.Fields[i] += first;
                Displaced.Fields[j] += second;
                return EffectivePotential<Displaced>.At(p).Value;
            }
        },
        20);

    /// <summary>
    /// By gauge invariance the odd tadpole cancels the part of the h-A entry that grows with the soft masses. What is
    /// left is v² times a quartic coupling, which is linear in ln(m_t / M), so the angle vanishes as v² / m_A².
    /// </summary>
    [Fact]
    public void The_mixing_of_h_and_A_decouples()
    {
        double step = Mixing(3e4) - Mixing(1e4);
        Math.Abs(step).Should().BeGreaterThan(1);
        (Mixing(9e4) - Mixing(3e4)).Should().BeApproximately(step, 0.01 * Math.Abs(step));

        static double Mixing(double mass)
        {
            RunningParameters p = With(Degenerate(mass, 1.5, 1.3, 4), 0.4, 0, 1.1, 0, 0);
            TwoLoopTerms t = TwoLoopHiggs.Compute(p);
            return p.CosBeta * t.Mixed.Down + p.SinBeta * t.Mixed.Up - t.OddTadpole / p.Vev;
        }
    }

    private static RunningParameters With(RunningParameters p, params double[] phases)
    {
        return p with
        {
            Beyond = new()
            {
                MuPhase = Turn(0),
                M3Phase = Turn(1),
                TU = Remainder(Flavour.Top, 2),
                TD = Remainder(Flavour.Bottom, 3),
                TE = Remainder(Flavour.Tau, 4),
            },
        };

        Complex Turn(int i) => Complex.FromPolarCoordinates(1, phases[i]);

        FlavourMatrix Remainder(Flavour f, int i) =>
            default(FlavourMatrix).With(2, 2, p.Yukawa(f) * p.A(f) * (Turn(i) - 1));
    }

    private static double[] All(in RunningParameters p)
    {
        TwoLoopTerms t = TwoLoopHiggs.Compute(p);
        TwoLoopHiggs.Tadpoles(p).Should().Be(t.Tadpoles);
        return [.. Entries(p), t.OddTadpole / p.Vev, t.Mixed.Down, t.Mixed.Up];
    }

    private static void ShouldAgree(double[] actual, double[] expected, double precision) =>
        TwoLoopPropertyTests.ShouldAgree(actual, expected, precision);

    /// <summary>A plain complex number in place of a jet, at given values of s₁, s₂ and p.</summary>
    private readonly record struct Displaced(Complex Z) : IJet<Displaced>
    {
        public static double[] Fields { get; set; } = [];

        public double Value => Z.Real;

        public Displaced Conjugate => new(Complex.Conjugate(Z));

        public static Displaced Linear(double value, double first, double second, double imaginary) =>
            new(new Complex(value + first * Fields[0] + second * Fields[1], imaginary * Fields[2]));

        public static Displaced Constant(Complex value) => new(value);

        public static Displaced operator +(in Displaced a, in Displaced b) => new(a.Z + b.Z);

        public static Displaced operator +(in Displaced a, double b) => new(a.Z + b);

        public static Displaced operator -(in Displaced a, in Displaced b) => new(a.Z - b.Z);

        public static Displaced operator *(in Displaced a, in Displaced b) => new(a.Z * b.Z);

        public static Displaced operator *(double a, in Displaced b) => new(a * b.Z);

        public static Displaced operator *(Complex a, in Displaced b) => new(a * b.Z);

        public static Displaced Dot(in Displaced a, in Displaced b) => new(a.Z.Dot(b.Z));

        public static Displaced Chain(in Displaced x, double f, double slope, double curvature) => new(f);

        public static Displaced Chain(in Displaced x, in Displaced y, in Partials f) => new(f.Value);
    }
}
