using SPhenoSharp.Breaking;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Production;

namespace SPhenoSharp.Formats;

/// <summary>Explains output keys that name nothing. A channel is judged by its charges.</summary>
internal static class KeyAdvice
{
    public const string Folded =
        "this decay is listed as a boson and two fermions, unless the input has SPhenoInput 13 = 1";

    // At 10 TeV every channel of SPS1a is open.
    private static readonly Lazy<IReadOnlyList<CrossSection>> Produced = new(() => CrossSections.Compute(
        new SPhenoRun(new RunInput(new MSugra(100, 250, -100, 10))).Spectrum!,
        new Collider(1e4, InitialStateRadiation: false)));

    /// <summary>What to do about a key that a spectrum has no value for.</summary>
    public static string WhyAbsent(SlhaKey key) => key.Block switch
    {
        "DECAY" => "write DECAY.CODE, with the PDG code of a particle that has a decay table",
        "BR" => "write BR.PARENT.PRODUCT.PRODUCT in PDG codes, for a parent that has a decay table",
        "XS" => "write XS.FIRST.SECOND in PDG codes; a third index counts the input's collider settings from 1",
        _ => "the output has no such entry; a key is a block of SPheno.spc with its indices, or DECAY, BR or XS",
    };

    /// <summary>Why a channel is zero at every point; null if it need not be.</summary>
    /// <param name="key">Any key.</param>
    /// <param name="folded">Whether off-shell bosons are listed by their products.</param>
    /// <param name="switches">The kinds of mixing that the points may have.</param>
    public static string? WhyAlwaysZero(SlhaKey key, bool folded, FlavourSwitches switches) => key switch
    {
        ("BR", [Pdg.LightHiggs, ..]) when folded && IsToVectors(key) => Folded,
        ("BR", [int parent, .. int[] products]) => WhyNoDecay(parent, products, switches.Mixing),
        ("XS", [int first, int second, ..]) when IsOpenedBy(switches, first, second) => null,
        ("XS", [int first, int second, ..]) when !Produced.Value.Any(pair =>
            (pair.First, pair.Second) == (first, second) || (pair.First, pair.Second) == (second, first)) =>
            "no cross section is computed for this pair; mind the signs, as in XS.1000024.-1000024",
        _ => null,
    };

    /// <summary>Whether a key is the branching ratio of h or H to WW or ZZ.</summary>
    public static bool IsToVectors(SlhaKey key) => key is ("BR", [Pdg.LightHiggs or Pdg.HeavyHiggs, .. int[] products])
        && products is [Pdg.Z, Pdg.Z] or [Pdg.W, -Pdg.W] or [-Pdg.W, Pdg.W];

    private static bool IsOpenedBy(FlavourSwitches switches, int first, int second)
    {
        (int particle, int anti) = (Math.Max(first, second), Math.Min(first, second));
        return switches.Cp == CpViolation.All && first != second && IsNeutralBoson(first) && IsNeutralBoson(second)
            || switches.Mixing && anti is < 0 and > int.MinValue && Kind(particle) is { } kind && Kind(-anti) == kind;

        static bool IsNeutralBoson(int code) => code is Pdg.Z or Pdg.LightHiggs or Pdg.HeavyHiggs or Pdg.Pseudoscalar;

        static FermionKind? Kind(int code) =>
            Pdg.IsSfermion(code) && Pdg.MssmParticles.Contains(code) ? Flavour.FromCode(code % 100).Kind : null;
    }

    private static string? WhyNoDecay(int parent, int[] products, bool generationsMix)
    {
        foreach (int code in products)
        {
            int particle = code == int.MinValue ? 0 : Math.Abs(code);
            bool known = Pdg.IsFermion(particle) || DecayCalculator.Particles.Contains(particle)
                || particle is Pdg.Gluon or Pdg.Photon or Pdg.Gravitino || Pdg.IsMeson(particle);
            if (!known || code < 0 && Decays.Channel.Antiparticle(particle) != code)
            {
                return $"{FortranNumber.Text(code)} is not the PDG code of a particle";
            }
        }

        return products.Length > Decays.Channel.MostBodies ? "decays have two to five products"
            : Change(Pdg.Charge) != 0 ? "the decay does not conserve charge; antiparticles have negative codes"
            : Change(code => Math.Abs(code) > 1000000 ? 1 : 0) % 2 != 0 ? "the decay does not conserve R parity"
            : Change(code => FermionNumber(code, 1, 6)) != 0 ? "the decay does not conserve baryon number"
            : generationsMix && Change(code => FermionNumber(code, 11, 16)) == 0 ? null
            : Change(code => FermionNumber(code, 11, 12)) != 0 || Change(code => FermionNumber(code, 13, 14)) != 0
            || Change(code => FermionNumber(code, 15, 16)) != 0 ? "the decay does not conserve the lepton numbers"
            : null;

        double Change(Func<int, double> number) => Math.Round(products.Sum(number) - number(parent), 3);
    }

    // Counts the fermions with codes in a range, and their partners.
    private static int FermionNumber(int code, int first, int last) =>
        Math.Abs(code) % 1000000 is int fermion && fermion >= first && fermion <= last ? Math.Sign(code) : 0;
}
