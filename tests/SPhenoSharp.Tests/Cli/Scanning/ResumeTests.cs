using SPhenoSharp.Tests.Formats;

namespace SPhenoSharp.Tests.Cli.Scanning;

public sealed class ResumeTests : ScanFolder
{
    private const string Resume = Grid + " --resume";

    [Theory]
    [InlineData("")]
    [InlineData(" --shard 2/3")]
    public void A_table_cut_anywhere_is_completed_to_the_same_bytes(string shard)
    {
        Succeeds(Resume + shard);
        string whole = Folder["scan.csv"], info = Folder["scan.csv.info"];
        int header = whole.IndexOf('\n');
        int[] cuts = [0, 3, header, header + 1, header + 2, whole.Length / 2, whole.Length - 1, whole.Length];
        foreach (string part in cuts.SelectMany(cut => (string[])[whole[..cut], whole[..cut] + "\0\0\0"]))
        {
            Folder["scan.csv"] = part;
            Succeeds(Resume + shard);
            (Folder["scan.csv"], Folder["scan.csv.info"]).Should().Be((whole, info));
        }
    }

    [Fact]
    public void A_scan_that_died_while_it_wrote_its_name_starts_again()
    {
        (Folder["scan.csv"], Folder["scan.csv.info"]) = ("", "spheno scan for");
        Succeeds(Resume);
        Column("index").Should().HaveCount(8);
    }

    [Fact]
    public void Finished_points_are_not_computed_again_and_comments_do_not_count()
    {
        Succeeds(Grid);
        Folder["scan.csv"] = Folder["scan.csv"].Replace(Column("MASS.25")[0], "42")[..^5];
        Folder["LesHouches.in"] = "# a remark\n" + Samples.Sps1a.Replace(" 3 10", "  3  10 # tan beta");
        Succeeds(Resume + " --jobs 3");
        Column("MASS.25").Should().HaveCount(8).And.HaveElementAt(0, "42");
    }

    [Theory]
    [InlineData("700:4", "700:5", "count")]
    [InlineData("6000", "6001", "points")]
    [InlineData("ALPHA", "MASS.35", "header")]
    [InlineData("scan ", "scan --shard 1/2 ", "shard")]
    [InlineData("scan ", "scan --matching two-scale ", "options")]
    [InlineData("scan ", "scan other.in ", "input")]
    public void A_table_from_another_scan_is_refused(string text, string changed, string difference)
    {
        Succeeds(Grid);
        Folder["other.in"] = Samples.Sps1a.Replace("-100", "-101");
        IsRefused(Resume.Replace(text, changed), $"cannot resume scan.csv, which is from another scan: *{difference}*");
    }

    [Theory]
    [InlineData("scan --points p.csv --resume", "p.csv", "MINPAR.1\n100\n", "MINPAR.1\n101\n")]
    [InlineData("scan a.in --resume", "a.in", Samples.Sps1a, Samples.Sps1a + "Block SMINPUTS\n 6 173\n")]
    [InlineData("scan HighScale.in --resume", "CrossSections.in", "500.\n0.\n0.\nT\n", "800.\n0.\n0.\nT\n")]
    public void A_change_in_any_file_makes_another_scan(string command, string file, string first, string second)
    {
        Folder["HighScale.in"] = Samples.Example("msugra/HighScale.in");
        Folder[file] = first;
        Succeeds(command);
        Succeeds(command);
        Folder[file] = second;
        IsRefused(command, "*from another scan*");
    }

    [Fact]
    public void A_table_that_was_replaced_or_edited_is_refused()
    {
        Succeeds(Grid);
        string whole = Folder["scan.csv"];
        string[] lines = whole.Split('\n');
        Refuses(Run(Grid + " --matching weak-scale --out -").Output, "scan.csv:*other numbers*");
        Refuses(whole.Replace(lines[2] + "\n", ""), "scan.csv:3: this is not point 2 *");
        Refuses(whole.Replace(lines[2], lines[2] + ","), "scan.csv:3: the row is damaged*");
        Refuses(whole + lines[8] + "\n", "scan.csv:10: point 8 is there twice*");
        Refuses(whole.ReplaceLineEndings("\r\n"), "scan.csv:1: the header*");
        Refuses("my notes", "scan.csv:1: the header*");
        File.Delete(Folder.PathOf("scan.csv.info"));
        Refuses(whole, "cannot tell which scan scan.csv is from*");

        void Refuses(string table, string message)
        {
            Folder["scan.csv"] = table;
            IsRefused(Resume, message);
        }
    }

    [Fact]
    public void Spectra_are_completed_too_but_not_begun_halfway()
    {
        Succeeds(Grid + " --spectra kept");
        string last = Folder["kept/8.spc"];
        Folder["scan.csv"] = Folder["scan.csv"][..^1];
        File.Delete(Folder.PathOf("kept/8.spc"));
        IsRefused(Resume + " --spectra new", "*a finished point has no new?1.spc*");
        Succeeds(Resume + " --spectra kept");
        Folder["kept/8.spc"].Should().Be(last);
    }
}
