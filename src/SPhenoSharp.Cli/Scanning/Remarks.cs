using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>What a scan tells once, at its end, about its rows.</summary>
internal sealed class Remarks
{
    private readonly Dictionary<string, long> advice = [];

    public Tally Tally { get; set; } = new();

    public void Add(Row row)
    {
        Tally.Add(row.Status);
        foreach (string said in row.Advice)
        {
            advice[said] = advice.GetValueOrDefault(said) + 1;
        }
    }

    public void Show(Shell shell)
    {
        shell.ShowWarnings(((string[])[PointStatus.BadInput, PointStatus.InternalError])
            .Where(status => Tally[status] > 0)
            .Select(status => $"{Cells.Integer(Tally[status])} of {Cells.Integer(Tally.Total)} points "
                + $"have the status {status}; see their reason"));
        shell.ShowWarnings(
            advice.Select(said => $"at {Cells.Integer(said.Value)} of the points computed: {said.Key}"));
    }
}
