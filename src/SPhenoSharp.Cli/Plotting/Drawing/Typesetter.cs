namespace SPhenoSharp.Cli.Plotting;

/// <summary>Reads the TeX that people type in titles, and puts its characters and lines on a label.</summary>
internal sealed class Typesetter(string source, Label label)
{
    private const double IndexSize = 0.66, Subscript = 0.24, Superscript = -0.42;

    private int next;

    // Whether a term has just ended, so that a sign is an operator; and whether a function waits for its argument.
    private bool afterTerm, afterFunction;

    /// <exception cref="FormatException">The text is not in the part of TeX that is known.</exception>
    public void Run()
    {
        var text = new Style(0, 1, Italic: false, IsMath: false);
        while (next < source.Length)
        {
            // Outside formulas, braces and backslashes that start no command are plain text.
            if (source[next] is '{' or '}' || source[next] == '\\' && !StartsCommand())
            {
                Put(source[next++], text);
            }
            else
            {
                Symbol(ref text);
            }
        }
    }

    private bool StartsCommand() => NameAt(next + 1) is var name && (name is "(" or "tilde" or "bar" or "sqrt"
        || TexWords.IsFunction(name)
        || (TexWords.Character(name), TexWords.Space(name), TexWords.FontOfArgument(name)) is not (null, null, null));

    private string NameAt(int start) => start == source.Length ? ""
        : char.IsAsciiLetter(source[start]) ? string.Concat(source.Skip(start).TakeWhile(char.IsAsciiLetter))
        : source[start..(start + 1)];

    private char Peek() => next < source.Length ? source[next] : throw new FormatException("a $ or a { is not closed");

    private void SkipSpaces() => next = source.Length - source.AsSpan(next).TrimStart(' ').Length;

    private void Group(string end, Style style)
    {
        // A subscript and a superscript of one symbol start at the same place.
        double symbolEnd = label.Width;
        while (!source.AsSpan(next).StartsWith(end, StringComparison.Ordinal))
        {
            if (style.IsMath && Peek() is '_' or '^')
            {
                (double widest, bool function) = (label.Width, afterFunction);
                double shift = source[next++] == '_' ? Subscript : Superscript;
                label.Width = symbolEnd + (shift < 0 ? 0.12 : 0.02) * style.Size;
                afterFunction = false;
                Argument(style with { Baseline = style.Baseline + shift * style.Size, Size = style.Size * IndexSize });
                (label.Width, afterTerm, afterFunction) = (Math.Max(label.Width, widest), true, function);
            }
            else
            {
                Symbol(ref style);
                symbolEnd = label.Width;
            }
        }

        next += end.Length;
    }

    private void Argument(Style style)
    {
        SkipSpaces();
        if (Peek() == '$')
        {
            throw new FormatException("it has a $ out of place");
        }

        Symbol(ref style);
    }

    private void Formula(string end, Style style)
    {
        afterTerm = false;
        Group(end, style with { Italic = true, IsMath = true });
        afterFunction = false;
    }

    private void Symbol(ref Style style)
    {
        char c = Peek();
        next++;
        switch (c)
        {
            case '{':
                Group("}", style);
                break;
            case '\\':
                Command(ref style);
                break;
            case '$' when !style.IsMath:
                Formula("$", style);
                break;
            case '}':
            case '$' or '_' or '^' when style.IsMath:
                throw new FormatException($"it has a {c} out of place");
            case '~' when style.IsMath || next > 1 && source[next - 2] is not (' ' or '('):
                Put(' ', style);
                break;
            default:
                Put(!style.IsMath ? c : c == '-' ? '−' : c == '\'' ? '′' : c, style);
                break;
        }
    }

    private void Command(ref Style style)
    {
        string name = NameAt(next);
        next += name.Length;
        next += style.IsMath && name.All(char.IsAsciiLetter) && source.AsSpan(next) is [' ', ..] ? 1 : 0;
        if (TexWords.Character(name) is { } c)
        {
            Put(c, style with { Italic = style.Italic || !style.IsMath });
        }
        else if (TexWords.Space(name) is { } space)
        {
            label.Width += space * style.Size;
            afterFunction &= space == 0;
        }
        else if (TexWords.IsFunction(name))
        {
            label.Width += afterTerm && style.IsMath && !label.EndsInSpace ? 0.17 * style.Size : 0;
            foreach (char letter in name)
            {
                Put(letter, style with { Italic = false });
            }

            (afterFunction, afterTerm) = (true, false);
        }
        else if (TexWords.FontOfArgument(name) is { } italic)
        {
            bool isText = name.StartsWith("text", StringComparison.Ordinal) || name == "mbox";
            Argument(style with { Italic = italic, IsMath = !isText });
        }
        else if (TexWords.FontOfGroup(name) is { } slanted)
        {
            style = style with { Italic = slanted };
        }
        else
        {
            Construct(name, style with { Italic = style.Italic || !style.IsMath, IsMath = true }, style.IsMath);
        }
    }

    private void Construct(string name, Style style, bool inFormula)
    {
        switch (name)
        {
            case "(" when !inFormula:
                Formula(@"\)", style);
                break;
            case "left" or "right":
                next += Peek() == '.' ? 1 : 0;
                break;
            case "frac" or "tfrac" or "dfrac":
                Fraction(style);
                break;
            case "sqrt":
                Root(style);
                break;
            case "tilde" or "widetilde" or "bar" or "overline" or "hat" or "widehat" or "vec" or "slashed" or "not":
                Accent(name, style);
                break;
            default:
                throw new FormatException($"\\{name} is not known");
        }
    }

    private void Accent(string name, Style style)
    {
        Put(null, style);
        (double start, int first, double size) = (label.Width, label.Runs.Count, style.Size);
        Argument(style);
        double height = 0.17 + (label.Runs.Count <= first + 1 && label.Runs is [.., { Italic: true } run]
            ? Fonts.Height(run.Text[^1])
            : Fonts.Ascent);

        // The letter leans to the right, and its accent with it.
        var centre = new Point((start + label.Width) / 2 + 0.15 * height * size, style.Baseline - height * size);
        var half = new Point(Math.Max(0.18 * size, (label.Width - start) / 2 - 0.08 * size), 0);
        var up = new Point(0, -0.07 * size);
        if (name is "slashed" or "not")
        {
            label.AddLine(size, new Point(start, style.Baseline + 0.1 * size), centre + half - up);
        }
        else if (name is "tilde" or "widetilde")
        {
            label.AddTilde(centre, size);
        }
        else if (name is "hat" or "widehat")
        {
            label.AddLine(size, centre - half - up, centre + up, centre + half - up);
        }
        else
        {
            Point tip = centre + half, back = tip - new Point(0.1 * size, 0);
            label.AddLine(size, name == "vec" ? [centre - half, tip, back + up, tip, back - up] : [centre - half, tip]);
        }

        label.Width = Math.Max(label.Width, centre.X + 0.1 * size);
    }

    private void Root(Style style)
    {
        if (Peek() == '[')
        {
            throw new FormatException("write a root other than the square root as a power");
        }

        Put(null, style);
        (double start, int first, double size) = (label.Width, label.Runs.Count, style.Size);
        label.Width += 0.55 * size;
        Argument(style);
        label.Width += 0.08 * size;
        double top = label.Runs.Skip(first).Select(run => run.At.Y - Fonts.Ascent * run.Size)
            .Append(style.Baseline - Fonts.Ascent * size).Min() - 0.08 * size;
        label.AddLine(
            size, At(0.04, -0.3), At(0.14, -0.37), At(0.3, 0.08), new(start + 0.52 * size, top), new(label.Width, top));

        Point At(double x, double y) => new(start + x * size, style.Baseline + y * size);
    }

    private void Fraction(Style style)
    {
        Put(null, style);
        double start = label.Width += 0.08 * style.Size, bar = style.Baseline - 0.3 * style.Size;
        (int Runs, int Tildes, int Lines) above = label.Count;
        Argument(style with { Baseline = bar - 0.2 * style.Size, Size = IndexSize * style.Size });
        (double upper, var below) = (label.Width - start, label.Count);
        label.Width = start;
        Argument(style with { Baseline = bar + 0.62 * style.Size, Size = IndexSize * style.Size });
        double lower = label.Width - start, width = Math.Max(upper, lower);
        label.Shift(above, (width - upper) / 2);
        label.Shift(below, (upper - lower) / 2);
        label.AddLine(style.Size, new Point(start, bar), new Point(start + width, bar));
        (label.Width, afterTerm) = (start + width + 0.08 * style.Size, true);
    }

    // Null stands for a term that is about to be drawn in several steps.
    private void Put(char? character, Style style)
    {
        char c = character ?? 'x';
        double space = !style.IsMath || style.Size < 1 ? 0
            : TexWords.Relations.Contains(c) ? 0.28
            : TexWords.Operators.Contains(c) && afterTerm ? 0.22
            : 0;
        double before = Math.Max(space, afterFunction && c is not ('(' or ' ') ? 0.17 * style.Size : 0);
        label.Width += label.EndsInSpace || label.Width == 0 ? 0 : before;
        (afterFunction, afterTerm) = (false, c == ' ' ? afterTerm : space == 0 && c is not ('(' or '[' or ','));
        if (character is not null)
        {
            label.Put(c, style.Baseline, style.Size, style.Italic && Fonts.HasItalic(c));
        }

        if (space > 0)
        {
            SkipSpaces();
            label.AddSpace(space);
        }
    }

    private readonly record struct Style(double Baseline, double Size, bool Italic, bool IsMath);
}
