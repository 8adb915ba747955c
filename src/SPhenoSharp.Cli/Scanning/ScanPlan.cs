using SPhenoSharp.Formats;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>A scan whose input, keys and columns have been checked.</summary>
/// <param name="Scan">The scan.</param>
/// <param name="Checksum">A checksum of its input.</param>
/// <param name="InputPaths">The files that it reads.</param>
internal sealed record ScanPlan(Scan Scan, string Checksum, IEnumerable<string> InputPaths)
{
    /// <summary>A scan that varies entries of one SLHA file. It warns of what a single run would warn of.</summary>
    public static ScanPlan Vary(
        Shell shell, string path, PointSource points, Question question, Func<RunInput, RunInput> adjust)
    {
        var input = new OpenInput(shell, path, points, question, adjust);
        string[] idle = input.Check(points);
        shell.ShowWarnings([.. points.Warnings.Concat(input.Scan.CommonWarnings).Select(w => w.ToString()), .. idle]);
        return new ScanPlan(input.Scan, input.Checksum, [path]);
    }

    /// <summary>A scan over input files of any kind. One that cannot be read is a failed point.</summary>
    public static ScanPlan OverFiles(
        Shell shell, FilePoints points, Question question, Func<RunInput, RunInput> adjust)
    {
        IEnumerable<string> paths = points.Read(1, 1).Select(point => point.File!);
        var checksum = new Checksum();
        CommandException? firstError = null;
        bool anyRead = false;
        foreach (string path in paths)
        {
            try
            {
                checksum.Add(Contents(shell, AsFile(path)));
                anyRead = true;
            }
            catch (CommandException e)
            {
                checksum.Add("");
                firstError ??= e;
            }
        }

        Scan scan = question.Bind(anyRead ? points : throw firstError!, point => adjust(Read(shell, point, question)));
        CheckColumns(scan, adjust);
        return new ScanPlan(scan, checksum.ToString(), paths);
    }

    /// <exception cref="ScanException">The scan reads an entry that no run has.</exception>
    public static void CheckColumns(Scan scan, Func<RunInput, RunInput> adjust)
    {
        // A theory error is an entry even at the points where one of its variations fails.
        bool hasErrors = scan.Columns.Any(column => column.Key.Block == "DMASS");
        ColumnCheck.Run(
            hasErrors ? scan with { InputOf = point => scan.InputOf(point) with { WriteUncertainties = true } } : scan,
            adjust);
    }

    // Each file is read twice, so none can be the standard input.
    private static string AsFile(string path) => path == "-" ? "./-" : path;

    private static RunInput Read(Shell shell, ScanPoint point, Question question)
    {
        string path = AsFile(point.File!);
        try
        {
            return question.Keys is []
                ? new InputFiles(shell, path).Read()
                : OpenInput.Read(shell, path, question, point);
        }
        catch (Exception e) when (e is CommandException or ScanException)
        {
            throw new InputException(new InputFault(point.File!, 0, e.Message.Replace('\n', ' ')));
        }
    }

    // A HighScale.in takes values from the files beside it.
    private static string Contents(Shell shell, string path)
    {
        try
        {
            string text = Files.Read(shell, path);
            if (text.Contains("BLOCK ", StringComparison.OrdinalIgnoreCase))
            {
                return text;
            }

            RunInput input = new InputFiles(shell, path).Read();
            return string.Join(
                '\n', [text, input.StandardModel, input.Solver, input.Decays, input.ErrorLevel, .. input.Colliders]);
        }
        catch (InputException e)
        {
            return e.Message;
        }
    }
}
