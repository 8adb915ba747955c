using SPhenoSharp.Breaking;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;

namespace SPhenoSharp.Scans;

/// <summary>
/// Finds misspelt columns before the first point. A column must exist in the output of a real run, so every block
/// that a run can write is a valid one. A closed channel counts as zero, so channels are checked by their charges.
/// </summary>
internal static class ColumnCheck
{
    private const int Probes = 16;

    private static MSugra Sps1a => new(100, 250, -100, 10);

    /// <param name="scan">The scan.</param>
    /// <param name="adjust">What the options of the command do to an input.</param>
    /// <exception cref="ScanException">Some columns name nothing, or the same twice.</exception>
    public static void Run(Scan scan, Func<RunInput, RunInput> adjust)
    {
        HashSet<string> seen = [.. scan.Points.Keys.Select(key => key.Key.ToString())];
        List<Column> missing = [.. scan.Columns.Where(column => !MayBeInSomeFile(scan, column.Key))];
        bool folded = true;
        FlavourSwitches switches = default;
        using (IEnumerator<SPhenoRun> runs = Runs(scan, adjust).GetEnumerator())
        {
            while (missing.Count > 0 && runs.MoveNext())
            {
                missing.RemoveAll(column => runs.Current.Value(column.Key) is not null);
                folded &= runs.Current.Input.Decays.FoldOffShellBosons;
                switches = runs.Current.Spectrum?.Switches is { } own && own != default ? own : switches;
            }
        }

        List<string> errors = [];
        foreach (Column column in scan.Columns)
        {
            string? cause = !seen.Add(column.Key.ToString()) ? "the table has it already"
                : missing.Contains(column) ? KeyAdvice.WhyAbsent(column.Key)
                : KeyAdvice.WhyAlwaysZero(column.Key, folded, Widest(scan, switches));
            errors.AddRange(cause is null ? [] : [$"column {column.Name}: {cause}"]);
        }

        if (errors.Count > 0)
        {
            throw new ScanException(string.Join('\n', errors));
        }
    }

    // Some of the scan's own points. They may all be unphysical, so each also lends its settings to a sound spectrum.
    private static IEnumerable<SPhenoRun> Runs(Scan scan, Func<RunInput, RunInput> adjust)
    {
        bool any = false;
        foreach (ScanPoint point in scan.Points.Sample(Probes))
        {
            SPhenoRun? run = Scan.TryRun(() => scan.InputOf(point))
                ?? Scan.TryRun(() => adjust(StandIn(scan.InputOf(point))));
            if (run is not null)
            {
                any = true;
                yield return run;
            }
        }

        if (!any)
        {
            yield return new SPhenoRun(adjust(new RunInput(Sps1a)));
        }
    }

    private static RunInput StandIn(RunInput input) =>
        new(new ModifiedModel(Sps1a) { GravitinoMass = input.Model?.GravitinoMass, Flavour = SwitchesOf(input) })
        {
            Solver = new() { Matching = input.Solver.Matching },
            Decays = input.Decays,
            Colliders = input.Colliders,
            Entries = input.Entries,
        };

    private static FlavourSwitches SwitchesOf(RunInput input) => input.Model?.Flavour ?? input.Spectrum!.Switches;

    // Files may differ in their switches, and so may points that vary them.
    private static FlavourSwitches Widest(Scan scan, FlavourSwitches seen) =>
        scan.Points.Keys.Count == 0 || scan.Points.Keys.Any(key => key.Key is ("MODSEL", [5 or 6]))
            ? new FlavourSwitches { Mixing = true, Cp = CpViolation.All }
            : seen;

    // Files may differ in their model, and so in these entries.
    private static bool MayBeInSomeFile(Scan scan, SlhaKey key) => scan.Points.Keys.Count == 0 && key switch
    {
        ("MINPAR", [>= 1 and <= ModelForm.LargestKey]) or ("MASS", [Pdg.Gravitino]) => true,
        ("EXTPAR", [int entry]) => SoftKeys.Name(entry) is not null,
        _ => false,
    };
}
