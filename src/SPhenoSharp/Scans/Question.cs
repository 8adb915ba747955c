using SPhenoSharp.Expressions;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;

namespace SPhenoSharp.Scans;

/// <summary>What is asked of each point, in the user's words.</summary>
internal sealed record Question
{
    /// <summary>The columns; null for the masses of all Higgs bosons and sparticles.</summary>
    public IReadOnlyList<string>? Columns { get; init; } = [];

    /// <summary>The conditions that a point must all meet.</summary>
    public IReadOnlyList<string> Cuts { get; init; } = [];

    /// <summary>The entries that get the same value at all points.</summary>
    public IReadOnlyList<(DrivenKey Key, double Value)> Settings { get; init; } = [];

    /// <summary>The input that is solved for, and the equation that fixes it.</summary>
    public (Axis Range, string Equation)? Unknown { get; init; }

    /// <summary>The keys that are solved for, and then those that are set.</summary>
    public DrivenKey[] Keys => [.. Unknown?.Range.Keys ?? [], .. Settings.Select(setting => setting.Key)];

    /// <summary>Reads the text of a <c>--set</c> option.</summary>
    /// <exception cref="ScanException">It is malformed.</exception>
    public static IEnumerable<(DrivenKey Key, double Value)> ParseSetting(string text)
    {
        var axis = Axis.Parse(text, "set");
        return axis.Keys.Select(key => (key, key.Follow(axis.At(0))));
    }

    /// <summary>The values of a point's own keys, and then of <see cref="Keys"/>.</summary>
    public double[] ValuesAt(ScanPoint point) => Unknown is null && Settings.Count == 0 ? point.Values :
    [
        .. point.Values,
        .. Unknown is ({ } range, _) ? range.Keys.Select(key => key.Follow(point.Trial ?? range.Draw(0.5))) : [],
        .. Settings.Select(setting => setting.Value),
    ];

    /// <summary>The scan that answers it.</summary>
    /// <param name="points">The points.</param>
    /// <param name="inputOf">Reads a point's input.</param>
    /// <param name="template">The input that all points share; null if each has its own.</param>
    /// <exception cref="ScanException">An expression is faulty.</exception>
    public Scan Bind(PointSource points, Func<ScanPoint, RunInput> inputOf, InputTemplate? template = null)
    {
        int inputs = points.Keys.Count + (Unknown?.Range.Keys.Count ?? 0);
        var words = new Vocabulary([.. (template?.Keys ?? [.. points.Keys, .. Keys]).Take(inputs)], template?.Model);
        IEnumerable<string> columns = Columns ?? Pdg.MssmParticles.ToArray()
            .Select(code => $"MASS.{Cells.Integer(code)}").Except(points.Keys.Select(key => key.Key.ToString()));
        return new Scan(points, inputOf, In("--columns", () => words.Columns(columns)))
        {
            Cuts = In("--where", () => Cuts.Select(words.Bind).ToArray()),
            Goal = Unknown is var (range, equation) ? In("--for", () => words.Goal(range, equation)) : null,
            Columns = words.Entries,
            Model = template?.Model,
        };
    }

    /// <summary>The options that ask it, but for the columns that their headers define.</summary>
    public IEnumerable<string> Options(Scan scan) =>
    [
        .. Settings.Select(s => $"--set {s.Key.Name}={FortranNumber.Text(s.Value)}").Order(StringComparer.Ordinal),
        .. scan.Goal is null ? [] : (string[])[scan.Goal.ToString()],
        .. scan.Cuts.Select(cut => $"--where {cut.Expression}"),
        .. scan.Outputs.Where((_, i) => Columns is not null && Expression.SplitEquation(Columns[i]) is not null)
            .Select(column => $"--columns {column.Name} = {column.Expression}"),
    ];

    private static T In<T>(string option, Func<T> bind)
    {
        try
        {
            return bind();
        }
        catch (ExpressionException e)
        {
            throw new ScanException($"{option} {e.Message}");
        }
    }
}
