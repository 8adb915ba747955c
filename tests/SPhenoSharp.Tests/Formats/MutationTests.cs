using System.Globalization;
using System.Text.RegularExpressions;
using SPhenoSharp.Formats;
using SPhenoSharp.Tests.Cli;
using static SPhenoSharp.Tests.Formats.Samples;

namespace SPhenoSharp.Tests.Formats;

/// <summary>
/// Valid inputs with a few seeded changes, followed to the end of their output. The environment variable
/// SPHENO_MUTATIONS replaces the number of cases in each test.
/// </summary>
public partial class MutationTests
{
    private const string Mesons = "Block FMASS\n 511 5.28\n 531 5.37\n 321 0.494\nBlock FLIFE\n 531 1.5e-12\n"
        + " 130 5.1e-8\nBlock FCONST\n 521 1 0.19\n 531 1 0.23\n 321 1 0.156\n";

    private const string Phases = "Block MODSEL\n 5 2\nBlock IMEXTPAR\n 1 50\n 3 -300\n 12 100\n 23 200\n"
        + "Block IMMSU2IN\n 2 3 2e5\nBlock IMTUIN\n 3 3 500\nBlock TDIN\n 2 3 20\nBlock TEIN\n 1 2 1\n"
        + "Block IMTEIN\n 1 2 1\nBlock UPMNSIN\n 1 0.6\n 2 0.8\n 3 0.15\n 4 3\n";

    private static readonly int Count = int.Parse(
        Environment.GetEnvironmentVariable("SPHENO_MUTATIONS") ?? "50", CultureInfo.InvariantCulture);

    private static readonly string[] Values =
        ["0", "0", "1", "-1", "2", "0.5", "7", "1e-30", "1e-300", "1e3", "-1e6", "1e12", "1e19", "1e38", "1e300", "x"];

    private static readonly double[] Factors = [-1, -1, 1e-6, 0.01, 0.5, 2, 10, 1e3, 1e6];

    private static readonly string[] Blocks =
    [
        .. ("MINPAR EXTPAR MSOFTIN HMIXIN MSQ2IN MSU2IN MSD2IN MSL2IN MSE2IN TUIN TDIN TEIN AUIN ADIN AEIN YNURLHUIN "
            + "CASASIBARRAIN Y15IN Y24IN NMIX UMIX CVHMIX USQMIX SNUMIX VCKM").Split(' ')
            .SelectMany(name => (string[])[name, "IM" + name]),
        .. "MODSEL SMINPUTS QEXTPAR VCKMIN UPMNSIN MNURNURIN M15IN M24IN FMASS FLIFE FCONST".Split(' '),
    ];

    [Theory]
    [InlineData("flavour", "")]
    [InlineData("flavour", Phases)]
    [InlineData("cp", "")]
    [InlineData("pmssm", Mesons + "Block VCKMIN\n 1 0.225\n 2 0.83\n 3 0.16\n 4 0.35\n")]
    [InlineData("mirage", "")]
    [InlineData("mirage", "Block MODSEL\n 6 3\n")]
    [InlineData("seesaw-1", "")]
    [InlineData("seesaw-1-fit", "Block IMCASASIBARRAIN\n 1 0.2\n")]
    [InlineData("seesaw-2", "")]
    [InlineData("seesaw-3", "")]
    public void A_changed_input_gives_finite_output_or_named_faults(string example, string more) =>
        Check(Example(example + "/LesHouches.in") + more, Outcome);

    [Theory]
    [InlineData("sps1a", "")]
    [InlineData("flavour", "")]
    [InlineData("flavour", Phases)]
    [InlineData("cp", "")]
    [InlineData("seesaw-1", "")]
    public void A_changed_spectrum_gives_finite_output_or_named_faults(string example, string more) => Check(
        Without(SPhenoRun.FromSlha(Example(example + "/LesHouches.in") + more + SpectrumOnly).ToSlha(),
            "SPINFO", "SPhenoInput", "SPhenoLowEnergy", "FWCOEF", "IMFWCOEF"),
        text => Outcome(text + "\nBlock SPhenoInput\n 3 1\n"));

    [Theory]
    [InlineData("--columns", "g=max(mgluino,MASS.1000006)/1e3, if(mh>110, sqrt(abs(NMIX.1.1)), -m0^2), BR.25.5.-5")]
    [InlineData("--columns", "log10(bsmumu), FWCOEF.305.4422.0.1, XS.25.23*2, CTAU.1000024, LSP, DMASS.25")]
    [InlineData("--where", "LSP==1000022 and not 123<mh<=127 or !reliable && round(tanb)!=3")]
    [InlineData("--vary", "m12,A0*-2=200:300:2:log")]
    [InlineData("--vary", "IMMSQ2IN.2.3=0,1e2")]
    [InlineData("--set", "VCKMIN.1,IMMINPAR.5*200=0.21")]
    [InlineData("--solve", "A0=0:-900")]
    [InlineData("--for", "mh+0*amu=112")]
    public void A_changed_expression_gives_a_table_or_a_message(string option, string valid)
    {
        string[] words =
            [.. "0 9 1e999 - + * ^ / ( ) , : = < . .- ! if( mh m0 MASS. IM \0 \uD83D \n \"".Split(' '), ""];
        using Workspace folder = new() { ["LesHouches.in"] = Sps1a };
        Dictionary<string, string> options = option is "--solve" or "--for"
            ? new() { ["--vary"] = "m0=100", ["--solve"] = "A0=0:-900", ["--for"] = "mh=112" }
            : new() { ["--vary"] = "m0=100" };
        Random random = new(1);
        CheckAll(valid, Damaged, text =>
        {
            options[option] = text;
            Outcome outcome = folder.Run(
                ["scan", "--jobs", "1", "--out", "-", .. options.Select(pair => $"{pair.Key}={pair.Value}")]);
            Assert.True(outcome.Code == 0 || (outcome.Code == 2 && outcome.Error.Length > 0), outcome.Error);
            outcome.Output.Should().NotContainAny("internal", "Exception", "NaN", "Infinity");
            return outcome.Code == 0;
        });

        // Half of the changes fall between words, where more of them leave a valid text.
        string Damaged()
        {
            int at = random.Next(valid.Length + 1);
            at = random.Next(2) == 0 ? at : Math.Max(valid.IndexOfAny([.. " ,:=()"], at), 0);
            return valid[..at] + random.GetItems(words, 1)[0] + valid[Math.Min(valid.Length, at + random.Next(3))..];
        }
    }

    private static void Check(string valid, Func<string, bool> outcome)
    {
        string[] lines = [.. valid.Split('\n').Select(line => line.Split('#')[0].Trim()).Where(line => line != "")];
        Random random = new(1);
        CheckAll(string.Join('\n', lines), () => Changed([.. lines], random), outcome);
    }

    /// <param name="valid">The text without changes.</param>
    /// <param name="next">Draws a changed one.</param>
    /// <param name="isAccepted">Throws if a text is handled wrongly.</param>
    private static void CheckAll(string valid, Func<string> next, Func<string, bool> isAccepted)
    {
        isAccepted(valid).Should().BeTrue();
        int accepted = 0;
        List<string> faults = [];
        foreach (string text in Enumerable.Range(0, Count).Select(_ => next()))
        {
            if (Record.Exception(() => accepted += isAccepted(text) ? 1 : 0) is { } thrown)
            {
                faults.Add($"{thrown}\n{text}");
            }
        }

        Assert.True(faults.Count == 0, $"{faults.Count} faults, the first of them: {faults.FirstOrDefault()}");
        accepted.Should().BeInRange(1, Count - 1, "the changes must be of both kinds");
    }

    private static bool Outcome(string text)
    {
        try
        {
            var run = SPhenoRun.FromSlha(text);
            Match bad = BadLine().Match(run.ToSlha() + run.ToReport());
            Assert.False(bad.Success, bad.Value);
            return run.Succeeded;
        }
        catch (InputException refusal) when (refusal.Faults.Count > 0)
        {
            return false;
        }
    }

    private static string Changed(List<string> lines, Random random)
    {
        string added = "";
        for (int changes = random.Next(1, 4); changes > 0; changes--)
        {
            int at = random.Next(lines.Count), kind = random.Next(10);
            string[] words = lines[at].Split(' ', StringSplitOptions.RemoveEmptyEntries);
            string key = string.Join(' ', words.SkipLast(1)), index = $"{random.Next(1, 4)}";
            bool isEntry = double.TryParse(words.LastOrDefault(), CultureInfo.InvariantCulture, out double value);
            if (kind < 2)
            {
                key = kind == 0 ? key : $"{index} {Any(["", "1", "2", "3", "1 1"])}";
                added += $"\nBlock {Any(Blocks)}\n{key} {Any(Values)}";
                continue;
            }

            lines[at] = kind switch
            {
                2 => "",
                3 => $"{lines[at]}\n{Any(lines)}",
                4 => string.Join(' ', words.Select(word => random.Next(words.Length) == 0 ? index : word)),
                5 or 6 when isEntry => $"{key} {Any(Values)}",
                _ when isEntry => FormattableString.Invariant($"{key} {value * Any(Factors)}"),
                _ => lines[at].Replace("Block ", "Block IM", StringComparison.Ordinal),
            };
        }

        return string.Join('\n', lines) + added;

        T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
    }

    [GeneratedRegex("^.*(NaN|Infinity|∞).*$", RegexOptions.Multiline)]
    private static partial Regex BadLine();
}
