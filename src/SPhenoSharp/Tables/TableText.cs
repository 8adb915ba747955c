using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using SPhenoSharp.Formats;

namespace SPhenoSharp.Tables;

/// <summary>Turns the bytes of a table of any length into lines, whichever program saved it.</summary>
internal static partial class TableText
{
    private const int LongestLine = 1 << 20;

    /// <summary>
    /// The lines of UTF-8, UTF-16, UTF-32 or Western text. Each comes as soon as its end has arrived, so a pipe may
    /// wait for an answer to it. The last is what follows the last line end, and so is usually empty.
    /// </summary>
    /// <exception cref="InputException">The stream is not text.</exception>
    public static IEnumerable<string> Lines(Stream stream, string name)
    {
        byte[] buffer = new byte[1 << 16];
        int end = stream.ReadAtLeast(buffer, 2, throwOnEndOfStream: false);
        if (end is 2 or 3 && buffer is [0 or 0xFF, ..] or [_, 0, ..])
        {
            end += stream.ReadAtLeast(buffer.AsSpan(end), 4 - end, throwOnEndOfStream: false);
        }

        (Encoding? wide, byte[] feed) = Recognise(buffer.AsSpan(0, end), name);
        (int size, int low) = (feed.Length, Array.IndexOf(feed, (byte)'\n'));
        int start = 0, next = 0, number = 1;
        for (int previous = 0, added = end; added > 0; end += added = stream.Read(buffer.AsSpan(end)))
        {
            for (; next + size <= end; next += size)
            {
                int c = size == 1 || buffer.AsSpan(next, size).Count((byte)0) == size - 1 ? buffer[next + low] : 0;
                if (c == '\r' || c == '\n' && previous != '\r')
                {
                    number++;
                    yield return Decode(buffer.AsSpan(start..next), wide);
                }

                (start, previous) = (c is '\r' or '\n' ? next + size : start, c);
            }

            buffer.AsSpan(start..end).CopyTo(buffer);
            (start, next, end) = (0, next - start, end - start);
            if (end == buffer.Length)
            {
                Array.Resize(ref buffer, end < LongestLine
                    ? 2 * end
                    : throw Fault(name, number, "the line does not end, so this is not a table"));
            }
        }

        yield return Decode(buffer.AsSpan(0, end), wide);
    }

    private static InputException Fault(string name, int line, string cause) => new(new InputFault(name, line, cause));

    // The encoding, null for one of eight bits, and its bytes for a line feed.
    private static (Encoding? Wide, byte[] Feed) Recognise(ReadOnlySpan<byte> start, string name)
    {
        Encoding? wide = start switch
        {
            [0x1F, 0x8B, ..] => throw Fault(name, 0, "the file is compressed; gunzip it"),
            [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                throw Fault(name, 0, "this is a workbook or an archive; save the table as CSV"),
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(true, false),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        return (wide, (wide ?? Encoding.UTF8).GetBytes("\n"));
    }

    // Byte-order marks start any line of joined files, and DOS ends a file with a mark of its own.
    private static string Decode(ReadOnlySpan<byte> line, Encoding? wide) =>
        (wide?.GetString(line) ?? (Utf8.IsValid(line) ? Encoding.UTF8.GetString(line) : Western(line)))
        .Trim('\uFEFF', '\u001A');

    // Three accents in a row are no Western word, but another script in a code page that the file does not name.
    private static string Western(ReadOnlySpan<byte> line) =>
        Accents().Replace(InputText.Decode([(byte)' ', (byte)' ', .. line], "")[2..], "\uFFFD");

    [GeneratedRegex(@"\P{IsBasicLatin}{3,}")]
    private static partial Regex Accents();
}
