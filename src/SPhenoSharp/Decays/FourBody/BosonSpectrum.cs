using System.Numerics;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>
/// The width of an <see cref="Emission{T}"/> of a vector of any mass, times that mass squared, for spin 1 and spin 0.
/// Both are smooth, so they are computed at a few masses and interpolated, and all final states of the W share them.
/// </summary>
internal sealed class BosonSpectrum<T> : IWSource
    where T : unmanaged, INumberBase<T>
{
    private const int Nodes = 14;

    /// <summary>At the Chebyshev nodes of u, for the mass gap (1 - u²), over <see cref="EndPoint"/>.</summary>
    private readonly Node[] nodes = new Node[Nodes];

    /// <summary>How far the nearest pole is at the largest mass, over that mass.</summary>
    private readonly double distance;

    /// <param name="emission">The diagrams.</param>
    /// <param name="factor">The factor for colour, spin average and CKM mixing.</param>
    public BosonSpectrum(Emission<T> emission, double factor)
    {
        Gap = emission.Gap;
        distance = Math.Min(
            emission.DistanceToPole(0, emission.Daughter) * emission.Parent / (emission.Parent - emission.Daughter),
            emission.DistanceToPole(1, emission.FermionMass)) / Gap;
        for (int i = 0; i < Nodes; i++)
        {
            (double sin, double cos) = Math.SinCos(Math.PI * (i + 0.5) / Nodes);
            double u = 0.5 * (1 + cos), scale = factor / EndPoint(u * u);
            var sum = new Polarisations(emission);
            new PhaseSpace<T>(emission, Gap * (1 - u * u)).Integrate(ref sum);
            nodes[i] = new Node(u, (i & 1) == 0 ? sin : -sin, scale * sum.Spin0, scale * sum.Spin1);
        }
    }

    public double Gap { get; }

    /// <summary>By the barycentric formula.</summary>
    public double At(int spin, double mass)
    {
        double square = 1 - mass / Gap, u = Math.Sqrt(Math.Max(0, square)), sum = 0, norm = 0;
        foreach ((double node, double weight, double spin0, double spin1) in nodes)
        {
            double term = weight / (u == node ? 1e-30 : u - node);
            (sum, norm) = (sum + term * (spin == 0 ? spin0 : spin1), norm + term);
        }

        return square > 0 ? Math.Max(0, EndPoint(square) * sum / norm) : 0;
    }

    /// <summary>The threshold of three bodies, u⁴. Behind a near pole it is that of two, u.</summary>
    private double EndPoint(double square) => square * square * Math.Pow(1 + square / distance, -1.5);

    private readonly record struct Node(double U, double Weight, double Spin0, double Spin1);

    private struct Polarisations(Emission<T> emission) : IPointSum
    {
        public double Spin0, Spin1;

        public void Add(in Products p, double weight)
        {
            emission.Prepare(p, out Emission<T>.Line line);
            emission.Vector(line, out Four<Current> amplitudes);
            foreach (ref readonly Current amplitude in amplitudes)
            {
                Complex divergence = p.Boson * amplitude;
                double scalar = Spinor.Overlap(divergence, divergence).Real;
                Spin0 += weight * scalar;
                Spin1 += weight * (scalar - Square(p.BosonMass) * amplitude.Norm);
            }
        }
    }
}
