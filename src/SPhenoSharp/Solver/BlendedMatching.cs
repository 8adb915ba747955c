using SPhenoSharp.Corrections;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;

namespace SPhenoSharp.Solver;

/// <summary>
/// The passage between the two schemes. They differ by higher orders, so a weighted mean of their thresholds is a
/// scheme too. There is one set of running parameters, and one mass matrix for each kind of particle.
/// </summary>
/// <param name="weakScale">The manual's scheme.</param>
/// <param name="twoScale">Two-scale matching.</param>
/// <param name="share">The weight of the latter.</param>
/// <param name="running">The RGEs.</param>
internal sealed class BlendedMatching(
    WeakScaleMatching weakScale, TwoScaleMatching twoScale, double share, MssmRunning running) : IMatching
{
    public PoleSettings Settings => weakScale.Settings;

    public Matched Guess(double tanBeta, double susyScale) => weakScale.Guess(tanBeta, susyScale);

    public (Matched Matched, double Vev) Improve(in Estimate estimate, Vacuum vacuum)
    {
        (Matched atZ, double vev) = weakScale.Improve(estimate, vacuum);
        (Matched high, double otherVev) = twoScale.Improve(estimate, vacuum);
        Couplings runDown = running.Run(new ScaledCouplings(high.Couplings, high.Scale), atZ.Scale).Couplings;
        return (atZ.Towards(atZ with { Couplings = runDown }, share), Blend.Between(vev, otherVev, share));
    }

    public MassBasis Finish(in Estimate estimate, Vacuum vacuum)
    {
        MassBasis poles = weakScale.Finish(estimate, vacuum);
        MassBasis other = twoScale.Finish(vacuum.Parameters, new(vacuum.Poles.Loops, new(), twoScale.Settings));
        foreach (Flavour f in Flavour.All)
        {
            Matrix2 matrix = Mix(poles.SfermionMatrix(f), other.SfermionMatrix(f));
            (double lower, double upper, Matrix2 mixing) = matrix.Eigensystem();
            TreeMasses.SetSfermions(poles, f, lower, upper, mixing);
        }

        poles.GluinoMass = Blend.Between(poles.GluinoMass, other.GluinoMass, share);
        MixElectroweakinos(poles, other);
        (poles.NeutralHiggsMass2[0], poles.NeutralHiggsMass2[1], Matrix2 scalars) =
            Mix(Scalars(poles), Scalars(other)).Eigensystem();
        poles.ScalarMixing = TreeMasses.HiggsConvention(scalars);
        ref double pseudoscalar = ref poles.NeutralHiggsMass2[MassBasis.Pseudoscalar];
        ref double charged = ref poles.ChargedHiggsMass2[MassBasis.ChargedHiggs];
        pseudoscalar = Blend.Between(pseudoscalar, other.NeutralHiggsMass2[MassBasis.Pseudoscalar], share);
        charged = Blend.Between(charged, other.ChargedHiggsMass2[MassBasis.ChargedHiggs], share);
        return poles;

        static Matrix2 Scalars(MassBasis b) =>
            b.ScalarMixing.Transposed * Matrix2.Diagonal(b.NeutralHiggsMass2[0], b.NeutralHiggsMass2[1])
            * b.ScalarMixing;
    }

    private Matrix2 Mix(Matrix2 first, Matrix2 second) => first + share * (second - first);

    private void MixElectroweakinos(MassBasis poles, MassBasis other)
    {
        (poles.CharginoMass[0], poles.CharginoMass[1], poles.U, poles.V) =
            Mix(Charginos(poles), Charginos(other)).SingularValues();
        Matrix4 matrix = default;
        for (int i = 0; i < 16; i++)
        {
            (int row, int column) = Math.DivRem(i, 4);
            matrix[row, column] =
                Blend.Between(Neutralinos(poles, row, column), Neutralinos(other, row, column), share);
        }

        (poles.NeutralinoMass, poles.N) = matrix.Eigensystem();

        static Matrix2 Charginos(MassBasis b) =>
            b.U.Transposed * Matrix2.Diagonal(b.CharginoMass[0], b.CharginoMass[1]) * b.V;

        static double Neutralinos(MassBasis b, int row, int column)
        {
            double sum = 0;
            for (int k = 0; k < 4; k++)
            {
                sum += b.N[k, row] * b.NeutralinoMass[k] * b.N[k, column];
            }

            return sum;
        }
    }
}
