using System.Runtime.CompilerServices;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>The propagator 1 / (Position - y - i Width) in one channel of the Dalitz plot.</summary>
internal readonly record struct Pole(int Channel, double Position, double Width)
{
    /// <summary>The squared denominator.</summary>
    public double DistanceSquared(double y) => Square(Position - y) + Square(Width);

    /// <summary>True if the particle can be on shell, in a channel whose y has this end.</summary>
    public bool IsWithin(double end) => Position > 0 && Position < end;
}

/// <summary>
/// The means of 1, x and x² times a propagator, for x from -1 to 1. They are evaluated at every node of every
/// three-body width, so the complex arithmetic is written out.
/// </summary>
internal readonly record struct Moments(
    double Real0, double Imaginary0, double Real1, double Imaginary1, double Real2, double Imaginary2)
{
    /// <summary>For a propagator at a fixed y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Moments OfConstant(in Pole pole, double y)
    {
        double inverse = 1 / pole.DistanceSquared(y), re = (pole.Position - y) * inverse, im = pole.Width * inverse;
        return new Moments(re, im, 0, 0, re * (1.0 / 3), im * (1.0 / 3));
    }

    /// <summary>For a propagator at y = centre + half x, which is its value d at the centre over 1 - w x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Moments Of(in Pole pole, double centre, double half)
    {
        (double dRe, double dIm, _, _, _, _) = OfConstant(pole, centre);
        double wRe = half * dRe, wIm = half * dIm;
        (double gRe, double gIm) = Kernel(wRe, wIm);
        double re2 = dRe * gRe - dIm * gIm, im2 = dRe * gIm + dIm * gRe;
        double re1 = wRe * re2 - wIm * im2, im1 = wRe * im2 + wIm * re2;
        return new Moments(dRe + wRe * re1 - wIm * im1, dIm + wRe * im1 + wIm * re1, re1, im1, re2, im2);
    }

    /// <summary>The mean of x² / (1 - w x), which is (artanh w - w) / w³, to 1e-10.</summary>
    private static (double Real, double Imaginary) Kernel(double re, double im)
    {
        double size = re * re + im * im, re2 = re * re - im * im, im2 = 2 * re * im;
        if (size > 0.06)
        {
            double a = 0.25 * Math.Log((Square(1 + re) + im * im) / (Square(1 - re) + im * im)) - re;
            double b = 0.5 * Math.Atan2(2 * im, 1 - size) - im;
            double re3 = re2 * re - im2 * im, im3 = re2 * im + im2 * re, inverse = 1 / (size * size * size);
            return ((a * re3 + b * im3) * inverse, (b * re3 - a * im3) * inverse);
        }

        ReadOnlySpan<double> series = [1.0 / 17, 1.0 / 15, 1.0 / 13, 1.0 / 11, 1.0 / 9, 1.0 / 7, 1.0 / 5, 1.0 / 3];
        double sumRe = 0, sumIm = 0;
        foreach (double coefficient in series[(size < 5e-4 ? 5 : 0)..])
        {
            (sumRe, sumIm) = (sumRe * re2 - sumIm * im2 + coefficient, sumRe * im2 + sumIm * re2);
        }

        return (sumRe, sumIm);
    }
}
