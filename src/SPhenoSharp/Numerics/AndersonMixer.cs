namespace SPhenoSharp.Numerics;

/// <summary>
/// Anderson acceleration of the iteration x → F(x): the next point combines the last few values of F so that the
/// same combination of their residuals F(x) - x is smallest. It speeds up slow iterations and tames oscillating ones.
/// </summary>
internal sealed class AndersonMixer(int dimension)
{
    private const int Depth = 3;

    // The last Depth + 1 values and residuals, newest first.
    private readonly double[] values = new double[(Depth + 1) * dimension];
    private readonly double[] residuals = new double[(Depth + 1) * dimension];
    private int count;

    /// <summary>Forgets the history, so that the next point is F(x) itself.</summary>
    public void Reset() => count = 0;

    /// <summary>Replaces <paramref name="value"/>, which is F at <paramref name="point"/>, by the next point.</summary>
    public void Mix(ReadOnlySpan<double> point, Span<double> value)
    {
        Array.Copy(values, 0, values, dimension, Depth * dimension);
        Array.Copy(residuals, 0, residuals, dimension, Depth * dimension);
        for (int i = 0; i < dimension; i++)
        {
            values[i] = value[i];
            residuals[i] = value[i] - point[i];
        }

        // Least squares by Gram-Schmidt on the changes of the residual, with the changes of F carried along.
        Span<double> directions = stackalloc double[Depth * dimension], shifts = stackalloc double[Depth * dimension];
        int history = Math.Min(count++, Depth);
        for (int k = 0; k < history; k++)
        {
            Span<double> direction = Row(directions, k), shift = Row(shifts, k);
            for (int i = 0; i < dimension; i++)
            {
                direction[i] = residuals[k * dimension + i] - residuals[(k + 1) * dimension + i];
                shift[i] = values[k * dimension + i] - values[(k + 1) * dimension + i];
            }

            double length = Dot(direction, direction);
            for (int j = 0; j < k; j++)
            {
                double overlap = Dot(direction, Row(directions, j)) / Dot(Row(directions, j), Row(directions, j));
                Subtract(direction, overlap, Row(directions, j));
                Subtract(shift, overlap, Row(shifts, j));
            }

            double independent = Dot(direction, direction);
            if (!(independent > 1e-4 * length))
            {
                return;
            }

            Subtract(value, Dot(Row(residuals, 0), direction) / independent, shift);
        }
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    private static void Subtract(Span<double> target, double factor, ReadOnlySpan<double> row)
    {
        for (int i = 0; i < target.Length; i++)
        {
            target[i] -= factor * row[i];
        }
    }

    private Span<double> Row(Span<double> rows, int index) => rows.Slice(index * dimension, dimension);
}
