using System.CommandLine;
using System.CommandLine.Invocation;
using SPhenoSharp.Formats;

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

    public static int Main(string[] args)
    {
        Nursery.Prepare();

        // Without a home, the console would look the user up, which a static binary cannot do on every machine.
        if (OperatingSystem.IsLinux() && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("HOME")))
        {
            Environment.SetEnvironmentVariable("HOME", "/");
        }

        return Run(args, Shell.OfProcess());
    }

    public static int Run(string[] args, Shell shell) => shell.Guard(() =>
    {
        // Wrappers that call Fortran SPheno cannot pass options, so its name stands for one.
        bool isSPheno4 = shell.Name is "SPheno" or "SPheno.exe";
        shell = isSPheno4 ? shell with { Reading = new Reading(Conventions.SPheno4) } : shell;
        Subcommand[] named = Array.FindAll(Subcommands, command => args.Contains(command.Name));
        if (named.Length == 0 && RunCommand.TakesDirectly(args))
        {
            return RunCommand.Execute(shell, args);
        }

        // A scan records its options, and must record the same either way.
        ParseResult parsed = Parse(args, named, shell);
        if (isSPheno4 && args is ["scan", ..] && CommonOptions.Given(parsed, CommonOptions.As) is null)
        {
            args = ["scan", CommonOptions.As, "spheno4", .. args[1..]];
            parsed = Parse(args, named, shell);
        }

        // A command keeps the shell that it was built with.
        Reading reading = parsed.Errors.Count > 0 ? shell.Reading : CommonOptions.ReadingOf(parsed, shell.Reading);
        return Invoke(reading == shell.Reading ? parsed : Parse(args, named, shell with { Reading = reading }), shell);
    });

    private static ParseResult Parse(string[] args, Subcommand[] named, Shell shell)
    {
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
            : parsed;
    }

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
