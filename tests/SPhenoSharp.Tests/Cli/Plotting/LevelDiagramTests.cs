using CsCheck;
using SPhenoSharp.Cli.Plotting;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Tests.Formats;
using static System.FormattableString;

namespace SPhenoSharp.Tests.Cli.Plotting;

public class LevelDiagramTests
{
    private const string Small = """
        Block MASS
         25 125
         1000022 -200
         1000023 450
         1000011 300
         1000013 301
        DECAY 1000023 1
         0.30 2 1000011 -11
         0.30 2 -1000013 13
         0.35 2 1000022 25
         0.05 2 1000022 23
        DECAY 1000011 1
         0.08 2 1000022 11
        DECAY 1000013 1
         0.10 2 1000022 13

        """;

    [Fact]
    public void Random_spectra_have_their_labels_apart_and_everything_inside_the_frame()
    {
        int[] codes = [.. Pdg.MssmParticles, Pdg.Gravitino, 45, 46, 1000045];
        var spectra = Gen.Select(
            Gen.OneOf(0, 1e-3, 0.1, 1, 2.5, 7), Gen.Int[0, 1000].Array[codes.Length], Gen.Int[0, 59]);
        foreach ((double decades, int[] draws, int kind) in spectra.Fixed(200))
        {
            // Some lack particles, and some have nearly massless ones.
            (int Code, double Mass)[] masses = [.. codes.Select((code, i) =>
                (code, kind % 4 == 0 && draws[i] % 9 == 0 ? 1e-9 * i : 100 * Math.Pow(10, decades * draws[i] / 1000)))
                .Where((_, i) => i == 0 || kind % 5 > 0 || draws[i] % 2 == 0)];
            string text = "Block MASS\n" + string.Concat(masses.Select(m => Invariant($"{m.Code} {m.Mass}\n")))
                + string.Concat(masses.Skip(kind % 7).Chunk(20)
                    .Select(m => Invariant($"DECAY {m[0].Code} 1\n1 2 {m[^1].Code} 22\n")));
            bool? log = kind % 3 == 0 ? null : kind % 3 == 1;

            var picture = new Picture(LevelDiagram.Draw(Read(text), 0.1, log, kind < 30 ? null : Label.Plain("Title")));

            picture.ShouldBeTidy();
            Box frame = picture.Frames().Single();
            Box[] names = [.. picture.Texts.Where(t => frame.Contains(t.At)).Select(t => t.Box)];
            Box[] lines = [.. picture.Groups("level").Select(group => Picture.Numbers(group.Elements().Single()))
                .Select(n => new Box(n[0], n[1] - 1.5, n[0] + n[2], n[1] + 1.5))];
            names.Should().HaveSameCount(lines);
            names.Concat(lines).Count(box => !Picture.IsInside(box, frame)).Should().Be(0);
            names.Count(name => lines.Any(name.Overlaps)).Should().Be(0);
        }
    }

    [Theory]
    [InlineData(false, 100, 400)]
    [InlineData(true, 200, 400)]
    public void Levels_lie_at_their_masses(bool log, double first, double second)
    {
        var picture = new Picture(LevelDiagram.Draw(Read(Small), 0.1, log, null));

        foreach ((string id, double mass) in new[] { ("pdg25", 125), ("pdg1000022", 200), ("pdg1000023", 450) })
        {
            picture.ValueAt(picture.Path(id)[1], first, second, log).Should().BeApproximately(mass, 0.1);
        }
    }

    [Fact]
    public void Channels_are_summed_over_products_and_averaged_over_joined_parents()
    {
        SpectrumFile file = Read(Small);

        Level.Transitions(Level.Of(file.Masses), file.Decays)
            .Select(t => (t.From.Codes[0], t.To.Codes[0], Math.Round(t.Ratio, 9)))
            .Should().BeEquivalentTo([(1000023, 1000011, 0.6), (1000023, 1000022, 0.4), (1000011, 1000022, 0.09)]);
    }

    [Fact]
    public void An_arrow_leads_from_the_parent_to_the_product()
    {
        var picture = new Picture(LevelDiagram.Draw(Read(Small), 0.5, null, null));
        double[][] arrow = [.. picture.Groups("decay")[0].Elements().Select(Picture.Numbers)];
        double[] parent = picture.Path("pdg1000023"), product = picture.Path("pdg1000011-1000013");

        arrow[0][1].Should().Be(parent[1]);
        arrow[0][0].Should().BeInRange(parent[0], parent[0] + parent[2]);
        arrow[1][1].Should().BeApproximately(product[1], 1);
        arrow[1][0].Should().BeInRange(product[0], product[0] + product[2]);
    }

    [Theory]
    [InlineData(0, 3)]
    [InlineData(0.1, 2)]
    [InlineData(0.5, 1)]
    [InlineData(0.7, 0)]
    public void The_threshold_selects_the_arrows(double threshold, int count)
    {
        var picture = new Picture(LevelDiagram.Draw(Read(Small), threshold, null, null));

        picture.Groups("decay")
            .Count(arrow => Picture.Numbers(arrow.Elements().First())[1] < picture.Frames()[0].Bottom)
            .Should().Be(count);
    }

    [Theory]
    [InlineData("4.8e-9", "4.8 eV", true)]
    [InlineData("6e4", "60 TeV", false)]
    public void A_gravitino_off_the_scale_has_its_mass_written_out(string mass, string words, bool drawn)
    {
        var picture = new Picture(LevelDiagram.Draw(Read($"{Small}Block MASS\n1000039 {mass}\n"), 0.1, null, null));

        picture.Words.Should().Contain(word => word.EndsWith(words)).And.Contain("$400$");
        picture.Words.Contains(@"$\tilde G$").Should().Be(drawn);
    }

    [Fact]
    public void The_second_accord_gets_the_names_of_the_first()
    {
        RunInput input = Samples.Read(Samples.Sps1a + Samples.SpectrumOnly);

        Read(new SPhenoRun(input with { Slha2 = true }).ToSlha()).Masses
            .Should().Equal(Read(new SPhenoRun(input).ToSlha()).Masses);
    }

    [Fact]
    public void States_in_order_of_mass_are_named_by_their_mixing_also_in_decays()
    {
        SpectrumFile file = Read("""
            Block MASS
             1000012 100
             1000014 200
             1000016 300
            Block SNUMIX
             1 3 0.9
             1 1 0.4
             2 1 0.9
             2 3 -0.4
             3 2 1
            DECAY 1000016 1
             1 2 -1000012 23
            """);

        file.Masses.Select(pair => (pair.Key, pair.Value))
            .Should().Equal((1000012, 200), (1000014, 300), (1000016, 100));
        file.Decays[1000014].Single().Products.Should().Equal(1000016, 23);
    }

    [Fact]
    public void A_damaged_file_gives_a_picture_or_a_fault()
    {
        Gen<string> words = Gen.OneOf("", "\n", "0", "-2147483648", "1e300", "1e-320", "NaN", "DECAY", "1000039", "x");
        string[] parts = Small.Split(' ');
        int drawn = 0;
        foreach ((int place, string word) in Gen.Select(Gen.Int[0, parts.Length - 1], words).Fixed(200))
        {
            string text = string.Join(
                ' ', parts.Select((part, i) => i == place ? word + (part.EndsWith('\n') ? "\n" : "") : part));
            if (Record.Exception(() => Read(text)) is not InputException)
            {
                new Picture(LevelDiagram.Draw(Read(text), 0, null, null)).ShouldBeTidy();
                drawn++;
            }
        }

        drawn.Should().BeInRange(20, 180);
    }

    private static SpectrumFile Read(string text) => new(SlhaDocument.Parse(text));
}
