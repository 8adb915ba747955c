using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Decays;

public class ThresholdTests
{
    private static readonly DecayOptions Forced = new() { ForceThreeBody = true };

    private static readonly Dictionary<string, Crossing> Crossings = new()
    {
        ["W"] = new(new(), Pdg.Chargino1, 20, (b, x) => b.CharginoMass[0] = b.NeutralinoMass[0] + b.WMass + x),
        ["Z"] = new(new(), Pdg.Neutralino2, 20, (b, x) =>
            (b.NeutralinoMass[1], b.NeutralHiggsMass2[0]) = (b.NeutralinoMass[0] + b.ZMass + x, 125 * 125)),
        ["slepton"] = new(new() { Mu = 3000, LeftSleptons = 385 }, Pdg.Neutralino2, 15, (b, x) =>
            (b.NeutralinoMass[1], b.CharginoMass[0]) = (b.SignedMass(1000012) + x, 500)),
        ["squark"] = new(new() { RightStop = 3000 }, Pdg.Gluino, 400, (b, x) => b.GluinoMass = 3000 + x),
        ["stop and top"] = new(new() { RightStop = 1000 }, Pdg.Gluino, 25, (b, x) =>
            b.GluinoMass = b.SignedMass(Pdg.Stop1) + 175 + x),
        ["top"] = new(new() { RightStop = 1000, M2 = 3000, Mu = 3000 }, Pdg.Stop1, 15, (b, x) =>
            b.NeutralinoMass[0] = b.SignedMass(Pdg.Stop1) - 175 - x),
        ["neutralino"] = new(new() { M1 = 400, M2 = 900, RightSleptons = 300 }, 2000011, 3, (b, x) =>
            b.SfermionMass2[Flavour.Electron][1] = Math.Pow(b.NeutralinoMass[0] + x, 2)),
    };

    public static TheoryData<string> Thresholds => [.. Crossings.Keys];

    [Theory]
    [MemberData(nameof(Thresholds))]
    public void The_width_rises_steadily_through_a_threshold(string name)
    {
        Crossing crossing = Crossings[name];
        crossing.Width(1e-9).ShouldBeNear(crossing.Width(-1e-9), 1e-3);
        double previous = crossing.Width(-0.2);
        for (int i = -19; i <= 100; i++)
        {
            double next = crossing.Width(i / 100.0);
            (next / previous).Should().BeInRange(1, 1.3, $"of step {i}");
            previous = next;
        }
    }

    [Theory]
    [MemberData(nameof(Thresholds))]
    public void The_width_stays_near_the_full_off_shell_one(string name)
    {
        Crossing crossing = Crossings[name];
        for (int i = 0; i <= 10; i++)
        {
            crossing.Width(i / 10.0).ShouldBeNear(crossing.Width(i / 10.0, Forced), i == 0 ? 3e-3 : 0.16);
        }
    }

    [Theory]
    [InlineData(Pdg.Neutralino2, 1e-2)]
    [InlineData(Pdg.Neutralino2, 1e-3)]
    [InlineData(Pdg.Chargino1, 1e-3)]
    public void A_narrow_slepton_gives_the_two_body_width_times_the_branching_ratio(int parent, double strength)
    {
        // Weak couplings make the slepton narrow: Γ / m is about strength² / 2500.
        Spectrum tree = new TreePoint { LeftSleptons = 300, M2 = 500, Mu = 3000 }.Build(b => b.WMass = b.ZMass = 1e4);
        Couplings c = tree.Parameters.Couplings;
        c = c with { G1 = strength * c.G1, G2 = strength * c.G2, Ye = default };
        StandardModelInputs sm = tree.StandardModel with { FermiConstant = Math.Pow(c.G2 / 1e4, 2) / Math.Sqrt(32) };
        var spectrum = new Spectrum(sm, tree.Parameters with { Couplings = c }, tree.Basis);
        var onShell = new DecayCalculator(spectrum);
        double Chain(int first, int slepton, int second) => onShell.Of(parent).To(first, slepton)
            * onShell.Of(slepton).To(Pdg.Neutralino1, second) / onShell.Of(slepton).Width;
        bool neutral = parent == Pdg.Neutralino2;
        double expected = Chain(-11, neutral ? 1000011 : 1000012, neutral ? 11 : 12)
            + Chain(neutral ? 11 : 12, -1000011, -11);
        new DecayCalculator(spectrum, Forced).Of(parent).To(Pdg.Neutralino1, neutral ? 11 : 12, -11)
            .ShouldBeNear(expected, 1e-4);
    }

    [Fact]
    public void The_width_is_continuous_where_a_narrow_Higgs_boson_opens()
    {
        static double Width(double excess) => new TreePoint()
            .Table(Pdg.Neutralino2, b => b.NeutralinoMass[1] = b.NeutralinoMass[0] + b.HiggsMass(0) + excess).Width;
        Width(1e-10).ShouldBeNear(Width(-1e-10), 1e-3);
    }

    [Fact]
    public void An_open_W_gives_the_two_body_width_times_its_branching_ratio()
    {
        var decays = new DecayCalculator(new TreePoint().Build());
        double expected = decays.Of(Pdg.Chargino1).To(Pdg.Neutralino1, Pdg.W) * decays.Of(Pdg.W).To(12, -11)
            / decays.Of(Pdg.W).Width;
        new TreePoint().Table(Pdg.Chargino1, null, Forced).To(Pdg.Neutralino1, 12, -11).ShouldBeNear(expected, 0.03);
    }

    [Theory]
    [InlineData(Pdg.Neutralino2)]
    [InlineData(Pdg.Neutralino4)]
    [InlineData(Pdg.Chargino2)]
    [InlineData(Pdg.Gluino)]
    public void Forcing_three_body_modes_counts_nothing_twice(int code)
    {
        var point = new TreePoint
        {
            LeftSleptons = 300,
            RightSleptons = 250,
            Squarks = 900,
            RightStop = 700,
            PseudoscalarMass = 300,
        };
        DecayTable plain = point.Table(code), forced = point.Table(code, null, Forced);
        forced.Width.ShouldBeNear(plain.Width, 0.04);
        forced.Channels.Where(c => c.Products.Count == 3).Sum(c => c.BranchingRatio).Should().BeGreaterThan(0.5);
        plain.Channels.Where(c => c.Products.Count == 3).Sum(c => c.BranchingRatio).Should().BeLessThan(0.02);
    }

    [Fact]
    public void The_width_to_mass_ratio_forces_narrow_particles_only()
    {
        var point = new TreePoint();
        var options = new DecayOptions { WidthToMassRatio = 1e-3 };
        point.Table(Pdg.Chargino1, null, options).Width.Should().Be(point.Table(Pdg.Chargino1, null, Forced).Width)
            .And.NotBe(point.Table(Pdg.Chargino1).Width);
        point.Table(Pdg.Chargino2, null, options).Width.Should().Be(point.Table(Pdg.Chargino2).Width);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-5)]
    [InlineData(1e-7)]
    public void The_integration_accuracy_is_met(double accuracy)
    {
        var point = new TreePoint { M2 = 270, LeftSleptons = 262, Mu = 900 };
        foreach (DecayOptions options in new[] { new DecayOptions(), Forced })
        {
            DecayTable table = point.Table(Pdg.Neutralino2, null, options with { IntegrationAccuracy = accuracy });
            DecayTable exact = point.Table(Pdg.Neutralino2, null, options with { IntegrationAccuracy = 1e-10 });
            exact.Channels.Max(c => Math.Abs(table.To([.. c.Products]) - c.Width))
                .Should().BeLessThan(accuracy * exact.Width);
        }
    }

    /// <summary>A threshold, how to move a mass above it, and a range in GeV that covers the handover.</summary>
    private sealed record Crossing(TreePoint Point, int Particle, double Range, Action<MassBasis, double> Move)
    {
        public double Width(double share, DecayOptions? options = null) =>
            Point.Table(Particle, b => Move(b, share * Range), options).Width;
    }
}
