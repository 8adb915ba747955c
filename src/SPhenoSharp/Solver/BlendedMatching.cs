using System.Numerics;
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
        ScaledCouplings down =
            running.Run(new ScaledCouplings(high.Couplings, high.Scale) { Ckm = high.Ckm }, atZ.Scale);
        Matched other = atZ with { Couplings = down.Couplings, Ckm = down.Ckm };
        return (atZ.Towards(other, share), Blend.Between(vev, otherVev, share));
    }

    public MassBasis Finish(in Estimate estimate, Vacuum vacuum)
    {
        MassBasis poles = weakScale.Finish(estimate, vacuum);
        MassBasis other = twoScale.Finish(vacuum.Parameters, new(vacuum.Poles.Loops, new(), twoScale.Settings));
        if (poles.Beyond is null)
        {
            MixSparticles<double>(poles, other);
        }
        else
        {
            MixSparticles<Complex>(poles, other);
        }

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

    private Matrix2<T> Mix<T>(Matrix2<T> first, Matrix2<T> second)
        where T : unmanaged, INumberBase<T> => first + share * (second - first);

    private void MixSparticles<T>(MassBasis poles, MassBasis other)
        where T : unmanaged, INumberBase<T>
    {
        Span<Matrix2<T>> room = stackalloc Matrix2<T>[SfermionBlock<T>.Length];
        foreach (Flavour leader in Block<T>.Leaders(poles.Mixes))
        {
            SfermionBlock<T> block = new(leader, room, poles.Mixes);
            foreach (Flavour f in new Block<T>(leader, poles.Mixes))
            {
                foreach (Flavour g in new Block<T>(leader, poles.Mixes))
                {
                    block[f, g] =
                        Mix(poles.InFields<T>(poles.SfermionMass2, f, g), other.InFields<T>(other.SfermionMass2, f, g));
                }
            }

            block.Diagonalise(poles);
        }

        poles.GluinoMass = Blend.Between(poles.GluinoMass, other.GluinoMass, share);
        (poles.CharginoMass[0], poles.CharginoMass[1], poles.NegativeCharginos<T>(), poles.PositiveCharginos<T>()) =
            Mix(Charginos(poles), Charginos(other)).SingularValues();
        Matrix4<T> matrix = poles.NeutralinoMatrix<T>(), second = other.NeutralinoMatrix<T>();
        for (int i = 0; i < 16; i++)
        {
            matrix[i / 4, i % 4] += share * (second[i / 4, i % 4] - matrix[i / 4, i % 4]);
        }

        (poles.NeutralinoMass, poles.Neutralinos<T>()) = matrix.Eigensystem();

        static Matrix2<T> Charginos(MassBasis b) => b.NegativeCharginos<T>().Transposed
            * Matrix2<T>.Diagonal(b.CharginoMass[0], b.CharginoMass[1]) * b.PositiveCharginos<T>();
    }
}
