using System.Numerics;
using System.Runtime.InteropServices;
using SPhenoSharp.Model;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Running.Theory;

namespace SPhenoSharp.Tests.Running;

public class MatrixRunningTests
{
    private static readonly MssmRunning Running = new(true, 1e-10);

    private static readonly RunningParameters Real = new()
    {
        Couplings = new()
        {
            G1 = 0.72,
            G2 = 0.71,
            G3 = 0.7,
            Yu = new(3e-6, 2e-3, 0.6),
            Yd = new(2e-4, 4e-3, 0.3),
            Ye = new(1e-4, 2e-2, 0.35),
            TanBeta = 40,
        },
        Soft = SoftTerms.Universal(700, 500, -300) with { M1 = -200, MHu2 = 1e5, ME2 = new(1e5, 2e5, 3e5) },
        Mu = -400,
        BMu = 2e4,
        Vev = 200,
        Scale = 2e16,
    };

    private static readonly RunningParameters Mixed = Real with
    {
        Beyond = new()
        {
            M2Phase = Complex.FromPolarCoordinates(1, 0.7),
            MuPhase = Complex.FromPolarCoordinates(1, -0.4),
            ImaginaryBMu = 3e3,
            Ckm = new CkmInputs().Matrix,
            TU = 30 * General(1).With(0, 0, 0).With(1, 1, 0).With(2, 2, Complex.ImaginaryOne),
            TE = default(FlavourMatrix).With(1, 2, 20),
            MQ2 = 1e4 * ComplexTerms.Split(Hermitian(2)).Remainder,
            MD2 = 1e4 * ComplexTerms.Split(Hermitian(3)).Remainder,
            ML2 = 1e4 * ComplexTerms.Split(Hermitian(4)).Remainder,
        },
    };

    /// <summary>
    /// The coefficients of one and two loops, for a matrix its entry 1 3, from the expanded beta functions of Jack,
    /// Jones and Kord (hep-ph/0308231) as FlexibleSUSY has them. Those lack the hypercharge D term, which cancels in
    /// the sum of the Higgs masses.
    /// </summary>
    [Theory]
    [InlineData("g1", 0.825, 0, 0.8047841069, 0)]
    [InlineData("g2", 0.274625, 0, 5.146846491, 0)]
    [InlineData("g3", -3.993, 0, 13.27547751, 0)]
    [InlineData("M1", 0.99, 0, 10.56102825, 2.027169097)]
    [InlineData("M2", -0.5915, 0, 6.964361235, 5.193231257)]
    [InlineData("M3", -8.712, 0, 63.2292805, 9.520692159)]
    [InlineData("Mu", 7.39045527, 0, 17.04536693, 0)]
    [InlineData("BMu", -4.020842014, 4.916668645, -92.27745967, -15.92139014)]
    [InlineData("Yu", -0.1259144754, 0.284224429, 0.5492362066, -1.887411639)]
    [InlineData("Yd", -0.007727273908, -0.6036678042, -0.08095202506, 4.542638126)]
    [InlineData("Ye", -2.098433066, -1.778464604, -2.010443737, -0.5729219905)]
    [InlineData("TYu", 0.04054329248, -0.5088653232, 7.108190087, 8.933375582)]
    [InlineData("TYd", 1.55195005, -2.363869805, -19.65709426, -1.858889882)]
    [InlineData("TYe", 2.055870976, 0.1455113778, 24.1061468, 22.11639855)]
    [InlineData("mq2", -0.5132493823, -0.7552428227, 21.74390376, -2.062690662)]
    [InlineData("mu2", -0.7164513877, 0.6562547525, 14.33923889, 1.006865705)]
    [InlineData("md2", -1.723609739, -0.2563286933, 32.67744146, -11.6600531)]
    [InlineData("ml2", 1.7317341, 0.5589035034, -22.99251878, -13.22421771)]
    [InlineData("me2", -3.035499949, -0.9545629403, 23.31332206, 13.11392615)]
    [InlineData("mHd2 + mHu2", 22.4902581, 0, 291.8915868, 0)]
    public void Beta_functions_equal_the_expanded_formulas(string name, double re1, double im1, double re2, double im2)
    {
        MatrixParameters p = Filled(Mssm);
        Complex one = Entry(p.Slope(false).Parts), two = Entry(p.Slope(true).Parts);
        (one / LoopFactor - new Complex(re1, im1)).Magnitude.Should().BeLessThan(1e-7);
        ((two - one) / Square(LoopFactor) - new Complex(re2, im2)).Magnitude.Should().BeLessThan(1e-6);

        Complex Entry(MatrixSlots s) => name switch
        {
            ['g', char a] => s.Gauge[a - '1'],
            "Mu" => s.Scalars.Mu,
            ['M', char a] => s.Scalars.Gauginos[a - '1'],
            "BMu" => s.Scalars.BMu,
            ['Y', char f] => s.Yukawas["ude".IndexOf(f, StringComparison.Ordinal)][0, 2],
            ['T', _, char f] => s.Trilinears["ude".IndexOf(f, StringComparison.Ordinal)][0, 2],
            "mq2" => s.Masses[Q][2, 0],
            "ml2" => s.Masses[L][2, 0],
            "mu2" => s.Masses[U][0, 2],
            "md2" => s.Masses[D][0, 2],
            "me2" => s.Masses[E][0, 2],
            _ => s.Masses[Hd].Trace + s.Masses[Hu].Trace,
        };
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    public void A_real_diagonal_point_runs_as_on_the_real_path(double neutrinos)
    {
        RunningParameters start = Real with
        {
            Couplings = Real.Couplings with { Yn = new(0.01 * neutrinos, 0.1 * neutrinos, neutrinos) },
        };
        RunningParameters real = Running.Run(start, 1e3), general = AsMatrices(start with { Beyond = new() }, 1e3);
        Numbers(general).Should().Equal(Numbers(real), (a, b) => Math.Abs(a - b) <= 1e-7 * Math.Abs(b));
        (general.Beyond!.M1Phase, general.Beyond.MuPhase).Should().Be((Complex.One, Complex.One));
        (general.Beyond.TU.Size + general.Beyond.MQ2.Size).Should().BeLessThan(1e-10);

        // Without right-handed neutrinos, their soft terms mean nothing.
        double[] Numbers(RunningParameters p) => MemoryMarshal.Cast<DiagonalParameters, double>(
            [DiagonalParameters.Of(neutrinos > 0 ? p : p with { Soft = p.Soft with { An = default } })]).ToArray();
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    public void Phases_without_mixing_run_in_two_real_parts_as_they_do_in_matrices(double neutrinos)
    {
        FlavourMatrix imaginary = Complex.ImaginaryOne * FlavourMatrix.Diagonal(new(1e-3, -2, 150));
        RunningParameters start = Real with
        {
            Couplings = Real.Couplings with { Yn = new(0.01 * neutrinos, 0.1 * neutrinos, neutrinos) },
            Beyond = new()
            {
                MuPhase = Complex.FromPolarCoordinates(1, -0.4),
                ImaginaryBMu = 3e3,
                M3Phase = Complex.FromPolarCoordinates(1, -1.2),
                TU = imaginary,
                TD = -0.5 * imaginary,
                TE = 2 * imaginary,
                TN = neutrinos * imaginary,
            },
        };
        PhasedParameters.CanSplit(start).Should().BeTrue();
        ShouldAgree(
            SuperCkmBasis.Matrices(Running.Run(start, 1e3)), SuperCkmBasis.Matrices(AsMatrices(start, 1e3)), 1e-7);
        PhasedParameters.CanSplit(Mixed).Should().BeFalse();
        PhasedParameters.CanSplit(start with { Couplings = start.Couplings with { Yu = new(0, 0, 0.6) } })
            .Should().BeFalse();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Rotating_the_generations_commutes_with_running(int seed)
    {
        MatrixParameters start = SuperCkmBasis.Matrices(Mixed);
        MatrixParameters first = Running.Run(Rotated(start, seed), 1e3),
            second = Rotated(Running.Run(start, 1e3), seed);
        ShouldAgree(first, second, 1e-8);
    }

    [Fact]
    public void The_R_symmetry_commutes_with_running()
    {
        MatrixParameters start = SuperCkmBasis.Matrices(Mixed);
        ShouldAgree(Running.Run(Rephased(start), 1e3), Rephased(Running.Run(start, 1e3)), 1e-10);

        static MatrixParameters Rephased(MatrixParameters p)
        {
            var phase = Complex.FromPolarCoordinates(1, 1.1);
            MatrixParameters copy = p.Copy(withSoftTerms: true);
            copy.Parts.Scalars.Mu /= phase;
            for (int k = 0; k < 3; k++)
            {
                copy.Parts.Scalars.Gauginos[k] *= phase;
                copy.Parts.Trilinears[k] = phase * p.Parts.Trilinears[k];
            }

            return copy;
        }
    }

    [Fact]
    public void The_super_CKM_basis_loses_nothing_on_the_way_there_and_back()
    {
        RunningParameters low = Running.Run(Running.Run(Mixed, 1e9), 1e3), back = Running.Run(low, Mixed.Scale);
        ShouldAgree(SuperCkmBasis.Matrices(back), SuperCkmBasis.Matrices(Mixed), 1e-6);
        low.Soft.M1.Should().BeNegative();
        low.Mu.Should().BeNegative();
        RunningParameters rough = Running.RunRoughly(low, 91);
        ShouldAgree(SuperCkmBasis.Matrices(rough), SuperCkmBasis.Matrices(Running.Run(low, 91)), 1e-4);
    }

    /// <summary>d ln V_cb / d ln Q = -(y_t² + y_b²) / 16 π² (Babu, Z. Phys. C35, 69), and V_us stands still.</summary>
    [Fact]
    public void The_CKM_matrix_runs_with_the_couplings_alone()
    {
        FlavourMatrix ckm = new CkmInputs().Matrix;
        ScaledCouplings start = new(Real.Couplings, 1e16) { Ckm = ckm },
            end = new MssmRunning(false).Run(start, 1.1e16);
        double rate = Math.Log(end.Ckm!.Value[1, 2].Magnitude / ckm[1, 2].Magnitude) / Math.Log(1.1);
        rate.Should().BeApproximately(-(0.36 + 0.09) * LoopFactor, 2e-5);
        (end.Ckm.Value[0, 1] - ckm[0, 1]).Magnitude.Should().BeLessThan(1e-6);

        ScaledCouplings plain = Running.Run(start with { Ckm = null }, 1e3), mixed = Running.Run(start, 1e3);
        (Running.TryRunToUnification(ref plain, 2e16) && Running.TryRunToUnification(ref mixed, 2e16)).Should()
            .BeTrue();
        mixed.Scale.Should().BeApproximately(plain.Scale, 1e-4 * plain.Scale);
        mixed.Couplings.G1.Should().Be(mixed.Couplings.G2);
        (Running.Run(mixed, 1e16).Ckm!.Value - ckm).Size.Should().BeLessThan(1e-7);
    }

    [Fact]
    public void A_run_with_matrices_stops_at_a_Landau_pole()
    {
        ScaledCouplings start = new(Real.Couplings with { Yu = new(0, 0, 2) }, 1e3);
        Running.Run(SuperCkmBasis.Matrices(start), 1e16).Scale
            .Should().BeApproximately(Running.Run(start, 1e16).Scale, 0.02 * Running.Run(start, 1e16).Scale);
    }

    internal static FlavourMatrix General(int n) => FlavourMatrix.Of(
        (i, j) => 0.4 * new Complex(Math.Sin(n * n + n * i + 2 * j * j), Math.Cos(3 * n + i * i + n * j)));

    private static RunningParameters AsMatrices(RunningParameters start, double scale) =>
        new SuperCkmBasis(Running.Run(SuperCkmBasis.Matrices(start), scale)).Parameters(start);

    private static FlavourMatrix Hermitian(int n) => General(n) + General(n).Adjoint;

    private static MatrixParameters Filled(Theory theory)
    {
        MatrixParameters all = new(theory, true, 1);
        MatrixSlots p = all.Parts;
        (p.Gauge[0], p.Gauge[1], p.Gauge[2], p.Scalars.Mu, p.Scalars.BMu) = (0.5, 0.65, 1.1, 0.8, 0.25);
        (p.Scalars.Gauginos[0], p.Scalars.Gauginos[1], p.Scalars.Gauginos[2]) = (0.3, -0.7, 1.2);
        (p.Masses[Hd], p.Masses[Hu]) =
            (FlavourMatrix.Diagonal(new(0.6, 0, 0)), FlavourMatrix.Diagonal(new(-0.4, 0, 0)));
        for (int k = 0; k < 3; k++)
        {
            (p.Yukawas[k], p.Trilinears[k]) = (General(1 + k), General(4 + k));
        }

        for (int f = Q; f <= E; f++)
        {
            p.Masses[f] = f is Q or L ? Hermitian(7 + f).Transposed : Hermitian(7 + f);
        }

        return all;
    }

    private static MatrixParameters Rotated(MatrixParameters p, int seed)
    {
        MatrixParameters copy = p.Copy(withSoftTerms: true);
        for (int k = 0; k < 3; k++)
        {
            (int row, int column, _, _) = p.Theory.Terms[k];
            copy.Parts.Yukawas[k] = Rotation(row) * p.Parts.Yukawas[k] * Rotation(column).Transposed;
            copy.Parts.Trilinears[k] = Rotation(row) * p.Parts.Trilinears[k] * Rotation(column).Transposed;
        }

        for (int f = Q; f <= E; f++)
        {
            copy.Parts.Masses[f] = Rotation(f) * p.Parts.Masses[f] * Rotation(f).Adjoint;
        }

        return copy;

        FlavourMatrix Rotation(int field) => General(20 * seed + field).SingularValues().Right;
    }

    private static void ShouldAgree(MatrixParameters a, MatrixParameters b, double tolerance)
    {
        a.MeasureYukawas();
        b.MeasureYukawas();
        for (int i = 0; i < a.Slots.Length; i++)
        {
            (a.Slots[i] - b.Slots[i]).Size.Should().BeLessThanOrEqualTo(tolerance * b.Slots[i].Size, $"of slot {i}");
        }
    }
}
