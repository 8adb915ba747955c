using SPhenoSharp.Model;

namespace SPhenoSharp.Formats;

/// <summary>The soft terms that Block EXTPAR and the blocks of the second accord set one by one.</summary>
internal sealed class SoftOverrides
{
    // By key of Block EXTPAR, with the sfermion masses squared.
    private readonly double?[] masses = new double?[50];

    // By key from 11 on, and by generation: A, and A times the Yukawa coupling.
    private readonly double?[,] trilinears = new double?[3, 3], products = new double?[3, 3];

    private readonly SlhaDocument document;
    private readonly NumberBlock extpar;
    private readonly InputLog log;

    public SoftOverrides(SlhaDocument document, NumberBlock extpar, FlavourReader flavour, InputLog log)
    {
        (this.document, this.extpar, this.log) = (document, extpar, log);
        foreach (int key in SoftKeys.Gauginos)
        {
            masses[key] = Read(key, SoftKeys.Mass);
        }

        (masses[21], masses[22]) = (Read(21, SoftKeys.MassSquared), Read(22, SoftKeys.MassSquared));
        foreach ((int first, string name) in SoftKeys.MassMatrices)
        {
            double?[] diagonal = Diagonal(name + "IN", SoftKeys.MassSquared);
            for (int g = 0; g < 3; g++)
            {
                double? mass = Read(first + g, SoftKeys.Mass), square = mass * Math.Abs(mass ?? 0);
                masses[first + g] = diagonal[g] ?? square;
                bool differs = Math.Abs(diagonal[g] - square ?? 0) > 1e-4 * Math.Abs(square ?? 0);
                WarnIfReplaced(first + g, name + "IN", differs);
            }
        }

        for (int key = 11; key <= 13; key++)
        {
            string aName = $"A{SoftKeys.Letter(key)}IN", tName = $"T{SoftKeys.Letter(key)}IN";
            double?[] a = Diagonal(aName, SoftKeys.Mass), t = Diagonal(tName, SoftKeys.Mass);
            double? third = Read(key, SoftKeys.Mass);
            WarnIfReplaced(key, t[2] is null ? aName : tName, third is not null && (t[2] ?? a[2] ?? third) != third);
            a[2] ??= third;
            for (int g = 0; g < 3; g++)
            {
                (trilinears[key - 11, g], products[key - 11, g]) = (a[g], t[g]);
            }
        }

        Complex = new ComplexOverrides(document, Matrices, flavour, log);
    }

    /// <summary>What is set beyond the real diagonals.</summary>
    public ComplexOverrides Complex { get; }

    /// <summary>The matrix blocks that have entries.</summary>
    public List<NumberBlock> Matrices { get; } = [];

    /// <summary>Whether any soft term is set.</summary>
    public bool Any =>
        Matrices.Count > 0 || Complex.Any || masses.Any(mass => mass is not null) || Has(11) || Has(12) || Has(13);

    /// <summary>Whether all soft terms outside the Higgs sector are set.</summary>
    public bool IsComplete => Array.TrueForAll([.. SoftKeys.Gauginos, 11, 12, 13, .. SoftKeys.Sfermions], Has);

    /// <summary>Whether the term with a key of Block EXTPAR is set, there or in a matrix.</summary>
    public bool Has(int key) => key is >= 11 and <= 13 ? HasTrilinear(key, 2) : masses[key] is not null;

    /// <summary>Whether A or T is set for key 11, 12 or 13 and a generation counted from 0.</summary>
    public bool HasTrilinear(int key, int g) => (trilinears[key - 11, g] ?? products[key - 11, g]) is not null;

    /// <summary>The soft terms with all that is set here replaced.</summary>
    public SoftTerms Apply(SoftTerms soft, Couplings couplings) => soft with
    {
        M1 = masses[1] ?? soft.M1,
        M2 = masses[2] ?? soft.M2,
        M3 = masses[3] ?? soft.M3,
        MHd2 = masses[21] ?? soft.MHd2,
        MHu2 = masses[22] ?? soft.MHu2,
        ML2 = Squares(31, soft.ML2),
        ME2 = Squares(34, soft.ME2),
        MQ2 = Squares(41, soft.MQ2),
        MU2 = Squares(44, soft.MU2),
        MD2 = Squares(47, soft.MD2),
        Au = Trilinears(0, soft.Au, couplings.Yu),
        Ad = Trilinears(1, soft.Ad, couplings.Yd),
        Ae = Trilinears(2, soft.Ae, couplings.Ye),
    };

    private Triple Squares(int key, Triple old) =>
        new(masses[key] ?? old.First, masses[key + 1] ?? old.Second, masses[key + 2] ?? old.Third);

    private Triple Trilinears(int kind, Triple old, Triple yukawas)
    {
        return new Triple(One(0), One(1), One(2));

        double One(int g) => products[kind, g] is { } product
            ? yukawas[g] == 0 ? 0 : product / yukawas[g]
            : trilinears[kind, g] ?? old[g];
    }

    private double? Read(int key, Allowed allowed) => extpar.Value(key, SoftKeys.Name(key)!, allowed);

    private void WarnIfReplaced(int key, string matrix, bool replaced)
    {
        if (replaced)
        {
            log.Drop(extpar.LineOf(key), $"{extpar.Label(key)} is ignored, as Block {matrix} sets the same term");
        }
    }

    private double?[] Diagonal(string name, Allowed allowed)
    {
        double?[] diagonal = new double?[3];
        if (!document.Named(name).Any())
        {
            return diagonal;
        }

        var block = new NumberBlock(document, name, 2, log);
        for (int g = 1; g <= 3; g++)
        {
            diagonal[g - 1] = block.Value(g, g) is { } value
                ? allowed.Check(value, block.Label(new Entry(g, g, value, 0)), block.LineOf(g, g), log)
                : null;
        }

        if (block.Entries.Count > 0)
        {
            Matrices.Add(block);
        }

        return diagonal;
    }
}
