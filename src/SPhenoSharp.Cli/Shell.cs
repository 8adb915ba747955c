using System.Text;
using SPhenoSharp.Formats;

namespace SPhenoSharp.Cli;

/// <summary>What a command has of its surroundings. Each stream is opened only when it is used.</summary>
/// <param name="Folder">The folder that relative paths start from.</param>
/// <param name="OpenInput">Opens the standard input.</param>
/// <param name="OpenOutput">Opens the standard output.</param>
/// <param name="OpenError">Opens the standard error.</param>
/// <param name="IsTerminal">Whether a person reads the standard output.</param>
internal sealed record Shell(
    string Folder, Func<Stream> OpenInput, Func<Stream> OpenOutput, Func<Stream> OpenError, bool IsTerminal)
{
    /// <summary>The name under which the program was started, without its folder.</summary>
    public string Name { get; init; } = "spheno";

    /// <summary>How every input is read.</summary>
    public Reading Reading { get; init; }

    public static Shell OfProcess() => new(
        ".",
        Console.OpenStandardInput,
        Console.OpenStandardOutput,
        Console.OpenStandardError,
        !Console.IsOutputRedirected)
    {
        Name = Path.GetFileName(StartedAs()),
    };

    public string FullPath(string path) =>
        Path.IsPathRooted(path) ? path : Path.Combine(Path.GetFullPath(Folder), path);

    /// <summary>Writes to the standard output.</summary>
    /// <exception cref="CommandException">It cannot be written.</exception>
    public void Print(string text)
    {
        try
        {
            Write(OpenOutput, text);
        }
        catch (Exception e) when (Files.IsFileError(e))
        {
            throw new CommandException($"cannot write the standard output: {Files.Reason(e)}");
        }
    }

    /// <summary>Writes to the standard error, if that is possible.</summary>
    public void Complain(string text)
    {
        try
        {
            Write(OpenError, text);
        }
        catch (Exception e) when (Files.IsFileError(e))
        {
            // There is nowhere left to say so; the exit code still tells.
        }
    }

    public void ShowWarnings(params IEnumerable<string> warnings) => Complain(Lines("spheno: warning: ", warnings));

    public void ShowErrors(params IEnumerable<string> errors) => Complain(Lines("spheno: error: ", errors));

    public static string Lines(string prefix, IEnumerable<string> lines) =>
        string.Concat(lines.Select(line => prefix + line + "\n"));

    /// <summary>Runs a command, and turns whatever goes wrong into a message and an exit code.</summary>
    public int Guard(Func<int> command)
    {
        try
        {
            return command();
        }
        catch (Exception e) when (e is CommandException or InputException)
        {
            ShowErrors(e.Message.Split('\n'));
            return ExitCode.BadInput;
        }
        catch (Exception e)
        {
            Complain($"spheno: {Describe(e)}\n");
            return ExitCode.InternalError;
        }
    }

    /// <summary>An exception that no input should cause, in one line.</summary>
    public static string Describe(Exception e) =>
        $"internal error ({e.GetType().Name}: {e.Message.ReplaceLineEndings(" ")}); please report it with the input";

    // The native binary gets this as its first argument. Under the runtime, that is the library behind the launcher.
    private static string StartedAs()
    {
        const string CommandLine = "/proc/self/cmdline";
        string first = Environment.GetCommandLineArgs()[0];
        return !first.EndsWith(".dll", StringComparison.Ordinal) ? first
            : File.Exists(CommandLine) ? File.ReadAllText(CommandLine).Split('\0')[0]
            : Environment.ProcessPath ?? first;
    }

    private static void Write(Func<Stream> open, string text)
    {
        if (text.Length > 0)
        {
            Stream stream = open();
            stream.Write(Encoding.UTF8.GetBytes(text));
            stream.Flush();
        }
    }
}
