using System.Diagnostics;
using SPhenoSharp.Decays;
using SPhenoSharp.Formats;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Benchmarks;

/// <summary>Times both programs in turn on the same inputs, and prints a table row for each case.</summary>
internal sealed class Comparison(Workspace workspace, string fortran, string native)
{
    private const int Trials = 5;

    /// <summary>
    /// Each program with its own defaults, per point of those that both solve. SPheno is one process for each.
    /// </summary>
    public void Today(string[] inputs)
    {
        const string NoDecays = "\nBlock SPhenoInput\n 11 0\n", Decays = "\nBlock SPhenoInput\n 11 1\n";
        inputs = [.. inputs.Where(input => Solves(input + NoDecays) && SPhenoRun.FromSlha(input).Succeeded)];
        string[] files = [.. inputs.Select((text, i) => workspace.Write($"point{i}.in", text))];
        string widths = string.Join(',', Pdg.MssmParticles.ToArray().Select(code => $"DECAY.{code}"));
        string[] observables = ["--columns", "mh,bsgamma,bsmumu,btaunu,dmbs,amu"];
        Row($"Scan of {files.Length} points, spectra", () => Each(NoDecays, 3), () => Listed(6000), 3);
        Row("The same with five observables", () => Each(NoDecays, 3), () => Listed(2000, observables), 2);
        Row("The same with all widths", () => Each(Decays, 1), () => Listed(2000, "--columns", "mh," + widths), 3);
        Row("The same with `--qcd-decays`", () => Each(Decays, 1),
            () => Listed(2000, "--columns", widths, "--qcd-decays"), 2);
        Row("One run, whole process", () => Each(Decays, 1), () => inputs.Average(t => Run(native, t + Decays, 25)), 3);

        string plane = workspace.Write("plane.in", TodayPoints.Solvable);
        string[] solve =
            [plane, "--vary", "m0=2500:5000:500", "--solve", "A0=0:-12000", "--for", "mh=125", "--jobs", "1"];
        Row("A solution of `--solve`, against one spectrum", () => Run(fortran, TodayPoints.Solvable + NoDecays, 10),
            () => Scan(500, solve), 3);

        double Each(string switches, int repeats) => inputs.Average(text => Run(fortran, text + switches, repeats));

        double Listed(int count, params string[] arguments)
        {
            string[] list = [.. Enumerable.Repeat(files, 1 + count / files.Length).SelectMany(names => names)];
            workspace.Write("list", string.Join('\n', list));
            return Scan(list.Length, ["--files", "list", "--jobs", "1", .. arguments]);
        }
    }

    /// <summary>Light spectra, with the manual's scheme in both programs unless a row says otherwise.</summary>
    public void LightPoints()
    {
        string spectrum = Inputs.With(Inputs.Sps1a, decays: false);
        string twoScale = Inputs.With(Inputs.Sps1a, decays: false, twoScale: true);
        string all = Inputs.With(Inputs.Sps1a, decays: true, crossSections: true);
        Row("SPS1a spectrum, in-process", () => Run(fortran, spectrum, 10), () => Solve(spectrum));
        Row("SPS1a spectrum, two-scale matching, in-process", () => Run(fortran, twoScale, 10), () => Solve(twoScale));
        DecayRow("SPS1a", Inputs.Sps1a);
        DecayRow("A point of three-body decays", Inputs.ThreeBody);
        Row("SPS1a spectrum, whole process", () => Run(fortran, spectrum, 10), () => Run(native, spectrum, 100));
        Row("SPS1a with everything, whole process", () => Run(fortran, all, 3), () => Run(native, all, 100));
    }

    /// <summary>Examples with phases, mixing and seesaws, in each scheme in which SPheno solves them.</summary>
    public void GeneralPoints()
    {
        (bool TwoScale, bool Decays)[] variants = [(false, false), (false, true), (true, false), (true, true)];
        foreach (string name in (string[])["flavour", "cp", "seesaw-1", "seesaw-2", "seesaw-3"])
        {
            string input = File.ReadAllText(Path.Combine("examples", name, "LesHouches.in"));
            foreach ((bool twoScale, bool decays) in variants)
            {
                string text = Inputs.With(input, decays, twoScale: twoScale);
                string what = $"{name}, {(twoScale ? "two" : "weak")}-scale, {(decays ? "with decays" : "spectrum")}";
                if (Solves(text))
                {
                    Row($"{what}, in-process", () => Run(fortran, text, 1), () => Solve(text, decays, 100), 3);
                }
            }
        }
    }

    /// <summary>The same grid with one job and with two.</summary>
    public void Jobs()
    {
        string input = workspace.Write("grid.in", Inputs.With(Inputs.Sps1a, decays: false));
        string[] grid = [input, "--vary", "MINPAR.1=200:2000:200", "--vary", "MINPAR.2=400:1500:200", "--jobs"];
        Row("A grid with one job and with two", () => With("1"), () => With("2"), 3);

        double With(string jobs) => Scan(40000, [.. grid, jobs]);
    }

    /// <summary>The best of several trials, taken in turn so that both see the same state of the machine.</summary>
    private static void Row(string name, Func<double> theirs, Func<double> ours, int trials = Trials)
    {
        (double Theirs, double Ours)[] times = [.. Enumerable.Range(0, trials).Select(_ => (theirs(), ours()))];
        double peer = times.Min(time => time.Theirs), own = times.Min(time => time.Ours);
        Console.WriteLine($"| {name} | {peer:G3} | {own:G3} | {peer / own:G3} |");
    }

    public static double InProcess(Func<object> work, int repeats = 500)
    {
        long begin = Stopwatch.GetTimestamp();
        for (int i = 0; i < repeats; i++)
        {
            GC.KeepAlive(work());
        }

        return Stopwatch.GetElapsedTime(begin).TotalMilliseconds / repeats;
    }

    private static double Solve(string text, bool decays = false, int repeats = 500)
    {
        var input = RunInput.FromSlha(SlhaDocument.Parse(text));
        return InProcess(Work, repeats);

        object Work()
        {
            Spectrum spectrum = SpectrumSolver.Solve(input.Model!, input.StandardModel, input.Solver).Spectrum!;
            return decays ? new DecayCalculator(spectrum).All() : spectrum.Basis;
        }
    }

    /// <summary>SPheno's time is the difference between runs with and without decays.</summary>
    private void DecayRow(string name, string input)
    {
        string with = Inputs.With(input, decays: true), without = Inputs.With(input, decays: false);
        Spectrum spectrum = SPhenoRun.FromSlha(with).Spectrum!;
        Row(
            $"{name}, all decays, in-process",
            () => Run(fortran, with, 3) - Run(fortran, without, 3),
            () => InProcess(() => new DecayCalculator(spectrum).All()));
    }

    private double Scan(int points, string[] arguments)
    {
        double time = workspace.Time(1, native, ["scan", .. arguments, "--out", "scan.csv", "--overwrite"]);
        return workspace.Read("scan.csv").Count('\n') == points + 1
            ? time / points
            : throw new InvalidOperationException("The scan has failed.");
    }

    private bool Solves(string input)
    {
        workspace.Write("SPheno.spc", "");
        workspace.Time(1, fortran, workspace.Write("LesHouches.in", input));
        return workspace.Read("SPheno.spc").Contains("Block MASS", StringComparison.Ordinal);
    }

    private double Run(string program, string input, int repeats)
    {
        workspace.Write("SPheno.spc", "");
        double time = workspace.Time(repeats, program, workspace.Write("LesHouches.in", input));
        return workspace.Read("SPheno.spc").Contains("Block MASS", StringComparison.Ordinal)
            ? time
            : throw new InvalidOperationException($"{program} has written no spectrum.");
    }
}
