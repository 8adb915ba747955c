using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>The one-loop term in λ v² of a left and a right sfermion, from their potential without D terms.</summary>
/// <param name="f">The flavour.</param>
/// <param name="p">The parameters for the fermion's mass, the vev and the scale.</param>
internal readonly struct SfermionPair(Flavour f, in RunningParameters p)
{
    private readonly double mass2 = 0.5 * Square(p.Yukawa(f) * p.Vev * (f.IsUpper ? p.SinBeta : p.CosBeta));
    private readonly double vev2 = Square(p.Vev), scale2 = Square(p.Scale);

    /// <summary>
    /// The change of that term when the mass matrix moves by <paramref name="shift"/>, less the first order in
    /// <paramref name="counted"/>, taken at the moved matrix.
    /// </summary>
    public double BeyondFirstOrder(Matrix2<Complex> matrix, Matrix2<Complex> shift, Matrix2<Complex> counted)
    {
        const double Step = 1e-4;
        Matrix2<Complex> moved = matrix + shift;
        double linear = (Loop(moved + Step * counted) - Loop(moved - Step * counted)) / (2 * Step);
        return 4 * f.Colours * LoopFactor * mass2 * mass2 / vev2 * (Loop(moved) - Loop(matrix) - linear);
    }

    // The second derivative of Σ ½ m⁴ (ln m²/Q² - 3/2) by the fermion's squared mass (Ellis, Ridolfi and Zwirner,
    // Phys. Lett. B257 (1991) 83). One GeV² more in X² keeps the eigenvalues apart.
    private double Loop(Matrix2<Complex> m)
    {
        double mixing2 = m.M01.Norm + mass2, half = Math.Sqrt(0.25 * Square((m.M00 - m.M11).Real) + mixing2);
        double sum = 0, slope = 0.5 * mixing2 / (mass2 * half);
        for (int sign = -1; sign <= 1; sign += 2)
        {
            double eigenvalue = Math.Max(0.5 * (m.M00 + m.M11).Real + sign * half, 1);
            double log = Math.Log(eigenvalue / scale2);
            sum += log * Square(1 + sign * slope) - sign * slope * slope / half * eigenvalue * (log - 1);
        }

        return sum;
    }
}
