using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays;

/// <summary>
/// Tree-level widths for the generic two-body topologies, without colour and symmetry factors; zero where the channel
/// is closed. The first mass is the parent's, and fermion masses keep their signs. The MSSM cases are written out in
/// Allanach and Cridge, arXiv:1703.09717, appendix "MSSM Two Body Decay Formulae".
/// </summary>
/// <remarks>A chiral coupling enters by its parts L ± R, whose coefficients are products that cannot cancel.</remarks>
internal static class TwoBody
{
    /// <summary>λ^½(m², a², b²), which is 2m times the momentum of the products; zero below threshold.</summary>
    public static double RootKallen(double m, double a, double b)
    {
        (m, a, b) = (Math.Abs(m), Math.Abs(a), Math.Abs(b));
        return m > a + b ? Math.Sqrt(Difference(m, a + b) * Difference(m, a - b)) : 0;
    }

    /// <summary>The width for a squared amplitude of one.</summary>
    public static double PhaseSpace(double m, double a, double b)
    {
        double root = RootKallen(m, a, b);
        return root > 0 ? root / (16 * Math.PI * Math.Abs(m * m * m)) : 0;
    }

    /// <summary>For the vertex S f̄_a Γ f_b.</summary>
    public static double ScalarToFermions<T>(Chiral<T> c, double m, double a, double b)
        where T : unmanaged, INumberBase<T> =>
        PhaseSpace(m, a, b) * (Even(c) * Difference(m, a + b) + Odd(c) * Difference(m, a - b));

    public static double ScalarToScalars<T>(T c, double m, double a, double b)
        where T : unmanaged, INumberBase<T> => PhaseSpace(m, a, b) * c.Norm;

    /// <summary>For the vertex c V_μ S ∂↔ S′.</summary>
    public static double ScalarToScalarVector<T>(T c, double m, double scalar, double vector)
        where T : unmanaged, INumberBase<T> =>
        PhaseSpace(m, scalar, vector) * (c * RootKallen(m, scalar, vector) / vector).Norm;

    public static double FermionToFermionScalar<T>(Chiral<T> c, double m, double fermion, double scalar)
        where T : unmanaged, INumberBase<T> =>
        0.5 * PhaseSpace(m, fermion, scalar)
        * (Even(c) * Difference(m + fermion, scalar) + Odd(c) * Difference(m - fermion, scalar));

    public static double FermionToFermionVector<T>(Chiral<T> c, double m, double fermion, double vector)
        where T : unmanaged, INumberBase<T> =>
        0.5 * PhaseSpace(m, fermion, vector)
        * (Even(c) * Difference(m - fermion, vector) * (2 + Square((m + fermion) / vector))
            + Odd(c) * Difference(m + fermion, vector) * (2 + Square((m - fermion) / vector)));

    public static double VectorToFermions<T>(Chiral<T> c, double m, double a, double b)
        where T : unmanaged, INumberBase<T> =>
        PhaseSpace(m, a, b) / 3
        * (Even(c) * Difference(m, a - b) * (2 + Square((a + b) / m))
            + Odd(c) * Difference(m, a + b) * (2 + Square((a - b) / m)));

    private static double Even<T>(Chiral<T> c)
        where T : unmanaged, INumberBase<T> => 0.5 * (c.L + c.R).Norm;

    private static double Odd<T>(Chiral<T> c)
        where T : unmanaged, INumberBase<T> => 0.5 * (c.L - c.R).Norm;

    private static double Difference(double a, double b) => (a - b) * (a + b);
}
