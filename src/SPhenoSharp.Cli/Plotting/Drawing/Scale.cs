using System.Globalization;
using static System.FormattableString;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>A value that is marked on an axis; the label is null for a minor mark.</summary>
internal sealed record Tick(double Value, Label? Label);

/// <summary>A range of values, spread evenly in the value or in its logarithm.</summary>
internal sealed record Scale(double Min, double Max, bool Log)
{
    /// <summary>A range that holds some values, with a share of it added at each end. It is never empty.</summary>
    public static Scale Around(double min, double max, bool log, double margin)
    {
        (double low, double high) = log ? (Math.Log(min), Math.Log(max)) : (min, max);
        double size = log ? 1 : Math.Max(Math.Abs(low), Math.Abs(high));
        double room = high - low > Math.Max(1e-10 * size, 1e-200) ? margin * (high - low)
            : size > 1e-190 ? 0.05 * size
            : 1;
        return log ? new(min / Math.Exp(room), max * Math.Exp(room), true) : new(min - room, max + room, false);
    }

    /// <summary>Where a value lies: 0 at the minimum and 1 at the maximum.</summary>
    public double Share(double value) => Log
        ? (Math.Log(value) - Math.Log(Min)) / (Math.Log(Max) - Math.Log(Min))
        : (value - Min) / (Max - Min);

    /// <summary>Round values, as many as have room on an axis of some length.</summary>
    /// <param name="length">The length of the axis in pixels.</param>
    /// <param name="room">The length that a label needs along it.</param>
    public Tick[] Ticks(double length, Func<Label, double> room)
    {
        for (int coarseness = 0; ; coarseness++)
        {
            Tick[] ticks = Log && Max > 5 * Min ? Logarithmic(coarseness) : Linear(coarseness);
            Tick[] major = [.. ticks.Where(tick => tick.Label is not null)];
            if (major.Zip(major.Skip(1)).All(pair => length * (Share(pair.Second.Value) - Share(pair.First.Value))
                >= Math.Max(room(pair.First.Label!), room(pair.Second.Label!))))
            {
                return ticks;
            }
        }
    }

    private static Label Power(double mantissa, int decimals, int exponent) => Label.Parse(
        mantissa == 0 ? "0" : Invariant($"${Fixed(mantissa, decimals)}×10^{{{exponent}}}$").Replace("$1×", "$"));

    private static string Fixed(double value, int decimals) =>
        (value + 0.0).ToString(Invariant($"F{Math.Max(decimals, 0)}"), CultureInfo.InvariantCulture);

    // Steps of 1, 2 or 5 times a power of ten.
    private Tick[] Linear(int coarseness)
    {
        int rank = (int)Math.Ceiling(3 * Math.Log10((Max - Min) / 11)) + coarseness;
        int power = (int)Math.Floor(rank / 3.0), digit = (rank - 3 * power) switch { 0 => 1, 1 => 2, _ => 5 };
        int exponent = (int)Math.Floor(Math.Log10(Math.Max(-Min, Max) / 2)), parts = digit == 2 ? 4 : 5;
        double minor = digit * Math.Pow(10, power) / parts;
        List<Tick> ticks = [];
        for (long i = (long)Math.Ceiling(Min / minor - 1e-6); i <= Max / minor + 1e-6; i++)
        {
            int common = Math.Max(exponent, power);
            ticks.Add(new Tick(i * minor, i % parts != 0 ? null
                : exponent is > -5 and < 5 ? Label.Parse($"${Fixed(i * minor, -power)}$")
                : Power(i * minor / Math.Pow(10, common), common - power, common)));
        }

        return [.. ticks];
    }

    // First 1, 2 and 5 in each decade, then the decades, then every second one, and so on.
    private Tick[] Logarithmic(int coarseness)
    {
        (int first, int last) = ((int)Math.Floor(Math.Log10(Min)), (int)Math.Floor(Math.Log10(Max) + 1e-9));
        int stride = last - first > 3 ? coarseness + 1 : coarseness;
        bool plain = first >= -4 && last <= 4 || stride == 0 && first >= -4 && last <= 5;
        List<Tick> ticks = [];
        for (int power = first; power <= last; power++)
        {
            for (int digit = 1; digit <= (last - first > 9 ? 1 : 9); digit++)
            {
                double value = digit * Math.Pow(10, power);
                bool named = stride == 0 ? digit is 1 or 2 or 5 : digit == 1 && power % stride == 0;
                if (Share(value) is > -1e-9 and < 1 + 1e-9)
                {
                    ticks.Add(new Tick(
                        value, !named ? null : plain ? Label.Parse(Fixed(value, -power)) : Power(digit, 0, power)));
                }
            }
        }

        return [.. ticks];
    }
}
