using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;
using static System.FormattableString;

namespace SPhenoSharp.Cli;

/// <summary>The few lines that end a run on a terminal.</summary>
internal static class TerminalSummary
{
    public static string Of(SPhenoRun run, IEnumerable<string> files)
    {
        Spectrum spectrum = run.Spectrum!;
        int lightest = spectrum.LightestSparticle;
        string sparticle = Invariant($"{spectrum.NameOf(lightest)} at {spectrum.Mass(lightest):F2} GeV");
        string lsp = spectrum.GravitinoMass is { } gravitino && gravitino < spectrum.Mass(lightest)
            ? Invariant($"~G at {gravitino:G3} GeV, then {sparticle}")
            : sparticle + (Pdg.Charge(lightest) != 0 ? " (charged)" : lightest == Pdg.Gluino ? " (coloured)" : "");
        double? error = run.Input.WriteUncertainties ? run.Value("DMASS.25") : null;
        return Invariant($"m_h    {spectrum.Mass(Pdg.LightHiggs):F2}{(error is null ? "" : " +- ")}{error:F2} GeV\n")
            + $"LSP    {lsp}\n{Defaults(run.Input)}Wrote  {string.Join(", ", files)}\n";
    }

    private static string Defaults(RunInput input)
    {
        IEnumerable<string> values = input.DatedDefaults.Select(name => name == "m_t"
            ? Invariant($"m_t = {input.StandardModel.TopMass} GeV")
            : Invariant($"alpha_s = {input.StandardModel.AlphaS}"));
        return input.DatedDefaults.Count == 0
            ? ""
            : $"Note   {string.Join(" and ", values)}: not in the input, so from the defaults of 2003\n";
    }
}
