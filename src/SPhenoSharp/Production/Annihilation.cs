using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Production;

/// <summary>
/// What all channels share: a massless e⁺e⁻ pair, the shares of its four helicity states, and its annihilation into
/// a photon or a Z with a fixed width.
/// </summary>
internal sealed class Annihilation(Vertices vertices, Collider collider, double zWidth)
{
    public Vertices Vertices { get; } = vertices;

    public double ZMass { get; } = vertices.Basis.ZMass;

    public double ZWidth { get; } = zWidth;

    /// <summary>The coupling of the electron to the Z.</summary>
    public Chiral ElectronZ { get; } = vertices.ZFermion(Flavour.Electron);

    /// <summary>The shares of a left- and a right-handed electron meeting a positron of the other helicity.</summary>
    public Chiral Opposite { get; } = new(collider.Share(-1, 1), collider.Share(1, -1));

    /// <summary>The same for a positron of the same helicity, which no vector boson couples to.</summary>
    public Chiral Alike { get; } = new(collider.Share(-1, -1), collider.Share(1, 1));

    /// <summary>The product of the photon's couplings to the electron and to a particle of this charge.</summary>
    public double PhotonCouplings(double charge) => -charge * Square(Vertices.E);

    /// <summary>1 / (s - m_Z² + i m_Z Γ_Z).</summary>
    public (double Real, double Imaginary) ZPropagator(double s)
    {
        double offShell = s - ZMass * ZMass, width = ZMass * ZWidth, norm = 1 / (offShell * offShell + width * width);
        return (offShell * norm, -width * norm);
    }
}
