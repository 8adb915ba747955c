using System.CommandLine;
using SPhenoSharp.Formats;
using static SPhenoSharp.Cli.Plotting.AxisOptions;

namespace SPhenoSharp.Cli.Plotting;

/// <summary><c>spheno plot</c>: draws a spectrum, the running of a model or the table of a scan as SVG.</summary>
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

    private readonly AxisOptions x = new("x", "the horizontal axis"), y = new("y", "the vertical axis");
    private readonly TableOptions table;
    private readonly Shell shell;

    private PlotCommand(Shell shell) => (this.shell, table) = (shell, new TableOptions(shell, x, y));

    public static Command Create(Shell shell)
    {
        var plot = new PlotCommand(shell);
        var command = new Command("plot", "Draws masses and decays, running parameters or the table of a scan as SVG.")
        {
            plot.input, plot.output, plot.title, plot.threshold, plot.running,
        };
        plot.output.Required = true;
        Array.ForEach([.. plot.table.All, .. plot.x.All, .. plot.y.All], command.Options.Add);
        command.SetAction(plot.Execute);
        return command;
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
            : table.AreGiven(parsed) ? Scan(parsed, source, heading)
            : Levels(parsed, source, heading);
        if (picture is null)
        {
            return ExitCode.Failure;
        }

        Files.Write(shell, target, picture.ToString());
        return ExitCode.Success;
    }

    private Canvas Levels(ParseResult parsed, string source, Label? heading)
    {
        Refuse(parsed, "is for the table of a scan, and needs --x and --y", [.. table.All, .. x.All, y.Title]);
        double smallest = parsed.GetValue(threshold) switch
        {
            null => DefaultThreshold,
            "none" => double.PositiveInfinity,
            { } word => FortranNumber.TryParse(word, out double value) && value is >= 0 and <= 1 ? value
                : throw new CommandException($"--threshold must be from 0 to 1, or none, not {InputLog.Quote(word)}"),
        };
        var file = new SpectrumFile(SlhaDocument.Parse(Files.Read(shell, source), Files.NameOf(source)));
        shell.ShowWarnings(file.Warnings.Select(warning => warning.ToString()));
        Dimension masses = y.Read(parsed, Label.Plain(""));
        return LevelDiagram.Draw(file, smallest, masses.Log, heading, masses.Range);
    }

    // Null if the point has no spectrum.
    private Canvas? Running(ParseResult parsed, string source, Label? heading)
    {
        Refuse(parsed, "does not go with --running", [threshold, .. table.All, x.Title, x.Scale, y.Title, y.Scale]);
        (Dimension scales, Dimension masses) = (x.Read(parsed, Label.Plain("")), y.Read(parsed, Label.Plain("")));
        var run = new SPhenoRun(new InputFiles(shell, source).Read());
        shell.ShowWarnings(run.Warnings.Select(warning => warning.Message));
        if (!run.Succeeded)
        {
            shell.ShowErrors(run.Error);
            return null;
        }

        return RunningPlot.Draw(run.Spectrum, heading, scales.Range, masses.Range);
    }

    private Canvas Scan(ParseResult parsed, string source, Label? heading)
    {
        Refuse(parsed, "is for a spectrum, and does not go with --x and --y", threshold);
        return table.Draw(parsed, source, heading);
    }
}
