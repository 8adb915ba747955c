using System.Globalization;
using System.Xml.Linq;
using CsCheck;
using SPhenoSharp.Tests.Formats;

namespace SPhenoSharp.Tests.Cli.Plotting;

public sealed class PlotCommandTests : IDisposable
{
    private const string Table = "index,A.1,B.1,status,reason,MASS.25\n1,1,1,ok,,120.5\n2,1,2,ok,,121.5\n"
        + "3,2,1,tachyon,\"a, \"\"b\"\"\",\n4,2,2,ok,,125.5\n";

    private const string Spectrum = "Block MASS\n25 125.5\n1000022 200\n1000021 900\nDECAY 1000021 1\n";

    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Fact]
    public void The_output_of_a_run_and_its_input_are_drawn_in_silence_and_nothing_else_is_written()
    {
        (here["LesHouches.in"], here["SPheno.spc"]) = (Samples.Sps1a, Samples.Sps1aRun.ToSlha());

        Run("SPheno.spc --out levels.svg").Should().Be(new Outcome(0, "", ""));
        Run("LesHouches.in --running --out running.svg").Should().Be(new Outcome(0, "", ""));

        here.Names.Should().Equal("LesHouches.in", "SPheno.spc", "levels.svg", "running.svg");
        here["levels.svg"].Should().Contain("class=\"decay\"");
        XElement.Parse(here["running.svg"]).Value.Should().Contain("Soft mass [GeV]");
    }

    [Fact]
    public void The_table_of_a_scan_is_drawn()
    {
        here["LesHouches.in"] = Samples.Sps1a;
        here.Run("scan", "--vary", "MINPAR.1=100:200:2", "--vary", "MINPAR.5=-3000,0", "--columns", "MASS.25");

        Outcome outcome = Run("scan.csv --x minpar.1 --y MINPAR.5 --colour MASS.25 --out -");

        outcome.Output.Should().ContainAll("class=\"cells\"", "class=\"bar\"", "tachyon (2)");
    }

    [Fact]
    public void The_bytes_do_not_depend_on_the_locale_the_line_ends_or_the_spelling_of_colour()
    {
        (here["t.csv"], here.Input) = (Table, "\uFEFF" + Table.ReplaceLineEndings("\r\n"));
        here["s.spc"] = Spectrum + "0.25 2 1000022 21\n";
        string[] first = [Run("t.csv --x A.1 --y B.1 --colour MASS.25 --out -").Output, Run("s.spc --out -").Output];
        CultureInfo before = CultureInfo.CurrentCulture, comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (comma.NumberFormat.NumberDecimalSeparator, comma.NumberFormat.NegativeSign) = (",", "~");
        try
        {
            CultureInfo.CurrentCulture = comma;
            first.Should().Equal(Run("- --x A.1 --y B.1 --color MASS.25 --out -").Output, Run("s.spc --out -").Output);
            first.Should().NotContain("");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData(Spectrum + "0,5 2 1000022 21", "", "in:6: the branching ratio '0,5' has a comma")]
    [InlineData(Spectrum + "0.5 3 1000022 21", "", "in:6: a decay needs")]
    [InlineData(Spectrum + "50 2 1000022 21", "", "in:6: the branching ratio '50' is larger than one")]
    [InlineData("Block MASS\n25 NaN", "", "in:2: MASS 25: 'NaN' is not a finite number")]
    [InlineData("Block SPINFO\n4 No EWSB", "", "in:2: the file reports an error: No EWSB")]
    [InlineData(Samples.Sps1a, "", "for an input file use --running")]
    [InlineData(Spectrum, "--threshold 10", "--threshold must be from 0 to 1")]
    [InlineData(Spectrum, "--colour MASS.25", "needs --x and --y")]
    [InlineData(Spectrum, "--title $m_0", "cannot typeset --title")]
    [InlineData(Samples.Sps1a, "--running --x A.1", "--x does not go with --running")]
    [InlineData(Samples.Sps1a + " 3 x", "--running", "in:9: MINPAR 3")]
    [InlineData(Table, "--x A.1", "needs both --x and --y")]
    [InlineData(Table, "--x A.1 --y C", "in:1: there is no column 'C'; the columns are 'index', 'A.1'")]
    [InlineData(Table, "--x A.1 --y status", "in:2: status: 'ok' is not a finite number")]
    [InlineData(Table + "5,1\n", "--x A.1 --y B.1", "in:6: the header has 6 cells, but this row has 2")]
    [InlineData(Table, "--x A.1 --y B.1 --x-scale ln", "--x-scale must be linear or log")]
    [InlineData(Table, "--x A.1 --y B.1 --colour A.1 --colour-range 3:1", "needs rising numbers")]
    [InlineData("Title\nA;B\n1;2\n", "--x C --y D", "in:2: there is no column 'C'; the columns are 'A', 'B'")]
    [InlineData("A,B\n1,2\n#N/A,3\n", "--x A --y B", "in:3: A: '#N/A' is a spreadsheet's error")]
    [InlineData(Table, "--x A.1 --y B.1+", "position 5")]
    [InlineData(Table, "--x A.1 --y B.1*C", "there is no column 'C'")]
    [InlineData(Table, "--x A.1 --y B.1 --x-range 7:9", "no point lies in the ranges")]
    [InlineData(Table, "--x A.1 --y B.1 --contour mh=1:2", "--contour needs levels")]
    [InlineData(Table, "--x A.1 --y B.1,mh", "lines need one row for each --x")]
    [InlineData(Table, "--x index --y B.1,mh --contour mh", "does not go with lines")]
    [InlineData("At,status,mchi1\n1,ok,2\n", "--x AU.3.3 --y mchi1", "there is no column 'AU.3.3'")]
    [InlineData("At,status,mchi1\n1,ok,2\n", "--x EXTPAR.11 --y 1*MASS.1000022", "the column mchi1 has no sign")]
    [InlineData(Spectrum, "--y-range 1:2", "no mass lies in --y-range")]
    [InlineData(Samples.Sps1a, "--running --x-range 1:2", "--x-range misses the running")]
    [InlineData("A,B\n", "--x A --y B", "in: the table has no rows")]
    [InlineData("A,B\n-1,1\n", "--x A --y B --x-scale log", "positive values")]
    public void Bad_input_is_explained_and_leaves_the_old_picture(string text, string options, string message)
    {
        (here["in"], here["old.svg"]) = (text, "old");

        Outcome outcome = Run("in --out old.svg " + options);

        outcome.Code.Should().Be(2);
        outcome.Error.Should().Contain(message);
        here["old.svg"].Should().Be("old");
    }

    [Theory]
    [InlineData("in --out ./in", "it is the input file")]
    [InlineData("in --out a.png", "call it FILE.svg")]
    [InlineData("in --out none/a.svg", "there is no such folder")]
    [InlineData("none.csv --x A --y B --out a.svg", "cannot read none.csv: there is no such file")]
    [InlineData("in", "--out")]
    public void Unusable_paths_change_nothing(string arguments, string message)
    {
        here["in"] = Spectrum;

        Run(arguments).Should().Match<Outcome>(outcome => outcome.Code == 2 && outcome.Error.Contains(message));
        here.Names.Should().Equal("in");
        here["in"].Should().Be(Spectrum);
    }

    [Theory]
    [InlineData(Table + "5,3,1,ok,,1.2", "--x A.1 --y B.1", "in:6: the last line has no end and is left out")]
    [InlineData(Spectrum + "Block MASS\n9000001 50", "", "in:7: particle 9000001 is not known and is not drawn")]
    public void What_is_left_out_gets_a_warning(string text, string options, string warning)
    {
        here["in"] = text;

        Run("in --out a.svg " + options).Should().Be(new Outcome(0, "", $"spheno: warning: {warning}\n"));
    }

    [Fact]
    public void A_point_without_a_spectrum_has_no_running()
    {
        here["in"] = Samples.Sps1a.Replace("5 -100", "5 -3000");

        Run("in --running --out a.svg")
            .Should().Match<Outcome>(o => o.Code == 1 && o.Error.StartsWith("spheno: error"));
        here.Names.Should().Equal("in");
    }

    [Fact]
    public void A_damaged_table_gives_a_picture_or_a_message()
    {
        Gen<string> words = Gen.OneOf("", ",", "\"", "\n", "\r", "\0", "e300", "e-320", "-", "<");
        foreach ((int place, string word) in Gen.Select(Gen.Int[0, Table.Length - 1], words).Fixed(300))
        {
            here.Input = Table[..place] + word + Table[(place + place % 2)..];

            Run("- --x A.1 --y B.1 --colour MASS.25 --out -").Code.Should().BeOneOf([0, 2], "of {0}", here.Input);
        }
    }

    private Outcome Run(string arguments) =>
        here.Run(["plot", .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
}
