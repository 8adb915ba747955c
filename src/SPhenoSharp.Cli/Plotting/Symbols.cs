using SPhenoSharp.Model;
using static System.FormattableString;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>The usual names of particles and the forms of numbers, in the TeX that <see cref="Label"/> reads.</summary>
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

    /// <summary>The same with the sign of its charge, or with a bar if it is an antiparticle.</summary>
    public static string? Charged(int code)
    {
        int particle = code == int.MinValue ? 0 : Math.Abs(code);
        string? symbol = particle == Pdg.Pion ? @"\pi^\pm" : particle == Pdg.W ? @"W^\pm" : Particle(particle);
        return symbol is null ? null
            : symbol.Contains(@"\pm", StringComparison.Ordinal) ? symbol.Replace(@"\pm", code > 0 ? "+" : "-")
            : particle % 1000000 is 11 or 13 or 15 ? symbol + (code > 0 ? "^-" : "^+")
            : code > 0 ? symbol
            : Pdg.IsFermion(particle) ? @"\bar " + symbol
            : symbol + "^*";
    }

    /// <summary>A number with up to six digits, and with a power of ten if it is very large or small.</summary>
    public static string Number(double value)
    {
        string[] parts = Invariant($"{value:0.#####e0}").Split('e');
        return value == 0 || Math.Abs(value) is >= 0.001 and < 1e5
            ? Invariant($"${value + 0.0:g6}$")
            : $"${parts[0]}×10^{{{parts[1]}}}$".Replace("$1×", "$");
    }

    /// <summary>A mass in GeV with three digits, in the unit that suits it.</summary>
    public static string Mass(double mass)
    {
        int unit = (int)Math.Clamp(Math.Floor(Math.Log10(1.0005 * mass) / 3), -3, 1);
        return Invariant($"{mass / Math.Pow(1000, unit):g3} {"eV keV MeV GeV TeV".Split(' ')[unit + 3]}");
    }

    private static string? Matter(int code)
    {
        var f = Flavour.FromCode(code % 100);
        string[] names = Fermions.Split(' ');
        (string tilde, int state) = (code > 100 ? @"\tilde " : "", code / 1000000 - 1);
        return f.Sfermions == 1 ? state == 1 ? null : $@"{tilde}\nu_{names[f.Partner]}"
            : tilde + names[f] + (state < 0 ? "" : "_" + (f.Generation == 2 ? "12" : "LR")[state]);
    }
}
