using System.CommandLine;
using System.CommandLine.Parsing;
using SPhenoSharp.Formats;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>The options that shape one axis, or the colour bar.</summary>
internal sealed class AxisOptions(string name, string meaning)
{
    public Option<string?> Title { get; } = Word($"--{name}-label", "TEXT", $"Scan: the title of {meaning}.");

    public Option<string?> Scale { get; } =
        Word($"--{name}-scale", "linear|log", $"The scale of {meaning}. [default: as suits the values]");

    public Option<string?> Range { get; } = Word($"--{name}-range", "FROM:TO", $"The ends of {meaning}.");

    public Option[] All => [Title, Scale, Range];

    /// <summary>An option with one value. Each that starts with --colour is also spelt --color.</summary>
    public static Option<string?> Word(string name, string helpName, string description) =>
        new(name, name.StartsWith("--colour", StringComparison.Ordinal) ? ["--color" + name[8..]] : [])
        {
            HelpName = helpName,
            Description = description,
        };

    public static Label? LabelOf(ParseResult parsed, Option<string?> option)
    {
        const int Longest = 300;
        try
        {
            return parsed.GetValue(option) is not { } text ? null
                : text.Length > Longest ? throw new FormatException("it is too long")
                : Label.Parse(text);
        }
        catch (FormatException e)
        {
            throw new CommandException($"cannot typeset {option.Name}: {e.Message}");
        }
    }

    /// <summary>An option of another kind of picture is a misunderstanding, and must not pass in silence.</summary>
    public static void Refuse(ParseResult parsed, string reason, params IEnumerable<Option> options)
    {
        if (options.FirstOrDefault(option => parsed.GetResult(option) is OptionResult { Implicit: false }) is { } given)
        {
            throw new CommandException($"{given.Name} {reason}");
        }
    }

    /// <summary>The axis as the options have it.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="usual">Its title unless one is given.</param>
    public Dimension Read(ParseResult parsed, Label usual)
    {
        var dimension = new Dimension(LabelOf(parsed, Title) ?? usual, parsed.GetValue(Scale) switch
        {
            null => null,
            "linear" => false,
            "log" => true,
            { } word => throw new CommandException($"{Scale.Name} must be linear or log, not {InputLog.Quote(word)}"),
        });
        return parsed.GetValue(Range) is not { } text ? dimension
            : text.Split(':') is [string first, string last] && FortranNumber.TryParse(first, out double from)
                && FortranNumber.TryParse(last, out double to) && from < to && Math.Max(-from, to) < 1e100
                && dimension.CanShow(from) ? dimension with { Range = (from, to) }
            : throw new CommandException(
                $"{Range.Name} needs rising numbers FROM:TO, positive for log, not {InputLog.Quote(text)}");
    }
}
