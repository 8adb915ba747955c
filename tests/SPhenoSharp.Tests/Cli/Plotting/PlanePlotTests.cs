using System.Xml.Linq;
using CsCheck;
using SPhenoSharp.Cli.Plotting;
using SPhenoSharp.Model;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Tests.Cli.Plotting;

public class PlanePlotTests
{
    private static readonly Dimension Automatic = new(Label.Plain("KEY"));

    [Theory]
    [InlineData(100, 200, 300)]
    [InlineData(1, 100, 10000)]
    [InlineData(100, 120, 144)]
    public void A_linear_or_logarithmic_grid_has_equal_cells_with_the_colours_of_their_points(int a, int b, int c)
    {
        Picture picture = Draw(
        [
            new(a, 1, 0, "ok"), new(b, 1, 5.01, "ok"), new(c, 1, 10, "ok"),
            new(a, 2, double.NaN, "tachyon"), new(b, 2, double.NaN, "ok"),
        ]);

        Paints(picture, 3, 0.75).Should().Equal(Palette.Shade(0), Palette.Shade(32), Palette.Shade(63));
        Paints(picture, 3, 0.25).Should().Equal("url(#tachyon)", "url(#no-value)", null);
        Cells(picture).Should().OnlyContain(cell => Math.Abs(3 * cell.Box.Width - picture.Frames()[0].Width) < 4);
        picture.Words.Should().Contain(["tachyon (1)", "no value (1)"]);
        picture.Named("pattern").Select(p => p.Attribute("id")!.Value).Should().BeEquivalentTo("tachyon", "no-value");
    }

    [Fact]
    public void A_cell_with_several_points_has_their_mean_or_their_commonest_failure_and_says_so()
    {
        Picture picture = Draw(
        [
            new(1, 1, 0, "ok"), new(1, 1, 10, "ok"), new(1, 1, 0, "tachyon"), new(1, 2, 0, "ok"), new(2, 2, 0, "ok"),
            new(2, 1, 0, "tachyon"), new(2, 1, 0, "no-ewsb"), new(2, 1, 0, "tachyon"),
        ]);

        Paints(picture, 2, 0.75).Should().Equal(Palette.Shade(32), "url(#tachyon)");
        picture.Words.Should().Contain("A cell shows the mean of its points, or a failure if all failed");
    }

    [Fact]
    public void Scattered_points_are_dots_and_those_without_a_place_are_counted()
    {
        Picture picture = Draw(
            [new(1, 10, 1, "ok"), new(2, 35, 2, "ok"), new(4, 20, 3, "ok"), new(3, double.NaN, 0, "no-ewsb")]);

        picture.Named("circle").Select(dot => Picture.Number(dot.Attribute("cy")!.Value))
            .Select(y => Math.Round(picture.ValueAt(y, 10, 30), 1)).Should().Equal(10, 35, 20);
        picture.Words.Should().Contain("1 of 4 points have no place on these axes");
    }

    [Fact]
    public void Noise_in_very_many_points_still_gives_a_small_file()
    {
        var random = new Random(1);
        List<ScanRow> rows = [.. Enumerable.Range(0, 100_000).Select(_ => new ScanRow(Next(), Next(), Next(), "ok"))];

        new PlanePlot(rows, Automatic, Automatic, Automatic, []).Draw(null).ToString().Length
            .Should().BeLessThan(900_000);

        double Next() => random.NextDouble();
    }

    [Fact]
    public void Each_status_of_a_scan_has_a_mark_of_its_own() => Enum.GetValues<ProblemKind>().Select(PointStatus.Of)
        .Concat(["warning", "bad-input", "internal-error", "cut", "no-solution", "unknown"]).Select(Mark.Of)
        .Should().OnlyHaveUniqueItems(mark => mark.Shape).And.OnlyHaveUniqueItems(mark => mark.Colour + mark.Hatching);

    [Fact]
    public void Tables_of_any_size_and_range_give_tidy_pictures()
    {
        string[] statuses = ["ok", "ok", "tachyon", "no-ewsb", "landau-pole", "no-convergence", "warning", "?", "!"];
        Gen<double> size = Gen.OneOf(0, 1e-300, 1e-12, 1e-4, 1, 125, -3000, 2e16, -1e90);
        Gen<Func<double, double>> column = Gen.Select(size, size, Gen.Int[0, 2]).Select(c =>
            (Func<double, double>)(t => c.Item1 + c.Item2 * (c.Item3 == 0 ? Math.Pow(1e6, t) : t)));
        foreach ((var f, int count, int kind) in Gen.Select(column.Array[3], Gen.Int[1, 40], Gen.Int[0, 29]).Fixed(400))
        {
            List<ScanRow> rows = [.. Enumerable.Range(0, count).Select(i => new ScanRow(
                f[0](kind % 2 == 0 ? i % 5 / 4.0 : i * 0.618 % 1),
                f[1](kind % 2 == 0 ? i / 5 / 7.0 : i * 0.414 % 1),
                f[2](i * 0.732 % 1),
                statuses[i % (1 + kind % 9)])).Select(row => row with { More = [row.Colour, row.X] })];
            bool? log = kind % 3 == 0 && rows.Exists(row => row.X > 0 && row.Y > 0) ? true : null;
            Dimension axis = Automatic with { Log = log };
            Contoured[] contours = count % 2 == 0 ? [] : [new(axis.Title, []), new(axis.Title, [0, 125])];

            new Picture(new PlanePlot(rows, axis, axis, kind % 5 == 0 ? null : axis, contours).Draw(null))
                .ShouldBeTidy();
        }
    }

    private static Picture Draw(List<ScanRow> rows) =>
        new(new PlanePlot(rows, Automatic, Automatic, Automatic, []).Draw(null));

    private static IEnumerable<(Box Box, string Paint)> Cells(Picture picture) =>
        from XElement path in picture.Groups("cells").Elements()
        from n in Picture.Numbers(path).Chunk(5)
        select (new Box(n[0], n[1], n[2], n[3]), path.Attribute("fill")!.Value);

    // At evenly spaced places across the frame, at a share of its height from the top.
    private static IEnumerable<string?> Paints(Picture picture, int count, double depth)
    {
        Box frame = picture.Frames()[0];
        return Enumerable.Range(0, count)
            .Select(i => new Point(frame.Left + frame.Width * (i + 0.5) / count, frame.Top + frame.Height * depth))
            .Select(place => Cells(picture).SingleOrDefault(cell => cell.Box.Contains(place)).Paint);
    }
}
