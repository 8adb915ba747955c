using System.Text;
using SPhenoSharp.Formats;

namespace SPhenoSharp.Cli;

/// <summary>Reads and writes whole files. The name <c>-</c> stands for the standard input or output.</summary>
internal static class Files
{
    public static bool IsFileError(Exception e) => e is IOException or UnauthorizedAccessException;

    /// <summary>The cause of a file error, without the path that .NET adds.</summary>
    public static string Reason(Exception e) => e switch
    {
        FileNotFoundException => "there is no such file",
        DirectoryNotFoundException => "there is no such folder",
        UnauthorizedAccessException => "permission denied",
        PathTooLongException => "the name is too long",
        _ => e.Message.Split(" : '")[0],
    };

    public static bool IsStandardOutput(string path) =>
        path is "-" or "/dev/stdout" or "/dev/fd/1" or "/proc/self/fd/1";

    /// <summary>The text of an input file, in any encoding.</summary>
    /// <exception cref="CommandException">It cannot be read.</exception>
    /// <exception cref="InputException">It is too large, or compressed.</exception>
    public static string Read(Shell shell, string path)
    {
        string name = NameOf(path);
        try
        {
            using Stream stream = OpenRead(shell, path);
            long known = stream.CanSeek ? stream.Length : 0;
            if (known > InputText.MaxBytes)
            {
                throw InputText.TooLarge(name);
            }

            // Pipes and devices have no length, and may never end.
            byte[] bytes = new byte[known > 0 ? known + 1 : 4096];
            int length = stream.ReadAtLeast(bytes, known > 0 ? (int)known : bytes.Length, false);
            while (length == bytes.Length && length <= InputText.MaxBytes)
            {
                Array.Resize(ref bytes, Math.Min(4 * length, InputText.MaxBytes + 1));
                length += stream.ReadAtLeast(bytes.AsSpan(length), bytes.Length - length, false);
            }

            return InputText.Decode(bytes.AsSpan(0, length), name);
        }
        catch (Exception e) when (IsFileError(e))
        {
            throw Unreadable(name, e);
        }
    }

    /// <summary>An input file or the standard input, without a buffer.</summary>
    public static Stream OpenRead(Shell shell, string path) =>
        path == "-" ? shell.OpenInput() : Open(shell, path, FileMode.Open, FileAccess.Read);

    public static CommandException Unreadable(string name, Exception e) => new($"cannot read {name}: {Reason(e)}");

    /// <summary>What messages call an input file.</summary>
    public static string NameOf(string path) => path == "-" ? "<stdin>" : path;

    /// <summary>
    /// Replaces a file in one step, so that a reader sees the old text or the new, and never a part. A symbolic link
    /// keeps pointing to it, while another hard link keeps the old text. Devices and pipes are written directly.
    /// </summary>
    /// <exception cref="CommandException">It cannot be written; it is then unchanged.</exception>
    public static void Write(Shell shell, string path, string text)
    {
        if (IsStandardOutput(path))
        {
            shell.Print(text);
            return;
        }

        if (path is "/dev/stderr" or "/dev/fd/2")
        {
            shell.Complain(text);
            return;
        }

        try
        {
            byte[] bytes = Encoding.UTF8.GetBytes(text);
            string real = RealPath(shell, path);
            UnixFileMode? mode = null;
            if (Path.Exists(real) || IsDescriptor(path))
            {
                // Opening it also proves that it is not write-protected.
                using FileStream existing = Open(shell, path, FileMode.Open, FileAccess.Write);
                if (IsDescriptor(path) || IsDevice(existing) || bytes.Length + existing.Length == 0)
                {
                    if (existing.CanSeek)
                    {
                        existing.Seek(0, SeekOrigin.End);
                    }

                    existing.Write(bytes);
                    return;
                }

                mode = OperatingSystem.IsWindows() ? null : File.GetUnixFileMode(existing.SafeFileHandle);
            }

            Replace(real, bytes, mode);
        }
        catch (Exception e) when (IsFileError(e))
        {
            throw new CommandException($"cannot write {path}: {Reason(e)}");
        }
    }

    /// <summary>Whether two paths lead to one file that can be overwritten, through whichever links.</summary>
    public static bool AreSame(Shell shell, string first, string second) => AnySame(shell, [first], [second]);

    /// <summary>As <see cref="AreSame"/>, for each of a few paths with each of a long list.</summary>
    public static bool AnySame(Shell shell, string[] few, IEnumerable<string> many)
    {
        StringComparer names = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        string[] reals = Array.FindAll(
            Array.ConvertAll(few, path => path == "-" ? path : RealPath(shell, path)),
            real => real is not ("-" or "/dev/null" or "/dev/tty")
                && !real.StartsWith("/dev/pts/", StringComparison.Ordinal));
        return reals.Length > 0 && many.Any(path => path != "-" && MayLead(path)
            && RealPath(shell, path) is var target && Array.Exists(reals, real => names.Equals(real, target)));

        // A file that is not itself a link keeps its name, so most paths need not be followed.
        bool MayLead(string path) => Path.GetFileName(path) is var name
            && (name is "" or "." or ".." || Array.Exists(reals, real => names.Equals(Path.GetFileName(real), name))
                || new FileInfo(shell.FullPath(path)).LinkTarget is not null);
    }

    /// <summary>The absolute path with every link in it resolved. The file need not exist.</summary>
    public static string RealPath(Shell shell, string path) => Resolve(shell.FullPath(path), depth: 0);

    private static string Resolve(string path, int depth)
    {
        string real = Path.GetPathRoot(path)!;
        foreach (string part in path[real.Length..].Split(['/', Path.DirectorySeparatorChar]))
        {
            string folder = real;
            real = part switch
            {
                "" or "." => real,
                ".." => Path.GetDirectoryName(real) ?? real,
                _ => Path.Join(real, part),
            };

            // Links that form a ring are left for the system to refuse.
            if (real.Length > folder.Length && depth < 8 && new FileInfo(real).LinkTarget is { } target)
            {
                real = Resolve(Path.Combine(folder, target), depth + 1);
            }
        }

        return real;
    }

    private static bool IsDescriptor(string path) =>
        path.StartsWith("/dev/fd/", StringComparison.Ordinal) || path.StartsWith("/proc/", StringComparison.Ordinal);

    // With everything shared, .NET takes at most a shared lock, which does not keep parallel runs out.
    private static FileStream Open(Shell shell, string path, FileMode mode, FileAccess access)
    {
        try
        {
            return new FileStream(shell.FullPath(path), mode, access, FileShare.ReadWrite | FileShare.Delete, 0);
        }
        catch (Exception e) when (IsFileError(e) && Directory.Exists(shell.FullPath(path)))
        {
            throw new IOException("it is a folder", e);
        }
    }

    // .NET does not tell a file's type. But only a regular file can have a length, or be given one.
    private static bool IsDevice(FileStream stream)
    {
        try
        {
            if (stream.CanSeek && stream.Length == 0)
            {
                stream.SetLength(0);
            }

            return !stream.CanSeek;
        }
        catch (Exception e) when (e is IOException or ArgumentException)
        {
            return true;
        }
    }

    private static void Replace(string path, byte[] bytes, UnixFileMode? mode)
    {
        string temporary = Path.Join(Path.GetDirectoryName(path), $".spheno-{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite, 0))
            {
                stream.Write(bytes);
                Disk.Deliver(stream);
                if (mode is { } permissions && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, permissions);
                }
            }

            File.Move(temporary, path, overwrite: true);
        }
        catch (Exception e) when (File.Exists(temporary))
        {
            File.Delete(temporary);

            // This is how .NET reports a limit on the size of files.
            if (e is ArgumentOutOfRangeException)
            {
                throw new IOException("the file would be larger than the system allows", e);
            }

            throw;
        }
    }
}
