using SPhenoSharp.Model;
using SPhenoSharp.Running;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>Block MASS and the mixing blocks.</summary>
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
            block.Add(Pdg.Bottom, BottomPoleMass(sm, spectrum.Qcd), "m_b(pole)");
        }

        block.Add(Pdg.Top, sm.TopMass, "m_t(pole)").Add(Pdg.Z, sm.ZMass, "m_Z(pole)")
            .Add(Pdg.W, spectrum.Mass(Pdg.W), "W+").Add(Pdg.Tau, sm.TauMass, "m_tau(pole)");
        foreach (int code in Pdg.MssmParticles)
        {
            // SPheno prints the gluino mass positive. MadGraph has no other place for the sign of M₃.
            double mass = code == Pdg.Gluino && !slha2 ? spectrum.Mass(code) : spectrum.SignedMass(code);
            block.Add(code, mass, ParticleNames.InSpectrum(code));
        }

        return spectrum.GravitinoMass is { } gravitino ? block.Add(Pdg.Gravitino, gravitino, "~G") : block;
    }

    public static OutputBlock Uncertainties(MassUncertainties errors)
    {
        var block = new OutputBlock("DMASS", "  # estimated theory errors of the masses in GeV", Columns.Wide);
        foreach (int code in Pdg.MssmParticles)
        {
            block.Add(code, errors.Of(code), $"Delta({ParticleNames.InSpectrum(code)})");
        }

        return block;
    }

    /// <summary>The blocks from ALPHA to VMIX.</summary>
    public static IEnumerable<OutputBlock> Mixing(Spectrum spectrum, RunInput input)
    {
        const string Angle = " # Effective Higgs mixing angle";
        bool slha2 = input.Slha2, asFortran = input is { Model.Higgs: null, Solver.FortranGluinoSign: true };
        yield return new OutputBlock("alpha", Angle, new Columns(0, 25, 3)) { Above = "# Higgs mixing" }
            .Add([], spectrum.HiggsMixingAngle, "alpha");
        if (slha2)
        {
            yield return new OutputBlock("FRALPHA", Angle, Columns.Running).Add(1, spectrum.HiggsMixingAngle, "alpha");
        }

        yield return ParameterBlocks.Higgs(asFortran ? AtTreeLevelMinimum(spectrum.Parameters) : spectrum.Parameters);
        if (slha2)
        {
            foreach (SfermionFamily family in SfermionFamily.All)
            {
                yield return AllGenerations(spectrum, family);
            }
        }

        yield return Matrix("stopmix", "stop", "R_st", 2, (i, j) => spectrum.SfermionMixing(Pdg.Top, i, j));
        yield return Matrix("sbotmix", "sbottom", "R_sb", 2, (i, j) => spectrum.SfermionMixing(Pdg.Bottom, i, j));
        yield return Matrix("staumix", "stau", "R_sta", 2, (i, j) => spectrum.SfermionMixing(Pdg.Tau, i, j));
        yield return Matrix("Nmix", "neutralino", "N", 4, spectrum.NeutralinoMixing);
        yield return Matrix("Umix", "chargino", "U", 2, spectrum.CharginoMixingU);
        yield return Matrix("Vmix", "chargino", "V", 2, spectrum.CharginoMixingV);
    }

    // Where μ is derived, SPheno's HMIX 4 is the m_A² of the tree-level minimum, (m_Hu² - m_Hd²) / cos 2β - m_Z². It
    // differs from the accord's Bμ (tan β + cot β) by the tadpoles, which stays if there is no such minimum.
    private static RunningParameters AtTreeLevelMinimum(in RunningParameters p)
    {
        double mass2 = Vacuum.Minimum(p, default).Pseudoscalar2;
        return mass2 > 0 && double.IsFinite(mass2) ? p.WithPseudoscalarMassSquared(mass2) : p;
    }

    // The rows keep the order of the flavours and the first two generations stay unmixed, as MadGraph's model
    // MSSM_SLHA2 requires. So each PDG code means the same particle in both forms of the output.
    private static OutputBlock AllGenerations(Spectrum spectrum, SfermionFamily family)
    {
        var third = new Flavour(family.Kind, 2);
        return Matrix(family.FlavourBlock, "sfermion", "R", family.Size, (i, j) => i % 3 == 0 && j % 3 == 0
            ? spectrum.SfermionMixing(third.Code, i / 3, j / 3)
            : i == j ? 1 : 0);
    }

    private static OutputBlock Matrix(string name, string states, string symbol, int size, Func<int, int, double> entry)
    {
        var block = new OutputBlock(name, $" # {states} mixing matrix", Columns.Mixing);
        for (int i = 1; i <= size; i++)
        {
            for (int j = 1; j <= size; j++)
            {
                block.Add([i, j], entry(i, j), $"Re[{symbol}({i},{j})]");
            }
        }

        return block;
    }

    // Two-loop QCD with n = 4 massless flavours: M / m(m) = 1 + (4/3) a + (13.4434 - 1.0414 n) a², a = α_s(m) / π.
    private static double BottomPoleMass(StandardModelInputs sm, QcdRunning qcd)
    {
        double a = qcd.AlphaS(sm.BottomMass) / Math.PI;
        return sm.BottomMass * (1 + a * (4.0 / 3 + a * (13.4434 - 1.0414 * 4)));
    }
}
