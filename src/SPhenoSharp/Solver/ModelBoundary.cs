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

    // The parameters at the model's scale and at M_EWSB, with μ = 1, Bμ = 0 and v = 1 at the former.
    private RunningParameters high, low;

    /// <summary>The mass of right-handed neutrinos that take part in the running; infinite without them.</summary>
    public double NeutrinoScale { get; private set; } = double.PositiveInfinity;

    /// <summary>The scale in GeV that a <see cref="BoundaryScale"/> stands for in this round.</summary>
    public double Resolve(BoundaryScale scale, double ewsbScale) =>
        scale.Value ?? (scale == BoundaryScale.Ewsb ? ewsb.Nominal(ewsbScale) : options.GutScale ?? gutScale);

    /// <summary>The parameters at M_EWSB, without μ, Bμ and the vev; or what has stopped the running.</summary>
    public Problem? Run(in Estimate estimate, out RunningParameters atEwsb)
    {
        atEwsb = default;
        ScaledCouplings state = new(estimate.Matched.Couplings, estimate.Matched.Scale);
        if (RunUp(estimate, ref state) is { } problem)
        {
            return problem;
        }

        SoftTerms soft = model.SoftTermsAt(state.Couplings);
        soft = model.Higgs is null ? soft : soft with { MHd2 = estimate.MHd2, MHu2 = estimate.MHu2 };
        low = high = new RunningParameters
        {
            Couplings = state.Couplings,
            Soft = soft,
            Mu = 1,
            Vev = 1,
            Scale = state.Scale,
        };
        if (NeutrinoScale < high.Scale)
        {
            low = running.Run(low, NeutrinoScale);
        }
        else
        {
            high = WithoutNeutrinos(high);
        }

        atEwsb = low = running.Run(WithoutNeutrinos(low), estimate.EwsbScale);
        return low.Scale == estimate.EwsbScale ? null : Problems.LandauPole(low.Couplings, low.Scale);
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
        };
    }

    private static RunningParameters WithoutNeutrinos(in RunningParameters p) =>
        p with { Couplings = p.Couplings with { Yn = default }, Soft = p.Soft with { An = default, MN2 = default } };

    private Problem? RunUp(in Estimate estimate, ref ScaledCouplings state)
    {
        double target = Resolve(model.Scale, estimate.EwsbScale);
        NeutrinoScale = double.PositiveInfinity;
        if (model.Neutrinos is { } neutrinos && neutrinos.Mass < target)
        {
            double tan = state.Couplings.TanBeta, v2 = estimate.Matched.Vev * tan / Math.Sqrt(1 + tan * tan);
            state = running.Run(state, NeutrinoScale = Math.Max(neutrinos.Mass, estimate.EwsbScale));
            if (state.Scale != NeutrinoScale)
            {
                return Problems.LandauPole(state.Couplings, state.Scale);
            }

            var yukawas = Triple.Of(i => Math.Sqrt(neutrinos.Mass * neutrinos.LightMasses[i]) / v2);
            state = state with { Couplings = state.Couplings with { Yn = yukawas } };
        }

        if (model.Scale != BoundaryScale.Unification || options.GutScale is not null)
        {
            state = running.Run(state, target);
            if (state.Scale != target)
            {
                return Problems.LandauPole(state.Couplings, state.Scale);
            }
        }
        else if (running.TryRunToUnification(ref state, gutScale))
        {
            gutScale = state.Scale;
        }
        else
        {
            return CouplingFlow.Largest(state.Couplings).Value < 0.9 * CouplingFlow.PerturbativeLimit
                ? Problems.NoUnification()
                : Problems.LandauPole(state.Couplings, state.Scale);
        }

        if (options.StrictUnification && model.Scale == BoundaryScale.Unification)
        {
            Couplings c = state.Couplings;
            double g = Math.Sqrt(0.5 * (c.G1 * c.G1 + c.G2 * c.G2));
            state = state with { Couplings = c with { G1 = g, G2 = g, G3 = g } };
        }

        return null;
    }
}
