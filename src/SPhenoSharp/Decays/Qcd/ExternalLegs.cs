using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Decays.Qcd.GluonDipoles;

namespace SPhenoSharp.Decays.Qcd;

/// <summary>
/// The coloured particles of a spectrum as loops see them, and what the loops of the quark-squark-gluino vertex do to
/// their wave functions. All corrections are 16 π² times the change of an amplitude.
/// </summary>
internal sealed class ExternalLegs
{
    /// <summary>A lighter quark gets this mass in GeV. It only regulates logarithms that cancel.</summary>
    public const double LightestMass = 1e-4;

    /// <summary>
    /// The slope of a self-energy is infinite at a threshold, where the widths of the particles would smooth it. So it
    /// is taken as a difference quotient over this share of the squared masses, which is of the order of Γ / m.
    /// </summary>
    private const double Smoothing = 2e-3;

    private readonly Vertices v;
    private readonly Twelve<LoopFermion> quarks;
    private readonly Twelve<Two<LoopMass>> squarks;
    private readonly Twelve<Chiral> quarkLegs;
    private readonly Twelve<Matrix2> squarkLegs;

    public ExternalLegs(Vertices vertices, double scale)
    {
        (v, Scale) = (vertices, scale);
        Gluino = LoopFermion.Of(v.Basis.GluinoMass, scale);
        foreach (Flavour q in Flavour.All)
        {
            if (!q.IsQuark)
            {
                continue;
            }

            quarks[q] = LoopFermion.Of(Math.Max(v.Basis.FermionMass[q], LightestMass), scale);
            for (int j = 0; j < 2; j++)
            {
                squarks[q][j] = LoopMass.FromSquare(v.Basis.SfermionMass2[q][j], scale);
                Chiral vertex = v.SquarkGluino(q, j);
                quarkLegs[q] = quarkLegs[q].Plus(FermionLeg(quarks[q], vertex, Gluino, squarks[q][j]), Triplet);

                // Half for the colour trace. The loop with the antiquark has left and right exchanged.
                Chiral gluino = FermionLeg(Gluino, vertex, quarks[q], squarks[q][j]);
                GluinoLeg += 0.5 * (gluino.L + gluino.R);
            }

            squarkLegs[q] = Triplet * SquarkLegs(q);
        }
    }

    public double Scale { get; }

    public LoopFermion Gluino { get; }

    public double GluinoLeg { get; }

    public LoopFermion Quark(Flavour q) => quarks[q];

    /// <summary>The quark with the mass that its Yukawa coupling gives it.</summary>
    public LoopFermion RunningQuark(Flavour q) =>
        LoopFermion.Of(Constants.InverseSqrt2 * v.Yukawa(q) * (q.IsUpper ? v.V2 : v.V1), Scale);

    public LoopMass Squark(Flavour q, int state) => squarks[q][state];

    /// <summary>For the left-handed and the right-handed quark.</summary>
    public Chiral QuarkLeg(Flavour q) => quarkLegs[q];

    /// <summary>Row i has the admixtures of both states in the external squark i.</summary>
    public Matrix2 SquarkLeg(Flavour q) => squarkLegs[q];

    /// <summary>Half of Z - 1, from the self-energy p̸ (L² P_L + R² P_R) B1 + m L R B0.</summary>
    private static Chiral FermionLeg(LoopFermion outer, Chiral c, LoopFermion fermion, LoopMass scalar)
    {
        double p2 = outer.Loop.Squared, step = Smoothing * Math.Max(p2, scalar.Squared);
        (double b0Above, double b1Above) = PassarinoVeltman.B0AndB1(p2 + step, fermion.Loop, scalar);
        (double b0Below, double b1Below) = PassarinoVeltman.B0AndB1(p2 - step, fermion.Loop, scalar);
        double b1 = PassarinoVeltman.B0AndB1(p2, fermion.Loop, scalar).B1;
        double slope = (p2 * c.Norm * (b1Above - b1Below)
            + 2 * outer.Mass * fermion.Mass * c.L * c.R * (b0Above - b0Below)) / (2 * step);
        return new Chiral(c.L * c.L * b1 + slope, c.R * c.R * b1 + slope).Times(-0.5);
    }

    /// <summary>
    /// A spectrum's mixing matrix diagonalises the loop-corrected mass matrix at the lighter squark's momentum. So only
    /// the heavier squark gets an admixture, from the change of the self-energy between the two masses. That is finite
    /// for equal masses too, and the quartic couplings drop out of it.
    /// </summary>
    private Matrix2 SquarkLegs(Flavour q)
    {
        double first = squarks[q][0].Squared, second = squarks[q][1].Squared;
        double mixing = -Slope(q, 0, 1, 0.5 * (first + second), 0.5 * Math.Abs(first - second));
        return new Matrix2(
            -0.5 * Slope(q, 0, 0, first, 0), first > second ? mixing : 0,
            first > second ? 0 : mixing, -0.5 * Slope(q, 1, 1, second, 0));
    }

    private double Slope(Flavour q, int i, int j, double p2, double step)
    {
        step = Math.Max(step, Smoothing * Math.Max(p2, Gluino.Loop.Squared));
        return (SelfEnergy(q, i, j, p2 + step) - SelfEnergy(q, i, j, p2 - step)) / (2 * step);
    }

    /// <summary>What the quark and the gluino add to p² - m² between two squarks, but for a constant.</summary>
    private double SelfEnergy(Flavour q, int i, int j, double p2)
    {
        Chiral a = v.SquarkGluino(q, i), b = v.SquarkGluino(q, j);
        (double mass, LoopMass quark) = quarks[q];
        return (a.Same(b) * (p2 - quark.Squared - Gluino.Loop.Squared) - 2 * mass * Gluino.Mass * a.Opposite(b))
            * PassarinoVeltman.B0(p2, quark, Gluino.Loop);
    }
}
