using System.Numerics;
using System.Runtime.CompilerServices;

namespace SPhenoSharp.Numerics;

/// <summary>
/// Lets one formula serve for <see cref="double"/> and for <see cref="Complex"/>. The compiler makes a copy for each,
/// and in the real one nothing is left of the conjugations.
/// </summary>
internal static class Scalar
{
    extension<T>(T z)
        where T : unmanaged, INumberBase<T>
    {
        public double Re
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => typeof(T) == typeof(double) ? (double)(object)z : ((Complex)(object)z).Real;
        }

        public double Im
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => typeof(T) == typeof(double) ? 0 : ((Complex)(object)z).Imaginary;
        }

        public T Conj
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => typeof(T) == typeof(double) ? z : Num<T>.Of(z.Re, -z.Im);
        }

        /// <summary>|z|².</summary>
        public double Norm
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => z.Dot(z);
        }

        public double Size
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => typeof(T) == typeof(double) ? Math.Abs(z.Re) : Math.Sqrt(z.Norm);
        }

        /// <summary>z / |z|, and 1 for zero.</summary>
        public T Unit => z.Size is > 0 and double size ? z / size : T.One;

        public Complex AsComplex => new(z.Re, z.Im);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T operator *(double a, T b) => Num<T>.Of(a * b.Re, a * b.Im);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T operator *(T a, double b) => Num<T>.Of(a.Re * b, a.Im * b);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T operator /(T a, double b) => Num<T>.Of(a.Re / b, a.Im / b);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T operator +(T a, double b) => Num<T>.Of(a.Re + b, a.Im);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T operator -(T a, double b) => Num<T>.Of(a.Re - b, a.Im);

        /// <summary>Re(z* other).</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Dot(T other) => typeof(T) == typeof(double) ? z.Re * other.Re : z.Re * other.Re + z.Im * other.Im;
    }
}

/// <summary>Makes numbers of such a type.</summary>
internal static class Num<T>
    where T : unmanaged, INumberBase<T>
{
    public static bool IsComplex
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(T) == typeof(Complex);
    }

    /// <summary>A real type drops the imaginary part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of(double real, double imaginary = 0) =>
        typeof(T) == typeof(double) ? (T)(object)real : (T)(object)new Complex(real, imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of(Complex value) => Of(value.Real, value.Imaginary);
}
