using SPhenoSharp.Model;
using SPhenoSharp.Running;

namespace SPhenoSharp.Breaking;

/// <summary>The conformal anomaly's share in the soft terms, as matrices.</summary>
internal static class AnomalyMediation
{
    /// <summary>
    /// Adds M = m₃/₂ β_g / g, T = -m₃/₂ β_Y and m² = ½ m₃/₂² dγ / d ln Q to terms of another origin. Their gaugino
    /// masses and A terms give γ a θ component, which interferes with the anomaly and adds -2 m₃/₂ times itself to m²
    /// (Choi, Jeong and Okumura, hep-ph/0504037).
    /// </summary>
    public static ComplexSoftTerms Added(
        in SoftTerms other, double m32, in Couplings couplings, FlavourMatrix ckm, bool twoLoop)
    {
        RunningParameters start = new() { Couplings = couplings, Soft = other, Beyond = new() { Ckm = ckm } };
        MatrixParameters sum = SuperCkmBasis.Matrices(start), source = sum.Copy(withSoftTerms: true);
        MatrixSlots p = sum.Parts, theta = source.Parts, slope = sum.Copy(withSoftTerms: false).Slope(twoLoop).Parts;

        // The θ component of γ is linear in those of the couplings, and obeys the chain rule.
        for (int a = 0; a < 3; a++)
        {
            double anomaly = m32 * slope.Gauge[a] / p.Gauge[a];
            theta.Scalars.Gauginos[a] = 2 * p.Scalars.Gauginos[a] + anomaly;
            p.Scalars.Gauginos[a] += anomaly;
        }

        for (int k = 0; k < p.Yukawas.Length; k++)
        {
            theta.Trilinears[k] = 2 * p.Trilinears[k] - m32 * slope.Yukawas[k];
            p.Trilinears[k] -= m32 * slope.Yukawas[k];
        }

        Span<MatrixSpurion> gamma = stackalloc MatrixSpurion[p.Masses.Length];
        new MatrixBetaFunctions(source, twoLoop).Dimensions(theta, gamma, stackalloc ComplexSpurion[3]);
        for (int f = 0; f < gamma.Length; f++)
        {
            p.Masses[f] -= m32 * gamma[f].Theta.HermitianPart;
        }

        RunningParameters result = new SuperCkmBasis(sum).Parameters(start);
        return new ComplexSoftTerms(result.Soft, couplings, result.Beyond!);
    }
}
