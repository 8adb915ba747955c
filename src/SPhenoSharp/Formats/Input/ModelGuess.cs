namespace SPhenoSharp.Formats;

/// <summary>Finds the model of a card without MODSEL 1, such as FlexibleSUSY's, if its entries tell it.</summary>
internal static class ModelGuess
{
    public const string Choices = "0 (MSSM), 1 (mSUGRA), 2 (GMSB), 3 (AMSB), 4 (mirage) or 101 to 103 (string models)";

    private const string Missing = "MODSEL 1 (the model) is missing";

    /// <summary>The model, with a warning; or null, with a fault.</summary>
    public static ModelForm? Find(
        SlhaDocument document, NumberBlock minpar, NumberBlock extpar, SoftOverrides soft, int line, InputLog log)
    {
        if (Foreign(document, minpar, extpar) is [_, ..] foreign)
        {
            log.Fault(line, $"{Missing}, and no model here has {string.Join(", ", foreign)}; choose {Choices}");
            return null;
        }

        bool isSugra = minpar.Has(1) && minpar.Has(2) && minpar.Has(5);
        bool mayBeGauge = minpar.Value(1) >= 1e4 && minpar.Value(2) > minpar.Value(1)
            && minpar.Value(5) is >= 1 and <= 10;
        if (!soft.IsComplete && (!isSugra || mayBeGauge))
        {
            log.Fault(line, $"{Missing}; choose {Choices}");
            return null;
        }

        // Without a scale the accord means M_GUT, but whoever gives μ thinks of the weak scale.
        double? scale = extpar.Value(0) is 0 ? null : extpar.Value(0);
        bool isLow = soft.IsComplete && (scale is null ? extpar.Has(23) : scale <= ModelReader.LowScale.Maximum);
        string model = !soft.IsComplete ? "mSUGRA"
            : "the MSSM with its soft terms at " + (scale is not null ? "EXTPAR 0" : isLow ? "M_EWSB" : "M_GUT");
        log.Warn(line, $"{Missing}; the input is taken for {model}");
        return ModelForm.Of(isLow ? ModelForm.LowScale : ModelForm.Sugra);
    }

    // What shows that the card is for a model with further parameters, or with keys of its own.
    private static string[] Foreign(SlhaDocument document, NumberBlock minpar, NumberBlock extpar) =>
    [
        .. minpar.Entries.Where(e => e.Key is < 1 or > 5 && e.Value != 0).Select(minpar.Label),
        .. extpar.Entries.Where(e => SoftKeys.Name(e.Key) is null && e.Value != 0)
            .Where(e => e.Key != MuPhaseReader.VevPhaseKey || !MuPhaseReader.HasVevPhase(document))
            .Select(extpar.Label),
        .. document.Blocks
            .Where(block => block.Name is [.., 'I', 'N'] && !IsKnown(block.Name) && !ComplexOverrides.Reads(block.Name))
            .Where(block => MissingPhysics.NonZeroLine(block) is not null)
            .Select(block => "block " + InputLog.Quote(block.Name)),
    ];

    private static bool IsKnown(string block) => block is "MSOFTIN" or "HMIXIN" or "VCKMIN" or "UPMNSIN" or "MNURNURIN"
        or ['A' or 'T', 'U' or 'D' or 'E', _, _] or ['M', 'S', 'Q' or 'U' or 'D' or 'L' or 'E', '2', _, _];
}
