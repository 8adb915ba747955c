using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Model;

// Three scalars, from the F terms, the D terms and the soft trilinear couplings.
internal sealed partial class Vertices<T>
{
    /// <summary>S_k f̃_i* g̃_j, as a matrix in i and j, where g is of the kind of f.</summary>
    public Matrix2<T> HiggsSfermion(int k, Flavour f, Flavour g)
    {
        if (Mixes)
        {
            return Tabulated(k, f, g);
        }

        ref readonly Matrix2<T> r = ref Basis.Sfermions<T>(f, f);
        return Num<T>.IsComplex && f != g ? default : r * HiggsFields(k, f, f) * r.Adjoint;
    }

    /// <summary>H⁺_m ũ_i* d̃_j + h.c., as a matrix in i and j, for an upper and a lower member of a doublet.</summary>
    public Matrix2<T> ChargedHiggsSfermion(int m, Flavour upper, Flavour lower) => Mixes
        ? Tabulated(4 + m, upper, lower)
        : Num<T>.IsComplex && lower != upper.Partner ? default
        : Basis.Sfermions<T>(upper, upper) * ChargedHiggsFields(m, upper, lower)
            * Basis.Sfermions<T>(lower, lower).Adjoint;

    /// <summary>The third derivative of the Lagrangian by S_k, S_l and S_m. This coupling is real.</summary>
    public double ThreeHiggs(int k, int l, int m) => -0.25 * GZ * GZ
        * (DTermSlope(k) * DTermCurvature(l, m) + DTermSlope(l) * DTermCurvature(k, m)
            + DTermSlope(m) * DTermCurvature(k, l));

    /// <summary>S_k H⁺_m* H⁺_n.</summary>
    public T HiggsChargedHiggs(int k, int m, int n)
    {
        double curvature = ChargedShare(m, 1) * ChargedShare(n, 1) - ChargedShare(m, 0) * ChargedShare(n, 0);
        return Num<T>.Of(-0.25 * GZ * GZ * DTermSlope(k) * curvature)
            - 0.25 * G * G * (Misalignment(m, n) + Parity(k) * Misalignment(n, m).Conj);

        // From ½ g² |H_u⁺ H_d⁰* + H_u⁰ H_d⁻*|², with a vev in one factor and S_k in the other.
        T Misalignment(int a, int b) => (ChargedShare(a, 1) * V1 + ChargedShare(a, 0) * V2)
            * (ChargedShare(b, 1) * ConjugateShare(k, 0) + ChargedShare(b, 0) * NeutralShare(k, 1));
    }

    /// <summary>As <see cref="HiggsSfermion"/>, between the left and the right fields of two flavours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Matrix2<T> HiggsFields(int k, Flavour a, Flavour b)
    {
        double y = yukawa[a], own = even[k][a.Doublet], d = 0.5 * DTermSlope(k), same = a == b ? 1 : 0;
        double mass = y * y * (a.IsUpper ? V2 : V1) * own;
        T higgs = NeutralShare(k, a.Doublet), fTerm = same * Mu.Conj * y * ConjugateShare(k, 1 - a.Doublet);
        return new(
            Num<T>.Of(same * ((G * G * a.Isospin - GPrime * GPrime * a.Hypercharge) * d - mass)),
            -Parity(k) * InverseSqrt2 * (Trilinear(b, a) * higgs - fTerm).Conj,
            -InverseSqrt2 * (Trilinear(a, b) * higgs - fTerm),
            Num<T>.Of(same * (GPrime * GPrime * a.Charge * d - mass)));
    }

    /// <summary>As <see cref="ChargedHiggsSfermion"/>, between the left and the right fields of two flavours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Matrix2<T> ChargedHiggsFields(int m, Flavour u, Flavour d)
    {
        double yu = yukawa[u], yd = yukawa[d], down = ChargedShare(m, 0), up = ChargedShare(m, 1);
        T link = Parameters.Link<T>(u, d), ofDown = T.Zero, ofUp = T.Zero;
        foreach (Flavour field in BlockOf(d))
        {
            ofDown += Parameters.Link<T>(u, field) * Trilinear(d, field).Conj;
            ofUp += Trilinear(u, field.Partner) * Parameters.Link<T>(field.Partner, d);
        }

        return new(
            InverseSqrt2 * ((yu * yu - 0.5 * G * G) * V2 * up + (yd * yd - 0.5 * G * G) * V1 * down) * link,
            ofDown * down + Mu * yd * up * link,
            ofUp * up + Mu.Conj * yu * down * link,
            InverseSqrt2 * yu * yd * (V2 * down + V1 * up) * link);
    }

    /// <summary>The derivative of |H_u|² - |H_d|² by S_k.</summary>
    private double DTermSlope(int k) => V2 * even[k][1] - V1 * even[k][0];

    /// <summary>The second derivative of |H_u|² - |H_d|² by S_k and S_l.</summary>
    private double DTermCurvature(int k, int l) =>
        even[k][1] * even[l][1] - even[k][0] * even[l][0] + (odd[k][1] * odd[l][1] - odd[k][0] * odd[l][0]);
}
