using SPhenoSharp.Breaking;

namespace SPhenoSharp.Formats;

/// <summary>The entries of Block EXTPAR that give mirage mediation, with the keys of SPheno 4.</summary>
internal static class MirageReader
{
    private static readonly ModelParameter[] Parameters =
    [
        new(210, "m_3/2", "m_3/2", new Allowed(1, 1e12)),
        new(211, "alpha", "alpha", new Allowed(-1e4, 1e4)),
        new(212, "a_3", "a_3", new Allowed(-1e3, 1e3)),
        new(213, "c_m", "c_m", new Allowed(-1e6, 1e6)),
        new(214, "c_Hu", "c_Hu", new Allowed(-1e6, 1e6)),
        new(215, "c_Hd", "c_Hd", new Allowed(-1e6, 1e6)),
    ];

    /// <summary>The comment of one of these entries; null for another key.</summary>
    public static string? Name(int key) => Array.Find(Parameters, p => p.Key == key)?.Comment;

    /// <summary>
    /// Reads them into a model's entries. The Higgs masses' weights are not needed if those are replaced.
    /// </summary>
    public static void ReadInto(ModelEntries model, NumberBlock extpar)
    {
        foreach (ModelParameter p in Parameters.Where(_ => model.Form.Number == ModelForm.Mirage))
        {
            bool isReplaced = p.Key >= 214 && (extpar.Has(23) || extpar.Has(p.Key == 214 ? 22 : 21));
            if (!isReplaced || extpar.Has(p.Key))
            {
                model.Extended[p.Key] = extpar.Required(p.Key, p.Name, p.Allowed);
            }
        }
    }

    public static Mirage Create(ModelEntries model, double tanBeta, int signMu) =>
        new(model.Extended[210], model.Extended[211], tanBeta, signMu)
        {
            A3 = model.Extended[212],
            CMatter = model.Extended[213],
            CHu = model.Extended.GetValueOrDefault(214),
            CHd = model.Extended.GetValueOrDefault(215),
        };
}
