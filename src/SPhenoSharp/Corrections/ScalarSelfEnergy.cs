using System.Runtime.CompilerServices;
using SPhenoSharp.Loops;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The one-loop self-energy matrix of up to two scalars, with mass² = tree mass² - Π, as a list of generic diagrams
/// (Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, appendix D). Each takes the couplings of the first and the
/// second scalar. The list is built once and then evaluated at any momentum.
/// </summary>
internal sealed class ScalarSelfEnergy
{
    /// <summary>A diagram with couplings this small moves a mass by about 1e-9 or less, and is dropped.</summary>
    private const double Negligible = 1e-7;

    private Diagram[] diagrams = new Diagram[32];
    private int count;
    private Pair constant;
    private double typical;

    /// <summary>Starts a new self-energy from 16 π² times its seagull terms and the lightest external mass.</summary>
    public void Start(in Matrix2 seagulls, LoopMass lightest) =>
        (count, constant, typical) = (0, new Pair(seagulls.M00, seagulls.M01, seagulls.M11), lightest.Squared);

    /// <summary>Two scalars, or two gauge bosons with their ghosts: weight × c c B0.</summary>
    public void AddBosons(double weight, double first, double second, LoopMass a, LoopMass b) =>
        Add(Pair.Of(first, second) * weight, 0, default, a, b);

    /// <summary>A scalar and a gauge boson, with the seagull of that boson: weight × c c (F + 4 A0).</summary>
    public void AddVector(double weight, double first, double second, LoopMass scalar, LoopMass vector)
    {
        Pair product = Pair.Of(first, second) * weight;
        constant += product * (scalar.A0 + 2 * vector.A0);
        Add(product * (vector.Squared - 2 * scalar.Squared), -2, product, scalar, vector);
    }

    /// <summary>Two fermions whose signed masses have the product <paramref name="masses"/>.</summary>
    public void AddFermions(double weight, Chiral first, Chiral second, double masses, LoopMass a, LoopMass b)
    {
        Pair same = (Pair.Of(first.L, second.L) + Pair.Of(first.R, second.R)) * weight;
        Pair flip = new(2 * first.L * first.R, first.L * second.R + first.R * second.L, 2 * second.L * second.R);
        constant += same * -(a.A0 + b.A0);
        Add(same * -(a.Squared + b.Squared) + flip * (-2 * weight * masses), 1, same, a, b);
    }

    public Matrix2 At(double p2)
    {
        Pair sum = constant;
        foreach (ref readonly Diagram diagram in diagrams.AsSpan(0, count))
        {
            sum += (diagram.Fixed + diagram.Slope * p2) * PassarinoVeltman.B0(p2, diagram.A, diagram.B);
        }

        return LoopFactor * Matrix2.Symmetric(sum.First, sum.Mixed, sum.Second);
    }

    /// <summary>The pole of the first scalar on its own, searched from the given p².</summary>
    public double Pole(double tree, double start, double precision)
    {
        PoleSearch search = new(start, precision);
        while (!search.Accept(tree - At(search.Momentum).M00))
        {
        }

        return search.Momentum;
    }

    /// <summary>The two poles, searched from the given p², and the mixing at the lower one.</summary>
    public (double Lower, double Upper, Matrix2 Mixing) Poles(
        in Matrix2 tree, double lower, double upper, double precision)
    {
        PoleSearch light = new(lower, precision), heavy = new(upper, precision);
        Matrix2 mixing;
        do
        {
            (lower, _, mixing) = (tree - At(light.Momentum)).Eigensystem();
        }
        while (!light.Accept(lower));

        while (!heavy.Accept((tree - At(heavy.Momentum)).Eigensystem().Upper))
        {
        }

        return (light.Momentum, heavy.Momentum, mixing);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Pair @fixed, double factor, Pair slope, LoopMass a, LoopMass b)
    {
        if (Math.Abs(@fixed.First) + Math.Abs(@fixed.Second)
            + typical * (slope.First + slope.Second) < Negligible * typical)
        {
            return;
        }

        if (count == diagrams.Length)
        {
            Array.Resize(ref diagrams, 3 * count);
        }

        diagrams[count++] = new Diagram(@fixed, slope * factor, a, b);
    }

    /// <summary>(Fixed + p² Slope) B0(p², A, B).</summary>
    private readonly record struct Diagram(Pair Fixed, Pair Slope, LoopMass A, LoopMass B);

    /// <summary>A symmetric 2 × 2 matrix.</summary>
    private readonly record struct Pair(double First, double Mixed, double Second)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Pair operator +(Pair a, Pair b) => new(a.First + b.First, a.Mixed + b.Mixed, a.Second + b.Second);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Pair operator *(Pair a, double b) => new(a.First * b, a.Mixed * b, a.Second * b);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Pair Of(double first, double second) => new(first * first, first * second, second * second);
    }
}
