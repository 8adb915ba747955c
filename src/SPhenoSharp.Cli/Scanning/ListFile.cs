using SPhenoSharp.Tables;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>A text file of any length. To be read several times, a pipe is first copied to a temporary file.</summary>
internal sealed class ListFile : IDisposable
{
    private readonly Stream stream;

    /// <exception cref="CommandException">It cannot be read.</exception>
    public ListFile(Shell shell, string path, bool isReadOnce)
    {
        Name = Files.NameOf(path);
        stream = Guard(() =>
        {
            Stream source = Files.OpenRead(shell, path);
            return source.CanSeek || isReadOnce ? source : Copy(source);
        });
    }

    public string Name { get; }

    public IEnumerable<string> Lines()
    {
        if (stream.CanSeek)
        {
            stream.Position = 0;
        }

        using IEnumerator<string> lines = TableText.Lines(stream, Name).GetEnumerator();
        while (Guard(lines.MoveNext))
        {
            yield return lines.Current;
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
