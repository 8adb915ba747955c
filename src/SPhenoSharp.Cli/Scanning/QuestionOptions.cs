using System.CommandLine;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>The options that set entries of the input or solve for one, in a single run and in a scan.</summary>
internal sealed class QuestionOptions
{
    private readonly Option<string[]> set = new("--set")
    {
        HelpName = "KEY=VALUE",
        Description = "Replace or add an entry of the input, as in MINPAR.1=500 or tanb=30. May be repeated.",
    };

    private readonly Option<string?> solve = new("--solve")
    {
        HelpName = "KEY=FROM:TO",
        Description = "Find the first value of an input, from FROM on, that meets --for, as in A0=0:-8000.",
    };

    private readonly Option<string?> equation = new("--for")
    {
        HelpName = "EXPR=VALUE",
        Description = "The equation of --solve, as in mh=125.",
    };

    public QuestionOptions(Command command)
    {
        command.Options.Add(set);
        command.Options.Add(solve);
        command.Options.Add(equation);
    }

    public bool AreGiven(ParseResult parsed) =>
        ((Option[])[set, solve, equation]).Any(option => parsed.GetResult(option) is { Implicit: false });

    /// <exception cref="ScanException">An option is malformed, or lacks its partner.</exception>
    public Question Read(ParseResult parsed) => new()
    {
        Settings = [.. (parsed.GetValue(set) ?? []).SelectMany(Question.ParseSetting)],
        Unknown = (parsed.GetValue(solve), parsed.GetValue(equation)) switch
        {
            (null, null) => null,
            ({ } range, { } text) => (Axis.Parse(range, "solve"), text),
            _ => throw new ScanException("--solve and --for go together, as in --solve A0=0:-8000 --for mh=125"),
        },
    };
}
