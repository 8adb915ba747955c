using SPhenoSharp.Breaking;
using SPhenoSharp.Model;

namespace SPhenoSharp.Solver;

/// <summary>How a point with phases or generation mixing is solved and shown.</summary>
/// <param name="Switches">The model's switches, with those turned on that its values need.</param>
/// <param name="Ckm">The CKM matrix at the weak scale; the unit matrix without mixing.</param>
/// <param name="Pmns">The PMNS matrix there; the unit matrix without mixing.</param>
internal sealed record FlavourSetup(FlavourSwitches Switches, FlavourMatrix Ckm, FlavourMatrix Pmns)
{
    public bool SfermionsByMass => Switches.Mixing && !Switches.NumberByFlavour;

    public bool HiggsByMass => Switches.Cp == CpViolation.All;

    /// <summary>Null for a real, diagonal point, which the CKM phase alone does not change.</summary>
    public static FlavourSetup? Of(ISusyBreakingModel model, StandardModelInputs inputs)
    {
        FlavourSwitches s = Needed(model);
        if (!s.Mixing)
        {
            return s.Cp == CpViolation.All ? new(s, FlavourMatrix.Identity, FlavourMatrix.Identity) : null;
        }

        return new(s, s.Cp == CpViolation.None ? inputs.Ckm.WithoutPhase : inputs.Ckm.Matrix, inputs.Pmns.Matrix);
    }

    /// <summary>The model's switches, with those turned on that its values need.</summary>
    public static FlavourSwitches Needed(ISusyBreakingModel model)
    {
        FlavourSwitches s = model.Flavour;
        ComplexSoftTerms? terms = Probe(model);
        return s with
        {
            Mixing = s.Mixing || model.Seesaw is not null || terms is { HasMixing: true },
            Cp = model.MuPhase != 0 || terms is { HasPhases: true } ? CpViolation.All : s.Cp,
        };
    }

    /// <summary>The model's complex terms for typical couplings, none of which vanishes, and no CKM mixing.</summary>
    public static ComplexSoftTerms? Probe(ISusyBreakingModel model)
    {
        Triple small = new(1e-5, 1e-3, 0.1);
        return model.ComplexSoftTermsAt(
            new Couplings { G1 = 0.6, G2 = 0.7, G3 = 0.8, Yu = small, Yd = small, Ye = small, TanBeta = model.TanBeta },
            FlavourMatrix.Identity);
    }
}
