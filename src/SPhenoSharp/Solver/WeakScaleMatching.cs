using SPhenoSharp.Corrections;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Solver;

/// <summary>The scheme of the SPheno manual: all thresholds at m_Z, and the MSSM's RGEs from there on.</summary>
internal sealed class WeakScaleMatching(
    WeakScaleInputs measured, SolverOptions options, MssmRunning running) : IMatching
{
    /// <summary>
    /// A scalar whose squared running mass at m_Z is below this, in GeV², makes the running masses a poor stand-in for
    /// the physical ones, and SPheno takes the pole masses instead. Here the change is spread over a range.
    /// </summary>
    private const double LightScalar = 5000;

    /// <summary>
    /// That range reaches this share of M_EWSB² into the tachyons. The change itself moves a heavy spectrum's running
    /// masses, and over a narrower range the iteration would have two solutions.
    /// </summary>
    private const double TachyonRange = 0.1;

    /// <summary>
    /// From this M_EWSB on, the running masses are kept in any case: Δρ needs the splitting of a doublet to a few GeV²,
    /// which pole masses this heavy no longer give.
    /// </summary>
    private const double HeavySpectrum = 4000;

    /// <summary>
    /// The threshold of y_b grows with μ tan β, and needs the running μ. The manual has the one of the tree-level
    /// minimum, which at m_Z is some 20 % larger. That stays up to this tan β, where it moves no mass beyond the
    /// scheme's own error, and is gone at twice the value.
    /// </summary>
    private const double SmallTanBeta = 10;

    /// <summary>
    /// In comparisons with Fortran SPheno its choice stays throughout, but for μ M₃ &lt; 0 from this y_b(m_Z) on, where
    /// it finds no spectra.
    /// </summary>
    private const double EndOfFortran = 0.55;

    private readonly StandardModelInputs inputs = measured.Inputs;
    private readonly WeakScaleThresholds thresholds = new(measured, options.Variation.OtherTopYukawa);

    public PoleSettings Settings { get; } = options.PoleSettings(PoleMomenta.IteratedExceptGluino);

    public Matched Guess(double tanBeta, double susyScale) => thresholds.Guess(tanBeta, susyScale);

    public (Matched Matched, double Vev) Improve(in Estimate estimate, Vacuum vacuum)
    {
        RunningParameters atZ = ParametersAtZ(estimate, vacuum);
        MassBasis tree = TreeMasses.Compute(atZ);
        double weight = ShareOfPoles(tree, estimate.EwsbScale);
        Matched matched = weight < 1 ? thresholds.Improve(atZ, RoundedOff(tree), estimate.Matched) : default;
        if (weight > 0)
        {
            MassBasis poles = Finish(estimate, vacuum);
            poles.GoldstoneMixing = tree.GoldstoneMixing;
            Matched other = thresholds.Improve(atZ, RoundedOff(poles), estimate.Matched);
            matched = weight < 1 ? matched.Towards(other, weight) : other;
        }

        LoopSpectrum loops = vacuum.Poles.Loops;
        double z2 = Square(inputs.ZMass);
        z2 += GaugeBosonSelfEnergy.Z(loops, z2, loops.Basis.FermionMass[Flavour.Top]);
        return (matched, 2 * Math.Sqrt(z2) / loops.Gauge.GZ);
    }

    public MassBasis Finish(in Estimate estimate, Vacuum vacuum) =>
        vacuum.Poles.All(vacuum.Parameters, inputs, estimate.Matched.WMass);

    /// <summary>The parameters run down to m_Z, with the μ and Bμ for the loops there.</summary>
    private RunningParameters ParametersAtZ(in Estimate estimate, Vacuum vacuum)
    {
        RunningParameters run = running.RunRoughly(vacuum.Parameters, inputs.ZMass) with { Vev = estimate.Matched.Vev };
        RunningParameters atZ = vacuum.ForLoops(run);
        Couplings matched = estimate.Matched.Couplings;
        double share = !options.FortranGluinoSign ? Blend.Step(matched.TanBeta, SmallTanBeta, 2 * SmallTanBeta)
            : run.Mu * run.Soft.M3 < 0 ? Blend.Step(matched.Yd.Third, EndOfFortran, 1.25 * EndOfFortran)
            : 0;
        return atZ with { Mu = Blend.Between(atZ.Mu, run.Mu, share) };
    }

    /// <summary>The share that the pole masses have in the thresholds.</summary>
    private static double ShareOfPoles(MassBasis tree, double ewsbScale)
    {
        // For h this takes m_Z² cos² 2β, which is never far above the limit, so its range is narrow.
        double higgs = Square(tree.ZMass * (2 * Square(tree.GoldstoneMixing.M00) - 1));
        double tachyon = -LightScalar - TachyonRange * Square(ewsbScale);
        double running = Blend.Step(higgs, LightScalar, 1.25 * LightScalar)
            * Blend.Step(Problems.LightestSfermion(tree).MassSquared, tachyon, 2 * LightScalar);
        return (1 - running) * (1 - Blend.Step(ewsbScale, HeavySpectrum, 2 * HeavySpectrum));
    }

    /// <summary>Keeps the sfermion masses away from zero, where the logarithms would have a spike.</summary>
    private static MassBasis RoundedOff(MassBasis basis)
    {
        foreach (Flavour f in Flavour.All)
        {
            for (int j = 0; j < f.Sfermions; j++)
            {
                ref double mass2 = ref basis.SfermionMass2[f][j];
                mass2 = Math.Abs(mass2) < 2 * LightScalar ? LightScalar + Square(mass2) / (4 * LightScalar) : mass2;
            }
        }

        return basis;
    }
}
