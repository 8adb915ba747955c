using SPhenoSharp.Decays;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>Writes SPheno.spc, with its blocks in the order of SPheno 4.</summary>
internal static class SlhaWriter
{
    public const string Program = "SPhenoSharp", Version = "1.1.0";

    public static string Write(SPhenoRun run)
    {
        RunInput input = run.Input;
        string[] warnings = run.WrittenWarnings(withPlace: false);

        // MadGraph refuses a key that is repeated.
        warnings = input.Slha2 && warnings.Length > 1 ? [string.Join("; ", warnings)] : warnings;
        ColumnWriter writer = Start(warnings, run.Error is { } error ? [error] : []);
        writer.Text(input.Model is null ? "# The masses, mixing and running parameters are those of the input.\n" : "");
        foreach (OutputBlock block in run.Succeeded ? Blocks(run) : InputBlocks.Of(input, null))
        {
            block.Write(writer);
        }

        if (run.Succeeded)
        {
            WriteObservables(writer, run);
        }

        InputBlocks.Switches(input)?.Write(writer);
        return writer.ToString();
    }

    /// <summary>The file for a run that could not start.</summary>
    public static string Failure(IEnumerable<string> errors) => Start([], errors).ToString();

    // Of repeated blocks, Pythia keeps the first, and pyslha, MadGraph and GM2Calc the last. So in the form for all
    // readers, the parameters that go with the masses stand both before and after those at further scales.
    private static IEnumerable<OutputBlock> Blocks(SPhenoRun run)
    {
        if (run.Input is not { Slha2: true, OutputScaleCount: > 0 })
        {
            return run.Blocks();
        }

        OutputBlock[] blocks = [.. run.Blocks()];
        double own = run.Spectrum!.Parameters.Scale;
        return Array.Exists(blocks, block => block.Scale is { } scale && scale != own)
            ? [.. blocks, .. Array.FindAll(blocks, block => block.Scale == own)]
            : blocks;
    }

    private static ColumnWriter Start(IEnumerable<string> warnings, IEnumerable<string> errors)
    {
        ColumnWriter writer = new ColumnWriter()
            .Line($"# SUSY Les Houches Accord: MSSM spectrum and decays from {Program} {Version}")
            .Line("Block SPINFO         # Program information")
            .Line($"     1   {Program} # spectrum calculator")
            .Line($"     2   v{Version}      # version number");
        foreach (string warning in warnings)
        {
            writer.Text("     3   ").Line(Plain(warning));
        }

        foreach (string error in errors)
        {
            writer.Text("     4   ").Line(Plain(error));
        }

        return writer.Line("#");
    }

    // Readers expect ASCII, and would take the rest of a line after '#' for a comment.
    private static string Plain(string text) => string.Concat(text.Select(c => c is < ' ' or > '~' or '#' ? '?' : c));

    private static void WriteObservables(ColumnWriter writer, SPhenoRun run)
    {
        RunInput input = run.Input;
        var tables = new DecayWriter(writer, run.Spectrum!, input.MinimumBranchingRatio);
        foreach (DecayTable table in input.WriteDecays ? run.Decays.All().Where(t => t.Particle != Pdg.Top) : [])
        {
            tables.Write(table);
        }

        if (input.WriteCrossSections)
        {
            CrossSectionWriter.Write(writer, run);
        }

        if (input.WriteDecays)
        {
            tables.Write(run.Decays.Of(Pdg.Top));
            run.HiggsBounds.Write(writer, withPlaceholders: input.Conventions == Conventions.Manual);
        }

        LowEnergyBlocks.Write(writer, run.LowEnergy, input.LowEnergyKeys);
    }
}
