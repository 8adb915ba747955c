using SPhenoSharp.Breaking;
using SPhenoSharp.Corrections;
using SPhenoSharp.Model;

namespace SPhenoSharp.Solver;

/// <summary>
/// Estimates of the theory errors of the Higgs and sparticle masses. Each is the sum of the largest changes when
/// M_EWSB is halved and doubled, when the top's Yukawa coupling is defined in a second way that differs at higher
/// orders, and, in two-scale matching, when the scale of the Standard Model's Higgs mass is halved and doubled. In any
/// other scheme, the distance to two-scale matching is added. The gluino and the squarks also get an estimate of
/// their missing orders that do not depend on the scale.
/// </summary>
public sealed class MassUncertainties
{
    private readonly Dictionary<int, double> errors = [];
    private readonly List<Warning> warnings = [];

    private MassUncertainties()
    {
    }

    /// <summary>One for each variation that has no spectrum, and so is missing from the estimates.</summary>
    public IReadOnlyList<Warning> Warnings => warnings;

    /// <summary>Repeats the calculation four to six times.</summary>
    /// <param name="spectrum">What <see cref="SpectrumSolver.Solve"/> gave for the model and the options.</param>
    /// <param name="model">The model.</param>
    /// <param name="options">The switches; the defaults if null.</param>
    /// <exception cref="ArgumentException">The options ask for tree-level masses, which have no scale to
    /// vary.</exception>
    public static MassUncertainties Estimate(Spectrum spectrum, ISusyBreakingModel model, SolverOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(spectrum);
        options = (options ?? new SolverOptions()) with { Trace = null };
        if (options.TreeLevel)
        {
            throw new ArgumentException("Tree-level masses have no scale to vary.", nameof(options));
        }

        MassUncertainties result = new();
        double scale = spectrum.LoopScale > 0 ? spectrum.LoopScale : spectrum.Parameters.Scale;
        RunningParameters inLoops = spectrum.ParametersAt(scale);
        foreach (int code in Pdg.MssmParticles)
        {
            result.errors[code] = StrongPoles.MissingOrders(inLoops, spectrum.Basis, spectrum.Inside(code));
        }

        Add("M_EWSB", At(0.5 * scale), At(2 * scale));
        Add("the top Yukawa coupling", options with { Variation = new Variation { OtherTopYukawa = true } });
        if (spectrum.TwoScaleShare < 1 || options.Momenta is not null)
        {
            Add("the matching scheme", options with { Matching = MatchingScheme.TwoScale, Momenta = null });
        }

        if (spectrum.TwoScaleShare > 0)
        {
            Add(
                "the scale of the Higgs mass",
                options with { Variation = new Variation { HiggsScaleFactor = 0.5 } },
                options with { Variation = new Variation { HiggsScaleFactor = 2 } });
        }

        return result;

        SolverOptions At(double loops) =>
            options with { Variation = new Variation { InputScale = spectrum.Parameters.Scale, LoopScale = loops } };

        void Add(string what, params SolverOptions[] variations)
        {
            SpectrumResult[] others =
                [.. variations.Select(varied => SpectrumSolver.Solve(model, spectrum.StandardModel, varied))];
            foreach (Problem problem in others.Select(other => other.Problem).OfType<Problem>())
            {
                result.warnings.Add(new Warning(
                    WarningKind.Unreliable,
                    $"The mass uncertainties are too small: a variation of {what} fails. {problem.Message}"));
            }

            // A variation in which loops outgrow the tree level shows its own failure. Of two, the nearer counts.
            SpectrumResult[] solved = [.. others.Where(other => other.Succeeded)];
            SpectrumResult[] sound = [.. solved.Where(other => !other.Warnings.Any(warning => warning.IsSevere))];
            foreach (int code in Pdg.MssmParticles)
            {
                result.errors[code] +=
                    sound.Length > 0 ? sound.Max(Distance) : solved.Length > 0 ? solved.Min(Distance) : 0;

                double Distance(SpectrumResult other) => Math.Abs(other.Spectrum!.Mass(code) - spectrum.Mass(code));
            }
        }
    }

    /// <summary>The error in GeV of the mass of a Higgs boson or a sparticle.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The code is that of another particle.</exception>
    public double Of(int code) => errors.TryGetValue(Math.Abs(code), out double error)
        ? error
        : throw new ArgumentOutOfRangeException(nameof(code), code, "Not a Higgs boson or a sparticle.");
}
