using SPhenoSharp.Formats;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>An SLHA file of which some entries are varied, set or solved for, and the scan that does so.</summary>
internal sealed class OpenInput
{
    // If none of so many points from all over a scan is a valid input, the fault is not with the points.
    private const int Trials = 1000;

    private readonly SlhaDocument document;
    private readonly InputTemplate template;
    private readonly Question question;
    private readonly Func<RunInput, RunInput> adjust;

    /// <exception cref="CommandException">The file cannot be read, or has no keys.</exception>
    /// <exception cref="ScanException">A key or an expression is faulty.</exception>
    public OpenInput(Shell shell, string path, PointSource points, Question question, Func<RunInput, RunInput> adjust)
    {
        (this.question, this.adjust, document) = (question, adjust, Document(shell, path));
        template = new InputTemplate(document, points.Keys, question);
        points.Bind(template);
        Scan = question.Bind(points, point => adjust(template.Read(question.ValuesAt(point))), template);
    }

    public Scan Scan { get; private set; }

    public string Checksum => template.Fingerprint();

    /// <summary>The input of a point that is a file of its own, with the entries that a question changes.</summary>
    /// <exception cref="CommandException">The file cannot be read, or has no keys.</exception>
    /// <exception cref="ScanException">A run of it reads no such key.</exception>
    /// <exception cref="InputException">It has faults.</exception>
    public static RunInput Read(Shell shell, string path, Question question, ScanPoint point)
    {
        var template = new InputTemplate(Document(shell, path), [], question);
        return template.Read(KeyCheck.FirstValid(template, [point with { Values = question.ValuesAt(point) }]).Values);
    }

    /// <summary>Checks the keys and the columns, and returns warnings of keys that change nothing.</summary>
    /// <param name="points">The scan's points, or some that stand in for them.</param>
    /// <exception cref="ScanException">A key or a column names nothing.</exception>
    /// <exception cref="InputException">None of the points is a valid input.</exception>
    public string[] Check(PointSource points)
    {
        double?[] trials = Scan.Goal is { Range: var range } ? [range.Draw(0.5), range.Draw(0), range.Draw(1)] : [null];
        ScanPoint valid = KeyCheck.FirstValid(template, points.Sample(Trials).SelectMany(point => trials.Select(
            trial => point with { Values = question.ValuesAt(point with { Trial = trial }), Trial = trial })));
        Scan = Scan with { CommonWarnings = [.. template.Read(valid.Values).InputWarnings.Select(w => w.Remark)] };
        ScanPlan.CheckColumns(Scan with { Points = points, InputOf = point => Probe(point, valid.Trial) }, adjust);
        return
        [
            .. KeyCheck.Idle(template, valid).Select(key =>
                $"{key.Name} does not change the spectrum; does another entry of {template.Name} override it?"),
        ];
    }

    /// <summary>A point with the file's own values for the varied keys; null if it lacks one.</summary>
    public SinglePoint? OwnPoint()
    {
        double[] values = [.. Scan.Points.Keys.Select(key => document.Value($"{key.Key}") ?? double.NaN)];
        return values.Any(double.IsNaN) ? null : new SinglePoint(Scan.Points.Keys, values);
    }

    private static SlhaDocument Document(Shell shell, string path)
    {
        string name = Files.NameOf(path), text = Files.Read(shell, path);
        var document = SlhaDocument.Parse(text, name);
        return document.Blocks.Count == 1 && LegacyReader.IsHighScale(new LegacyFile(name, text))
            ? throw new CommandException($"{name} has no keys to vary; run it once, and use its SPheno.spc")
            : shell.Reading.Apply(document);
    }

    private RunInput Probe(ScanPoint point, double? trial) => Scan.InputOf(point with { Trial = trial });
}
