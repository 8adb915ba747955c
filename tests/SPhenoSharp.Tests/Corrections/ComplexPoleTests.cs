using System.Numerics;
using SPhenoSharp.Corrections;
using SPhenoSharp.Model;

namespace SPhenoSharp.Tests.Corrections;

public class ComplexPoleTests
{
    private static readonly int[] Particles = Pdg.MssmParticles.ToArray();

    [Theory]
    [InlineData(1e-10)]
    [InlineData(double.PositiveInfinity)]
    public void The_complex_path_equals_the_real_one_on_diagonal_points(double precision)
    {
        ComplexPoints points = new(1);
        for (int trial = 0; trial < 30; trial++)
        {
            RunningParameters p = points.Real();
            ShouldAgree(Everything(p, precision), Everything(p with { Beyond = new() }, precision), 1e-5);
        }
    }

    [Theory]
    [InlineData(1e-10)]
    [InlineData(double.PositiveInfinity)]
    public void No_mass_and_no_threshold_changes_under_a_rephasing(double precision)
    {
        ComplexPoints points = new(2);
        for (int trial = 0; trial < 20; trial++)
        {
            RunningParameters p = points.Mixed(0.15);
            ShouldAgree(Everything(p, precision), Everything(points.Rephased(p), precision), 1e-8);
        }
    }

    /// <summary>Without Yukawa couplings the generations can be turned freely, and flavour is no physics.</summary>
    [Fact]
    public void Mixed_sleptons_without_Yukawa_couplings_have_the_masses_of_unmixed_ones()
    {
        RunningParameters p = new ComplexPoints(3).Real();
        p = p with { Couplings = p.Couplings with { Ye = default } };
        FlavourMatrix turn = new ComplexPoints(4).Mixed(3).Beyond!.Ckm;
        FlavourMatrix left = turn * FlavourMatrix.Diagonal(p.Soft.ML2) * turn.Adjoint;
        RunningParameters turned = p with
        {
            Soft = p.Soft with { ML2 = left.RealDiagonal },
            Beyond = new() { ML2 = left - FlavourMatrix.Diagonal(left.RealDiagonal), Pmns = turn * turn },
        };
        ShouldAgree([.. Masses(p, 1e-10).Order()], [.. Masses(turned, 1e-10).Order()], 1e-8);
    }

    /// <summary>Moving the field of an imaginary vev into the phase of μ must leave the potential as it is.</summary>
    [Fact]
    public void The_odd_tadpole_is_the_slope_of_the_potential_along_the_phase_of_mu()
    {
        RunningParameters p = new ComplexPoints(5).Mixed(0.1);
        const double Step = 1e-3;
        double slope = (Potential(Step) - Potential(-Step)) / (2 * Step);
        HiggsSelfEnergy.Tadpole(new LoopSpectrum(p), MassBasis.Pseudoscalar)
            .Should().BeApproximately(slope / (p.Vev * p.SinBeta * p.CosBeta), 1e-4 * Math.Abs(slope / p.Vev) * 20);

        double Potential(double angle)
        {
            LoopSpectrum s = new(p with
            {
                Beyond = p.Beyond! with { MuPhase = p.Beyond.MuPhase * Complex.FromPolarCoordinates(1, angle) },
            });
            double sum = -2 * Enumerable.Range(0, 4).Sum(i => Term(s.Neutralinos[i]))
                - 4 * (Term(s.Charginos[0]) + Term(s.Charginos[1]));
            foreach (Flavour f in Flavour.All)
            {
                sum += 2 * f.Colours * (Term(s.Sfermions[f][0]) + Term(s.Sfermions[f][1]));
            }

            return sum / (64 * Math.PI * Math.PI);
        }

        static double Term(SPhenoSharp.Loops.LoopMass m) => m.Squared * m.Squared * (m.Log - 1.5);
    }

    private static void ShouldAgree(double[] first, double[] second, double tolerance) =>
        first.Zip(second).Index()
            .Where(x => !(Math.Abs(x.Item.First - x.Item.Second) < tolerance * Math.Abs(x.Item.First) + 1e-11))
            .Select(x => x.ToString()).Should().BeEmpty();

    private static double[] Masses(in RunningParameters p, double precision)
    {
        PoleMasses masses = new(new LoopSpectrum(p), new(), new(precision, double.PositiveInfinity, true));
        MassBasis poles = masses.All(p, new(), 80.4);
        if (p.Beyond is not null)
        {
            masses.Higgs.MixParities(poles);
        }

        return [.. Particles.Select(code => Math.Abs(poles.SignedMass(code)))];
    }

    private static double[] Everything(in RunningParameters p, double precision)
    {
        LoopSpectrum s = new(p);
        HeavyThresholds heavy = new(s);
        PoleMasses masses = new(s, new(), new(precision, precision, true));
        return
        [
            .. Masses(p, precision), heavy.WMass, heavy.VevSquared, heavy.InverseWeak, HiggsSelfEnergy.Tadpoles(s).Up,
            HeavyThresholds.Fermion(s, new(s), Flavour.Top), HeavyThresholds.Fermion(s, new(s), Flavour.Bottom),
            QuarticMatching.MassSquared(masses, masses.Higgs.ScalarMatrix(p)),
        ];
    }
}
