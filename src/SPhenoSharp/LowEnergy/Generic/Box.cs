using System.Numerics;
using SPhenoSharp.Loops;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// One side of a box: a fermion turns into a scalar and back. It meets a fermion of each of two families, which have
/// the same scalars, and mostly are the same family.
/// </summary>
/// <param name="First">The family of the box's first fermion.</param>
/// <param name="Second">That of its second.</param>
/// <param name="To">The outgoing generation.</param>
/// <param name="From">The incoming generation.</param>
internal readonly record struct BoxLine(LoopFamily First, LoopFamily Second, int To, int From);

/// <summary>
/// The boxes of two fermions and two scalars at zero momentum, in the Fierz order of their lines, without colour
/// factors (compare Arnan, Crivellin, Fedele and Mescia, arXiv:1904.05890).
/// </summary>
internal static class Box
{
    /// <summary>
    /// In the direct box each line absorbs the fermion that the other emits. In the crossed one, both incoming fermions
    /// meet the first; it needs Majorana fermions, or opposite charginos on the two lines.
    /// </summary>
    public static (FourFermion Direct, FourFermion Crossed) Of(in BoxLine one, in BoxLine two)
    {
        bool hasDirect = one.First.Inner == two.First.Inner, hasCrossed = one.First.IsMajorana || !hasDirect;
        LoopMass[] scalars = one.First.Scalars, others = two.First.Scalars;
        Span<Ends> direct = stackalloc Ends[others.Length], crossed = stackalloc Ends[others.Length];
        Sums sumDirect = default, sumCrossed = default;
        for (int i = 0; i < one.First.Fermions.Length; i++)
        {
            for (int j = 0; j < one.Second.Fermions.Length; j++)
            {
                for (int b = 0; b < others.Length; b++)
                {
                    direct[b] = hasDirect ? new(two, two.First, i, two.Second, j, b) : default;
                    crossed[b] = hasCrossed ? new(two, two.Second, j, two.First, i, b) : default;
                }

                LoopMass first = one.First.Fermions[i], second = one.Second.Fermions[j];
                double masses = one.First.Masses[i] * one.Second.Masses[j];
                for (int a = 0; a < scalars.Length; a++)
                {
                    Ends p = new(one, one.Second, j, one.First, i, a);
                    for (int b = 0; b < others.Length && p.Any; b++)
                    {
                        if (direct[b].Any || crossed[b].Any)
                        {
                            double d0 = ZeroMomentum.D0(first, second, scalars[a], others[b]);
                            double d2 = first.Squared * d0 + ZeroMomentum.C0(second, scalars[a], others[b]);
                            sumDirect.Add(p, direct[b], masses * d0, d2, isCrossed: false);
                            sumCrossed.Add(p, crossed[b], masses * d0, d2, isCrossed: true);
                        }
                    }
                }
            }
        }

        return (LoopFactor * sumDirect.Value, LoopFactor * sumCrossed.Value);
    }

    /// <summary>The products of a line's two vertices, named by the outgoing and the incoming chirality.</summary>
    private readonly struct Ends
    {
        public readonly Complex LL, RR, RL, LR;
        public readonly bool Any;

        public Ends(in BoxLine line, LoopFamily outgoing, int i, LoopFamily incoming, int j, int scalar)
        {
            Complex toLeft = outgoing.Left(i, scalar)[line.To].Conj, toRight = outgoing.Right(i, scalar)[line.To].Conj;
            Complex left = incoming.Left(j, scalar)[line.From], right = incoming.Right(j, scalar)[line.From];
            (LL, RR, RL, LR) = (toLeft * left, toRight * right, toRight * left, toLeft * right);
            Any = LL != 0 || RR != 0 || RL != 0 || LR != 0;
        }
    }

    private struct Sums
    {
        public FourFermion Value;

        public void Add(in Ends p, in Ends q, double masses, double momenta, bool isCrossed)
        {
            if (!q.Any)
            {
                return;
            }

            (double same, double opposite) =
                isCrossed ? (0.5 * masses, -0.25 * momenta) : (0.25 * momenta, -0.5 * masses);
            Complex left = masses * p.RL * q.RL, right = masses * p.LR * q.LR;
            Value.VectorLL += same * p.LL * q.LL;
            Value.VectorRR += same * p.RR * q.RR;
            Value.VectorLR += opposite * p.LL * q.RR;
            Value.VectorRL += opposite * p.RR * q.LL;
            Value.ScalarLR -= 0.5 * momenta * p.RL * q.LR;
            Value.ScalarRL -= 0.5 * momenta * p.LR * q.RL;
            Value.ScalarLL -= 0.5 * left;
            Value.ScalarRR -= 0.5 * right;
            Value.TensorLL += (isCrossed ? 0.125 : -0.125) * left;
            Value.TensorRR += (isCrossed ? 0.125 : -0.125) * right;
        }
    }
}
