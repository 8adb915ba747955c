using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Production;

/// <summary>
/// What all channels share: a massless e⁺e⁻ pair, the shares of its four helicity states, and its annihilation into
/// a photon or a Z with a fixed width.
/// </summary>
internal sealed class Annihilation(Collider collider)
{
    /// <summary>The positron's charge.</summary>
    public double E { get; private init; }

    public double G3 { get; private init; }

    public double ZMass { get; private init; }

    public double ZWidth { get; private init; }

    /// <summary>The coupling of the electron to the Z.</summary>
    public Chiral ElectronZ { get; private init; }

    /// <summary>The shares of a left- and a right-handed electron meeting a positron of the other helicity.</summary>
    public Chiral Opposite { get; } = new(collider.Share(-1, 1), collider.Share(1, -1));

    /// <summary>The same for a positron of the same helicity, which no vector boson couples to.</summary>
    public Chiral Alike { get; } = new(collider.Share(-1, -1), collider.Share(1, 1));

    public static Annihilation Of<T>(Vertices<T> vertices, Collider collider, double zWidth)
        where T : unmanaged, INumberBase<T>
    {
        Chiral<T> z = vertices.ZFermion(Flavour.Electron);
        return new(collider)
        {
            E = vertices.E,
            G3 = vertices.G3,
            ZMass = vertices.Basis.ZMass,
            ZWidth = zWidth,
            ElectronZ = new(z.L.Re, z.R.Re),
        };
    }

    /// <summary>The photon's term plus the Z's, which is the product of its couplings and its propagator.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex Current<T>(double photon, T couplings, Complex propagator)
        where T : unmanaged, INumberBase<T> => Num<T>.IsComplex
        ? photon + couplings.AsComplex * propagator
        : new(photon + couplings.Re * propagator.Real, couplings.Re * propagator.Imaginary);

    /// <summary>The product of the photon's couplings to the electron and to a particle of this charge.</summary>
    public double PhotonCouplings(double charge) => -charge * Square(E);

    /// <summary>1 / (s - m_Z² + i m_Z Γ_Z).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Complex ZPropagator(double s)
    {
        double offShell = s - ZMass * ZMass, width = ZMass * ZWidth, norm = 1 / (offShell * offShell + width * width);
        return new(offShell * norm, -width * norm);
    }
}
