using System.Globalization;
using System.Text;
using CsCheck;
using SPhenoSharp.Breaking;
using SPhenoSharp.Formats;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Formats;

/// <summary>The ways in which people and their editors write the same input.</summary>
public class InputFormsTests
{
    private const string Legacy = "mSugra\n 250. ! m12\n 100. ! m0\n-100. ! A0\n 10. ! tanb\n 1. ! sign\n.TRUE.\n";

    private static readonly MSugra Expected = new(100, 250, -100, 10);

    public static TheoryData<string, string> Replacements => new()
    {
        { " ", "\t" },
        { " ", "\u00A0" },
        { " ", " \u2009\u200B" },
        { "\n", "\r\n" },
        { "\n", "\r" },
        { "\n", "\n\n  \n" },
        { "\n", "#comment é\n" },
        { "\n ", "\n" },
        { "-", "\u2212" },
        { "-", "\u2013" },
        { " 250", " 2.5D+02 !" },
    };

    [Theory]
    [MemberData(nameof(Replacements))]
    public void Spacing_line_ends_and_signs_do_not_matter(string old, string replacement)
    {
        Read(Sps1a.Replace(old, replacement)).Model.Should().Be(Expected);
        RunInput.FromLegacy(Legacy.Replace(old, replacement)).Model.Should().Be(Expected);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Encodings_do_not_matter(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = encoding.GetBytes((hasMark ? "\uFEFF" : "") + Sps1a.Replace(" 3 10", " 3\u00A010 # tan ß"));
        RunInput.FromSlha(SlhaDocument.Parse(bytes, "LesHouches.in")).Model.Should().Be(Expected);
    }

    [Theory]
    [InlineData("block minpar\n5 -100\n4 +1.\n3 10\nBLOCK ModSel\n1 1.0\nBlock MINPAR\n2 250\n1 100")]
    [InlineData(Sps1a + Sps1a)]
    [InlineData("My point\n" + Sps1a + "Block OTHER Q=x\n 1,5 NaN\n any thing\nDECAY 6 1.4\n 1 2 5 24\n")]
    [InlineData(Sps1a + "#Block EXTPAR\n# 1 300\n")]
    [InlineData("<slha>\n" + Sps1a + "</slha>\n")]
    public void Order_repetition_and_other_blocks_do_not_matter(string text)
    {
        Read(text).Model.Should().Be(Expected);
        Read(text).Warnings.Should().BeEmpty();
    }

    [Fact]
    public void Lines_under_a_header_that_is_commented_out_do_not_reach_the_block_above()
    {
        RunInput input = Read(Sps1a + "#Block EXTPAR # more\n 1 300\n 2 400\n");
        input.Model.Should().Be(Expected);
        input.Warnings.Should().ContainSingle().Which.Message.Should().Contain(":9:").And.Contain("EXTPAR");
        Read(Sps1a.Replace(" 3 10", "# Block EXTPAR\n 3 10")).Model.Should().Be(Expected);
    }

    [Fact]
    public void The_locale_does_not_matter()
    {
        CultureInfo before = CultureInfo.CurrentCulture, odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "\u2212");
        (string slha, string report) = (Sps1aRun.ToSlha(), Sps1aRun.ToReport());
        try
        {
            CultureInfo.CurrentCulture = odd;
            var run = SPhenoRun.FromSlha(Sps1a.Replace("250", "250.0"));
            (run.ToSlha(), run.ToReport()).Should().Be((slha, report));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_document_can_be_changed_by_key()
    {
        var document = SlhaDocument.Parse(Sps1a + Sps1a);
        RunInput input = RunInput.FromSlha(document.With("minpar.1", 0.1 + 0.2).With("SMINPUTS.6", 172));
        input.Model.Should().Be(Expected with { M0 = 0.1 + 0.2 });
        input.StandardModel.TopMass.Should().Be(172);
        input.Warnings.Should().BeEmpty();
        document.Value("MINPAR.1").Should().Be(100);
        document.Value("MINPAR.6").Should().BeNull();
        Assert.Throws<ArgumentException>(() => document.With("MINPAR.x", 1));
    }

    [Theory]
    [InlineData("sps1a/LesHouches.in")]
    [InlineData("pmssm/LesHouches.in")]
    [InlineData("gmsb/LesHouches.in")]
    [InlineData("flavour/LesHouches.in")]
    [InlineData("cp/LesHouches.in")]
    [InlineData("mirage/LesHouches.in")]
    [InlineData("seesaw-1-fit/LesHouches.in")]
    [InlineData("seesaw-2/LesHouches.in")]
    [InlineData("string-oi/HighScale.in")]
    [InlineData("msugra-nu-r/HighScale.in")]
    [InlineData("mssm/HighScale.in")]
    [InlineData("msugra/StandardModel.in")]
    [InlineData("external")]
    public void A_damaged_file_gives_an_input_or_named_faults(string name)
    {
        string valid = name == "external"
            ? "Block SPhenoInput\n 3 1\n" + Sps1aRun.ToSlha().Split("DECAY")[0]
            : Example(name);
        string[] pieces =
        [
            "", "0", "-", ",", ".", "*", "/", "\n", " ", "#", "!", "e99", "NaN", "\0", "\uD800", "2147483648",
            "3*", "Q=", "\nDECAY",
            "\nBlock\n", "\nBlock EXTPAR\n", "\n 0 1e3\n", "\n 23 0\n", "\n 1 2\n", "\n#Block X\n", "\n 3 3\n",
        ];
        Gen<(int, int, int)> edit = Gen.Select(Gen.Int[0, valid.Length], Gen.Int[0, 6], Gen.Int[0, pieces.Length - 1]);
        int refused = 0, count = name == "external" ? 300 : 1000;
        foreach ((int At, int Cut, int Piece)[] edits in edit.Array[1, 4].Draw(count))
        {
            string text = valid;
            foreach ((int at, int cut, int piece) in edits.OrderDescending())
            {
                text = text[..at] + pieces[piece] + text[Math.Min(text.Length, at + cut)..];
            }

            Exception? thrown = Record.Exception(
                () => name.Contains("HighScale") ? RunInput.FromLegacy(text)
                    : name.Contains("StandardModel") ? RunInput.FromLegacy(Legacy, standardModel: text)
                    : Read(text));
            Assert.True(thrown is null or InputException { Faults.Count: > 0 }, $"{thrown}\n{text}");
            refused += thrown is null ? 0 : 1;
        }

        refused.Should().BeInRange(count / 10, count * 99 / 100, "the damage must be of both kinds");
    }
}
