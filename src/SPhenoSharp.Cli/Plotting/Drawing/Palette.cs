using static System.FormattableString;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>Colours that readers with any common kind of colour blindness can tell apart.</summary>
internal static class Palette
{
    public const string Ink = "#1a1a1a", Grey = "#666666", Faint = "#e4e4e4", White = "#ffffff";

    /// <summary>The colour of good points under contours.</summary>
    public const string Ground = "#f6f1dc";

    // From the palette of Okabe and Ito.
    public const string Blue = "#0072b2", Green = "#009e73", Vermilion = "#d55e00", Purple = "#cc79a7",
        Orange = "#e69f00", SkyBlue = "#56b4e9";

    /// <summary>The number of colours that stand for values.</summary>
    public const int Shades = 64;

    // Nine evenly spaced colours of the viridis map, whose lightness rises steadily.
    private static ReadOnlySpan<int> Viridis =>
        [0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725];

    /// <summary>One of the <see cref="Shades"/>, from dark to light.</summary>
    public static string Shade(int index)
    {
        double place = (Viridis.Length - 1) * (index + 0.5) / Shades;
        return Mix(Viridis[(int)place], Viridis[(int)place + 1], place % 1);
    }

    /// <summary>One of 18 pens. The first six also differ in a grey print.</summary>
    public static Pen Line(int index, double width)
    {
        string[] colours = [Ink, Vermilion, Blue, Green, Purple, Orange];
        string?[] dashes = [null, "10 5", "2.5 4", "12 4 2.5 4", "5 3", "18 5"];
        return new Pen(colours[index % 6], width, dashes[(index + index / 6) % 6]);
    }

    /// <summary>A pale form of a colour.</summary>
    public static string Tint(string colour) => Mix(Convert.ToInt32(colour[1..], 16), 0xFFFFFF, 0.72);

    private static string Mix(int first, int second, double share)
    {
        return Invariant($"#{Channel(16):x2}{Channel(8):x2}{Channel(0):x2}");

        int Channel(int shift) => (int)Math.Round(double.Lerp(first >> shift & 0xFF, second >> shift & 0xFF, share));
    }
}
