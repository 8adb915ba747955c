using System.Runtime.CompilerServices;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Solver;

/// <summary>Refuses values for which the calculation is not defined. An unphysical point is not among them.</summary>
internal static class Validation
{
    public static void Check(ISusyBreakingModel model)
    {
        Require(Positive(model.TanBeta));
        Require(model.Higgs is not null || model.SignMu is 1 or -1);
        Require(model.Higgs is null || double.IsFinite(model.Higgs.Mu + model.Higgs.PseudoscalarMassSquared));
        Require(model.Higgs?.ChargedMass is null or > 0);
        Require(model.GravitinoMass is null or >= 0);
        if (model.Neutrinos is (double mass, Triple light))
        {
            Require(Positive(mass) && light is { First: >= 0, Second: >= 0, Third: >= 0 },
                "neutrino masses are positive");
        }

        CheckOwnValues(model);
        Require(double.IsFinite(model.MuPhase) && Enum.IsDefined(model.Flavour.Cp));
        FlavourSetup.Probe(model)?.Split();
    }

    private static void CheckOwnValues(ISusyBreakingModel model)
    {
        switch (model)
        {
            case Gmsb gmsb:
                Require(Math.Abs(gmsb.Lambda) <= gmsb.MessengerMass);
                break;
            case StringOI oi:
                Require(Positive(oi.Modulus) && Positive(oi.StringCouplingSquared)
                    && oi.SinSquaredTheta is >= 0 and <= 1);
                break;
            case StringOII oii:
                Require(Positive(oii.Modulus) && Positive(oii.StringCouplingSquared)
                    && oii.SinSquaredTheta is >= 0 and <= 1);
                break;
            case ModifiedModel modified:
                CheckOwnValues(modified.Base);
                break;
        }
    }

    public static void Check(StandardModelInputs inputs)
    {
        Require(Positive(inputs.InverseAlphaAtZero) && Positive(inputs.InverseAlphaAtZ ?? 1));
        Require(Positive(inputs.FermiConstant) && Positive(inputs.AlphaS) && Positive(inputs.ZMass));
        Require(Positive(inputs.TopMass) && Positive(inputs.BottomMass) && Positive(inputs.TauMass));
        Require(inputs.ElectronMass >= 0 && inputs.MuonMass >= 0 && inputs.ZWidth >= 0 && inputs.WWidth >= 0);
        foreach (RunningMass quark in (ReadOnlySpan<RunningMass>)[inputs.UpMass, inputs.DownMass, inputs.StrangeMass,
            inputs.CharmMass])
        {
            Require(quark.Value >= 0 && quark.Scale >= 0);
        }

        Require(double.IsFinite(inputs.Ckm.Matrix.Size), "Wolfenstein parameters that give a unitary matrix");
        Require(double.IsFinite(inputs.Pmns.Matrix.Size), "finite angles of the PMNS matrix");
    }

    public static void Check(SolverOptions options)
    {
        Require(options.RgeLoops is >= 1 and <= 3);
        Require(Positive(options.Precision) && options.MaxIterations > 0);
        Require(Positive(options.EwsbScale ?? 1) && Positive(options.GutScale ?? 1));
    }

    private static bool Positive(double value) => value > 0 && double.IsFinite(value);

    private static void Require(bool condition, [CallerArgumentExpression(nameof(condition))] string? what = null)
    {
        if (!condition)
        {
            throw new ArgumentException($"The solver needs: {what}.");
        }
    }
}
