using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace SPhenoSharp.Formats;

/// <summary>Turns the bytes of an input file into plain lines, whichever editor saved it.</summary>
internal static class InputText
{
    /// <summary>The size of the largest input file.</summary>
    public const int MaxBytes = 16 * 1024 * 1024;

    public static InputException TooLarge(string file) =>
        new(new InputFault(file, 0, "the file is larger than 16 MB, which no input file is"));

    /// <summary>Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and Latin-1.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string file) => bytes switch
    {
        { Length: > MaxBytes } => throw TooLarge(file),
        [0x1F, 0x8B, ..] => throw new InputException(new InputFault(file, 0, "the file is compressed; gunzip it")),
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(true, false).GetString(bytes),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
        _ when Ascii.IsValid(bytes) => Encoding.ASCII.GetString(bytes),
        _ => DecodeEightBit(bytes),
    };

    /// <summary>The lines of a text, with every kind of space and dash replaced by the ASCII one.</summary>
    public static string[] Lines(string text, string file)
    {
        if (text.Length > MaxBytes)
        {
            throw TooLarge(file);
        }

        if (text.Contains('\0'))
        {
            throw new InputException(new InputFault(file, 0, "this is not a text file: it has zero bytes"));
        }

        return (text.AsSpan().ContainsAnyExceptInRange('\n', '~') || text.AsSpan().ContainsAnyInRange('\v', '\u001F')
            ? Plain(text)
            : text).Split('\n');
    }

    // UTF-8 where it is valid, and Windows-1252 byte by byte where it is not: files get edited in both.
    private static string DecodeEightBit(ReadOnlySpan<byte> bytes)
    {
        char[] text = new char[bytes.Length];
        int length = 0;
        while (true)
        {
            OperationStatus status = Utf8.ToUtf16(bytes, text.AsSpan(length), out int read, out int written, false);
            length += written;
            if (status == OperationStatus.Done)
            {
                return new string(text, 0, length);
            }

            text[length++] = bytes[read] is 0x96 or 0x97 ? '-' : bytes[read] == 0x85 ? '.' : (char)bytes[read];
            bytes = bytes[(read + 1)..];
        }
    }

    private static string Plain(string text)
    {
        var plain = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (c == '\r')
            {
                plain.Append(text.AsSpan(i + 1) is ['\n', ..] or ['\r', '\n', ..] ? "" : "\n");
            }
            else if (c is '\u2212' or (>= '\u2010' and <= '\u2015') or '\uFE63' or '\uFF0D')
            {
                plain.Append('-');
            }
            else if (c != '\u001A' && char.GetUnicodeCategory(c) != UnicodeCategory.Format)
            {
                // Left out: the end-of-file mark of DOS, byte-order marks and other characters of no width.
                plain.Append(c != '\n' && char.IsWhiteSpace(c) ? ' ' : c);
            }
        }

        return plain.ToString();
    }
}
