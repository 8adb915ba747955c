using System.Numerics;
using CsCheck;
using SPhenoSharp.Decays;
using SPhenoSharp.Loops;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Tests.Loops;

public class ThreePointTests
{
    private static readonly Gen<double[]> Masses = Gen.Double[-4.0, 1.0].Select(Math.Exp).Array[3];

    /// <summary>The masses of an open decay, with the parent in any place.</summary>
    private static readonly Gen<double[]> Decays = Gen.Select(Masses, Gen.Int[0, 2], (m, parent) =>
        m.Select((mass, i) => i == parent ? m.Sum() : mass).ToArray());

    [Fact]
    public void Below_all_thresholds_the_integrals_are_those_over_Feynman_parameters() =>
        Gen.Select(Decays, Masses).ForFixed(
            (outer, inner) =>
            {
                inner = [.. inner.Select(m => m + 0.6 * outer.Max())];
                ThreePoint t = Triangle(outer, inner);
                double Integral(Func<double, double, double> weight) => Integrate(
                    x => Integrate(y => weight(x, y) / Denominator(outer, inner, x, y), 1 - x), 1);
                t.C0.Should().BeApproximately(Integral((_, _) => -1), 1e-8 * -t.C0);
                t.C1.Should().BeApproximately(Integral((x, _) => x), 1e-4 * t.C1);
                t.C2.Should().BeApproximately(Integral((_, y) => y), 1e-4 * t.C2);
            },
            100);

    /// <summary>The inner integral is taken in closed form, with a small -i ε.</summary>
    [Theory]
    [InlineData(1.0, 2.0, 4.0, 1.5, 1.0, 1.2)]
    [InlineData(0.2, 3.0, 1.0, 2.0, 2.5, 0.2)]
    [InlineData(0.2, 3.0, 4.0, 2.0, 2.5, 0.2)]
    [InlineData(3.0, 1.0, 0.3, 0.5, 0.2, 0.2)]
    public void Above_thresholds_C0_is_the_real_part(double a, double b, double c, double m0, double m1, double m2)
    {
        double Inner(double x)
        {
            double At(double y) => Denominator([a, b, c], [m0, m1, m2], x, y);
            double linear = 0.5 * (At(1) - At(-1));
            var root = Complex.Sqrt(linear * linear - 4 * b * b * new Complex(At(0), -1e-8));
            Complex Log(Complex zero) => Complex.Log(1 - (1 - x) * 2 * b * b / zero);
            return ((Log(root - linear) - Log(-root - linear)) / root).Real;
        }

        double expected = -Integrate(Inner, 1);
        Triangle([a, b, c], [m0, m1, m2]).C0.Should().BeApproximately(expected, 1e-5 * Math.Abs(expected));
    }

    [Fact]
    public void Any_line_may_be_called_the_first() => Gen.Select(Decays, Masses).ForFixed(
        (p, m) =>
        {
            ThreePoint t = Triangle(p, m), turned = Triangle([p[2], p[0], p[1]], [m[1], m[2], m[0]]);
            double tolerance = 1e-7 * (Math.Abs(t.C0) + Math.Abs(t.C2));
            turned.C0.Should().BeApproximately(t.C0, tolerance);
            turned.C1.Should().BeApproximately(t.C2, 100 * tolerance);
        },
        2000);

    /// <summary>The heavy line crosses the change of method. The next one is light or heavy too.</summary>
    [Fact]
    public void The_expansion_in_a_heavy_line_joins_the_exact_result() =>
        Gen.Select(Decays, Masses, Gen.Double[0, 1], Gen.Int[0, 2]).ForFixed(
            (p, m, share, place) =>
            {
                double edge = Math.Sqrt(2e4 * Legs(p).RootKallen);
                ThreePoint At(double heavy)
                {
                    double[] lines = [heavy, 0.1 * m[1] * p.Max(), edge * Math.Pow(share, 5)];
                    return Triangle(p, [.. lines[place..], .. lines[..place]]);
                }

                ThreePoint exact = At(edge * (1 - 1e-9)), expanded = At(edge * (1 + 1e-9));
                double tolerance = 1e-3 * Math.Abs(exact.C0);
                expanded.C0.Should().BeApproximately(exact.C0, tolerance);
                expanded.C1.Should().BeApproximately(exact.C1, tolerance);
                expanded.C2.Should().BeApproximately(exact.C2, tolerance);
            },
            500);

    [Fact]
    public void The_soft_triangle_is_the_limit_of_a_light_line() => Decays.ForFixed(
        p =>
        {
            double light = 1e-5 * p.Min();
            ThreePoint soft = ThreePoint.Soft(Legs(p), Loop(light), Loop(p[0]), Loop(p[1]));
            ThreePoint massive = Triangle(p, [light, p[0], p[1]]);
            soft.C0.Should().BeApproximately(massive.C0, 1e-3 * Math.Abs(soft.C0));
            soft.C1.Should().BeApproximately(massive.C1, 1e-3 * Math.Abs(soft.C0));
        },
        200);

    private static double Denominator(double[] p, double[] m, double x, double y) =>
        (1 - x - y) * (m[0] * m[0] - x * p[0] * p[0] - y * p[1] * p[1])
        + x * m[1] * m[1] + y * m[2] * m[2] - x * y * p[2] * p[2];

    private static ThreePoint Triangle(double[] p, double[] m) =>
        ThreePoint.Massive(Legs(p), Loop(m[0]), Loop(m[1]), Loop(m[2]));

    private static TriangleLegs Legs(double[] p)
    {
        double[] rising = [.. p.Order()];
        return new(p[0] * p[0], p[1] * p[1], p[2] * p[2], TwoBody.RootKallen(rising[2], rising[1], rising[0]));
    }

    private static LoopMass Loop(double mass) => LoopMass.FromSquare(mass * mass, 1);

    internal static double Integrate(Func<double, double> f, double end, double start = 0) =>
        GaussKronrod.Integrate(new Function(f), start, end, 1e-9);

    private readonly struct Function(Func<double, double> f) : IIntegrand
    {
        public double At(double x) => f(x);
    }
}
