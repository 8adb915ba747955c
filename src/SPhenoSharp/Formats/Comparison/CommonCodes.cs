using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>
/// The codes under which the states of two files are compared where either has phases or generation mixing. Mixed
/// states go by mass. Those of nearly one mass may be any combination of each other, so their decays are pooled.
/// </summary>
internal sealed class CommonCodes
{
    private const double Degenerate = 1.005;

    private readonly Dictionary<int, int> ranks = [], pools = [];

    /// <param name="own">The file whose codes are translated.</param>
    /// <param name="reference">The file whose masses say which states are pooled.</param>
    /// <param name="switches">What mixes in either.</param>
    public CommonCodes(SlhaDocument own, SlhaDocument reference, FlavourSwitches switches)
    {
        foreach (SfermionFamily family in switches.Mixing ? SfermionFamily.All : [])
        {
            Add([.. Enumerable.Range(0, family.Size).Select(family.Code)]);
        }

        Add(switches.Cp == CpViolation.All ? [Pdg.LightHiggs, Pdg.HeavyHiggs, Pdg.Pseudoscalar] : []);

        void Add(int[] codes)
        {
            double[] masses = [.. codes.Select(code => Mass(reference, code)).Order()];
            foreach ((int i, int code) in codes.OrderBy(code => Mass(own, code)).Index())
            {
                ranks[code] = codes[i];
                pools[codes[i]] = i > 0 && masses[i] < Degenerate * masses[i - 1] ? pools[codes[i - 1]] : codes[i];
            }
        }
    }

    /// <summary>The code that a state has when all are numbered by mass.</summary>
    public int Rank(int code) => ranks.GetValueOrDefault(code, code);

    /// <summary>The first code of the pool that a state is in, for its code as a file spells it.</summary>
    public string Pool(string code) => Find(code) is { } pool ? FortranNumber.Text(pool) : code;

    /// <summary>The number of states in that pool.</summary>
    public int PoolSize(string code) => Find(code) is { } pool ? pools.Values.Count(other => other == pool) : 1;

    private static double Mass(SlhaDocument document, int code) =>
        Math.Abs(document.Value("MASS." + FortranNumber.Text(code)) ?? double.PositiveInfinity);

    private int? Find(string word) =>
        FortranNumber.TryParseInteger(word, out int code) && ranks.TryGetValue(code, out int rank) ? pools[rank] : null;
}
