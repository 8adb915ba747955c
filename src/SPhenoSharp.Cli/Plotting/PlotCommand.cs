using System.CommandLine;
using System.CommandLine.Parsing;
using SPhenoSharp.Formats;

namespace SPhenoSharp.Cli.Plotting;

/// <summary><c>spheno plot</c>: draws a spectrum, the running of a model or the plane of a scan as SVG.</summary>
internal sealed class PlotCommand
{
    private const double DefaultThreshold = 0.1;

    private readonly Argument<string?> input = CommonOptions.FileArgument(
        "FILE", "A spectrum; with --running an input file; with --x and --y the table of a scan. - is stdin.", true);

    private readonly Option<string?> output =
        CommonOptions.FileOption("--out", "The picture FILE.svg, or - for stdout.");
    private readonly Option<string?> title = Word("--title", "TEXT", @"A line above it, such as 'tan $\beta$ = 10'.");

    private readonly Option<string?> threshold = Word(
        "--threshold", "BR", "Spectrum: the smallest branching ratio that gets an arrow, or none. [default: 0.1]");

    private readonly Option<bool> running = CommonOptions.Switch(
        "--running", "Draw the gauge couplings and soft masses against the scale.");

    private readonly Option<string?> range = Word("--colour-range", "FROM:TO", "Scan: the ends of the colour bar.");
    private readonly AxisOptions x = new("x", "the horizontal axis"), y = new("y", "the vertical axis");
    private readonly AxisOptions colour = new("colour", "the colour bar");
    private readonly Shell shell;

    private PlotCommand(Shell shell) => this.shell = shell;

    private Option[] PlaneOptions => [.. x.All, .. y.All, .. colour.All, range];

    public static Command Create(Shell shell)
    {
        var plot = new PlotCommand(shell);
        var command = new Command("plot", "Draws masses and decays, running parameters or the plane of a scan as SVG.")
        {
            plot.input, plot.output, plot.title, plot.threshold, plot.running,
        };
        plot.output.Required = true;
        Array.ForEach(plot.PlaneOptions, command.Options.Add);
        command.SetAction(plot.Execute);
        return command;
    }

    private static Option<string?> Word(string name, string helpName, string description) =>
        new(name, name.StartsWith("--colour", StringComparison.Ordinal) ? ["--color" + name[8..]] : [])
        {
            HelpName = helpName,
            Description = description,
        };

    private static Label? LabelOf(ParseResult parsed, Option<string?> option)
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

    // An option of another kind of picture is a misunderstanding, and must not pass in silence.
    private static void Refuse(ParseResult parsed, string reason, params IEnumerable<Option> options)
    {
        if (options.FirstOrDefault(option => parsed.GetResult(option) is OptionResult { Implicit: false }) is { } given)
        {
            throw new CommandException($"{given.Name} {reason}");
        }
    }

    private int Execute(ParseResult parsed)
    {
        (string source, string target) = (parsed.GetValue(input)!, parsed.GetValue(output)!);
        string? refusal = Files.AreSame(shell, source, target) ? "it is the input file"
            : Path.GetExtension(target).ToUpperInvariant() is not (".SVG" or "") ? "it is SVG, so call it FILE.svg"
            : null;
        if (refusal is not null)
        {
            throw new CommandException($"will not write {target}: {refusal}");
        }

        Label? heading = LabelOf(parsed, title) is { Runs.Count: > 0 } words ? words : null;
        Canvas? picture = parsed.GetValue(running) ? Running(parsed, source, heading)
            : (parsed.GetValue(x.Key) ?? parsed.GetValue(y.Key)) is null ? Levels(parsed, source, heading)
            : Plane(parsed, source, heading);
        if (picture is null)
        {
            return ExitCode.Failure;
        }

        Files.Write(shell, target, picture.ToString());
        return ExitCode.Success;
    }

    private Canvas Levels(ParseResult parsed, string source, Label? heading)
    {
        Refuse(parsed, "is for the table of a scan, and needs --x and --y", PlaneOptions.Except([y.Scale]));
        double smallest = parsed.GetValue(threshold) switch
        {
            null => DefaultThreshold,
            "none" => double.PositiveInfinity,
            { } word => FortranNumber.TryParse(word, out double value) && value is >= 0 and <= 1 ? value
                : throw new CommandException($"--threshold must be from 0 to 1, or none, not {InputLog.Quote(word)}"),
        };
        var file = new SpectrumFile(SlhaDocument.Parse(Files.Read(shell, source), Files.NameOf(source)));
        shell.ShowWarnings(file.Warnings.Select(warning => warning.ToString()));
        return LevelDiagram.Draw(file, smallest, y.IsLog(parsed), heading);
    }

    // Null if the point has no spectrum.
    private Canvas? Running(ParseResult parsed, string source, Label? heading)
    {
        Refuse(parsed, "does not go with --running", [threshold, .. PlaneOptions]);
        var run = new SPhenoRun(new InputFiles(shell, source).Read());
        shell.ShowWarnings(run.Warnings.Select(warning => warning.Message));
        if (!run.Succeeded)
        {
            shell.ShowErrors(run.Error);
            return null;
        }

        return RunningPlot.Draw(run.Spectrum, heading);
    }

    private Canvas Plane(ParseResult parsed, string source, Label? heading)
    {
        Refuse(parsed, "is for a spectrum, and does not go with --x and --y", threshold);
        if (x.Read(parsed) is not { } across || y.Read(parsed) is not { } up)
        {
            throw new CommandException("the plane of a scan needs both --x and --y");
        }

        Dimension? shades = colour.Read(parsed);
        if (shades is null)
        {
            Refuse(parsed, "needs --colour", [.. colour.All, range]);
        }
        else if (parsed.GetValue(range) is { } text)
        {
            shades = text.Split(':') is [string first, string last] && FortranNumber.TryParse(first, out double from)
                && FortranNumber.TryParse(last, out double to) && from < to && to - from < 1e100 && shades.CanShow(from)
                ? shades with { Range = (from, to) }
                : throw new CommandException(
                    $"--colour-range needs rising numbers FROM:TO, positive for log, not {InputLog.Quote(text)}");
        }

        string?[] keys = [parsed.GetValue(x.Key), parsed.GetValue(y.Key), parsed.GetValue(colour.Key)];
        var table = ScanTable.Read(shell, source, [.. keys.OfType<string>()]);
        shell.ShowWarnings(table.Warnings.Select(warning => warning.ToString()));
        return PlanePlot.Draw(table.Rows, across, up, shades, heading);
    }

    private sealed class AxisOptions(string name, string meaning)
    {
        public Option<string?> Key { get; } = Word($"--{name}", "KEY", $"Scan: the column for {meaning}.");

        public Option<string?> Title { get; } = Word($"--{name}-label", "TEXT", $"Scan: the title of {meaning}.");

        public Option<string?> Scale { get; } =
            Word($"--{name}-scale", "linear|log", $"The scale of {meaning}. [default: as suits the values]");

        public Option[] All => [Key, Title, Scale];

        public bool? IsLog(ParseResult parsed) => parsed.GetValue(Scale) switch
        {
            null => null,
            "linear" => false,
            "log" => true,
            { } word => throw new CommandException($"{Scale.Name} must be linear or log, not {InputLog.Quote(word)}"),
        };

        public Dimension? Read(ParseResult parsed) => parsed.GetValue(Key) is { } key
            ? new Dimension(LabelOf(parsed, Title) ?? Symbols.Column(key), IsLog(parsed))
            : null;
    }
}
