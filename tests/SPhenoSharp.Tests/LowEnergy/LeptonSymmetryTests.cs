using System.Numerics;
using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Solver;
using SPhenoSharp.Tests.Production;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Tests.LowEnergy.LeptonPoints;

namespace SPhenoSharp.Tests.LowEnergy;

public class LeptonSymmetryTests
{
    [Fact]
    public void Amplitudes_fall_as_the_inverse_square_of_the_masses()
    {
        double[] near = All(General(2e3, 1)), far = All(General(2e5, 1));
        for (int i = 0; i < near.Length; i++)
        {
            double amplitude = Observables[i].Key > 25 ? Math.Sqrt(far[i] / near[i]) : far[i] / near[i];
            amplitude.Should().BeInRange(0.3e-4, 1.5e-4, Observables[i].Name);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_real_point_gives_the_same_on_the_complex_path(int sign)
    {
        RunningParameters p = Degenerate(400, 30);
        p = p with { Mu = sign * 600, Soft = p.Soft with { M1 = -sign * 150 } };
        double[] real = All(p), complex = All(p with { Beyond = new() });
        for (int i = 0; i < real.Length; i++)
        {
            complex[i].Should().BeApproximately(real[i], 1e-9 * Math.Abs(real[i]) + 1e-34, Observables[i].Name);
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Phases_of_the_gauginos_and_of_the_generations_do_not_matter(int seed)
    {
        RunningParameters p = General(500, seed);
        ComplexTerms t = p.Beyond!;
        Couplings c = p.Couplings;
        var r = Complex.FromPolarCoordinates(1, seed);
        var u = FlavourMatrix.Of((i, j) => i == j ? Complex.FromPolarCoordinates(1, seed * i * i) : 0);
        ComplexTerms turned = t with
        {
            M1Phase = r * t.M1Phase,
            M2Phase = r * t.M2Phase,
            M3Phase = r * t.M3Phase,
            MuPhase = t.MuPhase / r,
            TE = r * (u * t.TE * u.Adjoint) + (r - 1) * ComplexTerms.Trilinears(c.Ye, p.Soft.Ae),
            TU = (r - 1) * ComplexTerms.Trilinears(c.Yu, p.Soft.Au),
            TD = (r - 1) * ComplexTerms.Trilinears(c.Yd, p.Soft.Ad),
            ML2 = u * t.ML2 * u.Adjoint,
            ME2 = u * t.ME2 * u.Adjoint,
        };
        All(p with { Beyond = turned }).ShouldBeNear(All(p), 1e-6);
    }

    [Fact]
    public void CP_reverses_the_electric_moments_alone()
    {
        RunningParameters p = General(500, 4);
        ComplexTerms t = p.Beyond!;
        ComplexTerms conjugate = new()
        {
            M1Phase = t.M1Phase.Conj,
            M2Phase = t.M2Phase.Conj,
            M3Phase = t.M3Phase.Conj,
            MuPhase = t.MuPhase.Conj,
            TE = t.TE.Adjoint.Transposed,
            ML2 = t.ML2.Transposed,
            ME2 = t.ME2.Transposed,
        };
        double[] expected = [.. All(p).Zip(Observables, (x, o) => o.Key is < 20 or 23 or 24 or 25 ? -x : x)];
        All(p with { Beyond = conjugate }).ShouldBeNear(expected, 1e-6);
    }

    [Fact]
    public void The_Z_penguin_does_not_depend_on_the_UV_scale()
    {
        RunningParameters p = General(500, 5);
        p = p with { Beyond = p.Beyond! with { TE = default } };
        Width(p with { Scale = 5e4 }).Should().BeApproximately(Width(p), 0.01 * Width(p));

        static double Width(in RunningParameters p) =>
            ZDecays.Width(new(new(p, TreeMasses.Compute(p)), FermionKind.Lepton), 91.19, 1, 2);
    }

    /// <summary>Over this range g² runs by 1.5 % and tan β by 4 %.</summary>
    [Fact]
    public void The_anomaly_does_not_depend_on_the_scale_of_the_parameters()
    {
        Spectrum here = TreeSpectra.Of(Degenerate(500, 10));
        Spectrum there = new(here.StandardModel, here.ParametersAt(1e4), here.Basis);
        (LowEnergyObservables.Compute(there).MuonAnomaly / LowEnergyObservables.Compute(here).MuonAnomaly)
            .Should().BeApproximately(1, 0.006);
    }

    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-4)]
    [InlineData(1e-8)]
    public void All_are_smooth_through_equal_masses(double step)
    {
        double[] mean = [.. At(1 - step).Zip(At(1 + step), (below, above) => 0.5 * (below + above))];
        mean.ShouldBeNear(At(1), 300 * step * step + 2e-4);

        static double[] At(double factor)
        {
            RunningParameters p = General(500, 6);
            var moved = Triple.All(Square(500 * factor));
            return All(p with { Mu = 500 / factor, Soft = p.Soft with { ML2 = moved, M1 = 500 * factor } });
        }
    }

    [Fact]
    public void All_are_finite_at_any_masses() => TreeSpectra.Random.ForFixed(
        spectrum => All(spectrum.Parameters with { Beyond = new() { M2Phase = Complex.ImaginaryOne } })
            .Should().OnlyContain(value => double.IsFinite(value)),
        count: 150);

    /// <summary>Loops leave such errors in the pole masses of nearly degenerate states.</summary>
    [Fact]
    public void A_small_insertion_is_not_lost_in_the_errors_of_the_pole_masses()
    {
        RunningParameters p = Degenerate(500, 10);
        var insertion = default(FlavourMatrix).With(0, 1, 25).With(1, 0, 25);
        p = p with { Beyond = new() { ML2 = insertion }, Soft = p.Soft with { ME2 = Triple.All(2e5) } };
        Spectrum shifted = TreeSpectra.Of(p);
        shifted.Basis.SfermionMass2[Flavour.Muon][0] += 20;
        (LowEnergyObservables.Compute(shifted).MuonToElectronGamma / Of(p).MuonToElectronGamma)
            .Should().BeApproximately(1, 1e-3);
    }
}
