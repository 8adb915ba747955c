using System.Runtime.InteropServices;

namespace SPhenoSharp.Running;

/// <summary>The MS-bar parameters of the Standard Model at one scale, without the light Yukawa couplings.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct SmParameters
{
    /// <summary>The U(1) coupling in GUT normalisation, √(5/3) g′.</summary>
    public double G1 { get; init; }

    public double G2 { get; init; }

    public double G3 { get; init; }

    /// <summary>The top Yukawa coupling, with m_t = y_t v / √2.</summary>
    public double Yt { get; init; }

    public double Yb { get; init; }

    public double Ytau { get; init; }

    /// <summary>About 246 GeV: the minimum of the loop-corrected potential in Feynman gauge.</summary>
    public double Vev { get; init; }

    /// <summary>The quartic coupling in V = λ |H|⁴ / 2, so that m_h² = λ v² at tree level.</summary>
    public double Lambda { get; init; }

    /// <summary>The renormalisation scale in GeV.</summary>
    public double Scale { get; init; }
}
