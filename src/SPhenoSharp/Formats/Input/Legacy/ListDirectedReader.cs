namespace SPhenoSharp.Formats;

/// <summary>The name and the text of one of SPheno 2's input files.</summary>
internal sealed record LegacyFile(string Name, string Text);

/// <summary>
/// Reads a file as Fortran's list-directed input does: each read starts on a new line, takes values that blanks or
/// commas separate from as many lines as it needs, and skips the rest of its last line.
/// </summary>
internal sealed class ListDirectedReader(LegacyFile file, InputLog log)
{
    private readonly string[] lines = InputText.Lines(file.Text, file.Name);
    private int next;
    private bool ended;

    /// <summary>The number of the line that was read last.</summary>
    public int Line { get; private set; }

    /// <summary>The first word of the next line that has one, without quotes; null at the end.</summary>
    public string? Peek()
    {
        while (next < lines.Length && Data(lines[next]).Length == 0)
        {
            next++;
        }

        return next < lines.Length ? Data(lines[next]).Split(' ', ',', '/')[0].Trim('\'', '"') : null;
    }

    /// <summary>The truth value of a word: an optional point, then T or F, then anything.</summary>
    public static bool? Logical(string? word) => word?.TrimStart('.') switch
    {
        ['T' or 't', ..] => true,
        ['F' or 'f', ..] => false,
        _ => null,
    };

    /// <summary>Reads the first word of a line; null, with a fault, at the end of the file.</summary>
    public string? Word(string name)
    {
        string? word = Peek();
        if (word is not null)
        {
            Line = ++next;
        }
        else if (!ended)
        {
            ended = true;
            log.Fault(Line, $"the file ends before {name}");
        }

        return word;
    }

    public bool Switch(string name)
    {
        string? word = Word(name);
        if (word is not null && Logical(word) is null)
        {
            log.Fault(Line, $"{name}: {InputLog.Quote(word)} is neither .TRUE. nor .FALSE.");
        }

        return Logical(word) ?? true;
    }

    /// <summary>Reads one number. NaN stands for a value whose fault has been logged.</summary>
    public double Number(string name, Allowed allowed) => Numbers(name, 1, allowed)[0];

    /// <summary>Reads the numbers of one read statement. NaN stands for a value whose fault has been logged.</summary>
    public double[] Numbers(string name, int count, Allowed allowed)
    {
        double[] values = [.. Enumerable.Repeat(double.NaN, count)];
        for (int read = 0; read < count && Word(name) is not null;)
        {
            string line = lines[Line - 1], data = Data(line);
            string[] words = [.. Words(data).Take(count - read + 1)];
            int wanted = count - read;
            for (int i = 0; i < Math.Min(wanted, words.Length); i++, read++)
            {
                if (!FortranNumber.TryParseListDirected(words[i], out double value))
                {
                    string cause = words[i] == "" ? "a value is left out" : FortranNumber.Explain(words[i]);
                    log.Fault(Line, $"{name}: {cause}");
                    return values;
                }

                values[read] = allowed.Check(value, name, Line, log);
            }

            if (words.Length > wanted)
            {
                CheckRest(name, data, words[wanted]);
            }
            else if (read < count && line.AsSpan().ContainsAny("!#/"))
            {
                log.Fault(Line, $"{name} needs {FortranNumber.Text(count)} values, but has {FortranNumber.Text(read)}");
                break;
            }
        }

        return values;
    }

    /// <summary>Warns if values follow the last that was read: the file is then not the one it seems to be.</summary>
    public void Finish()
    {
        if (Peek() is { } word
            && (FortranNumber.TryParse(word, out _) || word is ['.', ..] && Logical(word) is not null))
        {
            log.Warn(next + 1, "this line and those after it are more than the file needs, and are ignored");
        }
    }

    private static string Data(string line)
    {
        int comment = line.AsSpan().IndexOfAny('!', '#');
        return (comment < 0 ? line : line[..comment]).Trim();
    }

    // An empty word is a value that two commas leave out. 3*150. stands for three values.
    // A slash ends the values, unless it makes a fraction, whose denominator Fortran would silently drop.
    private static IEnumerable<string> Words(string data)
    {
        int end = Enumerable.Range(0, data.Length).FirstOrDefault(
            i => data[i] == '/'
                && (data[..i] is [.., ' '] || data[(i + 1)..].TrimStart() is not [>= '0' and <= '9', ..]),
            data.Length);
        foreach (string field in data[..end].TrimEnd(',', ' ').Split(','))
        {
            foreach (string word in field.Split(' ', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty(""))
            {
                int star = word.IndexOf('*'), times = 0;
                bool repeated = star > 0 && FortranNumber.TryParseInteger(word.AsSpan(0, star), out times) && times > 0;
                for (int i = 0; i < (repeated ? times : 1); i++)
                {
                    yield return repeated ? word[(star + 1)..] : word;
                }
            }
        }
    }

    // Fortran would silently read 250,5 as 250, and 1.5 E3 as 1.5.
    private void CheckRest(string name, string data, string word)
    {
        if (!FortranNumber.TryParse(word, out _))
        {
            if (FortranNumber.ScalesNumber(word))
            {
                log.Fault(Line, $"{name}: {InputLog.Quote(word)} follows the value; write one plain number");
            }
        }
        else if (Array.Find(data.Split(' '), HasCommaBetweenDigits) is { } suspect)
        {
            log.Fault(Line, $"{name}: {InputLog.Quote(suspect)}{FortranNumber.HasComma}");
        }
        else
        {
            log.Warn(Line, $"{name}: the further number {InputLog.Quote(word)} is ignored");
        }
    }

    private static bool HasCommaBetweenDigits(string word) => Enumerable.Range(1, Math.Max(0, word.Length - 2))
        .Any(i => word[i] == ',' && char.IsAsciiDigit(word[i - 1]) && char.IsAsciiDigit(word[i + 1]));
}
