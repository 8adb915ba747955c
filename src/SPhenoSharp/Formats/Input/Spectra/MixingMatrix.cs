using System.Numerics;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>A mixing block with its imaginary parts. Each row is a phase times one as real as can be.</summary>
internal sealed class MixingMatrix
{
    // Generators print as few as three digits.
    private const double OrthogonalityTolerance = 0.01, PhaseTolerance = 1e-4;

    // A simplified model puts the states that it has no use for at least this high, in GeV.
    private const double DecoupledMass = 2000;

    private readonly Complex[][] rows;
    private readonly Complex[] phases;

    private MixingMatrix(int size, int line) => (rows, phases, Line) = (new Complex[size][], new Complex[size], line);

    /// <summary>The line of the block's header.</summary>
    public int Line { get; }

    /// <summary>Whether the rows are real but for their phases.</summary>
    public bool IsReal => rows.All(row => row.All(element => Math.Abs(element.Imaginary) <= PhaseTolerance));

    /// <summary>The real part of an entry, without the phase of its row.</summary>
    public double this[int row, int column] => rows[row][column].Real;

    /// <summary>
    /// Reads a block, given each row's mass. If it is absent or faulty, the fault is logged and the result is null.
    /// </summary>
    public static MixingMatrix? Read(SlhaDocument document, string name, double[] masses, InputLog log)
    {
        int size = masses.Length;
        NumberBlock real = new(document, name, 2, log), imaginary = new(document, "IM" + name, 2, log);
        if (real.Entries.Count + imaginary.Entries.Count == 0)
        {
            log.Fault(real.Line, $"the spectrum needs Block {name}");
            return null;
        }

        var matrix = new MixingMatrix(size, real.Line);
        for (int i = 0; i < size; i++)
        {
            Complex[] row = [.. Enumerable.Range(1, size).Select(j => Element(i + 1, j))];
            Complex largest = row.MaxBy(Complex.Abs);
            Complex phase = largest.Imaginary == 0 ? 1 : largest / largest.Magnitude * (largest.Real < 0 ? -1 : 1);
            (matrix.phases[i], matrix.rows[i]) = (phase, Array.ConvertAll(row, z => z * Complex.Conjugate(phase)));
        }

        if (real.Entries.Concat(imaginary.Entries).Any(e => double.IsNaN(e.Value)))
        {
            return null;
        }

        for (int i = 0; i < size; i++)
        {
            if (Math.Abs(masses[i]) >= DecoupledMass && Product(matrix.rows[i], matrix.rows[i]) == 0)
            {
                matrix.Complete(i);
                log.Warn(
                    real.Line,
                    $"row {FortranNumber.Text(i + 1)} of Block {name} is empty and is filled to make the matrix "
                    + "orthogonal, so results that involve this heavy state mean nothing",
                    WarningKind.Unreliable);
            }
        }

        if (!matrix.IsUnitary())
        {
            string kind = matrix.IsReal ? "an orthogonal" : "a unitary";
            log.Fault(real.Line, $"Block {name} is not {kind} matrix of {FortranNumber.Text(size)} rows");
            return null;
        }

        return matrix;

        Complex Element(int i, int j) => new(real.Value(i, j) ?? 0, imaginary.Value(i, j) ?? 0);
    }

    /// <summary>The sign that the phases of one row in two matrices give a mass; NaN if they make it complex.</summary>
    public static double MassSign(MixingMatrix left, MixingMatrix right, int row)
    {
        Complex product = left.phases[row] * right.phases[row];
        return Math.Abs(product.Imaginary) <= PhaseTolerance ? Math.CopySign(1, product.Real) : double.NaN;
    }

    /// <summary>The weight of a generation, counted from 0, in a sfermion's row.</summary>
    public double Share(int row, int generation) =>
        rows[row].Where((_, column) => column % 3 == generation).Sum(z => (z * Complex.Conjugate(z)).Real);

    /// <summary>The rows with their phases, made exactly unitary: small couplings rest on cancellations.</summary>
    public Complex[][] Unitary()
    {
        var result = new Complex[rows.Length][];
        for (int i = 0; i < rows.Length; i++)
        {
            result[i] = Orthonormal(Array.ConvertAll(rows[i], z => z * phases[i]), result[..i]);
        }

        return result;
    }

    private static Complex Product(Complex[] a, Complex[] b) =>
        a.Zip(b).Aggregate(Complex.Zero, (sum, pair) => sum + Complex.Conjugate(pair.First) * pair.Second);

    private static Complex[] Orthonormal(Complex[] row, Complex[][] others)
    {
        Complex[] rest = [.. row.Select((z, k) => others.Aggregate(z, (sum, o) => sum - Product(o, row) * o[k]))];
        double length = Math.Sqrt(Product(rest, rest).Real);
        return Array.ConvertAll(rest, z => z / length);
    }

    // The field that the other rows hold least of, less its parts in them.
    private void Complete(int row)
    {
        int[] all = [.. Enumerable.Range(0, rows.Length)];
        int field = all.MinBy(k => rows.Sum(other => (other[k] * Complex.Conjugate(other[k])).Real));
        rows[row] = Orthonormal([.. all.Select(k => k == field ? Complex.One : 0)], rows);
    }

    private bool IsUnitary() => rows.Select((row, i) => rows[..(i + 1)].Select((other, j) =>
        (Product(row, other) - (i == j ? 1 : 0)).Magnitude).Max()).All(error => error <= OrthogonalityTolerance);
}
