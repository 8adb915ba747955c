using CsCheck;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Tests.Numerics;

public class KernelTests
{
    private static readonly double[] Special = [0, 100, -100, 1e-9];

    /// <summary>Often equal or zero, so that matrices are often degenerate.</summary>
    private static readonly Gen<double> Entry =
        Gen.Select(Gen.Int[0, 7], Gen.Double[-1e3, 1e3], (kind, any) => kind < 4 ? any : Special[kind - 4]);

    [Fact]
    public void Arctangent_matches_the_library()
    {
        foreach ((double y, double x) in Gen.Select(Entry.Select(Math.Abs), Entry).Fixed(5000))
        {
            Arctangent.Angle(y, x).Should().BeApproximately(Math.Atan2(y, x), 2e-15 * Math.Atan2(y, x));
        }
    }

    [Fact]
    public void Two_by_two_decompositions_rebuild_their_matrix()
    {
        foreach (double[] e in Entry.Array[4].Fixed(3000))
        {
            Matrix2 general = new(e[0], e[1], e[2], e[3]), symmetric = Matrix2.Symmetric(e[0], e[1], e[3]);
            (double lower, double upper, Matrix2 r) = symmetric.Eigensystem();
            Size(r.Transposed * Matrix2.Diagonal(lower, upper) * r - symmetric).Should().BeLessThan(1e-11);
            lower.Should().BeLessThanOrEqualTo(upper);

            (lower, upper, Matrix2 u, Matrix2 v) = general.SingularValues();
            Size(u.Transposed * Matrix2.Diagonal(lower, upper) * v - general).Should().BeLessThan(1e-11);
            lower.Should().BeInRange(0, upper);
        }

        static double Size(Matrix2 m) => Math.Abs(m.M00) + Math.Abs(m.M01) + Math.Abs(m.M10) + Math.Abs(m.M11);
    }

    [Fact]
    public void Jacobi_rotations_diagonalise_in_order_of_magnitude()
    {
        foreach (double[] e in Entry.Array[16].Fixed(1000))
        {
            Matrix4 m = default;
            for (int i = 0; i < 16; i++)
            {
                m[i / 4, i % 4] = m[i % 4, i / 4] = e[i];
            }

            (Four<double> values, Matrix4 mixing) = m.Eigensystem();
            Matrix4 diagonal = mixing * m * mixing.Transposed();
            Enumerable.Range(0, 16).Max(i => Math.Abs(diagonal[i / 4, i % 4] - (i % 5 == 0 ? values[i / 4] : 0)))
                .Should().BeLessThan(1e-10);
            Enumerable.Range(0, 4).Select(i => Math.Abs(values[i])).Should().BeInAscendingOrder();
        }
    }

    [Theory]
    [InlineData(0.9)]
    [InlineData(-50)]
    public void Integrator_follows_a_running_coupling(double length)
    {
        double y = 1;
        RungeKutta.Advance(default(Quadratic), ref y, length, 10, 1e-10).Should().Be(length);
        y.Should().BeApproximately(1 / (1 - length), 1e-9 * y);
    }

    [Fact]
    public void Integrator_stops_before_a_pole()
    {
        double y = 1;
        RungeKutta.Advance(default(Quadratic), ref y, 2, 10, 1e-8).Should().BeInRange(0.98, 0.99);
    }

    [Theory]
    [InlineData(0.98)]
    [InlineData(-1.7)]
    public void Acceleration_solves_a_slow_or_a_diverging_linear_iteration(double slope)
    {
        AndersonMixer mixer = new(2);
        double[] x = [0, 0];
        for (int round = 0; round < 4; round++)
        {
            double[] next = [1 + slope * (x[0] - 1) + 0.1 * (x[1] - 2), 2 + 0.3 * (x[1] - 2)];
            mixer.Mix(x, next);
            x = next;
        }

        x.Should().Equal([1, 2], (a, b) => Math.Abs(a - b) < 1e-9);
    }

    private readonly struct Quadratic : IFlow<double>
    {
        public int Controlled => 1;

        public void Slope(in double state, out double slope) => slope = state * state;

        public bool IsValid(in double state) => state is > 0 and < 100;
    }
}
