using SPhenoSharp.Loops;

namespace SPhenoSharp.LowEnergy;

// The tables of scalar integrals that the penguins and the boxes of a family share. The last index runs fastest.
internal sealed partial class LoopFamily
{
    // By the kind of the second fermion.
    private readonly double[]?[] triangles = new double[]?[(int)InnerFermion.UpQuark + 1];
    private readonly double[]?[] boxes = new double[]?[(int)InnerFermion.UpQuark + 1];

    /// <summary>B₀ of a fermion and a scalar.</summary>
    private double[] Bubbles => field ??= MakeBubbles();

    /// <summary>C₀ of a fermion and two scalars.</summary>
    private double[] ScalarTriangles => field ??= MakeScalarTriangles();

    /// <summary>C₀ of a fermion, one of a family with the same scalars, and a scalar.</summary>
    public double[] Triangles(LoopFamily second) => triangles[(int)second.Inner] ??= MakeTriangles(second);

    /// <summary>D₀ of two such fermions and two scalars.</summary>
    public double[] Boxes(LoopFamily second) => boxes[(int)second.Inner] ??= MakeBoxes(second);

    private double[] MakeBubbles()
    {
        double[] table = new double[Fermions.Length * Scalars.Length];
        for (int at = 0; at < table.Length; at++)
        {
            table[at] = PassarinoVeltman.B0(0, Fermions[at / Scalars.Length], Scalars[at % Scalars.Length]);
        }

        return table;
    }

    private double[] MakeScalarTriangles()
    {
        int n = Scalars.Length;
        double[] table = new double[Fermions.Length * n * n];
        for (int i = 0; i < Fermions.Length; i++)
        {
            for (int a = 0; a < n; a++)
            {
                for (int b = 0; b <= a; b++)
                {
                    table[(i * n + a) * n + b] = table[(i * n + b) * n + a] =
                        ZeroMomentum.C0(Fermions[i], Scalars[a], Scalars[b]);
                }
            }
        }

        return table;
    }

    private double[] MakeTriangles(LoopFamily second)
    {
        int n = Scalars.Length, m = second.Fermions.Length;
        double[] table = new double[Fermions.Length * m * n];
        for (int pair = 0; pair < Fermions.Length * m; pair++)
        {
            (int i, int j) = Math.DivRem(pair, m);
            for (int a = 0; a < n; a++)
            {
                table[pair * n + a] = second == this && j < i
                    ? table[(j * m + i) * n + a]
                    : ZeroMomentum.C0(Fermions[i], second.Fermions[j], Scalars[a]);
            }
        }

        return table;
    }

    private double[] MakeBoxes(LoopFamily second)
    {
        int n = Scalars.Length, m = second.Fermions.Length;
        double[] c0 = Triangles(second), table = new double[c0.Length * n];
        for (int pair = 0; pair < Fermions.Length * m; pair++)
        {
            (int i, int j) = Math.DivRem(pair, m);
            for (int a = 0, row = pair * n; a < n; a++)
            {
                for (int b = 0; b <= a; b++)
                {
                    table[(row + a) * n + b] = table[(row + b) * n + a] = second == this && j < i
                        ? table[((j * m + i) * n + a) * n + b]
                        : Box.D0(Fermions[i], second.Fermions[j], Scalars[a], Scalars[b], c0[row + a], c0[row + b]);
                }
            }
        }

        return table;
    }
}
