using SPhenoSharp.Formats;
using SPhenoSharp.Model;

namespace SPhenoSharp.Scans;

/// <summary>What became of one point.</summary>
/// <param name="Line">Its row of the table, without the line end.</param>
/// <param name="Status">One of <see cref="PointStatus"/>.</param>
/// <param name="Spectrum">The SPheno.spc of a single run, if that was asked for.</param>
internal readonly record struct Row(string Line, string Status, string? Spectrum = null)
{
    /// <summary>Its warnings of a choice that was not made for the point. A scan tells each once, at its end.</summary>
    public string[] Advice { get; init; } = [];
}

/// <summary>Turns points into the rows of a table. Threads may share a scan.</summary>
/// <param name="Points">The points.</param>
/// <param name="InputOf">Reads a point's input; it throws <see cref="InputException"/> if that has faults.</param>
/// <param name="Columns">The output columns.</param>
internal sealed record Scan(PointSource Points, Func<ScanPoint, RunInput> InputOf, IReadOnlyList<Column> Columns)
{
    public const string IndexColumn = "index", StatusColumn = "status", ReasonColumn = "reason";

    /// <summary>Warnings about the input that the user is told once, and that the rows therefore leave out.</summary>
    public IReadOnlyList<InputFault> CommonWarnings { get; init; } = [];

    /// <summary>The first line of the table.</summary>
    public string Header => string.Join(',', (string[])
    [
        IndexColumn,
        .. Points.Keys.Select(key => key.Name).DefaultIfEmpty("file"),
        StatusColumn,
        ReasonColumn,
        .. Columns.Select(column => column.Name),
    ]);

    /// <summary>How a point's row begins: its index and its inputs, each followed by a comma.</summary>
    public static string StartOf(ScanPoint point) => point.File is null
        ? $"{Cells.Integer(point.Index)},{string.Join(',', Array.ConvertAll(point.Values, FortranNumber.Text))},"
        : $"{Cells.Integer(point.Index)},{Cells.Text(point.File)},";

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

    /// <summary>Computes what the columns need of a point. Whatever goes wrong with it becomes its status.</summary>
    public Row Compute(ScanPoint point, bool withSpectrum = false)
    {
        try
        {
            var run = new SPhenoRun(InputOf(point));

            // The outputs come before the warnings, since computing them may raise some.
            string status = PointStatus.Of(run), outputs = Outputs(run);
            string line = Line(point, status, run.Error ?? Warnings(run), outputs);
            return new Row(line, status, withSpectrum ? run.ToSlha() : null) { Advice = Advice(run) };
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

        Row Failed(string status, params string[] errors) => new(
            Line(point, status, string.Join(" | ", errors), Outputs(null)),
            status,
            withSpectrum ? SlhaWriter.Failure(errors) : null);
    }

    private static string Line(ScanPoint point, string status, string reason, string outputs) =>
        $"{StartOf(point)}{status},{Cells.Text(reason)}{outputs}";

    // A comma and a cell for each column.
    private string Outputs(SPhenoRun? run)
    {
        var line = new ColumnWriter();
        for (int i = 0; i < Columns.Count; i++)
        {
            line.Text(",");
            if (run?.Value(Columns[i].Key) is { } value)
            {
                line.Scientific(value, 0);
            }
        }

        return line.ToString();
    }

    /// <summary>The warnings of a run that the command shows at any error level but the silent one.</summary>
    public static string[] Advice(SPhenoRun run) => run.Warnings.Count == 0 || run.Input.ErrorLevel == ErrorLevel.Silent
        ? []
        : [.. run.Warnings.Where(w => w.Kind == WarningKind.OutsideRange).Select(w => w.Message)];

    // What a single run would show on its standard error.
    private string Warnings(SPhenoRun run)
    {
        if (run.Warnings.Count == 0)
        {
            return "";
        }

        string[] ofInput = [.. run.Input.InputWarnings.Select(warning => warning.Remark.Message)];
        return string.Join(" | ", ofInput.Union(run.WrittenWarnings(withPlace: false))
            .Except(CommonWarnings.Select(warning => warning.Message)).Except(Advice(run)));
    }
}
