using System.Text;
using SPhenoSharp.Cli;

namespace SPhenoSharp.Tests.Cli;

internal sealed record Outcome(int Code, string Output, string Error);

/// <summary>An empty folder in which the command runs, with streams in memory.</summary>
internal sealed class Workspace : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("spheno-test-").FullName;

    public string Input { get; set; } = "";

    public bool IsTerminal { get; set; }

    public string ProgramName { get; set; } = "spheno";

    public IEnumerable<string> Names =>
        Directory.GetFileSystemEntries(Folder).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal);

    public string this[string name]
    {
        get => File.ReadAllText(PathOf(name));
        set => File.WriteAllText(PathOf(name), value);
    }

    public string PathOf(string name) => Path.Join(Folder, name);

    public Outcome Run(params string[] args)
    {
        using MemoryStream input = new(Encoding.UTF8.GetBytes(Input)), output = new(), error = new();
        var shell = new Shell(Folder, () => input, () => output, () => error, IsTerminal) { Name = ProgramName };
        int code = Program.Run(args, shell);
        return new Outcome(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
