using SPhenoSharp.Model;
using SPhenoSharp.Production;

namespace SPhenoSharp.Formats;

/// <summary>Writes Block SPhenoCrossSections (the SPheno manual, appendix C).</summary>
internal static class CrossSectionWriter
{
    public static void Write(ColumnWriter writer, SPhenoRun run)
    {
        writer.Line("Block SPhenoCrossSections  # cross sections");
        for (int i = 0; i < run.Input.Colliders.Count; i++)
        {
            Collider beams = run.Input.Colliders[i];

            // The manual starts this line in column 1, where strict readers expect only a header. It stays
            // there for those who ask for cross sections, since their scripts look for it.
            bool inFirstColumn = run.Input is { AsksForCrossSections: true, Slha2: false };
            writer.Text(inFirstColumn ? "XS 11 -11" : " XS 11 -11").Fixed(beams.Energy, 8, 1)
                .Fixed(beams.ElectronPolarisation, 6, 2).Fixed(beams.PositronPolarisation, 6, 2)
                .Line(beams.InitialStateRadiation ? "  1  # e+ e- XS, Pe-, Pe+,  including ISR" : "  0  # e+ e- XS")
                .Line("#      Sigma [fb]    NDA        ID1     ID2");
            foreach ((int first, int second, double femtobarn) in run.CrossSectionsAt(i))
            {
                if (femtobarn >= run.Input.MinimumCrossSection)
                {
                    writer.Scientific(femtobarn, 19).Integer(2, 5).Integer(first, 12).Integer(second, 10)
                        .Text("    # ").Text(Name(first), Pdg.IsSfermion(first) ? 10 : 0).Text(" ").Line(Name(second));
                }
            }
        }

        string Name(int code) => Pdg.IsSfermion(Math.Abs(code))
            ? ParticleNames.InSpectrum(run.Spectrum!, code)
            : run.Spectrum!.NameOf(code).TrimStart('~');
    }
}
