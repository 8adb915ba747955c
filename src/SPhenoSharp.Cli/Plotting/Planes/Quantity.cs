using SPhenoSharp.Expressions;
using SPhenoSharp.Formats;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>What the user asked to see, bound to the columns of a table: a header, a name or an expression.</summary>
internal sealed class Quantity
{
    private const int LongestTitle = 300;

    private readonly Expression? expression;
    private readonly double[] values;

    // Which of the columns lose their sign, and which are masses that keep it.
    private readonly bool[] absolute, signed;

    /// <param name="text">A header, or an expression with or without <c>title=</c> before it.</param>
    /// <param name="header">The names of the columns.</param>
    /// <param name="model">The MODSEL 1 of the scan; null if it is not known.</param>
    /// <exception cref="FormatException">The text is malformed, or the table lacks a column.</exception>
    public Quantity(string text, string[] header, int? model)
    {
        string? title = null;
        if (Find(text, header, model) < 0 && Expression.SplitEquation(text) is (string left, string right))
        {
            title = left.Length <= LongestTitle ? left : throw new FormatException("a title is too long");
            text = right;
        }

        expression = Find(text, header, model) < 0 ? Parse(text, header) : null;
        string[] names = [.. expression?.Names ?? [text]];
        Columns = Array.ConvertAll(names, name => Find(name, header, model) is >= 0 and int column
            ? column
            : throw Missing(name, header));
        absolute = [.. names.Select(name => IsMassName(name) || expression is null && IsMass(name))];
        signed = [.. names.Select((name, i) => !absolute[i] && IsMass(name))];
        if (Columns.Where((column, i) => signed[i] && IsMassName(header[column])).Take(1).ToArray() is [int unsigned])
        {
            throw new FormatException($"the column {header[unsigned]} has no sign; use its name in expressions");
        }

        values = new double[names.Length];
        Symbol = title is null ? ColumnSymbols.Of(text, model) : new Symbol(Label.Parse(title).ToString());
    }

    public Symbol Symbol { get; }

    /// <summary>The columns that it reads.</summary>
    public int[] Columns { get; }

    /// <summary>Whether the sign of a mass has changed a value.</summary>
    public bool FeltSign { get; private set; }

    /// <summary>Whether a cell is a header that a text asks for.</summary>
    public static bool Mentions(string text, string cell, int? model) => Find(text, [cell], model) == 0
        || (Expression.SplitEquation(text)?.Right ?? text) is var formula
        && (TryParse(formula)?.Names ?? []).Append(formula).Any(name => Find(name, [cell], model) == 0);

    /// <summary>Its value, given those of the table's columns. NaN stands for none.</summary>
    public double Value(double[] cells)
    {
        bool hasNegativeMass = false;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = absolute[i] ? Math.Abs(cells[Columns[i]]) : cells[Columns[i]];
            hasNegativeMass |= signed[i] && values[i] < 0;
        }

        double value = expression?.Evaluate(values) ?? values[0];
        FeltSign = FeltSign || hasNegativeMass
            && !value.Equals(expression!.Evaluate([.. values.Select((v, i) => signed[i] ? Math.Abs(v) : v)]));
        return value;
    }

    private static bool IsMass(string name) => SlhaKey.TryParse(name) is { Block: "MASS", Indices: [_] };

    private static bool IsMassName(string name) => ShortName.Find(name).Any(meaning => meaning.IsMass);

    private static FormatException Missing(string name, string[] header) => new(
        $"there is no column {InputLog.Quote(name)}; the columns are "
        + string.Join(", ", header.Take(50).Select(InputLog.Quote)) + (header.Length > 50 ? ", ..." : ""));

    private static Expression Parse(string text, string[] header)
    {
        try
        {
            return Expression.Parse(text);
        }
        catch (ExpressionException e)
        {
            throw new FormatException($"{Missing(text, header).Message}\nNor is it an expression: {e.Message}");
        }
    }

    private static Expression? TryParse(string text)
    {
        try
        {
            return Expression.Parse(text);
        }
        catch (ExpressionException)
        {
            return null;
        }
    }

    // The header as it is spelt, then in any case or spacing, then the other name of the same entry.
    private static int Find(string text, string[] header, int? model)
    {
        ShortName[] meanings = Meanings(text, model);
        string[] inputs = [.. header.TakeWhile(cell => cell != Scan.StatusColumn)];
        string? spelling = TryParse(text) is { IsName: false } formula ? formula.ToString() : null;
        Predicate<string>[] tests =
        [
            cell => cell == text,
            cell => Same(text, cell) && Meanings(cell, model).SequenceEqual(meanings),
            cell => spelling is not null && TryParse(cell)?.ToString() == spelling,
            cell => meanings.Any(name => Same(name.Input, cell)),
            cell => meanings.Any(name => Same(name.Output, cell)),
            cell => Meanings(cell, model) is [var name]
                && Same(inputs.Contains(cell) ? name.Input ?? name.Output : name.Output, text),
        ];
        string[] found = tests.Select(test => Array.FindAll(header, test)).FirstOrDefault(all => all.Length > 0, []);
        return found.Distinct().Count() > 1
            ? throw new FormatException($"{InputLog.Quote(text)} may mean {string.Join(" or ", found)}; name one")
            : Array.IndexOf(header, found.FirstOrDefault());

        static bool Same(string? key, string other) => other.Equals(key, StringComparison.OrdinalIgnoreCase);
    }

    private static ShortName[] Meanings(string text, int? model) =>
        Array.FindAll(ShortName.Find(text), name => model is not { } known || name.HoldsIn(known));
}
