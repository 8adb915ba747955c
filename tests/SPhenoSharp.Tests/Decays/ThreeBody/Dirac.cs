using System.Numerics;
using SPhenoSharp.Decays;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Tests.Decays.ThreeBody;

internal readonly record struct Momentum(double E, double X, double Y, double Z)
{
    public static Momentum[] Axes { get; } = [new(1, 0, 0, 0), new(0, 1, 0, 0), new(0, 0, 1, 0), new(0, 0, 0, 1)];

    public static Momentum operator +(Momentum a, Momentum b) => new(a.E + b.E, a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Momentum operator -(Momentum a, Momentum b) => a + -1 * b;

    public static Momentum operator *(double f, Momentum a) => new(f * a.E, f * a.X, f * a.Y, f * a.Z);

    public static double operator *(Momentum a, Momentum b) => a.E * b.E - a.X * b.X - a.Y * b.Y - a.Z * b.Z;

    /// <summary>The three polarisations of a massive vector that moves in the x-z plane.</summary>
    public Momentum[] Polarisations()
    {
        double p = Math.Sqrt(X * X + Z * Z);
        return [
            new(0, 0, 1, 0),
            new(0, Z / p, 0, -X / p),
            1 / Math.Sqrt(this * this) * new Momentum(p, E * X / p, 0, E * Z / p)];
    }
}

/// <summary>An explicit Dirac spinor in the chiral representation, left-handed components first.</summary>
internal readonly record struct Spinor(Complex A, Complex B, Complex C, Complex D)
{
    /// <summary>C ūᵀ, which turns u into v and back.</summary>
    public Spinor Conjugate =>
        new(-Complex.Conjugate(D), Complex.Conjugate(C), Complex.Conjugate(B), -Complex.Conjugate(A));

    /// <summary>The solution of (p̸ - m) u = 0 with spin 0 or 1, for a mass of either sign.</summary>
    public static Spinor U(Momentum p, double mass, int spin)
    {
        Spinor rest = spin == 0 ? new(1, 0, 1, 0) : new(0, 1, 0, 1);
        double norm = 1 / Math.Sqrt(2 * (p.E + Math.Abs(mass)));
        return new Chiral(mass < 0 ? -norm : norm, norm) * rest.Propagate(p, Math.Abs(mass));
    }

    /// <summary>p̸ times a spinor.</summary>
    public static Spinor operator *(Momentum p, Spinor s)
    {
        Complex plus = new(p.X, p.Y), minus = new(p.X, -p.Y);
        return new(
            (p.E - p.Z) * s.C - minus * s.D, (p.E + p.Z) * s.D - plus * s.C,
            (p.E + p.Z) * s.A + minus * s.B, (p.E - p.Z) * s.B + plus * s.A);
    }

    /// <summary>(q̸ + m) times this.</summary>
    public Spinor Propagate(Momentum q, double mass)
    {
        Spinor s = q * this;
        return new(s.A + mass * A, s.B + mass * B, s.C + mass * C, s.D + mass * D);
    }

    /// <summary>This spinor's adjoint times another spinor.</summary>
    public Complex Bar(Spinor s) => Complex.Conjugate(A) * s.C + Complex.Conjugate(B) * s.D
        + Complex.Conjugate(C) * s.A + Complex.Conjugate(D) * s.B;
}

internal static class ChiralOnSpinor
{
    extension<T>(Chiral<T>)
        where T : unmanaged, INumberBase<T>
    {
        public static Spinor operator *(Chiral<T> c, Spinor s) =>
            new(c.L.AsComplex * s.A, c.L.AsComplex * s.B, c.R.AsComplex * s.C, c.R.AsComplex * s.D);
    }
}

internal static class DirectIntegral
{
    /// <summary>
    /// The width for a squared amplitude of the four momenta, by a product rule over the Dalitz plot. The nodes
    /// can gather at a resonance of the last two products.
    /// </summary>
    public static double Width(
        double[] masses, Func<Momentum[], double> squared, int nodes = 14, BreitWigner? resonance = null)
    {
        double[] m = [.. masses.Select(Math.Abs)];
        var rule = new MathNet.Numerics.Integration.GaussLegendreRule(0, 1, nodes);
        double low = Math.Pow(m[2] + m[3], 2), high = Math.Pow(m[0] - m[1], 2), sum = 0;
        for (int i = 0; i < nodes; i++)
        {
            double angle = Math.PI * rule.Abscissas[i], x = 0.5 * (1 - Math.Cos(angle));
            (double s, double slope) = (low + x * (high - low), high - low);
            if (resonance is (double peak, double width))
            {
                double from = Math.Asinh((low - peak * peak) / (peak * width));
                double length = Math.Asinh((high - peak * peak) / (peak * width)) - from, y = from + x * length;
                (s, slope) = (peak * (peak + width * Math.Sinh(y)), peak * width * length * Math.Cosh(y));
            }

            double root = Math.Sqrt(s), e1 = (m[0] * m[0] + m[1] * m[1] - s) / (2 * m[0]);
            double p1 = Math.Sqrt(e1 * e1 - m[1] * m[1]);
            double e2 = (s + m[2] * m[2] - m[3] * m[3]) / (2 * root), p2 = Math.Sqrt(e2 * e2 - m[2] * m[2]);
            for (int j = 0; j < nodes; j++)
            {
                double cos = 2 * rule.Abscissas[j] - 1, gamma = (m[0] - e1) / root, boost = p1 / root;
                Momentum parent = new(m[0], 0, 0, 0), first = new(e1, 0, 0, -p1);
                Momentum second =
                    new(gamma * e2 + boost * p2 * cos, p2 * Math.Sqrt(1 - cos * cos), 0, gamma * p2 * cos + boost * e2);
                sum += rule.Weights[i] * rule.Weights[j] * slope * Math.Sin(angle) * p1 * p2 / root
                    * squared([parent, first, second, parent - first - second]);
            }
        }

        return sum / (128 * Math.PI * Math.PI * m[0] * m[0]);
    }

    /// <summary>The sum of the squared amplitude over all spins of so many fermions, one bit for each.</summary>
    public static double SpinSum(int fermions, Func<int, Complex> amplitude) =>
        Enumerable.Range(0, 1 << fermions).Sum(spins => Math.Pow(amplitude(spins).Magnitude, 2));
}
