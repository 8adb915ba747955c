using CsCheck;
using SPhenoSharp.Formats;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Tests.Scans;

public class PointTests
{
    [Theory]
    [InlineData("MINPAR.1=100:200:3", 100.0, 150.0, 200.0)]
    [InlineData("minpar.1 = 2d2 : 1.e2 : 2", 200.0, 100.0)]
    [InlineData("MINPAR.1=-0.3:0.1:5", -0.3, -0.2, -0.1, 0.0, 0.1)]
    [InlineData("MINPAR.1=1:1000:4:log", 1.0, 10.0, 100.0, 1000.0)]
    [InlineData("MINPAR.1=-1:-2:3:LOG", -1.0, -1.41421356, -2.0)]
    [InlineData("MINPAR.1=0.12345678901:1:2", 0.12345678901, 1.0)]
    [InlineData("MINPAR.4=-1, 1", -1.0, 1.0)]
    [InlineData("SMINPUTS.6=173.2", 173.2)]
    public void An_axis_has_short_values_and_exact_ends(string text, params double[] values) =>
        All(AxisPoints.Grid(Axis.Parse(text))).Select(point => point[0]).Should().Equal(values);

    [Theory]
    [InlineData("MINPAR.1", "KEY=FROM:TO:COUNT")]
    [InlineData("MINPAR 1=1,2", "not a key")]
    [InlineData("MINPAR.1*x=1,2", "factor")]
    [InlineData("MINPAR.1=", "not a finite number")]
    [InlineData("MINPAR.1=1,5:2:3", "comma")]
    [InlineData("MINPAR.1=1:NaN:3", "not a finite number")]
    [InlineData("MINPAR.1=1:2:0.1", "number of values")]
    [InlineData("MINPAR.1=1:2:0", "number of values")]
    [InlineData("MINPAR.1=1:2:1", "cannot span")]
    [InlineData("MINPAR.1=1:2:3:lin", "a range is")]
    [InlineData("MINPAR.1=0:2:3:log", "zero")]
    [InlineData("MINPAR.1=0:0:3", "would not differ")]
    [InlineData("MINPAR.1=1000:1000.00001:50", "would not differ")]
    public void A_faulty_axis_is_explained(string text, string cause) =>
        Assert.Throws<ScanException>(() => Axis.Parse(text)).Message.Should().Contain(cause);

    [Fact]
    public void Any_axis_is_refused_or_reads_back_as_itself()
    {
        string[] pieces = ["1", "2", "-3", "1e308", ".", ":", ":", ":", ",", "log", "0", " ", "="];
        int valid = 0;
        foreach (string[] words in Gen.Int[0, pieces.Length - 1].Select(i => pieces[i]).Array[1, 7].Fixed(1500))
        {
            try
            {
                var axis = Axis.Parse("EXTPAR.1,EXTPAR.2*2=" + string.Concat(words));
                Axis.Parse(axis.ToString()).ToString().Should().Be(axis.ToString());
                double.IsFinite(axis.Draw(0.999) + 0 * axis.At(0)).Should().BeTrue();
                valid++;
            }
            catch (ScanException e)
            {
                e.Message.Should().StartWith("--vary ");
            }
        }

        valid.Should().BeGreaterThan(30);
    }

    [Fact]
    public void The_last_axis_changes_fastest_and_one_value_drives_several_keys() =>
        All(AxisPoints.Grid(Axis.Parse("MINPAR.1,MINPAR.5*-3=0,0.1"), Axis.Parse("MINPAR.2=1:2:2")))
            .Select(point => string.Join(' ', point.Select(FortranNumber.Text)))
            .Should().Equal("0 0 1", "0 0 2", "0.1 -0.3 1", "0.1 -0.3 2");

    // The values come from an implementation of SplitMix64 in Python.
    [Fact]
    public void A_seed_gives_the_same_points_in_every_release()
    {
        Axis[] axes = [Axis.Parse("MINPAR.1=0:1"), Axis.Parse("MINPAR.2=0:1")];
        All(AxisPoints.Random(2, 7, axes)).SelectMany(point => point)
            .Should().Equal(0.721508181, 0.509109339, 0.649704336, 0.751263007);
    }

    [Fact]
    public void Random_axes_are_uniform_and_independent()
    {
        const int Count = 16000;
        double[][] points = All(AxisPoints.Random(
            Count, 1, Axis.Parse("MINPAR.1=0:4"), Axis.Parse("MINPAR.2=1:1e4:log"), Axis.Parse("MINPAR.4=-1,1")));
        var bins = points.CountBy(p => ((int)p[0], (int)Math.Log10(p[1]), p[2])).ToList();
        bins.Should().HaveCount(32);

        // χ² with 31 degrees of freedom lies in this range 998 times in 1000.
        bins.Sum(bin => Math.Pow(bin.Value - Count / 32.0, 2) / (Count / 32.0)).Should().BeInRange(12.2, 61.1);
    }

    [Fact]
    public void Shards_share_out_every_point_once()
    {
        foreach ((int count, int of) in Gen.Select(Gen.Int[1, 40], Gen.Int[1, 12]).Fixed(100))
        {
            var points = AxisPoints.Random(count, 1, Axis.Parse("MINPAR.1=0:1"));
            List<ScanPoint> all = [];
            for (var shard = new Shard(1, of); shard.Number <= of; shard = new Shard(shard.Number + 1, of))
            {
                ScanPoint[] own = [.. points.Read(shard.IndexAfter(0), of)];
                own.LongLength.Should().Be(shard.CountOf(count));
                all.AddRange(own);
            }

            all.OrderBy(p => p.Index).Select(Scan.StartOf).Should().Equal(points.Read(1, 1).Select(Scan.StartOf));
        }
    }

    [Fact]
    public void A_sample_of_a_grid_is_not_confined_to_one_of_its_lines() =>
        AxisPoints.Grid(Axis.Parse("MINPAR.1=1:10:10"), Axis.Parse("MINPAR.2=1:10:10")).Sample(10)
            .Select(point => point.Values[1]).Should().HaveCount(10).And.OnlyHaveUniqueItems();

    private static double[][] All(PointSource points) => [.. points.Read(1, 1).Select(point => point.Values)];
}
