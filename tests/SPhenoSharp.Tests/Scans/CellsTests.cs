using CsCheck;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Tests.Scans;

public class CellsTests
{
    private static Gen<string> Awkward => Gen.String[Gen.Char["a1 ,;\"'=+-@\t\r\n"], 0, 8];

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" @SUM(A1)", " '@SUM(A1)")]
    [InlineData("\t-2", "?'-2")]
    [InlineData("a;+b", "a;'+b")]
    [InlineData("m^2 = -3, \"so\"", "\"m^2 = -3, \"\"so\"\"\"")]
    public void Text_is_quoted_and_defused(string text, string cell) => Cells.Text(text).Should().Be(cell);

    [Fact]
    public void Any_texts_make_one_line_of_as_many_cells_and_no_formula()
    {
        foreach (string[] texts in Awkward.Array[1, 4].Fixed(400))
        {
            string line = string.Join(',', texts.Select(Cells.Text));
            line.Should().NotContainAny("\n", "\r", "\t");
            List<string> cells = Cells.Split(line)!;
            cells.Select(Visible).Should().Equal(texts.Select(Visible));
            cells.SelectMany(cell => cell.Split(';')).Select(cell => cell.TrimStart(' ', '"') + " ")
                .Should().NotContain(cell => "=+-@".Contains(cell[0]));
        }

        static string Visible(string text) => string.Concat(text.Where(c => c is not ('\'' or '?' or < ' ')));
    }

    [Fact]
    public void An_open_quote_is_no_row() => Cells.Split("1,\"a,b").Should().BeNull();

    [Fact]
    public void The_checksum_is_FNV_1a() => new Checksum().Add("a").ToString().Should().Be("089bdc07b544e7b2");
}
