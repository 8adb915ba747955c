using SPhenoSharp.Formats;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Formats;

/// <summary>Spectra as other programs and their users write them, and ours as other programs read them.</summary>
public class ForeignSpectrumTests
{
    private static readonly string Spectrum =
        SPhenoRun.FromSlha(Sps1a + SpectrumOnly).ToSlha() + "Block SPhenoInput\n 3 1\n";

    [Fact]
    public void FRALPHA_stands_in_for_ALPHA() => Read(Without(Spectrum, "alpha") + "Block FRALPHA\n 1 -0.11\n")
        .Spectrum!.HiggsMixingAngle.Should().BeApproximately(-0.11, 1e-12);

    [Fact]
    public void A_gravitino_above_the_Planck_scale_is_absent() =>
        SPhenoRun.FromSlha(Spectrum + "Block MASS\n 1000039 1e20\n").ToSlha()
            .Should().Be(SPhenoRun.FromSlha(Spectrum).ToSlha());

    [Fact]
    public void The_empty_row_of_a_decoupled_state_is_filled_with_a_warning()
    {
        string card = Without(Spectrum, "Umix", "Vmix") + "Block UMIX\n 1 1 0.8\n 1 2 -0.6\nBlock VMIX\n 1 1 1\n";
        Faults(card).Should().HaveCount(2).And.AllSatisfy(fault => fault.Message.Should().Contain("not an orthogonal"));

        RunInput input = Read(SlhaDocument.Parse(card).With("MASS.1000037", 1e5));
        input.Spectrum!.CharginoMixingU(1, 2).Should().Be(-0.6);
        (input.Spectrum.CharginoMixingU(2, 1) * input.Spectrum.CharginoMixingU(2, 2))
            .Should().BeApproximately(0.48, 1e-12);
        input.Warnings.Should().HaveCount(2).And.AllSatisfy(w => w.Message.Should().Match("*row 2 of*is empty*"));
    }

    [Fact]
    public void Equal_masses_leave_the_light_squarks_unmixed()
    {
        SlhaDocument split = SlhaDocument.Parse(Spectrum).With("MASS.2000001", 550);
        var run = new SPhenoRun(Read(split.With("MASS.1000001", 550)));

        run.Value("DECAY.2000001")!.Value.Should()
            .BeApproximately(new SPhenoRun(Read(split)).Value("DECAY.2000001")!.Value, 1e-4);
        run.Input.Warnings.Single().Message.Should().Match("*partners of d *unmixed");
        Read(split.With("MASS.1000001", 550.04)).Warnings.Single().Message.Should().Contain("mix them strongly");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Couplings_of_m_Z_under_a_higher_scale_are_run_up(bool withYukawas)
    {
        // The gauge couplings that ISAJET 7.80 writes at any scale.
        SlhaDocument right = SlhaDocument.Parse(Spectrum);
        SlhaDocument wrong = right.With("GAUGE.1", 0.357525).With("GAUGE.2", 0.652379).With("GAUGE.3", 1.21928);
        var run = new SPhenoRun(Read(withYukawas ? wrong.With("YU.3.3", 1.01) : wrong));

        foreach (string key in (string[])["GAUGE.1", "GAUGE.2", "GAUGE.3", "YU.3.3"])
        {
            (run.Get(key) / right.Value(key)).Should().BeApproximately(1, 0.02, key);
        }

        run.Warnings.Single().Message.Should().Contain("values at m_Z");
    }

    [Fact]
    public void No_faulty_value_spills_into_another_message()
    {
        string[] lines = Spectrum.Split('\n');
        var document = SlhaDocument.Parse(Spectrum);
        Assert.Throws<InputException>(() => Read(document.With("SMINPUTS.4", 0)))
            .Faults.Single().Message.Should().StartWith("SMINPUTS 4");
        foreach (int i in Enumerable.Range(0, lines.Length).Where(i => lines[i].StartsWith(' ')))
        {
            string[] words = lines[i].Split('#')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries);
            string line = $" {string.Join(' ', words[..^1])} ?";
            string spoilt = string.Join('\n', [.. lines[..i], line, .. lines[(i + 1)..]]);
            (Record.Exception(() => Read(spoilt))?.Message ?? "").Should().NotContain("NaN");
        }
    }

    [Fact]
    public void Only_cross_sections_that_were_asked_for_start_in_column_one()
    {
        Sps1aRun.ToSlha().Should().Contain("\n XS 11 -11").And.NotMatchRegex("\n(?!Block |DECAY |[ #]|$)");
        SPhenoRun.FromSlha(Sps1a + "Block SPhenoInput\n 11 0\n 21 1\n").ToSlha().Should().Contain("\nXS 11 -11");
    }

    [Fact]
    public void The_form_for_all_readers_has_both_accords_and_the_scale_of_the_masses_first_and_last()
    {
        var run = new SPhenoRun(Read(Sps1a + SpectrumOnly + "Block MODSEL\n 12 1e4\n") with { Slha2 = true });
        var output = SlhaDocument.Parse(run.ToSlha());

        output.Value("STOPMIX.1.2").Should().NotBeNull().And.Be(output.Value("USQMIX.3.6"));
        output.Value("MSOFT.43")!.Value.Should().BeApproximately(Math.Sqrt(output.Value("MSQ2.3.3")!.Value), 1e-5);
        double q = Math.Round(run.Value("Q")!.Value, 3);
        foreach (string name in (string[])["GAUGE", "YU", "AU", "TU", "MSOFT", "MSQ2", "HMIX"])
        {
            output.Named(name).Select(block => Math.Round(block.Scale!.Value, 3)).Should().Equal(q, 1e4, q);
        }
    }

    private static RunInput Read(SlhaDocument document) => RunInput.FromSlha(document);

    private static RunInput Read(string text) => Samples.Read(text);
}
