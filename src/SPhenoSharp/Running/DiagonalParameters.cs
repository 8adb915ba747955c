using System.Runtime.InteropServices;
using SPhenoSharp.Model;

namespace SPhenoSharp.Running;

/// <summary>The real, diagonal <see cref="RunningParameters"/> as the integrator has them.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct DiagonalParameters(
    Couplings Couplings, SoftTerms Soft, double Mu, double BMu, double Vev)
{
    /// <summary>Unused: it makes the numbers here a multiple of eight, which the integrator takes at a time.</summary>
    public (double, double) Padding { get; init; }

    public static DiagonalParameters Of(in RunningParameters p) => new(p.Couplings, p.Soft, p.Mu, p.BMu, p.Vev);

    public RunningParameters At(double scale) =>
        new() { Couplings = Couplings, Soft = Soft, Mu = Mu, BMu = BMu, Vev = Vev, Scale = scale };
}
