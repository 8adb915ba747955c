using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Running;

/// <summary>
/// Parameters with phases but without generation mixing, as two real sets with the same couplings. The RGEs of the
/// gaugino masses, the A terms and Bμ / μ are linear with real coefficients, and the scalar masses feel these through
/// Re(a* b) = Re a Re b + Im a Im b. So the real and the imaginary parts run apart, and their scalar masses add up.
/// </summary>
internal static class PhasedParameters
{
    /// <summary>False if generations mix, or if a T term has no Yukawa coupling to make an A term of it.</summary>
    public static bool CanSplit(in RunningParameters p)
    {
        (Couplings c, ComplexTerms z) = (p.Couplings, p.Beyond!);
        return !z.Mixes && HasA(z.TU, c.Yu) && HasA(z.TD, c.Yd) && HasA(z.TE, c.Ye)
            && (c.Yn == default || HasA(z.TN, c.Yn));
    }

    public static RunningParameters RealPart(in RunningParameters p) => Part(p, p.Soft, 1);

    public static RunningParameters ImaginaryPart(in RunningParameters p) => Part(p, default, Complex.ImaginaryOne);

    /// <summary>Joins the parts again. The earlier parameters say how a mass term splits into sign and phase.</summary>
    public static RunningParameters Joined(
        in RunningParameters real, in RunningParameters imaginary, in RunningParameters earlier)
    {
        (SoftTerms a, SoftTerms b, Couplings c) = (real.Soft, imaginary.Soft, real.Couplings);
        ComplexTerms z = earlier.Beyond!;
        (double Value, Complex Phase) m1 = ComplexTerms.Split(new(a.M1, b.M1), z.M1Phase),
            m2 = ComplexTerms.Split(new(a.M2, b.M2), z.M2Phase), m3 = ComplexTerms.Split(new(a.M3, b.M3), z.M3Phase);
        Complex bMu = z.MuPhase * new Complex(real.BMu, imaginary.BMu);
        return real with
        {
            Soft = a with
            {
                M1 = m1.Value,
                M2 = m2.Value,
                M3 = m3.Value,
                MQ2 = Sum(a.MQ2, b.MQ2),
                MU2 = Sum(a.MU2, b.MU2),
                MD2 = Sum(a.MD2, b.MD2),
                ML2 = Sum(a.ML2, b.ML2),
                ME2 = Sum(a.ME2, b.ME2),
                MN2 = Sum(a.MN2, b.MN2),
                MHd2 = a.MHd2 + b.MHd2,
                MHu2 = a.MHu2 + b.MHu2,
            },
            BMu = bMu.Real,
            Beyond = z with
            {
                M1Phase = m1.Phase,
                M2Phase = m2.Phase,
                M3Phase = m3.Phase,
                ImaginaryBMu = bMu.Imaginary,
                TU = Complex.ImaginaryOne * ComplexTerms.Trilinears(c.Yu, b.Au),
                TD = Complex.ImaginaryOne * ComplexTerms.Trilinears(c.Yd, b.Ad),
                TE = Complex.ImaginaryOne * ComplexTerms.Trilinears(c.Ye, b.Ae),
                TN = Complex.ImaginaryOne * ComplexTerms.Trilinears(c.Yn, b.An),
            },
        };
    }

    /// <summary>The components along an axis of the complex plane, with the A terms and masses of a start.</summary>
    private static RunningParameters Part(in RunningParameters p, in SoftTerms start, Complex axis)
    {
        (Couplings c, ComplexTerms z) = (p.Couplings, p.Beyond!);
        return p with
        {
            Soft = start with
            {
                M1 = axis.Dot(p.M1<Complex>()),
                M2 = axis.Dot(p.M2<Complex>()),
                M3 = axis.Dot(p.M3<Complex>()),
                Au = Sum(start.Au, A(z.TU, c.Yu, axis)),
                Ad = Sum(start.Ad, A(z.TD, c.Yd, axis)),
                Ae = Sum(start.Ae, A(z.TE, c.Ye, axis)),
                An = Sum(start.An, A(z.TN, c.Yn, axis)),
            },
            BMu = (axis * z.MuPhase).Dot(p.ComplexBMu),
            Beyond = null,
        };
    }

    private static bool HasA(in FlavourMatrix t, Triple y) =>
        (y.First != 0 || t[0, 0] == 0) && (y.Second != 0 || t[1, 1] == 0) && (y.Third != 0 || t[2, 2] == 0);

    private static Triple A(in FlavourMatrix t, Triple y, Complex axis)
    {
        return new(Ratio(t[0, 0], y.First), Ratio(t[1, 1], y.Second), Ratio(t[2, 2], y.Third));

        double Ratio(Complex entry, double yukawa) => yukawa == 0 ? 0 : axis.Dot(entry) / yukawa;
    }

    private static Triple Sum(Triple a, Triple b) => new(a.First + b.First, a.Second + b.Second, a.Third + b.Third);
}
