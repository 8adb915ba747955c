using System.Runtime.InteropServices;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>
/// Holds back Ctrl-C and SIGTERM until the scan has written its last whole row. The process then ends by that signal,
/// which is what makes a shell leave a loop around it.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly PosixSignalRegistration?[] registrations;
    private readonly TaskCompletionSource finished = new();
    private volatile int exitCode;

    public Interruption() => registrations =
    [
        PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Hold(130)),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => Hold(143)),

        // A limit on the size of files then fails the write, as a full disk does, instead of ending the process.
        OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create(FileTooLarge, s => s.Cancel = true),
    ];

    public bool IsRequested => exitCode != 0;

    /// <summary>Lets the signal end the process. Should it not, this returns the code that a shell gives it.</summary>
    public int GiveWay()
    {
        finished.TrySetResult();
        Thread.Sleep(Patience);
        return exitCode;
    }

    public void Dispose()
    {
        finished.TrySetResult();
        Array.ForEach(registrations, registration => registration?.Dispose());
    }

    private void Hold(int code)
    {
        exitCode = code;
        finished.Task.Wait(Patience);
    }
}
