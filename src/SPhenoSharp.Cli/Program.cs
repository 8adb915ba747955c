using System.CommandLine;

namespace SPhenoSharp.Cli;

/// <summary>The <c>spheno</c> command: a single run, or one of the subcommands.</summary>
internal static class Program
{
    public static int Main(string[] args) => Run(args, Shell.OfProcess());

    public static int Run(string[] args, Shell shell)
    {
        RootCommand root = RunCommand.Create(shell);
        root.Subcommands.Add(Scanning.ScanCommand.Create(shell));
        root.Subcommands.Add(Scanning.MergeCommand.Create(shell));
        root.Subcommands.Add(CompareCommand.Create(shell));
        root.Subcommands.Add(Plotting.PlotCommand.Create(shell));

        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        return shell.Invoke(parsed);
    }
}
