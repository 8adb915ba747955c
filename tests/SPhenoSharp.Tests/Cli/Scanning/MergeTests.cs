namespace SPhenoSharp.Tests.Cli.Scanning;

public sealed class MergeTests : ScanFolder
{
    // Format 1 as the first release wrote it. Every later release must merge these files.
    private const string Header = "index,MINPAR.1,status,reason,MASS.25\n", Info = """
        spheno scan format: 1
        program: SPhenoSharp 1.0.0
        header: index,MINPAR.1,status,reason,MASS.25
        count: 5
        points: grid, MINPAR.1=1:5:5
        input: 5de36b7a0e49553d
        options:
        shard:
        """;

    private static readonly string[] Rows =
    [
        "1,1,ok,,1.1E+02\n", "2,2,tachyon,\"a, b\",\n", "3,3,ok,,1.3E+02\n", "4,4,ok,,1.4E+02\n", "5,5,ok,,1.5E+02\n",
    ];

    public MergeTests()
    {
        Store("a.csv", "1/2", 1, 3, 5);
        Store("b.csv", "2/2", 2, 4);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(9)]
    public void Shards_merge_into_the_files_of_an_unbroken_scan(int count)
    {
        Succeeds(Grid + " --out whole.csv");
        for (int i = 1; i <= count; i++)
        {
            Succeeds($"{Grid} --shard {i}/{count} --out part{i}.csv");
        }

        Succeeds("merge " + string.Join(' ', Folder.Names.Where(name => name[0] == 'p').Reverse()));
        (Folder["scan.csv"], Folder["scan.csv.info"]).Should().Be((Folder["whole.csv"], Folder["whole.csv.info"]));
    }

    [Fact]
    public void Stored_tables_merge_and_a_shard_may_be_split_further()
    {
        Run("merge b.csv a.csv --out -").Should().Be(new Outcome(0, Header + string.Concat(Rows), ""));
        Store("c.csv", "2/4", 2);
        Store("d.csv", "4/4", 4);
        Run("merge a.csv c.csv d.csv --out -").Output.Should().Be(Header + string.Concat(Rows));
    }

    [Fact]
    public void Missing_points_are_named_with_the_shards_to_run()
    {
        IsRefused("merge a.csv", "of 5, 2 points are missing: 2, 4\n*of the 2 shards, there is no table for 2\n");
        Folder["a.csv"] = Folder["a.csv"][..^1];
        IsRefused("merge a.csv b.csv", "of 5, 1 point is missing: 5\n*a.csv (shard 1/2) is unfinished*");
        Folder["a.csv"] = Header + Rows[0] + Rows[4];
        IsRefused("merge a.csv b.csv", "of 5, 1 point is missing: 3\n");
        Folder["a.csv"] = "";
        IsRefused("merge a.csv b.csv", "of 5, 3 points are missing: 1, 3, 5\n*unfinished*");
    }

    [Fact]
    public void Doubled_points_are_named_with_their_tables()
    {
        Store("c.csv", "4/4", 4);
        IsRefused("merge a.csv b.csv c.csv", "1 point is doubled; the first is 4, in ?.csv and in ?.csv\n");
        IsRefused("merge a.csv b.csv a.csv", "3 points are doubled*");
        Store("b.csv", "2/2", 2, 2, 4);
        IsRefused("merge a.csv b.csv", "b.csv:3: point 2 is there twice\n");
        Store("b.csv", "2/2", 2, 3, 4);
        IsRefused("merge a.csv b.csv", "b.csv:3: point 3 does not belong*");
    }

    [Theory]
    [InlineData("5de3", "0000", "b.csv is from another scan than a.csv: *input*")]
    [InlineData("1.0.0", "1.1.0", "b.csv is from another scan than a.csv: *1.1.0*")]
    [InlineData("format: 1", "format: 2", "b.csv.info has format 2, which needs a later release*")]
    [InlineData("2/2\n", "2/2", "b.csv.info is damaged*")]
    [InlineData("count: 5", "count: -5", "b.csv.info is damaged*")]
    public void Foreign_or_damaged_shards_are_refused(string text, string changed, string message)
    {
        Folder["b.csv.info"] = Folder["b.csv.info"].Replace(text, changed);
        IsRefused("merge a.csv b.csv", message);
    }

    [Fact]
    public void Nothing_is_replaced_unasked_or_by_less_than_the_whole()
    {
        Folder["scan.csv"] = "precious";
        IsRefused("merge a.csv b.csv", "scan.csv exists*");
        IsRefused("merge a.csv --overwrite", "*missing*");
        IsRefused("merge a.csv b.csv --out a.csv --overwrite", "will not write a.csv*");
        IsRefused("merge a.csv c.csv", "cannot read c.csv: there is no such file\n");
        Succeeds("merge a.csv b.csv --overwrite");
        Folder["scan.csv"].Should().Be(Header + string.Concat(Rows));
    }

    private void Store(string name, string shard, params int[] points)
    {
        Folder[name] = Header + string.Concat(points.Select(index => Rows[index - 1]));
        Folder[name + ".info"] = $"{Info.ReplaceLineEndings("\n")} {shard}\n";
    }
}
