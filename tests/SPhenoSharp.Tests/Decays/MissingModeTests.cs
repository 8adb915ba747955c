using SPhenoSharp.Decays;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static SPhenoSharp.Tests.Decays.FourBody.FourBodyTests;

namespace SPhenoSharp.Tests.Decays;

public class MissingModeTests
{
    private static readonly TreePoint HeavyInos = new() { M1 = 2500, M2 = 2600, Mu = 2700, M3 = 3500 };

    /// <summary>A stop and a sneutrino that have no room for a bottom quark between them.</summary>
    private static Spectrum StrandedStop => (HeavyInos with { LeftSleptons = 500 })
        .Build(b => Place(b, Pdg.Stop1, b.SignedMass(1000016) + 3));

    [Fact]
    public void A_zero_width_above_the_LSP_gets_a_severe_warning_that_names_the_particle()
    {
        DecayTable table = new DecayCalculator(StrandedStop).Of(Pdg.Stop1);
        table.Width.Should().Be(0);
        Warning warning = table.Warnings.Should().ContainSingle().Subject;
        warning.IsSevere.Should().BeTrue();
        warning.Message.Should()
            .Match("The decays of ~t_1 are unreliable: its width is zero, though it is * GeV above ~*.");
    }

    [Fact]
    public void A_mode_that_could_outweigh_the_gravitino_gets_a_warning()
    {
        DecayTable Selectron(double gravitino) => (HeavyInos with { RightStop = 600, Gravitino = gravitino })
            .Table(2000011, b => Place(b, 2000011, b.SignedMass(Pdg.Stop1) + 150));
        Selectron(1).Warnings.Should().ContainSingle().Which.Message.Should().Contain("could dominate");
        Selectron(1e-10).Warnings.Should().BeEmpty();
    }

    /// <summary>The chargino gives ν b t̃₁ a tiny width, while e t t̃₁ would need an off-shell top.</summary>
    [Theory]
    [InlineData(150, 1)]
    [InlineData(250, 0)]
    public void A_selectron_within_the_top_mass_of_the_stop_gets_a_warning(double gap, int warnings)
    {
        DecayTable table =
            (HeavyInos with { RightStop = 600 }).Table(2000011, b => Place(b, 2000011, b.SignedMass(Pdg.Stop1) + gap));
        table.Width.Should().BePositive();
        table.Warnings.Should().HaveCount(warnings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4e-4)]
    public void A_stau_that_has_no_room_for_an_electron_is_stable(double gap)
    {
        DecayTable table = new TreePoint().Table(Pdg.Stau1, b => Place(b, Pdg.Stau1, b.NeutralinoMass[0] + gap));
        table.Width.Should().Be(0);
        table.Warnings.Should().BeEmpty();
    }

    [Fact]
    public void The_LSP_and_its_degenerate_twin_get_no_warning()
    {
        var decays = new DecayCalculator(HeavyInos.Build(b =>
        {
            Place(b, 2000002, 1000);
            Place(b, 2000004, 1000.001);
        }));
        foreach (DecayTable table in (DecayTable[])[decays.Of(2000002), decays.Of(2000004)])
        {
            table.Width.Should().Be(0);
            table.Warnings.Should().BeEmpty();
        }
    }

    [Fact]
    public void Ordinary_points_get_no_warning() =>
        new DecayCalculator(new TreePoint().Build()).All().Should().OnlyContain(table => table.Warnings.Count == 0);

    [Fact]
    public void The_warning_reaches_the_run_once_the_table_is_computed()
    {
        var input = new RunInput(StrandedStop) { WriteCrossSections = false };
        var run = new SPhenoRun(input);
        run.Warnings.Should().BeEmpty();
        run.Value("DECAY.1000006").Should().Be(0);
        string message = run.Warnings.Should().ContainSingle().Subject.Message;
        new SPhenoRun(input).ToSlha().Should().Contain("     3   " + message);
        new SPhenoRun(input).ToReport().Should().Contain("Warning: " + message);
        new SPhenoRun(input with { WriteDecays = false }).ToSlha().Should().NotContain(message);
        new SPhenoRun(input with { ErrorLevel = ErrorLevel.StopAtSevereWarning }).Error.Should().Contain("decays");
    }
}
