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

        if (model.Seesaw is { } seesaw)
        {
            Require(model.Neutrinos is null, "either a seesaw or right-handed neutrinos of one mass");
            Require(
                model.Scale != BoundaryScale.Ewsb && SuitsSeesaw(model), "supergravity at a high scale for a seesaw");
            Check(seesaw);
        }

        CheckOwnValues(model);
        Require(double.IsFinite(model.MuPhase) && model.Flavour.Cp is >= CpViolation.None and <= CpViolation.All);
        FlavourSetup.Probe(model)?.Split();
    }

    // The others' soft terms would depend on the heavy fields.
    private static bool SuitsSeesaw(ISusyBreakingModel model) => model is ModifiedModel modified
        ? SuitsSeesaw(modified.Base)
        : model is not (Amsb or Mirage or Gmsb or StringOI or StringOII or LowScaleMssm);

    private static void Check(Seesaw seesaw)
    {
        (double first, double second, double third) = seesaw.HeavyMasses;
        Require(
            Positive(first) && (seesaw is SeesawII || Positive(second) && Positive(third)), "positive seesaw masses");
        Require(double.IsFinite(seesaw.GivenYukawa?.Size ?? 0), "finite seesaw couplings");
        if (seesaw is SeesawII { Yukawa: var y } two)
        {
            Require(double.IsFinite(two.Lambda1.Magnitude + two.Lambda2.Magnitude), "finite seesaw couplings");
            Require((y - y.Transposed).Size <= 1e-7 * y.Size, "a symmetric Yukawa matrix in seesaw II");
        }

        if (seesaw is FittedSeesawI { CasasIbarra: var r, LightMasses: var m })
        {
            Require(
                m is { First: >= 0, Second: >= 0, Third: >= 0 } && double.IsFinite(m.First + m.Second + m.Third),
                "light neutrino masses that are not negative");
            Require((r.Transposed * r - FlavourMatrix.Identity).Size < 1e-6, "an orthogonal Casas-Ibarra matrix");
        }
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
