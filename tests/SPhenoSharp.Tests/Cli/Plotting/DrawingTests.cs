using CsCheck;
using SPhenoSharp.Cli.Plotting;

namespace SPhenoSharp.Tests.Cli.Plotting;

public class DrawingTests
{
    [Fact]
    public void Indices_are_stacked_and_the_tilde_lies_above_its_letter()
    {
        var label = Label.Parse(@"$\tilde\chi^\pm_1$");

        label.Runs.Select(run => (run.Text, run.Italic, Math.Sign(run.At.Y)))
            .Should().Equal(("χ", true, 0), ("±", false, -1), ("1", false, 1));
        label.Runs[1].At.X.Should().BeApproximately(label.Runs[2].At.X, 0.15);
        label.Tildes.Single().Centre.X.Should().BeInRange(0, label.Runs[2].At.X);
        label.Tildes.Single().Centre.Y.Should().BeLessThan(-Fonts.Height('χ'));
    }

    [Theory]
    [InlineData("$m_0", "not closed")]
    [InlineData("$m_{0$", "out of place")]
    [InlineData(@"$\binom12$", @"\binom is not known")]
    [InlineData(@"$\tilde$", "out of place")]
    public void Faulty_markup_is_explained(string markup, string cause) =>
        Assert.Throws<FormatException>(() => Label.Parse(markup)).Message.Should().Contain(cause);

    [Fact]
    public void Any_text_gives_a_well_formed_title_or_a_format_error()
    {
        Gen<string> piece = Gen.OneOf(
            "$", "$", "_", "^", "{", "}", @"\tilde", @"\mu ", @"\mathrm{a}", "\\", "m", " ",
            @"\frac", @"\sqrt", @"\bar", @"\text", @"\rm ", @"\tan", @"\(", @"\)", @"\,", "=",
            "<&\"", "\u0001", "\ud800", "質");
        int typeset = 0;
        foreach (string markup in piece.Array[1, 8].Select(string.Concat).Fixed(1000))
        {
            new Picture(new Canvas(markup, Label.Plain(markup))).ShouldBeTidy();
            if (Record.Exception(() => Label.Parse(markup)) is not FormatException)
            {
                new Picture(new Canvas("", Label.Parse(markup))).ShouldBeTidy();
                typeset++;
            }
        }

        typeset.Should().BeInRange(100, 900);
    }

    [Fact]
    public void Every_number_on_an_axis_names_the_value_at_its_mark()
    {
        var ranges = Gen.Select(Gen.Int[-300, 300], Gen.Int[-80, 120], Gen.Int[0, 2]);
        foreach ((int size, int span, int kind) in ranges.Fixed(1000))
        {
            (double start, double length) = (Math.Pow(10, size / 10.0), Math.Pow(10, (size + span) / 10.0));
            double min = kind == 0 ? -start : start;
            var scale = Scale.Around(min, min + length, log: kind == 2, 0);
            Tick[] ticks = [.. scale.Ticks(550, _ => 44).Where(tick => tick.Label is not null)];

            ticks.Length.Should().BeInRange(2, 13, "of {0}", scale);
            foreach (Tick tick in ticks)
            {
                string text = tick.Label!.ToString().Trim('$').Replace("×10^{", "e").Replace("10^{", "1e").TrimEnd('}');
                scale.Share(Picture.Number(text)).Should().BeApproximately(scale.Share(tick.Value), 1e-5)
                    .And.BeInRange(-1e-5, 1 + 1e-5);
            }
        }
    }

    [Fact]
    public void Only_labels_that_collide_move_and_they_move_evenly()
    {
        int[] heights = [100, 300, 300];
        Callout[] callouts = [.. heights.Select(y => new Callout(Label.Plain("a"), new(0, y), "#000"))];

        IReadOnlyList<Text> texts = new LabelColumn(callouts, Anchor.Start, 20, new Box(0, 0, 99, 500)).Texts;

        texts[0].At.Y.Should().BeApproximately(100, 1e-9);
        (texts[1].At.Y + texts[2].At.Y).Should().BeApproximately(600, 1e-9);
        (texts[2].Box.Top - texts[1].Box.Bottom).Should().BeInRange(0, 2);
    }

    [Fact]
    public void The_shades_get_steadily_lighter() => Enumerable.Range(0, Palette.Shades)
        .Select(i => Convert.FromHexString(Palette.Shade(i)[1..]))
        .Select(rgb => 0.2126 * Math.Pow(rgb[0], 2.2) + 0.7152 * Math.Pow(rgb[1], 2.2) + 0.0722 * Math.Pow(rgb[2], 2.2))
        .Should().BeInAscendingOrder();
}
