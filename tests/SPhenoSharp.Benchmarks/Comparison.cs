using System.Diagnostics;
using SPhenoSharp.Decays;
using SPhenoSharp.Formats;
using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Benchmarks;

/// <summary>Times both programs in turn on the same inputs, and prints a table row for each case.</summary>
internal sealed class Comparison(Workspace workspace, string fortran, string native)
{
    private const int Trials = 5;

    public void SinglePoints()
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
                    Row($"{what}, in-process", () => Run(fortran, text, 1), () => Solve(text, decays, 10), 3);
                }
            }
        }
    }

    /// <summary>Per point, over those that SPheno solves: SPheno as one process each, against one scan.</summary>
    public void Scans(string[] inputs)
    {
        inputs = [.. inputs.Where(input => Solves(Inputs.With(input, decays: false)))];
        string widths = string.Join(',', Pdg.MssmParticles.ToArray().Select(code => $"DECAY.{code}"));
        foreach (bool decays in (bool[])[false, true])
        {
            string[] texts = [.. inputs.Select(input => Inputs.With(input, decays))];
            string[] files = [.. texts.Select((text, i) => workspace.Write($"point{i}.in", text))];
            int copies = decays ? 30 : 100;
            workspace.Write("list", string.Join('\n', Enumerable.Repeat(files, copies).SelectMany(names => names)));
            string what = $"{files.Length} points {(decays ? "with all decays" : "without decays")}";
            Row($"Scan of {what}, per point", () => texts.Average(text => Run(fortran, text, 2)), Own, 2);

            double Own()
            {
                string[] columns = decays ? ["--columns", "MASS.25," + widths] : [];
                return Scan(copies * files.Length, ["--files", "list", "--jobs", "1", .. columns]);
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

    /// <summary>What SPheno has no counterpart of, in-process.</summary>
    public static void OwnCosts()
    {
        Spectrum stop = SPhenoRun.FromSlha(Inputs.FourBody).Spectrum!;
        Spectrum sps1a = SPhenoRun.FromSlha(Inputs.Sps1a).Spectrum!;
        stop.Basis.SfermionMass2[Flavour.Top][0] = Math.Pow(stop.Mass(Pdg.Neutralino1) + 50, 2);
        Console.WriteLine("| Case | spheno (ms) |\n|---|---|");
        Own("A stop's four-body width, with all diagrams", () => new DecayCalculator(stop).Of(Pdg.Stop1));
        Own("All decays of SPS1a", () => new DecayCalculator(sps1a).All());
        Own("The same with `--qcd-decays`", () => new DecayCalculator(sps1a, new() { QcdCorrections = true }).All());
        Own("All low-energy observables of SPS1a", () => Observables(sps1a));

        static object Observables(Spectrum spectrum)
        {
            var all = LowEnergyObservables.Compute(spectrum);
            return Observable.All.Sum(observable => observable.Of(all));
        }

        static void Own(string name, Func<object> work) =>
            Console.WriteLine($"| {name} | {Enumerable.Range(0, Trials).Min(_ => InProcess(work, 100)):G3} |");
    }

    /// <summary>The best of several trials, taken in turn so that both see the same state of the machine.</summary>
    private static void Row(string name, Func<double> theirs, Func<double> ours, int trials = Trials)
    {
        (double Theirs, double Ours)[] times = [.. Enumerable.Range(0, trials).Select(_ => (theirs(), ours()))];
        double peer = times.Min(time => time.Theirs), own = times.Min(time => time.Ours);
        Console.WriteLine($"| {name} | {peer:G3} | {own:G3} | {peer / own:G3} |");
    }

    private static double InProcess(Func<object> work, int repeats = 500)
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
