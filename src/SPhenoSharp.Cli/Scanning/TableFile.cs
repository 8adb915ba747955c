using System.Text;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>A table that is being written, with the file beside it that names its scan.</summary>
/// <remarks>
/// The table gets its first byte only once that file is safely on disk, and from then on it only grows. So wherever
/// the program stops, the table is either empty or the start of the scan that the file names. The lock that keeps a
/// second scan out is on that file too, which leaves the table free for readers.
/// </remarks>
internal sealed class TableFile : IDisposable
{
    public const string InfoSuffix = ".info";

    private readonly Shell shell;
    private readonly string path;
    private readonly FileStream info, table;

    private TableFile(Shell shell, string path, FileStream info, FileStream table) =>
        (this.shell, this.path, this.info, this.table) = (shell, path, info, table);

    public bool IsEmpty => table.Length == 0;

    /// <summary>Opens and locks a table, and changes nothing in it.</summary>
    /// <param name="shell">The surroundings.</param>
    /// <param name="path">The table.</param>
    /// <param name="check">Gets whether the table has contents, and throws if the command must not go on.</param>
    /// <exception cref="CommandException">It is in use or cannot be written.</exception>
    public static TableFile Open(Shell shell, string path, Action<bool> check)
    {
        FileStream? info = null, table = null;
        try
        {
            // The first check comes before any file is made. The second sees what another scan did before the lock.
            var file = new FileInfo(Files.RealPath(shell, path));
            bool hadContents = file is { Exists: true, Length: > 0 };
            check(Directory.Exists(file.FullName) ? throw new IOException("it is a folder") : hadContents);
            table = Open(shell, path, FileShare.ReadWrite);
            RefuseDevice(table);
            info = Open(shell, InfoPath(shell, path), FileShare.None);
            if (!Disk.Lock(info))
            {
                shell.ShowWarnings($"this file system has no locks, so nothing keeps a second scan out of {path}");
            }

            if (table.Length > 0 != hadContents)
            {
                check(!hadContents);
            }

            return new TableFile(shell, path, info, table);
        }
        catch (Exception e) when (Files.IsFileError(e) || e is CommandException)
        {
            info?.Dispose();
            table?.Dispose();
            throw e as CommandException ?? Failure("write", path, e);
        }
    }

    /// <summary>A reader of a table that nobody writes. It holds no file open, so there may be thousands.</summary>
    /// <exception cref="CommandException">It cannot be read.</exception>
    public static TableReader Reader(Shell shell, string path, int bufferSize)
    {
        Read([], 0);
        return new TableReader(path, ReadInfo(shell, path, null), Read, bufferSize);

        int Read(Span<byte> buffer, long offset)
        {
            try
            {
                using var file = File.OpenHandle(shell.FullPath(path), share: FileShare.ReadWrite);
                return RandomAccess.Read(file, buffer, offset);
            }
            catch (Exception e) when (Files.IsFileError(e) || e is NotSupportedException)
            {
                throw Failure("read", path, e);
            }
        }
    }

    /// <summary>The file that names a table's scan. It lies beside the table itself, not beside a link to it.</summary>
    public static string InfoPath(Shell shell, string path) => Files.RealPath(shell, path) + InfoSuffix;

    /// <exception cref="CommandException">No file names the table's scan.</exception>
    public static void RequireInfo(Shell shell, string path)
    {
        if (new FileInfo(InfoPath(shell, path)) is not { Exists: true, Length: > 0 })
        {
            throw new CommandException($"cannot tell which scan {path} is from: it needs its {path}{InfoSuffix}");
        }
    }

    /// <exception cref="CommandException">A table at this path would take the place of an input.</exception>
    public static void RefuseClash(Shell shell, string path, IEnumerable<string> inputs)
    {
        // What does not exist yet is nobody's input, and a long list need not be read then.
        string[] existing = [.. ((string[])[path, path + InfoSuffix]).Where(name => File.Exists(shell.FullPath(name)))];
        if (Files.AnySame(shell, existing, inputs))
        {
            throw new CommandException($"will not write {path}: it is one of the input files");
        }
    }

    /// <summary>A reader of the rows that are there.</summary>
    public TableReader Reader() => new(path, ReadInfo(shell, path, info), (buffer, offset) =>
    {
        try
        {
            return RandomAccess.Read(table.SafeFileHandle, buffer, offset);
        }
        catch (IOException e)
        {
            throw Failure("read", path, e);
        }
    });

    /// <summary>Empties the table, and makes it the start of a scan.</summary>
    public void Start(ScanInfo scan)
    {
        Change(() =>
        {
            table.SetLength(0);
            Disk.Store(table);
            info.SetLength(0);
            info.Write(Encoding.UTF8.GetBytes(scan.ToString()));
            Disk.Store(info);
        });
        Append(scan.Header + "\n");
    }

    /// <summary>Goes on after so many bytes, and drops what follows them.</summary>
    public void ContinueAt(long length) => Change(() =>
    {
        if (table.Length > length)
        {
            table.SetLength(length);
        }

        table.Position = length;
    });

    /// <summary>Adds whole lines. If they do not fit, none of them stays.</summary>
    public void Append(string lines) => Change(() =>
    {
        long length = table.Position;
        try
        {
            table.Write(Encoding.UTF8.GetBytes(lines));
        }
        catch (Exception e) when (IsWriteError(e))
        {
            table.SetLength(length);
            throw;
        }
    });

    /// <summary>Waits for the disk. A network file system may report only now that it is full.</summary>
    public void Finish() => Change(() => Disk.Store(table));

    /// <summary>Removes the table, so that a part cannot pass for the whole.</summary>
    public void Delete() => Change(() =>
    {
        Dispose();
        File.Delete(table.Name);
        File.Delete(info.Name);
    });

    public void Dispose()
    {
        table.Dispose();
        info.Dispose();
    }

    private static FileStream Open(Shell shell, string path, FileShare share) =>
        new(Files.RealPath(shell, path), FileMode.OpenOrCreate, FileAccess.ReadWrite, share, 0);

    // Only a regular file can be given a length.
    private static void RefuseDevice(FileStream stream)
    {
        try
        {
            if (stream.Length == 0)
            {
                stream.SetLength(0);
            }
        }
        catch (Exception e) when (e is IOException or ArgumentException or NotSupportedException)
        {
            throw new IOException("it is not a regular file; --out - writes to the standard output", e);
        }
    }

    private static ScanInfo ReadInfo(Shell shell, string path, FileStream? open)
    {
        const int Longest = 1 << 24;
        string name = InfoPath(shell, path);
        try
        {
            RequireInfo(shell, path);
            using FileStream? own = open is null ? File.OpenRead(name) : null;
            FileStream stream = open ?? own!;
            byte[] bytes = new byte[Math.Min(stream.Length, Longest)];
            stream.ReadExactly(bytes);
            return ScanInfo.Parse(Encoding.UTF8.GetString(bytes), path + InfoSuffix);
        }
        catch (Exception e) when (Files.IsFileError(e))
        {
            throw Failure("read", path, e);
        }
    }

    // .NET reports a limit on the size of files as an argument that is out of range.
    private static bool IsWriteError(Exception e) => Files.IsFileError(e) || e is ArgumentOutOfRangeException;

    private static CommandException Failure(string verb, string path, Exception e) =>
        new($"cannot {verb} {path}: {Reason(e)}");

    // The codes are EWOULDBLOCK on Linux and on macOS, and the sharing violation of Windows.
    private static string Reason(Exception e) => e switch
    {
        IOException { HResult: 11 or 35 or unchecked((int)0x80070020) } => "a scan is still writing it",
        ArgumentOutOfRangeException => "the file would be larger than the system allows",
        NotSupportedException => "it is not a regular file",
        _ => Files.Reason(e),
    };

    private void Change(Action change)
    {
        try
        {
            change();
        }
        catch (Exception e) when (IsWriteError(e))
        {
            throw Failure("write", path, e);
        }
    }
}
