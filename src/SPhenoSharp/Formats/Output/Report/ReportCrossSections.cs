using SPhenoSharp.Model;
using SPhenoSharp.Production;
using static SPhenoSharp.Formats.ReportWriter;

namespace SPhenoSharp.Formats;

/// <summary>The cross sections of one collider in SPheno.out.</summary>
internal sealed class ReportCrossSections(ColumnWriter writer, IReadOnlyList<CrossSection> all, ReportNames names)
{
    // The manual's main program writes cross sections down to this, in fb.
    private const double Minimum = 1e-3;

    public static void Write(ColumnWriter writer, SPhenoRun run, int collider)
    {
        Collider beams = run.Input.Colliders[collider];
        writer.Line(" Total cross sections in fb for:").Text("  E_cms :").Fixed(beams.Energy, 16, 7).Line("  GeV")
            .Text("  Degree of polarization: P_e- =").Fixed(beams.ElectronPolarisation, 9, 6)
            .Text(" P_e+ =").Fixed(beams.PositronPolarisation, 9, 6).Line()
            .Line($"  Initial state radiation is {(beams.InitialStateRadiation ? "" : "not ")}included").Line(Blank);
        var names = new ReportNames(run.Spectrum!.Basis);
        var section = new ReportCrossSections(writer, run.CrossSectionsAt(collider), names);
        foreach (FermionKind kind in SfermionFamily.All.Select(family => family.Kind))
        {
            for (int g = 0; g < 3; g++)
            {
                var f = new Flavour(kind, g);
                section.WriteGroup(
                    ReportNames.Family(f) + (f.Sfermions == 2 ? "s" : ""),
                    numbered: f.Sfermions == 2,
                    c => Pdg.IsSfermion(Math.Abs(c.First)) && ReportNames.FlavourOf(c.First) == f);
            }

            writer.Line(Blank);
        }

        section.WriteGroup("neutralinos", numbered: true, c => Pdg.Neutralinos.Contains(c.First));
        writer.Line(Blank);
        section.WriteGroup("charginos", numbered: true, c => Pdg.Charginos.Contains(Math.Abs(c.First)));
        writer.Line(Blank);
        section.WritePair("h^0 Z", Pdg.LightHiggs, Pdg.Z);
        section.WritePair("H^0 Z", Pdg.HeavyHiggs, Pdg.Z);
        section.WritePair("h^0 A^0", Pdg.LightHiggs, Pdg.Pseudoscalar);
        section.WritePair("H^0 A^0", Pdg.HeavyHiggs, Pdg.Pseudoscalar);
        section.WritePair("H^+ H^-", Pdg.ChargedHiggs, -Pdg.ChargedHiggs);
    }

    private void WritePair(string title, int first, int second) =>
        WriteGroup(title, numbered: false, c => c.First == first && c.Second == second);

    private void WriteGroup(string title, bool numbered, Func<CrossSection, bool> belongs)
    {
        CrossSection[] open = [.. all.Where(belongs).OrderBy(c => 10 * names.Rank(c.First) + names.Rank(c.Second))];
        writer.Text("  ").Text(title).Line(
            open.Length == 0 ? " : kinematically not possible"
            : open.All(c => c.Femtobarn < Minimum) ? " : cross section below   1.0000000E-03 fb"
            : "");
        foreach (CrossSection c in open.Where(c => c.Femtobarn >= Minimum))
        {
            (numbered ? writer.Integer(names.Rank(c.First), 4).Integer(names.Rank(c.Second), 4) : writer.Text("", 8))
                .Fixed(c.Femtobarn, 16, 7).Line(" fb");
        }

        writer.Line(Blank);
    }
}
