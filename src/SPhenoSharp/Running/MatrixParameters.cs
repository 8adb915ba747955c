using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Running;

/// <summary>The parameters with a dimension and without a generation index.</summary>
internal struct SoftScalars
{
    public Three<Complex> Gauginos;
    public Complex Mu, BMu;
    public double Vev;
}

/// <summary>Names the parts of a theory's parameters, or of their derivatives, in a row of matrices.</summary>
internal readonly ref struct MatrixSlots(Theory theory, Span<FlavourMatrix> slots)
{
    private readonly Span<FlavourMatrix> slots = slots;

    /// <summary>The slot of the gauge couplings, tan β and the sizes.</summary>
    public ref FlavourMatrix First => ref slots[0];

    /// <summary>The slot of <see cref="Scalars"/>.</summary>
    public ref FlavourMatrix FirstSoft => ref slots[Count(theory, false)];

    /// <summary>g₁, g₂ and g₃.</summary>
    public Span<double> Gauge => Head[..3];

    public ref double TanBeta => ref Head[3];

    /// <summary>
    /// The size of each Yukawa matrix. Unlike its entries, it can set the steps by its relative error.
    /// </summary>
    public Span<double> Sizes => Head.Slice(4, theory.Terms.Length);

    public Span<FlavourMatrix> Yukawas => slots.Slice(1, theory.Terms.Length);

    public Span<FlavourMatrix> Bilinears => slots.Slice(1 + theory.Terms.Length, theory.Bilinears.Length);

    public ref SoftScalars Scalars => ref Unsafe.As<FlavourMatrix, SoftScalars>(ref FirstSoft);

    public Span<FlavourMatrix> Trilinears => slots.Slice(Count(theory, false) + 1, theory.Terms.Length);

    /// <summary>m² in V = φ m² φ†, which for a doublet is the transpose of the usual matrix.</summary>
    public Span<FlavourMatrix> Masses =>
        slots.Slice(Count(theory, false) + 1 + theory.Terms.Length, theory.Fields.Length);

    public bool IsPerturbative
    {
        get
        {
            const double Limit = CouplingFlow.PerturbativeLimit;
            bool valid = Math.Abs(Gauge[0]) < Limit && Math.Abs(Gauge[1]) < Limit && Math.Abs(Gauge[2]) < Limit;
            foreach (ref FlavourMatrix y in Yukawas)
            {
                valid &= y.Size < Limit
                    || y.SingularValues().Values is { First: < Limit, Second: < Limit, Third: < Limit };
            }

            return valid;
        }
    }

    private Span<double> Head => MemoryMarshal.CreateSpan(ref Unsafe.As<FlavourMatrix, double>(ref First), 18);

    public static int Count(Theory theory, bool soft) => 1 + theory.Terms.Length + theory.Bilinears.Length
        + (soft ? 1 + theory.Terms.Length + theory.Fields.Length : 0);
}

/// <summary>
/// A theory's couplings at one scale, with or without its soft terms, in any basis of the generations.
/// </summary>
internal sealed class MatrixParameters(Theory theory, bool hasSoftTerms, double scale)
{
    public Theory Theory { get; } = theory;

    public bool HasSoftTerms { get; } = hasSoftTerms;

    public double Scale { get; set; } = scale;

    public FlavourMatrix[] Slots { get; } = new FlavourMatrix[MatrixSlots.Count(theory, hasSoftTerms)];

    /// <summary>How many generations of each field take part. The entries of the others are zero.</summary>
    public int[] Generations { get; } = Array.ConvertAll(theory.Fields, f => f.Generations);

    /// <summary>A CKM matrix near the present one, from which that takes its order and its phases.</summary>
    public FlavourMatrix NearCkm { get; init; } = FlavourMatrix.Identity;

    public MatrixSlots Parts => new(Theory, Slots);

    public Span<double> Gauge => Parts.Gauge;

    /// <summary>About the largest derivative of a parameter's logarithm by ln Q.</summary>
    public double LargestRate
    {
        get
        {
            MatrixSlots p = Parts;
            double square = Constants.Square(Math.Max(p.Gauge[0], Math.Max(p.Gauge[1], p.Gauge[2])));
            foreach (ref FlavourMatrix y in p.Yukawas)
            {
                square = Math.Max(square, y.Dot(y));
            }

            return Math.Max(12 * Constants.LoopFactor * square, 1 / DistanceToPole);
        }
    }

    /// <summary>How far above the scale, in ln Q, g₁ would have its one-loop Landau pole.</summary>
    public double DistanceToPole
    {
        get
        {
            double b = 0;
            for (int f = 0; f < Generations.Length; f++)
            {
                b += Generations[f] * Theory.Fields[f].Indices.First;
            }

            return 0.5 / (b * Constants.LoopFactor * Constants.Square(Gauge[0]));
        }
    }

    /// <summary>A copy. Soft terms that the original lacks are zero.</summary>
    public MatrixParameters Copy(bool withSoftTerms)
    {
        MatrixParameters copy = new(Theory, withSoftTerms, Scale) { NearCkm = NearCkm };
        Array.Copy(Slots, copy.Slots, Math.Min(Slots.Length, copy.Slots.Length));
        Generations.CopyTo(copy.Generations, 0);
        return copy;
    }

    /// <summary>Another theory, with these gauge couplings and the MSSM's Yukawa matrices alone.</summary>
    public MatrixParameters LightCouplingsIn(Theory other)
    {
        MatrixParameters copy = new(other, false, Scale) { NearCkm = NearCkm };
        Array.Copy(Slots, copy.Slots, MatrixSlots.Count(Theory.Mssm, false));
        return copy;
    }

    /// <summary>Changes the basis of one field, or projects it: a coupling with its index first becomes R Y.</summary>
    public void Rotate(int field, FlavourMatrix r)
    {
        MatrixSlots p = Parts;
        for (int k = 0; k < Theory.Terms.Length; k++)
        {
            (int row, int column, int third, _) = Theory.Terms[k];
            Apply(ref p.Yukawas[k], row, column, third);
            if (HasSoftTerms)
            {
                Apply(ref p.Trilinears[k], row, column, third);
            }
        }

        // The operators hold only light fields, and those that have left.
        for (int k = 0; k < Theory.Bilinears.Length; k++)
        {
            if (Theory.Bilinears[k] is (int row, int column, int power) && (power == 0 || field == column))
            {
                Apply(ref p.Bilinears[k], row, column, -1);
            }
        }

        if (HasSoftTerms)
        {
            p.Masses[field] = r * p.Masses[field] * r.Adjoint;
        }

        void Apply(ref FlavourMatrix y, int row, int column, int third)
        {
            if (row == field || column == field || third == field)
            {
                y = row == field ? r * y : y;
                y = column == field ? y * r.Transposed : y;
                y = third == field ? r[0, 0] * y : y;
            }
        }
    }

    /// <summary>Removes all but the first generations of a heavy field.</summary>
    public void Keep(int field, int generations)
    {
        Generations[field] = generations;
        Rotate(field, FlavourMatrix.Diagonal(Triple.Of(g => g < generations ? 1 : 0)));
    }

    /// <summary>The derivatives by ln Q.</summary>
    public MatrixParameters Slope(bool twoLoop)
    {
        MatrixParameters slope = Copy(HasSoftTerms);
        new MatrixBetaFunctions(this, twoLoop).Slope(Parts, slope.Parts);
        return slope;
    }

    /// <summary>One Euler step: enough for a distance whose square is negligible.</summary>
    public void Nudge(MatrixParameters slope, double length)
    {
        Scale *= Math.Exp(length);
        for (int i = 0; i < Slots.Length; i++)
        {
            FlavourMatrix.Add(ref Slots[i], length, slope.Slots[i]);
        }
    }

    /// <summary>Brings <see cref="MatrixSlots.Sizes"/> up to date.</summary>
    public void MeasureYukawas()
    {
        MatrixSlots p = Parts;
        for (int k = 0; k < p.Yukawas.Length; k++)
        {
            p.Sizes[k] = p.Yukawas[k].Size;
        }
    }
}
