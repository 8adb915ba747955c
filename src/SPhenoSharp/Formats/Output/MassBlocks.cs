using SPhenoSharp.Model;
using SPhenoSharp.Running;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>Blocks MASS and DMASS.</summary>
internal static class MassBlocks
{
    public static OutputBlock Masses(Spectrum spectrum, bool slha2)
    {
        StandardModelInputs sm = spectrum.StandardModel;
        var block = new OutputBlock("MASS", "  # Mass spectrum", Columns.Wide)
        {
            Legend = "#   PDG code      mass          particle",
        };
        if (slha2)
        {
            block.Add(Pdg.Bottom, BottomQuark.PoleMass(sm, spectrum.Qcd), "m_b(pole)");
        }

        block.Add(Pdg.Top, sm.TopMass, "m_t(pole)").Add(Pdg.Z, sm.ZMass, "m_Z(pole)")
            .Add(Pdg.W, spectrum.Mass(Pdg.W), "W+").Add(Pdg.Tau, sm.TauMass, "m_tau(pole)");
        foreach (int code in Pdg.MssmParticles)
        {
            // SPheno prints the gluino mass positive. MadGraph has no other place for the sign of M₃.
            double mass = code == Pdg.Gluino && !slha2 ? spectrum.Mass(code) : spectrum.SignedMass(code);
            block.Add(code, mass, ParticleNames.InSpectrum(spectrum, code));
        }

        return spectrum.GravitinoMass is { } gravitino ? block.Add(Pdg.Gravitino, gravitino, "~G") : block;
    }

    public static OutputBlock Uncertainties(Spectrum spectrum, MassUncertainties errors)
    {
        var block = new OutputBlock("DMASS", "  # estimated theory errors of the masses in GeV", Columns.Wide);
        foreach (int code in Pdg.MssmParticles)
        {
            block.Add(code, errors.Of(code), $"Delta({ParticleNames.InSpectrum(spectrum, code)})");
        }

        return block;
    }
}
