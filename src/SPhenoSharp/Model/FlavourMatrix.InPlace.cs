using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lane = System.Runtime.Intrinsics.Vector128<double>;

namespace SPhenoSharp.Model;

// The RGEs spend their time here. Copying a matrix costs nearly as much as multiplying two, so these work in place.
// The target must not be one of the factors of a product.
public readonly partial struct FlavourMatrix
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Clear(out FlavourMatrix target) =>
        target = new(Lane.Zero, Lane.Zero, Lane.Zero, Lane.Zero, Lane.Zero, Lane.Zero, Lane.Zero, Lane.Zero, Lane.Zero);

    internal static void Add(ref FlavourMatrix sum, double factor, in FlavourMatrix term) => sum += factor * term;

    internal static void Add(ref FlavourMatrix sum, Complex factor, in FlavourMatrix term)
    {
        Lane real = Vector128.Create(factor.Real), imaginary = Vector128.Create(-factor.Imaginary, factor.Imaginary);
        for (int i = 0; i < 9; i += 3)
        {
            sum.At(i) += real * term.At(i) + imaginary * Swapped(term.At(i));
            sum.At(i + 1) += real * term.At(i + 1) + imaginary * Swapped(term.At(i + 1));
            sum.At(i + 2) += real * term.At(i + 2) + imaginary * Swapped(term.At(i + 2));
        }
    }

    /// <summary>Adds a number to the first entries of the diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void AddToDiagonal(ref FlavourMatrix sum, Complex value, int count)
    {
        Lane entry = Vector128.Create(value.Real, value.Imaginary);
        sum.At(0) += count > 0 ? entry : Lane.Zero;
        if (count > 1)
        {
            sum.At(4) += entry;
            sum.At(8) += count > 2 ? entry : Lane.Zero;
        }
    }

    /// <summary>Adds factor · a · b.</summary>
    internal static void AddProduct(ref FlavourMatrix sum, double factor, in FlavourMatrix a, in FlavourMatrix b) =>
        AddRows(ref sum, a, b, 3, 1, Vector128.Create(factor), Vector128.Create(-factor, factor));

    /// <summary>Adds factor · a · bᵀ.</summary>
    internal static void AddTimesTransposed(
        ref FlavourMatrix sum, double factor, in FlavourMatrix a, in FlavourMatrix b) =>
        AddRows(ref sum, a, b, 1, 3, Vector128.Create(factor), Vector128.Create(-factor, factor));

    /// <summary>Adds factor · a · b†.</summary>
    internal static void AddTimesAdjoint(
        ref FlavourMatrix sum, double factor, in FlavourMatrix a, in FlavourMatrix b) =>
        AddRows(ref sum, a, b, 1, 3, Vector128.Create(factor, -factor), Vector128.Create(factor));

    /// <summary>The same for a product that is known to be Hermitian, at half the cost.</summary>
    internal static void AddHermitian(ref FlavourMatrix sum, double factor, in FlavourMatrix a, in FlavourMatrix b)
    {
        Lane same = Vector128.Create(factor), opposite = Vector128.Create(factor, -factor);
        AddPair(ref sum, a, b, 0, 1, same, opposite);
        AddPair(ref sum, a, b, 0, 2, same, opposite);
        AddPair(ref sum, a, b, 1, 2, same, opposite);
        sum.At(0) += Vector128.CreateScalar(factor * Vector128.Sum(Overlap(a, b, 0, 0)));
        sum.At(4) += Vector128.CreateScalar(factor * Vector128.Sum(Overlap(a, b, 1, 1)));
        sum.At(8) += Vector128.CreateScalar(factor * Vector128.Sum(Overlap(a, b, 2, 2)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddPair(
        ref FlavourMatrix sum, in FlavourMatrix a, in FlavourMatrix b, int i, int j, Lane same, Lane opposite)
    {
        Lane real = Overlap(a, b, i, j), imaginary = Swapped(a.At(3 * i)) * b.At(3 * j)
            + Swapped(a.At(3 * i + 1)) * b.At(3 * j + 1) + Swapped(a.At(3 * i + 2)) * b.At(3 * j + 2);
        Lane entry = Vector128.Create(real[0] + real[1], imaginary[0] - imaginary[1]);
        sum.At(3 * i + j) += same * entry;
        sum.At(3 * j + i) += opposite * entry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane Overlap(in FlavourMatrix a, in FlavourMatrix b, int i, int j) =>
        a.At(3 * i) * b.At(3 * j) + a.At(3 * i + 1) * b.At(3 * j + 1) + a.At(3 * i + 2) * b.At(3 * j + 2);

    /// <summary>
    /// Adds real · (Re a) b + imaginary · (Im a) b, the latter with its parts swapped. The rows of b lie
    /// <paramref name="down"/> entries apart, and its columns <paramref name="across"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddRows(
        ref FlavourMatrix sum, in FlavourMatrix a, in FlavourMatrix b, int down, int across, Lane real, Lane imaginary)
    {
        for (int i = 0; i < 3; i++)
        {
            ref double row = ref Unsafe.As<Lane, double>(ref a.At(3 * i));
            ref Lane target = ref sum.At(3 * i);
            Lane x = Both(ref row, 0), y = Both(ref row, 2), z = Both(ref row, 4);
            Lane u = Both(ref row, 1), v = Both(ref row, 3), w = Both(ref row, 5);
            Lane p = b.At(0), q = b.At(down), r = b.At(2 * down);
            target += real * (x * p + y * q + z * r) + imaginary * Swapped(u * p + v * q + w * r);
            (p, q, r) = (b.At(across), b.At(across + down), b.At(across + 2 * down));
            Unsafe.Add(ref target, 1) += real * (x * p + y * q + z * r) + imaginary * Swapped(u * p + v * q + w * r);
            (p, q, r) = (b.At(2 * across), b.At(2 * across + down), b.At(2 * across + 2 * down));
            Unsafe.Add(ref target, 2) += real * (x * p + y * q + z * r) + imaginary * Swapped(u * p + v * q + w * r);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane Both(ref double row, int index) => Vector128.Create(Unsafe.Add(ref row, index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane Swapped(Lane z) => Vector128.Shuffle(z, Vector128.Create(1L, 0L));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Lane At(int index) => ref Unsafe.Add(ref Unsafe.AsRef(in m00), index);
}
