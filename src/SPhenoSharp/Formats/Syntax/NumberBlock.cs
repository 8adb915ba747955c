namespace SPhenoSharp.Formats;

/// <summary>One number of a block. NaN stands for a value whose fault has been logged.</summary>
/// <param name="Key">The first index; zero in a block without indices.</param>
/// <param name="Column">The second index; zero in a block with fewer.</param>
/// <param name="Value">The number.</param>
/// <param name="Line">The line that it stands on.</param>
internal readonly record struct Entry(int Key, int Column, double Value, int Line);

/// <summary>All blocks of one name, read as numbers with a fixed count of indices.</summary>
internal sealed class NumberBlock
{
    private readonly List<Entry> entries = [];
    private readonly InputLog log;
    private readonly int rank;
    private HashSet<int>? used;
    private Dictionary<int, string>? labels;

    public NumberBlock(SlhaDocument document, string name, int rank, InputLog log)
        : this(document.Named(name), name, rank, log)
    {
    }

    public NumberBlock(IEnumerable<SlhaBlock> blocks, string name, int rank, InputLog log)
    {
        (Name, this.rank, this.log) = (name, rank, log);
        foreach (SlhaBlock block in blocks)
        {
            Line = Line > 0 ? Line : block.Header.Number;
            foreach (SlhaLine line in block.Lines)
            {
                Add(line);
            }
        }
    }

    public string Name { get; }

    /// <summary>The line of the first header; zero if the block is absent.</summary>
    public int Line { get; }

    /// <summary>The entries in the order of the file, repeated ones included.</summary>
    public IReadOnlyList<Entry> Entries => entries;

    public bool Has(int key, int column = 0) => IndexOf(key, column) >= 0;

    /// <summary>The line of an entry, or else of the block.</summary>
    public int LineOf(int key, int column = 0) => IndexOf(key, column) is >= 0 and int at ? entries[at].Line : Line;

    /// <summary>An entry's value. Of repeated ones the last counts, with a warning if they differ.</summary>
    public double? Value(int key, int column = 0)
    {
        Accept(key);
        Entry? last = null;
        foreach (Entry entry in entries)
        {
            if (entry.Key == key && entry.Column == column)
            {
                if (last is { } earlier && earlier.Value != entry.Value)
                {
                    string place = FortranNumber.Text(earlier.Line);
                    log.Warn(entry.Line, $"{Label(entry)} replaces the different value on line {place}");
                }

                last = entry;
            }
        }

        return last?.Value;
    }

    /// <summary>An entry's value, with a fault that names its meaning if it is not allowed.</summary>
    public double? Value(int key, string meaning, Allowed allowed) => Value(key) is not { } value ? null
        : allowed.Contains(value) ? value
        : allowed.Check(value, $"{Label(key)} ({meaning})", LineOf(key), log);

    /// <summary>As <see cref="Value(int, string, Allowed)"/>, with a fault and NaN if the entry is absent.</summary>
    public double Required(int key, string meaning, Allowed allowed)
    {
        double? value = Value(key, meaning, allowed);
        if (value is null)
        {
            log.Fault(Line, $"{Label(key)} ({meaning}) is missing");
        }

        return value ?? double.NaN;
    }

    /// <summary>Declares keys as understood without reading them.</summary>
    public void Accept(params ReadOnlySpan<int> keys)
    {
        foreach (int key in keys)
        {
            if (entries.Count > 0)
            {
                (used ??= new(entries.Count)).Add(key);
            }
        }
    }

    /// <summary>Removes the entries with these keys, with a warning for each.</summary>
    public void Ignore(string reason, params ReadOnlySpan<int> keys)
    {
        foreach (int key in keys)
        {
            if (Has(key))
            {
                log.Drop(LineOf(key), $"{Label(key)} is ignored: {reason}");
                Remove(key);
            }
        }
    }

    /// <summary>Takes another block's entry as its own under a key. Messages go on using the entry's name.</summary>
    public void Adopt(int key, NumberBlock other, int otherKey)
    {
        if (other.Value(otherKey) is not { } value)
        {
            return;
        }

        if (Value(key) != value)
        {
            Ignore($"{other.Label(otherKey)} sets the same term", key);
        }

        entries.Add(new Entry(key, 0, value, other.LineOf(otherKey)));
        (labels ??= [])[key] = other.Label(otherKey);
        Accept(key);
    }

    /// <summary>Warns of each entry that nobody has asked for.</summary>
    public void WarnOfUnused(string reason)
    {
        foreach (Entry entry in entries)
        {
            if (used?.Contains(entry.Key) != true)
            {
                log.Drop(entry.Line, $"{Label(entry)} {reason} and is ignored");
            }
        }
    }

    public string Label(Entry entry) => Label(entry.Key) + (rank == 2 ? " " + FortranNumber.Text(entry.Column) : "");

    public string Label(int key) =>
        rank == 0 ? Name : labels?.GetValueOrDefault(key) ?? $"{Name} {FortranNumber.Text(key)}";

    private int IndexOf(int key, int column)
    {
        int at = entries.Count - 1;
        while (at >= 0 && (entries[at].Key != key || entries[at].Column != column))
        {
            at--;
        }

        return at;
    }

    private void Remove(int key) => entries.RemoveAll(entry => entry.Key == key);

    private void Add(SlhaLine line)
    {
        string[] words = line.Words;
        int key = 0, column = 0;
        if (rank > 0 && !FortranNumber.TryParseInteger(words[0], out key)
            || rank > 1 && !(words.Length > 1 && FortranNumber.TryParseInteger(words[1], out column)))
        {
            string form = rank == 1 ? "an integer key" : "two integer indices";
            string found = InputLog.Quote(string.Join(' ', words));
            log.Fault(line.Number, $"Block {Name} needs {form} and a value, not {found}");
            return;
        }

        double value = double.NaN;
        string? fault = words.Length == rank ? "the value is missing"
            : !FortranNumber.TryParse(words[rank], out value) ? FortranNumber.Explain(words[rank])
            : words.Length > rank + 1 && FortranNumber.ContinuesNumber(words[rank + 1])
            ? $"{InputLog.Quote(words[rank + 1])} follows the value; write one plain number, and mark a comment"
            : null;

        // The calculation knows zero, but not a number whose square underflows.
        value = Math.Abs(value) is > 0 and < 1e-100 ? 0 : value;
        entries.Add(new Entry(key, column, fault is null ? value : double.NaN, line.Number));
        if (fault is not null)
        {
            log.Fault(line.Number, $"{Label(entries[^1])}: {fault}");
        }
    }
}
