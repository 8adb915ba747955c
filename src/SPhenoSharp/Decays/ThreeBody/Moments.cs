using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;
using Lanes = System.Runtime.Intrinsics.Vector128<double>;

namespace SPhenoSharp.Decays.ThreeBody;

/// <summary>
/// The means of 1, x and x² times a propagator, for x from -1 to 1. They are evaluated at every node of every
/// three-body width, so the complex arithmetic is written out, for two nodes at a time.
/// </summary>
internal readonly record struct Moments(
    Lanes Real0, Lanes Imaginary0, Lanes Real1, Lanes Imaginary1, Lanes Real2, Lanes Imaginary2)
{
    /// <summary>The propagator itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Lanes Real, Lanes Imaginary) Propagator(in Pole pole, Lanes y)
    {
        Lanes distance = Vector128.Create(pole.Position) - y, width = Vector128.Create(pole.Width);
        Lanes inverse = Lanes.One / (distance * distance + width * width);
        return (distance * inverse, width * inverse);
    }

    /// <summary>For a propagator at a fixed y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Moments OfConstant(in Pole pole, Lanes y)
    {
        (Lanes re, Lanes im) = Propagator(pole, y);
        return new Moments(re, im, default, default, re * (1.0 / 3), im * (1.0 / 3));
    }

    /// <summary>For a propagator at y = centre + half x, which is its value d at the centre over 1 - w x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Moments Of(in Pole pole, Lanes centre, Lanes half)
    {
        (Lanes dRe, Lanes dIm) = Propagator(pole, centre);
        Lanes wRe = half * dRe, wIm = half * dIm;
        (Lanes gRe, Lanes gIm) = Kernel(wRe, wIm);
        Lanes re2 = dRe * gRe - dIm * gIm, im2 = dRe * gIm + dIm * gRe;
        Lanes re1 = wRe * re2 - wIm * im2, im1 = wRe * im2 + wIm * re2;
        return new Moments(dRe + wRe * re1 - wIm * im1, dIm + wRe * im1 + wIm * re1, re1, im1, re2, im2);
    }

    /// <summary>The mean of x² / (1 - w x), which is (artanh w - w) / w³, to 1e-10.</summary>
    private static (Lanes Real, Lanes Imaginary) Kernel(Lanes re, Lanes im)
    {
        const double Large = 0.06;
        ReadOnlySpan<double> series = [1.0 / 17, 1.0 / 15, 1.0 / 13, 1.0 / 11, 1.0 / 9, 1.0 / 7, 1.0 / 5, 1.0 / 3];
        Lanes size = re * re + im * im, re2 = re * re - im * im, im2 = 2 * re * im, sumRe = default, sumIm = default;
        int first = size[0] > Large && size[1] > Large ? series.Length : size[0] + size[1] < 5e-4 ? 5 : 0;
        foreach (double coefficient in series[first..])
        {
            (sumRe, sumIm) = (sumRe * re2 - sumIm * im2 + Vector128.Create(coefficient), sumRe * im2 + sumIm * re2);
        }

        (double re0, double im0) = size[0] > Large ? ClosedForm(re[0], im[0]) : (sumRe[0], sumIm[0]);
        (double re1, double im1) = size[1] > Large ? ClosedForm(re[1], im[1]) : (sumRe[1], sumIm[1]);
        return (Vector128.Create(re0, re1), Vector128.Create(im0, im1));
    }

    private static (double Real, double Imaginary) ClosedForm(double re, double im)
    {
        double size = re * re + im * im, re2 = re * re - im * im, im2 = 2 * re * im;
        double a = 0.25 * Math.Log((Square(1 + re) + im * im) / (Square(1 - re) + im * im)) - re;
        double b = 0.5 * Math.CopySign(Arctangent.Angle(Math.Abs(2 * im), 1 - size), im) - im;
        double re3 = re2 * re - im2 * im, im3 = re2 * im + im2 * re, inverse = 1 / (size * size * size);
        return ((a * re3 + b * im3) * inverse, (b * re3 - a * im3) * inverse);
    }
}
