using System.CommandLine;
using SPhenoSharp.Cli.Scanning;
using SPhenoSharp.Formats;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli;

/// <summary><c>spheno [INPUT [OUTPUT]]</c>: computes one point.</summary>
internal static class RunCommand
{
    public static RootCommand Create(Shell shell)
    {
        Argument<string?> input = CommonOptions.FileArgument(
            "INPUT", "SLHA input, a HighScale.in, or - for stdin. [default: LesHouches.in, else HighScale.in]", false);
        Argument<string?> output =
            CommonOptions.FileArgument("OUTPUT", "The SLHA output, or - for stdout. [default: SPheno.spc]", false);
        Option<string?> report =
            CommonOptions.FileOption("--report", "Write the readable report. [default for HighScale.in: SPheno.out]");
        Option<string?> messages =
            CommonOptions.FileOption("--messages", "Where warnings and errors go. [default: Messages.out]");
        var command = new RootCommand(
            "Computes the MSSM spectrum, decays, e+e- cross sections and low-energy observables.\n"
            + "Exit codes: 0 done, 1 no spectrum at this point, 2 bad input or a file error, 3 internal error.")
        {
            input, output, report, messages,
        };
        var changes = new QuestionOptions(command);
        var common = new CommonOptions(command);
        command.SetAction(parsed => Execute(
            shell,
            InputFiles.Find(shell, parsed.GetValue(input)),
            new OutputFiles(shell, parsed.GetValue(output), parsed.GetValue(report), parsed.GetValue(messages)),
            source => changes.AreGiven(parsed)
                ? Change(shell, source, changes.Read(parsed), read => common.Apply(parsed, read))
                : new Request(common.Apply(parsed, source.Read()))));
        return command;
    }

    /// <summary>Whether the arguments are file names alone, for which it is not worth setting up the parser.</summary>
    public static bool TakesDirectly(string[] args) =>
        args.Length <= 2 && Array.TrueForAll(args, arg => arg is not ("" or ['-', _, ..] or "/h" or "/?"));

    public static int Execute(Shell shell, string[] files) => Execute(
        shell,
        InputFiles.Find(shell, files is [string input, ..] ? input : null),
        new OutputFiles(shell, files is [_, string output] ? output : null, null, null),
        source => new Request(source.Read()));

    private static Request Change(Shell shell, InputFiles source, Question question, Func<RunInput, RunInput> adjust)
    {
        var only = new SinglePoint([], []);
        var input = new OpenInput(shell, source.MainFile, only, question, adjust);
        shell.ShowWarnings(input.Check(only));
        return input.Scan.Goal?.Seek(only.Point, input.Scan.InputOf) is { } solution
            ? new Request(solution.Input, solution)
            : new Request(input.Scan.InputOf(only.Point));
    }

    private static int Execute(Shell shell, InputFiles source, OutputFiles files, Func<InputFiles, Request> read)
    {
        files.RefuseClashes(source);
        List<string> trace = [];
        SPhenoRun run;
        string spectrum;
        string? report, solved;
        try
        {
            (RunInput input, Solution? solution) = read(source);
            if (solution is { Facts: null })
            {
                Fail(shell, source, files, solution.Text);
                return input.FailWithExitCode ? ExitCode.Failure : ExitCode.Success;
            }

            input = input.Verbose ? input with { Solver = input.Solver with { Trace = trace.Add } } : input;
            run = new SPhenoRun(input);
            (spectrum, report) = (run.ToSlha(), files.ReportPath(source) is null ? null : run.ToReport());
            solved = solution is null ? null : $"Solved {solution.Text}\n";
            spectrum += solved is null ? "" : "# " + solved;
        }
        catch (Exception e) when (e is not CommandException)
        {
            bool isInput = e is InputException or ScanException;
            Fail(shell, source, files, isInput ? e.Message.Split('\n') : [Shell.Describe(e)]);
            return isInput ? ExitCode.BadInput : ExitCode.InternalError;
        }

        string[] written = run.WrittenWarnings(withPlace: true), error = run.Succeeded ? [] : [run.Error];
        string[] shown =
            [.. run.Input.Warnings.Select(warning => warning.Message).Union(written).Union(Scan.Advice(run))];
        shell.Complain(Shell.Lines("", trace));
        shell.ShowWarnings(shown);
        shell.ShowErrors(error);
        string messages = Shell.Lines("", trace) + Shell.Lines("Warning: ", written) + Shell.Lines("Error: ", error);
        files.Write(source, spectrum, report, messages, failed: !run.Succeeded);
        if (run.Succeeded && shell.IsTerminal && !files.UseStandardOutput)
        {
            shell.Print(solved + TerminalSummary.Of(run, files.Written));
        }

        return run.Succeeded || !run.Input.FailWithExitCode ? ExitCode.Success : ExitCode.Failure;
    }

    // An earlier run's spectrum must not pass for this one's.
    private static void Fail(Shell shell, InputFiles source, OutputFiles files, params string[] errors)
    {
        shell.ShowErrors(errors);
        files.Write(
            source, SlhaWriter.Failure(errors), ReportWriter.Failure(errors), Shell.Lines("Error: ", errors), true);
    }

    // The input of the run, and the search that has led to it, if there was one.
    private sealed record Request(RunInput Input, Solution? Solution = null);
}
