using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using static SPhenoSharp.Tests.Decays.FourBody.FourBodyTests;

namespace SPhenoSharp.Tests.Decays;

/// <summary>Widths as a gap closes, and through the thresholds of the four-body decays.</summary>
public class LifetimeTests
{
    private static readonly TreePoint Bino = new() { M1 = 400, M2 = 2500, Mu = 2500, M3 = 3000 };

    private static readonly Dictionary<string, (TreePoint Point, int Particle)> Candidates = new()
    {
        ["stau"] = (Bino, Pdg.Stau1),
        ["smuon"] = (Bino, 2000013),
        ["stop"] = (Bino, Pdg.Stop1),
        ["sbottom"] = (Bino, 1000005),
        ["wino"] = (new() { M1 = 3000, M2 = 500, Mu = 1e4 }, Pdg.Chargino1),
        ["higgsino"] = (new() { M1 = 5000, M2 = 5000, Mu = 400 }, Pdg.Chargino1),
    };

    public static TheoryData<string> Names => [.. Candidates.Keys];

    /// <summary>
    /// Where a step is steeper than the phase space of four bodies, a channel opens. Halving such a step must then
    /// find a continuous rise, and no jump.
    /// </summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void The_width_is_finite_and_continuous_for_gaps_from_100_GeV_to_10_MeV(string name)
    {
        (TreePoint point, int particle) = Candidates[name];
        double Width(double gap) => point.Table(particle, b =>
        {
            Place(b, particle, Math.Abs(b.NeutralinoMass[0]) + gap);
            Place(b, Pdg.Neutralino2, Math.Max(Math.Abs(b.NeutralinoMass[1]), Math.Abs(b.NeutralinoMass[0]) + 2 * gap));
        }).Width;

        const int Steps = 60;
        (double high, double above) = (100, Width(100));
        for (int i = 1; i <= Steps; i++)
        {
            double low = 100 * Math.Pow(1e-4, (double)i / Steps), below = Width(low);
            below.Should().BeInRange(double.Epsilon, above, $"of the gap {low}");
            (double a, double atA, double b, double atB) = (low, below, high, above);
            while (atB / atA > 1.5 && atB / atA > Math.Pow(b / a, 10))
            {
                // The muon's width is below the rounding error of a sparticle's mass.
                if (b - a < 2e-13)
                {
                    a.Should().BeApproximately(point.StandardModel.MuonMass, 1e-12, "the width jumps there");
                    break;
                }

                double middle = 0.5 * (a + b), width = Width(middle);
                width.Should().BeInRange(0.999 * atA, 1.001 * atB, $"of the gap {middle}");
                (a, atA, b, atB) = width / atA > atB / width ? (a, atA, middle, width) : (middle, width, b, atB);
            }

            (high, above) = (low, below);
        }
    }

    [Theory]
    [InlineData(Pdg.Stop1, Pdg.Neutralino1)]
    [InlineData(Pdg.Gluino, Pdg.Stop1)]
    [InlineData(Pdg.Neutralino1, Pdg.Stop1)]
    public void Four_bodies_pass_smoothly_into_W_and_bottom(int parent, int daughter)
    {
        int ino = parent == Pdg.Stop1 ? daughter : parent;
        DecayTable Table(double gap) => (Bino with { M1 = 1000, RightStop = 600 }).Table(parent, b =>
            Place(b, ino, b.SignedMass(Pdg.Stop1) + (ino == parent ? gap : -gap)));
        double[] logs = [.. Enumerable.Range(0, 33).Select(i => Math.Log(Table(70 + 2 * i).With(Pdg.Bottom)))];
        for (int i = 2; i < logs.Length; i++)
        {
            (logs[i] - logs[i - 1]).Should().BeInRange(0.1, 0.9, $"of step {i}");
            Math.Abs(logs[i] - 2 * logs[i - 1] + logs[i - 2]).Should().BeLessThan(i > 14 ? 0.04 : 0.2, $"of step {i}");
        }

        Table(80).With(Pdg.W).Should().Be(0);
        Table(135).Channels.Should().OnlyContain(channel => channel.Products.Count < 4);
    }

    /// <summary>A particle that the four-body decay exchanges gets light enough to be made on shell.</summary>
    [Theory]
    [InlineData(Pdg.Chargino1, 4.25, 0.5)]
    [InlineData(1000005, 0, 20)]
    [InlineData(1000012, 4.25, 20)]
    public void The_stop_width_rises_as_an_exchanged_particle_comes_on_shell(int code, double spectator, double range)
    {
        var point = new TreePoint { M1 = 400, M2 = 520, Mu = 900, Squarks = 600, RightStop = 900 };
        double Width(double excess) => point.Table(Pdg.Stop1, b =>
        {
            Place(b, Pdg.Stop1, b.NeutralinoMass[0] + 50);
            Place(b, code, b.NeutralinoMass[0] + 50 - spectator - excess);
        }).Channels.Where(channel => channel.Products is not [Pdg.Neutralino1, _]).Sum(channel => channel.Width);
        Width(1e-9).ShouldBeNear(Width(-1e-9), 1e-2);
        double previous = Width(-range);
        for (int i = -9; i <= 20; i++)
        {
            double next = Width(range * i / (i < 0 ? 10 : 20));
            next.Should().BeGreaterThan(0.97 * previous, $"of step {i}");
            previous = next;
        }

        previous.Should().BeGreaterThan(1.3 * Width(0));
    }

    [Theory]
    [InlineData(Pdg.Stop1, 3, 4)]
    [InlineData(Pdg.Stop1, 1, 2)]
    [InlineData(1000005, 3, 3)]
    public void Below_the_bottom_mass_a_squark_changes_its_generation(int squark, double gap, int quark)
    {
        DecayTable table = Bino.Table(squark, b => Place(b, squark, b.NeutralinoMass[0] + gap));
        (table.To(Pdg.Neutralino1, quark) / table.Width).Should().BeGreaterThan(0.9);
        table.Warnings.Should().HaveCount(gap < 2 ? 1 : 0);
    }

    [Fact]
    public void A_sbottom_below_the_bottom_mass_also_goes_through_the_off_shell_bottom()
    {
        // Near its threshold the tail follows from Γ(b → c e ν) = G_F² m⁵ V_cb² f(m_c² / m²) / 192π³.
        const double Distance = 1e-7, Mass = 4.25, X = 1.2 * 1.2 / (Mass * Mass);
        DecayTable Table(double excess) =>
            Bino.Table(1000005, b => Place(b, 1000005, b.NeutralinoMass[0] + Mass + excess));
        double bottom = Math.Pow(1.16639e-5 * 0.041, 2) * Math.Pow(Mass, 5) / (192 * Math.Pow(Math.PI, 3))
            * (1 - 8 * X + 8 * X * X * X - X * X * X * X - 12 * X * X * Math.Log(X));
        double slope = Table(1e-4).To(Pdg.Neutralino1, 5) / 1e-2;
        Table(-Distance).To(Pdg.Neutralino1, 4, 11, -12).ShouldBeNear(slope * bottom / (4 * Math.Sqrt(Distance)), 0.01);
    }

    /// <summary>Γ(ẽ_L → ν̃ π) = G_F² V_ud² f_π² Δ³ β / π, as for a pure higgsino.</summary>
    [Fact]
    public void A_slepton_just_above_its_sneutrino_goes_to_a_pion()
    {
        const double Gap = 0.4;
        DecayTable table = new TreePoint { M1 = 900, M2 = 900, Mu = 900, LeftSleptons = 500 }
            .Table(1000011, b => Place(b, 1000011, b.SignedMass(1000012) + Gap));
        double expected =
            Math.Pow(1.16639e-5 * 0.974 * 0.1302, 2) * Gap * Gap * Math.Sqrt(Gap * Gap - 0.01948) / Math.PI;
        table.To(1000012, -Pdg.Pion).ShouldBeNear(expected, 0.03);
        table.With(2).Should().Be(0);
    }
}
