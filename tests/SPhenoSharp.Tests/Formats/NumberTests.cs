using System.Globalization;
using CsCheck;
using SPhenoSharp.Formats;

namespace SPhenoSharp.Tests.Formats;

public class NumberTests
{
    [Theory]
    [InlineData("1.d3", 1000)]
    [InlineData("-.5D-1", -0.05)]
    [InlineData("+2.5e+02", 250)]
    [InlineData("1.5-100", 1.5e-100)]
    [InlineData("1q2", 100)]
    public void Fortran_numbers_are_read(string word, double expected)
    {
        FortranNumber.TryParse(word, out double value).Should().BeTrue();
        value.Should().Be(expected);
    }

    [Theory]
    [InlineData("NaN")]
    [InlineData("Infinity")]
    [InlineData("1e999")]
    [InlineData("1,5")]
    [InlineData("100-5")]
    [InlineData("1.2.3")]
    [InlineData("1e")]
    [InlineData("")]
    public void Other_words_are_not(string word) => FortranNumber.TryParse(word, out _).Should().BeFalse();

    [Theory]
    [InlineData(-0.0, "  0.00000000E+00")]
    [InlineData(1, "  1.00000000E+00")]
    [InlineData(-110.984562, " -1.10984562E+02")]
    [InlineData(9.999999996, "  1.00000000E+01")]
    [InlineData(0.001, "  1.00000000E-03")]
    [InlineData(2.5e-40, "  2.50000000E-40")]
    [InlineData(-1.5e-120, " -1.50000000E-120")]
    public void Numbers_are_written_in_their_columns(double value, string expected) =>
        new ColumnWriter().Scientific(value, 16).ToString().Should().Be(expected);

    [Fact]
    public void Written_numbers_are_correctly_rounded_also_next_to_a_tie()
    {
        Gen<double> anywhere = Gen.Select(Gen.Double[-10, 10], Gen.Int[-40, 40], (m, e) => m * Math.Pow(10, e));
        Gen<double> nearTies = Gen.Select(
            Gen.Int[100_000_000, 999_999_999], Gen.Int[-22, 22], (m, e) => (m + 0.5) * Math.Pow(10, e));
        Gen.OneOf(anywhere, nearTies).Draw(50_000).Should().OnlyContain(value => IsRounded(value));
    }

    [Fact]
    public void A_result_that_is_not_finite_is_never_written() =>
        Assert.Throws<NotFiniteNumberException>(() => new ColumnWriter().Scientific(double.NaN, 16));

    private static bool IsRounded(double value) =>
        double.Parse(new ColumnWriter().Scientific(value, 0).ToString(), CultureInfo.InvariantCulture)
        == double.Parse(value.ToString("E8", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
