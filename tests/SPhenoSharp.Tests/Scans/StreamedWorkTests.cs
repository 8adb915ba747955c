using System.Collections.Concurrent;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Tests.Scans;

public class StreamedWorkTests
{
    private readonly List<int> results = [];

    [Fact]
    public void An_item_may_wait_for_the_result_before_it()
    {
        using BlockingCollection<int> items = [1];
        Run(items.GetConsumingEnumerable(), item => 2 * item, result =>
        {
            items.Add(result);
            return result < 1024;
        });
        items.CompleteAdding();
        results.Should().Equal(Enumerable.Range(1, 10).Select(i => 1 << i));
    }

    [Fact]
    public void Results_come_in_order_and_only_a_few_items_are_read_ahead()
    {
        int read = 0;
        Run(Enumerable.Range(0, 2000).Select(_ => read++), Uneven, result => Volatile.Read(ref read) - result < 60);
        results.Should().Equal(Enumerable.Range(0, 2000));

        static int Uneven(int item)
        {
            Thread.Sleep(item % 500 == 0 ? 20 : 0);
            return item;
        }
    }

    [Fact]
    public void A_fault_of_reading_or_of_work_comes_after_the_results_before_it()
    {
        Assert.Throws<DivideByZeroException>(() => Run(Enumerable.Range(0, 99), i => 6 / (3 - i), _ => true));
        IEnumerable<int> faulty = Enumerable.Range(0, 9).Select(i => 6 / (2 - i));
        Assert.Throws<DivideByZeroException>(() => Run(faulty, i => i, _ => true));
        results.Should().Equal(2, 3, 6, 3, 6);
    }

    private void Run(IEnumerable<int> items, Func<int, int> work, Func<int, bool> goesOn) =>
        new StreamedWork<int, int>(items.GetEnumerator(), work, result =>
        {
            results.Add(result);
            return goesOn(result);
        }).Run(3);
}
