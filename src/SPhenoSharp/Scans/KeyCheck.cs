using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>
/// Makes sure that the varied keys mean something before hours go into them. It asks the reader and the solver, and
/// so needs no list of keys of its own.
/// </summary>
internal static class KeyCheck
{
    /// <summary>The first of some points whose input is valid.</summary>
    /// <exception cref="ScanException">A run would ignore a key.</exception>
    /// <exception cref="InputException">No point is valid; these are the faults of the first.</exception>
    public static ScanPoint FirstValid(InputTemplate template, IEnumerable<ScanPoint> points)
    {
        InputException? first = null;
        foreach (ScanPoint point in points)
        {
            try
            {
                if (first is null)
                {
                    RefuseIgnoredKeys(template, point);
                }

                template.Read(point.Values);
                RefuseIgnoredKeys(template, point);
                return point;
            }
            catch (InputException e)
            {
                first ??= e;
            }
        }

        throw first!;
    }

    /// <summary>The keys that leave the spectrum of a point as it is, such as MINPAR 3 beside EXTPAR 25.</summary>
    public static IEnumerable<DrivenKey> Idle(InputTemplate template, ScanPoint point)
    {
        if (Results(template, point.Values) is not { } results)
        {
            return [];
        }

        // Switches may act on the decays or on the output alone, and the other blocks on the low-energy observables.
        return template.Keys.Where((key, k) =>
            key.Key.Block is not ("SPHENOINPUT" or "MODSEL" or "VCKMIN" or "FMASS" or "FLIFE" or "FCONST")
            && IsIdle(k));

        // A sign cannot grow by a per cent, and so is flipped.
        bool IsIdle(int k) =>
            (Changed(k, point.Values[k] == 0 ? 1 : 1.01 * point.Values[k]) ?? Changed(k, -point.Values[k])) == false;

        bool? Changed(int k, double value) => value == point.Values[k] ? null
            : Results(template, [.. point.Values[..k], value, .. point.Values[(k + 1)..]]) is { } others
            ? !others.SequenceEqual(results)
            : null;
    }

    private static void RefuseIgnoredKeys(InputTemplate template, ScanPoint point)
    {
        string[] words = Array.ConvertAll(point.Values, FortranNumber.Text);
        (IReadOnlyList<InputFault> faults, IEnumerable<InputFault> dropped) = Remarks(template.Fill(words, true));
        List<string> errors = [];
        for (int k = 0; k < words.Length; k++)
        {
            DrivenKey key = template.Keys[k];
            int line = InputTemplate.FirstOpenLine + k;
            string? cause = dropped.FirstOrDefault(entry => entry.Line == line)?.Message;

            // Nobody looks at an entry that may hold any word. Other faults can end the reading before it is reached.
            string[] spoilt = [.. words[..k], "?", .. words[(k + 1)..]];
            if (cause is null && faults.Count == 0 && Remarks(template.Fill(spoilt, true)).Faults.Count == 0)
            {
                cause = $"a run of {template.Name} reads no such entry";
            }

            errors.AddRange(cause is null ? [] : [$"cannot {key.Verb} {key.Name}: {cause}"]);
        }

        if (errors.Count > 0)
        {
            throw new ScanException(string.Join('\n', errors));
        }
    }

    private static (IReadOnlyList<InputFault> Faults, IEnumerable<InputFault> Dropped) Remarks(SlhaDocument document)
    {
        var log = new InputLog(document.Name);
        IReadOnlyList<InputFault> faults = [];
        try
        {
            SlhaReader.Read(document, log);
        }
        catch (InputException e)
        {
            faults = e.Faults;
        }

        return (faults, log.Warnings.Where(warning => warning.DropsEntry).Select(warning => warning.Remark));
    }

    // All numbers of the spectrum but those that repeat the input; null if there is no spectrum.
    private static double[]? Results(InputTemplate template, double[] values) =>
        Scan.TryRun(() => template.Read(values)) is { } run
            ? [.. run.Blocks().Where(block => block.Name is not ([.., 'P', 'A', 'R'] or "SMINPUTS" or [.., 'I', 'N']))
                .SelectMany(block => block.Entries.Select(entry => entry.Value))]
            : null;
}
