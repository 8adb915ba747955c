using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>An entry of the input that follows a varied value.</summary>
/// <param name="Name">The key as the user spelt it.</param>
/// <param name="Key">The entry.</param>
/// <param name="Factor">The ratio of the entry to the varied value.</param>
internal sealed record DrivenKey(string Name, SlhaKey Key, double Factor)
{
    /// <summary>What is done to it, for messages.</summary>
    public string Verb { get; init; } = "vary";

    /// <summary>Reads <c>MINPAR.1</c> or <c>m0</c>, or several keys with factors as in <c>m0,A0*-2</c>.</summary>
    /// <exception cref="ScanException">The text has another form.</exception>
    public static DrivenKey[] ParseList(string text) => Array.ConvertAll(text.Split(','), Parse);

    /// <summary>The entry's value. A product loses its binary rounding error: 3 times 0.1 is 0.3.</summary>
    public double Follow(double value) => Factor == 1 ? value : Cells.Round(Factor * value, 15);

    /// <summary>The key that a short name stands for in one input.</summary>
    /// <param name="document">The input.</param>
    /// <param name="model">Its value of MODSEL 1; null if that is missing or varied.</param>
    /// <exception cref="ScanException">The model has no such parameter.</exception>
    public DrivenKey In(SlhaDocument document, int? model)
    {
        if (ShortName.Find(Name) is not [_, ..] meanings)
        {
            return this;
        }

        ShortName meaning = Array.Find(meanings, m => m.HoldsIn(model ?? -1)) ?? throw new ScanException(
            $"cannot {Verb} {Name}: "
            + (model is { } known ? ShortName.NotInModel(Name, known) : "its key depends on MODSEL 1, the model"));
        bool isReplaced = meaning.Instead is not null && document.Value(meaning.Instead) is not null;
        return this with { Key = SlhaKey.Parse(isReplaced ? meaning.Instead! : meaning.Input!) };
    }

    private static DrivenKey Parse(string text)
    {
        string[] parts = text.Split('*', 2, StringSplitOptions.TrimEntries);
        double factor = 1;
        string spelt = ShortName.Find(parts[0]) is not [ShortName name, ..] ? parts[0] : name.Input
            ?? throw new ScanException($"{InputLog.Quote(parts[0])} is a result, not an input; --solve can aim at it");
        if (SlhaKey.TryParse(spelt) is not { } key || !char.IsAsciiLetter(parts[0][0]))
        {
            throw new ScanException($"{InputLog.Quote(parts[0])} is not a key such as MINPAR.1, MSQ2IN.3.3 or m0");
        }

        return parts.Length == 1 || FortranNumber.TryParse(parts[1], out factor)
            ? new DrivenKey(parts[0], key, factor)
            : throw new ScanException($"the factor {FortranNumber.Explain(parts[1])}");
    }
}
