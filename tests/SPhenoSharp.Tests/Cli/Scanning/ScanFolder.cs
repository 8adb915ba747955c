using SPhenoSharp.Scans;
using SPhenoSharp.Tests.Formats;

namespace SPhenoSharp.Tests.Cli.Scanning;

/// <summary>A folder with SPS1a in it, for the tests of scans.</summary>
public abstract class ScanFolder : IDisposable
{
    /// <summary>Eight points, of which some fail.</summary>
    protected const string Grid = "scan --vary MINPAR.1=100,6000 --vary MINPAR.2=100:700:4 --columns MASS.25,ALPHA";

    protected ScanFolder() => Folder["LesHouches.in"] = Samples.Sps1a;

    private protected Workspace Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected Outcome Run(string line) => Folder.Run(line.Split(' '));

    protected void Succeeds(string line) => Run(line).Should().Be(new Outcome(0, "", ""));

    /// <summary>The command ends with a message, and no file has changed.</summary>
    protected void IsRefused(string line, string message)
    {
        string[] before = Contents();
        Outcome outcome = Run(line);
        outcome.Error.Should().Match($"spheno: error: {message}");
        (outcome.Code, outcome.Output).Should().Be((2, ""));
        Contents().Should().Equal(before);

        string[] Contents() =>
            [.. Folder.Names.Where(name => File.Exists(Folder.PathOf(name))).Select(name => name + Folder[name])];
    }

    /// <summary>The cells of one column of scan.csv.</summary>
    protected string[] Column(string name)
    {
        List<string>[] rows = [.. Folder["scan.csv"].Split('\n').SkipLast(1).Select(line => Cells.Split(line)!)];
        return [.. rows.Skip(1).Select(row => row[rows[0].IndexOf(name)])];
    }
}
