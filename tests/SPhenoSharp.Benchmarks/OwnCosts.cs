using SPhenoSharp.Decays;
using SPhenoSharp.Formats;
using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Benchmarks;

/// <summary>Times, in-process, what SPheno has no counterpart of.</summary>
internal static class OwnCosts
{
    public static void Print()
    {
        Spectrum stop = SPhenoRun.FromSlha(Inputs.FourBody).Spectrum!;
        Spectrum sps1a = SPhenoRun.FromSlha(Inputs.Sps1a).Spectrum!;
        stop.Basis.SfermionMass2[Flavour.Top][0] = Math.Pow(stop.Mass(Pdg.Neutralino1) + 50, 2);
        Console.WriteLine("| Case | spheno (ms) |\n|---|---|");
        Row("A stop's four-body width, with all diagrams", () => new DecayCalculator(stop).Of(Pdg.Stop1));
        Row("All decays of SPS1a", () => new DecayCalculator(sps1a).All());
        Row("The same with `--qcd-decays`", () => new DecayCalculator(sps1a, new() { QcdCorrections = true }).All());
        Row("All low-energy observables of SPS1a", () => Observables(sps1a));
    }

    private static double Observables(Spectrum spectrum)
    {
        var all = LowEnergyObservables.Compute(spectrum);
        return Observable.All.Sum(observable => observable.Of(all));
    }

    private static void Row(string name, Func<object> work) =>
        Console.WriteLine($"| {name} | {Enumerable.Range(0, 5).Min(_ => Comparison.InProcess(work, 100)):G3} |");
}
