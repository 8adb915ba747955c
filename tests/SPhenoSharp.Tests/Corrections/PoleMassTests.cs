using SPhenoSharp.Breaking;
using SPhenoSharp.Corrections;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.Corrections;

public class PoleMassTests
{
    private static readonly Spectrum Sps1a = SpectrumSolver.Solve(new MSugra(100, 250, -100, 10)).Spectrum!;

    /// <summary>
    /// With all couplings shrunk, what is left of the dependence on the scale is of two-loop size. A missing or wrong
    /// one-loop diagram would leave a share of the running masses' own dependence.
    /// </summary>
    [Fact]
    public void Self_energies_cancel_the_running_of_every_mass()
    {
        const double shrink = 0.02;
        Couplings c = Sps1a.Parameters.Couplings;
        RunningParameters start = Sps1a.Parameters with
        {
            Couplings = c with
            {
                G1 = shrink * c.G1,
                G2 = shrink * c.G2,
                G3 = shrink * c.G3,
                Yu = new(0, 0.1 * shrink, 0.9 * shrink),
                Yd = new(0, 0.1 * shrink, 0.5 * shrink),
                Ye = new(0, 0.1 * shrink, 0.4 * shrink),
            },
            Vev = Sps1a.Parameters.Vev / shrink,
        };
        start = Vacuum.WithHiggsMasses(start, HiggsSelfEnergy.Tadpoles(new LoopSpectrum(start)));
        RunningParameters end = Sps1a.Running.Run(start, 10 * start.Scale);

        // The running must also have kept the vev at the loop-corrected minimum.
        (double mu2, double a2) = Vacuum.Minimum(end, HiggsSelfEnergy.Tadpoles(new LoopSpectrum(end)));
        (mu2 / Square(end.Mu)).Should().BeApproximately(1, 2e-7);
        (a2 / end.PseudoscalarMassSquared).Should().BeApproximately(1, 2e-7);
        foreach (int code in Pdg.MssmParticles)
        {
            // The running of some masses nearly cancels, so it counts as at least 1 % at full-size couplings.
            double mass = TreeMasses.Compute(start).SignedMass(code);
            double running = Math.Max(
                Math.Abs(TreeMasses.Compute(end).SignedMass(code) - mass), 0.01 * shrink * shrink * Math.Abs(mass));
            Math.Abs(Poles(end).SignedMass(code) - Poles(start).SignedMass(code))
                .Should().BeLessThan(0.003 * running, Pdg.Name(code));
        }

        static MassBasis Poles(RunningParameters p)
        {
            LoopSpectrum loops = new(p);
            double w2 = loops.W.Squared, top = loops.Basis.FermionMass[Flavour.Top];
            return new PoleMasses(loops, new ScalarSelfEnergy(), new PoleSettings(1e-12, 1e-12, TwoLoopHiggs: false))
                .All(p, Sps1a.StandardModel, Math.Sqrt(w2 - GaugeBosonSelfEnergy.W(loops, w2, top)));
        }
    }

    [Fact]
    public void Pole_masses_of_SPS1a_barely_move_with_the_scale()
    {
        Spectrum low = At(300), high = At(800);
        foreach (int code in Pdg.MssmParticles)
        {
            high.Mass(code).Should().BeApproximately(low.Mass(code), 0.012 * low.Mass(code), Pdg.Name(code));
        }

        (low.Parameters.Soft.M3 / high.Parameters.Soft.M3).Should().BeGreaterThan(1.04);

        static Spectrum At(double scale) =>
            SpectrumSolver.Solve(new MSugra(100, 250, -100, 10), options: new() { EwsbScale = scale }).Spectrum!;
    }

    /// <summary>
    /// A heavy top multiplet whose only SUSY breaking is A_t is a messenger of gauge mediation. Its threshold follows
    /// from the running of g₃ alone: M₃ changes by -g₃² A_t / 16 π². Fortran SPheno has the opposite sign.
    /// </summary>
    [Fact]
    public void Gluino_gets_the_gauge_mediated_mass_from_a_heavy_top_multiplet()
    {
        const double a = 500;
        RunningParameters p = new()
        {
            Couplings = new() { G1 = 1e-6, G2 = 1e-6, G3 = 1, Yu = new(0, 0, 1), TanBeta = 10 },
            Soft = SoftTerms.Universal(10, 1e-3, 0) with { Au = new(0, 0, a) },
            BMu = 1e4,
            Vev = 1e5,
            Scale = 1e5,
        };
        new GauginoPoles<double>(new LoopSpectrum(p)).Gluino(double.PositiveInfinity, 1)
            .Should().BeApproximately(-LoopFactor * a, 0.005);
    }

    /// <summary>The Standard Model's 80.363 GeV is for m_t = 173.34 GeV and m_h = 125 GeV (arXiv:1411.7040).</summary>
    [Fact]
    public void W_mass_decouples()
    {
        StandardModelInputs inputs = new()
        {
            TopMass = 173.34,
            AlphaS = 0.1184,
            InverseAlphaAtZ = 127.944,
            FermiConstant = 1.1663787e-5,
        };
        Spectrum heavy = SpectrumSolver.Solve(new MSugra(3000, 3000, -3000, 20), inputs).Spectrum!;
        heavy.Mass(Pdg.W).Should().BeApproximately(80.363, 0.01);
        new HeavyThresholds(new LoopSpectrum(heavy.Parameters)).WMass.Should().BeInRange(0, 1e-5);
        new HeavyThresholds(new LoopSpectrum(Sps1a.Parameters)).WMass.Should().BeInRange(2e-4, 4e-4);
    }
}
