using SPhenoSharp.Formats;

namespace SPhenoSharp.Expressions;

/// <summary>Turns words into terms by recursive descent. The operators bind as in Python.</summary>
internal sealed class ExpressionParser(string text, List<Token> tokens)
{
    private int next, nesting;

    public List<string> Names { get; } = [];

    private Token Next => tokens[next];

    /// <exception cref="ExpressionException">The words are no expression.</exception>
    public Term Whole()
    {
        Term term = Or();
        return Next.Kind == TokenKind.End ? term
            : throw (Next.Text == ")" ? Fault(Next, "this parenthesis was not opened") : Missing("an operator"));
    }

    private Term Or() => Chain(And, "or");

    private Term And() => Chain(Not, "and");

    private Term Not() => Take("not") is null ? Comparison() : Operations.Not(Nested(Not));

    // 123 < mh < 127 means what it does on paper.
    private Term Comparison()
    {
        Term first = Sum();
        List<(string, Term)> links = [];
        while (Take("<", "<=", ">", ">=", "==", "!=") is { } symbol)
        {
            links.Add((symbol, Sum()));
        }

        return links.Count == 0 ? first : Operations.Compare(first, [.. links]);
    }

    private Term Sum() => Chain(Product, "+", "-");

    private Term Product() => Chain(Signed, "*", "/");

    private Term Signed() => Take("+", "-") is { } sign ? Operations.Binary(sign, _ => 0, Nested(Signed)) : Power();

    private Term Power()
    {
        Term basis = Atom();
        return Take("^") is null ? basis : Operations.Binary("^", basis, Nested(Signed));
    }

    private Term Atom()
    {
        Token token = Next;
        if (Take("(") is not null)
        {
            Term inner = Nested(Or);
            return Take(")") is null ? throw Missing("')'") : inner;
        }

        next += token.Kind is TokenKind.Number or TokenKind.Name ? 1 : throw Missing("a number or a name");
        if (token.Kind == TokenKind.Number)
        {
            return FortranNumber.TryParse(token.Text, out double number)
                ? _ => number
                : throw Fault(token, FortranNumber.Explain(token.Text));
        }

        return Take("(") is not null ? Call(token) : token.Text == "pi" ? _ => Math.PI : Variable(token.Text);
    }

    private Term Variable(string name)
    {
        if (!Names.Contains(name))
        {
            Names.Add(name);
        }

        int index = Names.IndexOf(name);
        return valueOf => valueOf(index);
    }

    private Term Call(Token name)
    {
        Function function = Array.Find(
            Operations.Functions, f => f.Name.Equals(name.Text, StringComparison.OrdinalIgnoreCase)) ?? throw Fault(
                name,
                $"{InputLog.Quote(name.Text)} is none of the functions "
                + string.Join(' ', Operations.Functions.Select(f => f.Name)));
        List<Term> arguments = [Nested(Or)];
        while (Take(",") is not null)
        {
            arguments.Add(Nested(Or));
        }

        return Take(")") is null ? throw Missing("')'")
            : arguments.Count == function.Count || function.TakesMore && arguments.Count > function.Count
            ? function.Apply([.. arguments])
            : throw Fault(name, $"{function.Name} takes {FortranNumber.Text(function.Count)} "
                + (function.Count == 1 ? "argument" : function.TakesMore ? "or more arguments" : "arguments"));
    }

    private Term Chain(Func<Term> operand, params ReadOnlySpan<string> symbols)
    {
        Term term = operand();
        while (Take(symbols) is { } symbol)
        {
            term = Operations.Binary(symbol, term, operand());
        }

        return term;
    }

    private Term Nested(Func<Term> parse)
    {
        Term term = ++nesting <= Expression.MaxNesting
            ? parse()
            : throw Fault(tokens[next - 1], $"an expression may be nested at most {Expression.MaxNesting} deep");
        nesting--;
        return term;
    }

    private string? Take(params ReadOnlySpan<string> symbols) =>
        Next.Kind == TokenKind.Operator && symbols.Contains(Next.Text) ? tokens[next++].Text : null;

    private ExpressionException Missing(string what) => Fault(Next, Next.Kind == TokenKind.End
        ? $"{what} is missing at the end"
        : $"{what} is missing before {InputLog.Quote(Next.Text)}");

    private ExpressionException Fault(Token token, string cause) => new(text, token.Offset, cause);
}
