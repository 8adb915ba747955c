using SPhenoSharp.Formats;

namespace SPhenoSharp.Expressions;

/// <summary>A part of an expression. It asks for the values of names by their numbers.</summary>
internal delegate double Term(Func<int, double> valueOf);

/// <summary>A fault in the text of an expression. The message gives the text, the position and the cause.</summary>
internal sealed class ExpressionException(string text, int offset, string cause)
    : FormatException($"{InputLog.Quote(text)}, position {FortranNumber.Text(offset + 1)}: {cause}")
{
    /// <summary>The character at fault, counted from 1.</summary>
    public int Position => offset + 1;
}

/// <summary>
/// Arithmetic and logic over names, which the caller gives their meaning. True is 1, and false is 0. NaN stands for an
/// unknown value: it spreads to all that depends on it, but false and unknown is false, and true or unknown is true.
/// </summary>
internal sealed class Expression
{
    public const int MaxLength = 2000, MaxNesting = 32;

    private readonly Term root;
    private readonly List<Token> tokens;

    private Expression(string text)
    {
        Text = text;
        tokens = Token.Split(text);
        var parser = new ExpressionParser(text, tokens);
        (root, Names) = (parser.Whole(), parser.Names);
    }

    public string Text { get; }

    /// <summary>The names as they are spelt, each once, in the order of the text.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>Whether it is one name and nothing else.</summary>
    public bool IsName => Names.Count == 1 && tokens is [_, { Kind: TokenKind.End }];

    /// <exception cref="ExpressionException">The text is malformed, too long or too deeply nested.</exception>
    public static Expression Parse(string text) => new(text);

    /// <summary>The items of a list such as <c>a, max(b, c)</c>, which commas outside parentheses divide.</summary>
    public static List<string> SplitList(string text)
    {
        List<string> items = [];
        int start = 0;
        for (int i = 0, depth = 0; i < text.Length; i++)
        {
            depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
            if (text[i] == ',' && depth <= 0)
            {
                items.Add(text[start..i].Trim());
                start = i + 1;
            }
        }

        return [.. items, text[start..].Trim()];
    }

    /// <summary>The sides of the first = that is no part of a comparison; null if there is none.</summary>
    public static (string Left, string Right)? SplitEquation(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == '=' && text.AsSpan(0, i) is not [.., '=' or '<' or '>' or '!']
                && text.AsSpan(i + 1) is not ['=', ..])
            {
                return (text[..i].Trim(), text[(i + 1)..].Trim());
            }
        }

        return null;
    }

    /// <summary>The value. A name is asked for by its place in <see cref="Names"/>, and only if it is needed.</summary>
    public double Evaluate(Func<int, double> valueOf) => root(valueOf);

    /// <summary>The value, given one for each of <see cref="Names"/>.</summary>
    public double Evaluate(double[] values) => root(i => values[i]);

    /// <summary>The error for a name that means nothing to the caller.</summary>
    public ExpressionException Fault(string name, string cause) =>
        new(Text, tokens.Find(token => token.Text == name).Offset, cause);

    /// <summary>One spelling for all texts that differ in their spacing alone.</summary>
    public override string ToString() => string.Join(' ', tokens.SkipLast(1).Select(token => token.Text));
}
