using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace SPhenoSharp.Cli;

/// <summary>
/// The system calls whose failures .NET keeps quiet about on Unix: those of close, of fsync, and of a lock. A network
/// file system reports a full disk only through the first two.
/// </summary>
internal static class Disk
{
    private const int Interrupted = 4, InvalidArgument = 22;

    /// <summary>Hands what was written to a network file system's server. A local disk is not waited for.</summary>
    /// <exception cref="IOException">It was not accepted.</exception>
    public static void Deliver(FileStream stream)
    {
        // Closing any descriptor of a file does that.
        if (!OperatingSystem.IsWindows() && Duplicate(stream.SafeFileHandle) is int copy and >= 0 && Close(copy) < 0)
        {
            ThrowLastError();
        }
    }

    /// <summary>Waits until what was written is on the disk.</summary>
    /// <exception cref="IOException">It cannot be stored.</exception>
    public static void Store(FileStream stream)
    {
        if (OperatingSystem.IsWindows())
        {
            stream.Flush(flushToDisk: true);
        }
        else if (Synchronise(stream.SafeFileHandle) < 0)
        {
            ThrowLastError();
        }
    }

    /// <summary>Makes sure of the lock on a file that was opened unshared; false if the system has no locks.</summary>
    /// <exception cref="IOException">Somebody else holds it.</exception>
    public static bool Lock(FileStream stream)
    {
        const int ExclusiveWithoutWaiting = 2 | 4;
        if (OperatingSystem.IsWindows() || Lock(stream.SafeFileHandle, ExclusiveWithoutWaiting) == 0)
        {
            return true;
        }

        int error = Marshal.GetLastPInvokeError(), wouldBlock = OperatingSystem.IsLinux() ? 11 : 35;
        return error == wouldBlock ? throw new IOException(Marshal.GetPInvokeErrorMessage(error), error) : false;
    }

    // An invalid argument is a file system that has no such operation.
    private static void ThrowLastError()
    {
        if (Marshal.GetLastPInvokeError() is int error and not (Interrupted or InvalidArgument))
        {
            throw new IOException(Marshal.GetPInvokeErrorMessage(error));
        }
    }

    [DllImport("libc", EntryPoint = "dup")]
    private static extern int Duplicate(SafeFileHandle file);

    [DllImport("libc", EntryPoint = "close", SetLastError = true)]
    private static extern int Close(int descriptor);

    [DllImport("libc", EntryPoint = "fsync", SetLastError = true)]
    private static extern int Synchronise(SafeFileHandle file);

    [DllImport("libc", EntryPoint = "flock", SetLastError = true)]
    private static extern int Lock(SafeFileHandle file, int operation);
}
