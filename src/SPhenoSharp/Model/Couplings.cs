using System.Runtime.InteropServices;

namespace SPhenoSharp.Model;

/// <summary>The dimensionless DR-bar parameters at one scale.</summary>
[StructLayout(LayoutKind.Sequential)]
public readonly record struct Couplings
{
    /// <summary>g′ / g₁.</summary>
    internal const double HyperchargeNormalisation = 0.77459666924148337704;

    /// <summary>The U(1) coupling in GUT normalisation, √(5/3) g′.</summary>
    public double G1 { get; init; }

    /// <summary>The SU(2) coupling.</summary>
    public double G2 { get; init; }

    /// <summary>The SU(3) coupling.</summary>
    public double G3 { get; init; }

    /// <summary>The Yukawa couplings of u, c and t.</summary>
    public Triple Yu { get; init; }

    /// <summary>The Yukawa couplings of d, s and b.</summary>
    public Triple Yd { get; init; }

    /// <summary>The Yukawa couplings of e, μ and τ.</summary>
    public Triple Ye { get; init; }

    /// <summary>The Yukawa couplings of right-handed neutrinos of one mass; zero below it, and in a seesaw.</summary>
    public Triple Yn { get; init; }

    /// <summary>v₂ / v₁.</summary>
    public double TanBeta { get; init; }

    /// <summary>The hypercharge coupling g′.</summary>
    public double GPrime => HyperchargeNormalisation * G1;
}
