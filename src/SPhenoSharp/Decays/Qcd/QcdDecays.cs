using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Decays.Qcd;

/// <summary>
/// Corrects the two-body channels of a finished table. The widths in propagators stay at tree level, like the vertices
/// of the three-body amplitudes that they must fit.
/// </summary>
internal sealed class QcdDecays<T>(DecayContext<T> context, OneLoopWidths<T> widths)
    where T : unmanaged, INumberBase<T>
{
    /// <summary>
    /// A correction fades in over this many GeV above its threshold. Within the top's width or a hadron's mass of it,
    /// the products are not free particles. The Coulomb term would make the width jump there.
    /// </summary>
    private const double ThresholdWindow = 2;

    /// <summary>The window is at least this share of the parent's mass, which keeps rounding errors small.</summary>
    private const double RelativeWindow = 2e-4;

    /// <summary>A table gets a warning if the second order, taken as δ² / 2, exceeds this share of its width.</summary>
    private const double Tolerated = 0.1;

    /// <summary>It also gets one if forced three-body channels lose a correction of this share of its width.</summary>
    private const double Lost = 0.02;

    public QcdDecays(DecayContext<T> context)
        : this(context, new OneLoopWidths<T>(context.Vertices, context.Spectrum.Parameters.Scale))
    {
    }

    /// <summary>1 + δ down to one half. From there it goes on with the same slope, and stays positive.</summary>
    public static double Factor(double delta) => delta >= -0.5 ? 1 + delta : -0.25 / delta;

    public ChannelList Correct(int parent, ChannelList tree)
    {
        if (parent <= Pdg.ChargedHiggs)
        {
            return tree;
        }

        var corrected = new ChannelList();
        (Channel last, double delta, double secondOrder) = (default, 0, 0);
        foreach (Channel channel in tree.Items)
        {
            // A Majorana fermion lists each channel beside its conjugate.
            delta = channel == last.Conjugate ? delta : Correction(parent, channel);
            secondOrder += 0.5 * delta * delta * channel.Width;
            corrected.Add(channel with { Width = channel.Width * Factor(delta) });
            last = channel;
        }

        if (secondOrder > Tolerated * corrected.Width)
        {
            context.Warn(parent, "the QCD corrections are too large to be trusted at one loop");
        }

        if (context.Options is { ForceThreeBody: true } or { WidthToMassRatio: > 0 }
            && Math.Abs(Change(parent, context.DirectChannels(parent)) - Change(parent, tree)) > Lost * tree.Width)
        {
            context.Warn(parent, "the channels that are forced to be three-body lack their QCD corrections");
        }

        return corrected;
    }

    /// <summary>The relative correction; zero for a channel without a tree-level vertex of a squark.</summary>
    public double Correction(int parent, Channel channel)
    {
        (int first, int second) = (Math.Abs(channel.First), Math.Abs(channel.Second));
        (int squark, int other) = IsSquark(parent) ? (parent, first) : (first, parent);
        if (channel.Bodies != 2 || !IsSquark(squark))
        {
            return 0;
        }

        (Flavour f, int state) = Decode(squark);
        var ino = Ino.FromCode(other);
        bool boson = IsSquark(other) && second is >= Pdg.Z and <= Pdg.ChargedHiggs;
        if (!boson && (ino.Index < 0 || !IsInBlock(second, ino.Companion(f))))
        {
            return 0;
        }

        Spectrum spectrum = context.Spectrum;
        double mass = spectrum.Mass(parent), excess = mass - spectrum.Mass(first) - spectrum.Mass(second);
        double window = Math.Max(ThresholdWindow, RelativeWindow * mass);
        double weight = Blend.Step(excess, 0.05 * window, window);
        if (!boson && context.EstimatesCkm && Flavour.FromCode(second).Generation != f.Generation)
        {
            // The estimate of the CKM matrix's part in a channel is not corrected.
            weight *= Math.Min(1, TreeWidth(parent == squark, f, state, ino, Flavour.FromCode(second)) / channel.Width);
        }

        return weight == 0 ? 0 : weight * (boson
            ? widths.SquarksAndBoson((f, state), Decode(other), second)
            : widths.SquarkAndIno(f, state, ino, Flavour.FromCode(second)));
    }

    private double Change(int parent, ChannelList tree)
    {
        double sum = 0;
        foreach (Channel channel in tree.Items)
        {
            sum += channel.Width * Correction(parent, channel);
        }

        return sum;
    }

    private double TreeWidth(bool ofSquark, Flavour f, int state, Ino ino, Flavour q)
    {
        Chiral<T> vertex = context.Vertices.Sfermion(ino, f, state, q);
        return ofSquark
            ? SfermionDecays.ToIno(context.Basis, vertex, f, state, ino, q)
            : InoDecays.ToSfermion(context.Basis, vertex, f, state, ino, q);
    }

    private static bool IsInBlock(int code, Flavour f) =>
        Num<T>.IsComplex ? Pdg.IsFermion(code) && Flavour.FromCode(code).Kind == f.Kind : code == f.Code;

    private static bool IsSquark(int code) => Pdg.IsSfermion(code) && Decode(code).Flavour.IsQuark;

    private static (Flavour Flavour, int State) Decode(int sfermion) =>
        (Flavour.FromCode(sfermion % 100), sfermion / 1000000 - 1);
}
