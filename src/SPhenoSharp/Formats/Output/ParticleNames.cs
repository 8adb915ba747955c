using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>The names in the comments of SPheno.spc, spelled as SPheno does, since scripts search for them.</summary>
internal static class ParticleNames
{
    /// <summary>As in <c>Y_tau</c>.</summary>
    public static string Fermion(Flavour f) => Pdg.Name(f.Code).TrimEnd('-');

    /// <summary>As in Block MASS: <c>~e_L-</c>, <c>~nu_eL</c>, <c>~chi_10</c>.</summary>
    public static string InSpectrum(Spectrum spectrum, int code) =>
        Math.Abs(code) is 1000012 or 1000014 or 1000016 && !spectrum.IsNumberedByMass(code)
            ? Pdg.Name(Math.Abs(code)) + (code > 0 ? "L" : "L*")
            : spectrum.NameOf(code);

    /// <summary>As in the decay tables: <c>~e^-_L</c>, <c>~t^*_1</c>, <c>chi^0_1</c>, <c>nu_bar_e</c>.</summary>
    public static string InDecay(int code, Spectrum? spectrum = null)
    {
        int particle = Math.Abs(code);
        string name = (spectrum?.NameOf(particle) ?? Pdg.Name(particle)).TrimEnd('+', '-');
        string sign = Pdg.Charge(code) > 0 ? "^+" : "^-";
        if (Pdg.IsSfermion(particle))
        {
            bool isCharged = Flavour.FromCode(particle % 100).Kind == FermionKind.Lepton;
            return name.Insert(name.IndexOf('_'), isCharged ? sign : code < 0 ? "^*" : "");
        }

        return particle switch
        {
            11 or 13 or 15 or Pdg.W or Pdg.ChargedHiggs => name + sign,
            _ when Pdg.IsChargedMeson(particle) => name + sign,
            12 or 14 or 16 when code < 0 => name.Insert(2, "_bar"),
            Pdg.LightHiggs or Pdg.HeavyHiggs or Pdg.Pseudoscalar => name.Insert(1, name[1] == '_' ? "^0" : "^"),
            Pdg.Chargino1 or Pdg.Chargino2 => $"chi{sign}_{name[^1]}",
            _ when Pdg.Neutralinos.Contains(particle) => $"chi^0_{name[^2]}",
            _ => Pdg.Name(code),
        };
    }
}
