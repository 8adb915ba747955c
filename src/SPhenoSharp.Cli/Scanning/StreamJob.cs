using SPhenoSharp.Formats;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>Answers each point of the standard input with its row, as soon as that is computed.</summary>
/// <param name="shell">The surroundings.</param>
/// <param name="input">The input, with a scan over a stream of points.</param>
/// <param name="info">The shard, and whether cut rows are left out.</param>
/// <param name="spectra">Where each point's SLHA file goes; null for nowhere.</param>
internal sealed class StreamJob(Shell shell, OpenInput input, ScanInfo info, SpectrumFolder? spectra)
{
    private readonly Remarks remarks = new();
    private InputException? fault;
    private bool isChecked;
    private long count;

    /// <summary>Runs until the input ends or the reader goes, and returns the exit code.</summary>
    public int Run(int jobs, bool overwrite)
    {
        // The header cannot wait for a point, since a sampler may wait for the header.
        if (input.OwnPoint() is { } own)
        {
            Check(own);
        }

        spectra?.Prepare(overwrite);
        using var output = new StandardOutput(shell);
        if (output.Write(info.Header + "\n"))
        {
            new StreamedWork<ScanPoint, Row>(Points().GetEnumerator(), Compute, Deliver).Run(jobs);
            spectra?.PadNames(count);
        }

        remarks.Show(shell);
        return isChecked || fault is null ? ExitCode.Success : throw fault;

        bool Deliver(Row row)
        {
            remarks.Add(row);
            return info.LacksCut && row.Status == PointStatus.Cut || output.Write(row.Line + "\n");
        }
    }

    // Where the file's own values make no valid input, the first point that does serves for the checks.
    private IEnumerable<ScanPoint> Points()
    {
        foreach (ScanPoint point in input.Scan.Points.Read(1, 1))
        {
            if (!isChecked)
            {
                Check(new SinglePoint(input.Scan.Points.Keys, point.Values));
            }

            count = point.Index;
            if (info.Shard.Contains(point.Index))
            {
                yield return point;
            }
        }
    }

    private void Check(SinglePoint point)
    {
        try
        {
            string[] idle = input.Check(point);
            shell.ShowWarnings([.. input.Scan.CommonWarnings.Select(warning => warning.ToString()), .. idle]);
            isChecked = true;
        }
        catch (InputException e)
        {
            fault = e;
        }
    }

    private Row Compute(ScanPoint point)
    {
        Row row = input.Scan.Compute(point, withSpectrum: spectra is not null);
        spectra?.Write(point.Index, row.Spectrum);
        return row with { Spectrum = null };
    }
}
