using System.Xml.Linq;
using SPhenoSharp.Cli;
using SPhenoSharp.Cli.Plotting;

namespace SPhenoSharp.Tests.Cli.Plotting;

public sealed class TablePictureTests : IDisposable
{
    private const string Plain = "a,b,status,c\n1,1,ok,1\n1,2,ok,2.5\n2,1,ok,3\n2,2,ok,4\n";

    private const string Masses = "index,MINPAR.1,status,reason,MASS.1000022,MASS.25,MASS.35,max(mh;mH)\n"
        + "1,100,ok,,-200,120,500,500\n2,200,ok,,300,121,600,600\n3,300,cut,,,,,\n4,400,ok,,400,122,700,700\n";

    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Theory]
    [InlineData("a,b,status,c\n1,1,ok,1\n1,2,ok,2.5\n,,,\n2,1,ok,3\n2,2,ok,4\n")]
    [InlineData("Results;;\nA;B;C\n1;1;1\n1;2;2,5\n2;1;3\n2;2;4")]
    [InlineData("# a b c\n1 1 1.D0\n1 2 2.5\n\n2 1 3\n2 2 4\n")]
    public void Any_spelling_of_a_table_gives_the_same_picture(string text) =>
        Run(text, "--x a --y b --colour c").Should().Be(Run(Plain, "--x a --y b --colour c") with { Code = 0 });

    [Theory]
    [InlineData("MASS.1000022", 200, 300)]
    [InlineData("mchi1", 200, 300)]
    [InlineData("mh", 120, 121)]
    [InlineData("mH", 500, 600)]
    [InlineData("m0", 100, 200)]
    [InlineData("max(mh, mH)", 500, 600)]
    [InlineData("gap=mchi1 - mass.25", 80, 179)]
    [InlineData("abs(MASS.1000022)>250", 0, 1)]
    public void A_column_may_be_a_name_or_an_expression_and_masses_are_absolute(string text, int first, int second)
    {
        ScanTable table = Read(text);

        table.Rows.Select(row => row.Y).Take(2).Should().Equal(first, second);
        table.Warnings.Should().BeEmpty();
    }

    [Fact]
    public void A_key_in_an_expression_keeps_its_sign_as_in_a_scan_and_says_so()
    {
        ScanTable table = Read("MASS.35-MASS.1000022");

        table.Rows[0].Y.Should().Be(700);
        table.Warnings.Single().Message.Should().Contain("abs(");
    }

    [Theory]
    [InlineData("m12", null, "$m_{1/2}$ [GeV]")]
    [InlineData("MINPAR.1", 1, "$m_0$ [GeV]")]
    [InlineData("MINPAR.1", 2, @"$\Lambda$ [GeV]")]
    [InlineData("MINPAR.1", null, "MINPAR.1")]
    [InlineData("EXTPAR.43", null, "$m_{Q_3}$ [GeV]")]
    [InlineData("CTAU.1000024", null, @"$c\tau(\tilde\chi^\pm_1)$ [m]")]
    [InlineData("BR.25.5.-5", null, @"BR($h\to b\,\bar b$)")]
    [InlineData("mgluino-abs(MASS.1000022)", null, @"$m(\tilde g)$ − $m(\tilde\chi^0_1)$ [GeV]")]
    [InlineData("A0/m0", null, "$A_0$ / $m_0$")]
    [InlineData("mh-tanb", null, @"$m_{h}$ − $\tan\beta$")]
    [InlineData("cost_$", null, @"cost_\$")]
    public void Axes_carry_symbols_and_units(string text, int? model, string title) =>
        ColumnSymbols.Of(text, model).Title.ToString().Should().Be(title);

    [Fact]
    public void Every_short_name_has_a_symbol() => SPhenoSharp.Scans.ShortName.All
        .Select(name => ColumnSymbols.Of(name.Name, null).Title.ToString()).Should().OnlyContain(t => t[0] == '$');

    [Fact]
    public void The_note_beside_a_table_tells_what_its_keys_mean()
    {
        here["LesHouches.in"] = Formats.Samples.Sps1a;
        here.Run("scan", "--vary", "MINPAR.1=100,200", "--columns", "MASS.25");

        here.Run("plot", "scan.csv", "--x", "MINPAR.1", "--y", "mh", "--out", "-").Output
            .Should().NotContain("MINPAR").And.Be(Run(here["scan.csv"], "--x m0 --y mh").Output);
    }

    [Fact]
    public void Lines_pass_through_their_values_and_stop_at_failed_points()
    {
        List<ScanRow> rows =
            [Row(3, "cut", 0, 0), Row(2, "ok", 20, 40), Row(1, "ok", 10, 30), Row(4, "ok", 50, double.NaN)];
        var axis = new Dimension(Label.Plain("t"));

        var picture = new Picture(LinePlot.Draw(rows, axis, axis, [Label.Plain("p"), Label.Plain("q")], null));

        picture.Groups("line").Select(line => Picture.Numbers(line.Elements().First()).Where((_, i) => i % 2 == 1))
            .SelectMany(ys => ys.Select(y => Math.Round(picture.ValueAt(y, 10, 50), 1))).Should().Equal(10, 20, 30, 40);
        picture.Named("circle").Should().ContainSingle();
        picture.Words.Should().Contain(["p", "q", "cut (1)"]).And.ContainMatch("*missing*: 1");
        picture.ShouldBeTidy();

        static ScanRow Row(double x, string status, params double[] values) => new(x, 0, 0, status) { More = values };
    }

    [Theory]
    [InlineData(true, 900)]
    [InlineData(false, 900)]
    [InlineData(false, 8000)]
    public void The_contour_of_a_cone_is_a_circle_that_ends_where_points_failed(bool grid, int count)
    {
        var random = new Random(1);
        double[] steps = [.. Enumerable.Range(0, 30).Select(i => i / 14.5 - 1)];
        ScanRow[] rows = [.. Enumerable.Range(0, count).Select(i => grid
            ? new ScanRow(steps[i % 30], steps[i / 30], 0, "ok")
            : new ScanRow(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1, 0, "ok"))];
        Mesh mesh = grid ? Mesh.OfGrid(rows, steps, steps, Place) : Mesh.OfScatter(rows, Place);

        List<Point> circle = mesh.Contour(mesh.Values(Radius), 0.7).Single();
        List<Point> arc = mesh.Contour(mesh.Values(row => row.X > 0 ? Radius(row) : double.NaN), 0.7).Single();

        circle[0].Should().Be(circle[^1]);
        circle.Should().OnlyContain(point => Math.Abs(point.Length - 0.7) < 0.01);
        Polyline.Length(circle).Should().BeApproximately(1.4 * Math.PI, 0.03);
        Polyline.Length(arc).Should().BeInRange(0.6 * Math.PI, 0.72 * Math.PI);

        static Point Place(double x, double y) => new(x, y);

        static double Radius(ScanRow row) => double.Hypot(row.X, row.Y);
    }

    [Theory]
    [InlineData(0.4)]
    [InlineData(0.6)]
    public void At_a_saddle_the_lines_cut_off_the_corners_that_differ_from_the_centre(double level)
    {
        var mesh = Mesh.OfGrid([], [0, 1], [0, 1], (x, y) => new Point(x, y));

        mesh.Contour([1, 0, 0, 1], level).Select(Polyline.Length)
            .Should().HaveCount(2).And.OnlyContain(length => Math.Abs(length - 0.4 * Math.Sqrt(2)) < 1e-9);
    }

    [Fact]
    public void Contours_have_their_levels_written_on_them_and_a_missing_one_is_told()
    {
        Outcome outcome = Run(Plain, "--x a --y b --contour c=2.25,9,a+b=2.75:3.25:2");

        XElement.Parse(outcome.Output).Descendants().Where(e => e.Name.LocalName == "text").Select(e => e.Value)
            .Should().Contain(["2.25", "2.75", "3.25", "c", "a+b"]);
        outcome.Error.Should().Match("spheno: warning: c has no contour at 9 *");
    }

    [Fact]
    public void Ranges_set_the_ends_of_the_axes_and_what_they_leave_out_is_counted()
    {
        List<ScanRow> rows = [.. Enumerable.Range(0, 100).Select(i => new ScanRow(i % 10, i / 10, 0, "ok"))];
        var axis = new Dimension(Label.Plain("t"));

        var picture = new Picture(new PlanePlot(rows, axis, axis with { Range = (2, 8) }, null, []).Draw(null));

        Box frame = picture.Frames()[0];
        picture.ValueAt(frame.Top, 3, 5).Should().BeApproximately(8, 0.01);
        picture.ValueAt(frame.Bottom, 3, 5).Should().BeApproximately(2, 0.01);
        picture.Words.Should().Contain("30 of 100 points have no place on these axes");
    }

    [Fact]
    public void A_compressed_spectrum_fills_the_range_that_is_set()
    {
        const string Spectrum = "Block MASS\n25 125\n1000022 560\n1000021 640\n1000039 1e20";
        var file = new SpectrumFile(SPhenoSharp.Formats.SlhaDocument.Parse(Spectrum, "in"));

        var picture = new Picture(LevelDiagram.Draw(file, 0.1, null, null, (550, 650)));

        (picture.Path("pdg1000022")[1] - picture.Path("pdg1000021")[1])
            .Should().BeApproximately(0.8 * picture.Frames()[0].Height, 1);
        picture.Words.Where(word => word.Contains('=')).Should().Equal("$m(h)$ = 125 GeV");
        picture.ShouldBeTidy();
    }

    [Theory]
    [InlineData(@"$\tan\beta = 10$", "tanβ=10", 0)]
    [InlineData(@"$\sqrt{s}\approx 1\,\text{TeV}$", "s≈1TeV", 1)]
    [InlineData(@"$h\rightarrow b\bar b$, $M_{\rm SUSY}\geq\log_{10} x$", "h→bb,MSUSY≥log10x", 1)]
    [InlineData(@"\(\left|\frac{\mu}{2}\right|\) at 95\% in C:\data, tan\beta", @"|μ2|at95%inC:\data,tanβ", 1)]
    [InlineData(@"$\mathrm{GeV^{2}}~\hat\Phi'$", "GeV2Φ′", 1)]
    public void Titles_take_the_TeX_that_people_type(string markup, string characters, int strokes)
    {
        var label = Label.Parse(markup);

        string.Concat(label.Runs.Select(run => run.Text)).Replace(" ", "").Should().Be(characters);
        label.Lines.Should().HaveCount(strokes);
        label.Runs.Where(run => run.Text.Length > 2).Should().NotContain(run => run.Italic);
    }

    private ScanTable Read(string text)
    {
        here["t.csv"] = Masses;
        var shell = new Shell(here.Folder, () => Stream.Null, () => Stream.Null, () => Stream.Null, false);
        return ScanTable.Read(shell, "t.csv", ["index", text], (v, status) => new(v[0], v[1], 0, status));
    }

    private Outcome Run(string table, string arguments)
    {
        here["t.csv"] = table;
        return here.Run(["plot", "t.csv", "--out", "-", .. arguments.Split(' ')]);
    }
}
