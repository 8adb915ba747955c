using CsCheck;
using SPhenoSharp.Expressions;
using SPhenoSharp.Formats;

namespace SPhenoSharp.Tests.Expressions;

public class ExpressionTests
{
    private const double Unknown = double.NaN;

    [Theory]
    [InlineData("1 + 2 * 3 - 8 / 4 / 2", 6)]
    [InlineData("-2^2", -4)]
    [InlineData("2**3^2", 512)]
    [InlineData("2^-1 * 4", 2)]
    [InlineData("1e-3*1.d3-.5", 0.5)]
    [InlineData("1.-1", 0)]
    [InlineData("1 < 3 < 2", 0)]
    [InlineData("3 > 2 >= 2 != 1", 1)]
    [InlineData("not 1 == 2 AND 0 or 5", 1)]
    [InlineData("1 || 0 && !1", 1)]
    [InlineData("max(1, 7; 3) + min(2, abs(\u22125)) + hypot(3, 4)", 14)]
    [InlineData("log10(1000) * log(exp(2)) + cos(pi) + sign(-3) + sqrt(pow(2, 4))", 8)]
    [InlineData("if(2 > 1, 5, x)", 5)]
    [InlineData("x and 0", 0)]
    [InlineData("x or 2", 1)]
    [InlineData("x < 2 < 1", 0)]
    [InlineData("x and 1", Unknown)]
    [InlineData("0 or x", Unknown)]
    [InlineData("not x", Unknown)]
    [InlineData("x != 1", Unknown)]
    [InlineData("max(1, x) + sign(x)", Unknown)]
    [InlineData("if(x, 1, 1)", Unknown)]
    public void It_has_the_value_that_it_has_on_paper(string text, double value) =>
        Expression.Parse(text).Evaluate(_ => Unknown).Should().Be(value);

    [Fact]
    public void A_sign_after_a_point_is_part_of_a_key() =>
        Expression.Parse("BR.25.5.-5-MASS.25-3*mh/mh").Names.Should().Equal("BR.25.5.-5", "MASS.25", "mh");

    [Fact]
    public void Only_the_names_that_decide_are_asked_for()
    {
        List<int> asked = [];
        Expression.Parse("a < 0 and b or if(c, d, e) or f").Evaluate(i =>
        {
            asked.Add(i);
            return 1;
        });
        asked.Should().Equal(0, 2, 3);
    }

    [Theory]
    [InlineData("", 1, "a number or a name is missing at the end")]
    [InlineData("a + * b", 5, "missing before '*'")]
    [InlineData("a b", 3, "an operator is missing")]
    [InlineData("(a", 3, "')' is missing")]
    [InlineData("a)", 2, "not opened")]
    [InlineData("LSP = 5", 5, "write ==")]
    [InlineData("a > 1TeV", 5, "'1TeV' is not a finite number")]
    [InlineData("1 + root(a)", 5, "none of the functions abs")]
    [InlineData("abs(a, b)", 1, "takes 1 argument")]
    [InlineData("|a|", 1, "abs(...)")]
    [InlineData("a$", 2, "no meaning")]
    public void An_error_has_its_position_and_its_cause(string text, int position, string cause) =>
        Assert.Throws<ExpressionException>(() => Expression.Parse(text)).Message
            .Should().Contain($"position {position}: ").And.Contain(cause);

    [Theory]
    [InlineData("(", ")")]
    [InlineData("abs(", ")")]
    [InlineData("--", "")]
    [InlineData("1^", "")]
    [InlineData("not not ", "")]
    public void Nesting_has_a_limit(string open, string close)
    {
        Expression.Parse(Nested(Expression.MaxNesting / 2)).Evaluate([]).Should().Be(1);
        Assert.Throws<ExpressionException>(() => Expression.Parse(Nested(Expression.MaxNesting + 1)))
            .Message.Should().EndWith("at most 32 deep");

        string Nested(int depth) =>
            string.Concat([.. Enumerable.Repeat(open, depth), "1", .. Enumerable.Repeat(close, depth)]);
    }

    [Fact]
    public void Length_has_a_limit()
    {
        string longest = string.Join('+', Enumerable.Repeat('1', Expression.MaxLength / 2)) + " ";
        Expression.Parse(longest).Evaluate([]).Should().Be(Expression.MaxLength / 2);
        Assert.Throws<ExpressionException>(() => Expression.Parse(longest + " ")).Message.Should().Contain("2000 char");
    }

    [Fact]
    public void Lists_and_labels_are_split_outside_parentheses_and_comparisons()
    {
        Expression.SplitList("a, g=max(b,c),d").Should().Equal("a", "g=max(b,c)", "d");
        Expression.SplitEquation("ok = a<=b").Should().Be(("ok", "a<=b"));
        Expression.SplitEquation("a==b or a!=c or a>=d").Should().BeNull();
    }

    [Fact]
    public void A_random_tree_that_is_written_with_the_fewest_parentheses_keeps_its_value()
    {
        foreach (int seed in Gen.Int.Fixed(500))
        {
            (string text, double value, _) = Tree(new Random(seed), 5);
            Expression.Parse(text).Evaluate(_ => 2.5).Should().Be(value, text);
        }
    }

    [Fact]
    public void Any_text_is_an_expression_or_has_a_fault_at_one_of_its_places()
    {
        string[] words = [.. "a B.1.-2 1 2e - + * ^ / ( ) , < = ! and not min( if( . \uD83D \n".Split(' '), " "];
        int valid = 0;
        foreach (int[] parts in Gen.Int[0, words.Length - 1].Array[0, 6].Fixed(4000))
        {
            string text = string.Concat(parts.Select(i => words[i]));
            try
            {
                var parsed = Expression.Parse(text);
                Expression.Parse(parsed.ToString()).Evaluate(i => i + 2).Should().Be(parsed.Evaluate(i => i + 2));
                valid++;
            }
            catch (ExpressionException e)
            {
                e.Position.Should().BeInRange(1, text.Length + 1);
                e.Message.Should().NotContain("\n");
            }
        }

        valid.Should().BeGreaterThan(100);
    }

    // The rank says how tightly the outermost operator binds.
    private static (string Text, double Value, int Rank) Tree(Random random, int depth)
    {
        if (depth == 0 || random.Next(6) == 0)
        {
            double number = random.Next(5) / 2.0 + 0.5;
            return (number == 2.5 ? "x" : FortranNumber.Text(number), number, 9);
        }

        (string Text, double Value, int Rank) a = Tree(random, depth - 1), b = Tree(random, depth - 1);
        return random.Next(8) switch
        {
            0 => ($"{At(a, 3)}+{At(b, 4)}", a.Value + b.Value, 3),
            1 => ($"{At(a, 3)}-{At(b, 4)}", a.Value - b.Value, 3),
            2 => ($"{At(a, 4)}*{At(b, 5)}", a.Value * b.Value, 4),
            3 => ($"-{At(a, 5)}", -a.Value, 5),
            4 => ($"{At(a, 9)}^2", Math.Pow(a.Value, 2), 6),
            5 => ($"{At(a, 3)}<{At(b, 3)}", a.Value < b.Value ? 1 : 0, 2),
            6 => ($"{At(a, 1)} and {At(b, 2)}", a.Value != 0 && b.Value != 0 ? 1 : 0, 1),
            _ => ($"{a.Text} or {At(b, 1)}", a.Value != 0 || b.Value != 0 ? 1 : 0, 0),
        };

        static string At((string Text, double, int Rank) tree, int rank) =>
            tree.Rank < rank ? $"({tree.Text})" : tree.Text;
    }
}
