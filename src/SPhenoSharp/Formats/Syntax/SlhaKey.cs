namespace SPhenoSharp.Formats;

/// <summary>The name of one entry: <c>MINPAR.1</c>, <c>NMIX.1.2</c> or <c>ALPHA</c>.</summary>
/// <param name="Block">The block's name in capitals.</param>
/// <param name="Indices">The integers that follow it.</param>
internal sealed record SlhaKey(string Block, int[] Indices)
{
    /// <exception cref="ArgumentException">The text is not a name followed by integers.</exception>
    public static SlhaKey Parse(string key) => TryParse(key) ?? throw new ArgumentException(
        $"{InputLog.Quote(key)} is not a key such as MINPAR.1 or NMIX.1.2.", nameof(key));

    public static SlhaKey? TryParse(string key)
    {
        string[] parts = key.Split('.');
        int[] indices = new int[parts.Length - 1];
        bool valid = parts[0].Length > 0 && parts[0].All(c => char.IsAsciiLetterOrDigit(c) || c == '_');
        for (int i = 0; i < indices.Length; i++)
        {
            valid &= FortranNumber.TryParseInteger(parts[i + 1], out indices[i]);
        }

        return valid ? new SlhaKey(parts[0].ToUpperInvariant(), indices) : null;
    }

    /// <summary>Whether a line starts with these indices and has a value after them.</summary>
    public bool Matches(SlhaLine line)
    {
        bool matches = line.Words.Length > Indices.Length;
        for (int i = 0; matches && i < Indices.Length; i++)
        {
            matches = FortranNumber.TryParseInteger(line.Words[i], out int index) && index == Indices[i];
        }

        return matches;
    }

    public override string ToString() => string.Concat(Indices.Select(i => "." + FortranNumber.Text(i)).Prepend(Block));
}
