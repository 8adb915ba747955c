using System.Runtime.Intrinsics;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;
using Lanes = System.Runtime.Intrinsics.Vector128<double>;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// The integral over the Dalitz plot of those terms of a squared amplitude that have a propagator in one channel, and
/// their other propagator in the same or the next channel. The three channels together cover all terms.
/// </summary>
/// <remarks>
/// With y for this channel and z for the next, each term is a quadratic in z over at most one propagator, and is
/// integrated over z exactly. What remains is one quadrature, in a variable that takes the roots out of both ends of y.
/// </remarks>
internal sealed class DalitzIntegral
{
    private Term[] terms = new Term[32];
    private Chords chords;
    private int channel, count;

    public void Start(in Chords outerChords, int outerChannel) =>
        (chords, channel, count) = (outerChords, outerChannel, 0);

    /// <summary>Adds numerator × Re(outer × inner*). Terms with the same inner pole should follow each other.</summary>
    public void Add(in Quadratic numerator, in Pole outer, in Pole inner)
    {
        if (count == terms.Length)
        {
            Array.Resize(ref terms, 2 * count);
        }

        terms[count] = new Term(numerator.In(channel), outer, inner, count > 0 && terms[count - 1].Inner == inner);
        count++;
    }

    /// <summary>The integral of the terms, to a relative or an absolute tolerance.</summary>
    public double Integrate(double relative, double absolute) => count > 0 ? Integrate(0, 1, relative, absolute) : 0;

    /// <summary>The integral to about a per cent, if the nearest pole is a tenth of the plot away.</summary>
    public double Estimate() => count > 0 ? GaussKronrod.Gauss(new Integrand(this), 0, 1) : 0;

    /// <summary>
    /// The integral to an absolute tolerance, at a cost that does not grow as a resonance narrows. Around each, the two
    /// sides are added, which cancels its odd part, and its peak is taken out and integrated exactly.
    /// </summary>
    public double IntegrateAcrossPeaks(double absolute)
    {
        Span<(double X, int Term)> peaks = stackalloc (double, int)[count];
        int found = 0;
        for (int i = 0; i < count; i++)
        {
            if (terms[i].Outer == terms[i].Inner && terms[i].Outer.IsWithin(chords.End))
            {
                // The inverse of Stretch.
                double x = 0.5 - Math.Sin(Math.Asin(1 - 2 * terms[i].Outer.Position / chords.End) / 3);
                int place = found++;
                for (; place > 0 && peaks[place - 1].X > x; place--)
                {
                    peaks[place] = peaks[place - 1];
                }

                peaks[place] = (x, i);
            }
        }

        double done = 0, sum = 0;
        for (int i = 0; i < found; i++)
        {
            (double x, Pole pole) = (peaks[i].X, terms[peaks[i].Term].Outer);
            double half = Math.Min(x - done, i + 1 < found ? 0.5 * (peaks[i + 1].X - x) : 1 - x);
            double width = pole.Width / (6 * chords.End * x * (1 - x));
            if (half > 4 * width)
            {
                double area = chords.Integral(terms[peaks[i].Term].Numerator, pole.Position) / pole.Width;
                sum += (x - half > done + 1e-12 ? Integrate(done, x - half, 0, absolute) : 0)
                    + GaussKronrod.Integrate(new Folded(this, x, width, area), 0, half, 0, absolute)
                    + 2 * area * Math.Atan(half / width);
                done = x + half;
            }
        }

        return sum + (count > 0 && done < 1 - 1e-12 ? Integrate(done, 1, 0, absolute) : 0);
    }

    private static double Stretch(double x) => x * x * (3 - 2 * x);

    // A narrow peak can hide between the nodes, so panels shrink towards each resonance until they resolve it.
    private double Integrate(double from, double to, double relative, double absolute)
    {
        double low = chords.End * Stretch(from), high = chords.End * Stretch(to), middle = 0.5 * (from + to);
        foreach (ref readonly Term term in terms.AsSpan(0, count))
        {
            Pole pole = term.Outer;
            if (pole.IsWithin(chords.End) && to - from > 1e-13
                && Square(high - low) > 64 * pole.DistanceSquared(Math.Clamp(pole.Position, low, high)))
            {
                absolute *= 0.7;
                return Integrate(from, middle, relative, absolute) + Integrate(middle, to, relative, absolute);
            }
        }

        return GaussKronrod.Integrate(new Integrand(this), from, to, relative, absolute);
    }

    /// <summary>The sum of the integrand at two points, which share the vector registers.</summary>
    private double AtBoth(double first, double second)
    {
        double end = chords.End;
        Lanes x = Vector128.Create(first, second), y = end * Vector128.Create(Stretch(first), Stretch(second));
        (double centre0, double half0) = chords.At(y[0], end * Stretch(1 - first));
        (double centre1, double half1) = chords.At(y[1], end * Stretch(1 - second));
        Lanes centre = Vector128.Create(centre0, centre1), half = Vector128.Create(half0, half1), sum = default;
        Moments inner = default;
        foreach (ref readonly Term term in terms.AsSpan(0, count))
        {
            if (!term.SharesInner)
            {
                inner = term.Inner.Channel == channel
                    ? Moments.OfConstant(term.Inner, y)
                    : Moments.Of(term.Inner, centre, half);
            }

            (Lanes n0, Lanes n1, Lanes n2) = term.Numerator.Along(y, centre, half);
            (Lanes re, Lanes im) = Moments.Propagator(term.Outer, y);
            sum += re * (n0 * inner.Real0 + n1 * inner.Real1 + n2 * inner.Real2)
                + im * (n0 * inner.Imaginary0 + n1 * inner.Imaginary1 + n2 * inner.Imaginary2);
        }

        return 12 * end * Vector128.Sum(half * x * (Lanes.One - x) * sum);
    }

    private readonly record struct Term(OrientedQuadratic Numerator, Pole Outer, Pole Inner, bool SharesInner);

    private readonly struct Integrand(DalitzIntegral integral) : IPairedIntegrand
    {
        public double At(double x) => 0.5 * integral.AtBoth(x, x);

        public double AtBoth(double first, double second) => integral.AtBoth(first, second);
    }

    private readonly struct Folded(DalitzIntegral integral, double centre, double width, double area) : IIntegrand
    {
        public double At(double x) =>
            integral.AtBoth(centre + x, centre - x) - 2 * area * width / (x * x + width * width);
    }
}
