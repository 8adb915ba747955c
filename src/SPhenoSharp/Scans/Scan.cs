using SPhenoSharp.Formats;
using SPhenoSharp.Model;

namespace SPhenoSharp.Scans;

/// <summary>What became of one point.</summary>
/// <param name="Line">Its row of the table, without the line end.</param>
/// <param name="Status">One of <see cref="PointStatus"/>.</param>
/// <param name="Spectrum">The SPheno.spc of a single run, if that was asked for and the point was not cut.</param>
internal readonly record struct Row(string Line, string Status, string? Spectrum = null)
{
    /// <summary>Its warnings of a choice that was not made for the point. A scan tells each once, at its end.</summary>
    public string[] Advice { get; init; } = [];
}

/// <summary>Turns points into the rows of a table. Threads may share a scan.</summary>
/// <param name="Points">The points.</param>
/// <param name="InputOf">Reads a point's input; it throws <see cref="InputException"/> if that has faults.</param>
/// <param name="Outputs">The output columns.</param>
internal sealed record Scan(PointSource Points, Func<ScanPoint, RunInput> InputOf, IReadOnlyList<Formula> Outputs)
{
    public const string IndexColumn = "index", StatusColumn = "status", ReasonColumn = "reason";

    /// <summary>The conditions that a point must all meet.</summary>
    public IReadOnlyList<Formula> Cuts { get; init; } = [];

    /// <summary>What is solved for at each point.</summary>
    public Goal? Goal { get; init; }

    /// <summary>The entries of a run that the outputs, the cuts and the goal read.</summary>
    public IReadOnlyList<Column> Columns { get; init; } = [];

    /// <summary>The value of MODSEL 1, if all points have the same.</summary>
    public int? Model { get; init; }

    /// <summary>Warnings about the input that the user is told once, and that the rows therefore leave out.</summary>
    public IReadOnlyList<InputFault> CommonWarnings { get; init; } = [];

    /// <summary>The keys that are solved for. Their cells follow those of <see cref="StartOf"/>.</summary>
    public IReadOnlyList<DrivenKey> Solved => Goal?.Range.Keys ?? [];

    /// <summary>The first line of the table.</summary>
    public string Header => string.Join(',', (string[])
    [
        IndexColumn,
        .. Points.NameHeader is { } names ? [Cells.Text(names)] : (string[])[],
        .. Points is FilePoints ? ["file"] : Points.Keys.Select(key => key.Name),
        .. Solved.Select(key => key.Name),
        StatusColumn,
        ReasonColumn,
        .. Outputs.Select(column => Cells.Text(column.Name)),
    ]);

    /// <summary>How a point's row begins: its index, its name and its inputs, each followed by a comma.</summary>
    public static string StartOf(ScanPoint point) => Cells.Integer(point.Index) + ","
        + ((point.Name ?? point.File) is { } name ? Cells.Text(name) + "," : "")
        + string.Concat(Array.ConvertAll(point.Values, value => FortranNumber.Text(value) + ","));

    /// <summary>The run of an input if it has a spectrum, and null whatever else happens.</summary>
    public static SPhenoRun? TryRun(Func<RunInput> read)
    {
        try
        {
            return new SPhenoRun(read()) is { Succeeded: true } run ? run : null;
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            return null;
        }
    }

    /// <summary>The warnings of a run that the command shows at any error level but the silent one.</summary>
    public static string[] Advice(SPhenoRun run) => run.Warnings.Count == 0 || run.Input.ErrorLevel == ErrorLevel.Silent
        ? []
        : [.. run.Warnings.Where(w => w.Kind == WarningKind.OutsideRange).Select(w => w.Message)];

    /// <summary>Computes what is asked of a point. Whatever goes wrong with it becomes its status.</summary>
    public Row Compute(ScanPoint point, bool withSpectrum = false)
    {
        var given = new Facts(point.Values);
        try
        {
            if (Fails(given))
            {
                return Cut(point, given);
            }

            return Goal?.Seek(point, InputOf) switch
            {
                null => Judge(point, new Facts(point.Values, new SPhenoRun(InputOf(point))), withSpectrum),
                { Facts: { } found } => Judge(point, found, withSpectrum),
                { Text: var failure } => Failed(PointStatus.NoSolution, failure),
            };
        }
        catch (InputException e)
        {
            // The lines of a file do not help with values that were not in it.
            IEnumerable<string> faults = e.Faults.Select(f => point.File is null ? f.Message : f.ToString());
            return Failed(PointStatus.BadInput, [.. faults]);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            return Failed(PointStatus.InternalError, $"{e.GetType().Name}: {e.Message}");
        }

        Row Failed(string status, params string[] errors) =>
            new(Line(point, given, status, errors), status, withSpectrum ? SlhaWriter.Failure(errors) : null);
    }

    private Row Judge(ScanPoint point, Facts facts, bool withSpectrum)
    {
        SPhenoRun run = facts.Run!;
        if (run.Succeeded && Cuts.Count > 0)
        {
            if (Fails(facts with { SpectrumOnly = true }) || Fails(facts))
            {
                return Cut(point, facts);
            }

            if (Cuts.FirstOrDefault(cut => double.IsNaN(cut.Evaluate(facts))) is { } open)
            {
                return Cut(point, facts, $"The condition {open.Name} has no value here.");
            }
        }

        // The outputs come before the warnings, since computing them may raise some.
        string status = PointStatus.Of(run);
        string? outputs = run.Succeeded ? OutputCells(facts) : null;
        string[] reasons = run.Succeeded ? [.. Warnings(run), .. Gaps(run)] : [run.Error];
        string line = Line(point, facts, status, reasons, outputs);

        // A search is drawn to where the loops run wild, since any value can be had there.
        string[] advice = Goal is null || facts.IsReliable || run.Input.ErrorLevel == ErrorLevel.Silent
            ? Advice(run)
            : [.. Advice(run), "The solution lies where the spectrum is not reliable. --where reliable cuts it."];
        return new Row(line, status, withSpectrum ? run.ToSlha() : null) { Advice = advice };
    }

    // Whether what is known so far decides against the point.
    private bool Fails(Facts facts) => Cuts.Any(cut => cut.Evaluate(facts) == 0);

    private Row Cut(ScanPoint point, Facts facts, params string[] reasons) => facts.Run is { } run
        ? new(Line(point, facts, PointStatus.Cut, [.. reasons, .. Warnings(run)]), PointStatus.Cut)
        {
            Advice = Advice(run),
        }
        : new(Line(point, facts, PointStatus.Cut, reasons), PointStatus.Cut);

    // The reason has no commas, so that cut and awk find each number in its field.
    private string Line(ScanPoint point, Facts facts, string status, string[] reasons, string? outputs = null)
    {
        string solved = facts.Inputs.Length == point.Values.Length
            ? new string(',', Solved.Count)
            : string.Concat(facts.Inputs.Skip(point.Values.Length).Select(value => FortranNumber.Text(value) + ","));
        string reason = Cells.Text(string.Join(" | ", reasons).Replace(',', ';'));
        return $"{StartOf(point)}{solved}{status},{reason}{outputs ?? new string(',', Outputs.Count)}";
    }

    // A comma and a cell for each column.
    private string OutputCells(Facts facts)
    {
        var line = new ColumnWriter();
        for (int i = 0; i < Outputs.Count; i++)
        {
            line.Text(",");
            double value = Outputs[i].Evaluate(facts);
            if (double.IsInfinity(value))
            {
                line.Text(value > 0 ? "inf" : "-inf");
            }
            else if (Outputs[i].IsCode)
            {
                line.Text(Cells.Integer((long)value));
            }
            else if (!double.IsNaN(value))
            {
                line.Scientific(value, 0);
            }
        }

        return line.ToString();
    }

    // Why an entry that a column, a cut or the goal reads is missing at a point that has it in principle.
    private string[] Gaps(SPhenoRun run) => run.Input is { HasUncertainties: true, ErrorLevel: not ErrorLevel.Silent }
        && Columns.FirstOrDefault(column => column.Key.Block == "DMASS") is { } error && run.Value(error.Key) is null
        ? ["DMASS is left out since one of its variations has no spectrum. --uncertainty gives it from the others."]
        : [];

    // What a single run would show on its standard error.
    private IEnumerable<string> Warnings(SPhenoRun run) => run.Warnings.Count == 0 ? [] : run.Input.InputWarnings
        .Select(warning => warning.Remark.Message).Union(run.WrittenWarnings(withPlace: false))
        .Except(CommonWarnings.Select(warning => warning.Message)).Except(Advice(run));
}
