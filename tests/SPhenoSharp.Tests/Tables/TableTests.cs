using System.Text;
using CsCheck;
using SPhenoSharp.Formats;
using SPhenoSharp.Scans;
using SPhenoSharp.Tables;

namespace SPhenoSharp.Tests.Tables;

public class TableTests
{
    private const string Keys = "MINPAR.1,MINPAR.3\n", Rows = "100,10.5\n-1200,12\n";

    [Theory]
    [InlineData(Keys + Rows)]
    [InlineData("# made by a script\n \"MINPAR.1\" , minpar.3\n\n1.d2, 1.05D+01\n\"\u22121200\",12e0\n,\n")]
    [InlineData("# MINPAR.1 MINPAR.2\n" + Keys + "#50,5\n" + Rows + "# the end")]
    [InlineData(",index,MINPAR.1,MINPAR.3\n0,5,100,10.5\n1,6,-1200,12")]
    [InlineData("Unnamed: 0,MINPAR.1,MINPAR.3\n0,100,10.5\n1,-1200,12")]
    [InlineData("#,MINPAR.1,MINPAR.3\n1,100,10.5\n2,-1200,12")]
    [InlineData("index,MINPAR.1,MINPAR.3,status,reason,MASS.25\n7,100,10.5,ok,,1\n9,-1200,12,tachyon,\"a, b\",")]
    [InlineData("MINPAR.1;MINPAR.3\n100;10,5\n-1200;12")]
    [InlineData("MINPAR.1;MINPAR.3\n100,000;10,500\n-1\u00A0200;12,000")]
    [InlineData("MINPAR.1;MINPAR.3\n100.000;10.5\n-1200;12")]
    [InlineData(Keys + "100,\"10,5\"\n-1200,12")]
    [InlineData("sep=;\nMINPAR.1;MINPAR.3\n100;10.5\n-1200;12\n;\n")]
    [InlineData("MINPAR.1\tMINPAR.3\n100\t10,5\n\t\n-1200\t12")]
    [InlineData("MINPAR.1 MINPAR.3\n100.000 10.500\n-1200 12")]
    [InlineData("# a scan of MINPAR.1\n#   MINPAR.1  MINPAR.3\n  1.0D+02 \t 10.5  # light\n  -1.2E3    12\n")]
    [InlineData("# MINPAR.1,MINPAR.3\n1.0e+02,1.05e+01\n-1.2e+03,1.2e+01")]
    [InlineData("# MINPAR.1,MINPAR.3\n100 10.5\n-1200 12")]
    [InlineData("# MINPAR.1 MINPAR.3\n" + Rows)]
    [InlineData("Benchmarks,\n,\n" + Keys + Rows)]
    [InlineData("Points in MINPAR.1\nSaved in,2024,by,hand\n" + Keys + Rows)]
    [InlineData("MINPAR.1,MINPAR.3,\n100,10.5,\n-1200,12")]
    [InlineData(Keys + "100,10.5,\n-1200,12,")]
    [InlineData("MINPAR.1 [GeV],MINPAR.3\nGeV,-\n" + Rows)]
    [InlineData(Keys + "100,10.5\n" + Keys + "-1200,12")]
    [InlineData("```\n| MINPAR.1 | MINPAR.3 |\n|---|--:|\n| 100 | 10.5 |\n| -1200 | 12 |\n```")]
    public void A_table_is_read_as_people_and_programs_write_it(string text)
    {
        foreach (TablePoints points in new[] { Read(text), TablePoints.Streamed("p.csv", text.Split('\n')) })
        {
            points.Keys.Select(key => key.Key.ToString()).Should().Equal("MINPAR.1", "MINPAR.3");
            points.Read(1, 1).SelectMany(point => point.Values).Should().Equal(100, 10.5, -1200, 12);
            (points.NameHeader, points.Warnings.Count).Should().Be((null, 0));
        }
    }

    [Theory]
    [InlineData("name,MINPAR.1\nBP 1,100\n\"#2, \"\"b\"\"\",200", "name", "BP 1", "#2, \"b\"")]
    [InlineData("MINPAR.1 Point\n100 7\n200 \"a b\"", "Point", "7", "a b")]
    [InlineData(",MINPAR.1\na,100\n\"b\nc\",200", "name", "a", "b c")]
    [InlineData("MINPAR.1;Modell\n100;a, b\n200;", "Modell", "a, b", "")]
    [InlineData("index,MINPAR.1,status,reason,label\n1,100,ok,,a\n2,200,ok,,b", "label", "a", "b")]
    public void A_column_of_names_reaches_the_points(string text, string header, string first, string second)
    {
        TablePoints points = Read(text);

        points.NameHeader.Should().Be(header);
        points.Read(1, 1).Select(point => (point.Name, point.Values.Single()))
            .Should().Equal((first, 100), (second, 200));
    }

    [Theory]
    [InlineData("", "p.csv: the table has no points*")]
    [InlineData(Keys, "p.csv: the table has no points*")]
    [InlineData("100,200\n1,2", "p.csv:1: the header '100' is not a key*")]
    [InlineData("index\n1", "p.csv:1: the header has no key*")]
    [InlineData("Title\nmass;MINPAR.3\n1;2", "p.csv:2: the header 'mass' is not a key*")]
    [InlineData("MINPAR.1,tangent\n1,\n2,10", "p.csv:3: '10' stands in the column 'tangent'*")]
    [InlineData("MINPAR.1,\n1,5", "p.csv:2: '5' stands in column 2, which has no header")]
    [InlineData(Keys + "1,x\n\n1\n\"1,2", "p.csv:2: MINPAR.3: 'x'*p.csv:4: *cells*p.csv:5: a quote*")]
    [InlineData(Keys + "x,y\n1,2", "p.csv:2: MINPAR.1: 'x'*")]
    [InlineData(Keys + "100,10\n#N/A,20\n#DIV/0!,30\n#WERT!,1\n###,2\n400,40", "p.csv:3: *error*:4: *:5: *:6: *")]
    [InlineData(Keys + "#N/A,#N/A\n,#REF!\n400,40", "p.csv:2: *error*p.csv:3: *")]
    [InlineData("MINPAR.1\n1\n#VALUE!", "p.csv:3: *error*")]
    [InlineData(Keys + "100,10,5", "p.csv:2: *a number cannot have one")]
    [InlineData(Keys + "\"1,200\",10", "p.csv:2: '1,200' may have a decimal mark or a thousands*1,2000*1200*")]
    [InlineData("MINPAR.1;MINPAR.3\n1.200;10", "p.csv:2: '1.200' may have*")]
    [InlineData("MINPAR.1\tMINPAR.3\n1.200\t10\n100\t10,5", "p.csv:2: '1.200' may have*")]
    [InlineData("MINPAR.1;MINPAR.3\n1,200;10.5", "p.csv:2: '1,200' may have*")]
    [InlineData("MINPAR.1;MINPAR.3\n1.200,5;10", "p.csv:2: *has a thousands separator*")]
    [InlineData(Keys + "TeV,-\n1,2", "p.csv:2: *in GeV*")]
    [InlineData("MINPAR.1 [TeV],MINPAR.3\n1,2", "p.csv:1: the header 'MINPAR.1 [TeV]' is not a key*")]
    [InlineData("1,2\n" + Keys + "3,4", "p.csv:1: this row stands above the header*")]
    [InlineData("name,MINPAR.1\na,1\nb,2\nTotal,3", "p.csv:4: *sum of the others*")]
    public void All_faults_of_a_table_are_named_with_their_lines(string text, string message) =>
        Assert.Throws<InputException>(() => Read(text)).Message.Should().Match(message);

    [Theory]
    [InlineData("index,MINPAR.1,status,reason,MASS.25,SMINPUTS.6\n1,100,ok,,110,172.5", "*:1: *SMINPUTS.6*ignored*")]
    [InlineData("Remarks,name,MINPAR.1\nchecked,a,100", "p.csv:1: the column 'Remarks' is not carried*")]
    [InlineData("name,MINPAR.1\na,100\n#2,200", "p.csv:3: this row is taken for a comment*")]
    [InlineData("name,MINPAR.1\n\uFFFD,100", "p.csv:2: *UTF-8")]
    public void What_is_passed_over_gets_a_warning(string text, string warning) =>
        Read(text).Warnings.Single().ToString().Should().Match(warning);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("latin1")]
    public void Lines_are_the_same_in_any_encoding_and_however_the_bytes_arrive(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        string[] lines = ["ab", name == "latin1" ? "Größe" : "\u010A\u0A0D 質", "", new('x', 70000), "end"];
        foreach ((string end, int step) in new[] { ("\n", 1), ("\r\n", 3), ("\r", 1 << 20) })
        {
            byte[] bytes = [.. step == 1 ? [] : encoding.GetPreamble(), .. encoding.GetBytes(string.Join(end, lines))];
            using var stream = new Trickle(bytes, step);

            TableText.Lines(stream, "t").Should().Equal(lines);
        }
    }

    [Fact]
    public void A_word_in_an_eastern_code_page_is_marked_as_unreadable()
    {
        using var stream = new MemoryStream([.. "1,"u8, 0xB4, 0xE5, 0xB0, 0xAF, 0xBC, 0xDE, 0xB6, 0xCE]);

        TableText.Lines(stream, "t").Should().Equal("1,\uFFFD");
    }

    [Fact]
    public void A_stream_is_not_read_beyond_the_point_that_is_asked_for()
    {
        using var stream = new Trickle(Encoding.UTF8.GetBytes(Keys + "1,2\n3,4\n5\n6,7\n"), 1);

        var points = TablePoints.Streamed("p", TableText.Lines(stream, "p"));
        stream.Position.Should().Be(Keys.Length);
        using IEnumerator<ScanPoint> reader = points.Read(1, 1).GetEnumerator();
        (reader.MoveNext(), stream.Position - Keys.Length, reader.Current.Values[1]).Should().Be((true, 4, 2));
        (reader.MoveNext(), stream.Position - Keys.Length, reader.Current.Values[1]).Should().Be((true, 8, 4));
        Assert.Throws<InputException>(() => reader.MoveNext()).Message.Should().StartWith("p:4: ");
        stream.Position.Should().Be(Keys.Length + 10);
    }

    [Fact]
    public void Any_numbers_in_any_spelling_are_read_exactly_or_refused_as_ambiguous()
    {
        Gen<double> number = Gen.Select(Gen.Int[-99999, 99999], Gen.OneOf(1.0, 10, 1000, 1e9))
            .Select(n => n.Item1 / n.Item2);
        Gen<string> separator = Gen.OneOf(",", ", ", ";", "\t", "   ", " | ");
        var tables = Gen.Select(number.Array[6], separator, Gen.Int[0, 7]);
        int read = 0;
        foreach ((double[] values, string mark, int style) in tables.Fixed(500))
        {
            IEnumerable<string> cells = values.Select(FortranNumber.Text)
                .Select(cell => style % 2 == 1 && mark[0] != ',' ? cell.Replace('.', ',') : cell)
                .Select(cell => style > 5 ? $"\"{cell}\"" : cell);
            string text = (style is 2 or 3 ? "# " : "") + string.Join(
                '\n', cells.Prepend("MINPAR.2").Prepend("MINPAR.1").Chunk(2).Select(row => string.Join(mark, row)));

            if (Record.Exception(() => Read(text)) is { } refusal)
            {
                refusal.Message.Should().Contain("thousands separator", "of {0}", text);
                continue;
            }

            Read(text).Read(1, 1).SelectMany(point => point.Values).Should().Equal(values, "of {0}", text);
            read++;
        }

        read.Should().BeGreaterThan(450);
    }

    [Fact]
    public void A_damaged_table_gives_points_or_a_message()
    {
        const string Text = "Title\nname," + Keys + "a,100,10.5\n\"b\",200,12\n";
        Gen<string> words = Gen.OneOf("", ",", ";", "\"", "\n", "#", "\0", " ", "\t", "|", "sep=", "*");
        foreach ((int place, string word)[] edits in Gen.Select(Gen.Int[0, 45], words).Array[1, 4].Fixed(1000))
        {
            string text = edits.Aggregate(Text, (t, edit) => t[..edit.place] + edit.word + t[(edit.place + 1)..]);

            Exception? error = Record.Exception(() => Read(text).Read(1, 1).ToList());
            (error is null or InputException).Should().BeTrue("{0} gave {1}", text, error);
        }
    }

    private static TablePoints Read(string text) => new("p.csv", text.Split('\n'));

    // Hands out a few bytes at a time, as a pipe does.
    private sealed class Trickle(byte[] bytes, int step) : MemoryStream(bytes)
    {
        public override int Read(byte[] buffer, int offset, int count) =>
            base.Read(buffer, offset, Math.Min(count, step));
    }
}
