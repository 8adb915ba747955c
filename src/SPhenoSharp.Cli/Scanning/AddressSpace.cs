using System.Runtime.InteropServices;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>Fits the threads of a scan under <c>ulimit -v</c>, which counts memory that is only reserved.</summary>
internal static class AddressSpace
{
    // M_ARENA_MAX of the GNU C library, which otherwise reserves 64 MB for each thread that calls malloc.
    private const int ArenaLimit = -8;

    /// <summary>As many of the jobs as take up half of the room that is left, and at least one.</summary>
    public static int Fit(int jobs)
    {
        if (!OperatingSystem.IsLinux() || Number("limits", "Max address space") is not { } limit)
        {
            return jobs;
        }

        try
        {
            _ = SetMallocOption(ArenaLimit, 1);
        }
        catch (Exception e) when (e is EntryPointNotFoundException or DllNotFoundException)
        {
            // Other C libraries have no such arenas.
        }

        long room = limit - 1024 * (Number("status", "VmSize:") ?? 0);
        return (int)Math.Clamp(room / 2 / WorkerThread.StackBytes, 1, jobs);
    }

    // The number after a label in one of the kernel's files on this process; null if there is none, as for "unlimited".
    private static long? Number(string file, string label)
    {
        try
        {
            string? line = File.ReadLines("/proc/self/" + file)
                .FirstOrDefault(line => line.StartsWith(label, StringComparison.Ordinal));
            return Cells.TryParseInteger(line?[label.Length..].Trim().Split(' ')[0], out long value) ? value : null;
        }
        catch (Exception e) when (Files.IsFileError(e))
        {
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "mallopt")]
    private static extern int SetMallocOption(int option, int value);
}
