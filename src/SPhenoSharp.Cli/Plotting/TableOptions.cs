using System.CommandLine;
using SPhenoSharp.Expressions;
using SPhenoSharp.Formats;
using static SPhenoSharp.Cli.Plotting.AxisOptions;

namespace SPhenoSharp.Cli.Plotting;

/// <summary>The options that say what to draw of a table, and the picture that they ask for.</summary>
internal sealed class TableOptions(Shell shell, AxisOptions x, AxisOptions y)
{
    private const int MostLevels = 50, MostContours = 6, MostLines = 18;

    private readonly AxisOptions colour = new("colour", "the colour bar");
    private readonly Option<string?> across = Word("--x", "COLUMN", "Scan: a column or an expression for the x axis.");
    private readonly Option<string?> shades = Word("--colour", "COLUMN", "Scan: the column for the colour bar.");
    private readonly Option<bool> lines = CommonOptions.Switch("--lines", "Scan: draw a line also for a single --y.");
    private readonly Option<string[]> up = List("--y", "COLUMN,...", "Scan: the y axis, or several columns as lines.");

    private readonly Option<string[]> contours =
        List("--contour", "COLUMN[=LEVEL,...]", "Scan: labelled contours of a column. May be repeated.");

    public Option[] All => [across, up, lines, contours, shades, .. colour.All];

    public bool AreGiven(ParseResult parsed) => parsed.GetValue(across) is not null || parsed.GetValue(up) is [_, ..];

    public Canvas Draw(ParseResult parsed, string source, Label? heading)
    {
        string[] ys = [.. (parsed.GetValue(up) ?? []).SelectMany(Expression.SplitList)];
        if (parsed.GetValue(across) is not { } first || ys.Length == 0)
        {
            throw new CommandException("the picture of a scan needs both --x and --y");
        }

        return ys.Length > 1 || parsed.GetValue(lines)
            ? Lines(parsed, source, [first, .. ys], heading)
            : Plane(parsed, source, [first, ys[0]], heading);
    }

    private static Option<string[]> List(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    // In mh=124,125,mgluino a number belongs to the column before it.
    private static List<(string Text, List<double> Levels)> ReadContours(string[] arguments)
    {
        List<(string Text, List<double> Levels)> all = [];
        foreach (string item in arguments.SelectMany(Expression.SplitList))
        {
            int sign = item.LastIndexOf('=');
            if (all is [.., (_, [_, ..] levels)] && Levels(item) is { } more)
            {
                levels.AddRange(more);
            }
            else if (sign > 0 && Expression.SplitEquation(item[(sign - 1)..]) is not null
                && Levels(item[(sign + 1)..]) is { } given)
            {
                all.Add((item[..sign].Trim(), [.. given]));
            }
            else
            {
                all.Add((item, []));
            }
        }

        return all.Count <= MostContours && all.TrueForAll(contour => contour.Levels.Count <= MostLevels) ? all
            : throw new CommandException($"--contour takes up to {MostContours} columns with {MostLevels} levels each");
    }

    // A number, or FROM:TO:COUNT; null for any other text.
    private static IEnumerable<double>? Levels(string text) => text.Split(':', StringSplitOptions.TrimEntries) switch
    {
        [string word] => FortranNumber.TryParse(word, out double level) ? [level] : null,
        [string first, string last, string count] when FortranNumber.TryParse(first, out double from)
            && FortranNumber.TryParse(last, out double to) && FortranNumber.TryParseInteger(count, out int n)
            && n is > 1 and <= MostLevels && double.IsFinite(to - from) =>
            Enumerable.Range(0, n).Select(i => Math.Round(double.Lerp(from, to, i / (n - 1.0)) / (to - from), 12) == 0
                ? 0
                : double.Lerp(from, to, i / (n - 1.0))),
        _ when text.Any(char.IsAsciiDigit) && !text.Contains('=') => throw new CommandException(
            $"--contour needs levels such as 1,2,5 or FROM:TO:COUNT (up to {MostLevels}), not {InputLog.Quote(text)}"),
        _ => null,
    };

    private ScanTable Read(string source, string[] texts, ScanTable.RowMaker make)
    {
        var table = ScanTable.Read(shell, source, texts, make);
        shell.ShowWarnings(table.Warnings.Select(warning => warning.ToString()));
        return table;
    }

    private Canvas Lines(ParseResult parsed, string source, string[] texts, Label? heading)
    {
        Refuse(parsed, "is for a plane, and does not go with lines", [contours, shades, .. colour.All]);
        if (texts.Length - 1 > MostLines)
        {
            throw new CommandException($"--y takes up to {MostLines} columns");
        }

        ScanTable table = Read(source, texts, (values, status) => new(values[0], 0, 0, status) { More = values[1..] });
        Symbol[] symbols = [.. table.Quantities.Skip(1).Select(quantity => quantity.Symbol)];
        return LinePlot.Draw(
            table.Rows,
            x.Read(parsed, table.Quantities[0].Symbol.Title),
            y.Read(parsed, Symbol.Common(symbols)),
            [.. symbols.Select(symbol => Symbol.ShareUnit(symbols) ? symbol.Name : symbol.Title)],
            heading);
    }

    private Canvas Plane(ParseResult parsed, string source, string[] axes, Label? heading)
    {
        string[] texts = parsed.GetValue(shades) is { } key ? [.. axes, key] : axes;
        Refuse(parsed, "needs --colour", texts.Length > 2 ? [] : colour.All);
        List<(string Text, List<double> Levels)> asked = ReadContours(parsed.GetValue(contours) ?? []);
        ScanTable table = Read(source, [.. texts, .. asked.Select(contour => contour.Text)], (values, status) =>
            new(values[0], values[1], texts.Length > 2 ? values[2] : 0, status) { More = values[texts.Length..] });
        Label[] titles = [.. table.Quantities.Select(quantity => quantity.Symbol.Title)];
        var plot = new PlanePlot(
            table.Rows,
            x.Read(parsed, titles[0]),
            y.Read(parsed, titles[1]),
            texts.Length > 2 ? colour.Read(parsed, titles[2]) : null,
            [.. asked.Select((contour, i) => new Contoured(titles[texts.Length + i], [.. contour.Levels.Distinct()]))]);
        Canvas picture = plot.Draw(heading);
        shell.ShowWarnings(plot.MissingContours.Select(missing => $"{asked[missing.Column].Text} has no contour "
            + (missing.Levels.Count == 0 ? "" : $"at {string.Join(", ", missing.Levels.Select(FortranNumber.Text))} ")
            + "between the good points of this picture"));
        return picture;
    }
}
