using System.Numerics;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Decays.Qcd.GluonDipoles;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Qcd;

/// <summary>
/// Puts the vertices of the MSSM into the generic diagrams. Each method gives the relative correction of order α_s to
/// the decay of the heaviest of three particles into the other two, which must be open at tree level.
/// </summary>
/// <param name="v">The vertices, with DR-bar couplings.</param>
/// <param name="scale">The scale of these couplings.</param>
/// <param name="gluonMass">The regulator of the soft singularities. No result depends on it.</param>
internal sealed class OneLoopWidths<T>(Vertices<T> v, double scale, double gluonMass = 1)
    where T : unmanaged, INumberBase<T>
{
    private readonly ExternalLegs<T> legs = new(v, scale);
    private readonly LoopMass gluon = LoopMass.FromSquare(gluonMass * gluonMass, scale);

    /// <summary>A squark, a neutralino, chargino or gluino, and a quark that goes with them.</summary>
    public double SquarkAndIno(Flavour f, int state, Ino ino, Flavour q)
    {
        const int Quark = 0, Squark = 1, Fermion = 2;
        double quark = legs.Quark(q).Mass, squark = v.Basis.SfermionMass(f, state), mass = ino.Mass(v.Basis);
        mass = Math.Abs(mass) < ExternalLegs<T>.LightestMass ? ExternalLegs<T>.LightestMass : mass;
        var k = new DecayKinematics(quark, squark, mass, scale, gluon);
        var tree = new YukawaVertex<T>(v.Sfermion(ino, f, state, q), quark, mass, squark);

        double colour = Colour(Triplet, Triplet, ino.IsGluino ? Octet : 0);
        double gluons = colour * FermionAndScalar(k, Quark, Squark, tree);
        Chiral<T> change = default;
        if (ino.IsGluino)
        {
            gluons += Colour(Triplet, Octet, Triplet)
                * (FermionAndScalar(k, Fermion, Squark, tree) + Fermions(k, Quark, Fermion, tree));
            change = change.Plus(tree.Coupling, legs.GluinoLeg);
        }

        foreach (Flavour g in new Block<T>(q))
        {
            change = change.Plus(v.Sfermion(ino, f, state, g).Times(legs.QuarkLeg(q, g)));
        }

        foreach (Flavour h in new Block<T>(f))
        {
            for (int j = 0; j < 2; j++)
            {
                change = change.Plus(v.Sfermion(ino, h, j, q).Times(legs.SquarkLeg(f, h)[state, j]));
                foreach (Flavour g in new Block<T>(q))
                {
                    var path = new FermionPath<T>(
                        v.SquarkGluino(g, j, q), legs.Gluino, v.SquarkGluino(f, state, h), legs.Quark(h),
                        v.Sfermion(ino, g, j, h).Adjoint);
                    change = path.Vanishes
                        ? change
                        : change.Plus(Triangles<T>.Yukawa(k, tree, legs.Squark(g, j), path), colour);
                }
            }
        }

        return LoopFactor * (v.G3 * v.G3 * gluons + 2 * tree.Share(change));
    }

    /// <summary>Two squarks and the boson with this positive code: W, Z or a Higgs boson.</summary>
    public double SquarksAndBoson((Flavour Flavour, int State) a, (Flavour Flavour, int State) b, int boson)
    {
        // The table has the charged vertices with an incoming lower squark.
        ((Flavour from, int i), (Flavour to, int j)) = a.Flavour.IsUpper ? (b, a) : (a, b);
        MassBasis basis = v.Basis;
        var k = new DecayKinematics(
            basis.SfermionMass(from, i), basis.SfermionMass(to, j), basis.SignedMass(boson), scale, gluon);
        bool vector = boson is Pdg.W or Pdg.Z;
        T loops = T.Zero, external = T.Zero;
        foreach (Flavour f in new Block<T>(from))
        {
            foreach (Flavour g in new Block<T>(to))
            {
                // Only the running masses match the Yukawa couplings in the tree-level vertex of a Higgs boson.
                var path = new FermionPath<T>(
                    v.SquarkGluino(from, i, f).Adjoint,
                    vector ? legs.Quark(f) : legs.RunningQuark(f),
                    WithQuarks(boson, g, f),
                    vector ? legs.Quark(g) : legs.RunningQuark(g),
                    v.SquarkGluino(to, j, g));
                loops += path.Vanishes ? T.Zero
                    : vector ? Triangles<T>.ScalarsAndVector(k, legs.Gluino, path)
                    : Triangles<T>.ThreeScalars(k, legs.Gluino, path);
                Matrix2<T> vertex = WithSquarks(boson, g, f);
                if (!vector)
                {
                    Matrix2<T> pair = Bubbles(vertex, g, f, k.Mass(2).Squared);
                    loops -= v.G3 * v.G3 * (Chirality(to, g) * pair * Chirality(f, from))[j, i];
                }

                external += (f == from ? (legs.SquarkLeg(to, g) * vertex)[j, i] : T.Zero)
                    + (g == to ? (vertex * legs.SquarkLeg(from, f).Adjoint)[j, i] : T.Zero);
            }
        }

        double gluons = vector ? ScalarsWithVector(k, 0, 1) : ScalarsWithScalar(k, 0, 1);
        T share = (Triplet * loops + external) / WithSquarks(boson, to, from)[j, i];
        return LoopFactor * (Triplet * v.G3 * v.G3 * gluons + 2 * share.Re);
    }

    /// <summary>A boson's vertices with squarks. The rows are the outgoing states.</summary>
    private Matrix2<T> WithSquarks(int boson, Flavour to, Flavour from)
    {
        return boson switch
        {
            Pdg.W or Pdg.Z => new(Gauge(0, 0), Gauge(0, 1), Gauge(1, 0), Gauge(1, 1)),
            Pdg.ChargedHiggs => v.ChargedHiggsSfermion(MassBasis.ChargedHiggs, to, from),
            _ => v.HiggsSfermion(NeutralHiggs.Index(boson), to, from),
        };

        T Gauge(int j, int i) => boson == Pdg.W ? v.WSfermion(to, j, from, i) : v.ZSfermion(to, j, from, i);
    }

    private Chiral<T> WithQuarks(int boson, Flavour to, Flavour from) => boson switch
    {
        Pdg.W => v.WFermions(to, from),
        Pdg.ChargedHiggs => v.ChargedHiggsFermion(MassBasis.ChargedHiggs, to, from),
        _ when to != from => default,
        Pdg.Z => v.ZFermion(to),
        _ => v.HiggsFermion(NeutralHiggs.Index(boson), to),
    };

    /// <summary>
    /// The loops of two squarks from a vertex, which go on to scatter by the potential
    /// ½ g₃² (q̃_L* T q̃_L - q̃_R* T q̃_R)². They vanish for a vector boson.
    /// </summary>
    private Matrix2<T> Bubbles(in Matrix2<T> tree, Flavour to, Flavour from, double p2)
    {
        return new(
            tree.M00 * Bubble(0, 0), tree.M01 * Bubble(0, 1), tree.M10 * Bubble(1, 0), tree.M11 * Bubble(1, 1));

        double Bubble(int j, int i) => PassarinoVeltman.B0(p2, legs.Squark(to, j), legs.Squark(from, i));
    }

    /// <summary>q̃_L* q̃_L - q̃_R* q̃_R between the states of two flavours.</summary>
    private Matrix2<T> Chirality(Flavour f, Flavour g)
    {
        Matrix2<T> sum = default;
        foreach (Flavour q in new Block<T>(f))
        {
            sum += v.Basis.Sfermions<T>(f, q) * Matrix2<T>.Diagonal(1, -1) * v.Basis.Sfermions<T>(g, q).Adjoint;
        }

        return sum;
    }
}
