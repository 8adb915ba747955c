using System.Numerics;
using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;
using SPhenoSharp.Tests.Production;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Tests.LowEnergy.LeptonPoints;

namespace SPhenoSharp.Tests.LowEnergy;

public class HiggsDipolesTests
{
    /// <summary>
    /// A scalar gives y y′ m_τ (ln(m² / m_τ²) - 4/3) / (16 π² m²) (Harnik, Kopp and Zupan, arXiv:1209.1397).
    /// </summary>
    [Fact]
    public void A_scalar_and_the_tau_give_their_known_loop()
    {
        const double Tau = 1.777, Mass2 = 1e6;
        Complex change = new(3e-3, 4e-3);
        var couplings = ChiralMatrix.FromLeft(default(FlavourMatrix).With(2, 2, 0.3).With(1, 2, change));
        Chiral<Complex> dipole = HiggsDipoles.Neutral(couplings, Mass2, new(0, 0, Tau))[1, 2];
        Complex expected = LoopFactor * 0.3 * change * Tau / Mass2 * (Math.Log(Mass2 / Square(Tau)) - 4.0 / 3);
        (dipole.L / expected - 1).Magnitude.Should().BeLessThan(1e-4);
        dipole.R.Should().Be(Complex.Zero);
    }

    /// <summary>
    /// A Standard Model Higgs boson adds α m² (3 f + 5 g - (g - f) / 2z - 8 f_t / 3) / (8 π³ v²) to (g - 2) / 2, with
    /// the functions of Barr and Zee at z = m_W² / m_h² and at m_t² / m_h² (Ilisie, arXiv:1502.04199).
    /// </summary>
    [Fact]
    public void The_W_and_the_top_give_their_known_loops()
    {
        LeptonDipoles dipoles = new(new(TreeSpectra.Of(Degenerate(1e5, 10) with { Beyond = new() })));
        Vertices<Complex> v = dipoles.Vertices;
        double higgs2 = v.Basis.NeutralHiggsMass2[MassBasis.LightHiggs], z = Square(v.Basis.WMass) / higgs2;
        (double f, double g) = Functions(z);
        double top = Functions(Square(dipoles.BarrZee.Up.Masses[2]) / higgs2).F, mass = dipoles.Loops.Masses[1];
        double expected = Square(v.E * mass / v.Parameters.Vev) / (32 * Square(PiSquared))
            * (3 * f + 5 * g - (g - f) / (2 * z) - 8 * top / 3);
        Complex dipole = dipoles.BarrZee.BetweenLeptons(dipoles.Loops, MassBasis.LightHiggs)
            * dipoles.Loops.Higgs(MassBasis.LightHiggs).L[1, 1];
        (2 * mass * dipole.Real / expected).Should().BeApproximately(1, 0.02);

        static (double F, double G) Functions(double z)
        {
            double[] points = [.. Enumerable.Range(0, 20000).Select(i => (i + 0.5) / 20000).Select(x => x * (1 - x))];
            return (points.Average(t => (1 - 2 * t) * Kernel(t)), points.Average(Kernel));

            double Kernel(double t) => 0.5 * z * Math.Log(t / z) / (t - z);
        }
    }

    [Fact]
    public void The_decays_stay_when_the_sparticles_get_heavy_unless_the_Higgs_bosons_do()
    {
        (At(1e6, 500).MuonToElectronGamma / At(3e5, 500).MuonToElectronGamma).Should().BeApproximately(1, 0.2);
        (At(1e6, 500).TauToMuonGamma / At(3e5, 500).TauToMuonGamma).Should().BeApproximately(1, 0.2);
        (At(1e6, 1e6).MuonToElectronGamma / At(1e5, 1e5).MuonToElectronGamma).Should().BeApproximately(1e-4, 2e-5);

        static LowEnergyObservables At(double mass, double pseudoscalar) => Of(
            Degenerate(mass, 30).WithPseudoscalarMassSquared(pseudoscalar * pseudoscalar) with
            {
                Beyond = new() { ML2 = FlavourMatrix.Of((i, j) => Math.Abs(i - j) == 1 ? 0.01 * mass * mass : 0) },
            });
    }
}
