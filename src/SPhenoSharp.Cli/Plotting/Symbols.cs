using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using static System.FormattableString;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>The usual names of particles and output entries, in the TeX that <see cref="Label"/> reads.</summary>
internal static class Symbols
{
    /// <summary>The states that the NMSSM adds.</summary>
    public const int ThirdScalar = 45, SecondPseudoscalar = 46, Neutralino5 = 1000045;

    private const string Fermions = @"d u e \nu s c \mu \nu b t \tau \nu";

    /// <summary>The symbol of a particle or its antiparticle, without dollar signs; null for an unknown code.</summary>
    public static string? Particle(int code) => Pdg.IsFermion(code) || Pdg.IsSfermion(code) ? Matter(code) : code switch
    {
        Pdg.Gluon => "g",
        Pdg.Photon => @"\gamma",
        Pdg.Z => "Z",
        Pdg.W => "W",
        Pdg.LightHiggs => "h",
        Pdg.HeavyHiggs => "H",
        Pdg.Pseudoscalar => "A",
        Pdg.ChargedHiggs => @"H^\pm",
        ThirdScalar => "H_3",
        SecondPseudoscalar => "A_2",
        Pdg.Gluino => @"\tilde g",
        Pdg.Neutralino1 => @"\tilde\chi^0_1",
        Pdg.Neutralino2 => @"\tilde\chi^0_2",
        Pdg.Neutralino3 => @"\tilde\chi^0_3",
        Pdg.Neutralino4 => @"\tilde\chi^0_4",
        Neutralino5 => @"\tilde\chi^0_5",
        Pdg.Chargino1 => @"\tilde\chi^\pm_1",
        Pdg.Chargino2 => @"\tilde\chi^\pm_2",
        Pdg.Gravitino => @"\tilde G",
        _ => null,
    };

    /// <summary>The title of an axis for a column of a scan. A key whose meaning varies stays as it is.</summary>
    public static Label Column(string name) =>
        SlhaKey.TryParse(name) is { } key && Entry(key) is { } markup ? Label.Parse(markup) : Label.Plain(name);

    /// <summary>A mass in GeV with three digits, in the unit that suits it.</summary>
    public static string Mass(double mass)
    {
        int unit = (int)Math.Clamp(Math.Floor(Math.Log10(1.0005 * mass) / 3), -3, 1);
        return Invariant($"{mass / Math.Pow(1000, unit):g3} {"eV keV MeV GeV TeV".Split(' ')[unit + 3]}");
    }

    private static string? Entry(SlhaKey key) => (key.Block, key.Indices) switch
    {
        ("MASS", [Pdg.LightHiggs]) => "$m_h$ [GeV]",
        ("MASS", [int code]) when Particle(code) is { } symbol => $"$m({symbol})$ [GeV]",
        ("DECAY", [int code]) when Particle(code) is { } symbol => $"Γ(${symbol}$) [GeV]",
        ("MINPAR", [3]) or ("EXTPAR", [25]) => @"tan $\beta$",
        ("EXTPAR" or "MSOFT", [>= 1 and <= 3 and int i]) => Invariant($"$M_{i}$ [GeV]"),
        ("EXTPAR", [11]) => "$A_t$ [GeV]",
        ("EXTPAR", [12]) => "$A_b$ [GeV]",
        ("EXTPAR", [13]) => @"$A_\tau$ [GeV]",
        ("EXTPAR", [23]) or ("HMIX", [1]) => @"$\mu$ [GeV]",
        ("EXTPAR", [26]) => "$m_A$ [GeV]",
        ("SMINPUTS", [3]) => @"$\alpha_s(m_Z)$",
        ("SMINPUTS", [6]) => "$m_t$ [GeV]",
        ("SPHENOLOWENERGY", [21]) => @"$a_\mu$ (SUSY)",
        _ => null,
    };

    private static string? Matter(int code)
    {
        var f = Flavour.FromCode(code % 100);
        string[] names = Fermions.Split(' ');
        (string tilde, int state) = (code > 100 ? @"\tilde " : "", code / 1000000 - 1);
        return f.Sfermions == 1 ? state == 1 ? null : $@"{tilde}\nu_{names[f.Partner]}"
            : tilde + names[f] + (state < 0 ? "" : "_" + (f.Generation == 2 ? "12" : "LR")[state]);
    }
}
