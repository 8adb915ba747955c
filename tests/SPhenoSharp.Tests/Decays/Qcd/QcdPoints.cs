using SPhenoSharp.Decays;
using SPhenoSharp.Decays.Qcd;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Tests.Decays.Qcd;

/// <summary>Points that between them have every kind of corrected channel.</summary>
internal static class QcdPoints
{
    public static readonly DecayOptions On = new() { QcdCorrections = true };

    public static readonly TreePoint HeavySquarks = new()
    {
        M1 = 200,
        M2 = 400,
        M3 = 600,
        Mu = -350,
        TanBeta = 20,
        PseudoscalarMass = 200,
        Squarks = 1300,
        RightStop = 900,
        Trilinear = -1500,
    };

    public static readonly TreePoint LightSquarks = HeavySquarks with { M1 = 1700, M2 = 2000, M3 = 1900, Mu = 1800 };

    public static readonly Dictionary<string, TreePoint> All = new()
    {
        ["heavy squarks"] = HeavySquarks,
        ["light squarks"] = LightSquarks,
        ["negative M3"] = HeavySquarks with { M3 = -1100, M2 = -1500, RightStop = 1800 },
    };

    /// <summary>The tree-level channels that get a correction, with that correction.</summary>
    public static List<(int Parent, Channel Channel, double Delta)> Corrections(Spectrum spectrum, double gluonMass = 1)
    {
        var context = new DecayContext<double>(spectrum, On);
        var qcd = new QcdDecays<double>(context, new(context.Vertices, spectrum.Parameters.Scale, gluonMass));
        return
        [
            .. from parent in DecayCalculator.Particles.ToArray()
               where parent > Pdg.ChargedHiggs
               from channel in context.DirectChannels(parent).Items.ToArray()
               let delta = qcd.Correction(parent, channel)
               where delta != 0
               select (parent, channel, delta),
        ];
    }

    public static Spectrum With(this Spectrum spectrum, RunningParameters parameters) =>
        new(spectrum.StandardModel, parameters, spectrum.Basis);

    /// <summary>The corrected partial width over the tree-level one.</summary>
    public static double Factor(this Spectrum spectrum, int parent, params int[] products) =>
        new DecayCalculator(spectrum, On).Of(parent).To(products)
        / new DecayCalculator(spectrum).Of(parent).To(products);
}
