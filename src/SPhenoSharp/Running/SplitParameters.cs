using System.Numerics;
using System.Runtime.InteropServices;

namespace SPhenoSharp.Running;

/// <summary>The fields that an effective theory below the sfermions has besides the Standard Model's.</summary>
[Flags]
internal enum LightFields
{
    None = 0,
    Bino = 1,
    Wino = 2,
    Gluino = 4,
    Higgsino = 8,
    Doublet = 16,
}

/// <summary>
/// The parameters of such a theory. Yukawa couplings are those to the doublet that has the vev, whether or not the
/// second one is there, so that none jumps at a threshold.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct SplitParameters
{
    public SmParameters Sm { get; init; }

    public double TanBeta { get; init; }

    /// <summary>The couplings of the wino and of the bino to the up- and the down-type higgsino.</summary>
    public double WinoUp { get; init; }

    public double WinoDown { get; init; }

    public double BinoUp { get; init; }

    public double BinoDown { get; init; }

    /// <summary>V = ½ λ₁ |H_d|⁴ + ½ λ₂ |H_u|⁴ + λ₃ |H_d|² |H_u|² + λ₄ |H_d · H_u|².</summary>
    public double Lambda1 { get; init; }

    public double Lambda2 { get; init; }

    public double Lambda3 { get; init; }

    public double Lambda4 { get; init; }

    public Complex M1 { get; init; }

    public Complex M2 { get; init; }

    public Complex Mu { get; init; }
}
