using System.Numerics;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>A mixing block with its block of imaginary parts, split into real rows and a phase for each.</summary>
internal sealed class MixingMatrix
{
    // Generators print as few as three digits.
    private const double OrthogonalityTolerance = 0.01, PhaseTolerance = 1e-4;

    // A simplified model puts the states that it has no use for at least this high, in GeV.
    private const double DecoupledMass = 2000;

    private readonly double[,] rows;
    private readonly Complex[] phases;

    private MixingMatrix(int size, int line) =>
        (rows, phases, Line) = (new double[size, size], new Complex[size], line);

    /// <summary>The line of the block's header.</summary>
    public int Line { get; }

    public double this[int row, int column] => rows[row, column];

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
        bool isReal = true;
        for (int i = 0; i < size; i++)
        {
            Complex[] row = [.. Enumerable.Range(1, size).Select(j => Element(i + 1, j))];
            Complex largest = row.MaxBy(Complex.Abs);
            matrix.phases[i] = largest.Imaginary == 0 ? 1 : largest / largest.Magnitude * (largest.Real < 0 ? -1 : 1);
            for (int j = 0; j < size; j++)
            {
                Complex element = row[j] * Complex.Conjugate(matrix.phases[i]);
                matrix.rows[i, j] = element.Real;
                isReal &= Math.Abs(element.Imaginary) <= PhaseTolerance;
            }
        }

        if (real.Entries.Concat(imaginary.Entries).Any(e => double.IsNaN(e.Value)))
        {
            return null;
        }

        for (int i = 0; i < size; i++)
        {
            if (Math.Abs(masses[i]) >= DecoupledMass && matrix.Product(i, i) == 0)
            {
                matrix.Complete(i);
                log.Warn(
                    real.Line,
                    $"row {FortranNumber.Text(i + 1)} of Block {name} is empty and is filled to make the matrix "
                    + "orthogonal, so results that involve this heavy state mean nothing",
                    WarningKind.Unreliable);
            }
        }

        string? fault = !isReal ? $"Block IM{name} makes the mixing complex; CP violation is not implemented"
            : !matrix.IsOrthogonal() ? $"Block {name} is not an orthogonal matrix of {FortranNumber.Text(size)} rows"
            : null;
        if (fault is not null)
        {
            log.Fault(isReal ? real.Line : imaginary.Line, fault);
        }

        return fault is null ? matrix : null;

        Complex Element(int i, int j) => new(real.Value(i, j) ?? 0, imaginary.Value(i, j) ?? 0);
    }

    /// <summary>The sign that the phases of one row in two matrices give a mass; NaN if they make it complex.</summary>
    public static double MassSign(MixingMatrix left, MixingMatrix right, int row)
    {
        Complex product = left.phases[row] * right.phases[row];
        return Math.Abs(product.Imaginary) <= PhaseTolerance ? Math.CopySign(1, product.Real) : double.NaN;
    }

    private double Product(int i, int j) => Enumerable.Range(0, phases.Length).Sum(k => rows[i, k] * rows[j, k]);

    // The field that the other rows hold least of, less its parts in them.
    private void Complete(int row)
    {
        int[] all = [.. Enumerable.Range(0, phases.Length)];
        int field = all.MinBy(k => all.Sum(i => rows[i, k] * rows[i, k]));
        double[] rest = [.. all.Select(k => (k == field ? 1 : 0) - all.Sum(i => rows[i, field] * rows[i, k]))];
        double length = Math.Sqrt(rest.Sum(x => x * x));
        foreach (int k in all)
        {
            rows[row, k] = rest[k] / length;
        }
    }

    private bool IsOrthogonal()
    {
        bool orthogonal = true;
        for (int i = 0; i < phases.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                orthogonal &= Math.Abs(Product(i, j) - (i == j ? 1 : 0)) <= OrthogonalityTolerance;
            }
        }

        return orthogonal;
    }
}
