using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// The one-loop self-energy matrix of up to four fermions, as a list of generic diagrams (Pierce, Bagger, Matchev and
/// Zhang, hep-ph/9606211, eqs. D.25 to D.39). In each, the external fermion ψ_j turns into the loop's fermion F
/// through F̄ Γ_j ψ_j. The list is built once and then evaluated at any momentum.
/// </summary>
/// <param name="mixes">Whether generations mix, which takes more diagrams.</param>
internal sealed class FermionSelfEnergy<T>(bool mixes)
    where T : unmanaged, INumberBase<T>
{
    /// <summary>The entries in the lower triangle of a 4 × 4 matrix.</summary>
    private const int Pairs = 10;

    private readonly Diagram[] diagrams = GC.AllocateUninitializedArray<Diagram>(Room(mixes));
    private readonly T[] products = GC.AllocateUninitializedArray<T>(2 * Pairs * Room(mixes));

    // The sums over the diagrams at the last four momenta, for those who ask again with another counterterm.
    private readonly T[] known = new T[4 * 2 * Pairs];
    private Four<double> momenta;
    private int count, evaluations;
    private bool hasProducts;

    /// <summary>The number of fermions.</summary>
    public int Size { get; private set; }

    /// <summary>
    /// For each diagram, the products of couplings in the kinetic and the mass term of Majorana fermions.
    /// </summary>
    private ReadOnlySpan<T> Products
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => hasProducts ? products : Multiply();
    }

    public void Start(int fermions) => (count, Size, evaluations, hasProducts) = (0, fermions, 0, false);

    /// <summary>A fermion of signed mass <paramref name="mass"/> and a scalar.</summary>
    public void AddScalar(
        double weight, in Four<Chiral<T>> couplings, double mass, LoopMass fermion, LoopMass scalar) =>
        diagrams[count++] = new Diagram(couplings, 0.5 * weight, weight * mass, fermion, scalar);

    /// <summary>A fermion of signed mass <paramref name="mass"/> and a gauge boson.</summary>
    public void AddVector(
        double weight, in Four<Chiral<T>> couplings, double mass, LoopMass fermion, LoopMass vector) =>
        diagrams[count++] = new Diagram(couplings, weight, -4 * weight * mass, fermion, vector);

    /// <summary>The mass matrix M - Σ_S - Σ_R M - M Σ_L of two Dirac fermions.</summary>
    public Matrix2<T> DiracMatrix(double p2, in Matrix2<T> tree)
    {
        Matrix2<T> left = default, right = default, flip = default;
        foreach (ref readonly Diagram diagram in diagrams.AsSpan(0, count))
        {
            (double b0, double b1) = PassarinoVeltman.B0AndB1(p2, diagram.Fermion, diagram.Boson);
            Chiral<T> a = diagram.Couplings[0], b = diagram.Couplings[1];
            left += diagram.Kinetic * b1 * Matrix2<T>.Hermitian(a.L.Norm, a.L.Conj * b.L, b.L.Norm);
            right += diagram.Kinetic * b1 * Matrix2<T>.Hermitian(a.R.Norm, a.R.Conj * b.R, b.R.Norm);
            flip += diagram.Flip * b0 * new Matrix2<T>(
                a.R.Conj * a.L, a.R.Conj * b.L, b.R.Conj * a.L, b.R.Conj * b.L);
        }

        return tree - LoopFactor * (flip + right * tree + tree * left);
    }

    /// <summary>
    /// The symmetrised mass matrix of Majorana fermions. A loop of Dirac fermions needs weight 2, for its two
    /// directions. The counterterm is added to the result.
    /// </summary>
    public Matrix4<T> MajoranaMatrix(double p2, in Matrix4<T> tree, in Matrix4<T> counterterm = default)
    {
        ReadOnlySpan<T> sums = Sums(p2);
        Matrix4<T> kinetic = default, flip = default;
        for (int i = 0, at = 0; i < Size; i++)
        {
            for (int j = 0; j <= i; j++, at++)
            {
                (kinetic[j, i], kinetic[i, j], flip[i, j]) = (sums[at].Conj, sums[at], sums[Pairs + at]);
            }
        }

        Matrix4<T> product = tree * kinetic, result = default;
        for (int i = 0; i < Size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                result[i, j] = result[j, i] = tree[i, j] + counterterm[i, j]
                    - 0.5 * LoopFactor * (flip[i, j] + product[i, j] + product[j, i]);
            }
        }

        return result;
    }

    private static int Room(bool mixes) => 27 + 21 * (mixes ? 3 : 1);

    /// <summary>The lower triangles of the kinetic and of the mass term.</summary>
    private Span<T> Sums(double p2)
    {
        int slot = ((ReadOnlySpan<double>)momenta)[..Math.Min(evaluations, 4)].IndexOf(p2);
        Span<T> sums = known.AsSpan(2 * Pairs * (slot < 0 ? evaluations % 4 : slot), 2 * Pairs);
        if (slot >= 0)
        {
            return sums;
        }

        momenta[evaluations++ % 4] = p2;
        Span<double> kinetic = stackalloc double[count], flip = stackalloc double[count];
        for (int d = 0; d < count; d++)
        {
            ref readonly Diagram diagram = ref diagrams[d];
            (double b0, double b1) = PassarinoVeltman.B0AndB1(p2, diagram.Fermion, diagram.Boson);
            (kinetic[d], flip[d]) = (diagram.Kinetic * b1, diagram.Flip * b0);
        }

        // Ten numbers at a time stay in registers while the diagrams are added up.
        Span<Vector128<double>> to = MemoryMarshal.Cast<T, Vector128<double>>(sums);
        ReadOnlySpan<Vector128<double>> all = MemoryMarshal.Cast<T, Vector128<double>>(Products);
        for (int i = 0; i < to.Length; i += 5)
        {
            ReadOnlySpan<double> factors = 2 * i < to.Length ? kinetic : flip;
            Vector128<double> a = default, b = default, c = default, e = default, f = default;
            for (int d = 0; d < factors.Length; d++)
            {
                ReadOnlySpan<Vector128<double>> row = all.Slice(to.Length * d + i, 5);
                var factor = Vector128.Create(factors[d]);
                (a, b, c) = (a + factor * row[0], b + factor * row[1], c + factor * row[2]);
                (e, f) = (e + factor * row[3], f + factor * row[4]);
            }

            (to[i], to[i + 1], to[i + 2], to[i + 3], to[i + 4]) = (a, b, c, e, f);
        }

        return sums;
    }

    private T[] Multiply()
    {
        for (int d = 0; d < count; d++)
        {
            Span<T> row = products.AsSpan(2 * Pairs * d, 2 * Pairs);
            ReadOnlySpan<Chiral<T>> c = diagrams[d].Couplings;
            for (int i = 0, at = 0; i < 4; i++)
            {
                for (int j = 0; j <= i; j++, at++)
                {
                    (Chiral<T> a, Chiral<T> b) = (c[i], c[j]);
                    (row[at], row[Pairs + at]) = (a.L.Conj * b.L + a.R * b.R.Conj, a.R.Conj * b.L + a.L * b.R.Conj);
                }
            }
        }

        hasProducts = true;
        return products;
    }

    /// <summary>Kinetic multiplies B1 in Σ_L and Σ_R, and Flip multiplies B0 in Σ_S.</summary>
    private readonly struct Diagram(
        in Four<Chiral<T>> couplings, double kinetic, double flip, LoopMass fermion, LoopMass boson)
    {
        public readonly Four<Chiral<T>> Couplings = couplings;
        public readonly double Kinetic = kinetic, Flip = flip;
        public readonly LoopMass Fermion = fermion, Boson = boson;
    }
}
