using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>The sleptons of a card that was written for a study of squark mixing, and says nothing of them.</summary>
internal static class AbsentSleptons
{
    private static readonly int[] Keys = [13, 31, 32, 33, 34, 35, 36];

    /// <summary>Gives them the mass of the first squark doublet, with a severe warning.</summary>
    public static SlhaDocument Complete(SlhaDocument document, NumberBlock modsel, InputLog log)
    {
        if (modsel.Value(FlavourReader.MixingKey) != 1 || modsel.Value(1) != ModelForm.LowScale
            || document.Blocks.Any(block => block.Name is "MSL2IN" or "MSE2IN" or "TEIN" or "AEIN")
            || Keys.Any(key => Has("EXTPAR", key) || Has("MSOFTIN", key))
            || document.Value("MSQ2IN.1.1") is not (> 0 and < 1e18 and double square))
        {
            return document;
        }

        log.Warn(
            modsel.LineOf(FlavourReader.MixingKey),
            "the card has no soft term of the sleptons; they get the mass of MSQ2IN 1 1 and A_tau = 0, so results that "
            + "involve them mean nothing",
            WarningKind.Unreliable);
        return Keys.Aggregate(
            document, (sofar, key) => sofar.With(new SlhaKey("EXTPAR", [key]), key == 13 ? 0 : Math.Sqrt(square)));

        bool Has(string block, int key) =>
            document.Named(block).SelectMany(found => found.Lines).Any(new SlhaKey(block, [key]).Matches);
    }
}
