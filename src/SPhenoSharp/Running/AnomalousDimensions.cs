using System.Numerics;
using System.Runtime.CompilerServices;

namespace SPhenoSharp.Running;

/// <summary>
/// The supersymmetric renormalisation group of the flavour-diagonal MSSM with right-handed neutrinos, to two loops
/// (Martin and Vaughn, hep-ph/9311340). The couplings enter as squares over 16 π², and d ln y / d ln Q is the sum of
/// the anomalous dimensions γ of the three fields that y joins.
/// </summary>
[SkipLocalsInit]
internal static class AnomalousDimensions<T>
    where T : struct, IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>,
    IMultiplyOperators<T, double, T>
{
    /// <summary>γ = ½ Σ y² - 2 Σ g² C, which is linear in the squared couplings.</summary>
    public static void OneLoop(in Interactions<T> c, out Superfields<T> gamma)
    {
        Unsafe.SkipInit(out gamma);
        T weak = c.G2 * 1.5, strong = c.G3 * (8.0 / 3), hyper = c.G1 * (1.0 / 30);
        T q = strong + weak + hyper, u = strong + hyper * 16, d = strong + hyper * 4, l = weak + hyper * 9,
            e = hyper * 36;
        T down = default, up = default;
        for (int i = 0; i < 3; i++)
        {
            ref readonly Yukawas<T> y = ref c.Generations[i];
            ref Matter<T> field = ref gamma.Generations[i];
            field.Q = y.U + y.D - q;
            field.U = y.U + y.U - u;
            field.D = y.D + y.D - d;
            field.L = y.E + y.N - l;
            field.E = y.E + y.E - e;
            field.N = y.N + y.N;
            down += y.D * 3 + y.E;
            up += y.U * 3 + y.N;
        }

        gamma.Hd = down - l;
        gamma.Hu = up - l;
    }

    /// <summary>d ln(coupling) / d ln Q at one loop.</summary>
    public static void OneLoopRates(in Interactions<T> c, in Superfields<T> gamma, out Interactions<T> rates)
    {
        YukawaRates(gamma, out rates);
        rates.G1 = c.G1 * 6.6;
        rates.G2 = c.G2;
        rates.G3 = c.G3 * -3;
    }

    /// <summary>
    /// Raises γ and the rates from one loop to two. The two-loop term of γ is γ² - ½ dγ / d ln Q, so the one-loop
    /// formula serves again, with the couplings taken half a unit of ln Q back.
    /// </summary>
    /// <param name="c">The squared couplings; used up.</param>
    /// <param name="gaugeShift">What to add to the three gauge couplings in γ.</param>
    /// <param name="gamma">The anomalous dimensions.</param>
    /// <param name="rates">d ln(coupling) / d ln Q.</param>
    public static void AddSecondLoop(
        ref Interactions<T> c, (T G1, T G2, T G3) gaugeShift, ref Superfields<T> gamma, ref Interactions<T> rates)
    {
        (T index1, T index2, T index3) = IndexSums(gamma);
        T g1 = TwoLoopGaugeRate(c.G1, rates.G1, 0, index1), g2 = TwoLoopGaugeRate(c.G2, rates.G2, 2, index2);
        T g3 = TwoLoopGaugeRate(c.G3, rates.G3, 3, index3);

        c.G1 += gaugeShift.G1 - c.G1 * rates.G1;
        c.G2 += gaugeShift.G2 - c.G2 * rates.G2;
        c.G3 += gaugeShift.G3 - c.G3 * rates.G3;
        for (int i = 0; i < 3; i++)
        {
            ref Yukawas<T> y = ref c.Generations[i], rate = ref rates.Generations[i];
            y.U -= y.U * rate.U;
            y.D -= y.D * rate.D;
            y.E -= y.E * rate.E;
            y.N -= y.N * rate.N;
        }

        OneLoop(c, out Superfields<T> linear);
        for (int i = 0; i < 3; i++)
        {
            ref Matter<T> field = ref gamma.Generations[i], other = ref linear.Generations[i];
            field.Q = other.Q + field.Q * field.Q;
            field.U = other.U + field.U * field.U;
            field.D = other.D + field.D * field.D;
            field.L = other.L + field.L * field.L;
            field.E = other.E + field.E * field.E;
            field.N = other.N + field.N * field.N;
        }

        gamma.Hd = linear.Hd + gamma.Hd * gamma.Hd;
        gamma.Hu = linear.Hu + gamma.Hu * gamma.Hu;
        YukawaRates(gamma, out rates);
        (rates.G1, rates.G2, rates.G3) = (g1, g2, g3);
    }

    /// <summary>The exact relation between a gauge coupling's beta function and γ, expanded once.</summary>
    /// <param name="square">The squared coupling.</param>
    /// <param name="rate">d ln g / d ln Q at one loop.</param>
    /// <param name="adjoint">The Casimir invariant of the group.</param>
    /// <param name="indexSum">Σ over the fields of Dynkin index times γ.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T TwoLoopGaugeRate(T square, T rate, double adjoint, T indexSum) =>
        rate + square * (rate * (2 * adjoint) - indexSum * 2);

    /// <summary>Σ over the fields of Dynkin index times value, for U(1), SU(2) and SU(3).</summary>
    public static (T G1, T G2, T G3) IndexSums(in Superfields<T> values)
    {
        ref readonly Matter<T> a = ref values.Generations[0], b = ref values.Generations[1],
            c = ref values.Generations[2];
        T q = a.Q + b.Q + c.Q, u = a.U + b.U + c.U, d = a.D + b.D + c.D, e = a.E + b.E + c.E;
        T doublets = a.L + b.L + c.L + values.Hd + values.Hu;
        return (q * 0.1 + u * 0.8 + d * 0.2 + doublets * 0.3 + e * 0.6, q * 1.5 + doublets * 0.5, q + (u + d) * 0.5);
    }

    /// <summary>For each Yukawa coupling, the sum over its three fields. The gauge entries are left unset.</summary>
    public static void YukawaRates(in Superfields<T> gamma, out Interactions<T> rates)
    {
        Unsafe.SkipInit(out rates);
        for (int i = 0; i < 3; i++)
        {
            ref readonly Matter<T> field = ref gamma.Generations[i];
            ref Yukawas<T> rate = ref rates.Generations[i];
            rate.U = field.Q + field.U + gamma.Hu;
            rate.D = field.Q + field.D + gamma.Hd;
            rate.E = field.L + field.E + gamma.Hd;
            rate.N = field.L + field.N + gamma.Hu;
        }
    }
}
