using CsCheck;
using SPhenoSharp.Corrections.TwoLoop;
using SPhenoSharp.Model;
using static SPhenoSharp.Tests.Corrections.TwoLoop.TwoLoopPoints;

namespace SPhenoSharp.Tests.Corrections.TwoLoop;

public class TwoLoopPropertyTests
{
    internal static readonly Gen<RunningParameters> Ordinary =
        Points(Gen.Double[0.05, 1], Gen.Double[-900, 900], Gen.Double[7e5, 4e6]);

    /// <summary>Points made of a few values, so that they are often equal, zero or tachyonic.</summary>
    internal static readonly Gen<RunningParameters> Awkward = Points(
        Gen.OneOf(0, 1e-200, 1e-9, 0.1, 1),
        Gen.OneOf(0, 1e-160, 1e-6, 1e3, -1e3, 2e3, 1e5),
        Gen.OneOf(-1e10, -1e6, 0, 1e-300, 400, 1e6, 4e6, 1e10));

    [Fact]
    public void Unbroken_supersymmetry_leaves_no_potential()
    {
        // Without the tau, whose sneutrino would be massless.
        RunningParameters p = Generic.WithCouplings(1.1, 0.9, 0.3, 0) with { Soft = default, Mu = 0, BMu = 0 };
        Entries(p with { Vev = 2e4 }).Should().OnlyContain(entry => Math.Abs(entry) < 1e-8);
    }

    [Fact]
    public void Every_term_is_finite_and_both_methods_give_the_same_tadpoles()
    {
        foreach (RunningParameters p in Awkward.Fixed(2000))
        {
            Entries(p).Should().OnlyContain(entry => double.IsFinite(entry));
            TwoLoopHiggs.Tadpoles(p).Should().Be(TwoLoopHiggs.Compute(p).Tadpoles);
        }
    }

    [Fact]
    public void Only_the_relative_signs_of_mu_A_and_M3_matter()
    {
        foreach (RunningParameters p in Ordinary.Fixed(100))
        {
            SoftTerms s = p.Soft;
            SoftTerms flipped = s with { M3 = -s.M3, Au = Minus(s.Au), Ad = Minus(s.Ad), Ae = Minus(s.Ae) };
            ShouldAgree(Entries(p with { Soft = flipped, Mu = -p.Mu }), Entries(p), 1e-9);

            static Triple Minus(Triple a) => Triple.All(-a.Third);
        }
    }

    [Fact]
    public void Exchanging_top_and_bottom_exchanges_the_Higgs_doublets()
    {
        foreach (RunningParameters p in Ordinary.Fixed(100))
        {
            (Couplings c, SoftTerms s) = (p.Couplings with { Ye = default }, p.Soft);
            double[] mirror = Entries(p with
            {
                Couplings = c with { Yu = c.Yd, Yd = c.Yu, TanBeta = 1 / c.TanBeta },
                Soft = s with { Au = s.Ad, Ad = s.Au, MU2 = s.MD2, MD2 = s.MU2 },
            });
            double[] swapped = [mirror[1], mirror[0], mirror[4], mirror[3], mirror[2], mirror[5]];
            ShouldAgree(swapped, Entries(p with { Couplings = c }), 1e-8);
        }
    }

    [Fact]
    public void The_Hessian_is_the_slope_of_the_gradient_along_the_vev()
    {
        foreach (RunningParameters p in Ordinary.Fixed(100))
        {
            const double Step = 0.02;
            double[] h = Entries(p), above = Gradient(p.Vev + Step), below = Gradient(p.Vev - Step);
            ShouldAgree(
                [(above[0] - below[0]) / (2 * Step), (above[1] - below[1]) / (2 * Step)],
                [h[2] * p.CosBeta + h[3] * p.SinBeta, h[3] * p.CosBeta + h[4] * p.SinBeta],
                1e-5);

            double[] Gradient(double vev)
            {
                (double down, double up) = TwoLoopHiggs.Tadpoles(p with { Vev = vev });
                return [down * vev * p.CosBeta, up * vev * p.SinBeta];
            }
        }
    }

    [Fact]
    public void Terms_are_smooth_through_equal_stop_masses()
    {
        double[][] line = [.. Enumerable.Range(-100, 201).Select(i => Entries(Degenerate(1000, 3e-4 * i, 1, 10)))];
        for (int i = 1; i < line.Length - 1; i++)
        {
            ShouldAgree([.. line[i - 1].Zip(line[i + 1], (a, b) => 0.5 * (a + b))], line[i], 2e-7);
        }
    }

    [Fact]
    public void Terms_are_continuous_where_a_sfermion_turns_tachyonic()
    {
        RunningParameters p = Generic;
        double[] previous = At(3000);
        for (double soft = 2999; soft > -3000; soft--)
        {
            double[] next = At(soft);
            ShouldAgree(next, previous, 2e-4);
            previous = next;
        }

        double[] At(double soft) => Entries(p with { Soft = p.Soft with { ME2 = Triple.All(soft) } });
    }

    [Fact]
    public void Terms_are_continuous_where_the_pseudoscalar_turns_tachyonic() => ShouldAgree(
        Entries(Generic.WithPseudoscalarMassSquared(1e-4)), Entries(Generic.WithPseudoscalarMassSquared(-1e4)), 1e-8);

    internal static void ShouldAgree(double[] actual, double[] expected, double precision)
    {
        double error = precision * expected.Max(Math.Abs);
        actual.Should().Equal(expected, (a, b) => Math.Abs(a - b) <= error);
    }

    private static Gen<RunningParameters> Points(Gen<double> yukawa, Gen<double> mass, Gen<double> squared) =>
        Gen.Select(yukawa.Array[3], mass.Array[5], squared.Array[6], Gen.Double[1, 60], (y, m, m2, tanBeta) =>
            (Generic with
            {
                Couplings = new Couplings { TanBeta = tanBeta },
                Soft = new SoftTerms
                {
                    M3 = m[0],
                    Au = Triple.All(m[1]),
                    Ad = Triple.All(m[2]),
                    Ae = Triple.All(m[3]),
                    MQ2 = Triple.All(m2[0]),
                    MU2 = Triple.All(m2[1]),
                    MD2 = Triple.All(m2[2]),
                    ML2 = Triple.All(m2[3]),
                    ME2 = Triple.All(m2[4]),
                },
                Mu = m[4],
            }).WithCouplings(1.1, y[0], y[1], y[2]).WithPseudoscalarMassSquared(m2[5]));
}
