using SPhenoSharp.Decays;
using SPhenoSharp.Model;

namespace SPhenoSharp.Tests.Decays;

public class SmallGapTests
{
    private const double HbarC = 1.973270e-14;

    private static readonly TreePoint Wino = new() { M1 = 3000, M2 = 500, Mu = 2e4, LeftSleptons = 1e4, Squarks = 1e4 };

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

    [Theory]
    [InlineData(Pdg.Chargino1, 1)]
    [InlineData(Pdg.Neutralino2, 1)]
    [InlineData(Pdg.Neutralino2, -1)]
    public void Widths_fall_smoothly_as_the_gap_closes_from_two_GeV(int code, int sign)
    {
        TreePoint point = code == Pdg.Chargino1 ? Wino : new TreePoint { M1 = 2000, M2 = 2000, Mu = 300 };
        double Width(double gap) => point.Table(code, b =>
        {
            double lightest = b.NeutralinoMass[0];
            b.CharginoMass[0] = Math.Abs(lightest) + (code == Pdg.Chargino1 ? gap : 3);
            b.NeutralinoMass[1] = code == Pdg.Chargino1
                ? b.NeutralinoMass[1]
                : sign * Math.CopySign(Math.Abs(lightest) + gap, lightest);
        }).Width;

        // A width goes as a power of the gap. Only the pion's threshold is steep.
        double previous = Width(2);
        for (double gap = 2 / 1.03; gap > 2e-3; gap /= 1.03)
        {
            double width = Width(gap), power = Math.Log(previous / width) / Math.Log(1.03);
            power.Should().BeInRange(2.5, gap is > 0.13 and < 0.17 ? 150 : 9, $"of the gap {gap}");
            previous = width;
        }

        foreach (double gap in new[] { 6e-4, 1e-4, 1e-6, 1e-9, 1e-12 })
        {
            Width(gap).Should().BeInRange(0, previous);
            previous = Width(gap);
        }

        Width(0).Should().Be(0);
    }

    [Fact]
    public void Pions_and_quarks_together_match_free_quarks_where_they_hand_over()
    {
        foreach (double gap in new[] { 1.25, 1.5, 1.75 })
        {
            DecayTable table = Chargino(gap);
            (table.With(Pdg.Pion) + table.With(2)).ShouldBeNear(3 * table.With(11), 0.15);
        }

        Chargino(1.8).With(Pdg.Pion).Should().Be(0);
    }

    private static DecayTable Chargino(double gap) =>
        Wino.Table(Pdg.Chargino1, b => b.CharginoMass[0] = b.NeutralinoMass[0] + gap);
}
