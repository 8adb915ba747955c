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

    /// <summary>
    /// Two-scale matching resums logarithms only if it is done at the stops: at a fifth of their mass, m_h would be off
    /// by up to 2 GeV. So its loops stay within this factor, and the parameters are run from there to M_EWSB.
    /// </summary>
    private const double TwoScaleReach = 1.25;

    /// <summary>The lighter stop counts with at least this share of the heavier one's squared mass.</summary>
    private const double LightStop = 1.0 / 400;

    /// <summary>
    /// A heavy gluino makes a light stop's pole mass fall with the scale, which would fall with it in turn. So the
    /// pole masses cease to count as loops take up to this share off the lighter stop's squared mass.
    /// </summary>
    private const double LargeLoop = 0.15;

    private readonly double poleShare = options.ScaleFromPoleMasses is { } poles ? poles ? 1 : 0 : 1 - twoScaleShare;

    public bool IsLowScaleModel { get; } = model.IsLowScale || model.Scale == BoundaryScale.Ewsb;

    /// <summary>False if the stops' pole masses have a share in it.</summary>
    public bool FollowsRunningMasses => poleShare == 0 || Wanted is not null || options.Variation.LoopScale is not null;

    /// <summary>The scale that the options or a low-scale model ask for; null if none does.</summary>
    private double? Wanted => options.EwsbScale ?? (IsLowScaleModel ? model.Scale.Value : null);

    /// <summary>The scale of the loops for a geometric mean of the stop masses.</summary>
    public double Given(double stops)
    {
        if ((options.Variation.LoopScale ?? Wanted) is not { } wanted)
        {
            return Math.Max(stops, inputs.ZMass);
        }

        double usual = options.EwsbScale ?? Math.Clamp(wanted, stops / Reach, stops * Reach);
        double near = Math.Clamp(wanted, stops / TwoScaleReach, stops * TwoScaleReach);
        return options.Variation.LoopScale ?? usual * Math.Pow(near / usual, twoScaleShare);
    }

    /// <summary>M_EWSB as the input and the output have it, given the scale of the loops.</summary>
    public double Nominal(double ofLoops) => options.Variation.InputScale ?? options.EwsbScale
        ?? (twoScaleShare > 0 && Wanted is { } own ? Math.Clamp(own, ofLoops / Reach, ofLoops * Reach) : ofLoops);

    /// <summary>The scale of the loops if <see cref="FollowsRunningMasses"/>.</summary>
    public double For(in RunningParameters p)
    {
        (double lower, double upper, _) = TreeMasses.OwnPart(p, Flavour.Top).Eigensystem();
        return ForStops(lower, upper);
    }

    public double For(Vacuum vacuum)
    {
        (double lower, double upper, _) =
            TreeMasses.OwnPart(vacuum.Poles.Loops.Parameters, Flavour.Top).Eigensystem();
        if (!FollowsRunningMasses)
        {
            (double lowerPole, double upperPole, _) =
                vacuum.Poles.OwnPart(vacuum.Parameters, Flavour.Top).Eigensystem();
            double share = poleShare * (1 - Blend.Step((lower - lowerPole) / Math.Abs(lower), 0, LargeLoop));
            (lower, upper) = (Blend.Between(lower, lowerPole, share), Blend.Between(upper, upperPole, share));
        }

        return ForStops(lower, upper);
    }

    private double ForStops(double lower, double upper)
    {
        upper = Math.Max(Math.Max(upper, -lower), inputs.ZMass * inputs.ZMass);
        return Given(Math.Sqrt(Math.Sqrt(Math.Max(lower, LightStop * upper) * upper)));
    }
}
