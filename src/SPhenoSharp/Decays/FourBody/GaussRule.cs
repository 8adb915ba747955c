using MathNet.Numerics.Integration;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>Gauss-Legendre rules from 0 to 1. Fixed rules keep a width a smooth function of the masses.</summary>
internal static class GaussRule
{
    public static readonly (double X, double Weight)[] Three = Of(3), Five = Of(5), Eight = Of(8);

    private static (double, double)[] Of(int nodes)
    {
        var rule = new GaussLegendreRule(0, 1, nodes);
        var pairs = new (double, double)[nodes];
        for (int i = 0; i < nodes; i++)
        {
            pairs[i] = (rule.GetAbscissa(i), rule.GetWeight(i));
        }

        return pairs;
    }
}
