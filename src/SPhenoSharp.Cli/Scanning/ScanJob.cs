using System.Text;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>What to do with a table that exists.</summary>
internal enum Existing
{
    Refuse,
    Resume,
    Overwrite,
}

/// <summary>Computes one shard of a scan into its table.</summary>
/// <param name="shell">The surroundings.</param>
/// <param name="scan">The scan.</param>
/// <param name="info">Its identity and the shard.</param>
/// <param name="jobs">The number of threads.</param>
/// <param name="spectra">Where each point's SLHA file goes; null for nowhere.</param>
internal sealed class ScanJob(Shell shell, Scan scan, ScanInfo info, int jobs, SpectrumFolder? spectra)
{
    // Some milliseconds of work: long beside handing it over, and short beside a person's patience.
    private const int LargestBatch = 32;

    private readonly Remarks remarks = new();

    private Tally Tally => remarks.Tally;

    private long Count => info.Shard.CountOf(info.Count);

    private string Done => $"{Cells.Integer(Tally.Total)} of {Cells.Integer(Count)} points";

    /// <summary>Writes the table, and returns the exit code.</summary>
    public int Run(string path, Existing existing)
    {
        using var interruption = new Interruption();
        if (Files.IsStandardOutput(path))
        {
            spectra?.Prepare(existing == Existing.Overwrite);
            using var output = new StandardOutput(shell);
            Compute(output.Write(info.Header + "\n") ? output.Write : _ => false, interruption, showProgress: false);
        }
        else
        {
            WriteFile(path, existing, interruption);
        }

        remarks.Show(shell);
        return interruption.IsRequested ? interruption.GiveWay() : ExitCode.Success;
    }

    private void WriteFile(string path, Existing existing, Interruption interruption)
    {
        using var table = TableFile.Open(shell, path, hasContents => Check(path, existing, hasContents));
        if (existing == Existing.Resume && !table.IsEmpty)
        {
            Resume(table);
        }
        else
        {
            table.Start(info);
        }

        try
        {
            Compute(Append, interruption, shell.IsTerminal);
            table.Finish();
        }
        catch (CommandException e)
        {
            throw new CommandException($"{e.Message}\n{path} has {Done}; the same command with --resume goes on");
        }

        if (Tally.Total < Count)
        {
            shell.Complain($"spheno: interrupted; {path} has {Done}, and the same command with --resume goes on\n");
        }
        else if (shell.IsTerminal)
        {
            shell.Print($"Wrote {path}: {(Count == 0 ? "this shard has no points" : Tally)}.\n");
        }

        bool Append(string lines)
        {
            table.Append(lines);
            return true;
        }
    }

    private void Check(string path, Existing existing, bool hasContents)
    {
        if (hasContents && existing == Existing.Refuse)
        {
            throw new CommandException($"{path} exists; --resume completes it, and --overwrite replaces it");
        }

        if (hasContents && existing == Existing.Resume)
        {
            TableFile.RequireInfo(shell, path);
        }
        else
        {
            spectra?.Prepare(existing == Existing.Overwrite);
        }
    }

    private void Resume(TableFile table)
    {
        TableReader rows = table.Reader();
        Shard shard = rows.Info.Shard;
        string? why = info.Difference(rows.Info);
        why ??= shard == info.Shard ? null : $"it has shard {shard}, not {info.Shard}";
        if (why is not null)
        {
            throw new CommandException($"cannot resume {rows.Name}, which is from another scan: {why}");
        }

        remarks.Tally = Resumption.Check(scan, rows, index =>
        {
            if (spectra?.Missing(index) is { } file)
            {
                throw new CommandException($"cannot resume {rows.Name} with --spectra: a finished point has no {file}");
            }
        });
        spectra?.Prepare(mayHaveFiles: true);
        table.ContinueAt(rows.Position);
        table.Append(rows.Position == 0 ? info.Header + "\n" : "");
    }

    // It ends early at a signal, or when write says that nobody reads any more.
    private void Compute(Func<string, bool> write, Interruption interruption, bool showProgress)
    {
        using ProgressBar? progress = showProgress ? new ProgressBar(shell, Tally.Total, Count) : null;
        int largest = scan.Goal is null ? LargestBatch : LargestBatch / 8;
        int size = (int)Math.Clamp((Count - Tally.Total) / (16 * jobs), 1, largest);
        IEnumerable<ScanPoint> points = scan.Points.Read(info.Shard.IndexAfter(Tally.Total), info.Shard.Of);
        foreach ((string lines, Row[] rows) in OrderedWork.Map(points.Chunk(size), jobs, Compute))
        {
            if (!write(lines))
            {
                return;
            }

            Array.ForEach(rows, remarks.Add);
            progress?.Show(Tally.Total);
            if (interruption.IsRequested)
            {
                return;
            }
        }
    }

    // A point's spectrum is on disk before its row is, so no row lacks one after a crash.
    private (string Lines, Row[] Rows) Compute(ScanPoint[] batch)
    {
        var lines = new StringBuilder();
        var rows = new Row[batch.Length];
        for (int i = 0; i < batch.Length; i++)
        {
            Row row = scan.Compute(batch[i], withSpectrum: spectra is not null);
            spectra?.Write(batch[i].Index, row.Spectrum);
            if (!info.LacksCut || row.Status != PointStatus.Cut)
            {
                lines.Append(row.Line).Append('\n');
            }

            rows[i] = row with { Line = "", Spectrum = null };
        }

        return (lines.ToString(), rows);
    }
}
