namespace SPhenoSharp.Decays;

/// <summary>Sums and products of the Dirac matrices L P_L + R P_R.</summary>
internal static class ChiralAlgebra
{
    public static Chiral Times(this Chiral a, double factor) => new(factor * a.L, factor * a.R);

    public static Chiral Times(this Chiral a, Chiral b) => new(a.L * b.L, a.R * b.R);

    public static Chiral Plus(this Chiral a, Chiral b, double factor = 1) =>
        new(a.L + factor * b.L, a.R + factor * b.R);

    /// <summary>L L′ + R R′.</summary>
    public static double Same(this Chiral a, Chiral b) => a.L * b.L + a.R * b.R;

    /// <summary>L R′ + R L′.</summary>
    public static double Opposite(this Chiral a, Chiral b) => a.L * b.R + a.R * b.L;

    /// <summary>The scalar vertex that (p_a + p_b)_μ v̄_a γ^μ Γ u_b becomes by the Dirac equation.</summary>
    public static Chiral Divergence(this Chiral current, double massA, double massB) =>
        current.Swapped.Times(massB).Plus(current, -massA);
}
