using SPhenoSharp.Formats;

namespace SPhenoSharp.Expressions;

internal enum TokenKind
{
    Number,
    Name,
    Operator,
    End,
}

/// <summary>A word of an expression. An operator with several spellings has the first of them.</summary>
internal readonly record struct Token(TokenKind Kind, string Text, int Offset)
{
    /// <summary>The words of a text, and a last one for its end.</summary>
    /// <exception cref="ExpressionException">It is too long, or has a character without meaning.</exception>
    public static List<Token> Split(string text)
    {
        if (text.Length > Expression.MaxLength)
        {
            throw new ExpressionException(
                text, Expression.MaxLength, $"an expression may have at most {Expression.MaxLength} characters");
        }

        List<Token> tokens = [];
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = start + 1;
            if (char.IsAsciiDigit(text[start]) || text[start] == '.')
            {
                end = EndOfNumber(text, start);
                tokens.Add(new Token(TokenKind.Number, text[start..end], start));
            }
            else if (IsInWord(text[start]))
            {
                end = EndOfName(text, start);
                tokens.Add(text[start..end].ToLowerInvariant() is ("and" or "or" or "not") and string word
                    ? new Token(TokenKind.Operator, word, start)
                    : new Token(TokenKind.Name, text[start..end], start));
            }
            else if (!char.IsWhiteSpace(text[start]))
            {
                (string symbol, int length) = Operator(text, start);
                tokens.Add(new Token(TokenKind.Operator, symbol, start));
                end = start + length;
            }
        }

        tokens.Add(new Token(TokenKind.End, "", text.Length));
        return tokens;
    }

    private static bool IsInWord(char c) => char.IsAsciiLetterOrDigit(c) || c == '_';

    // Letters count to the number, so that 2x and 1TeV are refused as a whole.
    private static int EndOfNumber(string text, int i)
    {
        while (i < text.Length && (IsInWord(text[i]) || text[i] == '.'
            || text[i] is '+' or '-' && char.ToUpperInvariant(text[i - 1]) is 'E' or 'D'))
        {
            i++;
        }

        return i;
    }

    // A sign right after a point belongs to an index, as in BR.25.5.-5.
    private static int EndOfName(string text, int i)
    {
        while (i < text.Length && (IsInWord(text[i]) || text[i] == '.' || text[i] is '+' or '-' && text[i - 1] == '.'))
        {
            i++;
        }

        return i;
    }

    private static (string Symbol, int Length) Operator(string text, int i) => text.AsSpan(i) switch
    {
        ['<' or '>' or '=' or '!', '=', ..] => (text.Substring(i, 2), 2),
        ['*', '*', ..] => ("^", 2),
        ['&', '&', ..] => ("and", 2),
        ['|', '|', ..] => ("or", 2),
        ['!', ..] => ("not", 1),
        [';', ..] => (",", 1),
        ['\u2212', ..] => ("-", 1),
        ['+' or '-' or '*' or '/' or '^' or '<' or '>' or '(' or ')' or ',', ..] => (text.Substring(i, 1), 1),
        ['=', ..] => throw new ExpressionException(text, i, "write == to compare"),
        ['|' or '&', ..] => throw new ExpressionException(text, i, "write 'and', 'or' or abs(...)"),
        _ => throw new ExpressionException(
            text, i, $"{InputLog.Quote(text.Substring(i, char.IsSurrogatePair(text, i) ? 2 : 1))} has no meaning here"),
    };
}
