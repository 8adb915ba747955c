namespace SPhenoSharp.Loops;

/// <summary>
/// The two-loop integrals in which a loop of heavy particles joins a soft photon, a vector boson V and a scalar S (Barr
/// and Zee, Phys. Rev. Lett. 65 (1990) 21). At its Feynman parameter x the inner loop acts as one line with the squared
/// mass Δ = (x m₁² + (1 - x) m₂²) / (x (1 - x)), and the outer loop is -C0(m_V², m_S², Δ).
/// </summary>
/// <remarks>
/// In t = ln(x / (1 - x)) the integrands are analytic and fall exponentially, so that the trapezoidal rule gives five
/// digits with a few points, for any masses.
/// </remarks>
internal static class BarrZeeIntegrals
{
    private const double Step = 1.25;

    /// <summary>In ln Δ above the heaviest mass: where the rest is negligible.</summary>
    private const double Tail = 17;

    private static readonly (double X, double Product, double Log)[] Nodes =
    [
        .. Enumerable.Range(0, 40).Select(n => 1 / (1 + Math.Exp(Step * (n + 0.5))))
            .Select(x => (x, x * (1 - x), Math.Log(x * (1 - x)))),
    ];

    private static readonly LoopMass Massless = LoopMass.FromSquare(0, 1);

    /// <summary>For a photon as V, and m₁ = m₂: the integrals over x of -Δ C0 and of -x (1 - x) Δ C0.</summary>
    public static (double Plain, double Weighted) Photon(double inner2, double scalar2)
    {
        LoopMass inner = LoopMass.FromSquare(inner2, 1), scalar = LoopMass.FromSquare(scalar2, 1);
        double plain = 0, weighted = 0, last = Math.Max(inner.Log, scalar.Log) + Tail;
        for (int n = 0; n < Nodes.Length && inner.Log - Nodes[n].Log < last; n++)
        {
            (_, double product, double log) = Nodes[n];
            double c0 = ZeroMomentum.C0(Massless, scalar, new(inner.Squared / product, inner.Log - log));
            (plain, weighted) = (plain - c0, weighted - product * c0);
        }

        return (2 * Step * inner.Squared * plain, 2 * Step * inner.Squared * weighted);
    }

    /// <summary>
    /// The integrals of -(Q₁ x + Q₂ (1 - x)) C0 / (x (1 - x)) times x (1 + x), (1 - x)(2 - x) and x (1 - x).
    /// All masses are squared.
    /// </summary>
    public static (double First, double Second, double Both) Vector(
        (double Mass2, double Charge) one, (double Mass2, double Charge) two, double vector2, double scalar2)
    {
        LoopMass vector = LoopMass.FromSquare(vector2, 1), scalar = LoopMass.FromSquare(scalar2, 1);
        double first = 0, second = 0, both = 0;
        foreach ((double small, double product, _) in Nodes)
        {
            foreach (double x in (ReadOnlySpan<double>)[small, 1 - small])
            {
                var line = LoopMass.FromSquare((x * one.Mass2 + (1 - x) * two.Mass2) / product, 1);
                double term = -Step * (one.Charge * x + two.Charge * (1 - x)) * ZeroMomentum.C0(vector, scalar, line);
                first += x * (1 + x) * term;
                second += (1 - x) * (2 - x) * term;
                both += product * term;
            }
        }

        return (first, second, both);
    }
}
