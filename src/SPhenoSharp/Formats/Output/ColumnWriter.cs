using System.Globalization;
using System.Text;

namespace SPhenoSharp.Formats;

/// <summary>
/// Builds text in fixed columns, as Fortran's edit descriptors do. A number that overflows its column widens it and
/// keeps a space before it.
/// </summary>
internal sealed class ColumnWriter
{
    private readonly StringBuilder text = new();

    // The powers that a double holds exactly.
    private static ReadOnlySpan<double> PowersOfTen =>
    [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22,
    ];

    public ColumnWriter Text(ReadOnlySpan<char> words)
    {
        text.Append(words);
        return this;
    }

    /// <summary>Words at the left of a column.</summary>
    public ColumnWriter Text(ReadOnlySpan<char> words, int width)
    {
        text.Append(words).Append(' ', Math.Max(0, width - words.Length));
        return this;
    }

    /// <summary>Ends the line with some words.</summary>
    public ColumnWriter Line(ReadOnlySpan<char> words = default)
    {
        text.Append(words).Append('\n');
        return this;
    }

    public ColumnWriter Integer(int value, int width)
    {
        Span<char> digits = stackalloc char[12];
        value.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture);
        return Right(digits[..length], width);
    }

    /// <summary>Nine digits and an exponent, correctly rounded: 1P,E16.8 for a width of 16.</summary>
    public ColumnWriter Scientific(double value, int width)
    {
        if (!TryRound(Math.Abs(value), out int digits, out int exponent))
        {
            return Scientific(value, width, 8);
        }

        Span<char> number = ['-', '0', '.', '0', '0', '0', '0', '0', '0', '0', '0', 'E', '+', '0', '0'];
        for (int i = 10; i > 2; i--, digits /= 10)
        {
            number[i] += (char)(digits % 10);
        }

        number[1] += (char)digits;
        number[12] = exponent < 0 ? '-' : '+';
        number[13] += (char)(Math.Abs(exponent) / 10);
        number[14] += (char)(Math.Abs(exponent) % 10);
        return Right(value < 0 ? number : number[1..], width);
    }

    /// <summary>Any number of decimals, and an exponent of two digits or, where needed, three.</summary>
    public ColumnWriter Scientific(double value, int width, int decimals)
    {
        string number = Format(value, 'E', decimals);
        return Right(number[^3] == '0' ? number.Remove(number.Length - 3, 1) : number, width);
    }

    public ColumnWriter Fixed(double value, int width, int decimals) => Right(Format(value, 'F', decimals), width);

    public override string ToString() => text.ToString();

    private static string Format(double value, char style, int decimals) => double.IsFinite(value)
        ? (value == 0 ? 0 : value).ToString(style + FortranNumber.Text(decimals), CultureInfo.InvariantCulture)
        : throw new NotFiniteNumberException("A result is not a finite number.", value);

    // One exact power of ten leaves an error below 1e-7 in the scaled number. So the rounding is safe unless that
    // number lies next to a half, and those few cases go to the library's exact arithmetic.
    private static bool TryRound(double value, out int digits, out int exponent)
    {
        (digits, exponent) = (0, 0);
        if (value is not (> 1e-13 and < 1e29))
        {
            return value == 0;
        }

        exponent = (int)Math.Floor(Math.Log10(value));
        double scaled = exponent <= 8 ? value * PowersOfTen[8 - exponent] : value / PowersOfTen[exponent - 8];
        digits = (int)(scaled + 0.5);
        return scaled is >= 1e8 and < 999_999_999 && Math.Abs(scaled - digits) < 0.499999;
    }

    private ColumnWriter Right(ReadOnlySpan<char> number, int width)
    {
        text.Append(' ', Math.Max(width == 0 ? 0 : 1, width - number.Length)).Append(number);
        return this;
    }
}
