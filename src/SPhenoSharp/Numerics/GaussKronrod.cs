using System.Runtime.CompilerServices;

namespace SPhenoSharp.Numerics;

/// <summary>A function of one variable. As a struct it costs neither an allocation nor an indirect call.</summary>
internal interface IIntegrand
{
    double At(double x);
}

/// <summary>One that costs less at two points together.</summary>
internal interface IPairedIntegrand : IIntegrand
{
    /// <summary>The sum of the two values.</summary>
    double AtBoth(double first, double second);
}

/// <summary>Adaptive integration by the 7-point Gauss rule and its 15-point Kronrod extension.</summary>
internal static class GaussKronrod
{
    /// <summary>Bounds the work on an integrand that is nothing but rounding errors.</summary>
    private const int MostPanels = 200;

    /// <summary>The positive nodes on [-1, 1]. Those with an odd index are Gauss's.</summary>
    private static ReadOnlySpan<double> Nodes =>
    [
        0.99145537112081264, 0.94910791234275852, 0.86486442335976907, 0.74153118559939444,
        0.58608723546769113, 0.40584515137739717, 0.20778495500789847,
    ];

    /// <summary>The weights of the nodes, and last that of the centre.</summary>
    private static ReadOnlySpan<double> KronrodWeights =>
    [
        0.022935322010529225, 0.063092092629978553, 0.10479001032225018, 0.14065325971552592,
        0.16900472663926790, 0.19035057806478541, 0.20443294007529889, 0.20948214108472783,
    ];

    private static ReadOnlySpan<double> GaussWeights =>
        [0.12948496616886969, 0.27970539148927667, 0.38183005050511894, 0.41795918367346939];

    /// <summary>
    /// The integral from a to b. The panel with the largest error is halved until the errors together are within
    /// either tolerance. The ends are never evaluated.
    /// </summary>
    public static double Integrate<T>(in T f, double a, double b, double relative, double absolute = 0)
        where T : struct, IIntegrand
    {
        Panel whole = Evaluate(f, a, b);
        return whole.Error > Math.Max(absolute, relative * Math.Abs(whole.Value))
            ? Refine(f, whole, relative, absolute)
            : whole.Value;
    }

    /// <summary>The 7-point rule alone, for an integrand that is known to be smooth.</summary>
    public static double Gauss<T>(T f, double a, double b)
        where T : struct, IIntegrand
    {
        double centre = 0.5 * (a + b), half = 0.5 * (b - a), sum = GaussWeights[3] * f.At(centre);
        for (int i = 0; i < 3; i++)
        {
            double step = half * Nodes[2 * i + 1];
            sum += GaussWeights[i] * AtBoth(f, centre - step, centre + step);
        }

        return half * sum;
    }

    [SkipLocalsInit]
    private static double Refine<T>(in T f, Panel whole, double relative, double absolute)
        where T : struct, IIntegrand
    {
        Span<Panel> panels = stackalloc Panel[MostPanels];
        panels[0] = whole;
        for (int count = 1, worst = 0; ;)
        {
            (double a, double b, _, _) = panels[worst];
            panels[worst] = Evaluate(f, a, 0.5 * (a + b));
            panels[count++] = Evaluate(f, 0.5 * (a + b), b);
            double value = 0, error = 0;
            for (int i = 0; i < count; i++)
            {
                value += panels[i].Value;
                error += panels[i].Error;
                worst = panels[i].Error > panels[worst].Error ? i : worst;
            }

            if (count == MostPanels || !(error > Math.Max(absolute, relative * Math.Abs(value))))
            {
                return value;
            }
        }
    }

    private static Panel Evaluate<T>(T f, double a, double b)
        where T : struct, IIntegrand
    {
        double centre = 0.5 * (a + b), half = 0.5 * (b - a), middle = f.At(centre);
        double kronrod = KronrodWeights[7] * middle, gauss = GaussWeights[3] * middle;
        for (int i = 0; i < 7; i++)
        {
            double pair = AtBoth(f, centre - half * Nodes[i], centre + half * Nodes[i]);
            kronrod += KronrodWeights[i] * pair;
            gauss += (i & 1) * GaussWeights[i >> 1] * pair;
        }

        return new Panel(a, b, half * kronrod, Math.Abs(half * (kronrod - gauss)));
    }

    // The compiler decides the test for each type, and boxes nothing.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double AtBoth<T>(T f, double first, double second)
        where T : struct, IIntegrand =>
        f is IPairedIntegrand ? ((IPairedIntegrand)f).AtBoth(first, second) : f.At(first) + f.At(second);

    private readonly record struct Panel(double From, double To, double Value, double Error);
}
