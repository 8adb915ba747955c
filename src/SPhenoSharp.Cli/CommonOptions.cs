using System.CommandLine;
using System.CommandLine.Parsing;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Cli;

/// <summary>The options that change what is computed or written for a point, in any command.</summary>
internal sealed class CommonOptions
{
    public const string As = "--as", UseSpectrum = "--use-spectrum";

    private readonly Option<string> conventions = new(As)
    {
        Description = "Whose defaults, keys and exit codes apply; the input's own entries win. "
            + "[default: manual; spheno4 if the program is started under the name SPheno]",
    };

    private readonly Option<string> matching = new("--matching")
    {
        Description = "Where the MSSM meets the Standard Model; replaces SPhenoInput 49. "
            + "auto passes from weak-scale to two-scale for squarks or gluinos of 0.7 to 1 TeV. [default: auto]",
    };

    private readonly Option<bool> uncertainty = Switch(
        "--uncertainty", "Estimate the theory error of each mass, and write it in Block DMASS.");

    private readonly Option<bool> slha2 = Switch(
        "--slha2", "Add the SLHA2 blocks and leave out those at M_GUT: the form that all readers take.");

    private readonly Option<string> lowEnergyKeys = new("--low-energy-keys")
    {
        Description = "The keys of Block SPhenoLowEnergy: entry 1 is 10^4 BR(b -> s gamma) in the manual, "
            + "and BR itself in SPheno 4. [default: that of --as]",
    };

    private readonly Option<bool> fortranGluino = Switch(
        "--fortran-gluino",
        "Repeat the faults of Fortran SPheno in the gluino mass, in y_b and in HMIX 4, to compare with its output.");

    private readonly Option<bool> qcdDecays = Switch(
        "--qcd-decays", "Add one-loop SUSY-QCD corrections to two-body decays with squarks or the gluino.");

    public CommonOptions(Command command)
    {
        command.Options.Add(conventions.AcceptOnlyFromAmong("manual", "spheno4"));
        command.Options.Add(Switch(
            UseSpectrum, "Take masses and mixing from the input, and compute only what follows from them."));
        command.Options.Add(matching.AcceptOnlyFromAmong("auto", "weak-scale", "two-scale"));
        command.Options.Add(uncertainty);
        command.Options.Add(qcdDecays);
        command.Options.Add(slha2);
        command.Options.Add(lowEnergyKeys.AcceptOnlyFromAmong("manual", "spheno4"));
        command.Options.Add(fortranGluino);
    }

    private static InputWarning NothingToVary => new(
        WarningKind.IgnoredInput,
        new InputFault("--uncertainty", 0, "given masses and tree-level masses have no estimate of their error"));

    /// <summary>What the options of any command say about reading its input, given what holds without them.</summary>
    public static Reading ReadingOf(ParseResult parsed, Reading usual) => new(
        Given(parsed, As) is { Tokens: [{ Value: string name }] }
            ? name == "spheno4" ? Conventions.SPheno4 : Conventions.Manual
            : usual.Conventions,
        Given(parsed, UseSpectrum) is not null);

    /// <summary>The option of a name, if the command has one and it was given.</summary>
    public static OptionResult? Given(ParseResult parsed, string name) => parsed.CommandResult.Children
        .OfType<OptionResult>().FirstOrDefault(result => !result.Implicit && result.Option.Name == name);

    /// <summary>An argument that names a file. A mistyped option does not pass for one.</summary>
    public static Argument<string?> FileArgument(string name, string description, bool required)
    {
        var argument = new Argument<string?>(name)
        {
            Description = description,
            Arity = required ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne,
        };
        argument.Validators.Add(CheckFileNames);
        return argument;
    }

    /// <summary>Any number of file names. It refuses a mistyped option, which the parser would take for one.</summary>
    public static Argument<string[]> FileArguments(string name, string description, bool required)
    {
        ArgumentArity arity = required ? ArgumentArity.OneOrMore : ArgumentArity.ZeroOrMore;
        var argument = new Argument<string[]>(name) { Description = description, Arity = arity };
        argument.Validators.Add(CheckFileNames);
        return argument;
    }

    /// <summary>An option that takes no value.</summary>
    public static Option<bool> Switch(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>An option that names a file.</summary>
    public static Option<string?> FileOption(string name, string description)
    {
        var option = new Option<string?>(name) { Description = description, HelpName = "FILE" };
        option.Validators.Add(CheckFileNames);
        return option;
    }

    public RunInput Apply(ParseResult parsed, RunInput input) => input with
    {
        WriteUncertainties = parsed.GetValue(uncertainty),
        InputWarnings = parsed.GetValue(uncertainty) && !input.HasUncertainties
            ? [.. input.InputWarnings, NothingToVary]
            : input.InputWarnings,
        Slha2 = parsed.GetValue(slha2),
        LowEnergyKeys = parsed.GetValue(lowEnergyKeys) switch
        {
            null => input.LowEnergyKeys,
            "spheno4" => LowEnergyKeys.SPheno4,
            _ => LowEnergyKeys.Manual,
        },
        Decays = parsed.GetValue(qcdDecays) ? input.Decays with { QcdCorrections = true } : input.Decays,
        Solver = input.Solver with
        {
            Matching = parsed.GetValue(matching) switch
            {
                null => input.Solver.Matching,
                "two-scale" => MatchingScheme.TwoScale,
                "weak-scale" => MatchingScheme.WeakScale,
                _ => MatchingScheme.Auto,
            },
            FortranGluinoSign = input.Solver.FortranGluinoSign || parsed.GetValue(fortranGluino),
        },
    };

    private static void CheckFileNames(SymbolResult result)
    {
        if (result.Tokens.FirstOrDefault(token => token.Value is "" or ['-', _, ..]) is { } token)
        {
            result.AddError(token.Value == "" ? "A file name is empty." : $"Unknown option '{token.Value}'.");
        }
    }
}
