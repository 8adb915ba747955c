using SPhenoSharp.Breaking;
using SPhenoSharp.Corrections;
using SPhenoSharp.Model;
using SPhenoSharp.Running;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Solver;

/// <summary>The iteration of the SPheno manual's figure 1, for one point.</summary>
internal sealed class Iteration
{
    /// <summary>
    /// After so many rounds in a row that have met a Landau pole, it is not an accident of the start.
    /// </summary>
    private const int LandauPoleRounds = 6;

    /// <summary>
    /// Before this round, a tachyon or a negative μ² says nothing about a point that has not converged.
    /// </summary>
    private const int SettlingRounds = 10;

    private readonly ISusyBreakingModel model;
    private readonly StandardModelInputs inputs;
    private readonly WeakScaleInputs measured;
    private readonly SolverOptions options;
    private readonly MssmRunning running;
    private readonly IMatching matching;
    private readonly ModelBoundary boundary;
    private readonly EwsbScale scale;
    private readonly FlavourSetup? flavour;
    private readonly double twoScaleShare;
    private readonly ScalarSelfEnergy workspace = new();

    public Iteration(ISusyBreakingModel model, StandardModelInputs inputs, SolverOptions options)
    {
        bool twoLoopAnomaly = options.TwoLoopAnomalyMediation
            ?? (options.Matching != MatchingScheme.WeakScale && options.RgeLoops > 1);
        model = twoLoopAnomaly ? model : Amsb.AtOneLoop(model);
        (this.model, this.inputs, this.options) = (model, inputs, options);
        running = new MssmRunning(options.RgeLoops > 1, Math.Clamp(0.1 * options.Precision, 1e-13, 1e-6));
        flavour = FlavourSetup.Of(model, inputs);
        measured = new WeakScaleInputs(inputs) { Ckm = flavour?.Ckm };
        twoScaleShare = AutomaticScheme.TwoScaleShare(model, options);
        matching = twoScaleShare switch
        {
            0 => new WeakScaleMatching(measured, options, running),
            1 => new TwoScaleMatching(measured, options),
            _ => new BlendedMatching(new(measured, options, running), new(measured, options), twoScaleShare, running),
        };
        scale = new EwsbScale(model, inputs, options, twoScaleShare);
        boundary = new ModelBoundary(model, options, running, scale) { Pmns = flavour?.Pmns ?? default };
    }

    public SpectrumResult Solve()
    {
        double susyScale = FirstGuess.SusyScale(model, boundary.Resolve(model.Scale, 1e3));
        double ewsbScale = scale.Given(susyScale);
        Estimate estimate = FirstGuess.For(model, matching, twoScaleShare == 1 ? ewsbScale : susyScale, ewsbScale);
        estimate = estimate with { Matched = estimate.Matched with { Ckm = flavour?.Ckm } };
        Vacuum? first = null;
        Problem? latePole = null;
        Accelerator accelerator = new(Square(susyScale));
        for (int round = 1, heldBack = 0; ; round++)
        {
            // Up to the model's scale, and down to M_EWSB with its soft terms.
            Problem? pole = boundary.Run(estimate, out RunningParameters parameters);
            heldBack = pole is null ? 0 : heldBack + 1;
            if (pole is not null)
            {
                latePole = 2 * round > Math.Max(options.MaxIterations, 2 * SettlingRounds) ? pole : null;
                accelerator.Reset();
                if (heldBack == LandauPoleRounds || round == options.MaxIterations
                    || !HoldBack(ref estimate, out parameters))
                {
                    return new SpectrumResult(pole, round);
                }
            }

            // Symmetry breaking, and the thresholds with this spectrum in the loops.
            Vacuum vacuum = BreakSymmetry(parameters, estimate);
            first ??= vacuum;
            Estimate improved = Improve(ref estimate, parameters, vacuum);

            // Has the precision been reached?
            Estimate next = accelerator.Next(estimate, improved);
            double precision = accelerator.Change * Sensitivity(vacuum);
            options.Trace?.Invoke(
                $"Iteration {round}: Q = {Problems.Number(estimate.EwsbScale)} GeV, "
                + $"mu^2 = {Problems.Number(vacuum.Mu2)} GeV^2, precision {Problems.Number(precision)}");
            bool converged = precision < options.Precision && pole is null;
            if (converged || round == options.MaxIterations || IsHopeless(vacuum, round, accelerator.Change))
            {
                SpectrumResult result = Judge(estimate, vacuum, round, precision);

                // A deep tachyon in the loops wrecks the couplings, and a Landau pole that comes back keeps them from
                // settling. That is then the cause to name.
                Problem? cause = result.Problem?.Kind switch
                {
                    ProblemKind.NotPerturbative => TachyonInLoops(first),
                    ProblemKind.NoConvergence =>
                        IsHopeless(vacuum, round, accelerator.Change) ? TachyonInLoops(vacuum) : latePole,
                    _ => null,
                };
                return cause is null ? result : new SpectrumResult(cause, round);
            }

            estimate = next;
        }
    }

    private static Problem? TachyonInLoops(Vacuum vacuum) =>
        Problems.TachyonicSfermion(vacuum.Poles.Loops.Basis, vacuum.Scale);

    /// <summary>
    /// True if the numbers have run away, or if a tachyon is far too deep to be an accident of the start.
    /// </summary>
    private static bool IsHopeless(Vacuum vacuum, int round, double change)
    {
        double lightest = Problems.LightestSfermion(vacuum.Poles.Loops.Basis).MassSquared;
        return !double.IsFinite(change)
            || (round >= SettlingRounds && lightest < -0.2 * Square(vacuum.Scale));
    }

    /// <summary>
    /// The estimate that this round arrives at. Values that it has not used are also put into its start.
    /// </summary>
    private Estimate Improve(ref Estimate estimate, in RunningParameters parameters, Vacuum vacuum)
    {
        (Matched matched, double vev) = matching.Improve(estimate, vacuum);
        estimate = estimate with
        {
            Mu2Shift = vacuum.UsesShifts.Mu2 ? estimate.Mu2Shift : vacuum.Shifts.Mu2,
            Pseudoscalar2Shift =
                vacuum.UsesShifts.Pseudoscalar2 ? estimate.Pseudoscalar2Shift : vacuum.Shifts.Pseudoscalar2,
        };
        (double down, double up) = HiggsMassSteps(parameters, vacuum);
        Estimate found = new()
        {
            Matched = matched,
            EwsbScale = scale.For(vacuum),
            Vev = vev,
            Mu2Shift = vacuum.Shifts.Mu2,
            Pseudoscalar2Shift = vacuum.Shifts.Pseudoscalar2,
            MHd2 = estimate.MHd2 + down,
            MHu2 = estimate.MHu2 + up,
        };
        return twoScaleShare == 1 ? ScaleChange.Apply(found, vacuum, scale) : found;
    }

    /// <summary>
    /// How m²(H_d) and m²(H_u) at the model's scale must change to give those of the vacuum. The Yukawa couplings wash
    /// out up to half of a change on the way down. Without a way down, the two act on nothing and are left alone.
    /// </summary>
    private (double Down, double Up) HiggsMassSteps(in RunningParameters p, Vacuum vacuum)
    {
        double length = Math.Log(boundary.Resolve(model.Scale, p.Scale) / p.Scale);
        if (model.Higgs is null || length == 0)
        {
            return default;
        }

        SoftTerms wanted = vacuum.Parameters.Soft;
        return (Step(wanted.MHd2 - p.Soft.MHd2, p.Couplings.Yd.Third),
            Step(wanted.MHu2 - p.Soft.MHu2, p.Couplings.Yu.Third));

        // QCD makes the mean of a squared quark coupling smaller than its value at the bottom.
        double Step(double miss, double yukawa) =>
            2 * miss / (1 + Math.Exp(-12 * LoopFactor * yukawa * yukawa * length / (1 + Math.Abs(length) / 45)));
    }

    /// <summary>
    /// Lowers the Yukawa couplings until the running gets through; the thresholds may then lower them for good.
    /// </summary>
    private bool HoldBack(ref Estimate estimate, out RunningParameters parameters)
    {
        for (int attempt = 1; attempt <= 8; attempt++)
        {
            Couplings c = estimate.Matched.Couplings;
            double limit =
                Math.Min(Math.Max(Math.Max(c.Yu.Third, c.Yd.Third), c.Ye.Third), 2.5) * (1 - 0.025 * attempt);
            c = c with
            {
                Yu = Triple.Of(i => Math.Min(c.Yu[i], limit)),
                Yd = Triple.Of(i => Math.Min(c.Yd[i], limit)),
                Ye = Triple.Of(i => Math.Min(c.Ye[i], limit)),
            };
            estimate = estimate with { Matched = estimate.Matched with { Couplings = c } };
            if (boundary.Run(estimate, out parameters) is null)
            {
                return true;
            }
        }

        parameters = default;
        return false;
    }

    /// <summary>Sets tan β, and μ and m_A if the model gives them, and solves the minimum conditions.</summary>
    private Vacuum BreakSymmetry(RunningParameters p, in Estimate estimate)
    {
        double anchor = model.TanBetaScale is { } given ? boundary.Resolve(given, p.Scale) : inputs.ZMass;
        double tanBeta = anchor == estimate.Matched.Scale && !options.StrictUnification
            ? estimate.Matched.Couplings.TanBeta
            : running.Run(new ScaledCouplings(p.Couplings, p.Scale) { Ckm = p.Beyond?.Ckm }, anchor).Couplings.TanBeta;
        p = p with
        {
            Couplings = p.Couplings with { TanBeta = model.TanBeta * (p.Couplings.TanBeta / tanBeta) },
            Vev = estimate.Vev,
        };
        if (model.Higgs is not { } higgs)
        {
            return new Vacuum(p, model.SignMu, estimate, twoScaleShare, workspace, matching.Settings);
        }

        RunningParameters there = running.Run(p, boundary.Resolve(higgs.Scale, p.Scale));
        there = running.Run(higgs.SetIn(there), p.Scale);
        return new Vacuum(
            p with { Mu = there.Mu, BMu = there.BMu }, higgs, workspace, matching.Settings, estimate.Matched.WMass);
    }

    /// <summary>
    /// How much a small μ² or m_A², the difference of large terms, magnifies an error in the couplings.
    /// </summary>
    private double Sensitivity(Vacuum vacuum)
    {
        if (model.Higgs is not null)
        {
            return 1;
        }

        SoftTerms soft = vacuum.Parameters.Soft;
        double smallest = Math.Min(Math.Abs(vacuum.Mu2), Math.Abs(vacuum.Pseudoscalar2));
        return Math.Clamp(0.25 * Math.Abs(soft.MQ2.Third + soft.MU2.Third) / (smallest + 1), 1, 300);
    }

    /// <summary>
    /// Only the last round is judged. A point that is unphysical there is called so even if it has not settled.
    /// </summary>
    private SpectrumResult Judge(in Estimate estimate, Vacuum vacuum, int rounds, double precision)
    {
        MassBasis poles = matching.Finish(estimate, vacuum);
        RunningParameters final = vacuum.Parameters;
        if (final.Beyond is { } terms)
        {
            final = final with { Beyond = terms with { ImaginaryBMu = vacuum.Poles.Higgs.MixParities(poles) } };
        }

        bool converged = precision < options.Precision,
            cutShort = !converged && rounds < SettlingRounds && double.IsFinite(precision);
        Problem? problem = (cutShort ? null : Problems.Find(vacuum.Mu2, poles, estimate.EwsbScale))
            ?? (converged ? null
                : double.IsFinite(precision) ? Problems.NoConvergence(rounds, precision, options.Precision)
                : Problems.NotPerturbative(estimate.Matched.Scale));
        if (problem is not null)
        {
            return new SpectrumResult(problem, rounds);
        }

        // The W mass inside the thresholds at m_Z keeps logarithms of heavy superpartners; this one does not.
        double wMass = StandardModelWMass.Predict(measured, poles.SignedMass(Pdg.LightHiggs))
            * (1 + vacuum.Poles.Heavy.WMass);
        if (!(wMass > 0))
        {
            return new SpectrumResult(Problems.NotPerturbative(inputs.ZMass), rounds);
        }

        poles.SetGaugeBosons(inputs.ZMass, wMass);
        Spectrum spectrum = new(inputs, running.Run(final, scale.Nominal(estimate.EwsbScale)), poles)
        {
            LoopScale = estimate.EwsbScale,
            HighScaleParameters = scale.IsLowScaleModel ? null : boundary.AtModelScale(final),
            GravitinoMass = model.GravitinoMass,
            TwoScaleShare = twoScaleShare,
            Qcd = measured.Qcd,
            Running = new MssmRunning(running.TwoLoop),
            NeutrinoScale = boundary.NeutrinoScale,
            Boundary = boundary,
        };
        List<Warning> warnings = Problems.Warnings(spectrum);
        new Reliability(spectrum, vacuum, warnings).Check(measured, model.Higgs is null && !scale.IsLowScaleModel);
        AutomaticScheme.WarnOfChoices(spectrum, options, warnings);
        spectrum = flavour is null ? spectrum : spectrum.WithSwitches(flavour);
        return new SpectrumResult(spectrum, warnings, rounds);
    }
}
