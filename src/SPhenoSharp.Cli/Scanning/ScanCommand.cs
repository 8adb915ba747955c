using System.CommandLine;
using System.CommandLine.Parsing;
using SPhenoSharp.Expressions;
using SPhenoSharp.Formats;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Scanning;

/// <summary><c>spheno scan</c>: computes many points into one table.</summary>
internal sealed class ScanCommand
{
    public const string DefaultTable = "scan.csv";

    private const int MaxJobs = 1024;

    private readonly Argument<string[]> inputs = CommonOptions.FileArguments(
        "INPUT",
        "The SLHA file whose entries are varied [default: LesHouches.in], or files that are one point each.",
        required: false);

    private readonly Option<string[]> vary = new("--vary")
    {
        HelpName = "KEY=VALUES",
        Description = "m0=FROM:TO:COUNT, with :log for equal ratios, or MINPAR.4=-1,1. Repeat it for a grid. "
            + "One value may drive several keys, with factors: m0,A0*-2=100:900:9.",
    };

    private readonly Option<string?> random = Text("--random", "N", "Draw N points from ranges FROM:TO[:log].");
    private readonly Option<string?> seed = Text("--seed", "S", "The seed of --random. [default: 1]");

    private readonly Option<string?> points =
        CommonOptions.FileOption("--points", "A CSV table of points whose headers are keys, or - for stdin.");

    private readonly Option<string?> files =
        CommonOptions.FileOption("--files", "A list of input files, one to a line, or - for stdin.");

    private readonly Option<string[]> columns = new("--columns")
    {
        HelpName = "EXPRS",
        Description = "The outputs, with commas between: MASS.25 or mh, NMIX.1.1, SPhenoLowEnergy.21, LSP, a width "
            + "DECAY.1000021, CTAU.1000024, a branching ratio BR.25.5.-5, a cross section XS.25.23, or expressions "
            + "such as gap=mcha1-mchi1. [default: all masses]",
    };

    private readonly Option<string[]> cuts = new("--where")
    {
        HelpName = "EXPR",
        Description = "A condition such as 'LSP==1000022 and 123<mh<127'. Points that fail it get the status cut.",
    };

    private readonly Option<bool> dropCut =
        CommonOptions.Switch(ScanInfo.DropCut, "Leave out the rows that --where cuts. Shards keep them until merged.");

    private readonly Option<string?> output = OutputOption();
    private readonly Option<string?> spectra = CommonOptions.FileOption("--spectra", "Keep each point's SLHA file.");
    private readonly Option<string?> jobs = Text("--jobs", "N", "The number of threads. [default: all cores]");
    private readonly Option<string?> shard = Text("--shard", "I/N", "Compute only part I of N, from 1/N to N/N.");
    private readonly Option<bool> resume =
        CommonOptions.Switch("--resume", "Complete the table, or start it if there is none.");
    private readonly Option<bool> overwrite = OverwriteOption();

    private readonly Shell shell;
    private readonly Command command;
    private readonly QuestionOptions changes;
    private readonly CommonOptions common;
    private readonly Option[] commonOptions;

    private ScanCommand(Shell shell)
    {
        this.shell = shell;
        spectra.HelpName = "DIR";
        command = new Command("scan", "Computes many points into one CSV table, on all cores.")
        {
            inputs, vary, random, seed, points, files, columns, cuts, dropCut, output, spectra, jobs, shard, resume,
            overwrite,
        };
        changes = new QuestionOptions(command);
        int own = command.Options.Count;
        common = new CommonOptions(command);
        commonOptions = [.. command.Options.Skip(own)];
        command.SetAction(parsed => Guard(() => Execute(parsed)));
    }

    public static Command Create(Shell shell) => new ScanCommand(shell).command;

    public static Option<string?> OutputOption() =>
        CommonOptions.FileOption("--out", $"The table, or - for stdout. [default: {DefaultTable}]");

    public static Option<bool> OverwriteOption() =>
        CommonOptions.Switch("--overwrite", "Replace the table if it exists.");

    /// <summary>Runs a subcommand, and shows the faults of a scan as those of any command.</summary>
    public static int Guard(Func<int> execute)
    {
        try
        {
            return execute();
        }
        catch (ScanException e)
        {
            throw new CommandException(e.Message);
        }
    }

    private static Option<string?> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static long? Number(ParseResult parsed, Option<string?> option, long minimum, long maximum) =>
        parsed.GetValue(option) is not { } text ? null
        : Cells.TryParseInteger(text, out long value) && value >= minimum && value <= maximum ? value
        : throw new CommandException($"{option.Name} needs a whole number from {Cells.Integer(minimum)} to "
            + $"{Cells.Integer(maximum)}, not {InputLog.Quote(text)}");

    private int Execute(ParseResult parsed)
    {
        string table = parsed.GetValue(output) ?? DefaultTable;
        RefuseCombinations(parsed, table);
        Shard part = parsed.GetValue(shard) is { } text ? Shard.Parse(text) : Shard.Whole;
        int threads = AddressSpace.Fit((int?)Number(parsed, jobs, 1, MaxJobs) ?? Environment.ProcessorCount);
        Question question = changes.Read(parsed) with
        {
            Columns = parsed.GetValue(columns) is [_, ..] lists ? [.. lists.SelectMany(Expression.SplitList)] : null,
            Cuts = parsed.GetValue(cuts) ?? [],
        };
        string? listPath = parsed.GetValue(points) ?? parsed.GetValue(files);
        bool isStream = parsed.GetValue(points) == "-" && Files.IsStandardOutput(table);
        using ListFile? list = listPath is null ? null : new ListFile(shell, listPath, isReadOnce: isStream);
        if (isStream)
        {
            string path = VariedFile(parsed);
            var stream = TablePoints.Streamed(list!.Name, list.Lines());
            var input = new OpenInput(shell, path, stream, question, read => common.Apply(parsed, read));
            shell.ShowWarnings(stream.Warnings.Select(warning => warning.ToString()));
            ScanInfo open = Describe(input.Scan, input.Checksum);
            return new StreamJob(shell, input, open, Folder(open)).Run(threads, parsed.GetValue(overwrite));
        }

        ScanPlan plan = Plan(parsed, list, question);
        TableFile.RefuseClash(shell, table, plan.InputPaths.Append(listPath ?? "-"));
        ScanInfo info = Describe(plan.Scan, plan.Checksum);
        Existing existing = parsed.GetValue(resume) ? Existing.Resume
            : parsed.GetValue(overwrite) ? Existing.Overwrite
            : Existing.Refuse;
        return new ScanJob(shell, plan.Scan, info, threads, Folder(info)).Run(table, existing);

        ScanInfo Describe(Scan scan, string checksum) =>
            new(scan.Header, scan.Points.Count, scan.Points.Description, checksum, Options(parsed, question, scan))
            {
                Shard = part,
                Model = scan.Model,
            };

        SpectrumFolder? Folder(ScanInfo scan) => parsed.GetValue(spectra) is { } path ? new(shell, path, scan) : null;
    }

    private void RefuseCombinations(ParseResult parsed, string table)
    {
        string[] named = parsed.GetValue(inputs) ?? [];
        int sources = ((Option[])[vary, points, files]).Count(Has);
        string? fault = sources > 1 ? "give only one of --vary, --points and --files"
            : Has(random) && !Has(vary) ? "--random needs ranges, as in --vary MINPAR.1=100:2000"
            : Has(dropCut) && !Has(cuts) ? "--drop-cut needs --where"
            : Has(seed) && !Has(random) ? "--seed needs --random"
            : sources == 0 && named is [] or ["-"]
            ? "say which points: --vary, --points, --files or input files. Try --help."
            : Has(files) && named.Length > 0 ? "give the input files either in --files or as arguments"
            : sources == 1 && named.Length > 1
            ? $"{InputLog.Quote(named[1])} is a second input file to vary; lists take commas, not spaces"
            : named is ["-"] && parsed.GetValue(points) == "-" ? "the input and the points cannot both come from stdin"
            : Has(resume) && Has(overwrite) ? "give only one of --resume and --overwrite"
            : Has(resume) && Files.IsStandardOutput(table) ? "--resume needs a table in a file"
            : null;
        if (fault is not null)
        {
            throw new CommandException(fault);
        }

        bool Has(Option option) => parsed.GetResult(option) is { Implicit: false };
    }

    private ScanPlan Plan(ParseResult parsed, ListFile? list, Question question)
    {
        string[] named = parsed.GetValue(inputs) ?? [];
        Axis[] axes = Array.ConvertAll(parsed.GetValue(vary) ?? [], text => Axis.Parse(text));

        RunInput Adjust(RunInput input) => common.Apply(parsed, input);
        if (axes.Length == 0 && parsed.GetValue(points) is null)
        {
            var listed = new FilePoints(list?.Name ?? "INPUT", list?.Lines() ?? named);
            return ScanPlan.OverFiles(shell, listed, question, Adjust);
        }

        PointSource source = list is not null ? new TablePoints(list.Name, list.Lines())
            : parsed.GetValue(random) is not { } count ? AxisPoints.Grid(axes)
            : AxisPoints.Random(
                AxisPoints.TryParseCount(count) ?? throw new CommandException(
                    $"--random needs a number of points from 1 to 1e12, not {InputLog.Quote(count)}"),
                Number(parsed, seed, 0, long.MaxValue) ?? 1,
                axes);
        return ScanPlan.Vary(shell, VariedFile(parsed), source, question, Adjust);
    }

    private string VariedFile(ParseResult parsed) =>
        InputFiles.Find(shell, parsed.GetValue(inputs)?.FirstOrDefault()).MainFile;

    // Those that change the results, such as --matching, in a fixed order.
    private string Options(ParseResult parsed, Question question, Scan scan) => string.Join(' ', commonOptions
        .Select(parsed.GetResult).OfType<OptionResult>().Where(result => !result.Implicit)
        .SelectMany(result => result.Tokens.Select(token => token.Value).Prepend(result.Option.Name))
        .Concat(question.Options(scan))
        .Concat(parsed.GetValue(dropCut) ? [ScanInfo.DropCut] : []));
}
