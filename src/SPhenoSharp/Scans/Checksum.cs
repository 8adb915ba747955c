using System.Globalization;

namespace SPhenoSharp.Scans;

/// <summary>The 64-bit Fowler-Noll-Vo hash (FNV-1a) of some lines. It tells inputs apart.</summary>
internal sealed class Checksum
{
    private const ulong Prime = 0x100000001B3;

    private ulong state = 0xCBF29CE484222325;

    public Checksum Add(string line)
    {
        foreach (char c in line)
        {
            state = (state ^ c) * Prime;
        }

        state = (state ^ '\n') * Prime;
        return this;
    }

    public override string ToString() => state.ToString("x16", CultureInfo.InvariantCulture);
}
