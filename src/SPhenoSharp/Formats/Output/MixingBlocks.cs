using System.Numerics;
using SPhenoSharp.Breaking;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Formats;

/// <summary>The blocks from ALPHA to VMIX.</summary>
internal static class MixingBlocks
{
    public static List<OutputBlock> Of(Spectrum spectrum, RunInput input)
    {
        const string Angle = " # Effective Higgs mixing angle";
        FlavourSwitches switches = spectrum.Switches;
        bool asFortran = input is { Model.Higgs: null, Solver.FortranGluinoSign: true };
        bool violatesCp = switches.Cp != CpViolation.None;
        List<OutputBlock> blocks =
        [
            new OutputBlock("alpha", Angle, new Columns(0, 25, 3)) { Above = "# Higgs mixing" }
                .Add([], spectrum.HiggsMixingAngle, "alpha"),
        ];
        if (input.Slha2)
        {
            blocks.Add(new OutputBlock("FRALPHA", Angle, Columns.Running).Add(1, spectrum.HiggsMixingAngle, "alpha"));
        }

        RunningParameters p = asFortran ? AtTreeLevelMinimum(spectrum.Parameters) : spectrum.Parameters;
        blocks.AddRange(ParameterBlocks.Higgs(p, switches));
        if (violatesCp)
        {
            blocks.Add(NeutralHiggs(spectrum));
        }

        // Pythia knows no IMSTOPMIX, so a point with phases has these blocks too, with the codes of the first accord.
        foreach (SfermionFamily family in input.Slha2 || spectrum.Basis.Beyond is not null ? SfermionFamily.All : [])
        {
            Add(family.FlavourBlock, "sfermion", "R", family.Size, (i, j) => AllGenerations(spectrum, family, i, j));
        }

        // Pythia also refuses their real parts as not unitary, so the form that is meant for it goes without.
        if (!switches.Mixing && !(input.Slha2 && violatesCp))
        {
            Add("stopmix", "stop", "R_st", 2, (i, j) => Third(Pdg.Top, i, j));
            Add("sbotmix", "sbottom", "R_sb", 2, (i, j) => Third(Pdg.Bottom, i, j));
            Add("staumix", "stau", "R_sta", 2, (i, j) => Third(Pdg.Tau, i, j));
        }

        Add("Nmix", "neutralino", "N", 4, spectrum.ComplexNeutralinoMixing);
        Add("Umix", "chargino", "U", 2, spectrum.ComplexCharginoMixingU);
        Add("Vmix", "chargino", "V", 2, spectrum.ComplexCharginoMixingV);
        return blocks;

        void Add(string name, string states, string symbol, int size, Func<int, int, Complex> entry) => blocks.AddRange(
            new ComplexBlock(name, $" # {states} mixing matrix", Columns.Mixing).Matrix(symbol, size, entry)
                .Parts(violatesCp));

        Complex Third(int fermion, int i, int j) => spectrum.SfermionComponent(1000000 * i + fermion, 3 * j);
    }

    // Where μ is derived, SPheno's HMIX 4 is the m_A² of the tree-level minimum, (m_Hu² - m_Hd²) / cos 2β - m_Z². It
    // differs from the accord's Bμ (tan β + cot β) by the tadpoles, which stays if there is no such minimum.
    private static RunningParameters AtTreeLevelMinimum(in RunningParameters p)
    {
        double mass2 = Vacuum.Minimum(p, default).Pseudoscalar2;
        return mass2 > 0 && double.IsFinite(mass2) ? p.WithPseudoscalarMassSquared(mass2) : p;
    }

    // On a real point the first two generations stay unmixed, as MadGraph's model MSSM_SLHA2 requires.
    private static Complex AllGenerations(Spectrum spectrum, SfermionFamily family, int i, int j) =>
        spectrum.Basis.Beyond is not null || i % 3 == 0 && j % 3 == 0
            ? spectrum.SfermionComponent(family.Code(i - 1), j)
            : i == j ? 1 : 0;

    private static OutputBlock NeutralHiggs(Spectrum spectrum)
    {
        var block = new OutputBlock("CVHMIX", " # neutral Higgs mixing matrix", Columns.Mixing);
        ReadOnlySpan<int> codes = [Pdg.LightHiggs, Pdg.HeavyHiggs, Pdg.Pseudoscalar];
        for (int i = 1; i <= 3; i++)
        {
            for (int j = 1; j <= 4; j++)
            {
                block.Add([i, j], spectrum.HiggsComponent(codes[i - 1], j), $"R_h({i},{j})");
            }
        }

        return block;
    }
}
