using System.Text;
using Microsoft.Win32.SafeHandles;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>
/// The standard output of a long table. The console's stream hides a closed pipe, and a scan piped into
/// <c>head</c> would run on for hours; so a pipe is written directly.
/// </summary>
internal sealed class StandardOutput(Shell shell) : IDisposable
{
    private const int BrokenPipe = 32;

    private readonly FileStream? direct =
        shell.OpenOutput == Shell.OfProcess().OpenOutput && !OperatingSystem.IsWindows()
            ? new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, 0)
            : null;

    /// <summary>False if the reader has gone.</summary>
    /// <exception cref="CommandException">It cannot be written for another reason.</exception>
    public bool Write(string text)
    {
        if (direct is not { CanSeek: false })
        {
            shell.Print(text);
            return true;
        }

        try
        {
            direct.Write(Encoding.UTF8.GetBytes(text));
            return true;
        }
        catch (Exception e) when (Files.IsFileError(e))
        {
            return e.HResult == BrokenPipe
                ? false
                : throw new CommandException($"cannot write the standard output: {Files.Reason(e)}");
        }
    }

    public void Dispose() => direct?.Dispose();
}
