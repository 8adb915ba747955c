using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;

namespace SPhenoSharp.Solver;

/// <summary>
/// Says how far a point is matched at two scales. That follows from a rough spectrum before the iteration, so it is a
/// smooth function of the input, and cannot give the iteration a second solution.
/// </summary>
internal static class AutomaticScheme
{
    /// <summary>The heaviest squark or gluino in GeV, at the two ends of the passage between the schemes.</summary>
    public const double Light = 700, Heavy = 1000;

    /// <summary>0 for the manual's scheme, 1 for two-scale matching.</summary>
    public static double TwoScaleShare(ISusyBreakingModel model, SolverOptions options) => options.Matching switch
    {
        MatchingScheme.WeakScale => 0,
        MatchingScheme.TwoScale => 1,
        _ => Blend.Step(RoughHeaviest(model, options), Light, Heavy),
    };

    /// <summary>Warns of choices in the options that were not made for this spectrum.</summary>
    public static void WarnOfChoices(Spectrum spectrum, SolverOptions options, List<Warning> warnings)
    {
        if (options.Matching == MatchingScheme.WeakScale && Heaviest(spectrum) > Heavy)
        {
            warnings.Add(new Warning(
                WarningKind.OutsideRange,
                "Weak-scale matching is made for squarks and gluinos below 1 TeV; above that m_h can be several GeV "
                + "too high. Use --matching auto or two-scale."));
        }

        // The iteration moves a gap by up to a few hundred MeV.
        if (options.Momenta == PoleMomenta.Iterated
            && spectrum.Mass(Pdg.Chargino1) - spectrum.Mass(Pdg.Neutralino1) < 2)
        {
            warnings.Add(new Warning(
                WarningKind.OutsideRange,
                "SPhenoInput 70 = 1 spoils the small gap between chargino and neutralino and so the chargino's "
                + "lifetime. Leave that entry out."));
        }
    }

    private static double Heaviest(Spectrum spectrum)
    {
        double heaviest = spectrum.Mass(Pdg.Gluino);
        foreach (Flavour f in Flavour.All)
        {
            for (int j = 0; f.IsQuark && j < 2; j++)
            {
                heaviest = Math.Max(heaviest, spectrum.Basis.SfermionMass(f, j));
            }
        }

        return heaviest;
    }

    private static double RoughHeaviest(ISusyBreakingModel model, SolverOptions options)
    {
        // What one-loop QCD adds to the running masses of squarks and a gluino of equal mass.
        const double PoleOverRunning = 1.04;
        double scale = model.Scale.Value ?? (model.Scale == BoundaryScale.Ewsb ? Heavy : options.GutScale ?? 2e16);
        Couplings couplings = FirstGuess.CouplingsAt(scale, model.TanBeta);
        DiagonalParameters p = new() { Couplings = couplings, Soft = model.SoftTermsAt(couplings) };
        double length = Math.Max(Math.Log(scale / Heavy), 0);
        RungeKutta.AdvanceRoughly(new ParameterFlow(twoLoop: false), ref p, -length, length < 2 ? 1 : 4);
        double heaviest = Constants.Square(p.Soft.M3);
        for (int i = 0; i < 3; i++)
        {
            heaviest = Math.Max(Math.Max(heaviest, p.Soft.MQ2[i]), Math.Max(p.Soft.MU2[i], p.Soft.MD2[i]));
        }

        return double.IsFinite(heaviest) ? PoleOverRunning * Math.Sqrt(heaviest) : Heavy;
    }
}
