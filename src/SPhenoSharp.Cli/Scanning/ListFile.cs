using System.Text;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>A text file of any length that is read several times. A pipe is first copied to a temporary file.</summary>
internal sealed class ListFile : IDisposable
{
    private readonly Stream stream;

    /// <exception cref="CommandException">It cannot be read.</exception>
    public ListFile(Shell shell, string path)
    {
        Name = Files.NameOf(path);
        stream = Guard(() =>
        {
            Stream source = Files.OpenRead(shell, path);
            return source.CanSeek ? source : Copy(source);
        });
    }

    public string Name { get; }

    public IEnumerable<string> Lines()
    {
        stream.Position = 0;
        using var reader = new StreamReader(stream, Encoding.UTF8, true, 1 << 16, leaveOpen: true);
        while (Guard(reader.ReadLine) is { } line)
        {
            yield return line;
        }
    }

    public void Dispose() => stream.Dispose();

    private static FileStream Copy(Stream source)
    {
        using (source)
        {
            // Without a name, the copy vanishes however the program ends.
            string name = Path.GetTempFileName();
            var copy = new FileStream(name, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, 0);
            File.Delete(name);
            source.CopyTo(copy);
            return copy;
        }
    }

    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (Files.IsFileError(e))
        {
            throw Files.Unreadable(Name, e);
        }
    }
}
