namespace SPhenoSharp.Formats;

/// <summary>Splits lines into blocks (Skands et al., hep-ph/0311123). Any text gives some result.</summary>
internal static class SlhaParser
{
    public static List<SlhaBlock> Parse(string[] text)
    {
        List<SlhaLine> lines = [];
        List<SlhaBlock> blocks = [new(SlhaBlock.Nameless, new SlhaLine(0, []), lines)];
        SlhaLine? commentedHeader = null;
        for (int i = 0; i < text.Length; i++)
        {
            string[] words = Words(text[i]);
            if (words.Length == 0)
            {
                commentedHeader = CommentedName(text[i]) is { } name ? new SlhaLine(i + 1, [name]) : commentedHeader;
                continue;
            }

            if (IsKeyword(words[0], "BLOCK"))
            {
                string name = words.Length > 1 ? words[1].ToUpperInvariant() : SlhaBlock.Nameless;
                blocks.Add(new(name, new SlhaLine(i + 1, words[Math.Min(2, words.Length)..]), lines = []));
            }
            else if (IsKeyword(words[0], "DECAY"))
            {
                blocks.Add(new(SlhaBlock.Decay, new SlhaLine(i + 1, words[1..]), lines = []));
            }
            else if (IsKeyword(words[0], "XSECTION") || IsKeyword(words[0], "DECAY1L") || words[0] is ['<', ..])
            {
                // Other programs' tables, and the tags of an event file's header.
                blocks.Add(new(words[0].ToUpperInvariant(), new SlhaLine(i + 1, words[1..]), lines = []));
            }
            else
            {
                if (commentedHeader is { } header && !GoesOn(blocks[^1], header.Words[0], words))
                {
                    blocks.Add(new(SlhaBlock.SwitchedOff, header, lines = []));
                }

                lines.Add(new SlhaLine(i + 1, words));
            }

            commentedHeader = null;
        }

        return blocks;
    }

    private static bool IsKeyword(string word, string keyword) =>
        word.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    private static string[] Words(ReadOnlySpan<char> line)
    {
        int comment = line.IndexOfAny('#', '!');
        line = comment < 0 ? line : line[..comment];
        int count = 0;
        for (int i = 0; i < line.Length; i++)
        {
            count += line[i] != ' ' && (i == 0 || line[i - 1] == ' ') ? 1 : 0;
        }

        string[] words = new string[count];
        for (int i = 0; i < count; i++)
        {
            line = line.TrimStart(' ');
            words[i] = (line.IndexOf(' ') is >= 0 and int end ? line[..end] : line).ToString();
            line = line[words[i].Length..];
        }

        return words;
    }

    // The name in a comment that is nothing but a block header.
    private static string? CommentedName(string line)
    {
        ReadOnlySpan<char> comment = line.AsSpan().TrimStart(" #!");
        return comment.StartsWith("BLOCK ", StringComparison.OrdinalIgnoreCase)
            && Words(comment) is [_, string name, .. string[] rest]
            && rest is [] or ["Q" or "q", ..] or [['Q' or 'q', '=', ..], ..]
            ? name.ToUpperInvariant()
            : null;
    }

    // A header that is commented out switches its lines off: they must not overwrite those of the block above.
    // But it is a mere remark if it names that block, or if that block's keys go on counting after it.
    private static bool GoesOn(SlhaBlock open, string commentedName, string[] next) =>
        open.Name == commentedName
        || open.Lines is [.., _, { Words: [string last, _] }] && next.Length == 2
        && FortranNumber.TryParseInteger(last, out int before) && FortranNumber.TryParseInteger(next[0], out int after)
        && after == before + 1;
}
