using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static System.FormattableString;

namespace SPhenoSharp.Cli;

/// <summary>The few lines that end a run on a terminal.</summary>
internal static class TerminalSummary
{
    // Above this mean stop mass in GeV, the logarithms that two-scale matching resums matter for m_h.
    private const double HeavyStops = 1500;

    public static string Of(SPhenoRun run, IEnumerable<string> files)
    {
        Spectrum spectrum = run.Spectrum!;
        int lightest = spectrum.LightestSparticle;
        string sparticle = Invariant($"{Pdg.Name(lightest)} at {spectrum.Mass(lightest):F2} GeV");
        string lsp = spectrum.GravitinoMass is { } gravitino && gravitino < spectrum.Mass(lightest)
            ? Invariant($"~G at {gravitino:G3} GeV, then {sparticle}")
            : sparticle + (Pdg.Charge(lightest) != 0 ? " (charged)" : lightest == Pdg.Gluino ? " (coloured)" : "");
        double stops = Math.Sqrt(spectrum.Mass(Pdg.Stop1) * spectrum.Mass(Pdg.Stop2));
        bool hint = stops > HeavyStops && run.Input is
        { Model: not null, Solver: { Matching: MatchingScheme.WeakScale, TreeLevel: false } };
        double? error = run.Input.WriteUncertainties ? run.Value("DMASS.25") : null;
        return Invariant($"m_h    {spectrum.Mass(Pdg.LightHiggs):F2}{(error is null ? "" : " +- ")}{error:F2} GeV\n")
            + $"LSP    {lsp}\nWrote  {string.Join(", ", files)}\n"
            + (hint ? "With stops above 1.5 TeV, --matching two-scale gives a more reliable m_h.\n" : "");
    }
}
