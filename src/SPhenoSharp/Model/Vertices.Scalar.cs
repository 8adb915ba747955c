using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Model;

// Three scalars, from the F terms, the D terms and the soft trilinear couplings.
internal sealed partial class Vertices
{
    /// <summary>S_k f̃_i* f̃_j, as a matrix in i and j.</summary>
    public Matrix2 HiggsSfermion(int k, Flavour f)
    {
        double y = yukawa[f], own = neutral[k][f.Doublet], other = neutral[k][1 - f.Doublet];
        double rightLeft = -InverseSqrt2 * (trilinear[f] * own - Parity(k) * Mu * y * other);
        Matrix2 gauge = new(0, -rightLeft, rightLeft, 0);
        if (k < 2)
        {
            double mass = y * y * (f.IsUpper ? V2 : V1) * own, d = 0.5 * DTermSlope(k);
            gauge = Matrix2.Symmetric(
                (G * G * f.Isospin - GPrime * GPrime * f.Hypercharge) * d - mass,
                rightLeft,
                GPrime * GPrime * f.Charge * d - mass);
        }

        ref readonly Matrix2 r = ref Basis.SfermionMixing[f];
        return r * gauge * r.Transposed;
    }

    /// <summary>H⁺_m ũ_i* d̃_j + h.c., as a matrix in i and j, where u is the upper member of a doublet.</summary>
    public Matrix2 ChargedHiggsSfermion(int m, Flavour upper)
    {
        Flavour lower = upper.Partner;
        double yu = yukawa[upper], yd = yukawa[lower], down = ChargedShare(m, 0), up = ChargedShare(m, 1);
        Matrix2 gauge = new(
            InverseSqrt2 * ((yu * yu - 0.5 * G * G) * V2 * up + (yd * yd - 0.5 * G * G) * V1 * down),
            trilinear[lower] * down + Mu * yd * up,
            trilinear[upper] * up + Mu * yu * down,
            InverseSqrt2 * yu * yd * (V2 * down + V1 * up));
        return Basis.SfermionMixing[upper] * gauge * Basis.SfermionMixing[lower].Transposed;
    }

    /// <summary>The third derivative of the Lagrangian by S_k, S_l and S_m. This coupling is real.</summary>
    public double ThreeHiggs(int k, int l, int m) => -0.25 * GZ * GZ
        * (DTermSlope(k) * DTermCurvature(l, m) + DTermSlope(l) * DTermCurvature(k, m)
            + DTermSlope(m) * DTermCurvature(k, l));

    /// <summary>S_k H⁺_m* H⁺_n.</summary>
    public double HiggsChargedHiggs(int k, int m, int n)
    {
        return -0.25 * GZ * GZ * DTermSlope(k) * DTermCurvature(2 + m, 2 + n)
            - 0.25 * G * G * (Misalignment(m, n) + Parity(k) * Misalignment(n, m));

        // From ½ g² |H_u⁺ H_d⁰* + H_u⁰ H_d⁻*|², with a vev in one factor and S_k in the other.
        double Misalignment(int a, int b) => (ChargedShare(a, 1) * V1 + ChargedShare(a, 0) * V2)
            * (Parity(k) * ChargedShare(b, 1) * neutral[k][0] + ChargedShare(b, 0) * neutral[k][1]);
    }

    /// <summary>The derivative of |H_u|² - |H_d|² by S_k.</summary>
    private double DTermSlope(int k) => k < 2 ? V2 * neutral[k][1] - V1 * neutral[k][0] : 0;

    /// <summary>The second derivative of |H_u|² - |H_d|² by S_k and S_l.</summary>
    private double DTermCurvature(int k, int l) =>
        Parity(k) == Parity(l) ? neutral[k][1] * neutral[l][1] - neutral[k][0] * neutral[l][0] : 0;
}
