using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays;

/// <summary>
/// The two-body decays that join the lighter stop or sbottom to a light quark. They are left when the top or the bottom
/// does not fit into the gap: t̃₁ → u χ̃⁰ and b̃₁ → s χ̃⁰ by <see cref="SquarkMixing"/>, t̃₁ → s χ̃⁺ and
/// b̃₁ → c χ̃⁻ by the CKM matrix, and the reverse decays of the inos. The stop's modes with c χ̃⁰ and c g̃ are among
/// the usual ones. A point with a CKM matrix of its own needs none of this: its vertices have it all.
/// </summary>
internal static class GenerationChange
{
    /// <summary>Adds those of a sparticle, each times a weight.</summary>
    public static void Add<T>(ChannelList list, DecayContext<T> context, int parent, double weight)
        where T : unmanaged, INumberBase<T>
    {
        if (!context.EstimatesCkm)
        {
            return;
        }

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

    /// <summary>
    /// Adds an estimated channel. Soft terms that mix the generations may have opened it already. The phase between the
    /// two amplitudes is not known, so the widths add.
    /// </summary>
    public static void AddEstimate<T>(ChannelList list, Channel channel)
        where T : unmanaged, INumberBase<T>
    {
        if (Num<T>.IsComplex)
        {
            list.Merge(channel);
        }
        else
        {
            list.Add(channel);
        }
    }

    private static void Add<T>(
        ChannelList list, DecayContext<T> context, Flavour f, Ino ino, int generation, double weight)
        where T : unmanaged, INumberBase<T>
    {
        (Vertices<T> v, MassBasis basis) = (context.Vertices, context.Basis);
        var quark = new Flavour(ino.Companion(f).Kind, generation);
        Chiral<T> vertex = ino.IsChargino
            ? WithChargino(v, f, ino.State, quark).Times(SquarkMixing.Ckm(f, generation))
            : v.Sfermion(ino, quark, 0).Times(context.SquarkMixing.Angle(quark));
        double width = weight * SfermionDecays.ToIno(basis, vertex, f, 0, ino, quark);
        AddEstimate<T>(list, new Channel(width, f.IsUpper ? ino.Code : Channel.Antiparticle(ino.Code), quark.Code));

        double reverse = weight * InoDecays.ToSfermion(basis, vertex, f, 0, ino, quark);
        var channel = new Channel(reverse, Pdg.Sfermion(f, 0), -quark.Code);
        AddEstimate<T>(list, ino.IsChargino && !f.IsUpper ? channel.Conjugate : channel);
        if (!ino.IsChargino)
        {
            AddEstimate<T>(list, channel.Conjugate);
        }
    }

    /// <summary>The vertex of the lighter squark, a chargino and a light quark, without its CKM factor.</summary>
    private static Chiral<T> WithChargino<T>(Vertices<T> v, Flavour f, int i, Flavour fermion)
        where T : unmanaged, INumberBase<T>
    {
        T higgsino = (f.IsUpper ? v.Basis.NegativeCharginos<T>() : v.Basis.PositiveCharginos<T>())[i, 1];
        return v.SfermionChargino(f, 0, f.Partner, i) with
        {
            R = v.Yukawa(fermion) * higgsino * v.Basis.Sfermions<T>(f, f)[0, 0] * v.Parameters.Link<T>(f, f.Partner),
        };
    }
}
