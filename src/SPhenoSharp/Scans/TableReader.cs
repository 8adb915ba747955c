using System.Text;

namespace SPhenoSharp.Scans;

/// <summary>Reads bytes from a place in a file, and returns their number; zero at its end.</summary>
internal delegate int ReadAt(Span<byte> buffer, long offset);

/// <summary>Reads the whole rows of a stored table. A last line without its end is what a killed scan leaves.</summary>
/// <param name="name">What messages call the table.</param>
/// <param name="info">The scan that it belongs to.</param>
/// <param name="read">Reads its bytes.</param>
/// <param name="bufferSize">How many bytes to read at a time.</param>
internal sealed class TableReader(string name, ScanInfo info, ReadAt read, int bufferSize = 1 << 16)
{
    private const int LongestLine = 1 << 24;

    private readonly int width = Cells.Split(info.Header)?.Count ?? 0;
    private readonly int statusColumn = Cells.Split(info.Header)?.IndexOf(Scan.StatusColumn) ?? -1;
    private byte[] buffer = new byte[bufferSize];
    private int start, end;
    private long lineNumber;

    public string Name => name;

    public ScanInfo Info => info;

    /// <summary>The number of bytes in the whole lines that have been read.</summary>
    public long Position { get; private set; }

    /// <summary>The current row, without its line end.</summary>
    public string Line { get; private set; } = "";

    /// <summary>The index of the current row; zero before the first.</summary>
    public long Index { get; private set; }

    /// <summary>The status of the current row.</summary>
    public string Status { get; private set; } = "";

    /// <summary>The file and line of the current row.</summary>
    public string Place => $"{name}:{Cells.Integer(lineNumber)}";

    /// <summary>Goes to the next row; false if there is none.</summary>
    /// <exception cref="ScanException">The header or the row is not one of this scan.</exception>
    public bool Next()
    {
        if (lineNumber == 0 && !ReadHeader() || !ReadLine())
        {
            return false;
        }

        List<string>? cells = Cells.Split(Line);
        if (cells?.Count != width || statusColumn < 0 || !Cells.TryParseInteger(cells[0], out long index))
        {
            throw new ScanException($"{Place}: the row is damaged");
        }

        string? fault = index == Index ? "is there twice"
            : index < Index ? "is doubled or out of order"
            : index > info.Count || !info.Shard.Contains(index) ? $"does not belong to shard {info.Shard} of this scan"
            : null;
        Index = fault is null ? index : throw new ScanException($"{Place}: point {Cells.Integer(index)} {fault}");
        Status = cells[statusColumn];
        return true;
    }

    private bool ReadHeader()
    {
        bool whole = ReadLine();
        bool fits = whole
            ? Line == info.Header
            : info.Header.StartsWith(Encoding.UTF8.GetString(buffer, 0, end).TrimEnd('\0'), StringComparison.Ordinal);
        return fits ? whole : throw new ScanException($"{name}:1: the header is not the one that the scan wrote");
    }

    private bool ReadLine()
    {
        int length;
        while ((length = buffer.AsSpan(start..end).IndexOf((byte)'\n')) < 0)
        {
            buffer.AsSpan(start..end).CopyTo(buffer);
            (start, end) = (0, end - start);
            if (end == buffer.Length)
            {
                Array.Resize(ref buffer, end < LongestLine
                    ? 2 * end
                    : throw new ScanException($"{name}:{Cells.Integer(lineNumber + 1)}: the line does not end"));
            }

            int added = read(buffer.AsSpan(end), Position + end);
            if (added == 0)
            {
                return false;
            }

            end += added;
        }

        Line = Encoding.UTF8.GetString(buffer, start, length);
        start += length + 1;
        Position += length + 1;
        lineNumber++;
        return true;
    }
}
