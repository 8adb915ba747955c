using SPhenoSharp.Formats;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>A scan whose input, keys and columns have been checked.</summary>
/// <param name="Scan">The scan.</param>
/// <param name="Checksum">A checksum of its input.</param>
/// <param name="InputPaths">The files that it reads.</param>
internal sealed record ScanPlan(Scan Scan, string Checksum, IEnumerable<string> InputPaths)
{
    // If none of so many points from all over a scan is a valid input, the fault is not with the points.
    private const int Trials = 1000;

    /// <summary>A scan that varies entries of one SLHA file. It warns of what a single run would warn of.</summary>
    public static ScanPlan Vary(
        Shell shell, string path, PointSource points, IReadOnlyList<Column> columns, Func<RunInput, RunInput> adjust)
    {
        string name = Files.NameOf(path), text = Files.Read(shell, path);
        var document = SlhaDocument.Parse(text, name);
        if (document.Blocks.Count == 1 && LegacyReader.IsHighScale(new LegacyFile(name, text)))
        {
            throw new CommandException($"{name} has no keys to vary; run it once, and scan its SPheno.spc");
        }

        var template = new InputTemplate(shell.Reading.Apply(document), points.Keys);
        ScanPoint valid = KeyCheck.FirstValid(template, points.Sample(Trials));
        var scan = new Scan(points, point => adjust(template.Read(point.Values)), columns)
        {
            CommonWarnings = [.. template.Read(valid.Values).InputWarnings.Select(warning => warning.Remark)],
        };
        ColumnCheck.Run(scan, adjust);
        IEnumerable<string> idle = KeyCheck.Idle(template, valid)
            .Select(key => $"{key.Name} does not change the spectrum; does another entry of {name} override it?");
        shell.ShowWarnings(scan.CommonWarnings.Select(warning => warning.ToString()).Concat(idle));
        return new ScanPlan(scan, template.Fingerprint(), [path]);
    }

    /// <summary>A scan over input files of any kind. One that cannot be read is a failed point.</summary>
    public static ScanPlan OverFiles(
        Shell shell, FilePoints points, IReadOnlyList<Column> columns, Func<RunInput, RunInput> adjust)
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

        var scan = new Scan(anyRead ? points : throw firstError!, point => adjust(Read(shell, point.File!)), columns);
        ColumnCheck.Run(scan, adjust);
        return new ScanPlan(scan, checksum.ToString(), paths);
    }

    // Each file is read twice, so none can be the standard input.
    private static string AsFile(string path) => path == "-" ? "./-" : path;

    private static RunInput Read(Shell shell, string path)
    {
        try
        {
            return new InputFiles(shell, AsFile(path)).Read();
        }
        catch (CommandException e)
        {
            throw new InputException(new InputFault(path, 0, e.Message));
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
