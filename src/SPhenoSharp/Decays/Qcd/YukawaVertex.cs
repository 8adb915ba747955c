using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays.Qcd;

/// <summary>
/// The tree-level vertex ū_out Γ u_in with a scalar, and how a small change of Γ acts on the width. That is the same
/// whichever of the three legs decays.
/// </summary>
internal readonly struct YukawaVertex<T>
    where T : unmanaged, INumberBase<T>
{
    private readonly double incoming, outgoing, square;
    private readonly T even, odd;

    /// <param name="coupling">Γ.</param>
    /// <param name="incoming">The signed mass of the incoming fermion.</param>
    /// <param name="outgoing">That of the outgoing one.</param>
    /// <param name="scalar">The mass of the scalar.</param>
    public YukawaVertex(Chiral<T> coupling, double incoming, double outgoing, double scalar)
    {
        (Coupling, this.incoming, this.outgoing) = (coupling, incoming, outgoing);
        even = 0.5 * (coupling.L + coupling.R) * (scalar - incoming - outgoing) * (scalar + incoming + outgoing);
        odd = 0.5 * (coupling.L - coupling.R) * (scalar - incoming + outgoing) * (scalar + incoming - outgoing);
        square = Interference(coupling);
    }

    public Chiral<T> Coupling { get; }

    /// <summary>The <see cref="Share"/> of Γ with left and right exchanged, times both fermion masses.</summary>
    public double Flipped => incoming * outgoing * Share(Coupling.Swapped);

    /// <summary>|L|² + |R|² over the squared amplitude, with the sign that this has if the scalar decays.</summary>
    public double NormOverSquare => Coupling.Norm / square;

    /// <summary>The interference of another vertex with Γ, over the square of Γ.</summary>
    public double Share(Chiral<T> other) => Interference(other) / square;

    /// <summary>What X times the slashed momentum of the incoming fermion becomes by the Dirac equation.</summary>
    public Chiral<T> TimesIncoming(Chiral<T> x) => x.Times(incoming);

    /// <summary>The same for the momentum that the scalar carries away.</summary>
    public Chiral<T> TimesScalar(Chiral<T> x) => x.Times(incoming).Plus(x.Swapped, -outgoing);

    private double Interference(Chiral<T> other) => even.Dot(other.L + other.R) + odd.Dot(other.L - other.R);
}
