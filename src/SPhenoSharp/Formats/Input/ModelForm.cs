using SPhenoSharp.Breaking;

namespace SPhenoSharp.Formats;

/// <summary>One entry of Block MINPAR.</summary>
/// <param name="Key">Its key.</param>
/// <param name="Name">Its name in messages and in the report.</param>
/// <param name="Comment">Its comment in the output.</param>
/// <param name="Allowed">The values that it may have.</param>
/// <param name="Default">Its value if it is absent; null if it is required.</param>
internal sealed record ModelParameter(int Key, string Name, string Comment, Allowed Allowed, double? Default = null);

/// <summary>A value of MODSEL 1, and what Block MINPAR means under it.</summary>
/// <param name="Number">The value of MODSEL 1.</param>
/// <param name="Keyword">The model's name in HighScale.in.</param>
/// <param name="Comment">Its comment in the output.</param>
/// <param name="Parameters">The entries of Block MINPAR besides tan β and the sign of μ.</param>
internal sealed record ModelForm(int Number, string Keyword, string Comment, params ModelParameter[] Parameters)
{
    /// <summary>The accord's numbers, SPheno's for mirage mediation, and ours for the string models.</summary>
    public const int LowScale = 0, Sugra = 1, Gauge = 2, Anomaly = 3, Mirage = 4,
        StringI = 101, StringIIA = 102, StringIIB = 103;

    public const int TanBetaKey = 3, SignMuKey = 4, LargestKey = 17;

    public static Allowed TanBeta => new(0.1, 200);

    private static Allowed Soft => SoftKeys.Mass;

    /// <summary>The form for a value of MODSEL 1; null if there is none.</summary>
    public static ModelForm? Of(int number) => number switch
    {
        LowScale => new(number, "MSSM", "general MSSM"),
        Sugra => new(
            number,
            "mSugra",
            "mSUGRA model",
            new(1, "M_0", "m0", Soft),
            new(2, "M_1/2", "m12", Soft),
            new(5, "A_0", "A0", Soft)),
        Gauge => new(
            number,
            "GMSB",
            "mGMSB model",
            new(1, "Lambda", "Lambda, scale of SUSY breaking", new Allowed(1, 1e12)),
            new(2, "M_M", "M_M, messenger mass scale", new Allowed(1e3, 1e19)),
            new(5, "N_5", "N_5 number of effective five-plets", new Allowed(0, 100)),
            new(6, "c_grav", "c_grav, Gravitino mass factor", new Allowed(1e-10, 1e30), 1),
            new(7, "N_10", "N_10 number of ten-plets", new Allowed(0, 100), 0),
            new(8, "A_0", "A0", Soft, 0)),
        Anomaly => new(
            number,
            "AMSB",
            "mAMSB model",
            new(1, "M_0", "M_0", Soft),
            new(2, "M_3/2", "m_3/2, gravitino mass", new Allowed(1, 1e12))),
        Mirage => new(number, "Mirage", "general mirage mediation"),
        StringI => new(number, "String_OI", "string model OI", [.. StringParameters(), .. ModularWeights()]),
        StringIIA => new(number, "String_OIIa", "string model OII(A)", StringParameters()),
        StringIIB => new(number, "String_OIIb", "string model OII(B)", StringParameters()),
        _ => null,
    };

    /// <summary>The model for the entries that have been read.</summary>
    public ISusyBreakingModel Create(ModelEntries entries, double tanBeta, int signMu) => Number == Mirage
        ? MirageReader.Create(entries, tanBeta, signMu)
        : Create(
            key => entries.Minimal.GetValueOrDefault(key, Array.Find(Parameters, p => p.Key == key)?.Default ?? 0),
            tanBeta,
            signMu);

    /// <summary>The model for the values of Block MINPAR, which are given by key.</summary>
    public ISusyBreakingModel Create(Func<int, double> p, double tanBeta, int signMu) => Number switch
    {
        Sugra => new MSugra(p(1), p(2), p(5), tanBeta, signMu),
        Gauge => new Gmsb(p(1), p(2), tanBeta, signMu) { N5 = p(5), CGrav = p(6), N10 = p(7), A0 = p(8) },
        Anomaly => new Amsb(p(1), p(2), tanBeta, signMu),
        StringI => new StringOI(p(1), p(2), p(5), p(6), p(7), Weights(key => (int)p(key)), tanBeta, signMu),
        StringIIA => new StringOII(StringOIISet.A, p(1), p(2), p(5), p(6), p(7), tanBeta, signMu),
        StringIIB => new StringOII(StringOIISet.B, p(1), p(2), p(5), p(6), p(7), tanBeta, signMu),
        _ => new LowScaleMssm(default, tanBeta) { SignMu = signMu },
    };

    private static ModularWeights Weights(Func<int, int> n) => new(n(11), n(12), n(13), n(14), n(15), n(16), n(17));

    private static ModelParameter[] StringParameters() =>
    [
        new(1, "M_3/2", "m_3/2, gravitino mass", new Allowed(1, 1e12)),
        new(2, "<t>", "<t>, vev of the moduli", new Allowed(0.01, 1000)),
        new(5, "g_s^2", "g_s^2, string coupling squared", new Allowed(1e-3, 13)),
        new(6, "sin^2(theta)", "sin^2(theta), dilaton-moduli mixing", new Allowed(0, 1)),
        new(7, "delta_GS", "delta_GS, Green-Schwarz term", new Allowed(-1000, 1000)),
    ];

    private static IEnumerable<ModelParameter> ModularWeights() => "E L D U Q H1 H2".Split(' ').Select((field, i) =>
        new ModelParameter(11 + i, "n_" + field, $"n_{field}, modular weight", new Allowed(-100, 100, true)));
}
