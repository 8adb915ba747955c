using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// The lines across the Dalitz plot at fixed y of one channel. On each, the y of the next channel is linear in the
/// cosine of the decay angle in the rest frame of the pair.
/// </summary>
internal readonly struct Chords
{
    // Products of masses in units of the plot's scale.
    private readonly double threshold, spectatorEnergy, spectatorMomentum, pairEnergy, pairMomentum, offset;

    public Chords(in DalitzPlot plot, int channel)
    {
        (int i, int j, int k) = DalitzPlot.Legs(channel);
        double parent = Math.Abs(plot.Mass(0)), spectator = Math.Abs(plot.Mass(i)), unit = 1 / plot.Scale;
        double first = Math.Abs(plot.Mass(j)), second = Math.Abs(plot.Mass(k)), pair = first + second;
        End = (2 * (parent - spectator) - plot.Gap) * plot.Gap * unit;
        threshold = pair * pair * unit;
        (spectatorEnergy, spectatorMomentum) =
            (2 * spectator * (parent - spectator) * unit, 4 * parent * spectator * unit);
        (pairEnergy, pairMomentum) = (2 * second * pair * unit, 4 * first * second * unit);
        offset = 2 * spectator * second * unit;
    }

    /// <summary>The largest y. The smallest is zero.</summary>
    public double End { get; }

    /// <summary>
    /// The centre and half the length of the line at y, given <see cref="End"/> - y without cancellation.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Centre, double Half) At(double y, double rest)
    {
        double inverse = 0.5 / (threshold + y);
        return (
            (rest + spectatorEnergy) * (y + pairEnergy) * inverse - offset,
            Math.Sqrt(rest * (rest + spectatorMomentum) * y * (y + pairMomentum)) * inverse);
    }

    /// <summary>The integral of a polynomial along the line at y.</summary>
    public double Integral(in OrientedQuadratic polynomial, double y)
    {
        (double centre, double half) = At(y, End - y);
        var (n0, _, n2) = polynomial.Along(Vector128.Create(y), Vector128.Create(centre), Vector128.Create(half));
        return 2 * half * (n0[0] + n2[0] * (1.0 / 3));
    }
}
