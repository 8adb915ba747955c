using System.Numerics;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The two-loop dipoles in which a Higgs boson and a vector boson join a fermion to a loop of other particles. They
/// remain when that fermion's own partners are heavy. Each is the left-handed part of a
/// <see cref="LoopFamily.PhotonDipole"/> or a <see cref="LoopFamily.GluonDipole"/>.
/// </summary>
/// <remarks>
/// With a photon or a gluon as the vector, a particle in the loop acts through κ = ∂ ln m / ∂S alone (Chang, Keung and
/// Pilaftsis, hep-ph/9811202; Stöckinger, hep-ph/0609168).
/// </remarks>
internal sealed class BarrZee
{
    private const double TwoLoops = LoopFactor * LoopFactor;

    /// <summary>The neutral Higgs bosons.</summary>
    public static readonly int[] Neutral = [MassBasis.LightHiggs, MassBasis.HeavyHiggs, MassBasis.Pseudoscalar];

    private readonly Vertices<Complex> v;
    private readonly FlavourPoint point;

    // By Higgs boson: the sums over the loops, with their N Q², or with 1/2 for each colour triplet.
    private readonly Four<Complex> charginos, sfermions, squarks;

    /// <param name="point">The spectrum, for its sfermions and quarks.</param>
    /// <param name="electroweak">Its <see cref="ElectroweakTheory"/>.</param>
    public BarrZee(FlavourPoint point, Vertices<Complex> electroweak)
    {
        (this.point, v) = (point, electroweak);
        foreach (int k in Neutral)
        {
            for (int i = 0; i < 2; i++)
            {
                charginos[k] += Fermion(k, v.HiggsChargino(k, i, i).L, v.Basis.CharginoMass[i]);
            }

            foreach (Flavour f in Flavour.All)
            {
                double loop = f.Sfermions == 2 ? Sfermions(k, f) : 0;
                sfermions[k] += f.Colours * Square(f.Charge) * loop;
                squarks[k] += f.IsQuark ? 0.5 * loop : 0;
            }
        }
    }

    /// <summary>The loops on the up quarks, without a CKM matrix unless the spectrum has one.</summary>
    public FermionLoops Up => field ??= new(Quarks, FermionKind.Up);

    /// <summary>The same for the down quarks.</summary>
    public FermionLoops Down => field ??= new(Quarks, FermionKind.Down);

    private Vertices<Complex> Quarks => field ??= RunningMixing.OfSquarks(point.Own);

    private OddLoops Odd => field ??= new(this);

    /// <summary>From the sfermions and a photon, for the three generations of a kind.</summary>
    public Three<Complex> OfSfermions(FermionLoops loops, double charge) =>
        Exchange(loops, 4 * Square(v.E) * charge, sfermions);

    /// <summary>From the charginos and a photon.</summary>
    public Three<Complex> OfCharginos(FermionLoops loops, double charge) =>
        Exchange(loops, 4 * Square(v.E) * charge, charginos);

    /// <summary>The gluon's dipole from the squarks.</summary>
    public Three<Complex> GluonOfSquarks(FermionLoops loops) => Exchange(loops, 4 * Square(v.G3), squarks);

    /// <summary>The gluon's dipole from the top and the bottom, of which the imaginary part alone is new.</summary>
    public Three<Complex> GluonOfQuarks(FermionLoops loops, double alphaS) =>
        Exchange(loops, 16 * Math.PI * alphaS, Odd.Quarks);

    /// <summary>
    /// The imaginary part of the other diagrams: charginos and neutralinos with a Z or a W, and the top, the bottom and
    /// the W with a photon, which violate CP through the Higgs bosons' mixing and couplings.
    /// </summary>
    public double OthersImaginary(FermionLoops loops, Flavour f)
    {
        Chiral<Complex> z = v.ZFermion(f);
        int g = f.Generation;
        Complex sum = Exchange(loops, 4 * Square(v.E) * f.Charge, Odd.Standard)[g]
            + Exchange(loops, (z.L + z.R).Real, Odd.WithZ)[g];
        for (int m = 0; m < 2; m++)
        {
            sum -= TwoLoops * InverseSqrt2 * v.G * loops.ChargedHiggs(m)[g, g] * Odd.WithW[f.Doublet][m];
        }

        return sum.Imaginary;
    }

    /// <summary>
    /// What multiplies the coupling of the Higgs boson k between two different leptons: all loops with a photon (Chang,
    /// Hou and Keung, hep-ph/9302267).
    /// </summary>
    public Complex BetweenLeptons(FermionLoops leptons, int k) => -4 * TwoLoops * Square(v.E)
        * (Odd.Standard[k] + Fermion(k, leptons.Higgs(k).L[2, 2], leptons.Masses[2]) + charginos[k] + sfermions[k]);

    private static Three<Complex> Exchange(FermionLoops loops, double coupling, in Four<Complex> inner)
    {
        Three<Complex> sum = default;
        foreach (int k in Neutral)
        {
            FlavourMatrix outer = loops.Higgs(k).L;
            for (int g = 0; g < 3; g++)
            {
                sum[g] += TwoLoops * coupling * outer[g, g] * inner[k];
            }
        }

        return sum;
    }

    /// <summary>
    /// A loop of two fermions with the vertices S ψ̄₂ s ψ₁ and V ψ̄₁ γ a ψ₂ (compare Ilisie, arXiv:1502.04199, and Li,
    /// Profumo and Ramsey-Musolf, arXiv:0806.2693).
    /// </summary>
    private static Complex Pair(
        Chiral<Complex> s, Chiral<Complex> a, (double Mass, double Charge) one, (double Mass, double Charge) two,
        double vector, double scalar2)
    {
        (double first, double second, double both) = BarrZeeIntegrals.Vector(
            (Square(one.Mass), one.Charge), (Square(two.Mass), two.Charge), Square(vector), scalar2);
        return s.L * (a.R * one.Mass * first + a.L * two.Mass * second)
            - s.R * (a.L * one.Mass + a.R * two.Mass) * both;
    }

    /// <summary>A fermion with the vertex S_k ψ̄ (L P_L + L* P_R) ψ.</summary>
    private Complex Fermion(int k, Complex left, double mass)
    {
        (double plain, double weighted) = BarrZeeIntegrals.Photon(mass * mass, v.Basis.NeutralHiggsMass2[k]);
        return mass > 0 ? (left * plain - 2 * left.Real * weighted) / mass : 0;
    }

    private double Sfermions(int k, Flavour f)
    {
        Matrix2<Complex> vertex = point.Own.HiggsSfermion(k, f, f);
        double sum = 0;
        for (int i = 0; i < 2; i++)
        {
            double mass2 = point.Own.Basis.SfermionMass2[f][i], coupling = vertex[i, i].Real;
            sum += coupling == 0
                ? 0
                : 0.5 * coupling / mass2 * BarrZeeIntegrals.Photon(mass2, v.Basis.NeutralHiggsMass2[k]).Weighted;
        }

        return sum;
    }

    /// <summary>The inner loops that g - 2 does not need.</summary>
    private sealed class OddLoops
    {
        public readonly Four<Complex> Standard, Quarks, WithZ;

        /// <summary>By the outer fermion's doublet, and then for G⁺ and H⁺.</summary>
        public readonly Two<Two<Complex>> WithW;

        public OddLoops(BarrZee owner)
        {
            Vertices<Complex> v = owner.v;
            MassBasis basis = v.Basis;
            foreach (int k in Neutral)
            {
                // The W's loop in its gauge-invariant form (Abe, Hisano, Kitahara and Tobioka, arXiv:1311.4704).
                double higgs2 = basis.NeutralHiggsMass2[k], w2 = Square(basis.WMass);
                (double plain, double weighted) = BarrZeeIntegrals.Photon(w2, higgs2);
                Complex top = owner.Fermion(k, owner.Up.Higgs(k).L[2, 2], owner.Up.Masses[2]);
                Complex bottom = owner.Fermion(k, owner.Down.Higgs(k).L[2, 2], owner.Down.Masses[2]);
                Quarks[k] = 0.5 * (top + bottom);
                double kappa = 2 * v.HiggsWW(k) / Square(v.G * v.Parameters.Vev);
                Standard[k] = (4 * top + bottom) / 3 + kappa * (4 * plain - (3 + 0.5 * higgs2 / w2) * weighted);
                for (int at = 0; at < 4; at++)
                {
                    (int i, int j) = Math.DivRem(at, 2);
                    WithZ[k] += Pair(
                        v.HiggsChargino(k, j, i), v.ZChargino(i, j), Chargino(i), Chargino(j), basis.ZMass, higgs2);
                }
            }

            for (int at = 0; at < 16; at++)
            {
                // With a massless G⁺ its diagram includes that with two W (Giudice and Romanino, hep-ph/0510197).
                (int m, int n, int c) = (at / 8, at / 2 % 4, at % 2);
                double scalar2 = m == MassBasis.ChargedGoldstone ? 0 : basis.ChargedHiggsMass2[m];
                Chiral<Complex> s = v.ChargedHiggsNeutralinoChargino(m, n, c), a = v.WNeutralinoChargino(n, c);
                (double, double) neutralino = (basis.NeutralinoMass[n], 0);
                WithW[0][m] += Pair(s.Adjoint, a, neutralino, Chargino(c), basis.WMass, scalar2);
                WithW[1][m] += Pair(s, a.Conj, Chargino(c), neutralino, basis.WMass, scalar2);
            }

            (double, double) Chargino(int i) => (basis.CharginoMass[i], 1);
        }
    }
}
