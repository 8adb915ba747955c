namespace SPhenoSharp.Model;

/// <summary>
/// The PDG codes that users see. Inside, a state has the code of the flavour or the parity that it has most of. The
/// second accord, arXiv:0801.0045, numbers mixed sfermions and neutral Higgs bosons by their masses instead.
/// </summary>
internal sealed class ParticleLabels
{
    private readonly Dictionary<int, int> shown = [], inside = [];

    /// <param name="masses">The pole masses.</param>
    /// <param name="sfermions">Whether each kind of sfermion is numbered by mass.</param>
    /// <param name="higgs">Whether h, H and A are.</param>
    public ParticleLabels(MassBasis masses, bool sfermions, bool higgs)
    {
        foreach (Flavour kind in sfermions ? Flavour.All[..4] : [])
        {
            ByMass(masses, [.. Enumerable.Range(0, 3 * kind.Sfermions)
                .Select(i => Pdg.Sfermion(new Flavour(kind.Kind, i % 3), i / 3))]);
        }

        ByMass(masses, higgs ? [Pdg.LightHiggs, Pdg.HeavyHiggs, Pdg.Pseudoscalar] : []);
    }

    /// <summary>The code that users see for one of ours. An antiparticle keeps its sign.</summary>
    public int Shown(int code) => Math.Sign(code) * shown.GetValueOrDefault(Math.Abs(code), Math.Abs(code));

    /// <summary>The reverse of <see cref="Shown"/>.</summary>
    public int Inside(int code) => Math.Sign(code) * inside.GetValueOrDefault(Math.Abs(code), Math.Abs(code));

    /// <summary>The name for a code that goes by mass, such as <c>~u_1*</c> or <c>h_3</c>; otherwise null.</summary>
    public string? Name(int code)
    {
        int particle = Math.Abs(code);
        if (!inside.ContainsKey(particle))
        {
            return null;
        }

        if (!Pdg.IsSfermion(particle))
        {
            return particle == Pdg.LightHiggs ? "h_1" : particle == Pdg.HeavyHiggs ? "h_2" : "h_3";
        }

        var f = Flavour.FromCode(particle % 100);
        string kind = f.IsQuark ? f.IsUpper ? "u" : "d" : f.IsUpper ? "nu" : "l";
        string suffix = f.Kind == FermionKind.Lepton ? code > 0 ? "-" : "+" : code > 0 ? "" : "*";
        return $"~{kind}_{(char)('1' + 3 * (particle / 1000000 - 1) + f.Generation)}{suffix}";
    }

    private void ByMass(MassBasis masses, int[] codes)
    {
        foreach ((int own, int label) in codes.OrderBy(masses.SignedMass).Zip(codes))
        {
            (shown[own], inside[label]) = (label, own);
        }
    }
}
