namespace SPhenoSharp.Production;

/// <summary>
/// Averages over z in [-1, 1] of a t-channel propagator D = 1 / (a - b z). All follow from
/// r = (artanh x - x) / x³ with x = b / a, which is taken from its series at threshold and for a heavy exchange, so
/// that none loses digits there.
/// </summary>
internal readonly struct Exchange
{
    private const double SeriesBelow = 0.1;

    private readonly double inverse, x, r, oneMinusX2;

    /// <param name="forward">a - b, the denominator in the forward direction.</param>
    /// <param name="slope">b.</param>
    public Exchange(double forward, double slope)
    {
        Forward = forward;
        inverse = 1 / (forward + slope);
        x = slope * inverse;
        oneMinusX2 = forward * inverse * (1 + x);
        double x2 = x * x;
        r = x < SeriesBelow
            ? 1.0 / 3 + x2 * (1.0 / 5 + x2 * (1.0 / 7 + x2 * (1.0 / 9 + x2 * (1.0 / 11 + x2 * (1.0 / 13 + x2 / 15)))))
            : (0.5 * Math.Log(1 + 2 * slope / forward) - x) / (x * x2);
    }

    public double Forward { get; }

    /// <summary>⟨D⟩.</summary>
    public double Mean => inverse * (1 + x * x * r);

    /// <summary>⟨(1 - z²) D⟩.</summary>
    public double Transverse => inverse * (1 - oneMinusX2 * r);

    /// <summary>⟨D²⟩.</summary>
    public double MeanSquare => inverse * inverse / oneMinusX2;

    /// <summary>⟨(1 - z²) D²⟩.</summary>
    public double TransverseSquare => 2 * inverse * inverse * r;

    /// <summary><see cref="Crossed"/> of a propagator with itself.</summary>
    public (double Mean, double Transverse) CrossedSquare => (inverse * Mean, inverse * Transverse);

    /// <summary>⟨(c₀ + c₁ z + c₂ z²) D⟩.</summary>
    public double Polynomial(double c0, double c1, double c2) => c0 * Mean + inverse * r * (c1 * x + c2);

    /// <summary>⟨(c₀ + c₁ z + c₂ z²) D²⟩.</summary>
    public double PolynomialSquare(double c0, double c1, double c2) =>
        (c0 + c1 * x + c2) * MeanSquare - inverse * inverse * r * (c1 * x + 2 * c2);

    /// <summary>⟨D D′⟩ and ⟨(1 - z²) D D′⟩ for two propagators with the same b, to 1e-8 near equal masses.</summary>
    public static (double Mean, double Transverse) Product(in Exchange one, in Exchange other)
    {
        double gap = other.Forward - one.Forward;
        return AreApart(one, other)
            ? ((one.Mean - other.Mean) / gap, (one.Transverse - other.Transverse) / gap)
            : (0.5 * (one.MeanSquare + other.MeanSquare), 0.5 * (one.TransverseSquare + other.TransverseSquare));
    }

    /// <summary>⟨(c₀ + c₁ z + c₂ z²) D D′⟩, likewise.</summary>
    public static double PolynomialProduct(in Exchange one, in Exchange other, double c0, double c1, double c2) =>
        AreApart(one, other)
            ? (one.Polynomial(c0, c1, c2) - other.Polynomial(c0, c1, c2)) / (other.Forward - one.Forward)
            : 0.5 * (one.PolynomialSquare(c0, c1, c2) + other.PolynomialSquare(c0, c1, c2));

    /// <summary>⟨D(z) D′(-z)⟩ and ⟨(1 - z²) D(z) D′(-z)⟩, the products of the t and u channels.</summary>
    public static (double Mean, double Transverse) Crossed(in Exchange one, in Exchange other)
    {
        double factor = one.inverse * other.inverse / (one.inverse + other.inverse);
        return (factor * (one.Mean + other.Mean), factor * (one.Transverse + other.Transverse));
    }

    private static bool AreApart(in Exchange one, in Exchange other) =>
        Math.Abs(other.Forward - one.Forward) > 1e-4 * one.Forward;
}
