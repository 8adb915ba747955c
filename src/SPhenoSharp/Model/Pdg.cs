namespace SPhenoSharp.Model;

/// <summary>Particle codes of the Particle Data Group. An antiparticle has the negative code.</summary>
public static class Pdg
{
    /// <summary>The bottom quark.</summary>
    public const int Bottom = 5;

    /// <summary>The top quark.</summary>
    public const int Top = 6;

    /// <summary>The τ⁻.</summary>
    public const int Tau = 15;

    /// <summary>The gluon.</summary>
    public const int Gluon = 21;

    /// <summary>The photon.</summary>
    public const int Photon = 22;

    /// <summary>The Z boson.</summary>
    public const int Z = 23;

    /// <summary>The W⁺.</summary>
    public const int W = 24;

    /// <summary>The lighter CP-even Higgs boson h.</summary>
    public const int LightHiggs = 25;

    /// <summary>The heavier CP-even Higgs boson H.</summary>
    public const int HeavyHiggs = 35;

    /// <summary>The CP-odd Higgs boson A.</summary>
    public const int Pseudoscalar = 36;

    /// <summary>The H⁺.</summary>
    public const int ChargedHiggs = 37;

    /// <summary>The π⁺.</summary>
    public const int Pion = 211;

    /// <summary>The π⁰.</summary>
    public const int NeutralPion = 111;

    /// <summary>The lighter stop.</summary>
    public const int Stop1 = 1000006;

    /// <summary>The heavier stop.</summary>
    public const int Stop2 = 2000006;

    /// <summary>The lighter stau.</summary>
    public const int Stau1 = 1000015;

    /// <summary>The gluino.</summary>
    public const int Gluino = 1000021;

    /// <summary>The lightest neutralino.</summary>
    public const int Neutralino1 = 1000022;

    /// <summary>The second neutralino.</summary>
    public const int Neutralino2 = 1000023;

    /// <summary>The third neutralino.</summary>
    public const int Neutralino3 = 1000025;

    /// <summary>The heaviest neutralino.</summary>
    public const int Neutralino4 = 1000035;

    /// <summary>The lighter positive chargino.</summary>
    public const int Chargino1 = 1000024;

    /// <summary>The heavier positive chargino.</summary>
    public const int Chargino2 = 1000037;

    /// <summary>The gravitino.</summary>
    public const int Gravitino = 1000039;

    /// <summary>The K⁺, the K⁰, the η and the η′.</summary>
    internal const int Kaon = 321, NeutralKaon = 311, Eta = 221, EtaPrime = 331;

    /// <summary>The ρ⁺, the K*⁺, the a₁⁺, the ω and the φ.</summary>
    internal const int Rho = 213, KStar = 323, A1 = 20213, Omega = 223, Phi = 333;

    private static readonly string[] FermionNames =
        ["d", "u", "e", "nu_e", "s", "c", "mu", "nu_mu", "b", "t", "tau", "nu_tau"];

    internal static ReadOnlySpan<int> Neutralinos => [Neutralino1, Neutralino2, Neutralino3, Neutralino4];

    internal static ReadOnlySpan<int> Charginos => [Chargino1, Chargino2];

    /// <summary>The Higgs bosons and sparticles of the MSSM, in the order of Block MASS.</summary>
    internal static ReadOnlySpan<int> MssmParticles =>
    [
        LightHiggs, HeavyHiggs, Pseudoscalar, ChargedHiggs,
        1000001, 2000001, 1000002, 2000002, 1000003, 2000003, 1000004, 2000004, 1000005, 2000005, Stop1, Stop2,
        1000011, 2000011, 1000012, 1000013, 2000013, 1000014, Stau1, 2000015, 1000016,
        Gluino, Neutralino1, Neutralino2, Neutralino3, Neutralino4, Chargino1, Chargino2,
    ];

    /// <summary>
    /// A short name such as <c>~t_1</c>, <c>~e_R+</c> or <c>chi_20</c>; the number for an unknown code.
    /// </summary>
    public static string Name(int code)
    {
        int particle = Math.Abs(code);
        string sign = Charge(code) > 0 ? "+" : "-";
        if (IsFermion(particle) || IsSfermion(particle))
        {
            var f = Flavour.FromCode(particle % 100);
            bool scalar = particle > 100, first = particle < 2000000;
            string state = !scalar || f.Sfermions == 1 ? ""
                : f.Generation == 2 ? (first ? "_1" : "_2")
                : (first ? "_L" : "_R");
            string suffix = f.Kind == FermionKind.Lepton ? sign : code > 0 ? "" : scalar ? "*" : "_bar";
            return (scalar ? "~" : "") + FermionNames[f] + state + suffix;
        }

        return particle switch
        {
            Gluon => "g",
            Photon => "photon",
            Z => "Z",
            W => "W" + sign,
            LightHiggs => "h0",
            HeavyHiggs => "H0",
            Pseudoscalar => "A0",
            ChargedHiggs => "H" + sign,
            Pion => "pi" + sign,
            NeutralPion => "pi0",
            Kaon => "K" + sign,
            NeutralKaon => code > 0 ? "K0" : "K0_bar",
            Eta => "eta",
            EtaPrime => "eta'",
            Rho => "rho" + sign,
            KStar => "K*" + sign,
            A1 => "a_1" + sign,
            Omega => "omega",
            Phi => "phi",
            Gluino => "~g",
            Neutralino1 => "~chi_10",
            Neutralino2 => "~chi_20",
            Neutralino3 => "~chi_30",
            Neutralino4 => "~chi_40",
            Chargino1 => "~chi_1" + sign,
            Chargino2 => "~chi_2" + sign,
            Gravitino => "~G",
            _ => code.ToString(System.Globalization.CultureInfo.InvariantCulture),
        };
    }

    /// <summary>The electric charge in units of the positron's.</summary>
    public static double Charge(int code)
    {
        int particle = Math.Abs(code);
        return Math.Sign(code) * (IsFermion(particle) || IsSfermion(particle)
            ? Flavour.FromCode(particle % 100).Charge
            : particle is W or ChargedHiggs or Chargino1 or Chargino2 || IsChargedMeson(particle) ? 1 : 0);
    }

    internal static bool IsFermion(int code) => code is (>= 1 and <= 6) or (>= 11 and <= 16);

    internal static bool IsChargedMeson(int code) => code is Pion or Kaon or Rho or KStar or A1;

    /// <summary>Whether this is one of the mesons in the decay tables that are their own antiparticles.</summary>
    internal static bool IsSelfConjugateMeson(int code) => code is NeutralPion or Eta or EtaPrime or Omega or Phi;

    /// <summary>Whether this is one of the mesons in the decay tables.</summary>
    internal static bool IsMeson(int code) => IsChargedMeson(code) || IsSelfConjugateMeson(code) || code == NeutralKaon;

    internal static bool IsSfermion(int code) => code / 1000000 is 1 or 2 && IsFermion(code % 1000000);

    /// <summary>The code of state 0 or 1 of a flavour, as <see cref="MassBasis.SfermionMass2"/> numbers them.</summary>
    internal static int Sfermion(Flavour f, int state) => 1000000 * (state + 1) + f.Code;
}
