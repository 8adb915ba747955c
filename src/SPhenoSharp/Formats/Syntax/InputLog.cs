using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>A warning about the input, with its place kept apart from its cause.</summary>
internal sealed record InputWarning(WarningKind Kind, InputFault Remark)
{
    /// <summary>Whether it says that what stands on its line has no effect.</summary>
    public bool DropsEntry { get; init; }
}

/// <summary>Collects the faults and warnings of an input, so that the user learns of all of them at once.</summary>
internal sealed class InputLog(string file)
{
    // More than this many only bury the first ones: the file is then not what the user took it for.
    private const int Limit = 100;

    private readonly List<InputFault> faults = [];
    private readonly List<InputWarning> warnings = [];

    /// <summary>The file that is being read.</summary>
    public string File { get; set; } = file;

    public bool HasFaults => faults.Count > 0;

    public IReadOnlyList<InputWarning> Warnings => warnings;

    /// <summary>A word of the input for a message: in quotes, short, and free of control characters.</summary>
    public static string Quote(string word) =>
        "'" + string.Concat(word.Take(40).Select(c => char.IsControl(c) ? '?' : c)) + (word.Length > 40 ? "...'" : "'");

    public void Fault(int line, string message)
    {
        var fault = new InputFault(File, line, message);
        if (faults.Count < Limit && !faults.Contains(fault))
        {
            faults.Add(fault);
        }
    }

    public void Warn(int line, string message, WarningKind kind = WarningKind.IgnoredInput) =>
        Add(new InputWarning(kind, new InputFault(File, line, message)));

    /// <summary>Warns that the entry on a line has no effect.</summary>
    public void Drop(int line, string message) =>
        Add(new InputWarning(WarningKind.IgnoredInput, new InputFault(File, line, message)) { DropsEntry = true });

    /// <exception cref="InputException">A fault was logged.</exception>
    public void ThrowIfFaulty()
    {
        if (HasFaults)
        {
            throw new InputException(
                [.. faults.GroupBy(f => f.File).SelectMany(g => g.OrderBy(f => f.Line > 0 ? f.Line : int.MaxValue))]);
        }
    }

    private void Add(InputWarning warning)
    {
        if (warnings.Count < Limit && !warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }
}
