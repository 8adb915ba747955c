using System.CommandLine;
using System.CommandLine.Parsing;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Cli;

/// <summary>The options that change what is computed or written for a point, in any command.</summary>
internal sealed class CommonOptions
{
    private readonly Option<string> matching = new("--matching")
    {
        Description = "Where the MSSM meets the Standard Model; replaces SPhenoInput 49. "
            + "two-scale gives the better m_h for heavy stops. [default: weak-scale]",
    };

    private readonly Option<bool> uncertainty = new("--uncertainty")
    {
        Description = "Estimate the theory error of each mass, and write it in Block DMASS.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<bool> slha2 = new("--slha2")
    {
        Description = "Write the SLHA2 form, without the blocks at M_GUT: the one for MadGraph and Pythia.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<string> lowEnergyKeys = new("--low-energy-keys")
    {
        Description = "The keys of Block SPhenoLowEnergy: entry 1 is 10^4 BR(b -> s gamma) in the manual, "
            + "and BR itself in SPheno 4. [default: manual]",
    };

    private readonly Option<bool> fortranGluino = new("--fortran-gluino")
    {
        Description = "Repeat a sign error of Fortran SPheno in the gluino mass, to compare with its output.",
        Arity = ArgumentArity.Zero,
    };

    public CommonOptions(Command command)
    {
        command.Options.Add(matching.AcceptOnlyFromAmong("weak-scale", "two-scale"));
        command.Options.Add(uncertainty);
        command.Options.Add(slha2);
        command.Options.Add(lowEnergyKeys.AcceptOnlyFromAmong("manual", "spheno4"));
        command.Options.Add(fortranGluino);
    }

    private static InputWarning NothingToVary => new(
        WarningKind.IgnoredInput,
        new InputFault("--uncertainty", 0, "given masses and tree-level masses have no estimate of their error"));

    /// <summary>An argument that names a file. A mistyped option does not pass for one.</summary>
    public static Argument<string?> FileArgument(string name, string description, bool required)
    {
        var argument = new Argument<string?>(name)
        {
            Description = description,
            Arity = required ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne,
        };
        argument.Validators.Add(CheckFileName);
        return argument;
    }

    /// <summary>An option that names a file.</summary>
    public static Option<string?> FileOption(string name, string description)
    {
        var option = new Option<string?>(name) { Description = description, HelpName = "FILE" };
        option.Validators.Add(CheckFileName);
        return option;
    }

    public RunInput Apply(ParseResult parsed, RunInput input) => input with
    {
        WriteUncertainties = parsed.GetValue(uncertainty),
        InputWarnings = parsed.GetValue(uncertainty) && !input.HasUncertainties
            ? [.. input.InputWarnings, NothingToVary]
            : input.InputWarnings,
        Slha2 = parsed.GetValue(slha2),
        LowEnergyKeys = parsed.GetValue(lowEnergyKeys) == "spheno4" ? LowEnergyKeys.SPheno4 : LowEnergyKeys.Manual,
        Solver = input.Solver with
        {
            Matching = parsed.GetValue(matching) switch
            {
                null => input.Solver.Matching,
                "two-scale" => MatchingScheme.TwoScale,
                _ => MatchingScheme.WeakScale,
            },
            FortranGluinoSign = input.Solver.FortranGluinoSign || parsed.GetValue(fortranGluino),
        },
    };

    private static void CheckFileName(SymbolResult result)
    {
        if (result.Tokens is [{ Value: "" or ['-', _, ..] } token])
        {
            result.AddError(token.Value == "" ? "A file name is empty." : $"Unknown option '{token.Value}'.");
        }
    }
}
