using System.Numerics;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// Z → l l′ (compare Illana and Masip, hep-ph/0207328). The penguin at zero momentum needs two vevs, so that its slope
/// in q² and the dipole are of the same order. Higher powers of m_Z² over the sparticles' masses are left out.
/// </summary>
internal static class ZDecays
{
    /// <summary>The width in GeV, summed over both charges.</summary>
    public static double Width(FermionLoops loops, double zMass, int to, int from)
    {
        (Chiral<Complex> slope, Chiral<Complex> dipole) = (default, default);
        foreach (LoopFamily family in loops.Families)
        {
            (Chiral<Complex>[] fermions, Complex[] scalars) = loops.ZCouplings(family);
            (Chiral<Complex> s, Chiral<Complex> d) = FormFactors(family, fermions, scalars, to, from);
            (slope, dipole) = (new(slope.L + s.L, slope.R + s.R), new(dipole.L + d.L, dipole.R + d.R));
        }

        double z2 = Square(zMass);
        Chiral<Complex> atRest = loops.Z[to, from], vector = new(atRest.L + z2 * slope.L, atRest.R + z2 * slope.R);
        return zMass / (12 * Math.PI) * (vector.Norm + 0.5 * z2 * dipole.Norm);
    }

    /// <summary>
    /// The slope in q² of <see cref="LoopFamily.Vector"/>, which has the same couplings, and the coefficient of
    /// ½ f̄ σ^μν Z_μν Γ f for massless outer fermions.
    /// </summary>
    public static (Chiral<Complex> Slope, Chiral<Complex> Dipole) FormFactors(
        LoopFamily family, ReadOnlySpan<Chiral<Complex>> toFermions, ReadOnlySpan<Complex> toScalars, int to, int from)
    {
        int fermions = family.Fermions.Length, scalars = family.Scalars.Length;
        Complex ll = 0, rr = 0, rl = 0, lr = 0;
        for (int at = 0; at < fermions * scalars; at++)
        {
            (int i, int a) = Math.DivRem(at, scalars);
            Complex toLeft = family.Left(i, a)[to].Conj, toRight = family.Right(i, a)[to].Conj;
            for (int j = 0; j < fermions; j++)
            {
                Chiral<Complex> z = toFermions[i * fermions + j];
                Complex left = family.Left(j, a)[from], right = family.Right(j, a)[from];
                if ((toLeft.Norm + toRight.Norm) * (left.Norm + right.Norm) * z.Norm > 0)
                {
                    Triangle t = new(family.Fermions[i], family.Fermions[j], family.Scalars[a]);
                    double first = family.Masses[i], second = family.Masses[j];
                    ll += toLeft * left * (2 * t.Slope * z.R + first * second * t.MassSlope * z.L);
                    rr += toRight * right * (2 * t.Slope * z.L + first * second * t.MassSlope * z.R);
                    rl += toRight * left * (first * t.First * z.R + second * t.Second * z.L);
                    lr += toLeft * right * (first * t.First * z.L + second * t.Second * z.R);
                }
            }

            for (int b = 0; b < scalars; b++)
            {
                Complex z = toScalars[a * scalars + b];
                Complex left = family.Left(i, b)[from], right = family.Right(i, b)[from];
                if ((toLeft.Norm + toRight.Norm) * (left.Norm + right.Norm) * z.Norm > 0)
                {
                    Triangle t = new(family.Scalars[a], family.Scalars[b], family.Fermions[i]);
                    ll += toLeft * left * z * t.Slope;
                    rr += toRight * right * z * t.Slope;
                    rl -= toRight * left * z * family.Masses[i] * t.Third;
                    lr -= toLeft * right * z * family.Masses[i] * t.Third;
                }
            }
        }

        return (new(family.Weight * ll, family.Weight * rr), new(family.Weight * rl, family.Weight * lr));
    }

    /// <summary>
    /// Integrals over the Feynman parameters of a triangle whose first two lines meet the Z, with Δ = Σ x m²: of
    /// x₁ x₂ / Δ, of x₁ x₂ / Δ², and of each x / Δ. One integration is that of <see cref="DipoleFunctions"/>.
    /// </summary>
    private readonly struct Triangle
    {
        public readonly double Slope, MassSlope, First, Second, Third;

        private const double Step = 1.25;
        private const int Points = 12;

        public Triangle(LoopMass one, LoopMass two, LoopMass other)
        {
            // The trapezoidal rule in ln(x₁ / x₂), which copes with very different masses.
            for (int n = -Points; n <= Points; n++)
            {
                double u = 1 / (1 + Math.Exp(Step * n)), product = u * (1 - u);
                double x = (u * one.Squared + (1 - u) * two.Squared) / other.Squared;
                var f = DipoleFunctions.At(x);
                double weight = Step * product / other.Squared, cubic = f.F3 - 2 * f.F1;
                Slope += weight * product * cubic;
                MassSlope += weight * product * (1 / x - 3 * cubic) / other.Squared;
                First += weight * u * f.F3;
                Second += weight * (1 - u) * f.F3;
                Third += weight * f.F4;
            }
        }
    }
}
