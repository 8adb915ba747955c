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
        CrossSection[] all = [.. run.CrossSectionsAt(collider)
            .Select(c => c with { First = run.Spectrum.Inside(c.First), Second = run.Spectrum.Inside(c.Second) })];
        var section = new ReportCrossSections(writer, all, names);
        foreach (FermionKind kind in SfermionFamily.All.Select(family => family.Kind))
        {
            for (int g = 0; g < 3; g++)
            {
                var f = new Flavour(kind, g);
                section.WriteGroup(
                    ReportNames.Family(f) + (f.Sfermions == 2 ? "s" : ""),
                    numbered: f.Sfermions == 2,
                    c => Pdg.IsSfermion(Math.Abs(c.First)) && ReportNames.FlavourOf(c.First) == f
                        && ReportNames.FlavourOf(c.Second) == f);
            }

            section.WriteOthers(c => Pdg.IsSfermion(Math.Abs(c.First)) && ReportNames.FlavourOf(c.First).Kind == kind
                && ReportNames.FlavourOf(c.First) != ReportNames.FlavourOf(c.Second));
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
        section.WriteOthers(c => Is(c, Pdg.Pseudoscalar, Pdg.Z) || Is(c, Pdg.LightHiggs, Pdg.HeavyHiggs));
        section.WritePair("H^+ H^-", Pdg.ChargedHiggs, -Pdg.ChargedHiggs);
    }

    private static bool Is(CrossSection c, int first, int second) =>
        (c.First, c.Second) == (first, second) || (c.First, c.Second) == (second, first);

    // The pairs that only mixing or CP violation allows.
    private void WriteOthers(Func<CrossSection, bool> belongs)
    {
        foreach (CrossSection c in all.Where(belongs).Where(c => c.Femtobarn >= Minimum))
        {
            writer.Text("  ").Line(names.Products(Pdg.Z, [c.First, c.Second]))
                .Fixed(c.Femtobarn, 24, 7).Line(" fb").Line(Blank);
        }
    }

    private void WritePair(string title, int first, int second) =>
        WriteGroup(title, numbered: false, c => Is(c, first, second));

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
