using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>Finds where an interrupted scan goes on.</summary>
internal static class Resumption
{
    /// <summary>Reads a table to the end of its last whole row, and tallies the rows.</summary>
    /// <param name="scan">The scan.</param>
    /// <param name="table">Its table.</param>
    /// <param name="checkKept">Gets the index of each point that was not cut.</param>
    /// <exception cref="ScanException">A row is not one that this scan writes.</exception>
    public static Tally Check(Scan scan, TableReader table, Action<long> checkKept)
    {
        var tally = new Tally();
        (ScanPoint Point, string Line, string Place)? lastGood = null;
        foreach (ScanPoint point in scan.Points.Read(table.Info.Shard.Number, table.Info.Shard.Of))
        {
            if (table.Index < point.Index && !table.Next())
            {
                break;
            }

            if (table.Index > point.Index && table.Info.LacksCut)
            {
                tally.Add(PointStatus.Cut);
                continue;
            }

            if (!table.Line.StartsWith(Scan.StartOf(point), StringComparison.Ordinal))
            {
                throw new ScanException($"{table.Place}: this is not point {Cells.Integer(point.Index)} of this scan");
            }

            if (table.Status != PointStatus.Cut)
            {
                checkKept(point.Index);
            }

            tally.Add(table.Status);
            lastGood = table.Status == PointStatus.Ok ? (point, table.Line, table.Place) : lastGood;
        }

        // After the last point this finds nothing, or throws for a row too many.
        table.Next();

        // The table may have been replaced by another with the same points, or come from another build.
        return lastGood is not ({ } good, { } line, { } place) || Agree(line, scan.Compute(good).Line)
            ? tally
            : throw new ScanException($"{place}: this scan gives other numbers for point {Cells.Integer(good.Index)}");
    }

    // Another machine's mathematical library may change the last digits, and a requeued task must still go on.
    private static bool Agree(string stored, string fresh) => Cells.Split(stored)!.Zip(Cells.Split(fresh)!).All(pair =>
        pair.First == pair.Second
        || FortranNumber.TryParse(pair.First, out double a) && FortranNumber.TryParse(pair.Second, out double b)
        && Math.Abs(a - b) <= 1e-6 * Math.Abs(a) + 1e-12);
}
