using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SPhenoSharp.Cli;

/// <summary>
/// Backs the start of the collector's nursery with one huge page. A single run allocates about a megabyte and never
/// collects, and in a virtual machine the 250 page faults for it cost more than the physics.
/// </summary>
/// <remarks>
/// The native runtime reserves the nursery in aligned regions of at least 1 MB, all in one range, and opens them 64 kB
/// at a time. Opening the first 2 MB ahead of it changes no content. Whatever the kernel refuses is done without.
/// </remarks>
internal static class Nursery
{
    private const int HugePage = 2 << 20, ReadAndWrite = 3, IncludeInDumps = 17, Collapse = 25;

    /// <summary>To be called before much has been allocated.</summary>
    public static void Prepare()
    {
        if (!OperatingSystem.IsLinux() || RuntimeFeature.IsDynamicCodeSupported
            || RuntimeInformation.ProcessArchitecture != Architecture.X64 || Environment.Version.Major != 10)
        {
            return;
        }

        var young = GCHandle.Alloc(new byte[1], GCHandleType.Pinned);
        nint address = young.AddrOfPinnedObject(), start = address & -HugePage;
        young.Free();

        // Only so near the start of a huge page is that certain to be the start of a region too.
        if (address - start < HugePage / 8 && Protect(start, HugePage, ReadAndWrite) == 0)
        {
            // The opened part has this mark, and a huge page needs one mapping with the same marks throughout.
            _ = Advise(start, HugePage, IncludeInDumps);
            _ = Advise(start, HugePage, Collapse);
        }
    }

    [DllImport("libc", EntryPoint = "mprotect")]
    private static extern int Protect(nint start, nint length, int access);

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint length, int advice);
}
