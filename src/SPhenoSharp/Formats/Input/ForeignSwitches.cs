namespace SPhenoSharp.Formats;

/// <summary>Removes the entries of Block SPhenoInput that were not written with the manual's meaning.</summary>
internal static class ForeignSwitches
{
    private static ReadOnlySpan<int> Masses => [51, 52, 61, 62, 63, 64, 65];

    public static void Remove(NumberBlock switches, Conventions conventions)
    {
        const string Sarah = "this is a card for a SPheno made by SARAH, where that key is another switch";
        if (switches.Entries.Any(entry => entry.Key is 50 or 57 or 75 or 76 or (>= 510 and <= 550)))
        {
            switches.Ignore(Sarah, [9, 10, 13, .. Masses]);
        }
        else if (conventions == Conventions.SPheno4)
        {
            switches.Ignore("SPheno 4 takes the fermion masses from Block SMINPUTS alone", Masses);
        }
        else if (switches.Entries.Any(entry => entry is (51 or 52, _, 0 or 1, _) or (65, _, 1 or 2, _)))
        {
            switches.Ignore("keys 51 to 65 are masses here, but have the values of SARAH's switches", Masses);
        }
    }
}
