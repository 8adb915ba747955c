using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Production;

/// <summary>
/// A Z and a neutral Higgs boson: M = g_e^h g_SZZ v̄ ε̸ P_h u / (s - m_Z²), where the spinor chain, squared and summed
/// over the Z's spin, is 2 s + κ² (1 - z²) / (4 m_Z²).
/// </summary>
internal sealed class HiggsStrahlung(Annihilation beams, double higgsMass, double coupling)
    : Channel(higgsMass, beams.ZMass)
{
    protected override double SquaredAmplitude(double s, double kappa)
    {
        Chiral electron = beams.ElectronZ;
        return (beams.Opposite.L * Square(electron.L) + beams.Opposite.R * Square(electron.R)) * coupling * coupling
            * beams.ZPropagator(s).Norm * (2 * s + Square(kappa / Mass2) / 6);
    }
}
