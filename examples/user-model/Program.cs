using SPhenoSharp.Formats;
using SPhenoSharp.Model;

namespace UserModel;

/// <summary>Run with <c>dotnet run --project examples/user-model</c>.</summary>
public static class Program
{
    /// <summary>Prints a few results for a model of one's own, and for an SLHA text.</summary>
    public static void Main() => Print(Console.Out);

    /// <summary>Writes those results.</summary>
    public static void Print(TextWriter output)
    {
        var model = new HeavyFirstGenerations(Heavy: 3000, Light: 800, Gaugino: 600, TanBeta: 10);
        var run = new SPhenoRun(new RunInput(model) { StandardModel = new StandardModelInputs { TopMass = 172.6 } });
        if (!run.Succeeded)
        {
            output.WriteLine(run.Error);
            return;
        }

        output.WriteLine($"m_h = {run.Spectrum.Mass(Pdg.LightHiggs):F1} GeV");
        output.WriteLine($"m(~t_1) = {run.Spectrum.Mass(Pdg.Stop1):F0} GeV");
        output.WriteLine($"m(~u_L) = {run.Value("MASS.1000002"):F0} GeV");
        output.WriteLine($"BR(~g -> ~t_1 t_bar) = {run.Value("BR.1000021.1000006.-6"):F3}");

        // Text in, text out: what the command writes to SPheno.spc.
        string input = "Block MODSEL\n 1 1\nBlock MINPAR\n 1 100\n 2 250\n 3 10\n 4 1\n 5 -100\n";
        string spectrum = SPhenoRun.FromSlha(input).ToSlha();
        output.WriteLine($"SPS1a has m_h = {SlhaDocument.Parse(spectrum).Value("MASS.25"):F1} GeV");
    }
}
