using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Loops;
using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using SPhenoSharp.Tests.Production;
using SPhenoSharp.Tests.Solver;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Tests.LowEnergy.LeptonPoints;

namespace SPhenoSharp.Tests.LowEnergy;

public class LeptonLimitTests
{
    private const double Heavy = 2e4, HBarC = 1.97327e-14, Alpha = 1 / 137.036;

    private static readonly double MuonMass = TreeSpectra.StandardModel.MuonMass;

    /// <summary>
    /// With one heavy mass M, a_μ = (5 g² + g′²) m_μ² tan β / (192 π² M²) / (1 + Δ), times the photon's logarithm
    /// (Marchetti et al., arXiv:0808.1530).
    /// </summary>
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_anomaly_has_its_limit_for_one_heavy_mass(int sign)
    {
        RunningParameters p = LargeTanBeta() with { Mu = sign * Heavy };
        (double g2, double prime2) = (Square(p.Couplings.G2), Square(p.Couplings.GPrime));
        double delta = -sign * 100 * (3 * g2 - prime2) / (64 * PiSquared);
        double expected = sign * (5 * g2 + prime2) * 100 * Square(MuonMass / Heavy) / (192 * PiSquared)
            / (1 + delta) * (1 - 4 * Alpha / Math.PI * Math.Log(Heavy / MuonMass));
        (Of(p).MuonAnomaly / expected).Should().BeApproximately(1, 0.01);
    }

    /// <summary>|d| = a φ / (2 m (1 + Δ)), as a small phase φ of μ multiplies the dipole and Δ.</summary>
    [Fact]
    public void A_phase_of_mu_turns_the_anomaly_into_an_electric_moment()
    {
        LowEnergyObservables o = Of(LargeTanBeta() with { Beyond = new() { MuPhase = new(1, 1e-3) } });
        (o.MuonEdm / HBarC * 2 * MuonMass / o.MuonAnomaly / -1e-3).Should().BeApproximately(1.2, 0.06);
    }

    /// <summary>
    /// For equal masses a left insertion acts on μ → e γ as the same shift of the smuon's mass does on a_μ, and μ → 3 e
    /// follows from the dipole.
    /// </summary>
    [Fact]
    public void A_small_insertion_gives_the_derivative_of_the_diagonal_dipole()
    {
        const double delta = 1e-3;
        RunningParameters p = Degenerate(Heavy, 10);
        var insertion = default(FlavourMatrix).With(0, 1, delta * Heavy * Heavy).With(1, 0, delta * Heavy * Heavy);
        double slope = Of(Shifted(1 + delta)).MuonAnomaly - Of(Shifted(1)).MuonAnomaly;
        double expected = 3 * Math.PI * PiSquared * Alpha * Square(2 * slope / Square(MuonMass) / 1.16639e-5);
        LowEnergyObservables o = Of(p with { Beyond = new() { ML2 = insertion } });
        (o.MuonToElectronGamma / expected).Should().BeApproximately(1, 0.06);
        double conversion = Alpha / (3 * Math.PI) * (2 * Math.Log(MuonMass / 0.511e-3) - 11.0 / 4);
        (o.MuonToThreeElectrons / o.MuonToElectronGamma / conversion).Should().BeApproximately(1, 0.03);
        o.TauToMuonGamma.Should().BeLessThan(1e-20 * expected);

        RunningParameters Shifted(double factor) =>
            p with { Soft = p.Soft with { ML2 = p.Soft.ML2.With(1, factor * Heavy * Heavy) } };
    }

    /// <summary>
    /// The one-loop mass matrix of the neutralinos has the same logarithms, from diagrams of its own. Exchanging the
    /// stops moves its two entries by 5 and 10 %.
    /// </summary>
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Unequal_stops_change_the_mixing_of_gauginos_and_higgsinos_as_in_the_pole_masses(int gaugino)
    {
        (double Pole, double Theory) first = Entries(1e3, 1e4), second = Entries(1e4, 1e3);
        double expected = Math.Log(first.Pole / second.Pole);
        Math.Abs(expected).Should().BeGreaterThan(0.04);
        Math.Log(first.Theory / second.Theory).Should().BeApproximately(expected, 0.1 * Math.Abs(expected));

        (double, double) Entries(double left, double right)
        {
            LowScaleMssm model = TodaysPoints.AllAt(3000, 10, mu: 300).WithGauginos(150, 200, 1000);
            SoftTerms soft = model.Soft;
            soft = soft with { MQ2 = soft.MQ2.With(2, left * left), MU2 = soft.MU2.With(2, right * right) };
            Spectrum solved = (model with { Soft = soft }).Solve().Spectrum!;

            // The one-loop matrix has the running stops in its loops.
            FlavourPoint running = new(TreeSpectra.Of(solved.Parameters));
            return (Entry(new FlavourPoint(solved).Own), Entry(ElectroweakTheory.Of(running.Own)));
        }

        double Entry(Vertices<Complex> v) => v.Basis.NeutralinoMatrix<Complex>()[gaugino, 3].Real;
    }

    /// <summary>With the photon's couplings, the Z's form factors are the photon's.</summary>
    [Fact]
    public void The_Z_form_factors_reduce_to_the_charge_radius_and_the_dipole()
    {
        RunningParameters p = General(300, 7);
        foreach (LoopFamily family in new FermionLoops(new(p, TreeMasses.Compute(p)), FermionKind.Lepton).Families)
        {
            int n = family.Fermions.Length, m = family.Scalars.Length;
            Chiral<Complex>[] fermions =
                [.. Enumerable.Range(0, n * n).Select(at => at % (n + 1) == 0 ? new Chiral<Complex>(2, 2) : default)];
            Complex[] scalars = [.. Enumerable.Range(0, m * m).Select(at => new Complex(at % (m + 1) == 0 ? 3 : 0, 0))];
            (Chiral<Complex> slope, Chiral<Complex> dipole) = ZDecays.FormFactors(family, fermions, scalars, 1, 2);
            Chiral<Complex> radius = family.Radius(2, 3)[1, 2], photon = family.Dipole(default, -2, -3)[1, 2];
            foreach (Complex ratio in (Complex[])
                [slope.L / radius.L, slope.R / radius.R, dipole.L / photon.L, dipole.R / photon.R])
            {
                (ratio - 1).Magnitude.Should().BeLessThan(1e-3);
            }
        }
    }

    /// <summary>The closed forms at m = m_S and at m = m_S / 2.</summary>
    [Theory]
    [InlineData(1, 2.3439072386894588)]
    [InlineData(0.25, 1.3862943611198906)]
    public void The_Barr_Zee_integral_has_its_known_values(double ratio, double expected)
    {
        (double plain, double weighted) = BarrZeeIntegrals.Photon(ratio * 1e4, 1e4);
        plain.Should().BeApproximately(expected, 1e-4);
        weighted.Should().BeApproximately(ratio * (expected - 2 - Math.Log(ratio)), 1e-4);
        (double first, double second, double both) = BarrZeeIntegrals.Vector((ratio, 1), (ratio, 1), 0, 1);
        (ratio * (first + second)).Should().BeApproximately(2 * (plain - weighted), 1e-4);
        (ratio * both).Should().BeApproximately(weighted, 1e-4);
    }

    /// <summary>
    /// With heavy scalars the electron's EDM stays. Its part with a photon and h is α m_e Im κ f / (16 π³ v²), with
    /// κ = ∂ ln det X / ∂ ln v and f = ln(M² / m_h²) + 1 (Arkani-Hamed et al., hep-ph/0409232).
    /// The W adds 20 to 50 % (Chang, Chang and Keung, hep-ph/0503055), and the Z little.
    /// </summary>
    [Fact]
    public void Charginos_give_an_electric_moment_when_all_scalars_are_heavy()
    {
        RunningParameters p = Degenerate(1e8, 3) with { Mu = 2000, Scale = 2000 };
        p = p with
        {
            Soft = p.Soft with { M1 = 1e5, M2 = 2000, Au = default, Ad = default, Ae = default },
            Beyond = new() { MuPhase = Complex.ImaginaryOne },
        };
        LeptonDipoles dipoles = new(new(TreeSpectra.Of(p)));
        Vertices<Complex> v = dipoles.Vertices;
        double photon = dipoles.BarrZee.OfCharginos(dipoles.Loops, -1)[0].Imaginary;
        double kappa = Square(v.G) * v.V1 * v.V2 / Square(2000);
        double expected = Square(v.E) * dipoles.Loops.Masses[0] * kappa / (64 * Square(PiSquared * p.Vev))
            * (Math.Log(Square(2000) / v.Basis.NeutralHiggsMass2[0]) + 1);
        (Math.Abs(photon) / expected).Should().BeApproximately(1, 0.02);
        (dipoles.BarrZee.OthersImaginary(dipoles.Loops, Flavour.Electron) / photon).Should().BeInRange(0.2, 0.55);
    }

    /// <summary>
    /// For equal masses the gluino gives a quark's moments 2 Q / 9 and 5 / 18 times g₃² m Im(A - μ tan β) / (16 π² M³)
    /// (Pospelov and Ritz, hep-ph/0504231). Their running and the quark's mass nearly cancel in the neutron's.
    /// </summary>
    [Fact]
    public void The_gluino_gives_the_quarks_their_known_moments()
    {
        RunningParameters p = Degenerate(2e4, 2);
        p = p with { Beyond = new() { M3Phase = Complex.FromPolarCoordinates(1, 0.01) } };
        p = p with { Couplings = p.Couplings with { G3 = 0.1 } };
        FermionLoops down = new(new(p, TreeMasses.Compute(p)), FermionKind.Down);
        double unit = LoopFactor * Square(0.1) * down.Masses[0] * 3 * 0.01 / Square(2e4);
        double photon = down.PhotonDipole().L[0, 0].Imaginary / unit;
        double gluon = down.GluonDipole().L[0, 0].Imaginary / unit;
        Math.Abs(photon).Should().BeApproximately(2.0 / 27, 0.004);
        (gluon / photon).Should().BeApproximately(15.0 / 4, 0.2);
        double low = TreeSpectra.Of(p).Qcd.Mass(new(FermionKind.Down, 0), 1.19) / down.Masses[0];
        (Of(p).NeutronEdm / (HBarC * low * photon * unit)).Should().BeInRange(1, 3);
    }

    /// <summary>Degrassi et al., hep-ph/0510137, have these mixings for five flavours.</summary>
    [Fact]
    public void The_quark_moments_run_as_the_dipoles_of_b_to_s_gamma_do()
    {
        const double eta = 0.55;
        (double electric, double colour, _) = NeutronMoment.Run((0, 1, 0), -1.0 / 3, eta, 5);
        colour.Should().BeApproximately(Power(14), 1e-12);
        electric.Should().BeApproximately(-8.0 / 9 * -3 * (Power(14) - Power(16)), 1e-12);
        var inSteps = NeutronMoment.Run(NeutronMoment.Run((1, 2, 3), 2.0 / 3, 0.7, 4), 2.0 / 3, 0.6, 4);
        var atOnce = NeutronMoment.Run((1, 2, 3), 2.0 / 3, 0.42, 4);
        inSteps.Electric.Should().BeApproximately(atOnce.Electric, 1e-12);
        inSteps.Colour.Should().BeApproximately(atOnce.Colour, 1e-12);

        static double Power(int n) => Math.Pow(eta, n / 23.0);
    }

    /// <summary>Heavier Higgs bosons keep the Barr-Zee diagrams out.</summary>
    private static RunningParameters LargeTanBeta()
    {
        RunningParameters p = Degenerate(Heavy, 100).WithPseudoscalarMassSquared(1e4 * Heavy * Heavy);
        return p with { Soft = p.Soft with { Ae = default } };
    }
}
