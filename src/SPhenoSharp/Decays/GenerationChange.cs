using SPhenoSharp.Model;

namespace SPhenoSharp.Decays;

/// <summary>
/// The two-body decays that join the lighter stop or sbottom to a light quark. They are left when the top or the bottom
/// does not fit into the gap: t̃₁ → u χ̃⁰ and b̃₁ → s χ̃⁰ by <see cref="SquarkMixing"/>, t̃₁ → s χ̃⁺ and
/// b̃₁ → c χ̃⁻ by the CKM matrix, and the reverse decays of the inos. The stop's modes with c χ̃⁰ and c g̃ are among
/// the usual ones.
/// </summary>
internal static class GenerationChange
{
    /// <summary>Adds those of a sparticle, each times a weight.</summary>
    public static void Add(ChannelList list, DecayContext context, int parent, double weight)
    {
        foreach (Flavour f in (ReadOnlySpan<Flavour>)[Flavour.Bottom, Flavour.Top])
        {
            foreach (Ino ino in Ino.All)
            {
                bool isHeavier = context.Basis.SfermionMass(f, 0) > Math.Abs(ino.Mass(context.Basis));
                if (parent == (isHeavier ? Pdg.Sfermion(f, 0) : ino.Code))
                {
                    Add(list, context, f, ino, 0, weight);
                    if (f == Flavour.Bottom || ino.IsChargino)
                    {
                        Add(list, context, f, ino, 1, weight);
                    }
                }
            }
        }
    }

    private static void Add(ChannelList list, DecayContext context, Flavour f, Ino ino, int generation, double weight)
    {
        (Vertices v, MassBasis basis) = (context.Vertices, context.Basis);
        var quark = new Flavour(ino.Companion(f).Kind, generation);
        Chiral vertex = ino.IsChargino
            ? v.SfermionChargino(f, 0, ino.State, quark).Times(SquarkMixing.Ckm(f, generation))
            : v.Sfermion(ino, quark, 0).Times(context.SquarkMixing.Angle(quark));
        double squark = basis.SfermionMass(f, 0), inoMass = ino.Mass(basis), light = basis.FermionMass[quark];
        list.Add(
            weight * (ino.IsGluino ? 4.0 / 3 : 1) * TwoBody.ScalarToFermions(vertex, squark, inoMass, light),
            f.IsUpper ? ino.Code : Channel.Antiparticle(ino.Code),
            quark.Code);

        double reverse = (ino.IsGluino ? 0.5 : 3) * TwoBody.FermionToFermionScalar(vertex, inoMass, light, squark);
        var channel = new Channel(weight * reverse, Pdg.Sfermion(f, 0), -quark.Code);
        list.Add(ino.IsChargino && !f.IsUpper ? channel.Conjugate : channel);
        if (!ino.IsChargino)
        {
            list.Add(channel.Conjugate);
        }
    }

    /// <summary>
    /// The vertex of a sfermion and a chargino with a fermion of any generation, without its CKM factor.
    /// </summary>
    public static Chiral SfermionChargino(this Vertices v, Flavour f, int j, int i, Flavour fermion)
    {
        double higgsino = (f.IsUpper ? v.Basis.U : v.Basis.V)[i, 1];
        return v.SfermionChargino(f, j, i) with { R = v.Yukawa(fermion) * higgsino * v.Basis.SfermionMixing[f][j, 0] };
    }
}
