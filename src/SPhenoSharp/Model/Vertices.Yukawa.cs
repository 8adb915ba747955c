using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Model;

// A scalar and two fermions.
internal sealed partial class Vertices
{
    /// <summary>f̃_j* χ̄⁰_i Γ f + h.c.</summary>
    public Chiral SfermionNeutralino(Flavour f, int j, int i)
    {
        ref readonly Matrix4 n = ref Basis.N;
        double left = Basis.SfermionMixing[f][j, 0], right = Basis.SfermionMixing[f][j, 1];
        double higgsino = yukawa[f] * n[i, 2 + f.Doublet];
        return new Chiral(
            -Sqrt2 * (G * f.Isospin * n[i, 1] + GPrime * f.Hypercharge * n[i, 0]) * left - higgsino * right,
            Sqrt2 * GPrime * f.Charge * n[i, 0] * right - higgsino * left);
    }

    /// <summary>
    /// f̃_j* χ̄_i Γ f′ + h.c., where f′ is the partner of f, and χ_i is the Dirac field of the negative chargino for
    /// an upper f and of the positive one for a lower f.
    /// </summary>
    public Chiral SfermionChargino(Flavour f, int j, int i)
    {
        ref readonly Matrix2 own = ref f.IsUpper ? ref Basis.V : ref Basis.U;
        ref readonly Matrix2 other = ref f.IsUpper ? ref Basis.U : ref Basis.V;
        double left = Basis.SfermionMixing[f][j, 0], right = Basis.SfermionMixing[f][j, 1];
        return new Chiral(
            -G * own[i, 0] * left + yukawa[f] * own[i, 1] * right, yukawa[f.Partner] * other[i, 1] * left);
    }

    /// <summary>q̃_j* Tᵃ g̃-barᵃ Γ q + h.c.</summary>
    public Chiral SquarkGluino(Flavour q, int j) =>
        new(-Sqrt2 * G3 * Basis.SfermionMixing[q][j, 0], Sqrt2 * G3 * Basis.SfermionMixing[q][j, 1]);

    /// <summary>S_k f̄ Γ f.</summary>
    public Chiral HiggsFermion(int k, Flavour f)
    {
        double left = -InverseSqrt2 * yukawa[f] * neutral[k][f.Doublet];
        return new Chiral(left, Parity(k) * left);
    }

    /// <summary>H⁺_m ū Γ d + h.c., where u is the upper member of a doublet.</summary>
    public Chiral ChargedHiggsFermion(int m, Flavour upper) =>
        new(yukawa[upper] * ChargedShare(m, 1), yukawa[upper.Partner] * ChargedShare(m, 0));

    /// <summary>½ S_k χ̄⁰_i Γ χ⁰_j.</summary>
    public Chiral HiggsNeutralino(int k, int i, int j)
    {
        ref readonly Matrix4 n = ref Basis.N;
        double down = neutral[k][0], up = neutral[k][1];
        double right = -0.5 * ((G * n[i, 1] - GPrime * n[i, 0]) * (down * n[j, 2] - up * n[j, 3])
            + (G * n[j, 1] - GPrime * n[j, 0]) * (down * n[i, 2] - up * n[i, 3]));
        return new Chiral(Parity(k) * right, right);
    }

    /// <summary>S_k χ̄⁺_i Γ χ⁺_j.</summary>
    public Chiral HiggsChargino(int k, int i, int j)
    {
        ref readonly Matrix2 u = ref Basis.U, v = ref Basis.V;
        double down = -InverseSqrt2 * G * neutral[k][0], up = -InverseSqrt2 * G * neutral[k][1];
        return new Chiral(
            Parity(k) * (up * u[i, 0] * v[j, 1] + down * u[i, 1] * v[j, 0]),
            up * u[j, 0] * v[i, 1] + down * u[j, 1] * v[i, 0]);
    }

    /// <summary>H⁻_m χ̄⁰_i Γ χ⁺_j + h.c.</summary>
    public Chiral ChargedHiggsNeutralinoChargino(int m, int i, int j)
    {
        ref readonly Matrix4 n = ref Basis.N;
        double gaugino = InverseSqrt2 * (G * n[i, 1] + GPrime * n[i, 0]);
        return new Chiral(
            -ChargedShare(m, 1) * (G * n[i, 3] * Basis.V[j, 0] + gaugino * Basis.V[j, 1]),
            -ChargedShare(m, 0) * (G * n[i, 2] * Basis.U[j, 0] - gaugino * Basis.U[j, 1]));
    }
}
