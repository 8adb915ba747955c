namespace SPhenoSharp.Formats;

/// <summary>Refuses by name the input that asks for more than the MSSM with R parity.</summary>
internal static class MissingPhysics
{
    private const string RParity = "R-parity violation", Nmssm = "the NMSSM";
    private const string OtherSeesaw = "a seesaw in another form than that of MODSEL 3 = 111, 112 or 113";

    public static void Refuse(SlhaDocument document, NumberBlock modsel, bool isSpectrum, InputLog log)
    {
        CheckModelSelection(modsel, isSpectrum && document.Named("SEESAWGENERATIONS").Any(), log);
        foreach (SlhaBlock block in document.Blocks)
        {
            if (Physics(block.Name) is { } physics && NonZeroLine(block) is { } line)
            {
                log.Fault(line, $"Block {block.Name} asks for {physics}, which is not implemented");
            }
        }
    }

    private static void CheckModelSelection(NumberBlock modsel, bool isSeesawSpectrum, InputLog log)
    {
        string? content = modsel.Value(3) switch
        {
            null or 0 or double.NaN or SeesawReader.OneScale => null,
            SeesawReader.TypeI or SeesawReader.TypeII or SeesawReader.TypeIII => null,

            // SPheno's output has this code for seesaw I, whose spectrum is that of the MSSM.
            4 when isSeesawSpectrum => null,
            1 => Nmssm,
            2 => "running in SU(5)",
            5 or 114 => OtherSeesaw,
            6 or 7 or 8 => RParity,
            _ => "particles beyond the MSSM",
        };
        if (content is not null)
        {
            log.Fault(modsel.LineOf(3), $"MODSEL 3 asks for {content}, which is not implemented");
        }

        if (modsel.Value(4) is not (null or 0 or double.NaN))
        {
            log.Fault(modsel.LineOf(4), $"MODSEL 4 asks for {RParity}, which is not implemented");
        }

        // Key 2 is FeynHiggs' count of grid points.
        modsel.Accept(2);
    }

    private static string? Physics(string block) => block switch
    {
        ['R', 'V', .., 'I', 'N'] => RParity,
        "NMSSMRUN" or "NMHMIX" or "NMAMIX" or "NMNMIX" => Nmssm,
        "M15T15TBIN" or "YL15TLIN" or "HIGGS3IN" or "MWMIN" => OtherSeesaw,
        ['I', 'M', .., 'I', 'N'] when !ComplexOverrides.Reads(block) && !SeesawReader.Reads(block) =>
            Physics(block[2..]) ?? $"an imaginary part of {InputLog.Quote(block[2..])}",
        _ => null,
    };

    public static int? NonZeroLine(SlhaBlock block) => block.Lines
        .Where(line => line.Words.LastOrDefault(word => FortranNumber.TryParse(word, out _)) is not { } last
            || !FortranNumber.TryParse(last, out double value) || value != 0 || line.Words.Length < 2)
        .Select(line => (int?)line.Number)
        .FirstOrDefault();
}
