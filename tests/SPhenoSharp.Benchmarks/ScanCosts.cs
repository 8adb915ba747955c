using System.Diagnostics;

namespace SPhenoSharp.Benchmarks;

/// <summary>Times streamed points and <c>--solve</c>, and measures the memory of long scans.</summary>
internal sealed class ScanCosts(Workspace workspace, string native)
{
    private const int Side = 50, Trials = 5;

    private readonly string input = workspace.Write("scan.in", TodayPoints.Solvable);

    public void Print()
    {
        Console.WriteLine("| Case | Result |\n|---|---|");
        (double Grid, double Stream)[] times = [.. Enumerable.Range(0, Trials).Select(_ => (Grid(), Stream()))];
        Console.WriteLine($"| A point of a grid, with one job | {times.Min(time => time.Grid):F2} ms |");
        Console.WriteLine($"| A streamed point, each after the last row | {times.Min(time => time.Stream):F2} ms |");
        string[] study =
        [
            "scan", input, "--set", "tanb=20", "--vary", "m0=500:10000:40", "--vary", "m12=1000:5000:40",
            "--solve", "A0=0:-20000", "--for", "mh=125", "--where", "LSP==1000022 and reliable",
            "--columns", "mgluino", "--overwrite", "--jobs", "2",
        ];
        double best = Enumerable.Range(0, 3).Min(_ => workspace.Time(1, native, study));
        Console.WriteLine(workspace.Read("scan.csv").Count('\n') == 1601
            ? $"| The study of 40 by 40 points with `--solve`, two jobs | {best / 1000:F1} s |"
            : throw new InvalidOperationException("The study has failed."));
        foreach (bool streamed in (bool[])[false, true])
        {
            Console.WriteLine($"| Peak memory of 10⁴ and of 10⁶ points, {(streamed ? "streamed" : "in a grid")} "
                + $"| {Megabytes(100, streamed):F0} MB, {Megabytes(1000, streamed):F0} MB |");
        }
    }

    private static IEnumerable<string> Points(int side) =>
        from i in Enumerable.Range(0, side)
        from j in Enumerable.Range(0, side)
        select $"{200 + 1800.0 * i / (side - 1):G9},{400 + 1100.0 * j / (side - 1):G9}";

    private static string[] Axes(int side) => ["--vary", $"m0=200:2000:{side}", "--vary", $"m12=400:1500:{side}"];

    private double Grid() => PerPoint([.. Axes(Side), "--jobs", "1"], scan => scan.StandardOutput.ReadToEnd());

    // As a Markov chain does it, so that the time includes the way through both pipes.
    private double Stream() => PerPoint(["--points", "-"], scan =>
    {
        foreach (string line in Points(Side).Prepend("m0,m12"))
        {
            scan.StandardInput.WriteLine(line);
            _ = scan.StandardOutput.ReadLine() ?? throw new InvalidOperationException("The stream has ended.");
        }
    });

    private double PerPoint(string[] arguments, Action<Process> talk)
    {
        long begin = Stopwatch.GetTimestamp();
        Run(arguments, talk);
        return Stopwatch.GetElapsedTime(begin).TotalMilliseconds / (Side * Side);
    }

    // A cut on the inputs lets one point in ten have a spectrum, which keeps a million of them within a minute.
    private double Megabytes(int side, bool streamed)
    {
        long peak = 0;
        Run([.. streamed ? ["--points", "-"] : Axes(side), "--where", "m12<510"], scan =>
        {
            Task feed = Task.Run(() =>
            {
                foreach (string line in streamed ? Points(side).Prepend("m0,m12") : [])
                {
                    scan.StandardInput.WriteLine(line);
                }
            });

            // The last rows do not fit into the pipe, so the scan is still there to be measured.
            for (int row = 0; row < side * side - 2500; row++)
            {
                scan.StandardOutput.ReadLine();
            }

            scan.Refresh();
            peak = scan.PeakWorkingSet64;
            scan.StandardOutput.BaseStream.CopyToAsync(System.IO.Stream.Null);
            feed.Wait();
        });
        return peak / 1e6;
    }

    private void Run(string[] arguments, Action<Process> talk)
    {
        using Process scan = workspace.Start(native, ["scan", input, .. arguments, "--out", "-"]);
        talk(scan);
        scan.StandardInput.Close();
        scan.WaitForExit();
        if (scan.ExitCode != 0)
        {
            throw new InvalidOperationException("The scan has failed.");
        }
    }
}
