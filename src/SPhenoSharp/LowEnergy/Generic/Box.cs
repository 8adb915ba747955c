using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Loops;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>The products of a line's two vertices, named by the outgoing and the incoming chirality.</summary>
internal readonly record struct BoxEnds(Complex LL, Complex RR, Complex RL, Complex LR)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BoxEnds Plus(double factor, in BoxEnds other) => new(
        Plus(LL, factor, other.LL), Plus(RR, factor, other.RR), Plus(RL, factor, other.RL), Plus(LR, factor, other.LR));

    /// <summary>Without the tests for infinities that <see cref="Complex"/> makes for a real factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex Plus(Complex sum, double factor, Complex term) =>
        new(sum.Real + factor * term.Real, sum.Imaginary + factor * term.Imaginary);
}

/// <summary>
/// One side of a box: a fermion turns into a scalar and back. It meets a fermion of each of two families, which have
/// the same scalars, and mostly are the same family. Its tables go by those two fermions and then by the scalar.
/// </summary>
internal sealed class BoxLine
{
    public BoxLine(LoopFamily first, LoopFamily second, int to, int from)
    {
        (First, Second) = (first, second);
        int count = first.Scalars.Length;
        Scalars = [.. Enumerable.Range(0, count).Where(a => Couples(a, to) && Couples(a, from))];
        int length = Scalars.Length == 0 ? 0 : first.Fermions.Length * second.Fermions.Length * count;
        (Forward, Backward) = (new BoxEnds[length], new BoxEnds[length]);
        for (int pair = 0; pair * count < length; pair++)
        {
            (int i, int j) = Math.DivRem(pair, second.Fermions.Length);
            foreach (int a in Scalars)
            {
                BoxEnds ends = Forward[pair * count + a] = Ends(second, j, first, i, a);
                if (first == second)
                {
                    Backward[(j * first.Fermions.Length + i) * count + a] = ends;
                }
                else
                {
                    Backward[pair * count + a] = Ends(first, i, second, j, a);
                }
            }
        }

        bool Couples(int a, int generation) => first.Couples(a, generation) || second.Couples(a, generation);

        BoxEnds Ends(LoopFamily outgoing, int i, LoopFamily incoming, int j, int a)
        {
            Complex toLeft = outgoing.Left(i, a)[to].Conj, toRight = outgoing.Right(i, a)[to].Conj;
            Complex left = incoming.Left(j, a)[from], right = incoming.Right(j, a)[from];
            return new(toLeft * left, toRight * right, toRight * left, toLeft * right);
        }
    }

    public LoopFamily First { get; }

    public LoopFamily Second { get; }

    /// <summary>The scalars that couple to both generations.</summary>
    public int[] Scalars { get; }

    /// <summary>Where the incoming fermion meets the first family.</summary>
    public BoxEnds[] Forward { get; }

    /// <summary>Where it meets the second.</summary>
    public BoxEnds[] Backward { get; }
}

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
    public static (FourFermion Direct, FourFermion Crossed) Of(BoxLine one, BoxLine two)
    {
        if (one.Scalars.Length == 0 || two.Scalars.Length == 0)
        {
            return default;
        }

        bool hasDirect = one.First.Inner == two.First.Inner, hasCrossed = one.First.IsMajorana || !hasDirect;
        LoopMass[] scalars = one.First.Scalars, others = two.First.Scalars;
        (double[] own, double[] foreign) = (one.First.Triangles(one.Second), two.First.Triangles(two.Second));
        double[]? boxes = scalars == others ? one.First.Boxes(one.Second) : null;
        FourFermion direct = default, crossed = default;
        for (int pair = 0; pair * scalars.Length < own.Length; pair++)
        {
            (int i, int j) = Math.DivRem(pair, one.Second.Fermions.Length);
            double masses = one.First.Masses[i] * one.Second.Masses[j];
            foreach (int b in two.Scalars)
            {
                int atB = pair * others.Length + b;
                BoxEnds withMasses = default, withMomenta = default;
                foreach (int a in one.Scalars)
                {
                    int atA = pair * scalars.Length + a;
                    double d0 = boxes is not null ? boxes[atA * others.Length + b] : D0(
                        one.First.Fermions[i], one.Second.Fermions[j], scalars[a], others[b], own[atA], foreign[atB]);

                    // The integral of k², in the form whose terms do not cancel.
                    double d2 = scalars[a].Squared > others[b].Squared
                        ? others[b].Squared * d0 + own[atA]
                        : scalars[a].Squared * d0 + foreign[atB];
                    withMasses = withMasses.Plus(masses * d0, one.Forward[atA]);
                    withMomenta = withMomenta.Plus(d2, one.Forward[atA]);
                }

                if (hasDirect)
                {
                    Add(ref direct, withMasses, withMomenta, two.Backward[atB], isCrossed: false);
                }

                if (hasCrossed)
                {
                    Add(ref crossed, withMasses, withMomenta, two.Forward[atB], isCrossed: true);
                }
            }
        }

        (direct.TensorLL, direct.TensorRR) = (0.25 * direct.ScalarLL, 0.25 * direct.ScalarRR);
        (crossed.TensorLL, crossed.TensorRR) = (-0.25 * crossed.ScalarLL, -0.25 * crossed.ScalarRR);
        return (LoopFactor * direct, LoopFactor * crossed);
    }

    /// <summary>The four-point function, from the triangles with either scalar where that loses few digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double D0(LoopMass first, LoopMass second, LoopMass a, LoopMass b, double withA, double withB) =>
        Math.Abs(a.Log - b.Log) < 0.01
            ? ZeroMomentum.D0(first, second, a, b)
            : (withA - withB) / (a.Squared - b.Squared);

    /// <summary>Joins a line, which comes with the terms of the fermions' masses and momenta, to the other.</summary>
    private static void Add(ref FourFermion sum, in BoxEnds masses, in BoxEnds momenta, in BoxEnds q, bool isCrossed)
    {
        (double same, double opposite) = isCrossed ? (0.5, -0.25) : (0.25, -0.5);
        ref readonly BoxEnds toSame = ref isCrossed ? ref masses : ref momenta;
        ref readonly BoxEnds toOpposite = ref isCrossed ? ref momenta : ref masses;
        sum.VectorLL = BoxEnds.Plus(sum.VectorLL, same, toSame.LL * q.LL);
        sum.VectorRR = BoxEnds.Plus(sum.VectorRR, same, toSame.RR * q.RR);
        sum.VectorLR = BoxEnds.Plus(sum.VectorLR, opposite, toOpposite.LL * q.RR);
        sum.VectorRL = BoxEnds.Plus(sum.VectorRL, opposite, toOpposite.RR * q.LL);
        sum.ScalarLR = BoxEnds.Plus(sum.ScalarLR, -0.5, momenta.RL * q.LR);
        sum.ScalarRL = BoxEnds.Plus(sum.ScalarRL, -0.5, momenta.LR * q.RL);
        sum.ScalarLL = BoxEnds.Plus(sum.ScalarLL, -0.5, masses.RL * q.RL);
        sum.ScalarRR = BoxEnds.Plus(sum.ScalarRR, -0.5, masses.LR * q.LR);
    }
}
