using SPhenoSharp.Model;
using static SPhenoSharp.Running.Theory;

namespace SPhenoSharp.Running;

/// <summary>
/// The superfields and superpotentials of the seesaws (Esteves et al., arXiv:1010.6000), and how a heavy generation
/// leaves them. The first bilinear is κ in W = ½ κ_ij (L_i H_u)(L_j H_u), so that m_ν = κ v₂² / 2. Its overall sign,
/// which a phase of all leptons changes, is taken positive.
/// </summary>
internal sealed class SeesawTheory
{
    public const int Kappa = 0;

    /// <summary>In type I, the rows Y_i / √M_i of the neutrinos that have left. κ is its square.</summary>
    public const int KappaRoot = 2;

    /// <summary>The places of the first new field and the first new Yukawa term.</summary>
    public const int FirstField = N, FirstTerm = Neutrino;

    private readonly Func<MatrixParameters, int, int, FlavourMatrix> exchange;

    /// <param name="fields">The new fields.</param>
    /// <param name="terms">The new terms, each with the sum of the squares of its group tensor's entries.</param>
    /// <param name="bilinears">The bilinears besides κ.</param>
    /// <param name="exchange">M times what a generation of a bilinear adds to κ.</param>
    private SeesawTheory(
        Superfield[] fields,
        (int Row, int Column, int Third, double Norm)[] terms,
        Bilinear[] bilinears,
        Func<MatrixParameters, int, int, FlavourMatrix> exchange)
    {
        Superfield[] all = [.. Mssm.Fields, .. fields];
        IEnumerable<YukawaTerm> added = terms.Select(t => new YukawaTerm(t.Row, t.Column, t.Third, new(
            t.Norm / all[t.Row].Dimension, t.Norm / all[t.Column].Dimension, t.Norm / all[t.Third].Dimension)));
        Theory = new Theory(all, [.. Mssm.Terms, .. added], [.. Below.Bilinears, .. bilinears]);
        GaugeOnly = new Theory(all, Mssm.Terms, []);
        this.exchange = exchange;
    }

    /// <summary>The MSSM with κ, which is left below all thresholds.</summary>
    public static Theory Below { get; } = new(Mssm.Fields, Mssm.Terms, [new(L, L, Power: 2)]);

    /// <summary>The masses are given at their own scales, and so need not run.</summary>
    public static SeesawTheory TypeI { get; } = new(
        [Superfield.Of(1, 1, 0, 3)],
        [(N, L, Hu, 2)],
        [new(N, N) { IsFixed = true }, new(N, L, Power: 1)],
        (p, _, g) => RowSquared(p.Parts.Yukawas[FirstTerm], g));

    public static SeesawTheory TypeII { get; } = FifteenPlet();

    public static SeesawTheory TypeIII { get; } = TwentyFourPlets();

    public Theory Theory { get; }

    /// <summary>The same fields without the new terms.</summary>
    public Theory GaugeOnly { get; }

    /// <summary>The places of the bilinears that are heavy masses.</summary>
    public IEnumerable<int> Masses => Enumerable.Range(0, Theory.Bilinears.Length)
        .Where(k => Theory.Bilinears[k].Power == 0);

    /// <summary>Takes out the heaviest generation of a mass term at tree level, and returns its mass.</summary>
    public double Decouple(MatrixParameters p, int bilinear)
    {
        (int row, int column, _) = Theory.Bilinears[bilinear];
        MatrixSlots parts = p.Parts;
        int last = p.Generations[row] - 1, heaviest = last;
        (Triple masses, FlavourMatrix right, FlavourMatrix left) = row == column
            ? parts.Bilinears[bilinear].MajoranaValues()
            : parts.Bilinears[bilinear].SingularValues();
        for (int g = 0; g < last; g++)
        {
            heaviest = masses[g] > masses[heaviest] ? g : heaviest;
        }

        var swap = FlavourMatrix.Permutation(g => g == last ? heaviest : g == heaviest ? last : g);
        p.Rotate(row, swap * right);
        if (column != row)
        {
            p.Rotate(column, swap * left.Conjugate);
        }

        double mass = masses[heaviest];
        parts.Bilinears[Kappa] += 1 / mass * exchange(p, bilinear, last);
        if (this == TypeI)
        {
            parts.Bilinears[KappaRoot] +=
                FlavourMatrix.Diagonal(default(Triple).With(last, 1 / Math.Sqrt(mass))) * parts.Yukawas[FirstTerm];
        }

        p.Keep(row, last);
        if (column != row)
        {
            p.Keep(column, last);
        }

        return mass;
    }

    private static SeesawTheory FifteenPlet()
    {
        const int T = FirstField, TBar = T + 1, S = T + 2, SBar = T + 3, Z = T + 4, ZBar = T + 5;
        return new(
            [
                Superfield.Of(1, 3, 1, 1), Superfield.Of(1, 3, -1, 1), Superfield.Of(6, 1, -2.0 / 3, 1),
                Superfield.Of(6, 1, 2.0 / 3, 1), Superfield.Of(3, 2, 1.0 / 6, 1), Superfield.Of(3, 2, -1.0 / 6, 1),
            ],
            [(L, L, T, 3), (D, D, S, 6), (D, L, Z, 6), (Hd, Hd, T, 3), (Hu, Hu, TBar, 3)],
            [new(T, TBar), new(S, SBar), new(Z, ZBar)],
            (p, bilinear, _) =>
                bilinear == 1 ? p.Parts.Yukawas[FirstTerm + 4][0, 0] * p.Parts.Yukawas[FirstTerm] : default);
    }

    private static SeesawTheory TwentyFourPlets()
    {
        const int W = FirstField, B = W + 1, G = W + 2, X = W + 3, XBar = W + 4;
        return new(
            [
                Superfield.Of(1, 3, 0, 3), Superfield.Of(1, 1, 0, 3), Superfield.Of(8, 1, 0, 3),
                Superfield.Of(3, 2, 5.0 / 6, 3), Superfield.Of(3, 2, -5.0 / 6, 3),
            ],
            [(W, L, Hu, 3), (B, L, Hu, 0.6), (XBar, D, Hu, 6)],
            [new(W, W), new(B, B), new(G, G), new(X, XBar)],
            (p, bilinear, g) => bilinear switch
            {
                1 => 0.5 * RowSquared(p.Parts.Yukawas[FirstTerm], g),
                2 => 0.3 * RowSquared(p.Parts.Yukawas[FirstTerm + 1], g),
                _ => default,
            });
    }

    private static FlavourMatrix RowSquared(FlavourMatrix y, int row) =>
        FlavourMatrix.Of((i, j) => y[row, i] * y[row, j]);
}
