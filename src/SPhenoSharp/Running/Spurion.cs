using System.Numerics;
using System.Runtime.CompilerServices;

namespace SPhenoSharp.Running;

/// <summary>
/// A quantity continued into superspace, Value + Theta (θ² + θ̄²) + ThetaTheta θ²θ̄². Soft terms are the higher
/// components of the couplings, so their beta functions follow from the supersymmetric ones by this arithmetic
/// (Yamada, hep-ph/9401241; Jack and Jones, hep-ph/9709364).
/// </summary>
internal readonly record struct Spurion(double Value, double Theta, double ThetaTheta)
    : IAdditionOperators<Spurion, Spurion, Spurion>,
    ISubtractionOperators<Spurion, Spurion, Spurion>,
    IMultiplyOperators<Spurion, Spurion, Spurion>,
    IMultiplyOperators<Spurion, double, Spurion>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Spurion operator +(Spurion a, Spurion b) =>
        new(a.Value + b.Value, a.Theta + b.Theta, a.ThetaTheta + b.ThetaTheta);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Spurion operator -(Spurion a, Spurion b) =>
        new(a.Value - b.Value, a.Theta - b.Theta, a.ThetaTheta - b.ThetaTheta);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Spurion operator *(Spurion a, double b) => new(a.Value * b, a.Theta * b, a.ThetaTheta * b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Spurion operator *(Spurion a, Spurion b) => new(
        a.Value * b.Value,
        a.Value * b.Theta + a.Theta * b.Value,
        a.Value * b.ThetaTheta + a.ThetaTheta * b.Value + 2 * a.Theta * b.Theta);

    /// <summary>A squared gauge coupling with its gaugino mass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Spurion Gauge(double squared, double mass) =>
        new(squared, -squared * mass, 2 * squared * mass * mass);

    /// <summary>A squared Yukawa coupling with its A term and the sum of its three squared scalar masses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Spurion Yukawa(double squared, double a, double masses) =>
        new(squared, squared * a, squared * (masses + a * a));
}
