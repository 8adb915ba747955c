using System.Globalization;
using SPhenoSharp.Cli.Scanning;
using SPhenoSharp.Formats;
using SPhenoSharp.Tests.Formats;

namespace SPhenoSharp.Tests.Cli.Scanning;

public sealed class ScanCommandTests : ScanFolder
{
    private const string Gmsb = "Block MODSEL\n 1 2\nBlock MINPAR\n 1 4e4\n 2 8e4\n 3 15\n 4 1\n 5 3\n";

    [Theory]
    [InlineData("")]
    [InlineData(" --matching two-scale --low-energy-keys spheno4 --slha2")]
    public void Cells_and_spectra_are_those_of_single_runs(string options)
    {
        string[] entries = ["MASS.25", "nmix.1.2", "ALPHA", "HMIX.1", "MSOFT.3", "SPhenoLowEnergy.1", "SMINPUTS.1"];
        Succeeds("scan --random 3 --vary MINPAR.1,MINPAR.5*-1=100:200 --vary EXTPAR.3=250:300:log --spectra spectra"
            + $" --columns {string.Join(',', entries)} --columns DECAY.1000021,BR.1000021.-5.1000005,XS.23.25"
            + options);
        for (int i = 0; i < 3; i++)
        {
            Folder["point.in"] = Samples.Sps1a.Replace(" 1 100\n", $" 1 {Column("MINPAR.1")[i]}\n")
                .Replace("-100", Column("MINPAR.5")[i]) + $"Block EXTPAR\n 3 {Column("EXTPAR.3")[i]}\n";
            Succeeds("point.in" + options);
            string single = Folder["SPheno.spc"];
            Folder[$"spectra/{i + 1}.spc"].Should().Be(single);
            entries.Select(key => double.Parse(Column(key)[i], CultureInfo.InvariantCulture))
                .Should().Equal(entries.Select(key => SlhaDocument.Parse(single).Value(key)!.Value));
            single.Should().MatchRegex($"DECAY +1000021 +{Cell("DECAY.1000021")} ")
                .And.MatchRegex($" {Cell("BR.1000021.-5.1000005")} +2 +(1000005 +-5|-5 +1000005) ")
                .And.MatchRegex($" {Cell("XS.23.25")} +2 +25 +23 ");

            string Cell(string key) => Column(key)[i].Replace("+", "\\+");
        }
    }

    [Fact]
    public void An_uncertainty_is_a_column_like_any_other()
    {
        Succeeds("scan --vary MINPAR.1=100 --columns DMASS.25");
        Succeeds("--uncertainty");
        Folder["SPheno.spc"].Split("Block DMASS")[1].Should().Contain($" 25     {Column("DMASS.25")[0]} ");
    }

    [Fact]
    public void The_bytes_depend_neither_on_the_jobs_nor_on_what_a_single_run_would_write()
    {
        const string Scan = "scan --random 70 --vary MINPAR.1=0:5e3 --vary MINPAR.2=50:500 --columns DECAY.6,XS.25.23";
        Succeeds(Scan + " --jobs 1");
        Folder["LesHouches.in"] += Samples.SpectrumOnly;
        Run(Scan + " --jobs 5 --out -").Should().Be(new Outcome(0, Folder["scan.csv"], ""));
        Column("status").Should().HaveCount(70).And.Contain("ok").And.Contain("no-ewsb");
    }

    [Fact]
    public void A_failed_point_has_a_reason_and_no_numbers_and_the_scan_goes_on()
    {
        Outcome outcome = Run("scan --vary MINPAR.3=0,10 --vary MINPAR.1=9000,100 --columns MASS.25 --spectra .");
        outcome.Code.Should().Be(0);
        outcome.Error.Should().Match("spheno: warning: 2 of 4 points have the status bad-input*");
        Folder["scan.csv"].Should().StartWith("index,MINPAR.3,MINPAR.1,status,reason,MASS.25\n1,0,9000,bad-input,");
        Column("status").Should().Equal("bad-input", "bad-input", "no-ewsb", "ok");
        Column("reason")[1].Should().StartWith("MINPAR 3 (tan beta) is 0; but");
        Column("MASS.25").Select(cell => cell.Length).Should().Equal(0, 0, 0, 14);
        Folder["2.spc"].Replace(',', ';').Should().Contain(Column("reason")[1]);
        Folder["3.spc"].Should().Contain(Column("reason")[2]);
    }

    [Fact]
    public void Warnings_follow_the_error_level_and_those_of_the_file_come_once()
    {
        Folder["LesHouches.in"] += " 9 1\n";
        Run("scan --vary MINPAR.1=10 --vary MINPAR.2=600 --vary SPhenoInput.1=-1,0").Error
            .Should().Match("spheno: warning: LesHouches.in:9: MINPAR 9 *ignored\n");
        Column("reason").Should().Equal("", "The lightest sparticle is charged: ~tau_1-.");
        Folder["LesHouches.in"] = Samples.Sps1a + "Block SPhenoInput\n 1 2\n";
        Succeeds("scan --vary MINPAR.1=10,300 --vary MINPAR.2=600 --overwrite");
        Column("status").Should().Equal("warning", "ok");
    }

    [Fact]
    public void A_key_that_another_entry_overrides_gets_a_warning()
    {
        Folder["LesHouches.in"] += "Block EXTPAR\n 23 400\n 26 500\n 25 10\n";
        Run("scan --vary MINPAR.3=5,10 --vary MINPAR.4=1,-1 --vary EXTPAR.23=300").Error.Split('\n')
            .Select(line => line.Split(" does not change")[0])
            .Should().Equal("spheno: warning: MINPAR.3", "spheno: warning: MINPAR.4", "");
    }

    [Fact]
    public void The_file_may_lack_the_varied_keys_or_repeat_them()
    {
        string expected = Run(Grid + " --out -").Output;
        Folder["LesHouches.in"] = Samples.Sps1a.Replace(" 2 250\n", "") + "Block minpar\n 1 7\n";
        Run(Grid + " --out -").Should().Be(new Outcome(0, expected, ""));
    }

    [Fact]
    public void An_earlier_table_serves_as_points()
    {
        Succeeds(Grid);
        Succeeds("scan --points scan.csv --columns MASS.25,ALPHA --out again.csv");
        Folder["again.csv"].Should().Be(Folder["scan.csv"]);
        Folder.Input = "\uFEFF" + Folder["scan.csv"].ReplaceLineEndings("\r\n");
        Run("scan --points - --columns MASS.25,ALPHA --out -").Output.Should().Be(Folder["scan.csv"]);
    }

    [Fact]
    public void Files_of_any_kind_are_points_and_their_names_are_no_formulas()
    {
        Folder["=a,b.in"] = Gmsb;
        Folder["bad.in"] = Samples.Sps1a + " 1 x\n";
        Folder["HighScale.in"] = Samples.Example("msugra/HighScale.in");
        string[] names = ["LesHouches.in", "=a,b.in", "bad.in", "absent.in", "HighScale.in"];
        Run($"scan {string.Join(' ', names)} --columns MASS.25,MASS.1000039").Code.Should().Be(0);
        Column("file")[1].Should().Be("'=a,b.in");
        Column("status").Should().Equal("ok", "ok", "bad-input", "bad-input", "ok");
        Column("reason")[2].Should().StartWith("bad.in:9: ");
        Column("MASS.1000039").Select(cell => cell != "").Should().Equal(false, true, false, false, false);
        Folder["list"] = string.Join("\r\n", names) + "\n\n";
        Run("scan --files list --columns MASS.25,MASS.1000039 --out -").Output.Should().Be(Folder["scan.csv"]);
    }

    [Fact]
    public void Every_channel_of_a_run_is_a_valid_column()
    {
        foreach (string input in (string[])[Samples.Sps1a, Gmsb + "Block SPhenoInput\n 13 1\n"])
        {
            Folder["LesHouches.in"] = input;
            IEnumerable<string> keys = SPhenoRun.FromSlha(input).Decays.All().SelectMany(table =>
                table.Channels.Select(channel => $"BR.{table.Particle}.{string.Join('.', channel.Products)}"));
            Succeeds($"scan LesHouches.in --overwrite --columns {string.Join(',', keys.Distinct())}");
        }
    }

    [Fact]
    public void Columns_are_checked_even_if_no_point_has_a_spectrum()
    {
        Folder["LesHouches.in"] = Gmsb + "Block SPhenoInput\n 35 1\n 22 500\n 22 1000\n";
        IsRefused("scan --vary MINPAR.3=15 --columns XS.25.23.3", "column XS.25.23.3: *");
        Succeeds("scan --vary MINPAR.3=15 --columns MASS.1000039,XS.25.23.2,MINPAR.6");
        Column("status").Should().Equal("no-convergence");
    }

    [Theory]
    [InlineData("--vary MINPRA.1=1 --vary MINPAR.9=1", "cannot vary MINPRA.1: *cannot vary MINPAR.9: *")]
    [InlineData("--vary EXTPAR.99=1", "cannot vary EXTPAR.99: *unknown*")]
    [InlineData("--vary SPhenoInput.77=1", "cannot vary SPhenoInput.77: *")]
    [InlineData("--vary MASS.25=125", "cannot vary MASS.25: *no such entry*")]
    [InlineData("--vary MINPAR=1", "cannot vary MINPAR: *MINPAR.1*")]
    [InlineData("--vary MSQ2IN.3=1e6", "cannot vary MSQ2IN.3: *MSQ2IN.3.3*")]
    [InlineData("--vary MINPAR.1=1 --vary minpar.01=2", "MINPAR.1 is varied twice*")]
    [InlineData("--vary EXTPAR.23=100,200", "*the Higgs sector is incomplete*")]
    [InlineData("--vary MINPAR.1=1:2", "*give the number of values*")]
    [InlineData("--vary MINPAR.1=1:2:3 --random 5", "*with --random*")]
    [InlineData("--vary MINPAR.1=1:2 --random 0", "--random needs*")]
    [InlineData("--vary MINPAR.1=1:2:1e7 --vary MINPAR.2=1:2:1e7", "the grid has more than*")]
    [InlineData("--vary MINPAR.1=1 --seed 2", "--seed needs --random*")]
    [InlineData("--vary MINPAR.1=1 --jobs 0", "--jobs needs*")]
    [InlineData("--vary MINPAR.1=1 --shard 0/4", "'0/4' is not a shard*")]
    [InlineData("--vary MINPAR.1=1 --points p.csv", "give only one of*")]
    [InlineData("--vary MINPAR.1=1 --resume --overwrite", "give only one of*")]
    [InlineData("--vary MINPAR.1=1 --resume --out -", "--resume needs*")]
    [InlineData("--vary MINPAR.1=1 --colums MASS.25", "Unknown option '--colums'*")]
    [InlineData("LesHouches.in --vary MINPAR.1=1 --columns MASS.25 ALPHA", "'ALPHA' is a second input*")]
    [InlineData("--vary MINPAR.1=1 --out LesHouches.in --overwrite", "will not write LesHouches.in*")]
    [InlineData("--vary MINPAR.1=1 --out .", "cannot write .: it is a folder*")]
    [InlineData("--vary MINPAR.1=1 --out no/scan.csv", "cannot write no/scan.csv: there is no such folder*")]
    [InlineData("--vary MINPAR.1=1 --spectra LesHouches.in", "cannot write to the folder LesHouches.in*")]
    [InlineData("--points absent.csv", "cannot read absent.csv*")]
    [InlineData("absent.in", "cannot read absent.in*")]
    [InlineData("--columns MASS.25", "say which points*")]
    public void A_faulty_scan_is_refused_before_the_first_point(string options, string message) =>
        IsRefused("scan " + options, message);

    [Theory]
    [InlineData("MASS.26", "no such entry")]
    [InlineData("MAS.25", "no such entry")]
    [InlineData("NMIX.5.1", "no such entry")]
    [InlineData("MASS.1000039", "no such entry")]
    [InlineData("MASS.h", "not a key")]
    [InlineData("MINPAR.1", "has it already")]
    [InlineData("DECAY.5", "decay table")]
    [InlineData("BR.25.5.5", "charge")]
    [InlineData("BR.25.24.-24", "SPhenoInput 13 = 1")]
    [InlineData("BR.25.23.-23", "-23 is not")]
    [InlineData("BR.25.100022.100022", "100022 is not")]
    [InlineData("BR.1000023.22.23", "R parity")]
    [InlineData("BR.1000024.-11.14.1000022", "lepton")]
    [InlineData("XS.1000024.1000024", "mind the signs")]
    public void A_misspelt_column_is_refused_before_the_first_point(string column, string cause) =>
        IsRefused($"scan --vary MINPAR.1=100 --columns {column}", $"*{column}*{cause}*");

    [Fact]
    public void An_option_before_the_subcommand_is_not_lost() =>
        IsRefused("--matching two-scale " + Grid, "*--matching*");

    [Fact]
    public void Neither_a_table_nor_spectra_are_overwritten_unasked()
    {
        Succeeds(Grid + " --spectra .");
        IsRefused(Grid, "scan.csv exists; --resume*--overwrite*");
        IsRefused(Grid + " --spectra . --out other.csv", "*.spc exists*");
        Succeeds("scan --vary MINPAR.1=100 --overwrite --spectra .");
        Column("index").Should().Equal("1");
    }

    [Fact]
    public void A_terminal_gets_a_progress_bar_and_a_summary()
    {
        Folder.IsTerminal = true;
        Run(Grid).Output.Should().Match("\r[##....*] *1/8*/s * left*\rWrote scan.csv: ? ok, ? no-ewsb.\n");
        Run(Grid + " --out -").Output.Should().Be(Folder["scan.csv"]);
        ProgressBar.Text(250_000, 1_000_000, 200)
            .Should().Be("[#####...............]  25%  250000/1000000  200/s  1:02:30 left");
    }
}
