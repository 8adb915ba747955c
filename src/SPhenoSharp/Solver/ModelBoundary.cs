using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Running;

namespace SPhenoSharp.Solver;

/// <summary>
/// Runs the couplings to the model's scale, sets the soft terms there, and runs everything back down.
/// </summary>
internal sealed class ModelBoundary(
    ISusyBreakingModel model, SolverOptions options, MssmRunning running, EwsbScale ewsb)
{
    private double gutScale = 2e16;
    private SeesawBoundary? seesaw;

    // The parameters at the model's scale and at M_EWSB, with μ = 1, Bμ = 0 and v = 1 at the former.
    private RunningParameters high, low;

    /// <summary>The mass of the lightest field beyond the MSSM in the running; infinite without one.</summary>
    public double NeutrinoScale { get; private set; } = double.PositiveInfinity;

    /// <summary>What the model's seesaw has given in the last round.</summary>
    public SeesawResult? Neutrinos { get; private set; }

    /// <summary>The PMNS matrix at the weak scale, for points with phases or mixing.</summary>
    public FlavourMatrix Pmns { get; init; } = FlavourMatrix.Identity;

    /// <summary>
    /// The couplings with the model's soft terms, and with its phases and matrices if they have a CKM matrix.
    /// </summary>
    public static RunningParameters Values(ISusyBreakingModel model, in ScaledCouplings at, FlavourMatrix pmns)
    {
        ComplexSoftTerms? terms = model.ComplexSoftTermsAt(at.Couplings, at.Ckm ?? FlavourMatrix.Identity);
        (SoftTerms soft, ComplexTerms? beyond, _) = terms?.Split() ?? default;
        return new RunningParameters
        {
            Couplings = at.Couplings,
            Soft = terms is null ? model.SoftTermsAt(at.Couplings) : soft,
            Scale = at.Scale,
            Beyond = at.Ckm is { } ckm
                ? (beyond ?? new()) with
                {
                    Ckm = ckm,
                    Pmns = pmns,
                    MuPhase = Complex.FromPolarCoordinates(1, model.MuPhase),
                }
                : null,
        };
    }

    /// <summary>The scale in GeV that a <see cref="BoundaryScale"/> stands for in this round.</summary>
    public double Resolve(BoundaryScale scale, double ewsbScale) =>
        scale.Value ?? (scale == BoundaryScale.Ewsb ? ewsb.Nominal(ewsbScale) : options.GutScale ?? gutScale);

    /// <summary>The parameters at M_EWSB, without μ, Bμ and the vev; or what has stopped the running.</summary>
    public Problem? Run(in Estimate estimate, out RunningParameters atEwsb)
    {
        atEwsb = default;
        ScaledCouplings state = new(estimate.Matched.Couplings, estimate.Matched.Scale) { Ckm = estimate.Matched.Ckm };
        if (RunUp(estimate, ref state) is { } problem)
        {
            return problem;
        }

        high = Values(model, state, Neutrinos?.Pmns ?? Pmns) with { Mu = 1, Vev = 1 };
        high = model.Higgs is null
            ? high
            : high with { Soft = high.Soft with { MHd2 = estimate.MHd2, MHu2 = estimate.MHu2 } };
        seesaw?.SetPhases(model.ComplexSoftTermsAt(state.Couplings, FlavourMatrix.Identity));
        high = NeutrinoScale < high.Scale || seesaw is not null ? high : WithoutNeutrinos(high);
        atEwsb = low = RunDown(high, estimate.EwsbScale, running);

        // A low-scale model may not run at all, and so meet no pole on its way.
        return low.Scale == estimate.EwsbScale && default(CouplingFlow).IsValid(low.Couplings)
            ? null
            : Problems.LandauPole(low.Couplings, low.Scale);
    }

    /// <summary>
    /// The parameters at the model's scale that belong to the final ones at M_EWSB. The RGEs of μ, Bμ, tan β and the
    /// vev are linear, so the last run down tells their values without another run.
    /// </summary>
    public RunningParameters AtModelScale(in RunningParameters final)
    {
        double mu = final.Mu / low.Mu,
            tanBeta = high.Couplings.TanBeta * final.Couplings.TanBeta / low.Couplings.TanBeta;
        return high with
        {
            Couplings = high.Couplings with { TanBeta = tanBeta },
            Mu = mu,
            BMu = (final.BMu - mu * low.BMu) / low.Mu,
            Vev = final.Vev / low.Vev,
            Beyond = high.Beyond is null ? null : high.Beyond with
            {
                ImaginaryBMu = (final.Beyond!.ImaginaryBMu - mu * low.Beyond!.ImaginaryBMu) / low.Mu,
            },
        };
    }

    /// <summary>Runs those of <see cref="AtModelScale"/> to a scale above <see cref="NeutrinoScale"/>.</summary>
    public RunningParameters ParametersAt(in RunningParameters start, double scale) =>
        seesaw?.Run(start, scale) ?? new MssmRunning(running.TwoLoop).Run(start, scale);

    /// <summary>
    /// The final parameters of a point without mixing, with the squark mixing that a CKM matrix at their scale brings
    /// about between there and the model's scale. The real values stay. What the mixing adds to the diagonal of m_Q²
    /// is in the remainder, since the up squarks would otherwise see a false mixing of the light generations.
    /// </summary>
    public RunningParameters WithInducedMixing(in RunningParameters final, FlavourMatrix ckm)
    {
        MssmRunning quick = running with { Tolerance = 1e-4 };
        ScaledCouplings top = quick.Run(new ScaledCouplings(final.Couplings, final.Scale) { Ckm = ckm }, high.Scale);
        top = top with { Couplings = high.Couplings, Scale = high.Scale };
        RunningParameters start = Values(model, top, FlavourMatrix.Identity);
        start = start with { Soft = start.Soft with { MHd2 = high.Soft.MHd2, MHu2 = high.Soft.MHu2 } };
        RunningParameters mixed = RunDown(start, final.Scale, quick);
        Triple with = mixed.Soft.MQ2, without = final.Soft.MQ2;
        var shift = Triple.Of(i => with[i] - with[0] - (without[i] - without[0]));
        ComplexTerms z = mixed.Beyond!;
        return final with
        {
            Beyond = (final.Beyond ?? new()) with
            {
                Ckm = ckm,
                TU = z.TU,
                TD = z.TD,
                MQ2 = z.MQ2 + FlavourMatrix.Diagonal(shift),
                MU2 = z.MU2,
                MD2 = z.MD2,
            },
        };
    }

    private static RunningParameters WithoutNeutrinos(in RunningParameters p) =>
        p with { Couplings = p.Couplings with { Yn = default }, Soft = p.Soft with { An = default, MN2 = default } };

    private RunningParameters RunDown(in RunningParameters start, double scale, MssmRunning by)
    {
        RunningParameters below = seesaw?.Run(start, seesaw.Foot)
            ?? (NeutrinoScale < start.Scale ? by.Run(start, NeutrinoScale) : start);
        return by.Run(WithoutNeutrinos(below), scale);
    }

    private Problem? RunUp(in Estimate estimate, ref ScaledCouplings state)
    {
        double target = Resolve(model.Scale, estimate.EwsbScale);
        bool unify = model.Scale == BoundaryScale.Unification && options.GutScale is null;
        Problem? problem = model.Seesaw is { } heavy
            ? RunThroughSeesaw(seesaw ??= new(heavy, running, Pmns), estimate, ref state, target, unify)
            : RunUp(estimate, ref state, target, unify);
        if (problem is not null)
        {
            return problem;
        }

        gutScale = unify ? state.Scale : gutScale;
        if (options.StrictUnification && model.Scale == BoundaryScale.Unification)
        {
            Couplings c = state.Couplings;
            double g = Math.Sqrt(0.5 * (c.G1 * c.G1 + c.G2 * c.G2));
            state = state with { Couplings = c with { G1 = g, G2 = g, G3 = g } };
        }

        return null;
    }

    private Problem? RunThroughSeesaw(
        SeesawBoundary heavy, in Estimate estimate, ref ScaledCouplings state, double target, bool unify)
    {
        state = running.Run(state, estimate.EwsbScale);
        Problem? problem = state.Scale == estimate.EwsbScale
            ? heavy.RunUp(ref state, estimate.Vev, target, unify)
            : Problems.LandauPole(state.Couplings, state.Scale);
        (NeutrinoScale, Neutrinos) = (heavy.LowestThreshold, problem is null ? heavy.Result : null);
        return problem;
    }

    private Problem? RunUp(in Estimate estimate, ref ScaledCouplings state, double target, bool unify)
    {
        NeutrinoScale = double.PositiveInfinity;
        if (model.Neutrinos is { } neutrinos && neutrinos.Mass < target)
        {
            double tan = state.Couplings.TanBeta, v2 = estimate.Matched.Vev * tan / Math.Sqrt(1 + tan * tan);
            state = running.Run(state, NeutrinoScale = Math.Max(neutrinos.Mass, estimate.EwsbScale));
            if (state.Scale != NeutrinoScale)
            {
                return Problems.LandauPole(state.Couplings, state.Scale);
            }

            var yukawas = Triple.Of(i => Math.Sqrt(2 * neutrinos.Mass * neutrinos.LightMasses[i]) / v2);
            state = state with { Couplings = state.Couplings with { Yn = yukawas } };
        }

        if (!unify)
        {
            state = running.Run(state, target);
            return state.Scale == target ? null : Problems.LandauPole(state.Couplings, state.Scale);
        }

        return running.TryRunToUnification(ref state, target) ? null
            : CouplingFlow.Largest(state.Couplings).Value < 0.9 * CouplingFlow.PerturbativeLimit
            ? Problems.NoUnification()
            : Problems.LandauPole(state.Couplings, state.Scale);
    }
}
