namespace SPhenoSharp.Model;

/// <summary>The coupling L P_L + R P_R between two fermions.</summary>
internal readonly record struct Chiral(double L, double R)
{
    /// <summary>L² + R².</summary>
    public double Norm => L * L + R * R;

    /// <summary>Left and right exchanged, as in the Hermitian conjugate of a scalar vertex.</summary>
    public Chiral Swapped => new(R, L);
}
