using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Model;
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
    Theory theory, int[] generations, ReadOnlySpan<T> gauge, ReadOnlySpan<TMatrix> yukawas)
    where TMatrix : unmanaged, IGenerationMatrix<TMatrix, T>
    where T : unmanaged, IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>,
    IMultiplyOperators<T, double, T>
{
    private readonly ReadOnlySpan<T> gauge = gauge;
    private readonly ReadOnlySpan<TMatrix> yukawas = yukawas;

    /// <summary>Writes γ, d ln g / d ln Q, and Tr Y Y† for each term.</summary>
    public void OneLoop(Span<TMatrix> gamma, Span<T> rates, Span<T> traces)
    {
        gamma.Clear();
        Span<double> b = [0, -3 * Theory.Adjoint.Second, -3 * Theory.Adjoint.Third];
        for (int f = 0; f < gamma.Length; f++)
        {
            gamma[f].AddToDiagonal(GaugeTerm(f, gauge), generations[f]);
            (double first, double second, double third) = theory.Fields[f].Indices;
            b[0] += generations[f] * first;
            b[1] += generations[f] * second;
            b[2] += generations[f] * third;
        }

        (rates[0], rates[1], rates[2]) = (gauge[0] * b[0], gauge[1] * b[1], gauge[2] * b[2]);
        for (int k = 0; k < yukawas.Length; k++)
        {
            YukawaTerm term = theory.Terms[k];
            if (!yukawas[k].IsZero)
            {
                TMatrix square = yukawas[k].Square;
                traces[k] = square.Trace;
                gamma[term.Row].Add(LoopFactor * term.Weights.First, square);
                gamma[term.Column].Add(LoopFactor * term.Weights.Second, yukawas[k].Transposed.Square);
                gamma[term.Third].AddToDiagonal(traces[k] * (LoopFactor * term.Weights.Third), 1);
            }
        }
    }

    /// <summary>Raises the results of <see cref="OneLoop"/> to two loops; the shifts add to g² in γ.</summary>
    public void AddSecondLoop(Span<TMatrix> gamma, Span<T> rates, ReadOnlySpan<T> traces, ReadOnlySpan<T> shifts)
    {
        Span<TMatrix> first = stackalloc TMatrix[gamma.Length];
        gamma.CopyTo(first);
        Three<T> change = default, sums = default;
        for (int a = 0; a < 3; a++)
        {
            change[a] = shifts[a] - gauge[a] * rates[a];
        }

        // A field's own leg in dγ / d ln Q cancels against γ², but for the gauge term times γ.
        for (int f = 0; f < gamma.Length; f++)
        {
            if (generations[f] > 0)
            {
                gamma[f].AddToDiagonal(GaugeTerm(f, change), generations[f]);
                gamma[f].AddProduct(GaugeTerm(f, gauge), first[f]);
                T trace = first[f].Trace;
                Triple indices = theory.Fields[f].Indices;
                sums[0] += trace * indices.First;
                sums[1] += trace * indices.Second;
                sums[2] += trace * indices.Third;
            }
        }

        for (int k = 0; k < yukawas.Length; k++)
        {
            YukawaTerm term = theory.Terms[k];
            if (!yukawas[k].IsZero)
            {
                T third = first[term.Third].Trace;
                TMatrix row = OtherLegs(yukawas[k], first[term.Column], third);
                TMatrix column = OtherLegs(yukawas[k].Transposed, first[term.Row], third);
                gamma[term.Row].Add(-LoopFactor * term.Weights.First, row);
                gamma[term.Column].Add(-LoopFactor * term.Weights.Second, column);
                gamma[term.Third].AddToDiagonal(
                    (row.Trace + column.Trace - third * traces[k] * 2) * (-LoopFactor * term.Weights.Third), 1);
            }
        }

        for (int a = 0; a < 3; a++)
        {
            rates[a] = AnomalousDimensions<T>.TwoLoopGaugeRate(gauge[a], rates[a], Theory.Adjoint[a], sums[a]);
        }
    }

    private static TMatrix OtherLegs(in TMatrix yukawa, in TMatrix other, T third)
    {
        TMatrix inner = other.Transposed;
        inner.AddToDiagonal(third, 3);
        return yukawa.Around(inner);
    }

    private T GaugeTerm(int field, scoped ReadOnlySpan<T> squares)
    {
        Triple c = theory.Fields[field].Casimirs;
        return squares[0] * (-2 * c.First) + squares[1] * (-2 * c.Second) + squares[2] * (-2 * c.Third);
    }
}
