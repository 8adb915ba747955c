using SPhenoSharp.Decays;
using SPhenoSharp.Decays.Higgs;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Solver;
using static SPhenoSharp.Tests.Numerics.GaussKronrodTests;

namespace SPhenoSharp.Tests.Decays.Higgs;

public class HiggsDecayTests
{
    /// <summary>The Standard Model values of the LHC Higgs working group.</summary>
    private static readonly StandardModelInputs WorkingGroup = new()
    {
        AlphaS = 0.118,
        BottomMass = 4.18,
        CharmMass = new(0.986, 3),
        TopMass = 172.5,
        WWidth = 2.085,
    };

    private static readonly TreePoint Decoupled = new()
    {
        M1 = 1e4,
        M2 = 1e4,
        Mu = 1e4,
        M3 = 1e4,
        Squarks = 1e4,
        RightStop = 1e4,
        PseudoscalarMass = 1e4,
        StandardModel = WorkingGroup,
    };

    [Theory]
    [InlineData(5, 0.582)]
    [InlineData(Pdg.W, 0.215)]
    [InlineData(Pdg.Gluon, 0.082)]
    [InlineData(15, 0.063)]
    [InlineData(4, 0.029)]
    [InlineData(Pdg.Z, 0.026)]
    [InlineData(Pdg.Photon, 0.00227)]
    public void The_decoupled_h_has_the_values_of_the_LHC_Higgs_working_group(int product, double branchingRatio)
    {
        DecayTable h = LightHiggs(125, new DecayOptions { FoldOffShellBosons = false });
        h.Width.ShouldBeNear(4.09e-3, 0.05);
        (h.To(product, Channel.Antiparticle(product)) / h.Width).ShouldBeNear(branchingRatio, 0.05);
    }

    [Fact]
    public void So_has_its_decay_to_Z_and_photon() => LightHiggs(125).To(Pdg.Z, Pdg.Photon).ShouldBeNear(6.27e-6, 0.05);

    [Fact]
    public void Folding_shares_out_the_same_width()
    {
        DecayTable folded = LightHiggs(125), plain = LightHiggs(125, new DecayOptions { FoldOffShellBosons = false });
        folded.With(Pdg.W).ShouldBeNear(plain.To(Pdg.W, -Pdg.W), 1e-12);
        folded.With(Pdg.Z).ShouldBeNear(plain.With(Pdg.Z), 1e-12);
        folded.To(Pdg.W, 11, -12).ShouldBeNear(0.5 * 0.108 * plain.With(Pdg.W), 0.01);
    }

    [Fact]
    public void The_width_is_smooth_through_the_thresholds_of_WW_ZZ_and_top_pairs()
    {
        double previous = LightHiggs(100).Width;
        for (double mass = 101; mass < 400; mass++)
        {
            double width = LightHiggs(mass).Width;
            (width / previous).Should().BeInRange(1, mass is > 150 and < 170 ? 1.5 : 1.1, $"of the mass {mass}");
            previous = width;
        }
    }

    [Theory]
    [InlineData(60)]
    [InlineData(125)]
    [InlineData(161)]
    [InlineData(200)]
    public void Two_off_shell_W_equal_a_plain_double_integral(double mass)
    {
        double w = Decoupled.Build().Mass(Pdg.W), unit = w * WorkingGroup.WWidth;
        double Fold(Func<double, double> f, double top) => GaussKronrod.Integrate(
            new Function(s => f(s) * unit / Math.PI / (Math.Pow(s - w * w, 2) + unit * unit)), 0, top * top, 1e-5);
        double Pair(double x, double y)
        {
            double kallen = Math.Max(0, Math.Pow(1 - x - y, 2) - 4 * x * y);
            return Math.Sqrt(kallen) * (kallen + 12 * x * y);
        }

        double expected = Fold(s => Fold(t => Pair(s / (mass * mass), t / (mass * mass)), mass - Math.Sqrt(s)), mass)
            * WorkingGroup.FermiConstant * Math.Pow(mass, 3) / (8 * Math.Sqrt(2) * Math.PI);
        LightHiggs(mass, new DecayOptions { FoldOffShellBosons = false }).With(Pdg.W).ShouldBeNear(expected, 2e-4);
    }

    /// <summary>For equal masses each loop function is 1 / 2m². α_s(10 TeV) is 0.0697 with five flavours.</summary>
    [Theory]
    [InlineData(1, 0)]
    [InlineData(-1, 0)]
    [InlineData(1, 1.5)]
    [InlineData(-1, 1.5)]
    public void Sparticle_loops_change_the_bottom_coupling_of_A_but_not_that_of_h(int sign, double trilinear)
    {
        const double TanBeta = 40, Loop = 0.5 / (16 * Math.PI * Math.PI), A = 0.0697 / Math.PI;
        TreePoint point = Decoupled with { TanBeta = TanBeta, Mu = sign * 1e4, Trilinear = trilinear * 1e4 };
        static void Degenerate(MassBasis b) =>
            (b.SfermionMass2[Flavour.Bottom][0], b.SfermionMass2[Flavour.Bottom][1]) = (1e8, 1e8);
        var with = new DecayCalculator(point.Build(Degenerate));
        var without = new DecayCalculator((point with { Mu = 1e-3 }).Build(Degenerate));
        double gluino = A / 3 * (1 + A * (23.0 / 6 + Math.Log(1e4 / 172.5) / 3));
        double weak = Loop * (0.982 * trilinear - 1.5 * 0.6529 * 0.6529 - 11.0 / 18 * 0.3498 * 0.3498);
        double delta = sign * TanBeta * (gluino + weak) / (1 - gluino * trilinear);
        with.Of(Pdg.LightHiggs).To(5, -5).ShouldBeNear(without.Of(Pdg.LightHiggs).To(5, -5), 1e-3);
        with.Of(Pdg.Pseudoscalar).To(5, -5)
            .ShouldBeNear(without.Of(Pdg.Pseudoscalar).To(5, -5) / Math.Pow(1 + delta, 2), 0.01);
        with.Of(Pdg.Pseudoscalar).Warnings.Should().BeEmpty();
    }

    [Fact]
    public void Loops_that_cancel_the_bottom_mass_give_a_finite_width_and_a_warning()
    {
        TreePoint point = Decoupled with { TanBeta = 50, M2 = 1, LeftSleptons = 3e4, RightSleptons = 3e4 };
        DecayTable[] tables =
            [.. Enumerable.Range(20, 30).Select(i => (point with { Mu = -1e3 * i }).Table(Pdg.ChargedHiggs))];
        tables.Should().OnlyContain(table => double.IsFinite(table.Width));
        tables.MaxBy(table => table.Width)!.Warnings.Should().ContainSingle();
    }

    /// <summary>With m_h² raised by a term λ |H_u|⁴, H → hh tends to the coupling ¾ ∂m_h²/∂β over v.</summary>
    [Fact]
    public void The_self_coupling_follows_the_raised_mass_of_h()
    {
        const double Excess = 8000, TanBeta = 3;
        Spectrum spectrum = (Decoupled with { TanBeta = TanBeta }).Build(b =>
        {
            Matrix2 scalars = b.ScalarMixing.Transposed
                * Matrix2.Diagonal(b.NeutralHiggsMass2[0], b.NeutralHiggsMass2[1]) * b.ScalarMixing;
            (b.NeutralHiggsMass2[0], b.NeutralHiggsMass2[1], Matrix2 mixing) =
                (scalars + Matrix2.Diagonal(0, Excess)).Eigensystem();
            b.ScalarMixing = TreeMasses.HiggsConvention(mixing);
        });
        double beta = Math.Atan(TanBeta);
        double slope = -2 * Math.Pow(spectrum.Mass(Pdg.Z), 2) * Math.Sin(4 * beta) + 2 * Excess * Math.Sin(2 * beta);
        double coupling = 0.75 * slope / spectrum.Parameters.Vev;
        new DecayCalculator(spectrum).Of(Pdg.HeavyHiggs).To(25, 25)
            .ShouldBeNear(coupling * coupling / (32 * Math.PI * 1e4), 2e-3);
    }

    /// <summary>
    /// Against the formula for equal masses in Allanach and Cridge, arXiv:1703.09717, with the pole mass converted.
    /// </summary>
    [Theory]
    [InlineData(1, 0.5)]
    [InlineData(1, 0.95)]
    [InlineData(-1, 0.5)]
    [InlineData(-1, 0.99999)]
    public void The_QCD_correction_for_equal_masses(int parity, double beta)
    {
        double mass = 0.5 * Math.Sqrt(1 - beta * beta), x = (1 - beta) / (1 + beta), log = -Math.Log(x);
        double b2 = beta * beta;
        double expected = (1 + b2) / beta * (
            4 * Dilogarithm.Li2(x) + 2 * Dilogarithm.Li2(-x)
                - log * (3 * Math.Log(2 / (1 + beta)) + 2 * Math.Log(beta)))
            - 3 * Math.Log(4 / (1 - b2)) - 4 * Math.Log(beta) + 2 - 3 * Math.Log(mass)
            + (parity > 0
                ? (3 + 34 * b2 - 13 * b2 * b2) / (16 * b2 * beta) * log + 3 * (7 * b2 - 1) / (8 * b2)
                : (19 + 2 * b2 + 3 * b2 * b2) / (16 * beta) * log + 3 * (7 - b2) / 8);
        Chiral vertex = new(1, parity);
        double factor = QcdCorrections.ScalarToQuarks(1e-6, vertex, 1, mass, mass)
            / (3 * TwoBody.ScalarToFermions(vertex, 1, mass, mass));
        ((factor - 1) / (4e-6 / (3 * Math.PI))).ShouldBeNear(expected, 1e-4);
    }

    [Fact]
    public void The_top_has_its_known_width_and_decays_to_a_light_charged_Higgs_boson()
    {
        // 1.48 GeV at tree level, less 8.5 % at one loop.
        Decoupled.Table(Pdg.Top).Width.ShouldBeNear(1.353, 0.005);
        DecayTable top = (Decoupled with { PseudoscalarMass = 100, TanBeta = 1.5 }).Table(Pdg.Top);
        double phaseSpace = Math.Pow(1 - (100 * 100 + 80.38 * 80.38) / (172.5 * 172.5), 2);
        top.To(5, Pdg.ChargedHiggs).ShouldBeNear(
            WorkingGroup.FermiConstant * Math.Pow(172.5, 3) / (8 * Math.Sqrt(2) * Math.PI) * phaseSpace / 2.25, 0.1);
    }

    /// <summary>
    /// A massless W is its Goldstone boson; the Yukawa coupling's MS-bar mass accounts for 8 α_s / 3π.
    /// </summary>
    [Fact]
    public void The_QCD_factors_of_the_top_agree_in_the_Goldstone_limit() =>
        QcdCorrections.TopToHiggs(0.1, 1e-9).ShouldBeNear(QcdCorrections.TopToW(0.1, 1e-9) + 0.8 / (3 * Math.PI), 1e-7);

    [Fact]
    public void The_couplings_for_HiggsBounds_have_their_decoupling_limits()
    {
        HiggsCouplings couplings = new DecayCalculator(Decoupled.Build()).HiggsCouplings;
        couplings.Fermion(25, Flavour.Bottom).Scalar.ShouldBeNear(1, 1e-3);
        couplings.Vector(25).ShouldBeNear(1, 1e-6);
        couplings.Gluon(25).ShouldBeNear(1, 1e-3);
        couplings.Fermion(36, Flavour.Tau).Pseudoscalar.ShouldBeNear(10, 1e-12);
        couplings.Fermion(36, Flavour.Top).Pseudoscalar.ShouldBeNear(0.1, 1e-12);
        Math.Abs(couplings.HiggsZ(36, 35)).ShouldBeNear(1, 1e-6);
        couplings.HiggsZ(35, 25).Should().Be(0);
    }

    [Fact]
    public void The_loop_amplitudes_join_their_series()
    {
        LoopAmplitudes.Vector(1e-12).Real.ShouldBeNear(-7, 1e-10);
        LoopAmplitudes.Fermion(1e-12).Real.ShouldBeNear(4.0 / 3, 1e-10);
        LoopAmplitudes.Scalar(0.99999999e-3).Real.ShouldBeNear(LoopAmplitudes.Scalar(1e-3).Real, 1e-9);
        LoopAmplitudes.PhotonZ(1.1e-4, 0.5e-4).I1.Real.ShouldBeNear(1.0 / 6, 1e-3);
        LoopAmplitudes.PhotonZ(0.3, 0.3).I1.Real.ShouldBeNear(LoopAmplitudes.PhotonZ(0.301, 0.3).I1.Real, 1e-3);
    }

    private static DecayTable LightHiggs(double mass, DecayOptions? options = null) =>
        Decoupled.Table(Pdg.LightHiggs, b => b.NeutralHiggsMass2[0] = mass * mass, options);
}
