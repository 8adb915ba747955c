using SPhenoSharp.Breaking;
using SPhenoSharp.Decays;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Production;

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
        using (IEnumerator<SPhenoRun> runs = Runs(scan, adjust).GetEnumerator())
        {
            while (missing.Count > 0 && runs.MoveNext())
            {
                missing.RemoveAll(column => runs.Current.Value(column.Key) is not null);
                folded &= runs.Current.Input.Decays.FoldOffShellBosons;
            }
        }

        List<string> errors = [];
        foreach (Column column in scan.Columns)
        {
            string? cause = !seen.Add(column.Key.ToString()) ? "the table has it already"
                : missing.Contains(column) ? Advice(column.Key)
                : column.Key switch
                {
                    ("BR", [Pdg.LightHiggs, Pdg.Z, Pdg.Z] or [Pdg.LightHiggs, Pdg.W, -Pdg.W]
                        or [Pdg.LightHiggs, -Pdg.W, Pdg.W]) when folded =>
                        "this decay is listed as a boson and two fermions, unless the input has SPhenoInput 13 = 1",
                    ("BR", [int parent, .. int[] products]) => WhyNoDecay(parent, products),
                    ("XS", [int first, int second, ..]) when !IsProduced(first, second) =>
                        "no cross section is computed for this pair; mind the signs, as in XS.1000024.-1000024",
                    _ => null,
                };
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
        new(new ModifiedModel(Sps1a) { GravitinoMass = input.Model?.GravitinoMass })
        {
            Solver = new() { Matching = input.Solver.Matching },
            Decays = input.Decays,
            Colliders = input.Colliders,
            Entries = input.Entries,
        };

    // Files may differ in their model, and so in these entries.
    private static bool MayBeInSomeFile(Scan scan, SlhaKey key) => scan.Points.Keys.Count == 0 && key switch
    {
        ("MINPAR", [>= 1 and <= ModelForm.LargestKey]) or ("MASS", [Pdg.Gravitino]) => true,
        ("EXTPAR", [int entry]) => SoftKeys.Name(entry) is not null,
        _ => false,
    };

    private static string Advice(SlhaKey key) => key.Block switch
    {
        "DECAY" => "write DECAY.CODE, with the PDG code of a particle that has a decay table",
        "BR" => "write BR.PARENT.PRODUCT.PRODUCT in PDG codes, for a parent that has a decay table",
        "XS" => "write XS.FIRST.SECOND in PDG codes; a third index counts the input's collider settings from 1",
        _ => "the output has no such entry; a column is a block of SPheno.spc with its indices, or DECAY, BR or XS",
    };

    private static string? WhyNoDecay(int parent, int[] products)
    {
        foreach (int code in products)
        {
            int particle = code == int.MinValue ? 0 : Math.Abs(code);
            bool known = Pdg.IsFermion(particle) || DecayCalculator.Particles.Contains(particle)
                || particle is Pdg.Gluon or Pdg.Photon or Pdg.Gravitino || Pdg.IsMeson(particle);
            if (!known || code < 0 && Decays.Channel.Antiparticle(particle) != code)
            {
                return $"{Cells.Integer(code)} is not the PDG code of a particle";
            }
        }

        return products.Length > Decays.Channel.MostBodies ? "decays have two to five products"
            : Change(Pdg.Charge) != 0 ? "the decay does not conserve charge; antiparticles have negative codes"
            : Change(code => Math.Abs(code) > 1000000 ? 1 : 0) % 2 != 0 ? "the decay does not conserve R parity"
            : Change(code => FermionNumber(code, 1, 6)) != 0 ? "the decay does not conserve baryon number"
            : Change(code => FermionNumber(code, 11, 12)) != 0 || Change(code => FermionNumber(code, 13, 14)) != 0
            || Change(code => FermionNumber(code, 15, 16)) != 0 ? "the decay does not conserve the lepton numbers"
            : null;

        double Change(Func<int, double> number) => Math.Round(products.Sum(number) - number(parent), 3);
    }

    // Counts the fermions with codes in a range, and their partners.
    private static int FermionNumber(int code, int first, int last) =>
        Math.Abs(code) % 1000000 is int fermion && fermion >= first && fermion <= last ? Math.Sign(code) : 0;

    // At 10 TeV every channel of SPS1a is open.
    private static bool IsProduced(int first, int second) => CrossSections
        .Compute(new SPhenoRun(new RunInput(Sps1a)).Spectrum!, new Collider(1e4, InitialStateRadiation: false))
        .Any(pair => (pair.First, pair.Second) == (first, second) || (pair.First, pair.Second) == (second, first));
}
