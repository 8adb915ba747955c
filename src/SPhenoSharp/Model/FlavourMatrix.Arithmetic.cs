using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lane = System.Runtime.Intrinsics.Vector128<double>;

namespace SPhenoSharp.Model;

// The RGEs spend their time here, so each entry is handled as one vector of its real and imaginary parts.
[SkipLocalsInit]
public readonly partial struct FlavourMatrix
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private FlavourMatrix(Lane a, Lane b, Lane c, Lane d, Lane e, Lane f, Lane g, Lane h, Lane i)
    {
        Unsafe.SkipInit(out elements);
        (At(0), At(1), At(2), At(3), At(4), At(5), At(6), At(7), At(8)) = (a, b, c, d, e, f, g, h, i);
    }

    /// <summary>The transposed matrix.</summary>
    public FlavourMatrix Transposed => new(At(0), At(3), At(6), At(1), At(4), At(7), At(2), At(5), At(8));

    /// <summary>The Hermitian conjugate.</summary>
    public FlavourMatrix Adjoint
    {
        get
        {
            Lane s = Vector128.Create(1.0, -1.0);
            return new(
                At(0) * s, At(3) * s, At(6) * s, At(1) * s, At(4) * s, At(7) * s, At(2) * s, At(5) * s, At(8) * s);
        }
    }

    internal FlavourMatrix Conjugate => Adjoint.Transposed;

    /// <summary>Half the sum with its Hermitian conjugate.</summary>
    internal FlavourMatrix HermitianPart => 0.5 * (this + Adjoint);

    internal Complex Trace => Unsafe.BitCast<Lane, Complex>(At(0) + At(4) + At(8));

    internal bool IsZero => (At(0) | At(1) | At(2) | At(3) | At(4) | At(5) | At(6) | At(7) | At(8)) == default;

    /// <summary>The root of the sum of the entries' squared magnitudes.</summary>
    internal double Size => Math.Sqrt(Dot(this));

    /// <summary>The sum.</summary>
    public static FlavourMatrix operator +(in FlavourMatrix a, in FlavourMatrix b) => new(
        a.At(0) + b.At(0), a.At(1) + b.At(1), a.At(2) + b.At(2), a.At(3) + b.At(3), a.At(4) + b.At(4),
        a.At(5) + b.At(5), a.At(6) + b.At(6), a.At(7) + b.At(7), a.At(8) + b.At(8));

    /// <summary>The difference.</summary>
    public static FlavourMatrix operator -(in FlavourMatrix a, in FlavourMatrix b) => a + -1.0 * b;

    /// <summary>A real multiple.</summary>
    public static FlavourMatrix operator *(double a, in FlavourMatrix b) => new(
        a * b.At(0), a * b.At(1), a * b.At(2), a * b.At(3), a * b.At(4), a * b.At(5), a * b.At(6), a * b.At(7),
        a * b.At(8));

    /// <summary>A complex multiple.</summary>
    public static FlavourMatrix operator *(Complex a, in FlavourMatrix b)
    {
        FlavourMatrix result = default;
        Add(ref result, a, b);
        return result;
    }

    /// <summary>The product.</summary>
    public static FlavourMatrix operator *(in FlavourMatrix a, in FlavourMatrix b)
    {
        FlavourMatrix result = default;
        AddProduct(ref result, a, b);
        return result;
    }

    /// <summary>Adds a · b to a third matrix.</summary>
    internal static void AddProduct(ref FlavourMatrix sum, in FlavourMatrix a, in FlavourMatrix b)
    {
        for (int i = 0; i < 9; i += 3)
        {
            Lane x = Real(a.At(i)), y = Real(a.At(i + 1)), z = Real(a.At(i + 2));
            Lane u = Imaginary(a.At(i)), v = Imaginary(a.At(i + 1)), w = Imaginary(a.At(i + 2));
            sum.At(i) += x * b.At(0) + y * b.At(3) + z * b.At(6) + TimesI(u * b.At(0) + v * b.At(3) + w * b.At(6));
            sum.At(i + 1) += x * b.At(1) + y * b.At(4) + z * b.At(7) + TimesI(u * b.At(1) + v * b.At(4) + w * b.At(7));
            sum.At(i + 2) += x * b.At(2) + y * b.At(5) + z * b.At(8) + TimesI(u * b.At(2) + v * b.At(5) + w * b.At(8));
        }
    }

    internal static void Add(ref FlavourMatrix sum, double factor, in FlavourMatrix term)
    {
        for (int i = 0; i < 9; i += 3)
        {
            sum.At(i) += factor * term.At(i);
            sum.At(i + 1) += factor * term.At(i + 1);
            sum.At(i + 2) += factor * term.At(i + 2);
        }
    }

    internal static void Add(ref FlavourMatrix sum, Complex factor, in FlavourMatrix term)
    {
        for (int i = 0; i < 9; i++)
        {
            sum.At(i) += factor.Real * term.At(i) + factor.Imaginary * TimesI(term.At(i));
        }
    }

    /// <summary>Adds a number to the first entries of the diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void AddToDiagonal(ref FlavourMatrix sum, Complex value, int count)
    {
        for (int i = 0; i < Math.Min(count, 3); i++)
        {
            sum.At(4 * i) += Vector128.Create(value.Real, value.Imaginary);
        }
    }

    /// <summary>Re Tr(this† other).</summary>
    internal double Dot(in FlavourMatrix other)
    {
        Lane sum = default;
        for (int i = 0; i < 9; i++)
        {
            sum += At(i) * other.At(i);
        }

        return sum[0] + sum[1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane Real(Lane z) => Vector128.Shuffle(z, Vector128.Create(0L, 0L));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane Imaginary(Lane z) => Vector128.Shuffle(z, Vector128.Create(1L, 1L));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane TimesI(Lane z) => Vector128.Shuffle(z, Vector128.Create(1L, 0L)) ^ Vector128.Create(-0.0, 0.0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Lane At(int index) =>
        ref Unsafe.Add(ref Unsafe.As<Elements, Lane>(ref Unsafe.AsRef(in elements)), index);
}
