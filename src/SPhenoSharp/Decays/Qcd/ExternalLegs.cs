using System.Numerics;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Decays.Qcd.GluonDipoles;

namespace SPhenoSharp.Decays.Qcd;

/// <summary>
/// The coloured particles of a spectrum as loops see them, and what the loops of the quark-squark-gluino vertex do to
/// their wave functions. All corrections are 16 π² times the change of an amplitude.
/// </summary>
internal sealed class ExternalLegs<T>
    where T : unmanaged, INumberBase<T>
{
    /// <summary>A lighter quark gets this mass in GeV. It only regulates logarithms that cancel.</summary>
    public const double LightestMass = 1e-4;

    /// <summary>
    /// The slope of a self-energy is infinite at a threshold, where the widths of the particles would smooth it. So it
    /// is taken as a difference quotient over this share of the squared masses, which is of the order of Γ / m.
    /// </summary>
    private const double Smoothing = 2e-3;

    private readonly Vertices<T> v;
    private readonly Twelve<LoopFermion> quarks;
    private readonly Twelve<Two<LoopMass>> squarks;
    private readonly Twelve<Three<Chiral<T>>> quarkLegs;
    private readonly Twelve<Three<Matrix2<T>>> squarkLegs;

    public ExternalLegs(Vertices<T> vertices, double scale)
    {
        (v, Scale) = (vertices, scale);
        Gluino = LoopFermion.Of(v.Basis.GluinoMass, scale);
        foreach (Flavour q in Flavour.All)
        {
            if (q.IsQuark)
            {
                quarks[q] = LoopFermion.Of(Math.Max(v.Basis.FermionMass[q], LightestMass), scale);
                squarks[q][0] = LoopMass.FromSquare(v.Basis.SfermionMass2[q][0], scale);
                squarks[q][1] = LoopMass.FromSquare(v.Basis.SfermionMass2[q][1], scale);
            }
        }

        foreach (Flavour f in Flavour.All)
        {
            if (!f.IsQuark)
            {
                continue;
            }

            foreach (Flavour q in new Block<T>(f))
            {
                for (int j = 0; j < 2; j++)
                {
                    Chiral<T> vertex = v.SquarkGluino(f, j, q);
                    (double b1, double slope) = FermionLeg(quarks[q], vertex, Gluino, squarks[f][j]);
                    foreach (Flavour other in new Block<T>(q))
                    {
                        Chiral<T> loop = v.SquarkGluino(f, j, other).Conj.Times(vertex).Times(b1)
                            .Plus(Chiral<T>.Of(1, 1), other == q ? slope : 0);
                        quarkLegs[q][other.Generation] = quarkLegs[q][other.Generation].Plus(loop, Triplet);
                    }

                    // Half for the colour trace. The loop with the antiquark has left and right exchanged.
                    (b1, slope) = FermionLeg(Gluino, vertex, quarks[q], squarks[f][j]);
                    GluinoLeg += 0.5 * vertex.Norm * b1 + slope;
                }

                squarkLegs[f][q.Generation] = Triplet * new Matrix2<T>(
                    Admixture(f, 0, q, 0), Admixture(f, 0, q, 1), Admixture(f, 1, q, 0), Admixture(f, 1, q, 1));
            }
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

    /// <summary>
    /// The admixture of a quark of its block in the external quark q, left-handed and right-handed. The rotation that
    /// would keep the quarks' mass matrix diagonal is not in it: the spectrum's basis is taken to be that of the poles.
    /// </summary>
    public Chiral<T> QuarkLeg(Flavour q, Flavour other) => quarkLegs[q][other.Generation];

    /// <summary>Row i has the admixtures of both states of g in the external squark i of f.</summary>
    public Matrix2<T> SquarkLeg(Flavour f, Flavour g) => squarkLegs[f][g.Generation];

    /// <summary>
    /// Half of Z - 1 is B1 |L|² + Slope on the left, and likewise on the right, from the self-energy
    /// p̸ (|L|² P_L + |R|² P_R) B1 + m Re(L R*) B0.
    /// </summary>
    private static (double B1, double Slope) FermionLeg(
        LoopFermion outer, Chiral<T> c, LoopFermion fermion, LoopMass scalar)
    {
        double p2 = outer.Loop.Squared, step = Smoothing * Math.Max(p2, scalar.Squared);
        (double b0Above, double b1Above) = PassarinoVeltman.B0AndB1(p2 + step, fermion.Loop, scalar);
        (double b0Below, double b1Below) = PassarinoVeltman.B0AndB1(p2 - step, fermion.Loop, scalar);
        double b1 = PassarinoVeltman.B0AndB1(p2, fermion.Loop, scalar).B1;
        double slope = (p2 * c.Norm * (b1Above - b1Below)
            + 2 * outer.Mass * fermion.Mass * c.Flip * (b0Above - b0Below)) / (2 * step);
        return (-0.5 * b1, -0.5 * slope);
    }

    /// <summary>
    /// A spectrum's mixing of two squarks diagonalises the loop-corrected mass matrix at the lighter one's momentum. So
    /// only the heavier squark gets an admixture, from the change of the self-energy between the two masses. That is
    /// finite for equal masses too, and the quartic couplings drop out of it.
    /// </summary>
    private T Admixture(Flavour f, int i, Flavour g, int j)
    {
        double own = squarks[f][i].Squared, other = squarks[g][j].Squared;
        int order = (own, f.Index, i).CompareTo((other, g.Index, j));
        if (order < 0)
        {
            return T.Zero;
        }

        double p2 = 0.5 * (own + other);
        double step = Math.Max(0.5 * (own - other), Smoothing * Math.Max(p2, Gluino.Loop.Squared));
        return (order == 0 ? -0.5 : -1) * (SelfEnergy(p2 + step) - SelfEnergy(p2 - step)) / (2 * step);

        // What the quarks and the gluino add to p² - m² between the two squarks, but for a constant.
        T SelfEnergy(double s)
        {
            T sum = T.Zero;
            foreach (Flavour q in new Block<T>(f))
            {
                Chiral<T> a = v.SquarkGluino(f, i, q), b = v.SquarkGluino(g, j, q);
                (double mass, LoopMass quark) = quarks[q];
                sum += (a.Same(b) * (s - quark.Squared - Gluino.Loop.Squared) - 2 * mass * Gluino.Mass * a.Opposite(b))
                    * PassarinoVeltman.B0(s, quark, Gluino.Loop);
            }

            return sum;
        }
    }
}
