using System.CommandLine;
using System.CommandLine.Parsing;
using SPhenoSharp.Formats;
using static System.FormattableString;

namespace SPhenoSharp.Cli;

/// <summary><c>spheno compare A.spc B.spc</c>: the largest differences between two spectra, group by group.</summary>
internal static class CompareCommand
{
    private const int RowsPerGroup = 5;

    public static Command Create(Shell shell)
    {
        Argument<string?> first = CommonOptions.FileArgument("A.spc", "The reference.", true);
        Argument<string?> second = CommonOptions.FileArgument("B.spc", "The file to check.", true);
        var only = new Option<string>("--groups")
        {
            Description = "Compare only these groups, separated by commas. They are named like the tolerances.",
            HelpName = "LIST",
        };
        var scale = new Option<double?>("--scale")
        {
            Description = "A factor for all tolerances that are not given. [default: 1]",
            HelpName = "X",
            CustomParser = ParseTolerance,
        };
        var command = new Command(
            "compare",
            "Lists the largest differences between two spectra, and exits with 1 if one is beyond its tolerance.")
        {
            first, second, only, scale,
        };
        Option<double?>[] tolerances = [.. ComparisonGroup.All.Select(group => new Option<double?>("--" + group.Name)
        {
            Description = Invariant($"The tolerance for {group.Description}. [default: {group.Tolerance}]"),
            HelpName = "X",
            CustomParser = ParseTolerance,
        })];
        Array.ForEach(tolerances, command.Options.Add);
        command.SetAction(parsed => Execute(
            shell,
            Read(shell, parsed.GetValue(first)!),
            Read(shell, parsed.GetValue(second)!),
            Choose(
                [.. ComparisonGroup.All.Zip(tolerances, (group, option) =>
                    group with
                    {
                        Tolerance = parsed.GetValue(option) ?? group.Tolerance * (parsed.GetValue(scale) ?? 1),
                    })],
                parsed.GetValue(only))));
        return command;
    }

    private static double? ParseTolerance(ArgumentResult result)
    {
        if (!FortranNumber.TryParse(result.Tokens[0].Value, out double value) || value < 0)
        {
            result.AddError($"A tolerance must be zero or a positive number, not '{result.Tokens[0].Value}'.");
        }

        return value;
    }

    private static ComparisonGroup[] Choose(ComparisonGroup[] all, string? names) => names is null ? all :
    [
        .. names.Split(',', StringSplitOptions.TrimEntries).Select(name => Array.Find(all, group => group.Name == name)
            ?? throw new CommandException(
                $"'{name}' is not one of the groups {string.Join(", ", all.Select(g => g.Name))}")),
    ];

    private static SpectrumNumbers Read(Shell shell, string path) =>
        new(SlhaDocument.Parse(Files.Read(shell, path), Files.NameOf(path)));

    private static int Execute(Shell shell, SpectrumNumbers first, SpectrumNumbers second, ComparisonGroup[] groups)
    {
        if (first.Failed || second.Failed)
        {
            shell.Print(first.Failed == second.Failed
                ? "Both files report an error in SPINFO 4.\n"
                : $"Only {(first.Failed ? first : second).Name} reports an error in SPINFO 4.\n");
            return first.Failed == second.Failed ? ExitCode.Success : ExitCode.Failure;
        }

        var table = new StringWriter { NewLine = "\n" };
        table.WriteLine($"{"group",-11}{"entry",-34}{"A",15}{"B",15}{"difference",12}{"tolerance",11}");
        int compared = 0, beyond = 0;
        foreach (ComparisonGroup group in groups)
        {
            Difference[] rows = group.Compare(first, second);
            int count = rows.Count(row => row.Size > group.Tolerance);
            foreach (Difference row in rows.Take(Math.Clamp(count, 1, RowsPerGroup)))
            {
                string size = double.IsFinite(row.Size) ? Invariant($"{row.Size:0.0e+00}") : "-";
                table.WriteLine(
                    Invariant($"{group.Name,-11}{row.Label,-33} {Cell(row.First),15}{Cell(row.Second),15}")
                    + Invariant($"{size,12}{group.Tolerance,11:0.0e+00}{(count > 0 ? "  !" : "")}"));
            }

            (compared, beyond) = (compared + rows.Length, beyond + count);
        }

        if (compared == 0)
        {
            throw new CommandException("the files have no numbers to compare in these groups");
        }

        table.WriteLine(beyond == 0
            ? Invariant($"All {compared} values agree within the tolerances.")
            : Invariant($"{beyond} of {compared} values are beyond the tolerances."));
        shell.Print(table.ToString());
        return beyond == 0 ? ExitCode.Success : ExitCode.Failure;
    }

    private static string Cell(double? value) => value is { } number ? Invariant($"{number:G7}") : "missing";
}
