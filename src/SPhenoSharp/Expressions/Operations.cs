namespace SPhenoSharp.Expressions;

/// <summary>A function that expressions may call, with so many arguments, or with at least so many.</summary>
internal sealed record Function(string Name, int Count, Func<Term[], Term> Apply, bool TakesMore = false);

/// <summary>What the operators and functions of an expression do.</summary>
internal static class Operations
{
    public static Function[] Functions { get; } =
    [
        Of("abs", Math.Abs), Of("sign", x => double.IsNaN(x) ? x : Math.Sign(x)), Of("sqrt", Math.Sqrt),
        Of("exp", Math.Exp), Of("log", x => Math.Log(x)), Of("ln", x => Math.Log(x)), Of("log10", Math.Log10),
        Of("sin", Math.Sin), Of("cos", Math.Cos), Of("tan", Math.Tan),
        Of("asin", Math.Asin), Of("acos", Math.Acos), Of("atan", Math.Atan), Of("atan2", Math.Atan2, false),
        Of("sinh", Math.Sinh), Of("cosh", Math.Cosh), Of("tanh", Math.Tanh),
        Of("floor", Math.Floor), Of("ceil", Math.Ceiling), Of("round", x => Math.Round(x)),
        Of("min", Math.Min, true), Of("max", Math.Max, true), Of("hypot", double.Hypot, true),
        Of("pow", Math.Pow, false),
        new("if", 3, a => v => a[0](v) switch { double.NaN => double.NaN, 0 => a[2](v), _ => a[1](v) }),
    ];

    public static Term Not(Term term) => v => 1 - Truth(term(v));

    public static Term Binary(string symbol, Term a, Term b) => symbol switch
    {
        "+" => v => a(v) + b(v),
        "-" => v => a(v) - b(v),
        "*" => v => a(v) * b(v),
        "/" => v => a(v) / b(v),
        "^" => v => Math.Pow(a(v), b(v)),
        "and" => Logic(a, b, decisive: 0),
        "or" => Logic(a, b, decisive: 1),
        _ => throw new ArgumentOutOfRangeException(nameof(symbol)),
    };

    /// <summary>A chain of comparisons, which holds if each of them does.</summary>
    public static Term Compare(Term first, (string Symbol, Term Term)[] links) => v =>
    {
        double left = first(v), all = 1;
        foreach ((string symbol, Term term) in links)
        {
            double right = term(v);
            if (double.IsNaN(left) || double.IsNaN(right))
            {
                all = double.NaN;
            }
            else if (!Holds(left, symbol, right))
            {
                return 0;
            }

            left = right;
        }

        return all;
    };

    private static bool Holds(double left, string symbol, double right) => symbol switch
    {
        "<" => left < right,
        "<=" => left <= right,
        ">" => left > right,
        ">=" => left >= right,
        "==" => left == right,
        _ => left != right,
    };

    private static double Truth(double x) => double.IsNaN(x) ? x : x == 0 ? 0 : 1;

    private static Term Logic(Term a, Term b, double decisive) => v =>
    {
        double left = Truth(a(v)), right = left == decisive ? left : Truth(b(v));
        return right == decisive || !double.IsNaN(left) ? right : left;
    };

    private static Function Of(string name, Func<double, double> f) => new(name, 1, a => v => f(a[0](v)));

    private static Function Of(string name, Func<double, double, double> f, bool takesMore) =>
        new(name, 2, terms => terms.Aggregate((a, b) => v => f(a(v), b(v))), takesMore);
}
