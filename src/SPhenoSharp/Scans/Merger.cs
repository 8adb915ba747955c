namespace SPhenoSharp.Scans;

/// <summary>Joins the tables of a scan's shards into the table of the whole scan.</summary>
internal static class Merger
{
    private const int Examples = 10;

    /// <summary>The rows of all tables in the order of their indices.</summary>
    /// <exception cref="ScanException">
    /// The tables are of different scans, or one is damaged; or, after the last row, points are missing or doubled.
    /// </exception>
    public static IEnumerable<string> Rows(IReadOnlyList<TableReader> tables)
    {
        ScanInfo scan = tables[0].Info;
        var next = new PriorityQueue<TableReader, long>();
        foreach (TableReader table in tables)
        {
            if (scan.Difference(table.Info) is { } difference)
            {
                throw new ScanException($"{table.Name} is from another scan than {tables[0].Name}: {difference}");
            }

            if (table.Info.LacksCut)
            {
                throw new ScanException($"{table.Name} is no shard, but a whole scan without its cut rows");
            }

            Advance(table);
        }

        long last = 0, missing = 0, doubled = 0;
        string lastTable = "", firstDoubled = "";
        List<long> firstMissing = [];
        while (next.TryDequeue(out TableReader? table, out long index))
        {
            if (index > last)
            {
                Skip(index);
                if (!scan.DropsCut || table.Status != PointStatus.Cut)
                {
                    yield return table.Line;
                }
            }
            else if (doubled++ == 0)
            {
                firstDoubled = $"{Cells.Integer(index)}, in {lastTable} and in {table.Name}";
            }

            (last, lastTable) = (index, table.Name);
            Advance(table);
        }

        Skip(scan.Count + 1);
        List<string> errors = doubled == 0 ? [] : [$"{Points(doubled)} doubled; the first is {firstDoubled}"];
        if (missing > 0)
        {
            errors.Add($"of {Cells.Integer(scan.Count)}, {Points(missing)} missing: {List(firstMissing, missing)}");
            errors.AddRange(Causes(tables));
        }

        if (errors.Count > 0)
        {
            throw new ScanException(string.Join('\n', errors));
        }

        void Advance(TableReader table)
        {
            if (table.Next())
            {
                next.Enqueue(table, table.Index);
            }
        }

        void Skip(long to)
        {
            missing += to - last - 1;
            for (long i = last + 1; i < to && firstMissing.Count < Examples; i++)
            {
                firstMissing.Add(i);
            }
        }
    }

    // Why points are missing, in terms of the tasks to run again.
    private static IEnumerable<string> Causes(IReadOnlyList<TableReader> tables)
    {
        long count = tables[0].Info.Count, of = tables[0].Info.Shard.Of;
        foreach (TableReader table in tables)
        {
            Shard shard = table.Info.Shard;
            if ((table.Index == 0 ? shard.Number : table.Index + shard.Of) <= count)
            {
                yield return $"{table.Name} (shard {shard}) is unfinished; scan --resume completes it";
            }
        }

        HashSet<long> given = [.. tables.Select(table => table.Info.Shard.Number).Where(number => number <= count)];
        long absent = Math.Min(of, count) - given.Count;
        if (absent > 0 && tables.All(table => table.Info.Shard.Of == of))
        {
            IEnumerable<long> numbers =
                Enumerable.Range(1, (int)Math.Min(of, count)).Select(i => (long)i).Except(given);
            yield return $"of the {Cells.Integer(of)} shards, there is no table for {List(numbers, absent)}";
        }
    }

    private static string Points(long count) => count == 1 ? "1 point is" : $"{Cells.Integer(count)} points are";

    private static string List(IEnumerable<long> numbers, long count) =>
        string.Join(", ", numbers.Take(Examples).Select(Cells.Integer)) + (count > Examples ? ", ..." : "");
}
