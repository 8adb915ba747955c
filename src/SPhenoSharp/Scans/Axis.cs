using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>One varied value and the keys that it drives: a range, linear or logarithmic, or a list.</summary>
internal sealed class Axis
{
    // Values inside a range get the digits with which SPheno.spc repeats its input, so that it repeats them exactly.
    private const int Digits = 9;
    private const double Resolution = 1e-8;

    private readonly double[] values;
    private readonly bool isRange, isLogarithmic;

    private Axis(string text, string option)
    {
        if (text.Split('=') is not [string keys, string range])
        {
            throw new ScanException(Usage(option));
        }

        string verb = option == "solve" ? "solve for" : option;
        Keys = [.. DrivenKey.ParseList(keys).Select(key => key with { Verb = verb })];
        string[] parts = range.Split(':', StringSplitOptions.TrimEntries);
        isRange = parts.Length > 1;
        isLogarithmic = isRange && parts[^1].Equals("log", StringComparison.OrdinalIgnoreCase);
        (values, Count) = (isLogarithmic ? parts[..^1] : parts) switch
        {
            [string list] when !isRange => (Numbers(list.Split(',')), list.Count(',') + 1),
            [string from, string to] => (Numbers(from, to), (long?)null),
            [string from, string to, string count] => (Numbers(from, to), Steps(count)),
            _ => throw new ScanException("a range is FROM:TO:COUNT, or FROM:TO with --random; :log may follow"),
        };
        if (option == "set" && (isRange || Count != 1) || option == "solve" && Count is not null)
        {
            throw new ScanException(Usage(option));
        }

        if (isRange)
        {
            CheckRange(values[0], values[1]);
        }
    }

    public IReadOnlyList<DrivenKey> Keys { get; }

    /// <summary>The number of values in a grid; null for a range that leaves it open.</summary>
    public long? Count { get; }

    /// <summary>Whether this is a range with a number of values, which random sampling has no use for.</summary>
    public bool HasSteps => isRange && Count is not null;

    /// <summary>Reads the text of the option <c>--vary</c>, <c>--set</c> or <c>--solve</c>.</summary>
    /// <exception cref="ScanException">It is malformed.</exception>
    public static Axis Parse(string text, string option = "vary")
    {
        try
        {
            return new Axis(text, option);
        }
        catch (ScanException e)
        {
            throw new ScanException($"--{option} {InputLog.Quote(text)}: {e.Message}");
        }
    }

    /// <summary>A value of the grid, counted from 0.</summary>
    public double At(long step) => !isRange ? values[step]
        : step == 0 ? values[0]
        : step == Count - 1 ? values[1]
        : Between(step / (Count!.Value - 1.0));

    /// <summary>The value for a number that is uniform in [0, 1).</summary>
    public double Draw(double uniform) => isRange ? Between(uniform) : values[(int)(uniform * values.Length)];

    /// <summary>One spelling for all texts that mean this axis.</summary>
    public override string ToString() => string.Join(',', Keys.Select(Spelling))
        + "=" + string.Join(isRange ? ':' : ',', values.Select(FortranNumber.Text))
        + (HasSteps ? ":" + Cells.Integer(Count!.Value) : "") + (isLogarithmic ? ":log" : "");

    // The key of a short name is known only with the input.
    private static string Spelling(DrivenKey key) =>
        (ShortName.Find(key.Name) is [var name, ..] ? name.Name : key.Key.ToString())
        + (key.Factor == 1 ? "" : "*" + FortranNumber.Text(key.Factor));

    private static string Usage(string option) => option switch
    {
        "set" => "write KEY=VALUE, with one number",
        "solve" => "write KEY=FROM:TO or KEY=FROM:TO:log",
        _ => "write KEY=FROM:TO:COUNT, KEY=FROM:TO:COUNT:log or KEY=A,B,C",
    };

    private static double[] Numbers(params string[] words) => Array.ConvertAll(words, word =>
        FortranNumber.TryParse(word.Trim(), out double value)
            ? value
            : throw new ScanException(FortranNumber.Explain(word)));

    private static long Steps(string word) => AxisPoints.TryParseCount(word) ?? throw new ScanException(
        $"the third field is the number of values, from 1 on, or log; not {InputLog.Quote(word)}");

    private void CheckRange(double from, double to)
    {
        if (isLogarithmic && Math.Sign(from) * Math.Sign(to) <= 0)
        {
            throw new ScanException("a logarithmic range cannot contain zero");
        }

        if (Count == 1 && from != to)
        {
            throw new ScanException("one value cannot span a range; KEY=VALUE fixes a key");
        }

        double width = isLogarithmic
            ? Math.Abs(Math.Log(Math.Abs(to)) - Math.Log(Math.Abs(from)))
            : Math.Abs(to - from) / Math.Max(Math.Abs(from), Math.Abs(to));
        if (Count != 1 && !(width >= Resolution * ((Count ?? 2) - 1)))
        {
            throw new ScanException("the values would not differ in their first nine digits");
        }
    }

    private double Between(double fraction)
    {
        (double from, double to) = (values[0], values[1]);
        double value = isLogarithmic
            ? Math.CopySign(Math.Exp(Mean(Math.Log(Math.Abs(from)), Math.Log(Math.Abs(to)))), from)
            : Mean(from, to);

        // Where a grid crosses zero, rounding must not leave 1e-17.
        bool isZero = !isLogarithmic && Math.Abs(value) < 1e-15 * Math.Max(Math.Abs(from), Math.Abs(to));
        return Math.Clamp(isZero ? 0 : Cells.Round(value, Digits), Math.Min(from, to), Math.Max(from, to));

        double Mean(double a, double b) => (1 - fraction) * a + fraction * b;
    }
}
