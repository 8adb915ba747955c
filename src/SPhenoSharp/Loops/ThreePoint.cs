using System.Numerics;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Numerics.Dilogarithm;

namespace SPhenoSharp.Loops;

/// <summary>
/// The real, finite parts of the one-loop triangle with the denominators q² - m₀², (q + k₁)² - m₁² and (q + k₂)² - m₂²,
/// normalised as in Denner, Fortsch. Phys. 41 (1993) 307, so that C0 is negative below all thresholds. The three
/// external masses must be those of an open two-body decay, in any order, and none may vanish.
/// </summary>
internal readonly struct ThreePoint
{
    /// <summary>
    /// Rounding errors grow as the square of the heaviest line's m² over λ^½. From this ratio on an expansion takes
    /// over, provided that all external squared masses are below <see cref="Expandable"/> times that m².
    /// </summary>
    private const double Hierarchy = 2e4;

    private const double Expandable = 1e-2;

    private ThreePoint(double c0, (double C1, double C2) vector, double b01, double b02, double b12) =>
        (C0, C1, C2, B01, B02, B12) = (c0, vector.C1, vector.C2, b01, b02, b12);

    public double C0 { get; }

    /// <summary>The coefficient of k₁ in the integral of q.</summary>
    public double C1 { get; }

    /// <summary>The coefficient of k₂ in the integral of q.</summary>
    public double C2 { get; }

    /// <summary>B0 of the lines 0 and 1.</summary>
    public double B01 { get; }

    /// <summary>B0 of the lines 0 and 2.</summary>
    public double B02 { get; }

    /// <summary>B0 of the lines 1 and 2.</summary>
    public double B12 { get; }

    /// <summary>A triangle without a soft singularity.</summary>
    public static ThreePoint Massive(in TriangleLegs legs, LoopMass m0, LoopMass m1, LoopMass m2)
    {
        double b01 = PassarinoVeltman.B0(legs.First, m0, m1), b02 = PassarinoVeltman.B0(legs.Second, m0, m2);
        double b12 = PassarinoVeltman.B0(legs.Third, m1, m2);
        ReadOnlySpan<LoopMass> lines = [m0, m1, m2];
        int heavy = 0, light = 0;
        for (int i = 1; i < 3; i++)
        {
            heavy = lines[i].Squared > lines[heavy].Squared ? i : heavy;
            light = lines[i].Squared < lines[light].Squared ? i : light;
        }

        double small = Math.Max(Math.Max(legs.First, legs.Second), Math.Max(legs.Third, lines[light].Squared));
        if (lines[heavy].Squared > Math.Max(Hierarchy * legs.RootKallen, small / Expandable))
        {
            Three<double> weights = HeavyLine([legs.Third, legs.Second, legs.First], lines, heavy, light);
            return new ThreePoint(-weights[0] - weights[1] - weights[2], (weights[1], weights[2]), b01, b02, b12);
        }

        double c0 = Scalar(legs, m0.Squared, m1.Squared, m2.Squared);
        double f1 = m0.Squared - m1.Squared + legs.First, f2 = m0.Squared - m2.Squared + legs.Second;
        return new ThreePoint(c0, Reduce(legs, b02 - b12 - f1 * c0, b01 - b12 - f2 * c0), b01, b02, b12);
    }

    /// <summary>
    /// Line 0 is a gauge boson of vanishing mass between two legs that keep their masses, k₁² = m₁² and k₂² = m₂².
    /// C0 is that of Beenakker and Denner, Nucl. Phys. B338 (1990) 349.
    /// </summary>
    public static ThreePoint Soft(in TriangleLegs legs, LoopMass regulator, LoopMass m1, LoopMass m2)
    {
        double ratio = Math.Sqrt(m1.Squared / m2.Squared), sign = Math.CopySign(1, legs.Product);
        double x = 2 * sign * ratio * m2.Squared / (Math.Abs(legs.Product) + legs.RootKallen);
        double log = Math.Log(Math.Abs(x)), coulomb = x < 0 ? 0.5 * PiSquared : 0;
        double sum = log * (2 * LogOnePlus(-x * x) - 0.5 * log + 0.5 * (m1.Log + m2.Log) - regulator.Log)
            + coulomb - Zeta2 + Square(m1.Log - m2.Log) / 8 + Li2(x * x) + Li2(1 - x * ratio) + Li2(1 - x / ratio);
        double b01 = 2 - m1.Log, b02 = 2 - m2.Log, b12 = PassarinoVeltman.B0(legs.Third, m1, m2);
        return new ThreePoint(sign * sum / legs.RootKallen, Reduce(legs, b02 - b12, b01 - b12), b01, b02, b12);
    }

    /// <summary>C1 and C2 from the integrals of 2 q·k₁ and 2 q·k₂, as Passarino and Veltman reduce them.</summary>
    private static (double C1, double C2) Reduce(in TriangleLegs legs, double first, double second) => (
        (legs.Product * second - 2 * legs.Second * first) / Square(legs.RootKallen),
        (legs.Product * first - 2 * legs.First * second) / Square(legs.RootKallen));

    /// <summary>
    /// The integrals of each line's Feynman parameter over the denominator, to leading order in the heaviest mass. The
    /// heaviest and the lightest propagator then split into partial fractions.
    /// </summary>
    private static Three<double> HeavyLine(
        ReadOnlySpan<double> opposite, ReadOnlySpan<LoopMass> lines, int heavy, int light)
    {
        int other = 3 - heavy - light;
        (double b0Light, double b1Light) = PassarinoVeltman.B0AndB1(opposite[heavy], lines[light], lines[other]);
        (double b0Heavy, double b1Heavy) = PassarinoVeltman.B0AndB1(0, lines[heavy], lines[other]);
        double mass2 = lines[heavy].Squared;
        Three<double> weights = default;
        weights[other] = (b1Light - b1Heavy) / mass2;
        weights[heavy] = (0.5 - weights[other] * lines[other].Squared) / mass2;
        weights[light] = (b0Light - b0Heavy) / mass2 - weights[other] - weights[heavy];
        return weights;
    }

    /// <summary>
    /// The momenta of a decay span a plane with light-cone coordinates, k² = u v. About a suitable centre, the
    /// denominator in Feynman parameters is u v + d there, and Stokes's theorem turns C0 into the integral of
    /// ln(1 + u v / d) du / u around the triangle of 0, k₁ and k₂. These are the twelve dilogarithms of 't Hooft and
    /// Veltman, Nucl. Phys. B153 (1979) 365.
    /// </summary>
    private static double Scalar(in TriangleLegs legs, double m0, double m1, double m2)
    {
        // With the larger momentum first, the side along which u hardly changes starts where u is known best.
        if (legs.First < legs.Second)
        {
            return Scalar(legs with { First = legs.Second, Second = legs.First }, m0, m2, m1);
        }

        double f1 = legs.First - m1 + m0, f2 = legs.Second - m2 + m0;
        double area = Math.CopySign(legs.RootKallen, legs.Product);
        double v2 = 0.5 * (legs.Product + area), u2 = legs.Second / v2;
        double u = (u2 * f1 - f2) / area, v = (legs.First * f2 - v2 * f1) / area, d = m0 - u * v;

        // The logarithms of d cancel among the sides, so any small value stands for zero.
        d = d == 0 ? 1e-20 * legs.RootKallen : d;
        return (Side(u, 1, d, legs.First, m0, m1) - Side(u, u2, d, legs.Second, m0, m2)
            - Side(u + u2, 1 - u2, d, legs.Third, m2, m1)) / area;
    }

    /// <summary>
    /// From u to u + du, along a momentum p between the squared masses a and b. There 1 + u v / d has two factors of
    /// the form 1 - w u.
    /// </summary>
    private static double Side(double u, double du, double d, double p2, double a, double b)
    {
        double discriminant = Square(Math.Abs(a - b) - p2) - 4 * p2 * Math.Min(a, b), dv = p2 / du;
        double slope = b - a - p2 - 2 * dv * u, root = Math.Sqrt(Math.Abs(discriminant));
        if (discriminant < 0)
        {
            Complex w = new Complex(-slope, root) / (2 * d * du);
            return 2 * (Li2(w * u).Real - Li2(w * (u + du)).Real);
        }

        double q = -0.5 * (slope + Math.CopySign(root, slope)), large = q / (d * du), small = q == 0 ? 0 : dv / q;
        return Li2(large * u) - Li2(large * (u + du)) + Li2(small * u) - Li2(small * (u + du));
    }
}

/// <summary>The external momenta of a <see cref="ThreePoint"/>.</summary>
/// <param name="First">k₁².</param>
/// <param name="Second">k₂².</param>
/// <param name="Third">(k₁ - k₂)².</param>
/// <param name="RootKallen">λ^½ of the three, which the caller knows more accurately than it follows from them.</param>
internal readonly record struct TriangleLegs(double First, double Second, double Third, double RootKallen)
{
    /// <summary>2 k₁·k₂.</summary>
    public double Product => First > Second ? First - Third + Second : Second - Third + First;
}
