using System.Numerics;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays.Qcd;

/// <summary>A fermion in a loop: its signed mass, and the same as the loop integrals take it.</summary>
internal readonly record struct LoopFermion(double Mass, LoopMass Loop)
{
    public static LoopFermion Of(double mass, double scale) => new(mass, LoopMass.FromSquare(mass * mass, scale));
}

/// <summary>
/// The vertex corrections without a gluon. Each method gives 16 π² times the change of a coupling, in the conventions
/// of <see cref="Vertices{T}"/> and without colour. The vertices of a fermion line are listed along it. Only
/// the real parts of the integrals are taken, which gives the mean of a decay and its CP conjugate.
/// </summary>
internal static class Triangles<T>
    where T : unmanaged, INumberBase<T>
{
    /// <summary>
    /// A Yukawa vertex. The incoming fermion (leg 0) turns into an inner scalar and a first fermion, which emits the
    /// outer scalar (leg 1) and becomes a second fermion, which absorbs the inner scalar.
    /// </summary>
    public static Chiral<T> Yukawa(
        in DecayKinematics k, in YukawaVertex<T> tree, LoopMass scalar, in FermionPath<T> path)
    {
        (Chiral<T> start, LoopFermion first, Chiral<T> middle, LoopFermion second, Chiral<T> end) = path;
        TriangleLegs legs = k.Legs(0, 1);
        var t = ThreePoint.Massive(legs, first.Loop, scalar, second.Loop);

        // The terms of the two numerators with both momenta, with one momentum and one mass, and with both masses.
        Chiral<T> momenta = end.Times(middle.Swapped).Times(start);
        Chiral<T> firstMass = end.Times(middle.Swapped).Times(start.Swapped).Times(first.Mass);
        Chiral<T> secondMass = end.Times(middle).Times(start.Swapped).Times(second.Mass);
        Chiral<T> masses = end.Times(middle).Times(start).Times(first.Mass * second.Mass);
        return tree.TimesIncoming(firstMass.Plus(secondMass).Plus(tree.TimesScalar(momenta), -1)).Times(t.C1)
            .Plus(tree.TimesScalar(firstMass), t.C0 + t.C2)
            .Plus(tree.TimesScalar(secondMass), t.C2)
            .Plus(momenta, -(t.B12 + first.Loop.Squared * t.C0 + legs.Second * t.C2))
            .Plus(masses, -t.C0);
    }

    /// <summary>
    /// Three scalars. A path of two fermions leads from the incoming scalar (leg 0) past the boson (leg 2) to the
    /// outgoing scalar (leg 1), and a third fermion closes the loop.
    /// </summary>
    public static T ThreeScalars(in DecayKinematics k, LoopFermion closing, in FermionPath<T> path)
    {
        (Chiral<T> start, LoopFermion first, Chiral<T> middle, LoopFermion second, Chiral<T> end) = path;
        var loop = new ClosedLoop(k.Legs(0, 1), closing.Loop, first.Loop, second.Loop);
        return closing.Mass * Trace(end, middle.Swapped, start) * loop.FirstSecond
            + first.Mass * Trace(end, middle.Swapped, start.Swapped) * loop.ClosingSecond
            + second.Mass * Trace(end, middle, start.Swapped) * loop.ClosingFirst
            + closing.Mass * first.Mass * second.Mass * Trace(end, middle, start) * loop.Integrals.C0;
    }

    /// <summary>The same loop if the boson is a vector, whose polarisation is transverse.</summary>
    public static T ScalarsAndVector(in DecayKinematics k, LoopFermion closing, in FermionPath<T> path)
    {
        (Chiral<T> start, LoopFermion first, Chiral<T> middle, LoopFermion second, Chiral<T> end) = path;
        TriangleLegs legs = k.Legs(0, 1);
        var loop = new ClosedLoop(legs, closing.Loop, first.Loop, second.Loop);
        ThreePoint t = loop.Integrals;
        double vector = t.C1 + t.C2;
        double momenta = loop.ClosingFirst + loop.ClosingSecond - t.B12
            + (closing.Loop.Squared - 0.5 * legs.Product) * vector;
        T oneMomentum = second.Mass * Trace(end, middle.Swapped, start) + first.Mass * Trace(end, middle, start);
        return 0.5 * (Trace(end, middle, start.Swapped) * momenta
            + closing.Mass * oneMomentum * (t.C0 + vector)
            + first.Mass * second.Mass * Trace(end, middle.Swapped, start.Swapped) * vector);
    }

    private static T Trace(Chiral<T> a, Chiral<T> b, Chiral<T> c) => 2 * (a.L * b.L * c.L + a.R * b.R * c.R);

    /// <summary>The integrals of the products of two of the three momenta in a loop.</summary>
    private readonly struct ClosedLoop
    {
        public ClosedLoop(in TriangleLegs legs, LoopMass closing, LoopMass first, LoopMass second)
        {
            ThreePoint t = Integrals = ThreePoint.Massive(legs, closing, first, second);
            ClosingFirst = 0.5 * (t.B02 + t.B12 + (closing.Squared + first.Squared - legs.First) * t.C0);
            ClosingSecond = 0.5 * (t.B01 + t.B12 + (closing.Squared + second.Squared - legs.Second) * t.C0);
            FirstSecond = 0.5 * (t.B01 + t.B02 + (first.Squared + second.Squared - legs.Third) * t.C0);
        }

        public ThreePoint Integrals { get; }

        public double ClosingFirst { get; }

        public double ClosingSecond { get; }

        public double FirstSecond { get; }
    }
}

/// <summary>Three vertices with two propagators between them.</summary>
internal readonly record struct FermionPath<T>(
    Chiral<T> Start, LoopFermion First, Chiral<T> Middle, LoopFermion Second, Chiral<T> End)
    where T : unmanaged, INumberBase<T>
{
    public bool Vanishes => Start.Norm == 0 || Middle.Norm == 0 || End.Norm == 0;
}
