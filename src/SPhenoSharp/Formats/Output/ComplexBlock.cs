using System.Numerics;
using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>A block of the output with its partner for the imaginary parts (arXiv:0801.0045).</summary>
internal sealed class ComplexBlock(string name, string comment, Columns columns, double? scale = null)
{
    // Without a phase in the input, rounding leaves less than this of the largest entry.
    private const double Rounding = 1e-9;

    private readonly OutputBlock real = new(name, comment, columns, scale);
    private readonly List<OutputEntry> imaginary = [];
    private double largest, largestImaginary;

    /// <summary>A square matrix, whose entries a function gives for indices from 1 on.</summary>
    public ComplexBlock Matrix(string symbol, int size, Func<int, int, Complex> entry)
    {
        for (int i = 1; i <= size; i++)
        {
            for (int j = 1; j <= size; j++)
            {
                Complex value = entry(i, j);
                real.Add([i, j], value.Real, $"Re[{symbol}({i},{j})]");
                Note([i, j], value, $"Im[{symbol}({i},{j})]");
            }
        }

        return this;
    }

    public ComplexBlock Matrix(string symbol, FlavourMatrix values) =>
        Matrix(symbol, 3, (i, j) => values[i - 1, j - 1]);

    public ComplexBlock Add(int[] indices, Complex value, string remark)
    {
        real.Add(indices, value.Real, remark);
        Note(indices, value, remark);
        return this;
    }

    /// <summary>An entry that is real on every point.</summary>
    public ComplexBlock AddReal(int key, double value, string remark)
    {
        real.Add(key, value, remark);
        return this;
    }

    /// <summary>The real parts, and the imaginary ones if there are any.</summary>
    /// <param name="violatesCp">Whether there may be some. Then all points of a scan have the same blocks.</param>
    public OutputBlock[] Parts(bool violatesCp)
    {
        if (!violatesCp && largestImaginary <= Rounding * largest)
        {
            return [real];
        }

        var partner = new OutputBlock("IM" + name, comment + ", imaginary parts", columns, scale);
        partner.Entries.AddRange(imaginary);
        return [real, partner];
    }

    private void Note(int[] indices, Complex value, string remark)
    {
        imaginary.Add(new OutputEntry(indices, value.Imaginary, remark));
        largest = Math.Max(largest, Math.Abs(value.Real));
        largestImaginary = Math.Max(largestImaginary, Math.Abs(value.Imaginary));
    }
}
