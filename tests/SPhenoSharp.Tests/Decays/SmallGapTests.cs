using SPhenoSharp.Decays;
using SPhenoSharp.Decays.Hadrons;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Tests.Decays;

public class SmallGapTests
{
    private const double HbarC = 1.973270e-14;

    private static readonly TreePoint Wino = new() { M1 = 3000, M2 = 500, Mu = 2e4, LeftSleptons = 1e4, Squarks = 1e4 };

    private static readonly TreePoint Higgsino = Wino with { M1 = 2e4, M2 = 2e4, Mu = 500 };

    [Fact]
    public void A_pure_wino_with_a_gap_of_165_MeV_flies_about_six_centimetres()
    {
        DecayTable table = Chargino(0.165);
        (HbarC / table.Width).Should().BeInRange(5.5, 6.2);
        (table.To(Pdg.Neutralino1, Pdg.Pion) / table.Width).Should().BeInRange(0.96, 0.98);
    }

    /// <summary>Γ(χ̃⁺ → χ̃⁰ π⁺) / Γ(π → μν) holds neither G_F nor f_π. The pion's lifetime is 26.033 ns.</summary>
    [Fact]
    public void The_pion_mode_follows_from_the_lifetime_of_the_pion()
    {
        const double Gap = 0.2, Pion = 0.13957, Muon = 0.105658;
        double ratio = 16 * Math.Pow(Gap, 3) / (Pion * Muon * Muon) * Math.Sqrt(1 - Pion * Pion / (Gap * Gap))
            / Math.Pow(1 - Muon * Muon / (Pion * Pion), 2);

        // The measured rate has 2 % of radiative corrections.
        Chargino(Gap).To(Pdg.Neutralino1, Pdg.Pion).ShouldBeNear(ratio * 6.58212e-25 / 2.6033e-8, 0.03);
    }

    [Fact]
    public void The_electron_mode_is_that_of_Fermi_theory() =>
        Chargino(0.5).To(Pdg.Neutralino1, 12, -11)
            .ShouldBeNear(2 * Math.Pow(1.16639e-5, 2) * Math.Pow(0.5, 5) / (15 * Math.Pow(Math.PI, 3)), 3e-3);

    /// <summary>Ibe, Nakayama and Shirai, arXiv:2312.08087, for a higgsino of 500 GeV and one neutralino.</summary>
    [Theory]
    [InlineData(0.18, 1.3169e-15)]
    [InlineData(0.33, 1.2302e-14)]
    [InlineData(0.53, 6.3145e-14)]
    [InlineData(0.63, 1.1853e-13)]
    [InlineData(0.83, 3.6414e-13)]
    [InlineData(1.03, 1.0212e-12)]
    [InlineData(1.33, 3.5173e-12)]
    [InlineData(1.53, 6.9361e-12)]
    public void A_higgsino_has_the_published_width(double gap, double width) =>
        Table(Higgsino, Pdg.Chargino1, gap, -1).Width.ShouldBeNear(width, 0.01);

    [Fact]
    public void The_strength_is_Fermis_whatever_the_running_coupling() =>
        Wino.Table(Pdg.Chargino1, b => (b.CharginoMass[0], b.WMass) = (b.NeutralinoMass[0] + 0.5, 90)).Width
            .ShouldBeNear(Chargino(0.5).Width, 1e-4);

    [Theory]
    [InlineData(true, Pdg.Chargino1, 1)]
    [InlineData(false, Pdg.Chargino1, -1)]
    [InlineData(false, Pdg.Neutralino2, 1)]
    [InlineData(false, Pdg.Neutralino2, -1)]
    public void Widths_fall_smoothly_as_the_gap_closes_from_100_GeV(bool wino, int code, int sign)
    {
        TreePoint point = wino ? Wino : new TreePoint { M1 = 2000, M2 = 2000, Mu = 300 };
        double Width(double gap) => Table(point, code, gap, sign).Width;

        // A width goes as a power of the gap. Only the thresholds of the pion, the W and the Z are steep.
        double previous = Width(100);
        for (double gap = 100 / 1.03; gap > 2e-3; gap /= 1.03)
        {
            double width = Width(gap), power = Math.Log(previous / width) / Math.Log(1.03);
            power.Should().BeInRange(2.5, gap is (> 0.13 and < 0.17) or > 60 ? 150 : 9, $"of the gap {gap}");
            previous = width;
        }

        foreach (double gap in new[] { 6e-4, 1e-4, 1e-6, 1e-9, 1e-12 })
        {
            Width(gap).Should().BeInRange(0, previous);
            previous = Width(gap);
        }

        Width(0).Should().Be(0);
    }

    [Theory]
    [InlineData(Pdg.Chargino1, 11, 3.3)]
    [InlineData(Pdg.Neutralino2, 12, 3.3 * 2.12)]
    public void Hadrons_match_free_quarks_where_they_hand_over(int code, int lepton, double ratio)
    {
        DecayTable table = Table(Higgsino, code, 2, -1);
        double hadrons = table.Channels.Where(c => c.Products.Any(p => Math.Abs(p) < 6 || Pdg.IsMeson(Math.Abs(p))))
            .Sum(c => c.Width);
        hadrons.ShouldBeNear(ratio * table.With(lepton), 0.15);
        Table(Higgsino, code, 2.5, -1).Channels.Select(c => string.Join(' ', c.Products.Order()))
            .Should().OnlyHaveUniqueItems();
        Table(Higgsino, code, 3.01, -1).With(Pdg.Pion).Should().Be(0);
    }

    /// <summary>With R = 3 the contact terms give the three-body width, also where squarks rival W and Z.</summary>
    [Theory]
    [InlineData(Pdg.Chargino1, 2, 1, 1)]
    [InlineData(Pdg.Chargino1, 2, 1, -1)]
    [InlineData(Pdg.Neutralino2, 1, 1, 1)]
    [InlineData(Pdg.Neutralino2, 1, 1, -1)]
    [InlineData(Pdg.Neutralino2, 2, 2, -1)]
    public void The_contact_terms_are_those_of_the_quarks(int code, int quark, int antiquark, int sign)
    {
        const double Gap = 3.5;
        var context = new DecayContext<double>(
            new TreePoint { M1 = 200 * sign, M2 = 260, Mu = 900, Squarks = 330, RightStop = 900, Trilinear = 0 }.Build(
                b => b.CharginoMass[0] = b.NeutralinoMass[1] = Math.Abs(b.NeutralinoMass[0]) + Gap),
            new());
        (Ino parent, Ino daughter) = (Ino.FromCode(code), new Ino(0));
        (Chiral left, Chiral right) = new InoToHadrons<double>(new(), context, parent, daughter, 1)
            .Contact(Flavour.FromCode(quark), Flavour.FromCode(antiquark));
        double Width(Chiral c) => new HadronicMode(1, 0, 3 / (24 * Constants.PiSquared), _ => 1)
            .Fold(new ToPair(c, parent.Mass(context.Basis), daughter.Mass(context.Basis)), Gap);
        new DecayCalculator(context.Spectrum).Of(code).To(Pdg.Neutralino1, quark, -antiquark)
            .ShouldBeNear(Width(left) + Width(right), 2e-3);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(5, 0)]
    public void A_gluino_with_a_hadronic_gap_gets_a_warning(double gap, int warnings) =>
        new TreePoint().Table(Pdg.Gluino, b => b.GluinoMass = b.NeutralinoMass[0] + gap)
            .Warnings.Should().HaveCount(warnings);

    /// <summary>Sets one gap above the lightest neutralino, and puts the other light state out of the way.</summary>
    private static DecayTable Table(TreePoint point, int code, double gap, int sign) => point.Table(code, b =>
    {
        double lightest = b.NeutralinoMass[0], other = Math.Abs(lightest) + 150;
        b.CharginoMass[0] = code == Pdg.Chargino1 ? Math.Abs(lightest) + gap : other;
        b.NeutralinoMass[1] = sign * Math.CopySign(code == Pdg.Chargino1 ? other : Math.Abs(lightest) + gap, lightest);
    });

    private static DecayTable Chargino(double gap) =>
        Wino.Table(Pdg.Chargino1, b => b.CharginoMass[0] = b.NeutralinoMass[0] + gap);

    private readonly struct ToPair(Chiral c, double heavy, double light) : IIntegrand
    {
        public double At(double x) => x * x * TwoBody.FermionToFermionVector(c, heavy, light, x);
    }
}
