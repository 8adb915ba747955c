using System.Globalization;
using SPhenoSharp.Formats;
using SPhenoSharp.Scans;
using SPhenoSharp.Tests.Formats;

namespace SPhenoSharp.Tests.Cli.Scanning;

/// <summary>Names, expressions, cuts, and inputs that are set or solved for.</summary>
public sealed class QuestionTests : ScanFolder
{
    private const string Gmsb = "Block MODSEL\n 1 2\nBlock MINPAR\n 1 1e5\n 2 2e5\n 3 15\n 4 1\n 5 1\n";

    private const string LowScale = "Block MODSEL\n 1 0\nBlock MINPAR\n 3 20\nBlock EXTPAR\n 0 -1\n 1 800\n 2 400\n"
        + " 3 2500\n 11 0\n 12 0\n 13 0\n 23 1500\n 26 2000\n 31 2000\n 32 2000\n 33 2000\n 34 2000\n 35 2000\n"
        + " 36 2000\n 41 2000\n 42 2000\n 43 2000\n 44 2000\n 45 2000\n 46 2000\n 47 2000\n 48 2000\n 49 2000\n";

    private const string Study = "scan --vary m0=100,1500,3000 --vary m12=300,1500 --set tanb=20 --solve A0=0:-9000 "
        + "--for mh=125 --where LSP==1000022&&m0+m12<4000&&reliable --columns mh,g=mgluino/1000";

    [Fact]
    public void Set_gives_the_output_of_an_edited_file()
    {
        Folder["edited.in"] = Samples.Sps1a + "Block EXTPAR\n 43 900\n 46 450\nBlock SMINPUTS\n 6 172.5\n";
        Run("LesHouches.in - --set mt=172.5 --set EXTPAR.43,mU3*0.5=900").Should().Be(Run("edited.in -"));
        Succeeds("scan LesHouches.in --set mt=172.5 --set mQ3=900 --set mU3=450 --columns mh");
        Column("mh").Should().Equal(Run("scan edited.in --columns mh --out -").Output.Split(',')[^1].TrimEnd());
    }

    [Theory]
    [InlineData("--set MINPRA.1=5", "cannot set MINPRA.1: *")]
    [InlineData("--set m0=", "--set 'm0=': *")]
    [InlineData("--set m0=1,2", "*with one number*")]
    [InlineData("--set mh=125", "*'mh' is a result*--solve*")]
    [InlineData("--set tanb=0", "*tan beta) is 0*")]
    [InlineData("--set Lambda=1e5", "cannot set Lambda: the mSUGRA model has no Lambda*")]
    [InlineData("--set A0=1 --solve MINPAR.5=0:9 --for mh=1", "cannot solve for MINPAR.5 and set A0: both are *")]
    [InlineData("--solve A0=0:9", "--solve and --for go together*")]
    [InlineData("--solve A0=0:9:5 --for mh=1", "*write KEY=FROM:TO or*")]
    [InlineData("--solve A0=0:9 --for mh", "*write EXPR=VALUE*")]
    [InlineData("--solve A0=0:9 --for MASS.26=1", "*MASS.26*no such entry*")]
    [InlineData("--solve A0=0:9 --for LSP=1000015", "*cannot aim at a particle's code*")]
    public void A_faulty_option_leaves_no_earlier_spectrum_behind(string options, string message)
    {
        Succeeds("LesHouches.in");
        Outcome outcome = Run(options);
        outcome.Code.Should().Be(2);
        outcome.Error.Should().Match("spheno: error: " + message);
        Folder["SPheno.spc"].Should().NotContain("Block MASS");
    }

    [Fact]
    public void A_name_means_the_key_of_the_files_model()
    {
        Folder["LesHouches.in"] = Gmsb + "Block EXTPAR\n 25 12\n";
        Succeeds("scan --vary A0=50 --vary tanb=9 --columns MINPAR.5,Lambda,a=MINPAR.8,t=EXTPAR.25,LSP");
        Folder["scan.csv"].Should().Be("index,A0,tanb,status,reason,MINPAR.5,Lambda,a,t,LSP\n"
            + "1,50,9,ok,,1.00000000E+00,1.00000000E+05,5.00000000E+01,9.00000000E+00,1000039\n");
        IsRefused("scan --vary m0=100 --overwrite", "cannot vary m0: the mGMSB model has no m0*");
        IsRefused("scan --vary N5=1 --columns 2*m0 --overwrite", "--columns '2*m0', position 3: *has no m0*");
        Folder["sugra.in"] = Samples.Sps1a;
        Succeeds("scan LesHouches.in sugra.in --columns m0,tanb --overwrite");
        Column("m0").Should().Equal("", "1.00000000E+02");
        Numbers("tanb").Should().Equal(12, 10);
    }

    [Fact]
    public void Every_name_reads_an_entry_and_every_input_among_them_sets_the_same()
    {
        Folder["LesHouches.in"] = LowScale;
        ShortName[] names = [.. ShortName.All.Where(name => name.Models is [] && name.Name != "mgravitino")];
        Succeeds("scan LesHouches.in --columns " + string.Join(',', names.Select(name => name.Name)));
        foreach (ShortName name in names.Where(name => name.Name is not ("mHp" or "mHd2" or "mHu2" or "signmu")))
        {
            double old = Numbers(name.Name)[0], value = old == 0 ? 100 : 1.02 * old;
            if (name.Input is not null)
            {
                string setting = $"--set {name.Name}={FortranNumber.Text(value)}";
                Number(Run($"scan LesHouches.in {setting} --columns {name.Name} --out -").Output.Split(',')[^1])
                    .Should().BeApproximately(value, 1e-4 * value, name.Name);
            }
        }
    }

    [Fact]
    public void Columns_are_expressions_and_a_wino_lives_for_centimetres()
    {
        Folder["LesHouches.in"] = LowScale;
        Succeeds("scan --vary M2=400,-400 --columns LSP,gap=abs(MASS.1000024)-abs(MASS.1000022),CTAU.1000024,"
            + "DECAY.1000024,mchi1,MASS.1000022,max(gap,M2),CTAU.1000022,sqrt(-mh)");
        Column("LSP").Should().Equal("1000022", "1000022");
        Numbers("gap").Should().AllSatisfy(gap => gap.Should().BeInRange(0.15, 0.19));
        Numbers("CTAU.1000024")[0].Should().BeInRange(0.03, 0.08)
            .And.BeApproximately(1.97327e-16 / Numbers("DECAY.1000024")[0], 1e-7);
        Numbers("mchi1").Should().Equal(Numbers("MASS.1000022").Select(Math.Abs));
        Numbers("max(gap;M2)").Should().Equal(400, Numbers("gap")[1]);
        Column("CTAU.1000022").Should().Equal("inf", "inf");
        Column("sqrt(-mh)").Should().Equal("", "");
    }

    [Theory]
    [InlineData("--columns mh+mhh", "--columns 'mh+mhh', position 4: 'mhh' is not a key*")]
    [InlineData("--columns status=mh", "column status: the table has it already*")]
    [InlineData("--columns a=mh,a=mA", "column a: the table has it already*")]
    [InlineData("--columns mh+1=5", "*a label is one word*")]
    [InlineData("--columns 2*BR.25.5.5", "*BR.25.5.5*charge*")]
    [InlineData("--columns CTAU.5", "*CTAU.5*decay table*")]
    [InlineData("--where LSP=1000022", "--where 'LSP=1000022', position 4: write ==*")]
    [InlineData("--where MASS.26>1", "*MASS.26*no such entry*")]
    [InlineData("--drop-cut", "--drop-cut needs --where*")]
    public void A_faulty_expression_is_refused_before_the_first_point(string options, string message) =>
        IsRefused("scan --vary m0=100 " + options, message);

    [Fact]
    public void A_cut_point_keeps_its_row_unless_that_is_dropped()
    {
        const string Line = "scan --vary m0=10,300,400,20000 --set m12=600 --columns mh --where LSP==1000022 "
            + "--where m0!=400 --spectra . --overwrite";
        Folder["1.spc"] = "of an earlier scan";
        Succeeds(Line);
        Column("status").Should().Equal("cut", "ok", "cut", "no-ewsb");
        Column("mh").Select(cell => cell != "").Should().Equal(false, true, false, false);
        Folder.Names.Where(name => name.EndsWith(".spc", StringComparison.Ordinal)).Should().Equal("2.spc", "4.spc");
        Succeeds(Line + " --drop-cut");
        Column("index").Should().Equal("2", "4");
        Succeeds("scan --vary m0=100 --where sqrt(-mh)>0 --overwrite");
        (Column("status")[0], Column("reason")[0]).Should().Be(("cut", "The condition sqrt(-mh)>0 has no value here."));
    }

    [Fact]
    public void The_first_solution_is_found_and_the_output_reproduces_it()
    {
        Folder["LesHouches.in"] = LowScale;
        double[] found = Array.ConvertAll(["0:9000", "9000:0"], range =>
        {
            Succeeds($"--solve EXTPAR.11={range} --for MASS.25=122");
            var output = SlhaDocument.Parse(Folder["SPheno.spc"]);
            output.Value("MASS.25").Should().BeApproximately(122, 122e-5);
            SPhenoRun.FromSlha(Folder["SPheno.spc"]).Value("MASS.25")
                .Should().BeApproximately(output.Value("MASS.25")!.Value, 1e-5);
            Folder["SPheno.spc"].Should().Contain("# Solved MASS.25 = 12");
            return output.Value("EXTPAR.11")!.Value;
        });

        // m_h peaks at a stop mixing of about twice the stop mass.
        found[0].Should().BeInRange(500, 4000);
        found[1].Should().BeInRange(4500, 8000);
    }

    [Fact]
    public void A_solution_next_to_the_end_of_symmetry_breaking_is_found()
    {
        Outcome outcome = Run("scan --vary m12=300 --solve m0=100:20000 --for mu=120 --columns mu");
        outcome.Code.Should().Be(0);
        outcome.Error.Should().Contain("not reliable", "so small a mu lies in the focus point");
        Numbers("mu")[0].Should().BeApproximately(120, 120e-5);
    }

    [Fact]
    public void A_solution_where_the_loops_run_wild_is_warned_of_and_can_be_cut()
    {
        const string Line = "scan --vary A0=0 --solve m0=100:20000 --for mu=75 --overwrite --columns mu,reliable";
        Run(Line).Error.Should().Match("spheno: warning: at 1 of the points*not reliable. --where reliable cuts it.\n");
        Numbers("mu")[0].Should().BeApproximately(75, 75e-5);
        Numbers("reliable").Should().Equal(0);
        Succeeds(Line + " --where reliable");
        Column("status").Should().Equal("cut");
    }

    [Fact]
    public void No_solution_says_how_near_it_came()
    {
        Outcome outcome = Run("--solve A0=0:-3000 --for mh=125");
        outcome.Code.Should().Be(1);
        outcome.Error.Should().Match("spheno: error: No solution: the nearest that mh came to 125 is 11* at A0 = -*");
        Folder["SPheno.spc"].Should().Contain("No solution").And.NotContain("Block MASS");
        Succeeds("scan --vary m0=30000 --solve A0=0:1 --for mh=125");
        Folder["scan.csv"].Should().Contain("\n1,30000,,no-solution,No solution: no value of A0 that was tried has a");
    }

    [Fact]
    public void The_solved_rows_serve_as_points_that_give_the_same_numbers()
    {
        Succeeds(Study);
        Folder["scan.csv.info"].Should().StartWith("spheno scan format: 1\n").And.EndWith("\nmodel: 1\n");
        Folder["scan.csv"].Should().StartWith("index,m0,m12,A0,status,reason,mh,g\n");
        Column("status").Should().Contain(["ok", "cut", "no-solution"]);
        string[] masses = [.. Column("mh").Where(cell => cell != "")];
        masses.Should().AllSatisfy(cell => Number(cell).Should().BeApproximately(125, 125e-5));
        Folder["good.csv"] =
            string.Join('\n', Folder["scan.csv"].Split('\n').Where((r, i) => i == 0 || r.Contains(",ok,")));
        Run("scan --points good.csv --set tanb=20 --columns mh --overwrite").Code.Should().Be(0);
        Column("mh").Should().Equal(masses);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" --drop-cut")]
    public void A_study_can_be_resumed_and_merged(string drop)
    {
        Succeeds(Study + drop);
        string whole = Folder["scan.csv"];
        foreach (int end in Enumerable.Range(0, whole.Length).Where(i => whole[i] == '\n'))
        {
            Folder["scan.csv"] = whole[..Math.Min(end + 4, whole.Length)];
            Succeeds(Study + drop + " --resume");
            Folder["scan.csv"].Should().Be(whole);
        }

        foreach ((string old, string other) in ((string, string)[])
            [("tanb=20", "tanb=21"), ("-9000", "-8000"), ("125", "124"), ("4000", "3900"), ("/1000", "/100")])
        {
            IsRefused(Study.Replace(old, other) + drop + " --resume", "cannot resume*another scan*");
        }

        Succeeds(Study + drop + " --shard 1/2 --out 1.csv");
        Succeeds(Study + drop + " --shard 2/2 --out 2.csv");
        Succeeds("merge 1.csv 2.csv --out whole.csv");
        (Folder["whole.csv"], Folder["whole.csv.info"]).Should().Be((whole, Folder["scan.csv.info"]));
        Folder["2.csv"] = Folder["2.csv"][..^2];
        IsRefused("merge 1.csv 2.csv --out -", "*1 point is missing: 6*");
    }

    [Fact]
    public void Commas_divide_the_fields_and_stand_nowhere_else()
    {
        Run("scan --vary tanb=0,50,58 --set m0=1100 --set A0=0 --columns max(mh,1)").Code.Should().Be(0);
        Column("reason")[0].Should().Contain("is 0; but");
        Folder["scan.csv"].TrimEnd().Split('\n').Should().AllSatisfy(line => line.Split(',').Should().HaveCount(5));
    }

    [Fact]
    public void A_theory_error_is_a_column_even_if_no_point_has_it()
    {
        // A variation takes these points beyond the end of symmetry breaking.
        Run("scan --vary m0=4200:4800:4 --set A0=0 --columns mh,DMASS.25 --matching weak-scale").Code.Should().Be(0);
        Column("status").Should().Equal("ok", "ok", "ok", "ok");
        Column("DMASS.25").Should().AllBe("");
        Column("reason").Should().AllSatisfy(reason => reason.Should().Contain("DMASS is left out"));
        IsRefused("scan --vary m0=100 --columns DMASS.26 --overwrite", "column DMASS.26: *");
    }

    [Fact]
    public void A_stream_gives_the_rows_and_the_files_of_a_table()
    {
        const string Line = " --columns mh --where m0!=300 --drop-cut --out - --spectra ";
        Folder["LesHouches.in"] = Samples.Sps1a.Replace(" 3 10\n", "");
        Folder["p.csv"] = Folder.Input =
            "name,m0,tanb\n" + string.Concat(Enumerable.Range(0, 11).Select(i => $"P{i},{100 * i + 100},{3 * i}\n"));
        Outcome table = Run("scan --points p.csv" + Line + "a");
        table.Output.Should().StartWith("index,name,m0,tanb,status,reason,mh\n1,P0,100,0,bad-input,");
        Run("scan --points -" + Line + "b").Should().Be(table);
        Files("b").Should().HaveCount(10).And.Equal(Files("a"));
        Folder.Input = "m0,tanb\n100,10\n200,x\n";
        Outcome broken = Run("scan --points - --out -");
        (broken.Code, broken.Output.Count('\n')).Should().Be((2, 2));
        broken.Error.Should().Contain("<stdin>:3: ");

        IEnumerable<string> Files(string name) =>
            Directory.GetFiles(Folder.PathOf(name)).Select(path => Path.GetFileName(path)).Order();
    }

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private double[] Numbers(string name) => Array.ConvertAll(Column(name), Number);
}
