using SPhenoSharp.Breaking;
using SPhenoSharp.Expressions;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Tests.Scans;

public class ScanTests
{
    [Fact]
    public void Results_come_in_order_and_only_a_few_items_are_read_ahead()
    {
        int read = 0, expected = 0;
        foreach (int result in OrderedWork.Map(Enumerable.Range(0, 2000).Select(_ => read++), 3, Uneven))
        {
            result.Should().Be(expected++);
            (read - expected).Should().BeLessThan(30);
        }

        expected.Should().Be(2000);

        static int Uneven(int item)
        {
            Thread.Sleep(item % 500 == 0 ? 20 : 0);
            return item;
        }
    }

    [Fact]
    public void Jobs_run_at_the_same_time()
    {
        using var meeting = new Barrier(3);
        OrderedWork.Map([1, 2, 3], 3, _ => meeting.SignalAndWait(TimeSpan.FromMinutes(1)))
            .Should().Equal(true, true, true);
    }

    [Fact]
    public void An_exception_comes_after_the_results_before_it()
    {
        List<int> results = [];
        IEnumerable<int> work = OrderedWork.Map(Enumerable.Range(0, int.MaxValue), 2, i => 6 / (3 - i));
        Assert.Throws<DivideByZeroException>(() => results.AddRange(work));
        results.Should().Equal(2, 3, 6);
    }

    [Fact]
    public void Each_kind_of_problem_has_its_lasting_word() => Enum.GetValues<ProblemKind>().Select(PointStatus.Of)
        .Should().Equal("no-ewsb", "tachyon", "landau-pole", "no-convergence", "not-perturbative");

    [Fact]
    public void A_fault_of_the_program_is_one_failed_row()
    {
        var points = AxisPoints.Grid(Axis.Parse("MINPAR.3=-1,10"));
        var scan = new Question { Columns = ["MASS.6"] }.Bind(points, p => new(new MSugra(100, 250, 0, p.Values[0])));
        string[] rows = [.. points.Read(1, 1).Select(point => scan.Compute(point).Line)];
        rows[0].Should().Match("1,-1,internal-error,*Argument*,");
        rows[1].Should().Be("2,10,ok,,1.75000000E+02");
    }

    [Theory]
    [InlineData(0.01, "x = 0.* at A0 = 0.*")]
    [InlineData(0.2, "No solution: x jumps over 0.3 from 0.1 to 0.5 at A0 = 0.*")]
    public void A_solution_in_the_noise_of_the_iteration_is_sought_with_more_precision(double noise, string text)
    {
        var goal = new Goal(Axis.Parse("A0=0:1", "solve"), Of(Noisy), Of(_ => 0.3));
        goal.Seek(new ScanPoint(1, []), _ => new RunInput(new MSugra(100, 250, 0, 10))).Text.Should().Match(text);

        double Noisy(Facts facts) => facts.Inputs[0]
            + (facts.Run!.Input.Solver.Precision < 1e-6 ? 0 : facts.Inputs[0] < 0.3 ? -noise : noise);

        static Formula Of(Lookup value) => new("x", Expression.Parse("x"), [value]);
    }

    // A collider without energy and a negative accuracy throw as soon as anything is computed with them.
    [Theory]
    [InlineData("MASS.25", "ok")]
    [InlineData("NMIX.1.1", "ok")]
    [InlineData("SPhenoLowEnergy.21", "ok")]
    [InlineData("DECAY.25", "internal-error")]
    [InlineData("XS.25.23", "internal-error")]
    [InlineData("DECAY.25", "cut", "mh > 200")]
    [InlineData("mh", "cut", "DECAY.25 > 0 and mh > 200")]
    [InlineData("mh", "ok", "mh < 200 or DECAY.25 > 0")]
    [InlineData("mh", "internal-error", "mh < 200 and DECAY.25 > 0")]
    public void Only_what_the_columns_and_the_cut_need_is_computed(string column, string status, string cut = "1")
    {
        var input = new RunInput(new MSugra(100, 250, 0, 10))
        {
            Colliders = [new(0)],
            Decays = new() { IntegrationAccuracy = -1 },
        };
        var scan = new Question { Columns = [column], Cuts = [cut] }
            .Bind(AxisPoints.Grid(Axis.Parse("m0=100")), _ => input);
        scan.Compute(new ScanPoint(1, [100])).Status.Should().Be(status);
    }

    [Theory]
    [InlineData("mh > 100 and m0 < 50")]
    [InlineData("MINPAR.1 < 50")]
    public void A_cut_on_the_inputs_needs_no_spectrum(string cut) => new Question { Cuts = [cut] }
        .Bind(AxisPoints.Grid(Axis.Parse("m0=100")), _ => throw new InvalidOperationException())
        .Compute(new ScanPoint(1, [100])).Line.Should().Be("1,100,cut,");
}
