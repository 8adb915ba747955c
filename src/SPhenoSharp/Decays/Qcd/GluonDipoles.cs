using System.Numerics;
using SPhenoSharp.Loops;

namespace SPhenoSharp.Decays.Qcd;

/// <summary>
/// All that a gluon does to a two-body decay, as a sum over pairs of legs. A pair acts as in QED, with a unit charge
/// that flows from one leg to the other, and counts with the weight <see cref="Colour"/>. Each method gives the
/// relative change of the width in units of g₃² / (16 π²): the exchange between the legs a and b, their wave functions,
/// and the emission of a real gluon. That sum has no soft or collinear singularity.
/// </summary>
/// <remarks>The loops are in Feynman gauge and dimensional reduction, with their poles subtracted.</remarks>
internal static class GluonDipoles
{
    /// <summary>The Casimir invariants of a quark or squark, and of the gluino.</summary>
    public const double Triplet = 4.0 / 3, Octet = 3;

    /// <summary>-T_a·T_b, from the Casimir invariants of the two legs and of the third.</summary>
    public static double Colour(double a, double b, double third) => 0.5 * (a + b - third);

    /// <summary>Two scalars, in a vertex with a third.</summary>
    public static double ScalarsWithScalar(in DecayKinematics k, int a, int b)
    {
        ThreePoint t = Exchange(k, a, b);
        double vertex = 2 * k.Legs(a, b).Product * t.C0 + t.B01 + t.B02 - t.B12;
        return 2 * vertex + 2 * ScalarLeg(k) + k.Eikonal(a, b);
    }

    /// <summary>Two scalars, in a vertex with a massive vector. The seagull vertices are included.</summary>
    public static double ScalarsWithVector(in DecayKinematics k, int a, int b)
    {
        ThreePoint t = Exchange(k, a, b);
        TriangleLegs legs = k.Legs(a, b);
        double vertex = 2 * legs.Product * (t.C0 + t.C1 + t.C2) - t.B01 - t.B02;
        double hard = 8 * k.Volume * legs.Third / (k.RootKallen * k.RootKallen);
        return 2 * vertex + 2 * ScalarLeg(k) + k.Eikonal(a, b) + hard;
    }

    /// <summary>The fermion a and the scalar b of a Yukawa vertex.</summary>
    public static double FermionAndScalar<T>(in DecayKinematics k, int a, int b, in YukawaVertex<T> tree)
        where T : unmanaged, INumberBase<T>
    {
        ThreePoint t = Exchange(k, a, b);
        TriangleLegs legs = k.Legs(a, b);
        double vertex = t.B12 + 2 * legs.Product * (t.C0 + t.C1) + (legs.Product + 2 * legs.Second) * t.C2
            + 2 * t.C1 * tree.Flipped;
        double hard = 2 * tree.NormOverSquare * k.Ratio(3 - a - b, a);
        return 2 * vertex + FermionLeg(k, a) + ScalarLeg(k) + k.Eikonal(a, b) + hard;
    }

    /// <summary>The two fermions of a Yukawa vertex.</summary>
    public static double Fermions<T>(in DecayKinematics k, int a, int b, in YukawaVertex<T> tree)
        where T : unmanaged, INumberBase<T>
    {
        ThreePoint t = Exchange(k, a, b);
        TriangleLegs legs = k.Legs(a, b);
        double vertex = 4 * t.B12 + 2 * legs.Product * (t.C0 + t.C1 + t.C2)
            + 2 * (legs.First * t.C1 + legs.Second * t.C2) - 2 * (t.C1 + t.C2) * tree.Flipped;
        double hard = -2 * tree.NormOverSquare * (k.Ratio(3 - a - b, a) + k.Ratio(3 - a - b, b));
        return 2 * vertex + FermionLeg(k, a) + FermionLeg(k, b) + k.Eikonal(a, b) + hard;
    }

    private static ThreePoint Exchange(in DecayKinematics k, int a, int b) =>
        ThreePoint.Soft(k.Legs(a, b), k.Gluon, k.Mass(a), k.Mass(b));

    /// <summary>The residue of the propagator at its pole, less one.</summary>
    private static double ScalarLeg(in DecayKinematics k) => -2 * k.Gluon.Log;

    /// <inheritdoc cref="ScalarLeg"/>
    private static double FermionLeg(in DecayKinematics k, int leg) => 3 * k.Mass(leg).Log - 2 * k.Gluon.Log - 5;
}
