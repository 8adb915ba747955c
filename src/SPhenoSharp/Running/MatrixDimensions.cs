using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Running;

/// <summary>
/// The anomalous dimensions of any <see cref="Theory"/>, with products in their order: γ = Σ Y Y† - 2 Σ g² C, and at
/// two loops again γ² - ½ dγ / d ln Q. They act as dY / d ln Q = γ_row Y + Y γ_columnᵀ + γ_third Y.
/// </summary>
/// <param name="theory">The fields and terms.</param>
/// <param name="generations">How many generations of each field are lighter than the scale.</param>
/// <param name="gauge">The squared gauge couplings over 16 π².</param>
/// <param name="yukawas">The Yukawa matrices.</param>
[SkipLocalsInit]
internal readonly ref struct MatrixDimensions<TMatrix, T>(
    Theory theory, int[] generations, ReadOnlySpan<T> gauge, Span<TMatrix> yukawas)
    where TMatrix : unmanaged, IGenerationMatrix<TMatrix, T>
    where T : unmanaged, IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>,
    IMultiplyOperators<T, double, T>, IMultiplicativeIdentity<T, T>
{
    private readonly ReadOnlySpan<T> gauge = gauge;
    private readonly Span<TMatrix> yukawas = yukawas;

    /// <summary>Writes γ, d ln g / d ln Q, and Tr Y Y† over 16 π² for each term.</summary>
    public void OneLoop(Span<TMatrix> gamma, Span<T> rates, Span<T> traces)
    {
        double b1 = 0, b2 = -3 * Theory.Adjoint.Second, b3 = -3 * Theory.Adjoint.Third;
        for (int f = 0; f < gamma.Length; f++)
        {
            ref readonly Superfield field = ref theory.Fields[f];
            int count = generations[f];
            gamma[f].Clear();
            gamma[f].AddToDiagonal(GaugeTerm(field, gauge), count);
            b1 += count * field.Indices.First;
            b2 += count * field.Indices.Second;
            b3 += count * field.Indices.Third;
        }

        (rates[0], rates[1], rates[2]) = (gauge[0] * b1, gauge[1] * b2, gauge[2] * b3);
        Unsafe.SkipInit(out TMatrix transposed);
        for (int k = 0; k < yukawas.Length; k++)
        {
            ref readonly YukawaTerm term = ref theory.Terms[k];
            ref TMatrix y = ref yukawas[k], row = ref gamma[term.Row];
            if (!y.IsZero)
            {
                T before = row.Trace;
                row.AddSquare(LoopFactor * term.RowWeight, y);
                traces[k] = (row.Trace - before) * (1 / term.RowWeight);
                if (!term.IsSymmetric)
                {
                    transposed.SetTransposed(y);
                    gamma[term.Column].AddSquare(LoopFactor * term.Weights.Second, transposed);
                }

                gamma[term.Third].AddToDiagonal(traces[k] * term.Weights.Third, 1);
            }
        }
    }

    /// <summary>
    /// Raises the results of <see cref="OneLoop"/> to two loops, with γ in a new place. The shifts add to g² in γ.
    /// </summary>
    public void AddSecondLoop(
        Span<TMatrix> first, Span<TMatrix> gamma, Span<T> rates, ReadOnlySpan<T> traces, ReadOnlySpan<T> shifts)
    {
        Three<T> change = default;
        for (int a = 0; a < 3; a++)
        {
            change[a] = shifts[a] - gauge[a] * rates[a];
        }

        // A field's own leg in dγ / d ln Q cancels against γ², but for the gauge term times γ.
        T sum1 = default, sum2 = default, sum3 = default;
        for (int f = 0; f < gamma.Length; f++)
        {
            ref readonly Superfield field = ref theory.Fields[f];
            T factor = T.MultiplicativeIdentity + GaugeTerm(field, gauge), trace = first[f].Trace;
            if (generations[f] > 1)
            {
                gamma[f].SetMultiple(factor, first[f]);
                gamma[f].AddToDiagonal(GaugeTerm(field, change), generations[f]);
            }
            else
            {
                gamma[f].Clear();
                gamma[f].AddToDiagonal(factor * trace + GaugeTerm(field, change), generations[f]);
            }

            sum1 += trace * field.Indices.First;
            sum2 += trace * field.Indices.Second;
            sum3 += trace * field.Indices.Third;
        }

        Unsafe.SkipInit(out TMatrix transposed);
        for (int k = 0; k < yukawas.Length; k++)
        {
            ref readonly YukawaTerm term = ref theory.Terms[k];
            ref TMatrix y = ref yukawas[k];
            if (!y.IsZero)
            {
                transposed.SetTransposed(y);
                T third = first[term.Third].Trace;
                T legs = AddOtherLegs(ref gamma[term.Row], term.RowWeight, y, first[term.Column], third);
                legs += term.IsSymmetric
                    ? legs
                    : AddOtherLegs(ref gamma[term.Column], term.Weights.Second, transposed, first[term.Row], third);
                gamma[term.Third].AddToDiagonal((legs + third * traces[k] * 2) * term.Weights.Third, 1);
            }
        }

        rates[0] = AnomalousDimensions<T>.TwoLoopGaugeRate(gauge[0], rates[0], Theory.Adjoint.First, sum1);
        rates[1] = AnomalousDimensions<T>.TwoLoopGaugeRate(gauge[1], rates[1], Theory.Adjoint.Second, sum2);
        rates[2] = AnomalousDimensions<T>.TwoLoopGaugeRate(gauge[2], rates[2], Theory.Adjoint.Third, sum3);
    }

    /// <summary>Adds -Y (otherᵀ + third) Y† / 16 π² with a weight, and returns its trace without.</summary>
    private static T AddOtherLegs(ref TMatrix gamma, double weight, in TMatrix y, in TMatrix other, T third)
    {
        Unsafe.SkipInit(out TMatrix inner);
        inner.SetTransposed(other);
        inner.AddToDiagonal(third, 3);
        T before = gamma.Trace;
        gamma.AddAround(-LoopFactor * weight, y, inner);
        return (gamma.Trace - before) * (1 / weight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T GaugeTerm(in Superfield field, ReadOnlySpan<T> squares) =>
        (squares[0] * field.Casimirs.First + squares[1] * field.Casimirs.Second + squares[2] * field.Casimirs.Third)
        * -2;
}
