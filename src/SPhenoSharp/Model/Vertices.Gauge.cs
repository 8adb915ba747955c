using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Model;

// Couplings of the W and the Z. In the summaries, a ∂↔ b is a ∂b - (∂a) b.
internal sealed partial class Vertices
{
    /// <summary>W⁺_μ ū γ^μ Γ d + h.c.</summary>
    public Chiral WFermion => new(-InverseSqrt2 * G, 0);

    /// <summary>i Z_μ H⁺_m* ∂↔ H⁺_m.</summary>
    public double ZChargedHiggs => -GZ * (0.5 - SinSquaredTheta);

    /// <summary>Z_μ f̄ γ^μ Γ f.</summary>
    public Chiral ZFermion(Flavour f) => ZFermion(f, GZ, SinSquaredTheta);

    /// <summary>The same for any g / cos θ_W and sin² θ_W.</summary>
    public static Chiral ZFermion(Flavour f, double gZ, double sin2) =>
        new(-gZ * (f.Isospin - f.Charge * sin2), gZ * f.Charge * sin2);

    /// <summary>½ Z_μ χ̄⁰_i γ^μ Γ χ⁰_j.</summary>
    public Chiral ZNeutralino(int i, int j)
    {
        ref readonly Matrix4 n = ref Basis.N;
        double left = -0.5 * GZ * (n[i, 2] * n[j, 2] - n[i, 3] * n[j, 3]);
        return new Chiral(left, -left);
    }

    /// <summary>Z_μ χ̄⁺_i γ^μ Γ χ⁺_j.</summary>
    public Chiral ZChargino(int i, int j)
    {
        double wino = i == j ? 1 - SinSquaredTheta : 0;
        return new Chiral(
            -GZ * (wino - 0.5 * Basis.V[i, 1] * Basis.V[j, 1]), -GZ * (wino - 0.5 * Basis.U[i, 1] * Basis.U[j, 1]));
    }

    /// <summary>W⁻_μ χ̄⁰_i γ^μ Γ χ⁺_j + h.c.</summary>
    public Chiral WNeutralinoChargino(int i, int j)
    {
        ref readonly Matrix4 n = ref Basis.N;
        return new Chiral(
            G * (n[i, 1] * Basis.V[j, 0] - InverseSqrt2 * n[i, 3] * Basis.V[j, 1]),
            G * (n[i, 1] * Basis.U[j, 0] + InverseSqrt2 * n[i, 2] * Basis.U[j, 1]));
    }

    /// <summary>i Z_μ f̃_i* ∂↔ f̃_j.</summary>
    public double ZSfermion(Flavour f, int i, int j)
    {
        ref readonly Matrix2 r = ref Basis.SfermionMixing[f];
        return -GZ * (f.Isospin * r[i, 0] * r[j, 0] - (i == j ? f.Charge * SinSquaredTheta : 0));
    }

    /// <summary>i W⁺_μ ũ_i* ∂↔ d̃_j + h.c., where u is the upper member of a doublet.</summary>
    public double WSfermion(Flavour upper, int i, int j) =>
        -InverseSqrt2 * G * Basis.SfermionMixing[upper][i, 0] * Basis.SfermionMixing[upper.Partner][j, 0];

    /// <summary>Z_μ S_even ∂↔ S_odd. This coupling is real.</summary>
    public double ZHiggs(int even, int odd) =>
        0.5 * GZ * (neutral[even][0] * neutral[odd][0] - neutral[even][1] * neutral[odd][1]);

    /// <summary>i W⁺_μ H⁺_m* ∂↔ S_k + h.c.</summary>
    public double WHiggs(int m, int k) =>
        -0.5 * G * (ChargedShare(m, 1) * neutral[k][1] - Parity(k) * ChargedShare(m, 0) * neutral[k][0]);

    /// <summary>S_k W⁺_μ W⁻^μ.</summary>
    public double HiggsWW(int k) => k < 2 ? 0.5 * G * G * (V1 * neutral[k][0] + V2 * neutral[k][1]) : 0;

    /// <summary>½ S_k Z_μ Z^μ.</summary>
    public double HiggsZZ(int k) => HiggsWW(k) * Square(GZ / G);
}
