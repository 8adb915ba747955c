using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Formats;

/// <summary>The mixing of the neutral Higgs bosons in any generator's file.</summary>
internal sealed class ExternalHiggs(SlhaDocument document, InputLog log)
{
    private readonly NumberBlock mixing = new(document, "CVHMIX", 2, log);

    /// <summary>The codes of the rows of Block CVHMIX.</summary>
    public static int[] Codes => [Pdg.LightHiggs, Pdg.HeavyHiggs, Pdg.Pseudoscalar];

    /// <summary>The file's codes of the states that are mostly h, H and A.</summary>
    public int[] ByParity => HasMatrix ? [.. EvenRows().Append(OddRow()).Select(row => Codes[row - 1])] : Codes;

    /// <summary>Whether the file has Block CVHMIX as the accord defines it, with four columns.</summary>
    public bool HasAccordsMatrix => mixing.Entries.Any(entry => entry.Column == 4);

    /// <summary>The line of Block CVHMIX, if a boson there is of neither parity.</summary>
    public int? MixesParities => Enumerable.Range(1, 3).Any(i =>
        Math.Min(double.Hypot(Entry(i, 1), Entry(i, 2)), double.Hypot(Entry(i, 3), Entry(i, 4))) > 1e-6)
        ? mixing.Line
        : null;

    private bool HasMatrix => HasAccordsMatrix || MixesParities is not null;

    /// <summary>The CP-odd weight in a row, counted from 1.</summary>
    public double OddShare(int row) => HasMatrix ? Square(Entry(row, 3)) + Square(Entry(row, 4)) : row == 3 ? 1 : 0;

    /// <summary>α, between -π/2 and π/2; NaN if the file has none.</summary>
    public double Alpha()
    {
        // SARAH has the rows of h and H in a block of its own.
        var rows = new NumberBlock(document, "SCALARMIX", 2, log);
        double? alpha = new NumberBlock(document, "ALPHA", 0, log).Value(0)
            ?? new NumberBlock(document, "FRALPHA", 1, log).Value(1);
        return alpha is not null ? Math.Atan(Math.Tan(alpha.Value))
            : HasAccordsMatrix ? Math.Atan(-Entry(EvenRows()[0], 1) / Entry(EvenRows()[0], 2))
            : rows.Has(3, 3) ? double.NaN
            : Math.Atan(-rows.Value(1, 1) / rows.Value(1, 2) ?? double.NaN);
    }

    /// <summary>Sets the mixing of a complex basis that has its angles, and moves its masses to their places.</summary>
    public void Mix(MassBasis basis)
    {
        if (!HasMatrix)
        {
            return;
        }

        int[] slots = [MassBasis.LightHiggs, MassBasis.HeavyHiggs, MassBasis.Pseudoscalar];
        int[] rows = [.. EvenRows(), OddRow()];
        double[] mass2 = Array.ConvertAll(rows, row => basis.NeutralHiggsMass2[slots[row - 1]]);
        double[][] parts = Array.ConvertAll(rows, row => Parts(row, basis));
        for (int i = 0; i < 3; i++)
        {
            basis.NeutralHiggsMass2[slots[i]] = mass2[i];
            for (int j = 0; j < 3; j++)
            {
                basis.Beyond!.Higgs[slots[i], slots[j]] = parts[i][i] < 0 ? -parts[i][j] : parts[i][j];
                if (Math.Abs(parts[i].Zip(parts[j]).Sum(x => x.First * x.Second) - (i == j ? 1 : 0)) > 0.01)
                {
                    log.Fault(mixing.Line, "Block CVHMIX does not have three orthogonal rows");
                }
            }
        }
    }

    private double Entry(int row, int column) => mixing.Value(row, column) ?? 0;

    private int OddRow() => Enumerable.Range(1, 3).MaxBy(i => double.Hypot(Entry(i, 3), Entry(i, 4)));

    private int[] EvenRows() => [.. Enumerable.Range(1, 3).Where(row => row != OddRow())];

    // The parts of a boson in the h, H and A of the basis.
    private double[] Parts(int row, MassBasis basis)
    {
        (double sin, double cos) = (basis.GoldstoneMixing.M10, basis.GoldstoneMixing.M11);
        (double down, double up, double odd) = (Entry(row, 1), Entry(row, 2), Entry(row, 3));
        if (HasAccordsMatrix)
        {
            // CPsuperH's first doublet is the conjugate of H_d.
            bool isConjugate = Entry(OddRow(), 3) * Entry(OddRow(), 4) < 0;
            odd = (isConjugate ? -odd : odd) * sin + Entry(row, 4) * cos;
        }
        else
        {
            // FeynHiggs has the tree-level h, H and A as its columns.
            double mA2 = basis.ChargedHiggsMass2[MassBasis.ChargedHiggs] - Square(basis.WMass);
            double mZ2 = Square(basis.ZMass);
            (double s, double c) =
                Math.SinCos(0.5 * Math.Atan2(-(mA2 + mZ2) * 2 * sin * cos, (mA2 - mZ2) * (sin * sin - cos * cos)));
            (down, up) = (c * up - s * down, c * down + s * up);
        }

        Matrix2 even = basis.ScalarMixing;
        return [even.M00 * down + even.M01 * up, even.M10 * down + even.M11 * up, odd];
    }
}
