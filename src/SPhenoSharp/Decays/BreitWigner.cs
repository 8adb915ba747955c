using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays;

/// <summary>The distribution in mass of an unstable particle: m Γ / π over (s - m²)² + m² Γ².</summary>
internal readonly record struct BreitWigner(double Mass, double Width)
{
    /// <summary>
    /// The quadrature's error estimate is pessimistic: the true error is about a hundred times smaller.
    /// </summary>
    private const double Accuracy = 2e-3;

    /// <summary>The integral of a function of the off-shell mass over this distribution, between two masses.</summary>
    public double Fold<T>(in T f, double from, double to)
        where T : struct, IIntegrand
    {
        if (to <= from)
        {
            return 0;
        }

        // s = m² + m Γ sinh y spreads out the peak and both tails.
        double unit = Mass * Math.Max(Width, 1e-8 * Mass);
        double low = Math.Asinh((from - Mass) * (from + Mass) / unit);
        double high = Math.Asinh((to - Mass) * (to + Mass) / unit);
        return GaussKronrod.Integrate(new Mapped<T>(f, Mass * Mass, unit, high, high - low), 0, 1, Accuracy);
    }

    /// <summary>y falls from its upper end as x², which removes the square root of a threshold there.</summary>
    private readonly struct Mapped<T>(T f, double peak, double unit, double high, double length) : IIntegrand
        where T : struct, IIntegrand
    {
        public double At(double x)
        {
            double exp = Math.Exp(high - length * x * x), inverse = 1 / exp;
            double mass = Math.Sqrt(Math.Max(0, peak + 0.5 * unit * (exp - inverse)));
            return 4 / Math.PI * length * x * f.At(mass) / (exp + inverse);
        }
    }
}
