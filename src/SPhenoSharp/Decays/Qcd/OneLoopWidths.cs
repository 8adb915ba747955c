using SPhenoSharp.Loops;
using SPhenoSharp.Model;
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
internal sealed class OneLoopWidths(Vertices v, double scale, double gluonMass = 1)
{
    private readonly ExternalLegs legs = new(v, scale);
    private readonly LoopMass gluon = LoopMass.FromSquare(gluonMass * gluonMass, scale);

    /// <summary>A squark, a neutralino, chargino or gluino, and the quark that goes with them.</summary>
    public double SquarkAndIno(Flavour f, int state, Ino ino)
    {
        const int Quark = 0, Squark = 1, Fermion = 2;
        Flavour q = ino.Companion(f);
        double quark = legs.Quark(q).Mass, squark = v.Basis.SfermionMass(f, state), mass = ino.Mass(v.Basis);
        mass = Math.Abs(mass) < ExternalLegs.LightestMass ? ExternalLegs.LightestMass : mass;
        var k = new DecayKinematics(quark, squark, mass, scale, gluon);
        var tree = new YukawaVertex(v.Sfermion(ino, f, state), quark, mass, squark);

        double colour = Colour(Triplet, Triplet, ino.IsGluino ? Octet : 0);
        double gluons = colour * FermionAndScalar(k, Quark, Squark, tree);
        Chiral change = tree.Coupling.Times(legs.QuarkLeg(q));
        if (ino.IsGluino)
        {
            gluons += Colour(Triplet, Octet, Triplet)
                * (FermionAndScalar(k, Fermion, Squark, tree) + Fermions(k, Quark, Fermion, tree));
            change = change.Plus(tree.Coupling, legs.GluinoLeg);
        }

        for (int j = 0; j < 2; j++)
        {
            var path = new FermionPath(
                v.SquarkGluino(q, j), legs.Gluino, v.SquarkGluino(f, state), legs.Quark(f),
                v.Sfermion(ino, q, j).Swapped);
            change = change.Plus(Triangles.Yukawa(k, tree, legs.Squark(q, j), path), colour)
                .Plus(v.Sfermion(ino, f, j), legs.SquarkLeg(f)[state, j]);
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
        (Matrix2 tree, Chiral quarks) = Couplings(boson, to);
        Chiral start = v.SquarkGluino(from, i).Swapped, end = v.SquarkGluino(to, j);
        double gluons, loops;
        if (boson is Pdg.W or Pdg.Z)
        {
            gluons = ScalarsWithVector(k, 0, 1);
            loops = Triangles.ScalarsAndVector(
                k, legs.Gluino, new FermionPath(start, legs.Quark(from), quarks, legs.Quark(to), end));
        }
        else
        {
            // Only the running masses match the Yukawa couplings in the tree-level vertex.
            gluons = ScalarsWithScalar(k, 0, 1);
            loops = Triangles.ThreeScalars(
                    k, legs.Gluino, new FermionPath(start, legs.RunningQuark(from), quarks, legs.RunningQuark(to), end))
                + Rescattering(tree, from, to, k.Mass(2).Squared)[j, i];
        }

        double external = (legs.SquarkLeg(to) * tree + tree * legs.SquarkLeg(from).Transposed)[j, i];
        return LoopFactor * (Triplet * v.G3 * v.G3 * gluons + 2 * (Triplet * loops + external) / tree[j, i]);
    }

    /// <summary>A boson's vertices with squarks, whose rows are the outgoing states, and with quarks.</summary>
    private (Matrix2 Squarks, Chiral Quarks) Couplings(int boson, Flavour to) => boson switch
    {
        Pdg.W => (
            new(v.WSfermion(to, 0, 0), v.WSfermion(to, 0, 1), v.WSfermion(to, 1, 0), v.WSfermion(to, 1, 1)),
            v.WFermion),
        Pdg.Z => (
            Matrix2.Symmetric(v.ZSfermion(to, 0, 0), v.ZSfermion(to, 0, 1), v.ZSfermion(to, 1, 1)), v.ZFermion(to)),
        Pdg.ChargedHiggs =>
            (v.ChargedHiggsSfermion(MassBasis.ChargedHiggs, to), v.ChargedHiggsFermion(MassBasis.ChargedHiggs, to)),
        _ => (v.HiggsSfermion(NeutralHiggs.Index(boson), to), v.HiggsFermion(NeutralHiggs.Index(boson), to)),
    };

    /// <summary>
    /// The loop of two squarks that scatter by the potential ½ g₃² (q̃_L* T q̃_L - q̃_R* T q̃_R)², without colour. It
    /// vanishes for a vector boson.
    /// </summary>
    private Matrix2 Rescattering(in Matrix2 tree, Flavour from, Flavour to, double p2)
    {
        Matrix2 loop = new(
            tree.M00 * Bubble(0, 0), tree.M01 * Bubble(0, 1), tree.M10 * Bubble(1, 0), tree.M11 * Bubble(1, 1));
        return -v.G3 * v.G3 * (Chirality(to) * loop * Chirality(from));

        double Bubble(int j, int i) => PassarinoVeltman.B0(p2, legs.Squark(to, j), legs.Squark(from, i));

        Matrix2 Chirality(Flavour q) =>
            v.Basis.SfermionMixing[q] * Matrix2.Diagonal(1, -1) * v.Basis.SfermionMixing[q].Transposed;
    }
}
