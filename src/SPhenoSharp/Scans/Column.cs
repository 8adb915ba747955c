using SPhenoSharp.Formats;

namespace SPhenoSharp.Scans;

/// <summary>An entry of a run's output that a scan reads, as a column of its own or within an expression.</summary>
/// <param name="Name">What the user called it.</param>
/// <param name="Key">Its meaning for <see cref="SPhenoRun.Value(SlhaKey)"/>.</param>
internal sealed record Column(string Name, SlhaKey Key);
