using SPhenoSharp.Corrections.TwoLoop;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The Higgs pole masses: complete at one loop, with the two-loop terms of the third generation at zero momentum
/// (Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, appendix E).
/// </summary>
internal sealed class HiggsPoles
{
    private const int A = MassBasis.Pseudoscalar;

    private readonly LoopSpectrum s;
    private readonly Seagulls seagulls;
    private readonly ScalarSelfEnergy self;

    // What the tadpoles and the two-loop terms add to the tree-level m_A² and to the matrix of h and H.
    private readonly double pseudoscalarShift;
    private readonly Matrix2 scalarShift;
    private (double Momentum, double SelfEnergy) atGivenPole = (double.NaN, 0);

    public HiggsPoles(LoopSpectrum s, Seagulls seagulls, ScalarSelfEnergy self, bool twoLoop)
    {
        (this.s, this.seagulls, this.self) = (s, seagulls, self);
        (double down, double up) = HiggsSelfEnergy.Tadpoles(s);
        if (twoLoop)
        {
            TwoLoopTerms terms = TwoLoop = TwoLoopHiggs.Compute(s.Parameters);
            (down, up) = (down + terms.Tadpoles.Down, up + terms.Tadpoles.Up);
            (pseudoscalarShift, scalarShift) = (terms.Pseudoscalar, terms.Scalar);
        }

        Tadpoles = (down, up);
        pseudoscalarShift -= Square(s.Parameters.SinBeta) * down + Square(s.Parameters.CosBeta) * up;
        scalarShift -= Matrix2.Diagonal(down, up);
    }

    /// <summary>The two-loop terms; zero if they are switched off.</summary>
    public TwoLoopTerms TwoLoop { get; }

    /// <summary>What the minimum conditions add to m²(H_d) and m²(H_u).</summary>
    public (double Down, double Up) Tadpoles { get; }

    /// <summary>The running m_A² that gives a pole mass.</summary>
    public double RunningPseudoscalar(double poleSquared)
    {
        HiggsSelfEnergy.BuildNeutral(s, seagulls, A, A, self);
        atGivenPole = (poleSquared, self.At(poleSquared).M00);
        return poleSquared - pseudoscalarShift + atGivenPole.SelfEnergy;
    }

    /// <summary>The running m_A² that gives H⁺ a pole mass.</summary>
    public double RunningPseudoscalarFromCharged(double poleSquared, double wMass)
    {
        HiggsSelfEnergy.BuildCharged(s, seagulls, self);
        return poleSquared - pseudoscalarShift - RunningWSquared(wMass) + self.At(poleSquared).M00;
    }

    /// <summary>The squared pole mass of A.</summary>
    public double Pseudoscalar(in RunningParameters corrected, double precision)
    {
        double tree = corrected.PseudoscalarMassSquared + pseudoscalarShift, start = s.NeutralHiggs[A].Squared;
        if (Math.Abs(start / atGivenPole.Momentum - 1) + Math.Abs((tree - atGivenPole.SelfEnergy) / start - 1) < 1e-9)
        {
            return tree - atGivenPole.SelfEnergy;
        }

        HiggsSelfEnergy.BuildNeutral(s, seagulls, A, A, self);
        return self.Pole(tree, start, precision);
    }

    /// <summary>The squared pole mass of H⁺, whose two-loop terms are taken to be those of A.</summary>
    public double Charged(in RunningParameters corrected, double wMass, double precision)
    {
        HiggsSelfEnergy.BuildCharged(s, seagulls, self);
        return self.Pole(
            corrected.PseudoscalarMassSquared + pseudoscalarShift + RunningWSquared(wMass),
            s.ChargedHiggs[MassBasis.ChargedHiggs].Squared,
            precision);
    }

    /// <summary>The matrix of h and H in the basis (H_d, H_u) as a function of p².</summary>
    public Func<double, Matrix2> ScalarMatrix(in RunningParameters corrected)
    {
        ScalarSelfEnergy own = new();
        HiggsSelfEnergy.BuildNeutral(s, seagulls, MassBasis.LightHiggs, MassBasis.HeavyHiggs, own);
        Matrix2 r = s.Basis.ScalarMixing, tree = TreeMasses.Scalars(corrected) + scalarShift;
        return p2 => tree - r.Transposed * own.At(p2) * r;
    }

    /// <summary>The squared pole masses of h and H, and their mixing at the momentum of h.</summary>
    public (double Light, double Heavy, Matrix2 Mixing) Scalars(in RunningParameters corrected, double precision)
    {
        HiggsSelfEnergy.BuildNeutral(s, seagulls, MassBasis.LightHiggs, MassBasis.HeavyHiggs, self);
        Matrix2 r = s.Basis.ScalarMixing, tree = r * (TreeMasses.Scalars(corrected) + scalarShift) * r.Transposed;
        (double light, double heavy, Matrix2 mixing) =
            self.Poles(tree, s.NeutralHiggs[0].Squared, s.NeutralHiggs[1].Squared, precision);
        return (light, heavy, TreeMasses.HiggsConvention(mixing * r));
    }

    /// <summary>
    /// Mixes A with h and H on a complex point, and returns the Im Bμ that cancels the CP-odd tadpole (Pilaftsis and
    /// Wagner, hep-ph/9902371). The state with most of A takes its place, and the others go by mass.
    /// </summary>
    public double MixParities(MassBasis poles)
    {
        RunningParameters p = s.Parameters;
        double imaginary = -(HiggsSelfEnergy.Tadpole(s, A) + TwoLoop.OddTadpole) / p.Vev;
        Matrix2 overlap = poles.ScalarMixing * s.Basis.ScalarMixing.Transposed;
        Matrix4 matrix = new() { [A, A] = poles.NeutralHiggsMass2[A] };
        for (int k = 0; k < 2; k++)
        {
            matrix[k, k] = poles.NeutralHiggsMass2[k];
            matrix[k, A] = poles.ScalarMixing[k, 0] * (TwoLoop.Mixed.Down + imaginary * p.CosBeta)
                + poles.ScalarMixing[k, 1] * (TwoLoop.Mixed.Up + imaginary * p.SinBeta);
        }

        for (int tree = 0; tree < 2; tree++)
        {
            HiggsSelfEnergy.BuildNeutral(s, seagulls, tree, A, self);
            for (int k = 0; k < 2; k++)
            {
                matrix[A, k] = matrix[k, A] -= overlap[k, tree] * self.At(Math.Min(matrix[k, k], matrix[A, A])).M01;
            }
        }

        (Four<double> values, Matrix4 rows) = matrix.Eigensystem();
        int goldstone = Largest(MassBasis.NeutralGoldstone), odd = Largest(A);
        for (int row = 0, even = 0; row < 4; row++)
        {
            int slot = row == goldstone ? MassBasis.NeutralGoldstone : row == odd ? A : even++;
            poles.NeutralHiggsMass2[slot] = row == goldstone ? poles.NeutralHiggsMass2[slot] : values[row];
            for (int k = 0; k < 4; k++)
            {
                poles.Beyond!.Higgs[slot, k] = rows[row, slot] < 0 ? -rows[row, k] : rows[row, k];
            }
        }

        return imaginary;

        int Largest(int column)
        {
            int best = 0;
            for (int row = 1; row < 4; row++)
            {
                best = Math.Abs(rows[row, column]) > Math.Abs(rows[best, column]) ? row : best;
            }

            return best;
        }
    }

    private double RunningWSquared(double wMass) =>
        wMass * wMass + GaugeBosonSelfEnergy.W(s, wMass * wMass, s.Basis.FermionMass[Flavour.Top]);
}
