using SPhenoSharp.Loops;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Qcd;

/// <summary>
/// The three legs of an open two-body decay, in any order, and the integrals over its phase space with one more gluon
/// (Denner, Fortsch. Phys. 41 (1993) 307). They are symmetric under crossing, so no leg is singled out as
/// the parent.
/// </summary>
/// <remarks>
/// N_a is twice the product of the gluon's momentum and the one that flows in along leg a. An integral is given as
/// 16 π² times its ratio to the two-body phase space.
/// </remarks>
internal readonly struct DecayKinematics
{
    private readonly Three<double> signed;
    private readonly Three<LoopMass> masses;

    /// <summary>The rapidity between the other two legs: positive for the parent, negative for a product.</summary>
    private readonly Three<double> rapidity;
    private readonly Three<double> dilogarithms;

    /// <summary>ln(λ / (m₀ m₁ m₂ m_gluon)), with the Källén function λ.</summary>
    private readonly double softLog;

    /// <param name="first">The signed mass of leg 0.</param>
    /// <param name="second">That of leg 1.</param>
    /// <param name="third">That of leg 2. None may vanish.</param>
    /// <param name="scale">The renormalisation scale.</param>
    /// <param name="gluon">The gluon's mass, which regulates the soft singularities.</param>
    public DecayKinematics(double first, double second, double third, double scale, LoopMass gluon)
    {
        (signed[0], signed[1], signed[2], Gluon) = (first, second, third, gluon);
        for (int a = 0; a < 3; a++)
        {
            masses[a] = LoopMass.FromSquare(Square(signed[a]), scale);
            RootKallen += TwoBody.RootKallen(signed[a], signed[(a + 1) % 3], signed[(a + 2) % 3]);
        }

        for (int c = 0; c < 3; c++)
        {
            int a = (c + 1) % 3, b = (c + 2) % 3;
            double product = Legs(a, b).Product;
            double boost = (Math.Abs(product) + RootKallen) / Math.Abs(2 * signed[a] * signed[b]);
            boost = product < 0 ? boost : 1 / boost;
            rapidity[c] = Math.Log(boost);
            dilogarithms[c] = Square(rapidity[c]) + Dilogarithm.Li2(1 - boost * boost);
        }

        softLog = Math.Log(Square(RootKallen) / Math.Abs(first * second * third * scale)) - 0.5 * gluon.Log;
    }

    public LoopMass Gluon { get; }

    public double RootKallen { get; }

    /// <summary>The integral of 1.</summary>
    public double Volume => 0.5 * (M2(0) + M2(1) + M2(2))
        + 2 * (M2(0) * M2(1) * rapidity[2] + M2(1) * M2(2) * rapidity[0] + M2(2) * M2(0) * rapidity[1]) / RootKallen;

    public double SignedMass(int leg) => signed[leg];

    public LoopMass Mass(int leg) => masses[leg];

    /// <summary>The momenta of a triangle whose line 0 runs between the legs a and b.</summary>
    public TriangleLegs Legs(int a, int b) => new(M2(a), M2(b), M2(3 - a - b), RootKallen);

    /// <summary>The integral of the squared eikonal current, -(2 p_a / N_a - 2 p_b / N_b)².</summary>
    public double Eikonal(int a, int b)
    {
        int c = 3 - a - b;
        double mixed = 2 * softLog * rapidity[c] + 2 * dilogarithms[c] - dilogarithms[a] - dilogarithms[b];
        return -4 * (Legs(a, b).Product * mixed + SingleLeg(a, b, c) + SingleLeg(b, a, c)) / RootKallen;
    }

    /// <summary>The integral of N_b / N_a.</summary>
    public double Ratio(int b, int a)
    {
        int c = 3 - a - b;
        return (Square(M2(b)) * rapidity[c] - M2(c) * (2 * M2(a) - 2 * M2(b) + M2(c)) * rapidity[b]) / RootKallen
            - 0.25 * (M2(a) - 3 * M2(b) + 5 * M2(c));
    }

    /// <summary>λ^½ times the integral of m_a² / N_a² - 1 / N_a.</summary>
    private double SingleLeg(int a, int b, int c) => RootKallen * (softLog - 2) + Legs(b, c).Product * rapidity[a];

    private double M2(int leg) => masses[leg].Squared;
}
