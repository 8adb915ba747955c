using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Solver;

/// <summary>Chooses M_EWSB, the scale of the minimum conditions and the pole masses.</summary>
internal sealed class EwsbScale(
    ISusyBreakingModel model, StandardModelInputs inputs, SolverOptions options, double twoScaleShare)
{
    /// <summary>A low-scale model's own scale is used, but no further than this factor from the stop masses.</summary>
    private const double Reach = 20;

    /// <summary>The lighter stop counts with at least this share of the heavier one's squared mass.</summary>
    private const double LightStop = 1.0 / 400;

    /// <summary>
    /// A heavy gluino makes a light stop's pole mass fall with the scale, which would fall with it in turn. So the
    /// pole masses cease to count as loops take up to this share off the lighter stop's squared mass.
    /// </summary>
    private const double LargeLoop = 0.15;

    private readonly double poleShare = options.ScaleFromPoleMasses is { } poles ? poles ? 1 : 0 : 1 - twoScaleShare;

    public bool IsLowScaleModel { get; } = IsLowScale(model);

    /// <summary>M_EWSB for a geometric mean of the stop masses.</summary>
    public double Given(double stops) => options.EwsbScale
        ?? (IsLowScaleModel && model.Scale.Value is { } own
            ? Math.Clamp(own, stops / Reach, stops * Reach)
            : Math.Max(stops, inputs.ZMass));

    public double For(Vacuum vacuum)
    {
        bool fixedScale = options.EwsbScale is not null || (IsLowScaleModel && model.Scale.Value > 0);
        (double lower, double upper, _) =
            TreeMasses.Sfermions(vacuum.Poles.Loops.Parameters, Flavour.Top).Eigensystem();
        if (poleShare > 0 && !fixedScale)
        {
            (double lowerPole, double upperPole, _) = vacuum.Poles.Sfermions(vacuum.Parameters, Flavour.Top);
            double share = poleShare * (1 - Blend.Step((lower - lowerPole) / Math.Abs(lower), 0, LargeLoop));
            (lower, upper) = (Blend.Between(lower, lowerPole, share), Blend.Between(upper, upperPole, share));
        }

        upper = Math.Max(Math.Max(upper, -lower), inputs.ZMass * inputs.ZMass);
        return Given(Math.Sqrt(Math.Sqrt(Math.Max(lower, LightStop * upper) * upper)));
    }

    private static bool IsLowScale(ISusyBreakingModel model) =>
        model is LowScaleMssm || model.Scale == BoundaryScale.Ewsb
            || (model is ModifiedModel modified && IsLowScale(modified.Base));
}
