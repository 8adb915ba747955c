using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static SPhenoSharp.Formats.ReportWriter;

namespace SPhenoSharp.Formats;

/// <summary>The decay section of SPheno.out: partial widths in GeV and branching ratios in per cent.</summary>
internal static class ReportDecays
{
    // The manual's main program writes branching ratios down to this.
    private const double UsualMinimum = 1e-6;

    public static void Write(ColumnWriter writer, SPhenoRun run)
    {
        Spectrum spectrum = run.Spectrum!;
        var names = new ReportNames(spectrum.Basis);
        double minimum = Math.Min(UsualMinimum, run.Input.MinimumBranchingRatio);
        writer.Line("  Anti particles are marked with a * in case of")
            .Line("  (s)neutrinos and (s)quarks in the decay section.")
            .Line("                     Decay widths (GeV) and branching ratios").Line(Blank);
        int[] parents = [.. DecayCalculator.Particles.ToArray().Where(code => code is not (Pdg.Z or Pdg.W))];
        for (int i = 0; i + 1 < parents.Length; i++)
        {
            (int code, int next) = (parents[i], parents[i + 1]);
            if (Pdg.IsSfermion(code) && Math.Abs(code - next) == 1000000 && names.Rank(code) == 2)
            {
                (parents[i], parents[i + 1]) = (next, code);
            }
        }

        // The names go by flavour, also where the codes go by mass.
        foreach (int parent in parents)
        {
            DecayTable table = run.Decays.Of(spectrum.Shown(parent));
            bool isNeutralHiggs = parent is Pdg.LightHiggs or Pdg.HeavyHiggs or Pdg.Pseudoscalar;
            writer.Text(isNeutralHiggs ? " " : "  ").Text(names.Heading(parent));
            if (table.Width == 0)
            {
                writer.Line(" : stable").Line(Blank);
                continue;
            }

            writer.Line(isNeutralHiggs ? " " : "");
            DecayChannel[] channels = [.. table.Channels.Where(channel => channel.BranchingRatio >= minimum)];

            // Four products may need more than the manual's column.
            int column = 28;
            foreach (DecayChannel channel in channels.Where(channel => channel.Products.Count > 3))
            {
                column = Math.Max(column, Products(parent, channel).Length);
            }

            foreach (DecayChannel channel in channels)
            {
                writer.Text("   ").Text(Products(parent, channel), column);
                Width(writer, channel.Width, table.Width).Fixed(100 * channel.BranchingRatio, 14, 8).Line();
            }

            Width(writer.Text("  Total width :", column + 3), table.Width, table.Width).Line().Line(Blank).Line(Blank);
        }

        string Products(int parent, DecayChannel channel) =>
            names.Products(parent, [.. channel.Products.Select(spectrum.Inside)]);
    }

    // Eight decimals would show nothing of a long-lived particle.
    private static ColumnWriter Width(ColumnWriter writer, double width, double total) =>
        total >= 1e-4 ? writer.Fixed(width, 11, 8) : writer.Scientific(width, 11, 4);
}
