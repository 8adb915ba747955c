using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SPhenoSharp.Numerics;

/// <summary>Autonomous differential equations for a struct that consists of doubles.</summary>
internal interface IFlow<TState>
    where TState : unmanaged
{
    /// <summary>How many leading components set the step size, by their relative error.</summary>
    int Controlled { get; }

    void Slope(in TState state, out TState slope);

    /// <summary>False stops the integration, as at a Landau pole.</summary>
    bool IsValid(in TState state);
}

/// <summary>Adaptive integration with the <see cref="DormandPrince"/> method, without allocation.</summary>
[SkipLocalsInit]
internal static class RungeKutta
{
    private const int MaxSteps = 400;

    /// <summary>Advances the state by <paramref name="length"/>, and returns how far it got.</summary>
    /// <param name="flow">The equations.</param>
    /// <param name="state">The start; on return, the end or the last valid state.</param>
    /// <param name="length">The signed distance.</param>
    /// <param name="firstStep">The largest size of the first step.</param>
    /// <param name="tolerance">The relative error allowed in one step.</param>
    public static double Advance<TFlow, TState>(
        in TFlow flow, ref TState state, double length, double firstStep, double tolerance)
        where TFlow : struct, IFlow<TState>
        where TState : unmanaged
    {
        Span<TState> slopes = stackalloc TState[DormandPrince.Stages];
        double done = 0, size = firstStep;
        bool moved = true;
        for (int count = 0; count < MaxSteps && done != length && size > 1e-3; count++)
        {
            if (moved)
            {
                flow.Slope(state, out slopes[0]);
            }

            // Equal steps for the rest of the way, so that no sliver is left at the end.
            double steps = Math.Ceiling(Math.Abs(length - done) / size), step = (length - done) / steps;
            TState next;
            for (int stage = 1; stage < DormandPrince.Stages; stage++)
            {
                Combine(state, step, DormandPrince.Weights(stage), slopes, out next);
                flow.Slope(next, out slopes[stage]);
            }

            Combine(state, step, DormandPrince.Weights(DormandPrince.Stages), slopes, out next);
            double error = Error(next, step, slopes, flow.Controlled) / tolerance;
            bool valid = flow.IsValid(next) && !double.IsNaN(error);
            moved = valid && error <= 1;
            if (moved)
            {
                state = next;
                done = steps == 1 ? length : done + step;
            }

            size = Math.Abs(step) * (valid ? Math.Clamp(0.9 / Math.Sqrt(Math.Sqrt(Math.Sqrt(error))), 0.2, 4) : 0.3);
        }

        return done;
    }

    /// <summary>Classical fourth-order steps without error control: cheaper over a short distance.</summary>
    public static void AdvanceRoughly<TFlow, TState>(in TFlow flow, ref TState state, double length, int steps)
        where TFlow : struct, IFlow<TState>
        where TState : unmanaged
    {
        Span<TState> slopes = stackalloc TState[4];
        double step = length / steps;
        for (int count = 0; count < steps; count++)
        {
            flow.Slope(state, out slopes[0]);
            for (int stage = 1; stage < 4; stage++)
            {
                Combine(state, stage < 3 ? 0.5 * step : step, [1], slopes[(stage - 1)..], out TState next);
                flow.Slope(next, out slopes[stage]);
            }

            Combine(state, step / 6, [1, 2, 2, 1], slopes, out state);
        }
    }

    /// <summary>One step of second order: enough for a distance whose cube is negligible.</summary>
    public static void AdvanceByMidpoint<TFlow, TState>(in TFlow flow, ref TState state, double length)
        where TFlow : struct, IFlow<TState>
        where TState : unmanaged
    {
        flow.Slope(state, out TState slope);
        Combine(state, 0.5 * length, [1], new ReadOnlySpan<TState>(in slope), out TState middle);
        flow.Slope(middle, out slope);
        Move(ref state, slope, length);
    }

    /// <summary>One Euler step: enough for a distance whose square is negligible.</summary>
    public static void Nudge<TFlow, TState>(in TFlow flow, ref TState state, double length)
        where TFlow : struct, IFlow<TState>
        where TState : unmanaged
    {
        flow.Slope(state, out TState slope);
        Move(ref state, slope, length);
    }

    /// <summary>Adds a slope times a length to the state.</summary>
    public static void Move<TState>(ref TState state, in TState slope, double length)
        where TState : unmanaged => Combine(state, length, [1], new ReadOnlySpan<TState>(in slope), out state);

    private static void Combine<TState>(
        in TState start, double step, ReadOnlySpan<double> weights, ReadOnlySpan<TState> slopes, out TState result)
        where TState : unmanaged
    {
        Unsafe.SkipInit(out result);
        Span<double> sum = Doubles(ref result);
        ReadOnlySpan<double> first = Doubles(ref Unsafe.AsRef(in start));
        ReadOnlySpan<double> all = MemoryMarshal.Cast<TState, double>(slopes);

        // Eight components at a time stay in registers while the stages are added up.
        int i = 0;
        for (; i + 8 <= sum.Length; i += 8)
        {
            Vector128<double> a = default, b = default, c = default, d = default;
            for (int stage = 0; stage < weights.Length; stage++)
            {
                ref double slope = ref MemoryMarshal.GetReference(all.Slice(stage * sum.Length + i, 8));
                var weight = Vector128.Create(weights[stage]);
                a += weight * Vector128.LoadUnsafe(ref slope);
                b += weight * Vector128.LoadUnsafe(ref slope, 2);
                c += weight * Vector128.LoadUnsafe(ref slope, 4);
                d += weight * Vector128.LoadUnsafe(ref slope, 6);
            }

            ReadOnlySpan<Vector128<double>> from = MemoryMarshal.Cast<double, Vector128<double>>(first.Slice(i, 8));
            Span<Vector128<double>> to = MemoryMarshal.Cast<double, Vector128<double>>(sum.Slice(i, 8));
            (to[0], to[1], to[2], to[3]) =
                (from[0] + step * a, from[1] + step * b, from[2] + step * c, from[3] + step * d);
        }

        for (; i + 4 <= sum.Length; i += 4)
        {
            Vector128<double> a = default, b = default;
            for (int stage = 0; stage < weights.Length; stage++)
            {
                ref double slope = ref MemoryMarshal.GetReference(all.Slice(stage * sum.Length + i, 4));
                a += weights[stage] * Vector128.LoadUnsafe(ref slope);
                b += weights[stage] * Vector128.LoadUnsafe(ref slope, 2);
            }

            (Vector128.Create(first[i..]) + step * a).CopyTo(sum[i..]);
            (Vector128.Create(first[(i + 2)..]) + step * b).CopyTo(sum[(i + 2)..]);
        }

        for (; i < sum.Length; i++)
        {
            double change = 0;
            for (int stage = 0; stage < weights.Length; stage++)
            {
                change += weights[stage] * all[stage * sum.Length + i];
            }

            sum[i] = first[i] + step * change;
        }
    }

    private static double Error<TState>(in TState end, double step, Span<TState> slopes, int controlled)
        where TState : unmanaged
    {
        ReadOnlySpan<double> values = Doubles(ref Unsafe.AsRef(in end));
        double fifth = 0, third = 0;
        for (int i = 0; i < controlled; i++)
        {
            if (values[i] == 0)
            {
                continue;
            }

            double high = 0, low = 0;
            for (int stage = 0; stage < DormandPrince.Stages; stage++)
            {
                double slope = Doubles(ref slopes[stage])[i];
                high += DormandPrince.FifthOrderError[stage] * slope;
                low += DormandPrince.ThirdOrderError[stage] * slope;
            }

            fifth += Constants.Square(high / values[i]);
            third += Constants.Square(low / values[i]);
        }

        return fifth == 0 ? 0 : Math.Abs(step) * fifth / Math.Sqrt(fifth + 0.01 * third);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<double> Doubles<TState>(ref TState state)
        where TState : unmanaged => MemoryMarshal.Cast<TState, double>(new Span<TState>(ref state));
}
