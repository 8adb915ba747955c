using SPhenoSharp.Expressions;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;

namespace SPhenoSharp.Scans;

/// <summary>Gives the names in a scan's expressions their meanings, and notes the entries that they read.</summary>
/// <param name="inputs">The keys that are varied, and then those that are solved for.</param>
/// <param name="model">The value of MODSEL 1, if all points have the same.</param>
internal sealed class Vocabulary(IReadOnlyList<DrivenKey> inputs, int? model)
{
    private const string Lsp = "LSP";

    // ħc in GeV m, exact in the SI.
    private const double HbarC = 1.973269804593025e-16;

    private readonly Dictionary<string, Formula> labels = [];
    private readonly Dictionary<string, Column> entries = [];

    /// <summary>The entries that the formulas so far read, each once.</summary>
    public IReadOnlyList<Column> Entries => [.. entries.Values];

    /// <summary>Columns, as <c>EXPR</c> or <c>LABEL=EXPR</c>. A label serves in all that follows.</summary>
    /// <exception cref="ExpressionException">One is malformed, or has an unknown name.</exception>
    /// <exception cref="ScanException">The table has one twice, or a label is no word.</exception>
    public Formula[] Columns(IEnumerable<string> texts)
    {
        HashSet<string> taken =
        [
            Scan.IndexColumn, Scan.StatusColumn, Scan.ReasonColumn,
            .. inputs.SelectMany(key => (string[])[key.Name, key.Key.ToString()]),
        ];
        List<Formula> columns = [];
        foreach (string text in texts)
        {
            (string? label, string body) =
                Expression.SplitEquation(text) is var (left, right) ? (left, right) : (null, text);
            if (label is not (null or [>= 'A' and <= 'Z' or >= 'a' and <= 'z', ..])
                || label?.All(c => char.IsAsciiLetterOrDigit(c) || c == '_') == false)
            {
                throw new ScanException($"column {InputLog.Quote(text)}: a label is one word; write == to compare");
            }

            Formula formula = Bind(body);
            columns.Add(label is null ? formula : labels[label] = formula with { Name = label });
            string name = columns[^1].Name;
            if (!taken.Add(SlhaKey.TryParse(name) is { Indices: [_, ..] } key ? key.ToString() : name))
            {
                throw new ScanException($"column {name}: the table has it already");
            }
        }

        return [.. columns];
    }

    /// <summary>The goal of <c>--solve</c> and <c>--for</c>.</summary>
    /// <exception cref="ExpressionException">A side is malformed, or has an unknown name.</exception>
    /// <exception cref="ScanException">It is no equation between numbers.</exception>
    public Goal Goal(Axis range, string equation)
    {
        (string left, string right) = Expression.SplitEquation(equation)
            ?? Expression.SplitEquation(equation.Replace("==", "=", StringComparison.Ordinal))
            ?? throw new ScanException($"--for {InputLog.Quote(equation)}: write EXPR=VALUE, as in mh=125");
        var goal = new Goal(range, Bind(left), Bind(right));
        return goal.Left.IsCode || goal.Right.IsCode
            ? throw new ScanException($"--for cannot aim at a particle's code; --where '{Lsp}==CODE' selects by it")
            : goal;
    }

    /// <exception cref="ExpressionException">The text is malformed, or has an unknown name.</exception>
    public Formula Bind(string text)
    {
        var expression = Expression.Parse(text);

        // No header has a comma, so that cut and awk count the fields right. The parser takes either mark.
        string[] words = text.Replace(',', ';').Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        string name = string.Join(' ', words);
        return new Formula(name, expression, [.. expression.Names.Select(word => Resolve(word, expression))])
        {
            IsCode = expression.IsName && (labels.GetValueOrDefault(name)?.IsCode ?? IsLsp(name)),
        };
    }

    private static bool IsLsp(string name) => name.Equals(Lsp, StringComparison.OrdinalIgnoreCase);

    private static double Lightest(Facts facts) => facts.Run?.Spectrum is not { } spectrum ? double.NaN
        : spectrum.GravitinoMass < spectrum.Mass(spectrum.LightestSparticle) ? Pdg.Gravitino
        : spectrum.LightestSparticle;

    private static Lookup Read(SlhaKey key)
    {
        bool isCostly = key.Block is "DECAY" or "BR" or "XS" or "DMASS"
            || key.Block.StartsWith(HiggsBoundsBlocks.Prefix, StringComparison.OrdinalIgnoreCase);
        return facts => isCostly && facts.SpectrumOnly ? double.NaN : facts.Run?.Value(key) ?? double.NaN;
    }

    // A name means a flavour or a parity, also where the codes go by mass.
    private static Lookup Mass(int code, Lookup byCode) => facts =>
        facts.Run?.Spectrum is { } spectrum && spectrum.IsNumberedByMass(code)
            ? spectrum.Mass(spectrum.CodeOf(code))
            : Math.Abs(byCode(facts));

    private Lookup Resolve(string name, Expression expression)
    {
        if (labels.TryGetValue(name, out Formula? labelled))
        {
            return labelled.Evaluate;
        }

        if (ShortName.Find(name) is [_, ..] meanings)
        {
            return model is not { } known || Array.Exists(meanings, meaning => meaning.HoldsIn(known))
                ? Named(name, meanings)
                : throw expression.Fault(name, ShortName.NotInModel(name, known));
        }

        switch (SlhaKey.TryParse(name))
        {
            case ("LSP", []):
                return Lightest;
            case ("RELIABLE", []):
                return facts => facts.Run is not { Succeeded: true } ? double.NaN : facts.IsReliable ? 1 : 0;
            case ("CTAU", [int code]):
                Lookup width = Entry(name, new SlhaKey("DECAY", [code]));
                return facts => HbarC / width(facts);
            case { } key when key is (_, [_, ..]) or ("Q" or "ALPHA", []):
                return Input(input => input.Key.ToString() == key.ToString()) ?? Entry(name, key);
            default:
                throw expression.Fault(name, $"{InputLog.Quote(name)} is not a key such as MASS.25 or BR.25.5.-5, "
                    + "nor a name such as mh, nor the label of an earlier column");
        }
    }

    private Lookup Named(string name, ShortName[] meanings)
    {
        if (Input(input => ShortName.Find(input.Name).Intersect(meanings).Any()) is { } varied)
        {
            return varied;
        }

        if (meanings.FirstOrDefault(m => m.Models.Length == 0 || model is { } known && m.HoldsIn(known)) is { } only)
        {
            if (only.Input == only.Output && Input(input => input.Key.ToString() == only.Input) is { } given)
            {
                return given;
            }

            Lookup value = Entry(name, SlhaKey.Parse(only.Output));
            Lookup? instead = only.Instead is null ? null : Read(SlhaKey.Parse(only.Instead));
            return only.IsMass ? Mass(SlhaKey.Parse(only.Output).Indices[0], value)
                : instead is null ? value
                : facts => instead(facts) is var other && !double.IsNaN(other) ? other : value(facts);
        }

        // The model differs from point to point.
        Lookup[] values = Array.ConvertAll(meanings, meaning => Read(SlhaKey.Parse(meaning.Output)));
        return facts => facts.Run?.Input.Entries?.Form.Number is { } number
            && Array.FindIndex(meanings, meaning => meaning.HoldsIn(number)) is >= 0 and int i
            ? values[i](facts)
            : double.NaN;
    }

    private Lookup? Input(Predicate<DrivenKey> matches) => inputs.ToList().FindIndex(matches) is >= 0 and int i
        ? facts => i < facts.Inputs.Length ? facts.Inputs[i] : double.NaN
        : null;

    private Lookup Entry(string name, SlhaKey key)
    {
        if (!inputs.Any(input => input.Key.ToString() == key.ToString()))
        {
            entries.TryAdd(key.ToString(), new Column(name, key));
        }

        return Read(key);
    }
}
