using System.Globalization;

namespace SPhenoSharp.Formats;

/// <summary>One thing that is wrong with an input file.</summary>
/// <param name="File">The name of the file.</param>
/// <param name="Line">The line, counted from 1; zero if the fault belongs to no line.</param>
/// <param name="Message">The cause in words.</param>
public sealed record InputFault(string File, int Line, string Message)
{
    /// <summary>The fault as <c>file:line: cause</c>.</summary>
    public override string ToString() => Line > 0
        ? string.Create(CultureInfo.InvariantCulture, $"{File}:{Line}: {Message}")
        : $"{File}: {Message}";
}

/// <summary>The input is malformed, ambiguous or incomplete, or asks for physics that is not implemented.</summary>
public sealed class InputException : FormatException
{
    internal InputException(params IReadOnlyList<InputFault> faults)
        : base(string.Join('\n', faults)) => Faults = faults;

    /// <summary>All faults that were found.</summary>
    public IReadOnlyList<InputFault> Faults { get; }
}
