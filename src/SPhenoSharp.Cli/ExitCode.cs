namespace SPhenoSharp.Cli;

/// <summary>The exit codes of the command.</summary>
internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The point has no spectrum, or two compared files differ.</summary>
    public const int Failure = 1;

    /// <summary>The arguments or the input are at fault, or a file cannot be read or written.</summary>
    public const int BadInput = 2;

    /// <summary>The program itself is at fault.</summary>
    public const int InternalError = 3;
}

/// <summary>A fault in the arguments or with a file. Its message is all that the user needs to see.</summary>
internal sealed class CommandException(string message) : Exception(message);
