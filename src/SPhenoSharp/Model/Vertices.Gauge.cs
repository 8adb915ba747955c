using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Model;

// Couplings of the W and the Z. In the summaries, a ∂↔ b is a ∂b - (∂a) b.
internal sealed partial class Vertices<T>
{
    /// <summary>i Z_μ H⁺_m* ∂↔ H⁺_m.</summary>
    public double ZChargedHiggs => -GZ * (0.5 - SinSquaredTheta);

    /// <summary>W⁺_μ ū γ^μ Γ d + h.c.</summary>
    public Chiral<T> WFermions(Flavour upper, Flavour lower) =>
        new(-InverseSqrt2 * G * Parameters.Link<T>(upper, lower), T.Zero);

    /// <summary>Z_μ f̄ γ^μ Γ f.</summary>
    public Chiral<T> ZFermion(Flavour f) => ZFermion(f, GZ, SinSquaredTheta);

    /// <summary>The same for any g / cos θ_W and sin² θ_W.</summary>
    public static Chiral<T> ZFermion(Flavour f, double gZ, double sin2) =>
        Chiral<T>.Of(-gZ * (f.Isospin - f.Charge * sin2), gZ * f.Charge * sin2);

    /// <summary>½ Z_μ χ̄⁰_i γ^μ Γ χ⁰_j.</summary>
    public Chiral<T> ZNeutralino(int i, int j)
    {
        ref readonly Matrix4<T> n = ref Basis.Neutralinos<T>();
        T left = -0.5 * GZ * (n[i, 2] * n[j, 2].Conj - n[i, 3] * n[j, 3].Conj);
        return new(left, -left.Conj);
    }

    /// <summary>Z_μ χ̄⁺_i γ^μ Γ χ⁺_j.</summary>
    public Chiral<T> ZChargino(int i, int j)
    {
        ref readonly Matrix2<T> u = ref Basis.NegativeCharginos<T>(), v = ref Basis.PositiveCharginos<T>();
        var wino = Num<T>.Of(i == j ? 1 - SinSquaredTheta : 0);
        return new(-GZ * (wino - 0.5 * v[i, 1] * v[j, 1].Conj), -GZ * (wino - 0.5 * u[i, 1].Conj * u[j, 1]));
    }

    /// <summary>W⁻_μ χ̄⁰_i γ^μ Γ χ⁺_j + h.c.</summary>
    public Chiral<T> WNeutralinoChargino(int i, int j)
    {
        ref readonly Matrix4<T> n = ref Basis.Neutralinos<T>();
        ref readonly Matrix2<T> u = ref Basis.NegativeCharginos<T>(), v = ref Basis.PositiveCharginos<T>();
        return new(
            G * (n[i, 1] * v[j, 0].Conj - InverseSqrt2 * n[i, 3] * v[j, 1].Conj),
            G * (n[i, 1].Conj * u[j, 0] + InverseSqrt2 * n[i, 2].Conj * u[j, 1]));
    }

    /// <summary>i Z_μ f̃_i* ∂↔ g̃_j.</summary>
    public T ZSfermion(Flavour f, int i, Flavour g, int j)
    {
        T left = T.Zero;
        foreach (Flavour field in BlockOf(f))
        {
            left += f.Isospin * Basis.Sfermions<T>(f, field)[i, 0] * Basis.Sfermions<T>(g, field)[j, 0].Conj;
        }

        return -GZ * (left - (i == j && f == g ? f.Charge * SinSquaredTheta : 0));
    }

    /// <summary>i W⁺_μ ũ_i* ∂↔ d̃_j + h.c., where u is an upper and d a lower member of a doublet.</summary>
    public T WSfermion(Flavour upper, int i, Flavour lower, int j)
    {
        T sum = T.Zero;
        foreach (Flavour field in BlockOf(lower))
        {
            sum += -InverseSqrt2 * G * Linked(upper, i, field).Left * Basis.Sfermions<T>(lower, field)[j, 0].Conj;
        }

        return sum;
    }

    /// <summary>
    /// Z_μ S_k ∂↔ S_l, for k before l; it is antisymmetric. This coupling is real, and is returned in full on any
    /// point.
    /// </summary>
    public double ZHiggs(int k, int l) => 0.5 * GZ
        * (even[k][0] * odd[l][0] - even[k][1] * odd[l][1] - (odd[k][0] * even[l][0] - odd[k][1] * even[l][1]));

    /// <summary>i W⁺_μ H⁺_m* ∂↔ S_k + h.c.</summary>
    public T WHiggs(int m, int k) =>
        -0.5 * G * (ChargedShare(m, 1) * NeutralShare(k, 1) - ChargedShare(m, 0) * ConjugateShare(k, 0));

    /// <summary>S_k W⁺_μ W⁻^μ.</summary>
    public double HiggsWW(int k) => 0.5 * G * G * (V1 * even[k][0] + V2 * even[k][1]);

    /// <summary>½ S_k Z_μ Z^μ.</summary>
    public double HiggsZZ(int k) => HiggsWW(k) * Square(GZ / G);
}
