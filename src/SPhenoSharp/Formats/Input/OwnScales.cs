using SPhenoSharp.Breaking;

namespace SPhenoSharp.Formats;

/// <summary>Block QEXTPAR of the second accord, which gives single entries of EXTPAR a scale of their own.</summary>
internal sealed class OwnScales(SlhaDocument document, NumberBlock extpar, ModelEntries entries, InputLog log)
{
    private readonly NumberBlock block = new(document, "QEXTPAR", 1, log);

    public static Allowed Scale => new(10, 1e19, Words: "-1 for M_EWSB, or a scale between 10 and 1e19 GeV");

    /// <summary>The scale of the running tan β.</summary>
    public BoundaryScale TanBeta(BoundaryScale usual) => extpar.Has(25) ? Read(25) ?? usual : usual;

    /// <summary>The scale of μ, which a running m_A² or Bμ must share.</summary>
    public BoundaryScale Higgs(HiggsInput higgs, BoundaryScale usual)
    {
        BoundaryScale scale = Read(23) ?? usual;
        if (!higgs.IsPoleMass && (Read(24) ?? usual) != scale && !log.HasFaults)
        {
            log.Fault(block.Line, "Block QEXTPAR puts mu (23) and m_A^2 (24) at two scales, which is not implemented");
        }

        return scale;
    }

    /// <summary>Refuses a soft term at another scale than the rest, and warns of the entries that are left.</summary>
    public void Finish(SoftOverrides soft, BoundaryScale? common)
    {
        // From 31 on, the key of a field's first generation stands for all three.
        foreach (int key in (ReadOnlySpan<int>)[1, 2, 3, 11, 12, 13, 21, 22, 31, 34, 41, 44, 47])
        {
            if (block.Has(key) && (soft.Has(key) || key > 30 && (soft.Has(key + 1) || soft.Has(key + 2)))
                && Read(key) is { } own && own != common)
            {
                log.Fault(
                    block.LineOf(key),
                    $"{block.Label(key)} differs from EXTPAR 0; soft terms at several scales are not implemented");
            }
        }

        block.WarnOfUnused("is the scale of nothing that is given");
    }

    private BoundaryScale? Read(int key)
    {
        if ((block.Value(key) is -1 ? -1 : block.Value(key, "a scale", Scale)) is not { } value || double.IsNaN(value))
        {
            return null;
        }

        entries.Scales[key] = value;
        return value == -1 ? BoundaryScale.Ewsb : BoundaryScale.At(value);
    }
}
