using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Running;

/// <summary>
/// The DR-bar′ beta functions of a theory with matrices, as derivatives by ln Q. The couplings run with γ, and the
/// soft terms with its θ components.
/// </summary>
/// <param name="shape">Gives the theory and the generations that take part; its values are not used.</param>
/// <param name="twoLoop">Whether the two-loop terms are included.</param>
[SkipLocalsInit]
internal readonly struct MatrixBetaFunctions(MatrixParameters shape, bool twoLoop)
{
    private readonly Theory theory = shape.Theory;

    public void Slope(MatrixSlots p, MatrixSlots slope)
    {
        Span<FlavourMatrix> gamma = stackalloc FlavourMatrix[theory.Fields.Length];
        Span<double> rates = stackalloc double[3];
        if (shape.HasSoftTerms)
        {
            SoftSlope(p, slope, gamma, rates);
        }
        else
        {
            Dimensions(p, MemoryMarshal.Cast<FlavourMatrix, PlainMatrix>(gamma), rates);
        }

        FlavourMatrix.Clear(out slope.First);
        Span<double> gauge = p.Gauge, gaugeSlopes = slope.Gauge, sizes = p.Sizes, sizeSlopes = slope.Sizes;
        for (int a = 0; a < 3; a++)
        {
            gaugeSlopes[a] = gauge[a] * rates[a];
        }

        double up = gamma[Theory.Hu].Trace.Real, down = gamma[Theory.Hd].Trace.Real;
        slope.TanBeta = CouplingFlow.TanBetaSlope(p.TanBeta, gauge[0], gauge[1], down - up, twoLoop);
        Span<FlavourMatrix> values = p.Yukawas, changes = slope.Yukawas;
        for (int k = 0; k < values.Length; k++)
        {
            (int row, int column, int third, _) = theory.Terms[k];
            SetLegs(out changes[k], 1, values[k], gamma[row], gamma[column], gamma[third].Trace.Real);
            sizeSlopes[k] = sizes[k] > 0 ? values[k].Dot(changes[k]) / sizes[k] : 0;
        }

        values = p.Bilinears;
        changes = slope.Bilinears;
        for (int k = 0; k < values.Length; k++)
        {
            (int row, int column, int power) = theory.Bilinears[k];
            double factor = theory.Bilinears[k].IsFixed ? 0 : 1;
            SetLegs(out changes[k], factor, values[k], gamma[row], gamma[column], power * up);
        }
    }

    /// <summary>Writes γ and d ln g / d ln Q in superspace, and returns the factor of Y in dm² / d ln Q.</summary>
    public double Dimensions(MatrixSlots p, Span<MatrixSpurion> gamma, Span<ComplexSpurion> rates)
    {
        Span<ComplexSpurion> gauge = stackalloc ComplexSpurion[3], shifts = stackalloc ComplexSpurion[3];
        Span<ComplexSpurion> traces = stackalloc ComplexSpurion[theory.Terms.Length];
        Span<MatrixSpurion> yukawas = stackalloc MatrixSpurion[theory.Terms.Length];
        Span<FlavourMatrix> masses = p.Masses;
        for (int a = 0; a < 3; a++)
        {
            // The DR-bar′ scheme removes the ε scalars' mass, which shifts the gauge couplings' last component.
            Complex gaugino = p.Scalars.Gauginos[a];
            double square = LoopFactor * Square(p.Gauge[a]), sum = -Theory.Adjoint[a] * gaugino.Norm;
            for (int f = 0; f < masses.Length; f++)
            {
                sum += theory.Fields[f].Indices[a] * masses[f].Trace.Real;
            }

            (gauge[a], shifts[a]) = (ComplexSpurion.Gauge(square, gaugino), new(0, 0, -2 * square * square * sum));
        }

        for (int k = 0; k < yukawas.Length; k++)
        {
            (int row, int column, int third, _) = theory.Terms[k];
            ref MatrixSpurion y = ref yukawas[k];
            y.Value = p.Yukawas[k];
            y.Theta = p.Trilinears[k];
            SetLegs(out y.ThetaTheta, 0.5, y.Value, masses[row], masses[column], masses[third].Trace.Real);
        }

        MatrixDimensions<MatrixSpurion, ComplexSpurion> dimensions = new(theory, shape.Generations, gauge, yukawas);
        Span<MatrixSpurion> first = twoLoop ? stackalloc MatrixSpurion[gamma.Length] : gamma;
        dimensions.OneLoop(first, rates, traces);

        // Tr Y m² (1 - 2γ).
        double trace = 0;
        for (int f = 0; f < masses.Length; f++)
        {
            trace += theory.Fields[f].Hypercharge * theory.Fields[f].Dimension
                * (masses[f].Trace.Real - (twoLoop ? 2 * masses[f].Dot(first[f].Value) : 0));
        }

        if (twoLoop)
        {
            dimensions.AddSecondLoop(first, gamma, rates, traces, shifts);
        }

        return 1.2 * gauge[0].Value * trace;
    }

    /// <summary>Writes a multiple of row · y + y · columnᵀ + third · y.</summary>
    private static void SetLegs(
        out FlavourMatrix sum, double factor, in FlavourMatrix y, in FlavourMatrix row, in FlavourMatrix column,
        double third)
    {
        sum = factor * third * y;
        AddLegs(ref sum, factor, y, row, column);
    }

    /// <summary>Adds a multiple of row · y + y · columnᵀ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddLegs(
        ref FlavourMatrix sum, double factor, in FlavourMatrix y, in FlavourMatrix row, in FlavourMatrix column)
    {
        if (factor != 0 && !y.IsZero)
        {
            FlavourMatrix.AddProduct(ref sum, factor, row, y);
            FlavourMatrix.AddTimesTransposed(ref sum, factor, y, column);
        }
    }

    private void Dimensions(MatrixSlots p, Span<PlainMatrix> gamma, Span<double> rates)
    {
        Span<double> g = p.Gauge, traces = stackalloc double[theory.Terms.Length];
        MatrixDimensions<PlainMatrix, double> dimensions = new(
            theory,
            shape.Generations,
            [LoopFactor * g[0] * g[0], LoopFactor * g[1] * g[1], LoopFactor * g[2] * g[2]],
            MemoryMarshal.Cast<FlavourMatrix, PlainMatrix>(p.Yukawas));
        Span<PlainMatrix> first = twoLoop ? stackalloc PlainMatrix[gamma.Length] : gamma;
        dimensions.OneLoop(first, rates, traces);
        if (twoLoop)
        {
            dimensions.AddSecondLoop(first, gamma, rates, traces, [0, 0, 0]);
        }
    }

    /// <summary>The slopes of the terms with a dimension. It also writes the plain γ and d ln g / d ln Q.</summary>
    private void SoftSlope(MatrixSlots p, MatrixSlots slope, Span<FlavourMatrix> values, Span<double> plainRates)
    {
        Span<MatrixSpurion> gamma = stackalloc MatrixSpurion[theory.Fields.Length];
        Span<ComplexSpurion> rates = stackalloc ComplexSpurion[3];
        double dTerm = Dimensions(p, gamma, rates);
        Span<FlavourMatrix> masses = slope.Masses;
        for (int f = 0; f < gamma.Length; f++)
        {
            values[f] = gamma[f].Value;
            masses[f] = gamma[f].ThetaTheta + gamma[f].ThetaTheta.Transposed.Conjugate;
            FlavourMatrix.AddToDiagonal(ref masses[f], dTerm * theory.Fields[f].Hypercharge, shape.Generations[f]);
        }

        for (int k = 0; k < theory.Terms.Length; k++)
        {
            (int row, int column, int third, _) = theory.Terms[k];
            ref FlavourMatrix t = ref slope.Trilinears[k];
            SetLegs(out t, 1, p.Trilinears[k], values[row], values[column], values[third].Trace.Real);
            FlavourMatrix.Add(ref t, 2 * gamma[third].Theta.Trace, p.Yukawas[k]);
            AddLegs(ref t, 2, p.Yukawas[k], gamma[row].Theta, gamma[column].Theta);
        }

        FlavourMatrix.Clear(out slope.FirstSoft);
        ref SoftScalars now = ref p.Scalars, change = ref slope.Scalars;
        for (int a = 0; a < 3; a++)
        {
            (plainRates[a], change.Gauginos[a]) = (rates[a].Value, -2 * rates[a].Theta);
        }

        ComplexSpurion down = gamma[Theory.Hd].Trace, up = gamma[Theory.Hu].Trace, higgs = down + up;
        change.Mu = now.Mu * higgs.Value;
        change.BMu = now.BMu * higgs.Value + 2 * now.Mu * higgs.Theta;
        change.Vev = CouplingFlow.VevSlope(now.Vev, p.TanBeta, down.Value, up.Value);
    }
}
