using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>The names of particles in SPheno.out, where all sfermions are numbered by mass.</summary>
internal sealed class ReportNames(MassBasis basis)
{
    private static readonly string[] SfermionNames =
    [
        "Sdown", "Sup", "Selectron", "e-sneutrino", "S-strange", "S-charm", "Smuon", "mu-sneutrino",
        "Sbottom", "Stop", "Stau", "tau-sneutrino",
    ];

    /// <summary>As in <c>selectron</c>, <c>t-squark</c> and <c>mu-sneutrino</c>.</summary>
    public static string Family(Flavour f) =>
        f.IsQuark ? ParticleNames.Fermion(f) + "-squark" : SfermionNames[f].ToLowerInvariant();

    public static Flavour FlavourOf(int code) => Flavour.FromCode(Math.Abs(code) % 100);

    /// <summary>The place of a sfermion, neutralino or chargino among its kind, from 1 for the lightest.</summary>
    public int Rank(int code)
    {
        code = Math.Abs(code);
        return Pdg.IsSfermion(code)
            ? code / 1000000 - 1 == basis.LighterSfermion(FlavourOf(code)) ? 1 : 2
            : 1 + Math.Max(Pdg.Neutralinos.IndexOf(code), Pdg.Charginos.IndexOf(code));
    }

    /// <summary>The heading of a particle's table.</summary>
    public string Heading(int code) =>
        code == Pdg.ChargedHiggs ? "H^+" : Plain(code).Replace("-sneutrino", "-Sneutrino");

    /// <summary>The products of a channel. They carry their charges unless the parent's charge settles them.</summary>
    public string Products(int parent, IReadOnlyList<int> products)
    {
        bool isHiggs = parent is Pdg.LightHiggs or Pdg.HeavyHiggs or Pdg.Pseudoscalar;
        if (isHiggs && products is [int first, int second] && Pair(first, second) is { } pair)
        {
            return pair;
        }

        bool isPlain = Pdg.IsSfermion(parent) ? products.Count == 2 : products.Count == 2 && Pdg.Charge(parent) != 0;
        string names = string.Join(' ', products.Select(code => isPlain ? Plain(code) : Charged(code)));
        return products.Count > 2 || parent < 100 || products[^1] == Pdg.Gluon
            ? names.Replace("Neutralino", "neutralino").Replace("Chargino", "chargino")
            : names;
    }

    private string? Pair(int first, int second) => Math.Abs(first) switch
    {
        _ when Math.Abs(first) % 100 != Math.Abs(second) % 100 => null,
        11 => "electrons",
        13 => "muons",
        15 => "taus",
        <= Pdg.Top => Plain(first),
        Pdg.W when second == -first => "W+ W-",
        1000012 or 1000014 or 1000016 => Heading(first),
        int code when Pdg.IsSfermion(code) =>
            $"{SfermionNames[FlavourOf(code)]} {Rank(Math.Max(first, second))} {Rank(Math.Min(first, second))}",
        _ => null,
    };

    private string Plain(int code) => Math.Abs(code) switch
    {
        <= Pdg.Top => Pdg.Name(Math.Abs(code)) + "-quark",
        12 or 14 or 16 => "neutrino",
        Pdg.Gluon => "gluon",
        Pdg.Gluino => "Gluino",
        Pdg.Gravitino => "Gravitino",
        1000012 or 1000014 or 1000016 => SfermionNames[FlavourOf(code)],
        Pdg.Chargino1 or Pdg.Chargino2 => $"Chargino_{Rank(code)}",
        int particle when Pdg.IsSfermion(particle) => $"{SfermionNames[FlavourOf(code)]}_{Rank(code)}",
        int particle when Pdg.Neutralinos.Contains(particle) => $"Neutralino_{Rank(code)}",
        _ => Pdg.Name(code).TrimEnd('+', '-'),
    };

    private string Charged(int code)
    {
        double charge = Pdg.Charge(code);
        string name = Pdg.IsFermion(Math.Abs(code)) ? ParticleNames.Fermion(FlavourOf(code)) : Plain(code);
        int index = name.IndexOf('_');
        return Math.Abs(charge) == 1
            ? name.Insert(index < 0 ? name.Length : index, charge > 0 ? "^+" : "^-")
            : code < 0 && !Pdg.IsMeson(-code) ? name + "^*" : name;
    }
}
