using SPhenoSharp.Model;
using SPhenoSharp.Running;

namespace SPhenoSharp.Solver;

/// <summary>Pole masses, mixing matrices and running parameters of one point. It never changes.</summary>
public sealed partial class Spectrum
{
    internal Spectrum(StandardModelInputs standardModel, in RunningParameters parameters, MassBasis basis) =>
        (StandardModel, Parameters, Basis) = (standardModel, parameters, basis);

    /// <summary>The Standard Model values that it was computed from.</summary>
    public StandardModelInputs StandardModel { get; }

    /// <summary>The running parameters at M_EWSB.</summary>
    public RunningParameters Parameters { get; }

    /// <summary>The couplings and soft terms at the model's high scale; null if it has none.</summary>
    public RunningParameters? HighScaleParameters { get; internal init; }

    /// <summary>The gravitino mass in GeV, if the model gives one.</summary>
    public double? GravitinoMass { get; internal init; }

    /// <summary>
    /// The scheme that was used: 0 for the manual's, 1 for two-scale matching, and the weight of the latter in the
    /// passage between them. Null for tree-level masses and for a spectrum from a file.
    /// </summary>
    public double? TwoScaleShare { get; internal init; }

    /// <summary>The mixing angle α of h and H, before any mixing with A.</summary>
    public double HiggsMixingAngle => Basis.Alpha;

    /// <summary>The PDG code of the lightest sparticle, the gravitino apart.</summary>
    public int LightestSparticle
    {
        get
        {
            int lightest = Pdg.Neutralino1;
            foreach (int code in Pdg.MssmParticles)
            {
                lightest = code > Pdg.ChargedHiggs && Mass(code) < Mass(lightest) ? code : lightest;
            }

            return lightest;
        }
    }

    /// <summary>The pole masses and their mixing matrices.</summary>
    internal MassBasis Basis { get; }

    /// <summary>α_s and the quark masses for <see cref="StandardModel"/>. The solver passes on its own.</summary>
    internal QcdRunning Qcd { get => field ??= new QcdRunning(StandardModel); init; }

    /// <summary>The scale at which the pole masses were computed: M_EWSB, unless that is far from the stops.</summary>
    internal double LoopScale { get; init; }

    internal MssmRunning Running { get; init; } = new(TwoLoop: true);

    /// <summary>The scale above which right-handed neutrinos take part in the running.</summary>
    internal double NeutrinoScale { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// The running parameters at another scale in GeV. If a Landau pole is in the way, they are those just before it,
    /// and their <see cref="RunningParameters.Scale"/> says so.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The scale is not positive and finite.</exception>
    public RunningParameters ParametersAt(double scale) => scale > 0 && double.IsFinite(scale)
        ? scale > NeutrinoScale && HighScaleParameters is { } high
            ? Boundary!.ParametersAt(high, scale)
            : Running.Run(Parameters, scale)
        : throw new ArgumentOutOfRangeException(nameof(scale), scale, "A scale must be positive and finite.");

    /// <summary>The mass in GeV for a PDG code, never negative.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The spectrum has no such particle.</exception>
    public double Mass(int code) => Math.Abs(SignedMass(code));

    /// <summary>
    /// The mass in GeV, with the sign that keeps the neutralino mixing real, or that of M₃. With
    /// <see cref="Breaking.CpViolation.All"/> it is positive, and the mixing complex.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The spectrum has no such particle.</exception>
    public double SignedMass(int code)
    {
        double mass = code == Pdg.Gravitino ? GravitinoMass ?? double.NaN : Basis.SignedMass(Inside(code));
        return double.IsNaN(mass)
            ? throw new ArgumentOutOfRangeException(nameof(code), code, "The spectrum has no such particle.")
            : MajoranaSign(code) * mass;
    }
}
