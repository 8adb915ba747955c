using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// Collects the diagrams of one three-body channel after another, and gives what each channel adds to the two-body
/// decays of its parent.
/// </summary>
/// <remarks>
/// Below the threshold of a two-body decay its diagram counts in full. Above it, the diagram fades out over the
/// <see cref="Threshold"/> window, and the width that the two-body channel already holds is subtracted. So the total is
/// continuous and nothing is counted twice. If three-body modes are forced, no diagram fades, and the subtraction is
/// made from the two-body channel instead.
/// </remarks>
internal sealed class Amplitude<T>(DecayContext context)
    where T : struct, IDiagram<T>
{
    /// <summary>Seven inos in two channels, or twelve sfermions, and four bosons; and one that is on trial.</summary>
    private const int MostDiagrams = 19;

    /// <summary>The narrowest resonance that double precision resolves, as Γ / m.</summary>
    private const double Narrowest = 1e-10;

    private readonly Exchange[] exchanges = new Exchange[MostDiagrams];
    private readonly Resonance[] resonances = new Resonance[MostDiagrams];
    private readonly int[] resonant = new int[MostDiagrams];
    private DalitzPlot plot;
    private Four<Chords> chords;
    private int count;
    private bool forced;

    public ref readonly DalitzPlot Plot => ref plot;

    /// <summary>The narrow-width share of each resonance in the last channel.</summary>
    public ReadOnlySpan<Resonance> Resonances => resonances.AsSpan(0, ResonanceCount);

    private int ResonanceCount { get; set; }

    /// <summary>dΓ = |M|² ds dt / (256 π³ m³). The powers of the plot's scale cancel against the propagators.</summary>
    private double PhaseSpaceFactor => 1 / (256 * Math.PI * PiSquared * Math.Abs(plot.Mass(0) * Square(plot.Mass(0))));

    /// <summary>Begins a channel with these signed masses; false if it is closed.</summary>
    public bool Start(double parent, double first, double second, double third, bool forceThreeBody = false)
    {
        (count, ResonanceCount, forced) = (0, 0, forceThreeBody);
        if (Math.Abs(first) + Math.Abs(second) + Math.Abs(third) >= (1 - 1e-12) * Math.Abs(parent))
        {
            return false;
        }

        plot = new DalitzPlot(parent, first, second, third);
        return true;
    }

    /// <summary>
    /// Says whether the exchange of a particle counts. If it does, <see cref="Add"/> may follow with its diagram.
    /// </summary>
    /// <param name="channel">Its channel.</param>
    /// <param name="code">Its PDG code.</param>
    /// <param name="spectatorWidth">
    /// The width of the other two-body product, if another three-body channel has that one off shell. The two channels
    /// then share one resonance, in the ratio of the widths.
    /// </param>
    /// <param name="keepIfTooLight">
    /// Keeps the diagram where the particle is too light for its pair, as in W* → t b, though the parent can decay to
    /// it.
    /// </param>
    public bool Admits(int channel, int code, double spectatorWidth = 0, bool keepIfTooLight = false)
    {
        (double mass, double width) = context.Propagator(Math.Abs(code));
        width = Math.Max(width + spectatorWidth, Narrowest * mass);
        double excess = Math.Abs(plot.Mass(0)) - Math.Abs(plot.Mass(channel + 1)) - mass;
        ref Exchange exchange = ref exchanges[count];
        exchange.Weight = forced ? 1 : Threshold.OffShellAmplitude(excess, width, plot.Gap);
        if (keepIfTooLight)
        {
            exchange.Weight = Math.Max(exchange.Weight, Threshold.Fade(plot.Gap - excess, 0, 0.02 * mass));
        }

        exchange.Code = code;
        exchange.Pole = new Pole(channel, plot.Position(channel, mass), mass * width / plot.Scale);
        return exchange.Weight > 0;
    }

    /// <summary>Admits a quark that is lighter than its pair, and therefore far from its mass shell.</summary>
    public bool AdmitsLight(int channel, Flavour quark)
    {
        ref Exchange exchange = ref exchanges[count];
        (exchange.Weight, exchange.Code) = (1, quark.Code);
        exchange.Pole = new Pole(channel, plot.Position(channel, context.Basis.FermionMass[quark]), 0);
        return true;
    }

    public void Add(in T diagram) => exchanges[count++].Diagram = diagram;

    /// <summary>The width of the channel.</summary>
    /// <param name="factor">The factor for colour, spin average, identical particles and outgoing fermions.</param>
    /// <param name="otherWidth">The parent's two-body width, which sets the scale of what is negligible.</param>
    public double Width(double factor, double otherWidth)
    {
        if (count == 0)
        {
            return 0;
        }

        factor *= PhaseSpaceFactor;
        (double typical, double largest, bool smooth) = Survey(factor);
        double accuracy = context.Options.IntegrationAccuracy, allowed = accuracy * otherWidth;
        if (largest <= 0.01 * allowed)
        {
            return 0;
        }

        // A rare channel need not be as accurate as the total, but it keeps two digits.
        double tolerance = Math.Max(accuracy * typical, Math.Min(allowed, 0.01 * typical));
        bool coarse = smooth && 0.01 * largest < allowed;
        double width = 0, onShell = FindResonances() + Overlaps(factor);
        DalitzIntegral integral = context.Integral;
        for (int channel = 0; channel < 3; channel++)
        {
            Collect(integral, channel, factor, 0.02 * tolerance);
            width += coarse ? integral.Estimate() : integral.Integrate(0.5 * accuracy, 0.5 * tolerance);
        }

        return Math.Max(0, forced ? width : width - onShell);
    }

    /// <summary>
    /// The full width of a channel that was started as forced, less all that its resonances share with two-body decays.
    /// It is of the order of the loops that those lack, so its tolerance is a hundred times the usual one.
    /// </summary>
    /// <inheritdoc cref="Width" path="/param"/>
    public double BesideResonances(double factor, double otherWidth)
    {
        factor *= PhaseSpaceFactor;
        Survey(factor);
        double width = -FindResonances() - Overlaps(factor);
        double tolerance = 100 * context.Options.IntegrationAccuracy * otherWidth;
        for (int channel = 0; channel < 3; channel++)
        {
            Collect(context.Integral, channel, factor, 0.002 * tolerance);
            width += context.Integral.IntegrateAcrossPeaks(0.5 * tolerance);
        }

        return Math.Max(0, width);
    }

    /// <summary>
    /// A low and a high guess at the width from the diagrams one by one, and whether all poles are far.
    /// </summary>
    private (double Typical, double Largest, bool Smooth) Survey(double factor)
    {
        for (int channel = 0; channel < 3 && count > 0; channel++)
        {
            chords[channel] = new Chords(plot, channel);
        }

        double typical = 0, root = 0;
        bool smooth = true;
        foreach (ref Exchange exchange in exchanges.AsSpan(0, count))
        {
            Pole pole = exchange.Pole;
            double end = chords[pole.Channel].End, nearest = pole.DistanceSquared(Math.Clamp(pole.Position, 0, end));
            exchange.Squared = factor * Square(exchange.Weight) * exchange.Diagram.Interference(exchange.Diagram, plot);
            double size = end * Math.Abs(chords[pole.Channel].Integral(exchange.Squared.In(pole.Channel), 0.5 * end));
            typical += 0.25 * size / (pole.DistanceSquared(0.5 * end) + 0.25 * Square(end));
            root += exchange.RootOfLargest = Math.Sqrt(2 * size / nearest);
            smooth &= nearest > 0.01 * end * end;
        }

        return (typical, root * root, smooth);
    }

    /// <summary>The residues of the poles inside the plot: each is a two-body width times a branching ratio.</summary>
    private double FindResonances()
    {
        double sum = 0;
        for (int i = 0; i < count; i++)
        {
            ref readonly Exchange exchange = ref exchanges[i];
            (int channel, double position, double halfWidth) = exchange.Pole;
            if (exchange.Pole.IsWithin(chords[channel].End))
            {
                double width = Math.PI / halfWidth * chords[channel].Integral(exchange.Squared.In(channel), position);
                resonant[ResonanceCount] = i;
                resonances[ResonanceCount++] = new Resonance(exchange.Code, channel, width);
                sum += width;
            }
        }

        return sum;
    }

    /// <summary>
    /// The interference on shell of sfermions of two generations. If they are closer than their widths, it undoes their
    /// mixing, which is then arbitrary, and the residues alone would change flavours that are conserved.
    /// </summary>
    private double Overlaps(double factor)
    {
        double sum = 0;
        for (int i = 1; i < ResonanceCount; i++)
        {
            for (int j = 0; j < i; j++)
            {
                ref readonly Exchange a = ref exchanges[resonant[i]], b = ref exchanges[resonant[j]];
                int channel = a.Pole.Channel;
                if (b.Pole.Channel == channel && Pdg.IsSfermion(Math.Abs(a.Code)) && a.Code % 100 != b.Code % 100)
                {
                    // Of the values at the two poles, the smaller vanishes as either leaves the plot.
                    OrientedQuadratic numerator = a.Diagram.Interference(b.Diagram, plot).In(channel);
                    double chord = Math.MinMagnitude(
                        chords[channel].Integral(numerator, a.Pole.Position),
                        chords[channel].Integral(numerator, b.Pole.Position));
                    double both = a.Pole.Width + b.Pole.Width;
                    sum += 4 * Math.PI * factor * a.Weight * b.Weight * chord * both
                        / (Square(a.Pole.Position - b.Pole.Position) + both * both);
                }
            }
        }

        return sum;
    }

    /// <summary>Gives the integral the terms of one channel, but for those that are bound to be negligible.</summary>
    private void Collect(DalitzIntegral integral, int channel, double factor, double negligible)
    {
        integral.Start(chords[channel], channel);
        for (int b = 0; b < count; b++)
        {
            ref readonly Exchange inner = ref exchanges[b];
            bool same = inner.Pole.Channel == channel;
            int outers = same ? b + 1 : inner.Pole.Channel == (channel + 1) % 3 ? count : 0;
            for (int a = 0; a < outers; a++)
            {
                ref readonly Exchange outer = ref exchanges[a];
                if (outer.Pole.Channel == channel && outer.RootOfLargest * inner.RootOfLargest > negligible)
                {
                    Quadratic numerator = a == b
                        ? outer.Squared
                        : 2 * factor * outer.Weight * inner.Weight * outer.Diagram.Interference(inner.Diagram, plot);
                    integral.Add(numerator, outer.Pole, inner.Pole);
                }
            }
        }
    }

    private struct Exchange
    {
        public T Diagram;
        public Pole Pole;
        public int Code;
        public double Weight, RootOfLargest;
        public Quadratic Squared;
    }
}

/// <summary>
/// The width that a three-body channel shares with the decay to a particle and the channel's spectator.
/// </summary>
internal readonly record struct Resonance(int Code, int Channel, double Width);
