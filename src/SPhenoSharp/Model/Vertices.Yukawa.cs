using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Model;

// A scalar and two fermions.
internal sealed partial class Vertices<T>
{
    /// <summary>f̃_j* χ̄⁰_i Γ g + h.c., where g is of the kind of f.</summary>
    public Chiral<T> SfermionNeutralino(Flavour f, int j, Flavour g, int i)
    {
        ref readonly Matrix4<T> n = ref Basis.Neutralinos<T>();
        ref readonly Matrix2<T> r = ref Basis.Sfermions<T>(f, g);
        T left = r[j, 0], right = r[j, 1], higgsino = yukawa[g] * n[i, 2 + f.Doublet];
        return new(
            DoubletNeutralino(f, i) * left - higgsino.Conj * right,
            Sqrt2 * GPrime * f.Charge * n[i, 0] * right - higgsino * left);
    }

    /// <summary>
    /// f̃_j* χ̄_i Γ g + h.c., where g is of the kind of f's partner, and χ_i is the Dirac field of the negative
    /// chargino for an upper f and of the positive one for a lower f.
    /// </summary>
    public Chiral<T> SfermionChargino(Flavour f, int j, Flavour g, int i)
    {
        ref readonly Matrix2<T> u = ref Basis.NegativeCharginos<T>(), v = ref Basis.PositiveCharginos<T>();
        (T left, T right) = Linked(f, j, g);
        return new(
            DoubletChargino(f, i) * left + (f.IsUpper ? v : u)[i, 1].Conj * right,
            yukawa[g] * (f.IsUpper ? u : v)[i, 1] * left);
    }

    /// <summary>The gauginos' part of f̃_L* χ̄⁰_i P_L f.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T DoubletNeutralino(Flavour f, int i)
    {
        ref readonly Matrix4<T> n = ref Basis.Neutralinos<T>();
        return -Sqrt2 * (G * f.Isospin * n[i, 1] + GPrime * f.Hypercharge * n[i, 0]).Conj;
    }

    /// <summary>The wino's part of f̃_L* χ̄_i P_L f′, within one doublet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T DoubletChargino(Flavour f, int i) =>
        -G * (f.IsUpper ? Basis.PositiveCharginos<T>()[i, 0] : Basis.NegativeCharginos<T>()[i, 0]).Conj;

    /// <summary>q̃_j* Tᵃ g̃-barᵃ Γ g + h.c., where g is of the kind of q.</summary>
    public Chiral<T> SquarkGluino(Flavour q, int j, Flavour g)
    {
        ref readonly Matrix2<T> r = ref Basis.Sfermions<T>(q, g);
        T phase = Num<T>.IsComplex ? Num<T>.Of(Basis.Beyond!.Gluino) : T.One;
        return new(-Sqrt2 * G3 * phase.Conj * r[j, 0], Sqrt2 * G3 * phase * r[j, 1]);
    }

    /// <summary>S_k f̄ Γ f.</summary>
    public Chiral<T> HiggsFermion(int k, Flavour f)
    {
        T left = -InverseSqrt2 * yukawa[f] * NeutralShare(k, f.Doublet);
        return new(left, Parity(k) * left.Conj);
    }

    /// <summary>H⁺_m ū Γ d + h.c., where u is an upper and d a lower member of a doublet.</summary>
    public Chiral<T> ChargedHiggsFermion(int m, Flavour upper, Flavour lower)
    {
        T link = Parameters.Link<T>(upper, lower);
        return new(yukawa[upper] * ChargedShare(m, 1) * link, yukawa[lower] * ChargedShare(m, 0) * link);
    }

    /// <summary>½ S_k χ̄⁰_i Γ χ⁰_j.</summary>
    public Chiral<T> HiggsNeutralino(int k, int i, int j)
    {
        ref readonly Matrix4<T> n = ref Basis.Neutralinos<T>();
        T down = NeutralShare(k, 0), up = NeutralShare(k, 1);
        T right = -0.5 * ((G * n[i, 1] - GPrime * n[i, 0]) * (down * n[j, 2] - up * n[j, 3])
            + (G * n[j, 1] - GPrime * n[j, 0]) * (down * n[i, 2] - up * n[i, 3]));
        return new(Parity(k) * right.Conj, right);
    }

    /// <summary>S_k χ̄⁺_i Γ χ⁺_j.</summary>
    public Chiral<T> HiggsChargino(int k, int i, int j)
    {
        ref readonly Matrix2<T> u = ref Basis.NegativeCharginos<T>(), v = ref Basis.PositiveCharginos<T>();
        T down = -InverseSqrt2 * G * NeutralShare(k, 0), up = -InverseSqrt2 * G * NeutralShare(k, 1);
        return new(
            Parity(k) * (up * u[i, 0] * v[j, 1] + down * u[i, 1] * v[j, 0]).Conj,
            up * u[j, 0] * v[i, 1] + down * u[j, 1] * v[i, 0]);
    }

    /// <summary>H⁻_m χ̄⁰_i Γ χ⁺_j + h.c.</summary>
    public Chiral<T> ChargedHiggsNeutralinoChargino(int m, int i, int j)
    {
        ref readonly Matrix4<T> n = ref Basis.Neutralinos<T>();
        ref readonly Matrix2<T> u = ref Basis.NegativeCharginos<T>(), v = ref Basis.PositiveCharginos<T>();
        T gaugino = InverseSqrt2 * (G * n[i, 1] + GPrime * n[i, 0]);
        return new(
            -ChargedShare(m, 1) * (G * n[i, 3] * v[j, 0] + gaugino * v[j, 1]).Conj,
            -ChargedShare(m, 0) * (G * n[i, 2] * u[j, 0] - gaugino * u[j, 1]));
    }

    /// <summary>
    /// The share of f̃_j* in the left field that forms a doublet with <paramref name="partner"/>, and in the right ones
    /// times their Yukawa couplings to that doublet.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T Left, T Right) Linked(Flavour f, int j, Flavour partner) =>
        Mixes ? TabulatedLink(f, j, partner) : SumOfLinks(f, j, partner);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (T Left, T Right) SumOfLinks(Flavour f, int j, Flavour partner)
    {
        T left = T.Zero, right = T.Zero;
        foreach (Flavour field in BlockOf(f))
        {
            ref readonly Matrix2<T> r = ref Basis.Sfermions<T>(f, field);
            T link = Parameters.Link<T>(field, partner);
            (left, right) = (left + r[j, 0] * link, right + yukawa[field] * r[j, 1] * link);
        }

        return (left, right);
    }
}
