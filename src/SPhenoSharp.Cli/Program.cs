using System.CommandLine;
using System.CommandLine.Invocation;

namespace SPhenoSharp.Cli;

/// <summary>The <c>spheno</c> command: a single run, or one of the subcommands.</summary>
internal static class Program
{
    // Each is built only when it is needed, as that takes longer than a spectrum does.
    private static Subcommand[] Subcommands =>
    [
        new("scan", Scanning.ScanCommand.Create),
        new("merge", Scanning.MergeCommand.Create),
        new("compare", CompareCommand.Create),
        new("plot", Plotting.PlotCommand.Create),
    ];

    public static int Main(string[] args) => Run(args, Shell.OfProcess());

    public static int Run(string[] args, Shell shell) => shell.Guard(() =>
    {
        Subcommand[] named = Array.FindAll(Subcommands, command => args.Contains(command.Name));
        if (named.Length == 0 && RunCommand.TakesDirectly(args))
        {
            return RunCommand.Execute(shell, args);
        }

        // A subcommand stands first, and has none of a single run's arguments.
        Subcommand? chosen = Array.Find(named, command => command.Name == args[0]);
        RootCommand root = chosen is null ? RunCommand.Create(shell) : [];
        bool needsAll = named.Length > 0 || args.Any(arg => arg is "--help" or "-h" or "-?" or "/h" or "/?");
        foreach (Subcommand command in chosen is not null ? [chosen] : needsAll ? Subcommands : [])
        {
            root.Subcommands.Add(command.Create(shell));
        }

        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        return chosen is null && parsed.CommandResult.Command != root
            ? throw new CommandException(
                $"'{parsed.CommandResult.Command.Name}' must be the first argument; put {args[0]} after it")
            : Invoke(parsed, shell);
    });

    private static int Invoke(ParseResult parsed, Shell shell)
    {
        if (parsed.Action is ParseErrorAction)
        {
            throw new CommandException(string.Join(' ', parsed.Errors.Select(e => e.Message)) + " Try --help.");
        }

        var help = new StringWriter();
        int code = parsed.Invoke(new InvocationConfiguration { Output = help, EnableDefaultExceptionHandler = false });
        shell.Print(help.ToString());
        return code;
    }

    private sealed record Subcommand(string Name, Func<Shell, Command> Create);
}
