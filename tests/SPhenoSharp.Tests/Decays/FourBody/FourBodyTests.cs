using System.Numerics;
using SPhenoSharp.Decays;
using SPhenoSharp.Decays.FourBody;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Decays.FourBody;

public class FourBodyTests
{
    /// <summary>All that a stop's or a stau's decay exchanges is light and well mixed.</summary>
    private static readonly TreePoint Mixed = new()
    {
        M1 = -300,
        M2 = 620,
        Mu = 700,
        M3 = 900,
        TanBeta = 30,
        Squarks = 620,
        RightStop = 560,
        LeftSleptons = 640,
        RightSleptons = 620,
        Trilinear = 700,
        PseudoscalarMass = 250,
    };

    private static readonly TreePoint Bino = new() { M1 = 400, M2 = 2500, Mu = 2500, M3 = 3000 };

    /// <summary>
    /// The gauge identity fixes the relative signs of the diagrams. It needs the masses of the Lagrangian, so the soft
    /// terms set the gap. The widths in the propagators spoil it a little, most with sbottoms that go to gluinos.
    /// </summary>
    [Theory]
    [InlineData(Pdg.Top, Pdg.Neutralino1, 60)]
    [InlineData(Pdg.Top, Pdg.Neutralino1, -60)]
    [InlineData(Pdg.Top, Pdg.Gluino, 60)]
    [InlineData(Pdg.Tau, Pdg.Neutralino1, 1)]
    [InlineData(Pdg.Tau, Pdg.Neutralino1, -1)]
    public void The_divergence_of_the_current_is_the_Goldstone_amplitude(int fermion, int ino, double gap)
    {
        var f = Flavour.FromCode(fermion);
        TreePoint point = Mixed with { M2 = 900, Mu = 800, Squarks = 720 };
        double target = point.Build().Mass(Pdg.Sfermion(f, 0)) - gap;
        for (int i = 0; i < 20; i++)
        {
            point = ino == Pdg.Gluino
                ? point with { M3 = target }
                : point with { M1 = point.M1 + point.Build().Mass(ino) - target };
        }

        var context = new DecayContext<double>(point.Build(), new());
        var emission = new Emission<double>(context, context.Vertices, (f, 0), Ino.FromCode(ino), f, f.Partner);
        var check = new WardIdentity<double>(emission, (f.IsUpper ? -1 : 1) * context.Basis.WMass);
        new PhaseSpace<double>(emission, 0.5 * emission.Gap).Integrate(ref check);
        check.Difference.Should().BeLessThan((ino == Pdg.Gluino ? 1e-2 : 1e-3) * check.Size);
    }

    [Theory]
    [InlineData(Pdg.Stop1, Pdg.Neutralino1, 120)]
    [InlineData(Pdg.Stop1, Pdg.Gluino, 120)]
    [InlineData(Pdg.Neutralino1, Pdg.Stop1, 120)]
    [InlineData(Pdg.Gluino, Pdg.Stop1, 120)]
    public void With_the_W_on_shell_the_spinors_give_the_width_of_the_traces(int parent, int daughter, double gap)
    {
        int ino = parent == Pdg.Stop1 ? daughter : parent;
        Spectrum spectrum = (Mixed with { M1 = -500, M2 = 900, Mu = 900, Squarks = 800, RightStop = 450 })
            .Build(b => Place(b, ino, b.SignedMass(Pdg.Stop1) + (ino == parent ? gap : -gap)));
        var context = new DecayContext<double>(spectrum, new());
        var emission = new Emission<double>(
            context, context.Vertices, (Flavour.Top, 0), Ino.FromCode(ino), Flavour.Top, Flavour.Bottom);
        double colour = parent == Pdg.Gluino ? 0.25 : parent == Pdg.Neutralino1 ? 1.5 : ino == Pdg.Gluino ? 4.0 / 3 : 1;
        double w = spectrum.Mass(Pdg.W);
        (new BosonSpectrum<double>(emission, colour).At(1, w) / (w * w)).ShouldBeNear(
            new DecayCalculator(spectrum).Of(parent).To(ino == parent ? -daughter : daughter, Pdg.W, 5), 2e-3);
    }

    /// <summary>
    /// Just below the threshold of b χ̃⁺ the chargino is nearly on shell, so the stop has its branching ratios. The
    /// W, H⁺ and the sleptons all matter, and the traces of the three-body decay share no code with the spinors.
    /// </summary>
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Below_the_chargino_threshold_the_stop_has_the_branching_ratios_of_the_chargino(int sign)
    {
        var point = new TreePoint
        {
            M1 = sign * 300,
            M2 = 345,
            Mu = 900,
            TanBeta = 30,
            Squarks = 520,
            RightStop = 900,
            LeftSleptons = 430,
            RightSleptons = 520,
            PseudoscalarMass = 200,
        };
        var decays = new DecayCalculator(point.Build(b =>
            Place(b, Pdg.Stop1, b.CharginoMass[0] + b.FermionMass[Flavour.Bottom] - 1e-3)));
        (DecayTable stop, DecayTable chargino) = (decays.Of(Pdg.Stop1), decays.Of(Pdg.Chargino1));
        double Ratio(int f, int anti) => stop.To(Pdg.Neutralino1, 5, f, anti) / chargino.To(Pdg.Neutralino1, f, anti);
        Ratio(16, -15).ShouldBeNear(Ratio(12, -11), 0.05);
        (chargino.To(Pdg.Neutralino1, 12, -11) / chargino.To(Pdg.Neutralino1, 2, -1)).Should().BeGreaterThan(0.45);

        // The W has the strength G_F and QCD corrections in four bodies only.
        Ratio(2, -1).ShouldBeNear(Ratio(12, -11), 0.15);
    }

    /// <summary>
    /// At a distance d below a threshold where the two-body width is K √excess, the width is K Γ_τ / (4 √d). The tau's
    /// width and branching ratios are those of the Particle Data Group.
    /// </summary>
    [Fact]
    public void Just_below_the_tau_threshold_the_stau_decays_as_the_tau_does()
    {
        const double Distance = 1e-7;
        DecayTable Stau(double excess) => Bino.Table(Pdg.Stau1, b =>
            Place(b, Pdg.Stau1, b.NeutralinoMass[0] + b.FermionMass[Flavour.Tau] + excess));
        DecayTable stau = Stau(-Distance);
        stau.Width.ShouldBeNear(Stau(1e-5).Width / Math.Sqrt(1e-5) * 2.267e-12 / (4 * Math.Sqrt(Distance)), 0.01);
        (stau.To(Pdg.Neutralino1, 16, 11, -12) / stau.Width).ShouldBeNear(0.1782, 0.01);
        (stau.To(Pdg.Neutralino1, 16, 13, -14) / stau.Width).ShouldBeNear(0.1739, 0.01);
        (stau.To(Pdg.Neutralino1, 16, -Pdg.Pion) / stau.Width).ShouldBeNear(0.1082, 0.01);
        (stau.To(Pdg.Neutralino1, 16, -Pdg.Pion, Pdg.NeutralPion) / stau.Width).ShouldBeNear(0.2549, 0.01);
    }

    /// <summary>The same for the muon, whose lifetime is 2.197 µs, and for the neutralino above the smuon.</summary>
    [Theory]
    [InlineData(2000013, Pdg.Neutralino1)]
    [InlineData(Pdg.Neutralino1, 2000013)]
    public void Just_below_the_muon_threshold_the_width_follows_from_its_lifetime(int parent, int daughter)
    {
        const double Distance = 1e-8;
        double Width(double excess) => Bino.Table(parent, b => Place(
            b,
            2000013,
            b.NeutralinoMass[0] + (daughter == 2000013 ? -1 : 1) * (b.FermionMass[Flavour.Muon] + excess))).Width;
        Width(-Distance).ShouldBeNear(Width(1e-6) / 1e-3 * 2.996e-19 / (4 * Math.Sqrt(Distance)), 0.015);
    }

    /// <summary>
    /// SUSY-HIT 1.5a for a right stop above a bino of 402 GeV, by the codes of Gröber et al., arXiv:1408.4662, and of
    /// Boehm, Djouadi and Mambrini. The width lies between the two, give or take 5 %.
    /// </summary>
    [Theory]
    [InlineData(30, 3.45e-12, 4.17e-12)]
    [InlineData(50, 2.69e-10, 2.76e-10)]
    [InlineData(75, 9.93e-9, 1.12e-8)]
    public void The_four_body_width_of_the_stop_agrees_with_SUSY_HIT(double gap, double low, double high)
    {
        Spectrum tree = (Bino with { StandardModel = new() { TopMass = 172.57, BottomMass = 4.18 } }).Build(b =>
        {
            b.NeutralinoMass[0] = 401.73;
            b.SfermionMixing[Flavour.Top] = new Matrix2(0.0648, -0.9979, 0.9979, 0.0648);
            Place(b, Pdg.Stop1, 401.73 + gap);
        });
        RunningParameters p = tree.Parameters;
        p = p with { Couplings = p.Couplings with { G1 = 0.3617 / Couplings.HyperchargeNormalisation } };
        new DecayCalculator(new Spectrum(tree.StandardModel, p, tree.Basis)).Of(Pdg.Stop1).With(Pdg.Bottom)
            .Should().BeInRange(0.95 * low, 1.05 * high);
    }

    /// <summary>Gives a sparticle a mass, with the sign that it had.</summary>
    internal static void Place(MassBasis b, int code, double mass)
    {
        if (Pdg.IsSfermion(code))
        {
            b.SfermionMass2[Flavour.FromCode(code % 100)][code / 1000000 - 1] = mass * mass;
        }
        else if (Ino.FromCode(code) is { IsGluino: false } ino)
        {
            ref double target = ref ino.IsChargino ? ref b.CharginoMass[ino.State] : ref b.NeutralinoMass[ino.State];
            target = Math.CopySign(mass, target);
        }
        else
        {
            b.GluinoMass = Math.CopySign(mass, b.GluinoMass);
        }
    }

    internal struct WardIdentity<T>(Emission<T> emission, double mass) : IPointSum
        where T : unmanaged, INumberBase<T>
    {
        public double Difference, Size;

        public void Add(in Products p, double weight)
        {
            emission.Prepare(p, out Emission<T>.Line line);
            emission.Vector(line, out Four<Current> vector);
            emission.Scalar(line, emission.Higgs(MassBasis.ChargedGoldstone), out Four<Complex> scalar);
            for (int i = 0; i < 4; i++)
            {
                Difference += weight * Math.Pow((p.Boson * vector[i] - mass * scalar[i]).Magnitude, 2);
                Size += weight * Math.Pow((mass * scalar[i]).Magnitude, 2);
            }
        }
    }
}
